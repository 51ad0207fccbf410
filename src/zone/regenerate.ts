import { existsSync, lstatSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { asLines, textLines } from '../base/text.ts';
import type { Time } from '../base/time.ts';
import { deriveDsSet, publishable } from '../crypto/digests.ts';
import { signersAt, verifyRrsig } from '../crypto/verify.ts';
import { type Dnskey, formatDnskey, ttlOf } from '../records/dnskey.ts';
import { type Ds, formatDs } from '../records/ds.ts';
import { formatRrsig, type Rrsig, toRrsig, validityOf } from '../records/rrsig.ts';
import { canonicalOrder, type ResourceRecord, sameRecords, TYPE } from '../records/types.ts';
import { readZoneText } from '../records/zone-file.ts';
import { fileError, readText } from '../system/files.ts';
import { removeAbandoned } from '../system/leftovers.ts';
import { writeFilesAsync } from '../system/write.ts';
import { type SigningKey, signRRset } from './keyset.ts';

export interface SigningPolicy {
  now: Time;
  validity: number;
  refresh: number;
}

/** A file as it should be. Without `text`, it should not exist. */
export interface Output {
  path: string;
  text: string | undefined;
  /** The file there already says the same. */
  current: boolean;
  /** A file of the same meaning under the other kind of name, which stays. */
  twin?: string;
}

export interface SyncRecords {
  cds: Ds[];
  cdnskey: Dnskey[];
}

/** A link is never followed, since it may lead anywhere; it is replaced. */
export function existingText(path: string): string | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readText(path) : undefined;
  } catch {
    return undefined;
  }
}

export function existingRecords(path: string, type: number): ResourceRecord[] {
  const records: ResourceRecord[] = [];
  const text: string | undefined = existingText(path);
  if (text === undefined) return [];
  try {
    readZoneText(
      { file: path, lines: textLines(text, path) },
      {
        types: [type, TYPE.RRSIG],
        onRecord: (record) => records.push(record.type === TYPE.RRSIG ? toRrsig(record) : record),
      },
    );
  } catch (error) {
    if (error instanceof KeysetError) return [];
    throw error;
  }
  return records;
}

/** The signatures in the file at `path`, if it holds this very set, signed by these very keys, with `refresh` to spare. */
export function reusableSignatures(
  path: string,
  rrset: readonly ResourceRecord[],
  signers: readonly Dnskey[],
  { now, refresh }: SigningPolicy,
): Rrsig[] | undefined {
  const type = rrset[0]?.type ?? TYPE.DNSKEY;
  const records = existingRecords(path, type);
  const rrsigs = records
    .filter((record) => record.type === TYPE.RRSIG)
    .map(toRrsig)
    .filter(({ typeCovered }) => typeCovered === type);
  const old = records.filter((record) => record.type === type);
  const fresh = (rrsig: Rrsig): boolean =>
    rrsig.originalTtl === ttlOf(rrset) && validityOf(rrsig, now).until - now >= refresh;
  if (
    !sameRecords(old, rrset) ||
    records.some(({ owner }) => owner !== rrset[0]?.owner) ||
    rrsigs.length !== signers.length ||
    !rrsigs.every(fresh)
  )
    return undefined;
  return sameRecords(
    signersAt(
      rrsigs.map((rrsig) => verifyRrsig(rrsig, rrset, signers)),
      now,
    ),
    signers,
  )
    ? rrsigs
    : undefined;
}

/** Signs a set, unless the file at `path` has signatures that will do: a daily run then changes no byte. */
export async function signOrReuse(
  path: string | undefined,
  rrset: readonly ResourceRecord[],
  keys: readonly SigningKey[],
  policy: SigningPolicy,
): Promise<{ rrsigs: Rrsig[]; reused: boolean }> {
  const old =
    path === undefined
      ? undefined
      : reusableSignatures(
          path,
          rrset,
          keys.map(({ dnskey }) => dnskey),
          policy,
        );
  return { rrsigs: old ?? (await signRRset(rrset, keys, policy.now, policy.validity)), reused: old !== undefined };
}

export function plainOutput(path: string, text: string): Output {
  return { path, text, current: existingText(path) === text };
}

/** RFC 7344 §3. */
export function syncRecords(keys: readonly Dnskey[], digestTypes: readonly number[], ttl: number): SyncRecords {
  return {
    cds: deriveDsSet(keys, publishable(digestTypes)).map((ds) => ({ ...ds, type: TYPE.CDS, ttl })),
    cdnskey: canonicalOrder(keys).map((key) => ({ ...key, type: TYPE.CDNSKEY, ttl })),
  };
}

function formatSync({ cds, cdnskey }: SyncRecords): string[] {
  return [...cds.map((ds) => formatDs(ds, ds.ttl)), ...cdnskey.map(formatDnskey)];
}

/** Once no key is to be synchronized the file goes, so that a parent is not shown an old request. */
export async function cdssetOutput(
  path: string,
  sync: SyncRecords,
  keys: readonly SigningKey[],
  policy: SigningPolicy,
): Promise<Output> {
  if (sync.cds.length === 0) return { path, text: undefined, current: !existsSync(path) };
  const lines = formatSync(sync);
  let current = true;
  for (const rrset of [sync.cds, sync.cdnskey]) {
    const { rrsigs, reused } = await signOrReuse(path, rrset, keys, policy);
    const bad = rrsigs.find(
      (rrsig) =>
        verifyRrsig(
          rrsig,
          rrset,
          keys.map(({ dnskey }) => dnskey),
        ).result !== 'valid',
    );
    if (bad)
      throw new KeysetError(
        `The signature by key ${bad.keyTag} over the CDS or CDNSKEY set does not verify. Check its private key.`,
        bad.place,
        'verify',
      );
    lines.push(...rrsigs.map(formatRrsig));
    current &&= reused;
  }
  return { path, text: asLines(lines), current };
}

/** Gives the paths that changed. */
export async function writeOutputs(outputs: readonly Output[]): Promise<string[]> {
  // Also where nothing changes, as on most days.
  for (const { path } of outputs) removeAbandoned(dirname(path));
  const changed = outputs.filter(({ current }) => !current);
  await writeFilesAsync(changed.flatMap(({ path, text }) => (text === undefined ? [] : [{ path, text }])));
  for (const { path } of changed.filter(({ text }) => text === undefined)) {
    try {
      rmSync(path);
    } catch (error) {
      throw fileError('write', path, error);
    }
  }
  return changed.map(({ path }) => path);
}
