// What the planner is given, and what it gives: changes to key files, and what each rollover waits for.
import type { Time } from '../../base/time.ts';
import type { StepName } from '../../checks/parent/intent.ts';
import type { RolloverKind } from '../../checks/verdict.ts';
import { type Dnskey, sameKey } from '../../records/dnskey.ts';
import { hasPassed, type KeyEvent, type Timing, type ZoneKey } from '../../records/key-dates.ts';
import type { RolloverNote } from '../../records/rollover-note.ts';
import type { Server } from '../../transport/exchange.ts';

export const ROLES = ['ksk', 'zsk', 'csk'] as const;
export type Role = (typeof ROLES)[number];

export const ENDS = ['Inactive', 'Delete'] as const;
/** A key whose end was set by hand starts to roll this many horizons before it: one for each step, and one to spare. */
const LEAD = 4;

export interface RolloverPolicy {
  /** Only the lifetimes that were given are here. Infinity is unlimited. */
  lifetimes: Partial<Record<Role, number>>;
  algorithm: number | undefined;
  start: Role | undefined;
  dnskeyTtl: number | undefined;
  resignTime: number | undefined;
  margin: number;
  /** A wait for the servers is overdue after this long. */
  horizon: number;
}

/** A key that a step needs, and that is still to be made. */
export interface WantedKey {
  role: Role;
  algorithm: number;
  /** The key whose size it takes. */
  like: Dnskey | undefined;
  ttl: number;
  timing: Timing;
  note: RolloverNote;
}

interface Subject {
  kind: RolloverKind;
  /** The key that takes over. */
  successor?: Dnskey | undefined;
  /** The keys that it replaces. */
  olds: Dnskey[];
}

/** One step. It is written in order, `make` and then `changed`, and is safe wherever that stops, so a run may be killed between two files. */
export interface Move extends Subject {
  step: StepName;
  /** When the step takes effect. */
  time: Time;
  make?: WantedKey[];
  changed?: ZoneKey[];
  removed?: ZoneKey[];
  /** The servers that have lost the successor since it was due to sign. */
  relapsed?: Server[];
}

export interface Wait extends Subject {
  /** The date of a step, or what the servers have yet to show. `stuck` is for a step that no wait makes safe. */
  what: 'due' | 'date' | 'published' | 'switched' | 'signing' | 'ds' | 'cds' | 'gone' | 'stuck';
  /** The step that the wait ends in. */
  step: StepName;
  servers: Server[];
  since: Time;
  /** For the servers, the time from which they are overdue. */
  until: Time;
  /** It is safe to ask the parent for the successor's DS in place of the old keys'. */
  ask?: { announced: boolean } | undefined;
}

export type Outcome = Move | Wait;

export function isMove(outcome: Outcome): outcome is Move {
  return 'time' in outcome;
}

/** A date for each event that is named, where undefined clears it. */
export type Patch = Partial<Record<KeyEvent, Time | undefined>>;

/** A key that was never given a start has had both from the beginning. */
export function dateOf(key: ZoneKey, event: KeyEvent): Time | undefined {
  const { Publish, Activate, Created } = key.timing;
  const undated = (Publish ?? Activate ?? Created) === undefined;
  if (event === 'Publish') return undated ? 0 : (Publish ?? Activate);
  return event === 'Activate' && undated ? 0 : key.timing[event];
}

/** The latest of the dates, or undefined unless every one is set. */
export function latest(dates: readonly (Time | undefined)[]): Time | undefined {
  return dates.includes(undefined) ? undefined : Math.max(0, ...(dates as Time[]));
}

/** The key with other dates. An undated key gets its start too, since to BIND a key with any date is not in use without that. */
export function patched(key: ZoneKey, patch: Patch, note = key.note): ZoneKey {
  const dates = { ...key.timing, Publish: dateOf(key, 'Publish'), Activate: dateOf(key, 'Activate'), ...patch };
  const timing = Object.fromEntries(Object.entries(dates).filter(([, date]) => date !== undefined));
  return { ...key, timing, note };
}

/** The key with each of `events` at `time`, or cleared. What has already happened stays. */
export function rescheduled(key: ZoneKey, events: readonly KeyEvent[], time: Time | undefined, now: Time): ZoneKey {
  const ahead = events.filter((event) => !hasPassed(key, event, now));
  return patched(key, Object.fromEntries(ahead.map((event) => [event, time])));
}

/** The keys that have one of `events` ahead, without it. */
export function unscheduled(keys: readonly ZoneKey[], events: readonly KeyEvent[], now: Time): ZoneKey[] {
  return keys
    .filter(({ timing }) => events.some((event) => (timing[event] ?? 0) > now))
    .map((key) => rescheduled(key, events, undefined, now));
}

export function withChanges(keys: readonly ZoneKey[], changed: readonly ZoneKey[]): ZoneKey[] {
  return keys.map((key) => changed.find(({ dnskey }) => sameKey(dnskey, key.dnskey)) ?? key);
}

/** When a key whose end was set by hand must start to roll. */
export function dueByDate({ timing }: ZoneKey, { horizon }: RolloverPolicy): Time {
  return Math.min(...ENDS.map((end) => timing[end] ?? Infinity)) - LEAD * horizon;
}
