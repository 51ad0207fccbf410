import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { cached, compareText } from '../base/lists.ts';
import { isBase64 } from '../base/text.ts';
import { type Time, toIso } from '../base/time.ts';
import { decodeReply, type Question, withDelay } from '../records/message.ts';
import { typeName } from '../records/types.ts';
import { parseJson, readText } from '../system/files.ts';
import { type Exchange, type Failure, isFailure, isUrl, type Outcome, type Server, UNRECORDED } from './exchange.ts';

const VERSION = 1;

/** Where a walk starts: the root servers, or one resolver. */
export interface Start {
  servers: Server[];
  recursive: boolean;
}

/** An outcome as the file has it, with a reply's bytes in base64. */
type Stored = { reply: string; delay?: number | undefined } | Failure;

/** A URL's path or password may be an account's token. */
function publicAddress(address: string): string {
  return isUrl(address) ? new URL(address).origin : address;
}

function keyOf(server: string, name: string, type: string): string {
  return `${name} ${type} ${server}`;
}

/** Passes queries on and keeps each exchange. A question is asked once, so that a replay cannot differ from the run. */
export class Recorder implements Exchange {
  private readonly outcomes = new Map<string, Promise<Outcome>>();
  /** The line of the file for each question that has its outcome. */
  private readonly lines = new Map<string, string>();

  constructor(
    private readonly inner: Exchange,
    private readonly clock: () => Time,
  ) {}

  ask(address: string, question: Question): Promise<Outcome> {
    const head = { server: publicAddress(address), name: question.name, type: typeName(question.type) };
    const key = keyOf(head.server, head.name, head.type);
    return cached(this.outcomes, key, async () => {
      const outcome = await this.inner.ask(address, question);
      const stored: Stored = isFailure(outcome)
        ? outcome
        : { delay: outcome.message.delay, reply: outcome.bytes.toString('base64') };
      this.lines.set(key, JSON.stringify({ ...head, time: toIso(this.clock()), ...stored }));
      return outcome;
    });
  }

  close(): Promise<void> {
    return this.inner.close();
  }

  /** The file has one exchange a line, in a fixed order. It has no trust anchor, since it must not vouch for itself. */
  text({ servers, recursive }: Start, now: Time, probes: boolean): string {
    const shown = servers.map(({ name, address }) => ({ name, address: publicAddress(address) }));
    const head = { version: VERSION, now: toIso(now), recursive, probes, servers: shown };
    const lines = [...this.lines.keys()].sort(compareText).map((key) => this.lines.get(key));
    return `${JSON.stringify(head).slice(0, -1)},"exchanges":[\n${lines.join(',\n')}\n]}\n`;
  }
}

export interface Replay {
  now: Time;
  start: Start;
  /** The recording holds the questions beyond the SOA. */
  probes: boolean;
  exchange: Exchange;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function readRecording(file: string): Replay {
  const json = parseJson(readText(file, LIMITS.jsonBytes), file);
  const { version, now, recursive, probes, servers, exchanges } = fieldsOf(json);
  const damaged = new KeysetError('The file is not a whole recording. Make one with record.', { file });
  if (typeof version === 'number' && version > VERSION)
    throw new KeysetError('A later release made this recording. Upgrade dnssec-keyset.', { file });
  const time = typeof now === 'string' ? Date.parse(now) / 1000 : NaN;
  if (version !== VERSION || !Number.isInteger(time) || !Array.isArray(servers) || !Array.isArray(exchanges))
    throw damaged;

  const outcomes = new Map<string, Stored>();
  for (const { server, name, type, reply, delay = 0, failure, detail } of exchanges.map(fieldsOf)) {
    if (typeof server !== 'string' || typeof name !== 'string' || typeof type !== 'string') throw damaged;
    const key = keyOf(server, name, type);
    if (typeof reply === 'string' && isBase64(reply) && Number.isInteger(delay))
      outcomes.set(key, { reply, delay: Number(delay) });
    else if ((failure === 'timeout' || failure === 'no-route' || failure === 'error') && typeof detail === 'string')
      outcomes.set(key, { failure, detail });
    else throw damaged;
  }
  const start = servers.map(fieldsOf).map(({ name, address }): Server => {
    if (typeof address !== 'string' || (isUrl(address) && !URL.canParse(address))) throw damaged;
    return { name: typeof name === 'string' ? name : undefined, address };
  });
  const ask = (address: string, { name, type }: Question): Promise<Outcome> => {
    const stored = outcomes.get(keyOf(publicAddress(address), name, typeName(type))) ?? UNRECORDED;
    if (isFailure(stored)) return Promise.resolve(stored);
    const reply = decodeReply(Buffer.from(stored.reply, 'base64'));
    return Promise.resolve(reply ? withDelay(reply, stored.delay ?? 0) : UNRECORDED);
  };
  const exchange = { ask, close: () => Promise.resolve() };
  return { now: time, probes: probes === true, start: { servers: start, recursive: recursive === true }, exchange };
}
