// Step 3: one zone's keyset, signed with the given keys or taken as it is, verified, and made ready to be written.
import { resolve } from 'node:path';
import { asLines } from '../base/text.ts';
import type { Time } from '../base/time.ts';
import { absentKsk, judgeKeyFiles, unsignedKeyset } from '../checks/files/key-files.ts';
import { judgeKeyset, judgeSignedFile } from '../checks/files/keyset-files.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { deriveDsSet } from '../crypto/digests.ts';
import { verifyRrsigAsync } from '../crypto/verify.ts';
import type { Keyring } from '../custody/keyring.ts';
import type { ApexView } from '../dns/observation.ts';
import { among, asRRset, type Dnskey, entryKeys, isSep, ttlOf, without } from '../records/dnskey.ts';
import { type Ds, formatDs } from '../records/ds.ts';
import { hasSigner, publishedAt, syncedAt } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import type { KeysetRecords } from '../records/rrsig.ts';
import { canonicalOrder } from '../records/types.ts';
import type { Roles } from '../timeline/roles.ts';
import { CDSSET_PREFIX, DSSET_PREFIX, zonePath } from '../zone/file-names.ts';
import type { StoredZone } from '../zone/files.ts';
import { formatKeyset, type SigningKey } from '../zone/keyset.ts';
import {
  cdssetOutput,
  type Output,
  plainOutput,
  reusableSignatures,
  signOrReuse,
  type SyncRecords,
  syncRecords,
} from '../zone/regenerate.ts';
import { withTwins } from '../zone/twins.ts';
import { NO_KEYS } from './load.ts';

export interface SignSettings extends Pick<
  Options,
  'outputDir' | 'prefix' | 'naming' | 'validity' | 'refresh' | 'digests' | 'includeZsks'
> {
  now: Time;
  /** Private keys were given as inputs, and not merely found beside the key files or opened there by an identity. */
  secretsGiven: boolean;
  keyring: Keyring;
}

export interface Signed {
  /** The keys whose signatures verified. Undefined for bare keys. */
  signers: Dnskey[] | undefined;
  findings: Finding[];
  /** Empty unless the keyset verifies and is to be written. */
  outputs: Output[];
  cds: Ds[];
}

const NO_KEYSET: Signed = { signers: undefined, findings: [], outputs: [], cds: [] };

export function dssetOutput(
  zone: Name,
  keys: readonly Dnskey[],
  signers: readonly Dnskey[],
  folder: string,
  { digests, includeZsks, naming }: Pick<SignSettings, 'digests' | 'includeZsks' | 'naming'>,
): Output {
  return plainOutput(
    zonePath(folder, DSSET_PREFIX, zone, naming),
    asLines(deriveDsSet(entryKeys(keys, signers, includeZsks), digests).map((ds) => formatDs(ds))),
  );
}

/** A keyset that others signed is written with their signatures. With several providers, the DS set is for the keys of `all`. */
function copyOutputs(
  zone: Name,
  { keys, rrsigs }: KeysetRecords,
  settings: SignSettings,
  all?: Roles,
): Pick<Signed, 'findings' | 'outputs'> {
  const { outputDir, prefix, naming, now } = settings;
  if (outputDir === undefined) return { findings: [], outputs: [] };
  const rrset = asRRset(keys).map((key) => ({ ...key, ttl: rrsigs[0]?.originalTtl ?? key.ttl }));
  const { signers, findings } = judgeKeyset({ keys: rrset, rrsigs }, now);
  if (findings.length > 0) return { findings, outputs: [] };
  const path = zonePath(outputDir, prefix, zone, naming);
  const output = plainOutput(
    path,
    formatKeyset({ keys: rrset, rrsigs: rrsigs.map((rrsig) => ({ ...rrsig, ttl: rrsig.originalTtl })) }),
  );
  output.current ||=
    resolve(rrsigs[0]?.place?.file ?? '') === resolve(path) ||
    reusableSignatures(path, rrset, signers, settings) !== undefined;
  const dsset = dssetOutput(zone, all?.keys ?? rrset, all?.signers ?? signers, outputDir, settings);
  return { findings, outputs: withTwins([output, dsset], zone, settings) };
}

async function signWith(
  zone: Name,
  rrset: Dnskey[],
  keys: readonly SigningKey[],
  sync: SyncRecords,
  entries: readonly Dnskey[],
  settings: SignSettings,
): Promise<Omit<Signed, 'cds'>> {
  const { outputDir, prefix, naming, now } = settings;
  const path = outputDir === undefined ? undefined : zonePath(outputDir, prefix, zone, naming);
  const { rrsigs, reused } = await signOrReuse(path, rrset, keys, settings);
  const { signers, findings } = judgeKeyset(
    { keys: rrset, rrsigs },
    now,
    'Give the private half of an active KSK, and check that each private key is whole.',
    await Promise.all(rrsigs.map((rrsig) => verifyRrsigAsync(rrsig, rrset, rrset))),
  );
  if (outputDir === undefined || path === undefined || findings.length > 0) return { signers, findings, outputs: [] };
  const outputs = [
    { path, text: formatKeyset({ keys: rrset, rrsigs }), current: reused },
    dssetOutput(zone, entries, signers, outputDir, settings),
    await cdssetOutput(zonePath(outputDir, CDSSET_PREFIX, zone, naming), sync, keys, settings),
  ];
  return { signers, findings, outputs: withTwins(outputs, zone, settings) };
}

/** Without keys that can sign: the signatures that the files came with, if any. */
function takeAsSigned(
  zone: Name,
  { keys, signedSources }: StoredZone,
  absentKsks: readonly Dnskey[],
  settings: SignSettings,
): Omit<Signed, 'cds'> {
  const [source] = signedSources;
  if (!source)
    return { ...NO_KEYSET, findings: settings.outputDir === undefined ? [] : [unsignedKeyset(keys, absentKsks)] };
  const verdicts = signedSources.map((file) => judgeSignedFile(file, settings.now));
  return {
    signers: verdicts[0]?.signers,
    findings: verdicts.flatMap(({ findings }) => findings),
    outputs: copyOutputs(zone, source, settings).outputs,
  };
}

/** The keyset of the given keys. */
export async function sign(zone: Name, stored: StoredZone, settings: SignSettings): Promise<Signed> {
  // A change that deletes every key leaves nothing to sign.
  if (stored === NO_KEYS) return NO_KEYSET;
  const { now, digests, secretsGiven, outputDir } = settings;
  const states = publishedAt(stored.keys, now);
  const rrset = asRRset(states.map(({ dnskey }) => dnskey));
  const sync = syncRecords(syncedAt(stored.keys, now), digests, ttlOf(rrset));
  // A KSK with states is for the parent only while named asks for its DS. An empty file would turn DNSSEC off.
  const unasked = states.flatMap((key) => (key.states?.DS && !key.sync ? key.dnskey : []));
  const entries = without(rrset, unasked).some(isSep) ? without(rrset, unasked) : rrset;
  const atHand = states
    .filter((key) => key.signs && hasSigner(key))
    .map(({ dnskey }) => ({ dnskey, signer: settings.keyring.signerOf(dnskey) }));
  const absentKsks = states
    .filter((key) => key.signs && !hasSigner(key) && isSep(key.dnskey))
    .map(({ dnskey }) => dnskey);
  // A ZSK's .private file beside an offline KSK is no request to sign.
  const asked = secretsGiven || outputDir !== undefined;
  const signs = atHand.length > 0 && (asked || absentKsks.length === 0);
  const keyset = signs
    ? await signWith(zone, rrset, atHand, sync, entries, settings)
    : takeAsSigned(zone, stored, absentKsks, settings);
  // A KSK that a given identity fails to open is a slip, even where nothing is signed.
  const unopened = stored.keys.flatMap(({ half, dnskey }) => (half === 'shut' && atHand[0] ? dnskey : []));
  const missed = absentKsks.filter((key) => signs || among(unopened, key));
  const findings = [...keyset.findings, ...judgeKeyFiles(stored.keys), ...missed.map(absentKsk)];
  return { ...keyset, findings, cds: sync.cds };
}

/** Where no keys are given: the keyset that the zone serves, with its signatures. */
export function copyLive(zone: Name, views: readonly ApexView[], roles: Roles, settings: SignSettings): Signed {
  const set = views.find(({ dnskey }) => dnskey?.records.length)?.dnskey;
  const copied = set
    ? copyOutputs(zone, { keys: set.records, rrsigs: set.signatures.map(({ rrsig }) => rrsig) }, settings, roles)
    : { findings: [], outputs: [] };
  return { ...copied, signers: undefined, cds: canonicalOrder(views.flatMap(({ cds }) => cds?.records ?? [])) };
}
