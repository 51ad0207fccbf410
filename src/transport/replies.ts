import { causeOf, KeysetError, orFault } from '../base/error.ts';
import { decodeMessage, isReplyTo } from '../records/message.ts';
import type { Failure, Reply } from './exchange.ts';

export const TIMEOUT: Failure = { failure: 'timeout', detail: 'no reply' };
export const GARBLED: Failure = { failure: 'error', detail: 'a reply that cannot be read or is to another question' };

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
