import { KeysetError, type Place } from '../base/error.ts';
import { DAY, HOUR, type Time } from '../base/time.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { deriveDs } from '../crypto/digests.ts';
import type { Signer } from '../crypto/signer.ts';
import { type Signature, signersAt, verifyRrsig, whyNotValid } from '../crypto/verify.ts';
import { type Dnskey, formatDnskey, hasKey, isRevoked, isSep, isZoneKey, namedKeys } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { labelsOf } from '../records/name.ts';
import { formatRrsig, type Rrsig, rrsigPreamble, signedData, toRrsig } from '../records/rrsig.ts';
import { canonicalOrder, type ResourceRecord, TYPE } from '../records/types.ts';

const DEFAULT_TTL = HOUR;
export const DEFAULT_VALIDITY = 30 * DAY;
/** For validators whose clocks are behind. */
const BACKDATING = HOUR;

/** A zone's DNSKEY set and the signatures over it. */
export interface KeysetRecords {
  keys: Dnskey[];
  rrsigs: Rrsig[];
}

export interface SigningKey {
  dnskey: Dnskey;
  signer: Signer;
}

export interface Fault {
  reason: string;
  keyTag?: number;
  place?: Place | undefined;
}

export interface Verification {
  /** The keys whose signatures hold. */
  signers: Dnskey[];
  faults: Fault[];
}

/** RFC 2181 §5.2: a set has one TTL, and where its records disagree the lowest counts. */
export function ttlOf(records: readonly ResourceRecord[]): number {
  const ttls = records.flatMap(({ ttl }) => ttl ?? []);
  return ttls.length > 0 ? Math.min(...ttls) : DEFAULT_TTL;
}

/** The keys as one RRset: in canonical order, with one TTL. */
export function asRRset(keys: readonly Dnskey[]): Dnskey[] {
  const ttl = ttlOf(keys);
  return canonicalOrder(keys).map((key) => ({ ...key, ttl }));
}

async function signOnce(
  rrset: readonly ResourceRecord[],
  { dnskey, signer }: SigningKey,
  now: Time,
  validity: number,
): Promise<Rrsig> {
  const algorithm = algorithmOf(dnskey.algorithm);
  if (!algorithm)
    throw new KeysetError(
      `Key ${dnskey.keyTag} is of ${describeAlgorithm(dnskey.algorithm)}, which is unsupported for signing.`,
      dnskey.place,
    );
  const fields = {
    typeCovered: rrset[0]?.type ?? TYPE.DNSKEY,
    algorithm: dnskey.algorithm,
    labels: labelsOf(dnskey.owner).length,
    originalTtl: ttlOf(rrset),
    expiration: now + validity,
    inception: now - BACKDATING,
    keyTag: dnskey.keyTag,
    signer: dnskey.owner,
  };
  const rdata = Buffer.concat([rrsigPreamble(fields), await signer.sign(algorithm, signedData(fields, rrset))]);
  return toRrsig({ owner: dnskey.owner, type: TYPE.RRSIG, ttl: fields.originalTtl, rdata, place: dnskey.place });
}

export async function signRRset(
  rrset: readonly ResourceRecord[],
  keys: readonly SigningKey[],
  now: Time,
  validity: number,
): Promise<Rrsig[]> {
  return canonicalOrder(await Promise.all(keys.map((key) => signOnce(rrset, key, now, validity))));
}

/**
 * The rules of Net::DNS::SEC::Keyset: every signature holds, and where there are SEP keys one of them signs. With
 * `keyTag`, only that key's signatures count. Those in `known` are verified already.
 */
export function verifyKeyset(
  { keys, rrsigs }: KeysetRecords,
  now: Time,
  keyTag?: number,
  known: readonly Signature[] = [],
): Verification {
  const place = keys[0]?.place;
  const refused = (reason: string): Verification => ({ signers: [], faults: [{ reason, place }] });
  const chosen = rrsigs.filter((rrsig) => (keyTag ?? rrsig.keyTag) === rrsig.keyTag);
  if (keys.length === 0) return refused('The keyset has no DNSKEY record.');
  if (new Set([...keys, ...rrsigs].map(({ owner }) => owner)).size > 1)
    return refused('The keyset holds records of several zones.');
  if (chosen.length === 0)
    return refused(`The keyset has no signature${keyTag === undefined ? '' : ` by key ${keyTag}`}.`);

  const signatures = chosen.map((rrsig) => known.find((one) => one.rrsig === rrsig) ?? verifyRrsig(rrsig, keys, keys));
  const faults = signatures.flatMap((signature): Fault[] => {
    const why = whyNotValid(signature, now);
    const { keyTag: tag, place: where } = signature.rrsig;
    return why === undefined ? [] : [{ reason: `The signature by key ${tag} ${why}.`, keyTag: tag, place: where }];
  });
  const signers = canonicalOrder(signersAt(signatures, now));
  const seps = keys.filter(isSep);
  if (keyTag === undefined && faults.length === 0 && seps.length > 0 && !signers.some(isSep)) {
    faults.push({ reason: `No key with the SEP flag (${namedKeys(seps)}) signs the keyset.`, place: seps[0]?.place });
  }
  return { signers, faults };
}

export function tagsOf(keys: readonly Dnskey[]): number[] {
  return keys.map(({ keyTag }) => keyTag).sort((a, b) => a - b);
}

/** The keys that should have a DS: the SEP keys or, in a zone that marks none, those that sign the key set. */
export function entryKeys(keys: readonly Dnskey[], signers: readonly Dnskey[], includeZsks = false): Dnskey[] {
  const usable = keys.filter((key) => isZoneKey(key) && !isRevoked(key));
  if (includeZsks) return usable;
  return keys.some(isSep) ? usable.filter(isSep) : usable.filter((key) => hasKey(signers, key));
}

export function deriveDsSet(keys: readonly Dnskey[], digestTypes: readonly number[]): Ds[] {
  return canonicalOrder(keys.flatMap((key) => digestTypes.map((digestType) => deriveDs(key, digestType))));
}

export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

export function formatKeyset({ keys, rrsigs }: KeysetRecords): string {
  return asLines([...keys.map(formatDnskey), ...rrsigs.map(formatRrsig)]);
}
