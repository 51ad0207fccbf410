// Validates what a parent says of a DS set: the set itself, or the proof that there is none.
import type { Time } from '../../base/time.ts';
import { DIGESTS } from '../../crypto/digests.ts';
import type { Dnskey } from '../../records/dnskey.ts';
import { type Ds, toDs } from '../../records/ds.ts';
import { isWellFormed, type Message, RCODE, type RRset, rrsetOf } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import { digestName, TYPE } from '../../records/types.ts';
import { isFailure, type Outcome, UNRECORDED } from '../../transport/exchange.ts';
import { answerOf, isReferral, isRefusal, lame, recordsAt } from '../answers.ts';
import { BOUNDS, type ParentView, type Refusal, type SignedSet, type Stop, stopFor } from '../observation.ts';
import { denialSetsIn, deniesDelegation, iterationsOf, MOST_DENIAL_SETS, provesNoDs } from './denial.ts';
import { stopsBind, type Verifier, vouchersOf, whyUnsigned } from './verifier.ts';

/** What one server says of a DS set. With `stop`, the answer does not validate. */
export type DsAnswer = Omit<ParentView, 'servers'>;

export interface DsQuestion {
  name: Name;
  parent: Name;
  /** The parent's validated keys. */
  keys: readonly Dnskey[];
  now: Time;
  verifier: Verifier;
  /** The servers that are asked are resolvers. */
  recursive: boolean;
}

const TELL_PARENT = "Tell the parent's operator.";

/** Why resolvers refuse a set of the parent's, in words that follow "is bogus:". */
function whyRefused(set: SignedSet<unknown>, now: Time): string | undefined {
  if (vouchersOf(set, now).length === 0) return whyUnsigned(set, now);
  const failing = set.signatures.filter((signature) => stopsBind(signature, now));
  if (failing.length === 0) return undefined;
  return `${whyUnsigned({ signatures: failing }, now)}, and BIND gives up there though another signature holds`;
}

function unproven({ name, parent }: DsQuestion, why: string, remedy?: string): Stop {
  return stopFor('ds-absence-unproven', `${parent} gives no DS for ${name}, but ${why}.`, remedy);
}

/** Why `sets`, the verified NSEC or NSEC3 sets of a reply, do not prove that there is no DS. */
function absenceStop(sets: readonly SignedSet[], rcode: number, asked: DsQuestion): Stop | undefined {
  const { name, parent, now } = asked;
  const faults = sets.map((set) => whyRefused(set, now) ?? (set.limit && 'it has too many signatures'));
  const records = sets.filter((_, index) => faults[index] === undefined).flatMap((set) => set.records);
  if (rcode === RCODE.NOERROR && provesNoDs(records, name, parent)) return undefined;
  if (iterationsOf(records) > BOUNDS.nsec3Iterations) {
    const message = `The NSEC3 records of ${parent} take more than the limit of ${BOUNDS.nsec3Iterations} iterations.`;
    return stopFor('limit-reached', message);
  }
  const fault = faults.find(Boolean);
  if (fault !== undefined) return unproven(asked, `its proof is bogus: ${fault}`);
  if (!deniesDelegation(records, name, parent)) return unproven(asked, 'no NSEC or NSEC3 record proves that');
  // The child's own servers answer for it, so it seems to work until a resolver asks for its DS.
  const message = `${name} is served, but ${parent} has no NS set for it, so its signed records deny the delegation.`;
  const remedy = `Add the NS set of ${name} to ${parent}, with its DS if it is signed, and sign ${parent} again.`;
  return stopFor('ds-absence-unproven', message, remedy);
}

/** Why resolvers refuse a DS set that the parent gave. */
function presenceStop(rrset: RRset, set: SignedSet<Ds>, { name, parent, now }: DsQuestion): Stop | undefined {
  const bogus = (why: string, remedy?: string): Stop =>
    stopFor('ds-bogus', `The DS set of ${name} in ${parent} is bogus: ${why}.`, remedy);
  const refused = rrset.records.every(isWellFormed) ? whyRefused(set, now) : 'it is malformed';
  if (refused !== undefined) return bogus(refused);
  for (const { keyTag, digestType, digest } of set.records) {
    const length = DIGESTS.get(digestType)?.length ?? digest.length;
    if (length === digest.length) continue;
    // BIND cannot read a DS whose digest has the wrong length, whatever its algorithm.
    const why = `the DS for key ${keyTag} has a digest of ${digest.length} octets, and ${digestName(digestType)} takes ${length}. BIND drops the whole reply`;
    return bogus(why, 'Remove that DS at your registrar. If its key needs one, enter it again exactly as derived.');
  }
  return undefined;
}

/** Validates a referral, or the reply to a DS query (RFC 4035 §5.2). */
async function validateDs(message: Message, asked: DsQuestion): Promise<DsAnswer> {
  const { name, keys, verifier } = asked;
  const rrset = rrsetOf([...message.answer, ...message.authority], name, TYPE.DS);
  if (rrset.records.length > 0) {
    const set = await verifier.verify(rrset, () => keys, toDs);
    return { ds: set.records, ttl: set.ttl, stop: set.limit ?? presenceStop(rrset, set, asked) };
  }
  const denials = denialSetsIn(message.authority).slice(0, MOST_DENIAL_SETS);
  const sets = await Promise.all(denials.map((denial) => verifier.verify(denial, () => keys)));
  return { ds: [], ttl: Math.max(0, ...sets.map(({ ttl }) => ttl)), stop: absenceStop(sets, message.rcode, asked) };
}

/** Resolvers take the DS set that a referral carries. Where it carries none, they ask for the denial. */
export async function referredDs(referral: Message, asked: DsQuestion): Promise<DsAnswer | undefined> {
  const carried = rrsetOf(referral.authority, asked.name, TYPE.DS).records.length > 0;
  return carried && referral.answer.length === 0 ? validateDs(referral, asked) : undefined;
}

/** RFC 2308 §3: a denial comes with the SOA. BIND needs it to be there, and Unbound needs it to validate. */
async function soaStop(message: Message, asked: DsQuestion): Promise<Stop | undefined> {
  const { parent, keys, now, verifier } = asked;
  const soa = await verifier.verify(rrsetOf(message.authority, parent, TYPE.SOA), () => keys);
  if (soa.records.length === 0) return unproven(asked, 'its denial has no SOA, and BIND refuses that', TELL_PARENT);
  if (vouchersOf(soa, now).length > 0) return undefined;
  return unproven(asked, `the SOA in its denial is bogus: ${whyUnsigned(soa, now)}`);
}

/** What the reply to a DS query says. `referral` is the parent's reply to the NS query. */
export async function answeredDs(outcome: Outcome, referral: Message, asked: DsQuestion): Promise<DsAnswer | Refusal> {
  const { name, recursive } = asked;
  // A recording by the first release has no DS query, so the denial in its referral stands in.
  if (isFailure(outcome) && outcome.detail === UNRECORDED.detail && referral.answer.length === 0)
    return validateDs(referral, asked);
  const refers = !recursive && !isFailure(outcome) && isReferral(outcome.message);
  if (refers && recordsAt(outcome.message.authority, name, TYPE.NS).length > 0) {
    const why = 'a referral to the child, which resolvers cannot use (RFC 4035 §3.1.4.1)';
    return { ds: [], ttl: 0, stop: unproven(asked, why, TELL_PARENT) };
  }
  const message = answerOf(outcome, recursive);
  if (isRefusal(message)) return message;
  // A child's own "no DS" comes with its own SOA, and says nothing.
  if (recordsAt(message.authority, name, TYPE.SOA).length > 0)
    return lame('it answers from the child zone, not the parent');
  const answer = await validateDs(message, asked);
  return answer.stop || answer.ds.length > 0 ? answer : { ...answer, stop: await soaStop(message, asked) };
}
