import type { Time } from '../base/time.ts';
import type { KeyEvent } from '../keys/timing.ts';
import { type Dnskey, sameKey } from '../records/dnskey.ts';
import { type Failure, failuresOf, type Timeline } from './model.ts';
import { History, type Sources } from './periods.ts';
import { without } from './roles.ts';

/** A step of a rollover: dates that are set, and DS records that come and go, all at one time. */
export interface Step {
  dates?: (readonly [Dnskey, KeyEvent])[];
  addDs?: Dnskey[];
  removeDs?: Dnskey[];
}

/** Each try waits for one cache, so a step that still fails after this many is not helped by waiting. */
const MOST_TRIES = 12;

function withStep(sources: Sources, { dates = [], addDs = [], removeDs = [] }: Step, time: Time): Timeline {
  const keys = sources.given.keys.map((key) => {
    const events = dates.flatMap(([dnskey, event]) => (sameKey(dnskey, key.dnskey) ? [[event, time] as const] : []));
    return { ...key, timing: { ...key.timing, ...Object.fromEntries(events) } };
  });
  const timeline = new History({
    ...sources,
    base: sources.base ?? sources.given,
    given: { ...sources.given, keys },
  }).timeline();
  const ds = timeline.ds.flatMap((period) => {
    if (period.until < Infinity || addDs.length + removeDs.length === 0) return period;
    const left = [...without(period.served.keys, removeDs), ...addDs];
    return [
      { ...period, until: time },
      { ...period, served: { keys: left, algorithms: left.map(({ algorithm }) => algorithm) }, from: time },
    ];
  });
  return { ...timeline, ds };
}

/** When `step` adds no failure, and the failure that holds it up until then. Undefined if waiting does not help. */
export function earliest(history: History, step: Step, margin: number): { time: Time; after?: Failure } | undefined {
  const { now } = history.sources;
  const idOf = ({ time, between, algorithm, grade }: Failure): string => [time, between, algorithm, grade].join();
  const known = new Set([...failuresOf(history.timeline(), now, margin)].map(idOf));
  let after: Failure | undefined;
  for (let tries = 0; tries < MOST_TRIES && after?.until !== Infinity; tries++) {
    // A second from now, so that the step comes after the change that is being judged.
    const time = after ? after.until + margin : now + 1;
    const added = [...failuresOf(withStep(history.sources, step, time), now, margin)].filter(
      (one) => !known.has(idOf(one)),
    );
    if (added.length === 0) return after ? { time, after } : { time: now };
    after = added.reduce((a, b) => (b.until > a.until ? b : a));
  }
  return undefined;
}
