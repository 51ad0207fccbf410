// One zone's keyset: built from the given keys or taken as it is, verified, and made ready to be written.
import { resolve } from 'node:path';
import type { Time } from '../base/time.ts';
import { finding, isError } from '../checks/finding.ts';
import { judgeLifetime } from '../checks/signatures.ts';
import type { Finding } from '../checks/verdict.ts';
import { verifyRrsig } from '../crypto/verify.ts';
import { publishedAt, syncedAt } from '../keys/timing.ts';
import { CDSSET_PREFIX, DSSET_PREFIX, zonePath } from '../keyset/file-names.ts';
import {
  asLines,
  asRRset,
  deriveDsSet,
  entryKeys,
  formatKeyset,
  type KeysetRecords,
  type SigningKey,
  ttlOf,
  verifyKeyset,
} from '../keyset/keyset.ts';
import {
  cdssetOutput,
  type Output,
  plainOutput,
  reusableSignatures,
  signOrReuse,
  syncRecords,
} from '../keyset/regenerate.ts';
import type { StoredFile, StoredZone } from '../keyset/store.ts';
import { type Dnskey, isSep, namedKeys } from '../records/dnskey.ts';
import { type Ds, formatDs } from '../records/ds.ts';
import type { Name } from '../records/name.ts';
import { sameRecords } from '../records/types.ts';
import { leadingKeys, type Revision, type Roles } from '../timeline/roles.ts';
import type { Options } from './options.ts';

export interface Built {
  /** The keys whose signatures verified. Undefined for bare keys. */
  signers: Dnskey[] | undefined;
  findings: Finding[];
  /** Empty unless the keyset verifies and is to be written. */
  outputs: Output[];
  cds: Ds[];
}

function verify(keyset: KeysetRecords, now: Time, remedy?: string): { signers: Dnskey[]; findings: Finding[] } {
  const { signers, faults } = verifyKeyset(keyset, now);
  return {
    signers,
    findings: faults.map((fault) => finding('keyset-invalid', fault.reason, { about: fault, remedy })),
  };
}

function verifyFile(file: StoredFile, now: Time): ReturnType<typeof verify> {
  const { signers, findings } = verify(file, now);
  return {
    signers,
    findings:
      findings.length > 0
        ? findings
        : file.rrsigs.flatMap((rrsig) => judgeLifetime(rrsig, now, 'Sign the keyset again.')),
  };
}

function dssetOutput(
  zone: Name,
  keys: readonly Dnskey[],
  signers: readonly Dnskey[],
  folder: string,
  { digests, includeZsks }: Options,
): Output {
  return plainOutput(
    zonePath(folder, DSSET_PREFIX, zone),
    asLines(deriveDsSet(entryKeys(keys, signers, includeZsks), digests).map((ds) => formatDs(ds))),
  );
}

/** A keyset that others signed is written with their signatures. With several providers, the DS set is for the keys of `all`. */
export function copyOutputs(
  zone: Name,
  { keys, rrsigs }: KeysetRecords,
  now: Time,
  options: Options,
  all?: Roles,
): Pick<Built, 'findings' | 'outputs'> {
  const { outputDir, prefix } = options;
  if (outputDir === undefined) return { findings: [], outputs: [] };
  const rrset = asRRset(keys).map((key) => ({ ...key, ttl: rrsigs[0]?.originalTtl ?? key.ttl }));
  const { signers, findings } = verify({ keys: rrset, rrsigs }, now);
  if (findings.length > 0) return { findings, outputs: [] };
  const path = zonePath(outputDir, prefix, zone);
  const output = plainOutput(
    path,
    formatKeyset({ keys: rrset, rrsigs: rrsigs.map((rrsig) => ({ ...rrsig, ttl: rrsig.originalTtl })) }),
  );
  output.current ||=
    resolve(rrsigs[0]?.place?.file ?? '') === resolve(path) ||
    reusableSignatures(path, rrset, signers, { ...options, now }) !== undefined;
  return {
    findings,
    outputs: [output, dssetOutput(zone, all?.keys ?? rrset, all?.signers ?? signers, outputDir, options)],
  };
}

async function sign(
  zone: Name,
  rrset: Dnskey[],
  keys: readonly SigningKey[],
  sync: ReturnType<typeof syncRecords>,
  now: Time,
  options: Options,
): Promise<Omit<Built, 'cds'>> {
  const { outputDir, prefix } = options;
  const policy = { ...options, now };
  const path = outputDir === undefined ? undefined : zonePath(outputDir, prefix, zone);
  const { rrsigs, reused } = await signOrReuse(path, rrset, keys, policy);
  const { signers, findings } = verify(
    { keys: rrset, rrsigs },
    now,
    'Give the private half of an active KSK, and check that each private key is whole.',
  );
  if (outputDir === undefined || path === undefined || findings.length > 0) return { signers, findings, outputs: [] };
  const outputs = [
    { path, text: formatKeyset({ keys: rrset, rrsigs }), current: reused },
    dssetOutput(zone, rrset, signers, outputDir, options),
    await cdssetOutput(zonePath(outputDir, CDSSET_PREFIX, zone), sync, keys, policy),
  ];
  return { signers, findings, outputs };
}

export async function build(zone: Name, stored: StoredZone, now: Time, options: Options): Promise<Built> {
  const states = publishedAt(stored.keys, now);
  const rrset = asRRset(states.map(({ dnskey }) => dnskey));
  const sync = syncRecords(syncedAt(stored.keys, now), options.digests, ttlOf(rrset));
  const atHand = states.flatMap(({ signs, dnskey, signer }) => (signs && signer ? [{ dnskey, signer }] : []));
  const absent = states
    .filter(({ signs, signer, dnskey }) => signs && !signer && isSep(dnskey))
    .map(({ dnskey }) => dnskey);
  // A ZSK's .private file beside an offline KSK is no request to sign.
  const asked = options.privateKeys !== undefined || options.uris.length > 0 || options.outputDir !== undefined;
  const notes = stored.keys.flatMap(({ dnskey, otherDates }) =>
    otherDates === undefined
      ? []
      : [
          finding('dates-differ', `Key ${dnskey.keyTag} has other dates in ${otherDates}, which were not used.`, {
            about: dnskey,
          }),
        ],
  );
  for (const { dnskey } of stored.keys.filter(({ locked, signer }) => locked && !signer)) {
    const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
    notes.push(
      finding('private-key-absent', `The .private file of key ${dnskey.keyTag} is encrypted, or may not be read.`, {
        about: dnskey,
        severity: 'notice',
        remedy,
      }),
    );
  }
  for (const key of asked && atHand.length > 0 ? absent : []) {
    notes.push(
      finding('private-key-absent', `By its dates KSK ${key.keyTag} signs, but its private half is not at hand.`, {
        about: key,
      }),
    );
  }
  let built: Omit<Built, 'cds'> = { signers: undefined, findings: [], outputs: [] };
  const [source] = stored.signedSources;
  if (atHand.length > 0 && (asked || absent.length === 0)) built = await sign(zone, rrset, atHand, sync, now, options);
  else if (source) {
    const verified = stored.signedSources.map((file) => verifyFile(file, now));
    built = {
      signers: verified[0]?.signers,
      findings: verified.flatMap(({ findings }) => findings),
      outputs: copyOutputs(zone, source, now, options).outputs,
    };
  } else if (options.outputDir !== undefined) {
    const message = `The keyset cannot be signed: no private key is at hand for ${absent.length > 0 ? namedKeys(absent) : 'an active key'}.`;
    built.findings.push(finding('keyset-unsigned', message, { about: absent[0] ?? stored.keys[0]?.dnskey }));
  }
  return { ...built, findings: [...built.findings, ...notes], cds: sync.cds };
}

/** Who signed a file, even if the signatures have expired since. */
function signersOf({ keys, rrsigs }: StoredFile): Dnskey[] {
  return rrsigs.flatMap((rrsig) => verifyRrsig(rrsig, keys, keys).key ?? []);
}

/** The signed files beside the key files, except those that this run brings up to date. */
export function judgeCopies(
  { copies }: StoredZone,
  roles: Roles,
  parentDs: readonly Ds[],
  written: readonly Output[],
  now: Time,
): Finding[] {
  const leadsIn = (signers: Dnskey[]): boolean => leadingKeys(parentDs, { signers }).length > 0;
  return copies.flatMap((copy) => {
    const stale = (message: string): Finding[] => [
      finding('keyset-stale', message, { about: { place: copy.keys[0]?.place } }),
    ];
    if (written.some(({ path }) => resolve(path) === resolve(copy.path))) return [];
    // A signed zone may hold ZSKs that its signer keeps to itself.
    const isKeyset = copy.kind === 'keyset';
    if (isKeyset && !sameRecords(copy.keys, roles.keys))
      return stale(`The keyset holds ${namedKeys(copy.keys)}, but the key files publish ${namedKeys(roles.keys)}.`);
    if (copy.rrsigs.length === 0) return [];
    const faults = isKeyset ? verifyFile(copy, now).findings : [];
    if (faults.some(isError) || !leadsIn(roles.signers) || leadsIn(signersOf(copy))) return faults;
    return stale(`No key that has a DS signs this file's key set, though the key files make one sign.`);
  });
}

export function revisionOfBase(stored: StoredZone | undefined): Revision {
  const source = stored?.signedSources[0];
  return { keys: stored?.keys ?? [], signers: source && signersOf(source), dataSigners: source?.dataSigners };
}
