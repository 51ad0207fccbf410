import { uniqueBy } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import { DIGESTS } from '../../crypto/digests.ts';
import type { Dnskey } from '../../records/dnskey.ts';
import { type Ds, toDs } from '../../records/ds.ts';
import { isWellFormed, type Message, RCODE, rrsetOf } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import { digestName, type ResourceRecord, TYPE } from '../../records/types.ts';
import { isFailure, isUnrecorded, type Outcome } from '../../transport/exchange.ts';
import { answerOf, isReferral, isRefusal, lame, recordsAt } from '../answers.ts';
import { BOUNDS, type DsSet, limitReached, type Refusal, type SignedSet, type Stop } from '../observation.ts';
import { deniesDelegation, provesNoDs } from './denial.ts';
import { stopsBind, type Verifier, vouchersOf, whyUnsigned } from './verifier.ts';

/** A proof takes two records at most. */
const MOST_DENIAL_RECORDS = 8;

/** One server's word on a DS set. With `stop`, it does not validate. */
export interface DsAnswer extends DsSet {
  stop?: Stop | undefined;
}

export interface DsQuestion {
  name: Name;
  parent: Name;
  /** The parent's validated keys. */
  keys: readonly Dnskey[];
  now: Time;
  verifier: Verifier;
}

const TELL_PARENT = "Tell the parent's operator.";

/** Why resolvers refuse a set of the parent's, in words that follow "is bogus:". */
function whyRefused(set: SignedSet<unknown>, now: Time): string | undefined {
  if (vouchersOf(set, now).length === 0) return whyUnsigned(set, now);
  const spare = set.signatures.filter((signature) => stopsBind(signature, now));
  return spare.length > 0
    ? `${whyUnsigned({ signatures: spare }, now)}, and BIND gives up there though another signature holds`
    : undefined;
}

function unproven({ name, parent }: DsQuestion, why: string, remedy?: string): Stop {
  return {
    status: 'bogus',
    code: 'ds-absence-unproven',
    message: `${parent} gives no DS for ${name}, but ${why}.`,
    remedy,
  };
}

/** The child's own servers answer for it, so it seems to work until a resolver asks for its DS. */
function undelegated({ name, parent }: DsQuestion): Stop {
  return {
    status: 'bogus',
    code: 'ds-absence-unproven',
    message: `${name} is served, but ${parent} has no NS set for it, so its signed records deny the delegation.`,
    remedy: `Add the NS set of ${name} to ${parent}, with its DS if it is signed, and sign ${parent} again.`,
  };
}

function verifyAuthority(
  { authority }: Message,
  owner: Name,
  type: number,
  { keys, verifier }: DsQuestion,
): Promise<SignedSet> {
  return verifier.verify(
    rrsetOf(authority, owner, type),
    (record): ResourceRecord => record,
    () => keys,
  );
}

async function validateAbsence(message: Message, question: DsQuestion): Promise<DsAnswer> {
  const { name, parent, now } = question;
  const denials = uniqueBy(
    message.authority.filter(({ type }) => type === TYPE.NSEC || type === TYPE.NSEC3),
    ({ owner, type }) => `${owner} ${type}`,
  );
  const sets = await Promise.all(
    denials.slice(0, MOST_DENIAL_RECORDS).map(({ owner, type }) => verifyAuthority(message, owner, type, question)),
  );
  const faults = sets.map((set) => whyRefused(set, now) ?? (set.limit && 'it has too many signatures'));
  const records = sets.filter((_, index) => faults[index] === undefined).flatMap((set) => set.records);
  const proof = provesNoDs(records, name, parent);
  const answer = { ds: [], ttl: Math.max(0, ...sets.map(({ ttl }) => ttl)) };
  if (proof === 'proven' && message.rcode === RCODE.NOERROR) return answer;
  if (proof === 'too-many-iterations') {
    return {
      ...answer,
      stop: limitReached(
        `The NSEC3 records of ${parent} take more than the limit of ${BOUNDS.nsec3Iterations} iterations.`,
      ),
    };
  }
  const fault = faults.find(Boolean);
  if (fault !== undefined) return { ...answer, stop: unproven(question, `its proof is bogus: ${fault}`) };
  const stop = deniesDelegation(records, name, parent)
    ? undelegated(question)
    : unproven(question, 'no NSEC or NSEC3 record proves that');
  return { ...answer, stop };
}

/** BIND cannot read such a record, whatever its algorithm, and drops the reply that holds it. */
function wrongLength({ keyTag, digestType, digest }: Ds): string | undefined {
  const length = DIGESTS.get(digestType)?.length ?? digest.length;
  return length === digest.length
    ? undefined
    : `the DS for key ${keyTag} has a digest of ${digest.length} octets, and ${digestName(digestType)} takes ${length}. BIND drops the whole reply`;
}

/** RFC 4035 §5.2, on a referral or on the reply to a DS query. */
async function validateDs(message: Message, question: DsQuestion): Promise<DsAnswer> {
  const { name, parent, keys, now, verifier } = question;
  const rrset = rrsetOf([...message.answer, ...message.authority], name, TYPE.DS);
  if (rrset.records.length === 0) return validateAbsence(message, question);
  const set = await verifier.verify(rrset, toDs, () => keys);
  const answer = { ds: set.records, ttl: set.ttl };
  if (set.limit) return { ...answer, stop: set.limit };
  const bogus = (why: string, remedy?: string): DsAnswer => ({
    ...answer,
    stop: {
      status: 'bogus',
      code: 'ds-bogus',
      message: `The DS set of ${name} in ${parent} is bogus: ${why}.`,
      remedy,
    },
  });
  const refused = rrset.records.every(isWellFormed) ? whyRefused(set, now) : 'it is malformed';
  if (refused !== undefined) return bogus(refused);
  const unreadable = set.records.map(wrongLength).find(Boolean);
  return unreadable === undefined
    ? answer
    : bogus(unreadable, 'Remove that DS at your registrar. If its key needs one, enter it again exactly as derived.');
}

/** The DS set that a referral carries, which resolvers take. They ask again for a denial. */
export async function referredDs(referral: Message, question: DsQuestion): Promise<DsAnswer | undefined> {
  const carried = rrsetOf(referral.authority, question.name, TYPE.DS).records.length > 0;
  return carried && referral.answer.length === 0 ? validateDs(referral, question) : undefined;
}

/** RFC 2308 §3: a denial comes with the SOA. BIND needs it to be there, and Unbound needs it to validate. */
async function soaStop(message: Message, question: DsQuestion): Promise<Stop | undefined> {
  const soa = await verifyAuthority(message, question.parent, TYPE.SOA, question);
  if (soa.records.length === 0) return unproven(question, 'its denial has no SOA, and BIND refuses that', TELL_PARENT);
  return vouchersOf(soa, question.now).length > 0
    ? undefined
    : unproven(question, `the SOA in its denial is bogus: ${whyUnsigned(soa, question.now)}`);
}

/** What the reply to a DS query says. `referral` is the parent's reply to the NS query. */
export async function answeredDs(
  outcome: Outcome,
  referral: Message,
  question: DsQuestion,
  recursive: boolean,
): Promise<DsAnswer | Refusal> {
  const { name } = question;
  if (isFailure(outcome)) {
    if (isUnrecorded(outcome) && referral.answer.length === 0) return validateDs(referral, question);
  } else if (
    !recursive &&
    isReferral(outcome.message) &&
    recordsAt(outcome.message.authority, name, TYPE.NS).length > 0
  ) {
    const why = 'a referral to the child, which resolvers cannot use (RFC 4035 §3.1.4.1)';
    return { ds: [], ttl: 0, stop: unproven(question, why, TELL_PARENT) };
  }
  const message = answerOf(outcome, recursive);
  if (isRefusal(message)) return message;
  // A child's own "no DS" comes with its own SOA, and says nothing.
  if (recordsAt(message.authority, name, TYPE.SOA).length > 0)
    return lame('it answers from the child zone, not the parent');
  const answer = await validateDs(message, question);
  return answer.stop || answer.ds.length > 0 ? answer : { ...answer, stop: await soaStop(message, question) };
}
