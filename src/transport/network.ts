import { cached } from '../base/lists.ts';
import { encodeQuery, type Question } from '../records/message.ts';
import { type Exchange, type Failure, isFailure, isUrl, type Outcome } from './exchange.ts';
import type { HttpsChannel } from './https.ts';
import { Pacer } from './pacer.ts';
import { askOverTcp } from './tcp.ts';
import { UdpChannel } from './udp.ts';

const CLOSED: Failure = { failure: 'error', detail: 'the run ended first' };
/** Over HTTPS, each query in flight takes a connection. */
const MOST_CONNECTIONS = 32;

/** The real network: UDP, then TCP after truncation, or HTTPS for a URL. */
export class Network implements Exchange {
  private readonly pacers = new Map<string, Pacer>();
  private readonly channels = new Map<string, UdpChannel>();
  /** Each function ends an open socket, so that nothing holds the process once it has reported. */
  private readonly open = new Set<() => void>();
  private https: Promise<HttpsChannel> | undefined;
  private closed = false;

  constructor(
    private readonly port: number,
    private readonly recursive: boolean,
  ) {}

  ask(address: string, question: Question): Promise<Outcome> {
    const pacer = cached(this.pacers, address, () => new Pacer(isUrl(address) ? MOST_CONNECTIONS : undefined));
    return pacer.run(question.name, () => this.send(address, encodeQuery(question, this.recursive), pacer));
  }

  private async send(address: string, query: Buffer, pacer: Pacer): Promise<Outcome> {
    if (this.closed) return CLOSED;
    if (isUrl(address)) {
      this.https ??= import('./https.ts').then(({ HttpsChannel }) => new HttpsChannel());
      return (await this.https).ask(address, query);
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
    const abort = (): void => channel.abort(CLOSED);
    const channel = new UdpChannel(host, port, () => this.open.delete(abort));
    this.open.add(abort);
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
