import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { compareText } from '../base/lists.ts';
import { isBase64 } from '../base/text.ts';
import { type Time, toIso } from '../base/time.ts';
import type { Question } from '../records/message.ts';
import { typeName } from '../records/types.ts';
import { parseJson, readText } from '../system/files.ts';
import { type Exchange, type Failure, isFailure, isUrl, type Outcome, type Server, UNRECORDED } from './exchange.ts';
import { decodeReply } from './replies.ts';
import { withDelay } from './timed.ts';

const VERSION = 1;

/** Where a walk starts: the root servers, or one resolver. */
export interface Start {
  servers: Server[];
  recursive: boolean;
}

type Entry = { server: string; name: string; type: string; time: string } & (
  { reply: string; delay?: number | undefined } | Failure
);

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
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly inner: Exchange,
    private readonly clock: () => Time,
  ) {}

  ask(address: string, question: Question): Promise<Outcome> {
    const head = { server: publicAddress(address), name: question.name, type: typeName(question.type) };
    const key = keyOf(head.server, head.name, head.type);
    const outcome =
      this.outcomes.get(key) ??
      this.inner.ask(address, question).then((result) => {
        this.entries.set(key, {
          ...head,
          time: toIso(this.clock()),
          ...(isFailure(result) ? result : { delay: result.message.delay, reply: result.bytes.toString('base64') }),
        });
        return result;
      });
    this.outcomes.set(key, outcome);
    return outcome;
  }

  close(): Promise<void> {
    return this.inner.close();
  }

  /** One exchange a line, in an order that does not depend on timing. The trust anchor is left out: a recording must not vouch for itself. */
  text({ servers, recursive }: Start, now: Time, probes: boolean): string {
    const head = {
      version: VERSION,
      now: toIso(now),
      recursive,
      probes,
      servers: servers.map(({ name, address }) => ({ name, address: publicAddress(address) })),
    };
    const lines = [...this.entries].sort(([a], [b]) => compareText(a, b)).map(([, entry]) => JSON.stringify(entry));
    return `${JSON.stringify(head).slice(0, -1)},"exchanges":[\n${lines.join(',\n')}\n]}\n`;
  }
}

export interface Replay {
  now: Time;
  start: Start;
  /** It holds the questions beyond the SOA. */
  probes: boolean;
  exchange: Exchange;
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function readRecording(file: string): Replay {
  const { version, now, recursive, probes, servers, exchanges } = fieldsOf(
    parseJson(readText(file, LIMITS.jsonBytes), file),
  );
  const damaged = (): KeysetError =>
    new KeysetError('The file is not a whole recording. Make one with record.', { file });
  if (typeof version === 'number' && version > VERSION)
    throw new KeysetError('A later release made this recording. Upgrade dnssec-keyset.', { file });
  const time = typeof now === 'string' ? Date.parse(now) / 1000 : NaN;
  if (version !== VERSION || !Number.isInteger(time) || !Array.isArray(servers) || !Array.isArray(exchanges))
    throw damaged();

  const outcomes = new Map<string, { reply: string; delay: number } | Failure>();
  for (const { server, name, type, reply, delay = 0, failure, detail } of exchanges.map(fieldsOf)) {
    if (typeof server !== 'string' || typeof name !== 'string' || typeof type !== 'string') throw damaged();
    if (typeof reply === 'string' && isBase64(reply) && Number.isInteger(delay))
      outcomes.set(keyOf(server, name, type), { reply, delay: Number(delay) });
    else if ((failure === 'timeout' || failure === 'no-route' || failure === 'error') && typeof detail === 'string') {
      outcomes.set(keyOf(server, name, type), { failure, detail });
    } else throw damaged();
  }
  const start = servers.map(fieldsOf).map(({ name, address }): Server => {
    if (typeof address !== 'string' || (isUrl(address) && !URL.canParse(address))) throw damaged();
    return { name: typeof name === 'string' ? name : undefined, address };
  });
  const ask = (address: string, { name, type }: Question): Promise<Outcome> => {
    const stored = outcomes.get(keyOf(publicAddress(address), name, typeName(type)));
    const outcome =
      stored && !isFailure(stored) ? withDelay(decodeReply(Buffer.from(stored.reply, 'base64')), stored.delay) : stored;
    return Promise.resolve(outcome ?? UNRECORDED);
  };
  return {
    now: time,
    probes: probes === true,
    start: { servers: start, recursive: recursive === true },
    exchange: { ask, close: () => Promise.resolve() },
  };
}
