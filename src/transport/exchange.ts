import { causeOf, KeysetError, orFault } from '../base/error.ts';
import { decodeMessage, isReplyTo, type Message, type Question } from '../records/message.ts';
import type { Name } from '../records/name.ts';

export interface Server {
  /** A resolver has no name, and nor has a root hint that is only an address. */
  name: Name | undefined;
  /** An IP address, or a resolver's `address#port` or URL. */
  address: string;
}

/** A query that got no reply. `no-route` is this machine's lack, not the server's. */
export interface Failure {
  failure: 'timeout' | 'no-route' | 'error';
  detail: string;
}

export interface Reply {
  bytes: Buffer;
  message: Message;
}

export type Outcome = Reply | Failure;

/** The network, or a recording of it. `ask` never rejects. */
export interface Exchange {
  ask(address: string, question: Question): Promise<Outcome>;
  close(): Promise<void>;
}

export function isFailure(outcome: object): outcome is Failure {
  return 'failure' in outcome;
}

export const TIMEOUT: Failure = { failure: 'timeout', detail: 'no reply' };
export const CLOSED: Failure = { failure: 'error', detail: 'the run ended first' };
export const GARBLED: Failure = { failure: 'error', detail: 'a reply that cannot be read or is to another question' };
/** An older recording lacks the questions that were not asked then, which is no fault of a server. */
export const UNRECORDED: Failure = { failure: 'error', detail: 'not in the recording' };

export function isUrl(address: string): boolean {
  return address.startsWith('https://');
}

/** A URL shows only its host: its path can be an account's token. */
export function describeServer({ name, address }: Server): string {
  if (isUrl(address)) return `the resolver ${new URL(address).origin}`;
  return name === undefined ? address : `${name} (${address})`;
}

export function decodeReply(bytes: Buffer): Reply | undefined {
  const message = orFault(() => decodeMessage(bytes));
  return message instanceof KeysetError ? undefined : { bytes, message };
}

/** Gives undefined for anything but a readable reply to this very query. */
export function replyTo(query: Buffer, bytes: Buffer): Reply | undefined {
  return isReplyTo(query, bytes) ? decodeReply(bytes) : undefined;
}

export function socketFailure(error: unknown): Failure {
  const detail = causeOf(error);
  return { failure: ['ENETUNREACH', 'EADDRNOTAVAIL', 'EAFNOSUPPORT'].includes(detail) ? 'no-route' : 'error', detail };
}

/** Notes on a reply and its records how many seconds after the start of the run it came. */
export function withDelay(outcome: Outcome, delay: number): Outcome {
  if (delay === 0 || isFailure(outcome)) return outcome;
  outcome.message.delay = delay;
  for (const record of [...outcome.message.answer, ...outcome.message.authority]) record.delay = delay;
  return outcome;
}
