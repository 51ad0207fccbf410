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

/** What a zone's server says of a name below the zone. Without `delegation`, the name is no zone of its own. */
export interface NsReply {
  delegation: Delegation | undefined;
  message: Message;
}

/** Makes of an outcome what the asker wants to know, or says why the server is of no use. */
export type Read<T> = (outcome: Outcome) => T | Refusal | Promise<T | Refusal>;

export function isRefusal(value: object): value is Refusal {
  return 'kind' in value;
}

export function lame(detail: string): Refusal {
  return { kind: 'lame', detail };
}

export function unlessRefused(result: Message | Refusal): Message | undefined {
  return isRefusal(result) ? undefined : result;
}

/** The well-formed records of one owner and type. */
export function recordsAt(section: readonly WireRecord[], owner: Name, type: number): WireRecord[] {
  return section.filter((record) => record.type === type && record.owner === owner && isWellFormed(record));
}

export function isReferral({ answer, authority, rcode }: Message): boolean {
  const has = (type: number): boolean => authority.some((record) => record.type === type);
  return rcode === RCODE.NOERROR && answer.length === 0 && has(TYPE.NS) && !has(TYPE.SOA);
}

/** The reply as a final answer, which comes from a server that has the zone, or from a resolver. */
export function answerOf(outcome: Outcome, recursive: boolean): Message | Refusal {
  if (isFailure(outcome)) return { kind: outcome.failure, detail: outcome.detail };
  const { message } = outcome;
  if (message.rcode !== RCODE.NOERROR && message.rcode !== RCODE.NXDOMAIN)
    return lame(`it answers ${rcodeName(message.rcode)}`);
  if (message.authoritative || (recursive && !isReferral(message))) return message;
  return lame(recursive ? 'it does not resolve names' : 'it is not authoritative');
}

/** The NS set of `name`. Only glue within `bailiwick`, the zone that the server was asked for, is believed. */
export function delegationIn(message: Message, name: Name, bailiwick: Name): Delegation | undefined {
  const targets = recordsAt(message.answer, name, TYPE.NS).map(({ rdata }) => readName(rdata).name);
  const hosts = [...new Set(targets)].sort(compareText);
  if (hosts.length === 0) return undefined;
  const glue = message.additional
    .filter((record) => (record.type === TYPE.A || record.type === TYPE.AAAA) && isWellFormed(record))
    .filter(({ owner }) => hosts.includes(owner) && isWithin(owner, bailiwick))
    .map(({ owner, rdata }) => ({ name: owner, address: formatAddress(rdata) }));
  return { hosts, glue };
}

/** Reads a reply from a server of `zone`. One that also has the child answers with its NS set in place of a referral. */
export function nsReplyOf(outcome: Outcome, name: Name, zone: Name, recursive: boolean): NsReply | Refusal {
  if (!recursive && !isFailure(outcome) && isReferral(outcome.message)) {
    const delegation = delegationIn({ ...outcome.message, answer: outcome.message.authority }, name, zone);
    if (delegation) return { delegation, message: outcome.message };
  }
  const message = answerOf(outcome, recursive);
  return isRefusal(message) ? message : { delegation: delegationIn(message, name, zone), message };
}
