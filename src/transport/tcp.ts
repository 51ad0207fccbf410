import { type Failure, isFailure, type Outcome } from './exchange.ts';
import { GARBLED, replyTo, socketFailure, TIMEOUT } from './replies.ts';

const DEADLINE_MS = 4000;
const CUT_SHORT: Failure = { failure: 'error', detail: 'a truncated reply, and no whole one over TCP' };

/** RFC 7766 §8: each message follows its length, and may arrive in any number of reads. */
export function sendOverTcp(
  host: string,
  port: number,
  query: Buffer,
  deadlineMs: number,
  open = new Set<() => void>(),
): Promise<Outcome> {
  return new Promise((resolve) => {
    const socket = process.getBuiltinModule('node:net').connect({ host, port });
    const settle = (outcome: Outcome): void => {
      clearTimeout(timer);
      open.delete(abort);
      socket.destroy();
      resolve(outcome);
    };
    const abort = (): void => settle(TIMEOUT);
    // The deadline is for the whole exchange, so that a server cannot hold it open a byte at a time.
    const timer = setTimeout(abort, deadlineMs);
    open.add(abort);
    let received = Buffer.alloc(0);
    socket.on('data', (chunk) => {
      received = Buffer.concat([received, chunk]);
      const end = received.length < 2 ? Infinity : 2 + received.readUInt16BE(0);
      if (received.length >= end) settle(replyTo(query, received.subarray(2, end)) ?? GARBLED);
    });
    socket.on('error', (error) => settle(socketFailure(error)));
    socket.on('close', abort);
    socket.write(Buffer.concat([Buffer.from([query.length >> 8, query.length & 0xff]), query]));
  });
}

/** Repeats a query whose reply over UDP was truncated. */
export async function askOverTcp(host: string, port: number, query: Buffer, open: Set<() => void>): Promise<Outcome> {
  const outcome = await sendOverTcp(host, port, query, DEADLINE_MS, open);
  if (!isFailure(outcome)) return outcome.message.truncated ? CUT_SHORT : outcome;
  if (outcome === GARBLED) return outcome;
  return outcome === TIMEOUT ? CUT_SHORT : { failure: 'error', detail: `${CUT_SHORT.detail} (${outcome.detail})` };
}
