// What every kind of rollover shares. Each step is scheduled only once the one before it is seen, at the time that the model gives.
import type { Time } from '../../base/time.ts';
import type { StepName } from '../../checks/context.ts';
import type { RolloverKind } from '../../checks/verdict.ts';
import { type Dnskey, hasKey, isSep, without } from '../../records/dnskey.ts';
import { dnskeysOf, hasPassed, type KeyEvent, type ZoneKey } from '../../records/key-dates.ts';
import type { RolloverNote } from '../../records/rollover-note.ts';
import { earliest, type KeyEvents, type Lag } from '../../timeline/earliest.ts';
import { History } from '../../timeline/history.ts';
import type { Cache, KeySet } from '../../timeline/model.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { Server } from '../../transport/exchange.ts';
import { dueByDate, ENDS, patched, unscheduled } from './dates.ts';
import { type Move, type MoveOrWait, type RolloverPolicy, type Wait, withChanges } from './moves.ts';
import type { SeenOnServers, Spread } from './seen.ts';

/** The steps that take something from the old keys. */
type Ending = NonNullable<RolloverNote['safe']>['step'];

/** What the planner knows of a zone. */
export interface ZoneState {
  keys: readonly ZoneKey[];
  history: History;
  onServers: SeenOnServers;
  policy: RolloverPolicy;
}

export function keySetWithout({ keys, signers }: Roles, fresh: readonly Dnskey[]): KeySet {
  return { keys: without(keys, fresh), signers: without(signers, fresh) };
}

export abstract class Rollover {
  protected readonly now: Time;
  protected readonly onServers: SeenOnServers;

  constructor(
    protected readonly kind: RolloverKind,
    protected readonly successor: ZoneKey,
    protected readonly olds: readonly ZoneKey[],
    protected readonly zone: ZoneState,
  ) {
    this.now = zone.history.sources.now;
    this.onServers = zone.onServers;
  }

  /** No successor is made for an incoming key meanwhile, so an end of its own that comes near is first taken back. */
  next(): MoveOrWait {
    const { now, zone } = this;
    const ending = this.incoming.filter((key) => dueByDate(key, zone.policy.horizon) <= now);
    return ending.length > 0 ? this.move('postpone', now, unscheduled(ending, ENDS, now)) : this.stage();
  }

  protected abstract stage(): MoveOrWait;

  /** A first signing or an algorithm rollover replaces all keys, and not those of one role. */
  protected get replacesAll(): boolean {
    return this.kind === 'first' || this.kind === 'algorithm';
  }

  /** The keys that take over: the successor, and the new ZSKs where all keys are replaced. */
  private get incoming(): ZoneKey[] {
    const { successor, olds, now } = this;
    const isNewZsk = (key: ZoneKey): boolean => this.replacesAll && !isSep(key.dnskey) && !olds.includes(key);
    const keys = this.zone.keys.filter((key) => key === successor || isNewZsk(key));
    return keys.filter((key) => !ENDS.some((end) => hasPassed(key, end, now)));
  }

  /** How long the signer may take to replace all of a key's signatures. */
  protected get resignTime(): number {
    return this.zone.policy.resignTime ?? this.onServers.signatureLifetime;
  }

  protected move(step: StepName, time: Time, changed: ZoneKey[]): Move {
    return { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds), step, time, changed };
  }

  protected wait(what: Wait['what'], step: StepName, since: Time, until: Time, servers: Server[] = []): Wait {
    const subject = { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds) };
    return { ...subject, what, step, since, until, servers };
  }

  protected waitFor(what: Wait['what'], step: StepName, since: Time, { lacking }: Spread): Wait {
    return this.wait(what, step, since, since + this.zone.policy.horizon, lacking);
  }

  protected stuck(step: StepName, since: Time): Wait {
    return this.wait('stuck', step, since, this.now);
  }

  /** When `step` is safe, if the servers went on as in `lag`. `changed` are dates that this run records. */
  protected safeAt(step: KeyEvents, lag: Lag, changed: readonly ZoneKey[]): Time | undefined {
    const { history, policy } = this.zone;
    const dated = withChanges(this.zone.keys, changed);
    // An incoming key's own end is for the next rollover to meet.
    const incoming = dated.filter(({ dnskey }) => hasKey(dnskeysOf(this.incoming), dnskey));
    const keys = withChanges(dated, unscheduled(incoming, ENDS, this.now));
    // A run that was doubled or killed leaves its note in another key than the successor, and may have seen longer TTLs.
    const longest = (part: keyof Cache): number => Math.max(...keys.map(({ note }) => note?.ttls[part] ?? 0));
    const ttls = { ds: longest('ds'), keySet: longest('keySet'), data: longest('data') };
    return earliest(new History({ ...history.sources, given: { keys } }), step, policy.margin, { ...lag, ttls })?.time;
  }

  /** As `safeAt`, but never before the time that an earlier run noted for this step. */
  protected endingAt(ending: Ending, step: KeyEvents, lag: Lag, changed: readonly ZoneKey[]): Time | undefined {
    const time = this.safeAt(step, lag, changed);
    const noted = this.successor.note?.safe;
    return time !== undefined && noted?.step === ending ? Math.max(time, noted.from) : time;
  }

  /** Whether a run saw the servers ready for `step`, and no old key's date is ahead of the time that it found safe. */
  protected isProven(step: Ending, events: readonly KeyEvent[]): boolean {
    const safe = this.successor.note?.safe;
    const dates = this.olds.flatMap(({ timing }) => events.flatMap((event) => timing[event] ?? []));
    return safe?.step === step && dates.every((date) => date <= this.now || date >= safe.from);
  }

  protected noteSafe(step: Ending, from: Time): RolloverNote {
    return { ...this.onServers.noted(this.successor.note), safe: { step, from } };
  }

  /** Takes back the old keys' dates that are ahead, if there are any, and first the note that vouched for them. */
  protected postpone(events: readonly KeyEvent[]): Move | undefined {
    const { successor, olds, now } = this;
    const ahead = unscheduled(olds, events, now);
    if (ahead.length === 0) return undefined;
    return this.move('postpone', now, [patched(successor, {}, this.onServers.noted(successor.note)), ...ahead]);
  }
}
