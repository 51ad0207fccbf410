// One query to one address, over UDP, TCP or HTTPS.
import { randomInt } from 'node:crypto';
import { createSocket, type Socket, type SocketOptions } from 'node:dgram';
import { causeOf } from '../base/error.ts';
import { decodeReply, isReplyTo, type Reply } from '../records/message.ts';
import type { HttpClient } from '../system/http.ts';
import { type Failure, isFailure, type Outcome } from './exchange.ts';

/** Milliseconds to wait after each try. A late reply to an earlier try still counts. */
const WAITS = [600, 1200, 2400];
/** A channel takes this many queries. The next get a new socket, and so a new random port. */
const QUERIES_PER_SOCKET = 32;
const TCP_DEADLINE_MS = 4000;
const MEDIA_TYPE = 'application/dns-message';

const TIMEOUT: Failure = { failure: 'timeout', detail: 'no reply' };
export const CLOSED: Failure = { failure: 'error', detail: 'the run ended first' };
const GARBLED: Failure = { failure: 'error', detail: 'a reply that cannot be read or is to another question' };
const CUT_SHORT: Failure = { failure: 'error', detail: 'a truncated reply, and no whole one over TCP' };

// Addresses are always literal, so the system's resolver is never asked.
const lookup: SocketOptions['lookup'] = (address, _, done) => done(null, address, address.includes(':') ? 6 : 4);

/** Gives undefined for anything but a readable reply to this very query. */
function replyTo(query: Buffer, bytes: Buffer): Reply | undefined {
  return isReplyTo(query, bytes) ? decodeReply(bytes) : undefined;
}

function socketFailure(error: unknown): Failure {
  const detail = causeOf(error);
  return { failure: ['ENETUNREACH', 'EADDRNOTAVAIL', 'EAFNOSUPPORT'].includes(detail) ? 'no-route' : 'error', detail };
}

/** Each function ends an open socket, so that nothing holds the process once it has reported. */
export type Aborts = Set<() => void>;

interface Pending {
  query: Buffer;
  garbled: boolean;
  settle(outcome: Outcome): void;
}

/** A connected socket: the kernel drops replies from any other source (RFC 5452), and reports a closed port at once. */
export class UdpChannel {
  private readonly socket: Socket;
  private readonly pending = new Map<number, Pending>();
  private connected = false;
  private closed = false;
  private used = 0;
  private readonly cancel = (): void => this.abort(CLOSED);

  constructor(
    host: string,
    port: number,
    private readonly open?: Aborts,
  ) {
    open?.add(this.cancel);
    this.socket = createSocket({ type: host.includes(':') ? 'udp6' : 'udp4', lookup });
    this.socket.on('error', (error) => this.abort(socketFailure(error)));
    this.socket.on('message', (bytes) => this.receive(bytes));
    this.socket.on('connect', () => {
      this.connected = true;
      for (const { query } of this.pending.values()) this.send(query);
    });
    // The socket connects after this tick, so that an error finds the first query waiting.
    process.nextTick(() => this.closed || this.socket.connect(port, host));
  }

  get isUsedUp(): boolean {
    return this.closed || this.used >= QUERIES_PER_SOCKET;
  }

  /** Gives `query` a random id, and sends it until it is answered. */
  ask(query: Buffer, onLoss?: () => void): Promise<Outcome> {
    let id = randomInt(65536);
    while (this.pending.has(id)) id = randomInt(65536);
    query.writeUInt16BE(id, 0);
    this.used++;
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout;
      const pending: Pending = {
        query,
        garbled: false,
        settle: (outcome) => {
          clearTimeout(timer);
          this.pending.delete(id);
          if (this.pending.size === 0) this.close();
          resolve(outcome);
        },
      };
      const attempt = (tries: number): void => {
        if (tries > 0) onLoss?.();
        if (tries === WAITS.length) {
          pending.settle(pending.garbled ? GARBLED : TIMEOUT);
          return;
        }
        timer = setTimeout(attempt, WAITS[tries], tries + 1);
        if (this.connected) this.send(query);
      };
      this.pending.set(id, pending);
      attempt(0);
    });
  }

  private abort(outcome: Outcome): void {
    for (const pending of [...this.pending.values()]) pending.settle(outcome);
  }

  private send(query: Buffer): void {
    this.socket.send(query, (error) => error && this.abort(socketFailure(error)));
  }

  private receive(bytes: Buffer): void {
    const pending = bytes.length < 2 ? undefined : this.pending.get(bytes.readUInt16BE(0));
    if (!pending) return;
    // Anyone can send rubbish, so it does not end the wait for the real reply.
    const reply = replyTo(pending.query, bytes);
    if (reply) pending.settle(reply);
    else pending.garbled = true;
  }

  private close(): void {
    this.closed = true;
    this.socket.close();
    this.open?.delete(this.cancel);
  }
}

/** RFC 7766 §8: each message follows its length, and may arrive in any number of reads. It waits for `ms` at most. */
export function sendOverTcp(host: string, port: number, query: Buffer, ms: number, open?: Aborts): Promise<Outcome> {
  return new Promise((resolve) => {
    const socket = process.getBuiltinModule('node:net').connect({ host, port });
    const settle = (outcome: Outcome): void => {
      clearTimeout(timer);
      open?.delete(abort);
      socket.destroy();
      resolve(outcome);
    };
    const abort = (): void => settle(TIMEOUT);
    // The deadline is for the whole exchange, so that a server cannot hold it open a byte at a time.
    const timer = setTimeout(abort, ms);
    open?.add(abort);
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
export async function askOverTcp(host: string, port: number, query: Buffer, open: Aborts): Promise<Outcome> {
  const outcome = await sendOverTcp(host, port, query, TCP_DEADLINE_MS, open);
  if (!isFailure(outcome)) return outcome.message.truncated ? CUT_SHORT : outcome;
  if (outcome === GARBLED) return outcome;
  return outcome === TIMEOUT ? CUT_SHORT : { failure: 'error', detail: `${CUT_SHORT.detail} (${outcome.detail})` };
}

/** DNS over HTTPS (RFC 8484). */
export async function askOverHttps(client: HttpClient, url: string, query: Buffer): Promise<Outcome> {
  try {
    const headers = { accept: MEDIA_TYPE, 'content-type': MEDIA_TYPE };
    const { status, body } = await client.send(url, { method: 'POST', headers, body: query });
    if (status !== 200) return { failure: 'error', detail: `HTTP status ${status}` };
    const reply = replyTo(query, body);
    return reply && !reply.message.truncated ? reply : GARBLED;
  } catch (error) {
    return causeOf(error) === TIMEOUT.detail ? TIMEOUT : { failure: 'error', detail: causeOf(error) };
  }
}
