import { randomInt } from 'node:crypto';
import { createSocket, type Socket, type SocketOptions } from 'node:dgram';
import type { Outcome } from './exchange.ts';
import { GARBLED, replyTo, socketFailure, TIMEOUT } from './replies.ts';

/** Milliseconds to wait after each try. A late reply to an earlier try still counts. */
const WAITS = [600, 1200, 2400];
/** A channel takes this many queries. The next get a new socket, and so a new random port. */
const QUERIES_PER_SOCKET = 32;

// Addresses are always literal, so the system's resolver is never asked.
const lookup: SocketOptions['lookup'] = (address, _, done) => done(null, address, address.includes(':') ? 6 : 4);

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

  constructor(
    host: string,
    port: number,
    private readonly onClose: () => void,
  ) {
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
  ask(query: Buffer, onLoss: () => void): Promise<Outcome> {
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
        if (tries > 0) onLoss();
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

  abort(outcome: Outcome): void {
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
    this.onClose();
  }
}
