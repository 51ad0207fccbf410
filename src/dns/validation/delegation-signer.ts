import { uniqueBy } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import type { Dnskey } from '../../records/dnskey.ts';
import { toDs } from '../../records/ds.ts';
import { type Message, RCODE, rrsetOf } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import type { Outcome } from '../../transport/exchange.ts';
import { answerOf, isRefusal, lame, recordsAt } from '../answers.ts';
import { BOUNDS, type DsSet, limitReached, type Refusal, type Stop } from '../observation.ts';
import { provesNoDs } from './denial.ts';
import { type Verifier, vouchersOf, whyUnsigned } from './verifier.ts';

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

/** The reply to a DS query. A child's own "no DS" comes with its own SOA, and says nothing. */
export function dsMessageOf(outcome: Outcome, name: Name, recursive: boolean): Message | Refusal {
  const message = answerOf(outcome, recursive);
  if (isRefusal(message)) return message;
  return recordsAt(message.authority, name, TYPE.SOA).length > 0
    ? lame('it answers from the child zone, not the parent')
    : message;
}

async function validateAbsence(message: Message, { name, parent, keys, now, verifier }: DsQuestion): Promise<DsAnswer> {
  const denials = uniqueBy(
    message.authority.filter(({ type }) => type === TYPE.NSEC || type === TYPE.NSEC3),
    ({ owner, type }) => `${owner} ${type}`,
  );
  const sets = await Promise.all(
    denials.slice(0, MOST_DENIAL_RECORDS).map(({ owner, type }) =>
      verifier.verify(
        rrsetOf(message.authority, owner, type),
        (record) => record,
        () => keys,
      ),
    ),
  );
  const unsigned = sets.filter((set) => set.limit ?? vouchersOf(set, now).length === 0);
  const proof = provesNoDs(
    sets.filter((set) => !unsigned.includes(set)).flatMap(({ records }) => records),
    name,
    parent,
  );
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
  const why = unsigned[0]
    ? `its proof is bogus: ${whyUnsigned(unsigned[0], now)}`
    : 'no NSEC or NSEC3 record proves that';
  return {
    ...answer,
    stop: { status: 'bogus', code: 'ds-absence-unproven', message: `${parent} gives no DS for ${name}, but ${why}.` },
  };
}

/** RFC 4035 §5.2, on a referral or on the reply to a DS query. */
export async function validateDs(message: Message, question: DsQuestion): Promise<DsAnswer> {
  const { name, parent, keys, now, verifier } = question;
  const rrset = rrsetOf([...message.answer, ...message.authority], name, TYPE.DS);
  if (rrset.records.length === 0) return validateAbsence(message, question);
  const set = await verifier.verify(rrset, toDs, () => keys);
  const answer = { ds: set.records, ttl: set.ttl };
  if (set.limit) return { ...answer, stop: set.limit };
  if (set.records.length > 0 && vouchersOf(set, now).length > 0) return answer;
  const why = set.records.length > 0 ? whyUnsigned(set, now) : 'it is malformed';
  return {
    ...answer,
    stop: { status: 'bogus', code: 'ds-bogus', message: `The DS set of ${name} in ${parent} is bogus: ${why}.` },
  };
}
