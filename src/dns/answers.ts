// What a reply means, before any validation.
import { compareText } from '../base/lists.ts';
import { isWellFormed, type Message, RCODE, rcodeName, type WireRecord } from '../records/message.ts';
import { isWithin, type Name, readName } from '../records/name.ts';
import { TYPE } from '../records/types.ts';
import { formatAddress } from '../transport/addresses.ts';
import { isFailure, type Outcome, type Server } from '../transport/exchange.ts';
import type { Refusal } from './observation.ts';

/** A zone's name servers, with the addresses that came with them. */
export interface Delegation {
  hosts: Name[];
  glue: Server[];
}

/** What a zone's server says of a name below it. Without `delegation`, the name is no zone. */
export interface Step {
  delegation: Delegation | undefined;
  message: Message;
}

export function isRefusal(value: object): value is Refusal {
  return 'kind' in value;
}

export function lame(detail: string): Refusal {
  return { kind: 'lame', detail };
}

export function recordsAt(section: readonly WireRecord[], owner: Name, type: number): WireRecord[] {
  return section.filter((record) => record.type === type && record.owner === owner && isWellFormed(record));
}

function messageOf(outcome: Outcome): Message | Refusal {
  if (isFailure(outcome)) return { kind: outcome.failure, detail: outcome.detail };
  const { rcode } = outcome.message;
  return rcode === RCODE.NOERROR || rcode === RCODE.NXDOMAIN ? outcome.message : lame(`it answers ${rcodeName(rcode)}`);
}

export function isReferral({ answer, authority, rcode }: Message): boolean {
  const has = (type: number): boolean => authority.some((record) => record.type === type);
  return rcode === RCODE.NOERROR && answer.length === 0 && has(TYPE.NS) && !has(TYPE.SOA);
}

/** A final answer: from a server that has the zone, or from a resolver. */
export function answerOf(outcome: Outcome, recursive: boolean): Message | Refusal {
  const message = messageOf(outcome);
  if (isRefusal(message) || message.authoritative || (recursive && !isReferral(message))) return message;
  return lame(recursive ? 'it does not resolve names' : 'it is not authoritative');
}

/** Only addresses within `bailiwick`, the zone that the server was asked for, are believed. */
export function delegationIn(
  message: Message,
  section: readonly WireRecord[],
  name: Name,
  bailiwick: Name,
): Delegation | undefined {
  const hosts = [...new Set(recordsAt(section, name, TYPE.NS).map(({ rdata }) => readName(rdata, 0)[0]))].sort(
    compareText,
  );
  if (hosts.length === 0) return undefined;
  const glue = message.additional
    .filter((record) => (record.type === TYPE.A || record.type === TYPE.AAAA) && isWellFormed(record))
    .filter(({ owner }) => hosts.includes(owner) && isWithin(owner, bailiwick))
    .map(({ owner, rdata }) => ({ name: owner, address: formatAddress(rdata) }));
  return { hosts, glue };
}

/** A server that has both parent and child answers with the child's NS set in place of a referral. */
export function stepOf(outcome: Outcome, name: Name, zone: Name, recursive: boolean): Step | Refusal {
  const referral = messageOf(outcome);
  const referred =
    !isRefusal(referral) &&
    !recursive &&
    isReferral(referral) &&
    delegationIn(referral, referral.authority, name, zone);
  if (referred) return { delegation: referred, message: referral };
  const message = answerOf(outcome, recursive);
  return isRefusal(message) ? message : { delegation: delegationIn(message, message.answer, name, zone), message };
}
