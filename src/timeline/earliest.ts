import type { Time } from '../base/time.ts';
import { EVENTS, type KeyEvent, publicationOf, stateOf } from '../records/key-dates.ts';
import { among, type Dnskey, without } from '../records/dnskey.ts';
import { History, type Sources } from './history.ts';
import { type Cache, type Failure, failuresOf, type Period, type Timeline } from './model.ts';
import { timelineOf } from './periods.ts';

/** A step of a rollover: the keys to which each event happens, all at one time. */
export type Step = Partial<Record<KeyEvent, Dnskey[]>>;

/** What a server may have gone on serving, whatever the dates say, and the longest TTLs that it may have given. */
export type Lag = { [Part in 'keySet' | 'data']?: Pick<Cache[Part], 'served' | 'until'>[] } & {
  ttls?: Record<keyof Cache, number> | undefined;
};

function withLag({ ds, keySet, data }: Timeline, lag: Lag): Timeline {
  const lagging = <T>(periods: Period<T>[], ttl = 0, more: Pick<Period<T>, 'served' | 'until'>[] = []): Period<T>[] => {
    const longest = Math.max(
      ttl,
      ...periods.filter(({ from, today }) => today ?? from === -Infinity).map((one) => one.ttl),
    );
    const held = periods.map((one) => (one.from === -Infinity ? { ...one, ttl: Math.max(one.ttl, ttl) } : one));
    return [...held, ...more.map((one) => ({ ...one, from: -Infinity, ttl: longest }))];
  };
  return {
    ds: lagging(ds, lag.ttls?.ds),
    keySet: lagging(keySet, lag.ttls?.keySet, lag.keySet),
    data: lagging(data, lag.ttls?.data, lag.data),
  };
}

/** Each try waits for one cache, so a step that still fails after this many is not helped by waiting. */
const MOST_TRIES = 12;

function withStep(sources: Sources, { DSPublish = [], DSRemoved = [], ...step }: Step, time: Time): Timeline {
  const keys = sources.given.keys.map((key) => {
    const events = EVENTS.filter((event) => among((step as Step)[event] ?? [], key.dnskey));
    // A key without dates is in use, and stays so when it gets one.
    const start = { Publish: publicationOf(key.timing) ?? 0, ...(stateOf(key, 0).active && { Activate: 0 }) };
    return {
      ...key,
      timing: {
        ...(events[0] && start),
        ...key.timing,
        ...Object.fromEntries(events.map((event) => [event, time])),
      },
    };
  });
  const { base = sources.given, given } = sources;
  const timeline = timelineOf(new History({ ...sources, base, given: { ...given, keys } }));
  for (const period of timeline.ds.filter(({ until }) => until === Infinity && (DSPublish[0] ?? DSRemoved[0]))) {
    const left = [...without(period.served.keys, DSRemoved), ...DSPublish];
    const served = { keys: left, algorithms: left.map((key) => key.algorithm) };
    timeline.ds.push({ ...period, from: time, today: false, served });
    period.until = time;
  }
  return timeline;
}

const idOf = ({ time, between, algorithm, grade }: Failure): string => [time, between, algorithm, grade].join();

/** For any time, the failures that `step` would add if it were taken then. */
export function failuresAddedBy(
  history: History,
  step: Step,
  margin: number,
  lag: Lag = {},
): (time: Time) => Failure[] {
  const { now } = history.sources;
  const failuresIn = (timeline: Timeline): Failure[] => [...failuresOf(withLag(timeline, lag), now, margin)];
  const known = new Set(failuresIn(timelineOf(history)).map(idOf));
  // A second from now at the earliest, so that the step comes after the change that is being judged.
  return (time) =>
    failuresIn(withStep(history.sources, step, Math.max(time, now + 1)))
      .filter((one) => one.grade !== 'standing' && !known.has(idOf(one)))
      .sort((a, b) => b.until - a.until);
}

/** When `step` adds no failure, and the failure that holds it up until then. Undefined if waiting does not help. */
export function earliest(
  history: History,
  step: Step,
  margin: number,
  lag: Lag = {},
): { time: Time; after?: Failure } | undefined {
  const addedAt = failuresAddedBy(history, step, margin, lag);
  let after: Failure | undefined;
  for (let tries = 0; tries < MOST_TRIES && after?.until !== Infinity; tries++) {
    const time = after ? after.until + margin : history.sources.now;
    const [last] = addedAt(time);
    if (!last) return after ? { time, after } : { time };
    after = last;
  }
  return undefined;
}
