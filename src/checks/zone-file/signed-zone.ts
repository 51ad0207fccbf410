// A signed zone file, verified whole.
import { KeysetError } from '../../base/error.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Time } from '../../base/time.ts';
import { algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { candidateKeys, type Signature, stateAt, timeliness, verifyRrsigAsync } from '../../crypto/verify.ts';
import { canVouch } from '../../dns/validation/verifier.ts';
import { type Dnskey, isRevoked, isZoneKey } from '../../records/dnskey.ts';
import { type Rrsig, toRrsig, validityOf } from '../../records/rrsig.ts';
import { TYPE } from '../../records/types.ts';
import {
  authoritativeSets,
  type HeldSet,
  isAuthoritative,
  placeOf,
  recordOf,
  type ZoneContent,
} from '../../zone/content.ts';
import type { ZoneRecords } from '../../zone/files.ts';
import type { Code, Severity } from '../codes.ts';
import { finding, isError } from '../finding.ts';
import { judgeLifetime, judgeSignatures } from '../live/signatures.ts';
import type { Finding } from '../verdict.ts';
import { Tally } from './tally.ts';
import { hasType, judgeZoneChain } from './zone-chain.ts';
import { judgeZoneDigest } from './zone-digest.ts';

/** Enough sets at once to keep the thread pool busy. */
const IN_FLIGHT = 128;

/** The zone file that is being verified. */
interface ZoneFile {
  content: ZoneContent;
  keys: readonly Dnskey[];
  /** The keys whose signatures count: those that resolvers use or, where they use none, any that can be verified. */
  usable: Dnskey[];
  now: Time;
  tally: Tally;
}

/** Where the records cannot be read, the signature's key and dates still can. */
function takeOnTrust(rrsig: Rrsig, keys: readonly Dnskey[]): Signature {
  const [key] = candidateKeys(rrsig, keys);
  return key ? { rrsig, result: 'valid', key } : { rrsig, result: 'no-key' };
}

/** RFC 4035 §2.2. Gives the signatures that keep the set valid. */
async function judgeSet({ owner, type, records, rrsigs }: HeldSet, file: ZoneFile): Promise<Rrsig[]> {
  const { content, keys, usable, now, tally } = file;
  const [first] = records;
  const about = first ?? rrsigs[0];
  const say = (words: string): string => `The ${content.nameOfType(type)} set of ${owner} ${words}.`;
  const fault = (code: Code, words: string, severity?: Severity): [] => {
    tally.add(finding(code, say(words), { place: about && placeOf(about), severity }));
    return [];
  };
  if (!first) return fault('rrsig-invalid', 'has a signature, and no record', 'warning');
  if (rrsigs.length === 0) return fault('rrsig-missing', 'has no signature');
  if (rrsigs.length > LIMITS.signaturesPerZone)
    throw new KeysetError(say(`has more signatures than the limit of ${LIMITS.signaturesPerZone}`), placeOf(first));

  const claims = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf(owner, held)));
  const readable = records.every(({ exact }) => exact);
  const rrset = records.map((held) => recordOf(owner, held));
  const signatures: Signature[] = [];
  for (const rrsig of claims)
    signatures.push(readable ? await verifyRrsigAsync(rrsig, rrset, keys) : takeOnTrust(rrsig, keys));
  const foreign = usable.length === 0 && signatures.find(({ result }) => result === 'unsupported')?.rrsig;
  if (foreign || !readable) {
    const kind = foreign
      ? `signed with ${describeAlgorithm(foreign.algorithm)}`
      : `of type ${content.nameOfType(type)}`;
    for (const held of records) tally.skip(kind, placeOf(held));
    if (claims.length === 0 || (foreign && timeliness(foreign, now) === 'valid')) return [];
  }

  const faulty = signatures.filter((one) => stateAt(one, now) !== 'valid');
  const good = signatures.filter((one) => one.key && usable.includes(one.key) && !faulty.includes(one));
  const findings = judgeSignatures(faulty, now, () => good.length === 0);
  for (const one of findings) tally.add(one);
  if (good.length === 0)
    return findings.some(isError) ? [] : fault('rrsig-missing', 'has no signature that resolvers can use');
  for (const algorithm of new Set(usable.map((key) => key.algorithm)))
    if (!good.some(({ rrsig }) => rrsig.algorithm === algorithm))
      fault('algorithm-unsigned', `is not signed with ${describeAlgorithm(algorithm)}, which the key set has`);
  return good.map(({ rrsig }) => rrsig);
}

/** Every set that must be signed, under the file's own keys. */
async function judgeSets(file: ZoneFile): Promise<void> {
  const { content, now, tally } = file;
  const end = (rrsig: Rrsig): Time => validityOf(rrsig, now).until;
  // Sets finish in any order, so the line breaks a tie.
  const byEnd = (a: Rrsig, b: Rrsig): number => end(a) - end(b) || (a.place?.line ?? 0) - (b.place?.line ?? 0);
  // Of the signatures that keep each set valid longest, this is the first to expire.
  let firstToExpire: Rrsig | undefined;
  const sets = authoritativeSets(content);
  const work = async (): Promise<void> => {
    for (const set of sets) {
      const good = await judgeSet(set, file);
      // The keyset's own lifetime is judged with the keyset.
      if (good.length === 0 || set.type === TYPE.DNSKEY) continue;
      const last = good.reduce((a, b) => (end(b) > end(a) ? b : a));
      if (!firstToExpire || byEnd(last, firstToExpire) < 0) firstToExpire = last;
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  for (const one of firstToExpire ? judgeLifetime(firstToExpire, now) : []) tally.add(one);
}

export async function judgeSignedZone(content: ZoneContent, records: ZoneRecords, now: Time): Promise<Finding[]> {
  const { keys, answers } = records;
  const tally = new Tally();
  const known = keys.filter((key) => isZoneKey(key) && !isRevoked(key) && algorithmOf(key.algorithm));
  await judgeSets({ content, keys, usable: known.some(canVouch) ? known.filter(canVouch) : known, now, tally });
  // A file may hold only some answers, such as those for the SOA and the keys, without dig's comments.
  if (answers === true || !hasType(content, TYPE.NS, TYPE.NSEC, TYPE.NSEC3)) {
    const message = 'The file holds only part of a zone, so its signatures were verified, and no NSEC or NSEC3 chain.';
    const remedy = 'Give the whole zone, or only its key set.';
    tally.add(finding('records-unchecked', message, { place: keys[0]?.place, remedy }));
  } else {
    judgeZoneChain(content, tally);
    judgeZoneDigest(content, tally);
  }
  for (const place of content.outside) tally.skip('outside the zone', place);
  for (const node of content.nodes)
    for (const held of node.records)
      if (held.type === TYPE.RRSIG && !isAuthoritative(node, held.set))
        tally.skip("of type RRSIG over data that is not the zone's own", placeOf(held));
  return tally.findings();
}

/** A zone that includes a keyset is what a signer reads where the KSK is offline. It must not pass for a signed one. */
export function judgeUnsignedZone({ wholeZone, signedZone, rrsigs }: ZoneRecords): Finding[] {
  if (!wholeZone || signedZone || rrsigs.length === 0) return [];
  const message = "Only the zone file's key set is signed, so only that was verified.";
  const remedy = 'Sign the zone before it is served.';
  return [finding('records-unchecked', message, { place: rrsigs[0]?.place, severity: 'notice', remedy })];
}
