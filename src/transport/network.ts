import { causeOf } from '../base/error.ts';
import { cached } from '../base/lists.ts';
import { encodeQuery, type Question } from '../records/message.ts';
import type { HttpClient } from '../system/http.ts';
import {
  CLOSED,
  type Exchange,
  GARBLED,
  isFailure,
  isUrl,
  type Outcome,
  replyTo,
  TIMEOUT,
  withDelay,
} from './exchange.ts';
import { Pacer } from './pacer.ts';
import { type Aborts, askOverTcp, UdpChannel } from './sockets.ts';

/** Over HTTPS, each query in flight takes a connection. */
const MOST_CONNECTIONS = 32;
const MEDIA_TYPE = 'application/dns-message';
const HTTPS_TIMEOUT_MS = 5000;

/** DNS over HTTPS (RFC 8484). */
async function askOverHttps(client: HttpClient, url: string, query: Buffer): Promise<Outcome> {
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

/** The real network: UDP, then TCP after truncation, or HTTPS for a URL. */
export class Network implements Exchange {
  private readonly pacers = new Map<string, Pacer>();
  private readonly channels = new Map<string, UdpChannel>();
  private readonly open: Aborts = new Set();
  private https: Promise<HttpClient> | undefined;
  private closed = false;

  constructor(
    private readonly port: number,
    private readonly recursive: boolean,
    private readonly secondsSinceStart = () => 0,
  ) {}

  /** A server that signs as it answers may set the inception to that moment, so each reply is noted with its delay. */
  async ask(address: string, question: Question): Promise<Outcome> {
    const pacer = cached(this.pacers, address, () => new Pacer(isUrl(address) ? MOST_CONNECTIONS : undefined));
    const outcome = await pacer.run(question.name, () =>
      this.send(address, encodeQuery(question, this.recursive), pacer),
    );
    return withDelay(outcome, this.secondsSinceStart());
  }

  private async send(address: string, query: Buffer, pacer: Pacer): Promise<Outcome> {
    if (this.closed) return CLOSED;
    if (isUrl(address)) {
      this.https ??= import('../system/http.ts').then(({ HttpClient }) => new HttpClient(HTTPS_TIMEOUT_MS, 65535));
      const first = await askOverHttps(await this.https, address, query);
      // It tries twice, since a server may close a kept-alive connection at any time.
      return isFailure(first) ? askOverHttps(await this.https, address, query) : first;
    }
    const [host = '', port = this.port] = address.split('#');
    const outcome = await this.channelTo(address, host, Number(port)).ask(query, () => pacer.backOff());
    if (isFailure(outcome) || !outcome.message.truncated) return outcome;
    pacer.backOff();
    return askOverTcp(host, Number(port), query, this.open);
  }

  private channelTo(address: string, host: string, port: number): UdpChannel {
    const current = this.channels.get(address);
    if (current && !current.isUsedUp) return current;
    const channel = new UdpChannel(host, port, this.open);
    this.channels.set(address, channel);
    return channel;
  }

  /** The queries that still wait for their turn then fail in `send`. */
  async close(): Promise<void> {
    this.closed = true;
    for (const abort of [...this.open]) abort();
    (await this.https)?.close();
  }
}
