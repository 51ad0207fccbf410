// Reading and editing the dates of a key, as a step of a rollover does.
import type { Time } from '../../base/time.ts';
import { hasPassed, type KeyEvent, type ZoneKey } from '../../records/key-dates.ts';

export const ENDS = ['Inactive', 'Delete'] as const;

/** A key whose end was set by hand starts to roll this many horizons before it: one for each step, and one to spare. */
const LEAD = 4;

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

/** When a key whose end was set by hand must start to roll. */
export function dueByDate({ timing }: ZoneKey, horizon: number): Time {
  return Math.min(...ENDS.map((end) => timing[end] ?? Infinity)) - LEAD * horizon;
}
