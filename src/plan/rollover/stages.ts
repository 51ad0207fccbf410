// What every kind of rollover shares. Each step is scheduled only once the one before it is seen, at the time that the model gives.
import type { Time } from '../../base/time.ts';
import type { StepName } from '../../checks/parent/intent.ts';
import type { RolloverKind } from '../../checks/verdict.ts';
import { type Dnskey, hasKey, isSep, without } from '../../records/dnskey.ts';
import type { KeyEvent, ZoneKey } from '../../records/key-dates.ts';
import type { RolloverNote } from '../../records/rollover-note.ts';
import { earliest, type Lag, type Step } from '../../timeline/earliest.ts';
import { History } from '../../timeline/history.ts';
import type { Cache } from '../../timeline/model.ts';
import type { Roles } from '../../timeline/roles.ts';
import {
  dnskeysOf,
  dueByDate,
  ENDS,
  type Move,
  type Outcome,
  patched,
  type RolloverPolicy,
  unscheduled,
  type Wait,
  withChanges,
} from './moves.ts';
import type { Behind, SeenOnServers } from './seen.ts';

/** The steps that take something from the old keys. */
type Ending = NonNullable<RolloverNote['safe']>['step'];

export interface Scene {
  keys: readonly ZoneKey[];
  history: History;
  sight: SeenOnServers;
  policy: RolloverPolicy;
}

export function keySetWithout({ keys, signers }: Roles, fresh: readonly Dnskey[]): Cache['keySet']['served'] {
  return { keys: without(keys, fresh), signers: without(signers, fresh) };
}

export abstract class Rollover {
  protected readonly now: Time;
  protected readonly sight: SeenOnServers;

  constructor(
    protected readonly kind: RolloverKind,
    protected readonly successor: ZoneKey,
    protected readonly olds: readonly ZoneKey[],
    protected readonly scene: Scene,
  ) {
    this.now = scene.history.sources.now;
    this.sight = scene.sight;
  }

  next(): Outcome {
    const { now, scene } = this;
    const ending = this.comers.filter((key) => dueByDate(key, scene.policy) <= now);
    return ending[0] ? this.move('postpone', now, unscheduled(ending, ENDS, now)) : this.stage();
  }

  protected abstract stage(): Outcome;

  /** It concerns every key of the zone, and not one role. */
  protected get isWhole(): boolean {
    return this.kind === 'first' || this.kind === 'algorithm';
  }

  /** The keys that take over. No successor is made for one meanwhile, so its own end must not come near. */
  private get comers(): ZoneKey[] {
    const { successor, olds, now } = this;
    const keys = this.isWhole ? this.scene.keys.filter((key) => !olds.includes(key)) : [successor];
    const isNew = (key: ZoneKey): boolean => key === successor || !isSep(key.dnskey);
    return keys.filter((key) => isNew(key) && ENDS.every((end) => (key.timing[end] ?? Infinity) > now));
  }

  protected get resignTime(): number {
    return this.scene.policy.resignTime ?? this.sight.signatureLifetime;
  }

  /** A run that was doubled or killed leaves its note in another key than the successor, and may have seen longer TTLs. */
  private get notedTtls(): Lag['ttls'] {
    const { keys } = this.scene;
    const longest = (part: keyof Cache): number => Math.max(...keys.map(({ note }) => note?.ttls[part] ?? 0));
    return { ds: longest('ds'), keySet: longest('keySet'), data: longest('data') };
  }

  protected move(step: StepName, time: Time, changed: ZoneKey[]): Move {
    return { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds), step, time, changed };
  }

  protected wait(what: Wait['what'], step: StepName, since: Time, until: Time, behind?: Behind): Wait {
    const subject = { kind: this.kind, successor: this.successor.dnskey, olds: dnskeysOf(this.olds) };
    return { ...subject, what, step, since, until, servers: behind?.servers ?? [] };
  }

  protected waitFor(what: Wait['what'], step: StepName, since: Time, behind: Behind): Wait {
    return this.wait(what, step, since, since + this.scene.policy.horizon, behind);
  }

  /** When `step` is safe, if the servers went on as in `lag`. `changed` are dates that this run records. */
  protected safeAt(step: Step, lag: Omit<Lag, 'ttls'>, changed: readonly ZoneKey[] = []): Time | undefined {
    const { history, policy } = this.scene;
    const { given } = history.sources;
    // A new key's own end is for the next rollover to meet.
    const dated = withChanges(given.keys, changed);
    const comers = dnskeysOf(this.comers);
    const endless = unscheduled(
      dated.filter(({ dnskey }) => hasKey(comers, dnskey)),
      ENDS,
      this.now,
    );
    const keys = withChanges(dated, endless);
    const recorded =
      (changed[0] ?? endless[0]) ? new History({ ...history.sources, given: { ...given, keys } }) : history;
    return earliest(recorded, step, policy.margin, { ...lag, ttls: this.notedTtls })?.time;
  }

  /** Whether a run saw the servers ready for `step`, and no old key's date is ahead of the time that it found safe. */
  protected isProven(step: Ending, events: readonly KeyEvent[]): boolean {
    const safe = this.successor.note?.safe;
    const ahead = this.olds.flatMap(({ timing }) => events.flatMap((event) => timing[event] ?? []));
    return safe?.step === step && ahead.every((date) => date <= this.now || date >= safe.from);
  }

  /** As `safeAt`, but never before the time that an earlier run noted for this step. */
  protected endingAt(
    ending: Ending,
    step: Step,
    lag: Omit<Lag, 'ttls'>,
    changed: readonly ZoneKey[],
  ): Time | undefined {
    const time = this.safeAt(step, lag, changed);
    const noted = this.successor.note?.safe;
    return time !== undefined && noted?.step === ending ? Math.max(time, noted.from) : time;
  }

  protected noteSafe(step: Ending, from: Time): RolloverNote {
    return { ...this.sight.noted(this.successor.note), safe: { step, from } };
  }

  /** Takes back the old keys' dates that are ahead, if there are any, and first the note that vouched for them. */
  protected postpone(events: readonly KeyEvent[]): Move | undefined {
    const { successor, now } = this;
    const ahead = unscheduled(this.olds, events, this.now);
    return ahead[0] && this.move('postpone', now, [patched(successor, {}, this.sight.noted(successor.note)), ...ahead]);
  }

  protected schedule(step: StepName, since: Time, time: Time | undefined, changed: (time: Time) => ZoneKey[]): Outcome {
    return time === undefined ? this.stuck(step, since) : this.move(step, time, changed(time));
  }

  protected stuck(step: StepName, since: Time): Wait {
    return this.wait('stuck', step, since, this.now);
  }
}
