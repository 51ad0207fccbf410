// The model of time. A resolver holds a DS set, a key set and some data. It fetched each at its own moment, and keeps it for its TTL.
// The zone is broken at a time if some three that can be held together then do not validate (RFC 7583 §2).
// history.ts gathers what is known, periods.ts makes a Timeline of it, and earliest.ts tries a step on that.
import type { Time } from '../base/time.ts';
import { type Dnskey, hasKey } from '../records/dnskey.ts';

/** A stretch of time in which the servers give one answer. A resolver may hold that answer for `ttl` longer. */
export interface Period<T> {
  served: T;
  from: Time;
  until: Time;
  ttl: number;
  /** The servers give this answer now, before the next deployment. */
  today?: boolean;
  /**
   * The period is only the worst that may be true, since one thing cannot be seen: when it ended, the zone's longest TTL,
   * which key signs the data, or when the signer replaces its old signatures.
   */
  unseen?: 'end' | 'ttl' | 'signer' | 'resigning' | undefined;
}

/** A DS set asks for a signature by one of `keys`, and for a chain in each of `algorithms`. An unsigned zone has neither. */
export interface DsDemand {
  keys: Dnskey[];
  algorithms: number[];
}

export type KeySet = Record<'keys' | 'signers', Dnskey[]>;

/** What one resolver holds. The data is known only by the keys that sign it. */
export interface Cache {
  ds: Period<DsDemand>;
  keySet: Period<KeySet>;
  data: Period<Dnskey[]>;
}

export type Timeline = { [Part in keyof Cache]: Cache[Part][] };

/** In the chain of trust, `upper` does not vouch for `lower`. */
interface BrokenLink {
  upper: 'ds' | 'keySet';
  lower: 'keySet' | 'data';
  /** Set where only the chain of this one algorithm is meant. */
  algorithm: number | undefined;
}

/** A cache that does not validate, from `time` until the first of its three parts expires. */
export interface Failure extends Cache, BrokenLink {
  time: Time;
  until: Time;
  /** `possible` rests on something unseen, `narrow` is avoided by less than the margin, and `begun` comes of a step in the past. */
  grade: 'certain' | 'possible' | 'narrow' | 'begun';
  /** The end of the link that is no longer served when the other starts. Undefined where both are served together. */
  stale: keyof Cache | undefined;
}

/** Whether one of `signers` is among `keys`, and of `algorithm` if that is given. */
function signs(signers: readonly Dnskey[], keys: readonly Dnskey[], algorithm: number | undefined): boolean {
  return signers.some((key) => key.algorithm === (algorithm ?? key.algorithm) && hasKey(keys, key));
}

/** RFC 4035 §5.2 and §5.3. By §2.2 each algorithm of the DS set needs a whole chain, and strict resolvers insist. */
export function faultsOf(ds: DsDemand, { keys, signers }: KeySet, dataSigners: readonly Dnskey[]): BrokenLink[] {
  if (ds.keys.length + ds.algorithms.length === 0) return [];
  const faults: BrokenLink[] = [];
  for (const algorithm of [undefined, ...ds.algorithms]) {
    if (!signs(signers, ds.keys, algorithm)) faults.push({ upper: 'ds', lower: 'keySet', algorithm });
    // No key set can help data that lacks the signature which the DS set asks for.
    const upper = signs(dataSigners, dataSigners, algorithm) ? 'keySet' : 'ds';
    if (!signs(dataSigners, keys, algorithm)) faults.push({ upper, lower: 'data', algorithm });
  }
  return faults;
}

/** A fault that the cache would also have with today's answers in place of the coming ones is the live zone's own, and no step's. */
function isFaultOfLiveZone(timeline: Timeline, cache: Cache, fault: BrokenLink, now: Time): boolean {
  const asToday = <T>(held: Period<T>, all: Period<T>[]): T[] => {
    const isComing = held.from >= now && !held.today;
    return (isComing ? all.filter(({ today }) => today) : [held]).map(({ served }) => served);
  };
  const keySets = asToday(cache.keySet, timeline.keySet);
  const data = asToday(cache.data, timeline.data);
  return asToday(cache.ds, timeline.ds)
    .flatMap((ds) => keySets.flatMap((keySet) => data.flatMap((signers) => faultsOf(ds, keySet, signers))))
    .some((one) => one.upper === fault.upper && one.lower === fault.lower && one.algorithm === fault.algorithm);
}

function failuresOfCache(timeline: Timeline, cache: Cache, now: Time, margin: number): Failure[] {
  const { ds, keySet, data } = cache;
  const time = Math.max(now, ds.from, keySet.from, data.from);
  const until = Math.min(ds.until + ds.ttl, keySet.until + keySet.ttl, data.until + data.ttl);
  if (time >= until + margin) return [];
  return faultsOf(ds.served, keySet.served, data.served).flatMap((fault): Failure | [] => {
    const upper = cache[fault.upper];
    const lower = cache[fault.lower];
    const stale = upper.until <= lower.from ? fault.upper : lower.until <= upper.from ? fault.lower : undefined;
    const grade = time >= until ? 'narrow' : (ds.unseen ?? upper.unseen ?? lower.unseen) ? 'possible' : 'certain';
    const failure: Failure = { ds, keySet, data, ...fault, time, until, stale, grade };
    if (!isFaultOfLiveZone(timeline, cache, fault, now)) return failure;
    // The checks of the live zone report its own faults, but cannot see that today's answer clashes with a past one.
    const clashesWithPast = stale !== undefined && !cache[stale].today && (upper.today ?? lower.today);
    return grade === 'certain' && clashesWithPast ? { ...failure, grade: 'begun' } : [];
  });
}

/** Every mix that a cache can hold from `now` on, and that does not validate. */
export function failuresOf(timeline: Timeline, now: Time, margin: number): Failure[] {
  const isHeld = ({ until, ttl }: Period<unknown>): boolean => now < until + ttl + margin;
  const keySets = timeline.keySet.filter(isHeld);
  const allData = timeline.data.filter(isHeld);
  const failures: Failure[] = [];
  for (const ds of timeline.ds.filter(isHeld))
    for (const keySet of keySets)
      for (const data of allData) failures.push(...failuresOfCache(timeline, { ds, keySet, data }, now, margin));
  return failures;
}

/** A period that is over by `until`, and may have begun at any time before. */
export function endedPeriod<T>(served: T, until: Time, ttl: number, unseen?: Period<T>['unseen']): Period<T> {
  return { served, from: -Infinity, until, ttl, unseen };
}

export function currentPeriod<T>(served: T, now: Time, ttl: number, until = now): Period<T> {
  return { served, from: now, until, ttl, today: true };
}
