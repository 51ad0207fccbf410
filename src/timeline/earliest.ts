import type { Time } from '../base/time.ts';
import { EVENTS, type KeyEvent, publicationOf } from '../keys/timing.ts';
import { among, type Dnskey, without } from '../records/dnskey.ts';
import { History, type Sources } from './history.ts';
import { type Failure, failuresOf, type Timeline } from './model.ts';
import { timelineOf } from './periods.ts';

/** A step of a rollover: the keys to which each event happens, all at one time. */
export type Step = Partial<Record<KeyEvent, Dnskey[]>>;

/** Each try waits for one cache, so a step that still fails after this many is not helped by waiting. */
const MOST_TRIES = 12;

function withStep(sources: Sources, { DSPublish = [], DSRemoved = [], ...step }: Step, time: Time): Timeline {
  const keys = sources.given.keys.map((key) => {
    const events = EVENTS.filter((event) => among((step as Step)[event] ?? [], key.dnskey));
    // A key without dates is published, and stays so when it gets one.
    const Publish = publicationOf(key.timing) ?? 0;
    return {
      ...key,
      timing: {
        ...(events[0] && { Publish }),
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

/** When `step` adds no failure, and the failure that holds it up until then. Undefined if waiting does not help. */
export function earliest(history: History, step: Step, margin: number): { time: Time; after?: Failure } | undefined {
  const { now } = history.sources;
  const idOf = ({ time, between, algorithm, grade }: Failure): string => [time, between, algorithm, grade].join();
  const known = new Set([...failuresOf(timelineOf(history), now, margin)].map(idOf));
  let after: Failure | undefined;
  for (let tries = 0; tries < MOST_TRIES && after?.until !== Infinity; tries++) {
    // A second from now, so that the step comes after the change that is being judged.
    const time = after ? after.until + margin : now + 1;
    const all = [...failuresOf(withStep(history.sources, step, time), now, margin)];
    const [last] = all
      .filter((one) => one.grade !== 'standing' && !known.has(idOf(one)))
      .sort((a, b) => b.until - a.until);
    if (!last) return after ? { time, after } : { time: now };
    after = last;
  }
  return undefined;
}
