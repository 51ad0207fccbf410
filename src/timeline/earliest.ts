// Tries a step on the model: which failures it would add, and when it first adds none.
import type { Time } from '../base/time.ts';
import { among, type Dnskey, without } from '../records/dnskey.ts';
import { EVENTS, type KeyEvent, publicationOf, stateOf, type Timing, type ZoneKey } from '../records/key-dates.ts';
import { History } from './history.ts';
import { type Cache, endedPeriod, type Failure, failuresOf, type KeySet, type Period, type Timeline } from './model.ts';
import { timelineOf } from './periods.ts';

/** A step of a rollover: the keys to which each event happens, all at one time. */
export type KeyEvents = Partial<Record<KeyEvent, Dnskey[]>>;

/** When a step adds no failure, and the failure that holds it up until then. */
interface SafeTime {
  time: Time;
  after?: Failure;
}

type Lagging<T> = Pick<Period<T>, 'served' | 'until'>;

/** What a server may have gone on serving, whatever the dates say, and the longest TTLs that it may have given. */
export interface Lag {
  keySet?: Lagging<KeySet>[];
  data?: Lagging<Dnskey[]>[];
  ttls?: Record<keyof Cache, number>;
}

/** Each try waits for one cache, so a step that still fails after this many is not helped by waiting. */
const MOST_TRIES = 12;

/** Adds the lagging periods, and lets every past period have at least `ttl`. */
function withLag<T>(periods: Period<T>[], ttl = 0, lagging: Lagging<T>[] = []): Period<T>[] {
  const isPast = ({ from }: Period<T>): boolean => from === -Infinity;
  const longest = Math.max(ttl, ...periods.filter((one) => isPast(one) || one.today).map((one) => one.ttl));
  return [
    ...periods.map((one) => (isPast(one) ? { ...one, ttl: Math.max(one.ttl, ttl) } : one)),
    ...lagging.map(({ served, until }) => endedPeriod(served, until, longest)),
  ];
}

function withDates(key: ZoneKey, step: KeyEvents, time: Time): ZoneKey {
  const events = EVENTS.filter((event) => among(step[event] ?? [], key.dnskey));
  if (events.length === 0) return key;
  // A key without dates is in use, and stays so when it gets one.
  const timing: Timing = { Publish: publicationOf(key.timing) ?? 0, ...key.timing };
  if (stateOf(key, 0).active) timing.Activate ??= 0;
  for (const event of events) timing[event] = time;
  return { ...key, timing };
}

/** The timeline if `step` were taken at `time`. The keys get its dates, and the parent changes its DS set then. */
function timelineWith({ sources }: History, events: KeyEvents, time: Time): Timeline {
  const { DSPublish = [], DSRemoved = [], ...step } = events;
  const { given, base = given } = sources;
  const keys = given.keys.map((key) => withDates(key, step, time));
  const timeline = timelineOf(new History({ ...sources, base, given: { ...given, keys } }));
  if (DSPublish.length + DSRemoved.length === 0) return timeline;
  for (const present of timeline.ds.filter(({ today }) => today)) {
    const left = [...without(present.served.keys, DSRemoved), ...DSPublish];
    const served = { keys: left, algorithms: left.map((key) => key.algorithm) };
    timeline.ds.push({ served, from: time, until: Infinity, ttl: present.ttl });
    present.until = time;
  }
  return timeline;
}

/** Lists the failures which a step would add at a time, with the longest-lasting first. */
type Trial = (time: Time) => Failure[];

export function failuresAddedBy(history: History, step: KeyEvents, margin: number, lag: Lag = {}): Trial {
  const { now } = history.sources;
  const failuresIn = (timeline: Timeline): Failure[] => {
    const ds = withLag(timeline.ds, lag.ttls?.ds);
    const keySet = withLag(timeline.keySet, lag.ttls?.keySet, lag.keySet);
    const data = withLag(timeline.data, lag.ttls?.data, lag.data);
    return failuresOf({ ds, keySet, data }, now, margin);
  };
  const idOf = ({ time, upper, lower, algorithm, grade }: Failure): string =>
    [time, upper, lower, algorithm, grade].join();
  const known = new Set(failuresIn(timelineOf(history)).map(idOf));
  // The step is a second from now at the earliest, so that it comes after the change that is being judged.
  return (time) =>
    failuresIn(timelineWith(history, step, Math.max(time, now + 1)))
      .filter((one) => one.grade !== 'begun' && !known.has(idOf(one)))
      .sort((a, b) => b.until - a.until);
}

/** Undefined if waiting does not help. */
export function earliest(history: History, step: KeyEvents, margin: number, lag?: Lag): SafeTime | undefined {
  const addedAt = failuresAddedBy(history, step, margin, lag);
  let safe: SafeTime = { time: history.sources.now };
  for (let tries = 0; tries < MOST_TRIES && safe.time < Infinity; tries++) {
    const [longest] = addedAt(safe.time);
    if (!longest) return safe;
    safe = { time: longest.until + margin, after: longest };
  }
  return undefined;
}
