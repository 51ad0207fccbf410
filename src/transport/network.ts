import { cached } from '../base/lists.ts';
import { encodeQuery, type Question, withDelay } from '../records/message.ts';
import type { HttpClient } from '../system/http.ts';
import { type Exchange, isFailure, isUrl, type Outcome } from './exchange.ts';
import { Pacer } from './pacer.ts';
import { type Aborts, askOverHttps, askOverTcp, CLOSED, UdpChannel } from './sockets.ts';

/** Over HTTPS, each query in flight takes a connection. */
const MOST_CONNECTIONS = 32;
const HTTPS_TIMEOUT_MS = 5000;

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
    return isFailure(outcome) ? outcome : withDelay(outcome, this.secondsSinceStart());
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
    if (this.channels.get(address)?.isUsedUp) this.channels.delete(address);
    const channel = cached(this.channels, address, () => new UdpChannel(host, Number(port), this.open));
    const outcome = await channel.ask(query, () => pacer.backOff());
    if (isFailure(outcome) || !outcome.message.truncated) return outcome;
    pacer.backOff();
    return askOverTcp(host, Number(port), query, this.open);
  }

  /** The queries that still wait for their turn then fail in `send`. */
  async close(): Promise<void> {
    this.closed = true;
    for (const abort of [...this.open]) abort();
    (await this.https)?.close();
  }
}
