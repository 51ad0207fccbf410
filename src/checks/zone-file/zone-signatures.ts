// Every set of a zone file that must be signed, under the file's own keys.
import { KeysetError } from '../../base/error.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Time } from '../../base/time.ts';
import { algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { candidateKeys, type Signature, stateAt, timeliness, verifyRrsigAsync } from '../../crypto/verify.ts';
import { canVouch } from '../../dns/validation/verifier.ts';
import { type Dnskey, isRevoked, isZoneKey } from '../../records/dnskey.ts';
import { type Rrsig, toRrsig, validityOf } from '../../records/rrsig.ts';
import { TYPE } from '../../records/types.ts';
import { authoritativeSets, type HeldSet, placeOf, recordOf, type ZoneContent } from '../../zone/content.ts';
import { finding, isError } from '../finding.ts';
import { judgeLifetime, judgeSignatures } from '../live/signatures.ts';
import type { Tally } from './tally.ts';

/** Enough sets at once to keep the thread pool busy. */
const IN_FLIGHT = 128;

class SetJudge {
  /** Of the signatures that keep each set valid longest, the first to expire. */
  firstToExpire: Rrsig | undefined;
  /** The keys whose signatures count: those that resolvers use or, where they use none, any that can be verified. */
  private readonly usable: Dnskey[];

  constructor(
    private readonly content: ZoneContent,
    private readonly keys: readonly Dnskey[],
    private readonly now: Time,
    private readonly tally: Tally,
  ) {
    const known = keys.filter((key) => isZoneKey(key) && !isRevoked(key) && algorithmOf(key.algorithm));
    this.usable = known.some(canVouch) ? known.filter(canVouch) : known;
  }

  async judge(set: HeldSet): Promise<void> {
    const { owner, type, records, rrsigs } = set;
    const [first] = records;
    if (!first) {
      const message = `${this.subject(set)} has a signature, and no record.`;
      const about = { place: rrsigs[0] && placeOf(rrsigs[0]) };
      this.tally.add(finding('rrsig-invalid', message, { about, severity: 'warning' }));
      return;
    }
    if (rrsigs.length > LIMITS.signaturesPerZone) {
      const reason = `${this.subject(set)} has more signatures than the limit of ${LIMITS.signaturesPerZone}.`;
      throw new KeysetError(reason, placeOf(first));
    }
    const about = { place: placeOf(first) };
    if (rrsigs.length === 0) {
      this.tally.add(finding('rrsig-missing', `${this.subject(set)} has no signature.`, { about }));
      return;
    }
    const claims = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf(owner, held)));
    const signatures: Signature[] = [];
    const readable = records.every(({ exact }) => exact);
    const rrset = records.map((held) => recordOf(owner, held));
    for (const rrsig of claims)
      signatures.push(readable ? await verifyRrsigAsync(rrsig, rrset, this.keys) : this.takeOnTrust(rrsig));
    const foreign = this.usable.length === 0 && signatures.find(({ result }) => result === 'unsupported');
    if (foreign || !readable) {
      const kind = foreign
        ? `signed with ${describeAlgorithm(foreign.rrsig.algorithm)}`
        : `of type ${this.content.nameOfType(type)}`;
      for (const held of records) this.tally.skip(kind, placeOf(held));
      if (claims.length === 0 || (foreign && timeliness(foreign.rrsig, this.now) === 'valid')) return;
    }
    this.judgeResults(set, signatures, about);
  }

  /** Where the records cannot be read, the signature's key and dates still can. */
  private takeOnTrust(rrsig: Rrsig): Signature {
    const [key] = candidateKeys(rrsig, this.keys);
    return key ? { rrsig, result: 'valid', key } : { rrsig, result: 'no-key' };
  }

  private judgeResults(set: HeldSet, signatures: Signature[], about: Pick<Rrsig, 'place'>): void {
    const { now, usable, tally } = this;
    const faulty = signatures.filter((one) => stateAt(one, now) !== 'valid');
    const good = signatures.filter((one) => one.key && usable.includes(one.key) && !faulty.includes(one));
    const findings = judgeSignatures({ signatures: faulty }, now, () => good.length === 0);
    for (const one of findings) tally.add(one);
    if (good.length === 0) {
      if (!findings.some(isError))
        tally.add(finding('rrsig-missing', `${this.subject(set)} has no signature that resolvers can use.`, { about }));
      return;
    }
    for (const algorithm of new Set(usable.map((key) => key.algorithm))) {
      if (good.some(({ rrsig }) => rrsig.algorithm === algorithm)) continue;
      const message = `${this.subject(set)} is not signed with ${describeAlgorithm(algorithm)}, which the key set has.`;
      tally.add(finding('algorithm-unsigned', message, { about }));
    }
    // The keyset's own lifetime is judged with the keyset.
    if (set.type !== TYPE.DNSKEY) this.noteExpiry(good.map(({ rrsig }) => rrsig));
  }

  private noteExpiry(rrsigs: Rrsig[]): void {
    const end = (rrsig: Rrsig): Time => validityOf(rrsig, this.now).until;
    const last = rrsigs.reduce((a, b) => (end(b) > end(a) ? b : a));
    const first = this.firstToExpire;
    // Sets finish in any order, so the line breaks a tie.
    if (!first || (end(last) - end(first) || (last.place?.line ?? 0) - (first.place?.line ?? 0)) < 0)
      this.firstToExpire = last;
  }

  private subject({ owner, type }: HeldSet): string {
    return `The ${this.content.nameOfType(type)} set of ${owner}`;
  }
}

/** RFC 4035 §2.2. */
export async function judgeZoneSignatures(
  content: ZoneContent,
  keys: readonly Dnskey[],
  now: Time,
  tally: Tally,
): Promise<void> {
  const judge = new SetJudge(content, keys, now, tally);
  const sets = authoritativeSets(content);
  const work = async (): Promise<void> => {
    for (const set of sets) await judge.judge(set);
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  for (const one of judge.firstToExpire ? judgeLifetime(judge.firstToExpire, now) : []) tally.add(one);
}
