// A resolver holds a DS set, a key set and some data. It fetched each at its own moment, and keeps it for its TTL.
// The zone is broken at a time if some three that can be held together then do not validate (RFC 7583 §2).
import type { Time } from '../base/time.ts';
import { type Dnskey, hasKey } from '../records/dnskey.ts';

export interface Period<T> {
  served: T;
  from: Time;
  until: Time;
  ttl: number;
  /** What cannot be seen, where the period is only the worst that may be true. */
  unseen?: 'end' | 'ttl' | 'signer' | 'resigning' | undefined;
}

/** What a DS set asks for: a signature by one of `keys`, and a chain in each of `algorithms`. No DS asks for neither. */
export interface DsSet {
  keys: Dnskey[];
  algorithms: number[];
}

type KeySet = Record<'keys' | 'signers', Dnskey[]>;

export interface Cache {
  ds: Period<DsSet>;
  keySet: Period<KeySet>;
  /** The keys that sign it. */
  data: Period<Dnskey[]>;
}

export type Timeline = { [Part in keyof Cache]: Cache[Part][] };

interface Fault {
  /** The two that do not fit each other. */
  between: [keyof Cache, keyof Cache];
  /** Set where it is one algorithm's chain that fails. */
  algorithm: number | undefined;
}

export interface Failure extends Cache, Fault {
  time: Time;
  /** When the first of the three expires. */
  until: Time;
  /** `possible` rests on something unseen, and `narrow` misses by less than the margin. */
  grade: 'certain' | 'possible' | 'narrow';
  /** Of the two, the one that is no longer served when the other starts. */
  stale: keyof Cache | undefined;
}

/** RFC 4035 §5.2 and §5.3. By §2.2 each algorithm of the DS set needs a whole chain, and strict resolvers insist. */
export function faultsOf(ds: DsSet, { keys, signers }: KeySet, data: readonly Dnskey[]): Fault[] {
  if (ds.keys.length + ds.algorithms.length === 0) return [];
  return [undefined, ...ds.algorithms].flatMap((algorithm) => {
    const counts = (key: Dnskey): boolean => key.algorithm === (algorithm ?? key.algorithm);
    const faults: Fault['between'][] = [];
    if (!signers.some((key) => counts(key) && hasKey(ds.keys, key))) faults.push(['ds', 'keySet']);
    if (!data.some(counts)) faults.push(['ds', 'data']);
    else if (!data.some((key) => counts(key) && hasKey(keys, key))) faults.push(['keySet', 'data']);
    return faults.map((between) => ({ between, algorithm }));
  });
}

/** A fault that the same cache has with what is served today is the live zone's own, and no step's. */
function isStanding(timeline: Timeline, cache: Cache, fault: Fault, now: Time): boolean {
  const isToday = ({ from, until, unseen }: Period<unknown>): boolean => from < now && until >= now && unseen !== 'end';
  const today = <T>(held: Period<T>, all: Period<T>[]): T[] =>
    (held.from < now ? [held] : all.filter(isToday)).map(({ served }) => served);
  const [keySets, data] = [today(cache.keySet, timeline.keySet), today(cache.data, timeline.data)];
  return today(cache.ds, timeline.ds)
    .flatMap((ds) => keySets.flatMap((keySet) => data.flatMap((signers) => faultsOf(ds, keySet, signers))))
    .some(({ between, algorithm }) => algorithm === fault.algorithm && between.join() === fault.between.join());
}

/** Every mix that a cache can come to hold from `now` on, and that does not validate. */
export function* failuresOf(timeline: Timeline, now: Time, margin: number): Generator<Failure> {
  for (const ds of timeline.ds)
    for (const keySet of timeline.keySet)
      for (const data of timeline.data) {
        const time = Math.max(now, ds.from, keySet.from, data.from);
        const until = Math.min(ds.until + ds.ttl, keySet.until + keySet.ttl, data.until + data.ttl);
        if (time >= until + margin) continue;
        const cache = { ds, keySet, data };
        for (const fault of faultsOf(ds.served, keySet.served, data.served)) {
          const [a, b] = fault.between;
          const grade =
            time >= until ? 'narrow' : (ds.unseen ?? cache[a].unseen ?? cache[b].unseen) ? 'possible' : 'certain';
          const stale = cache[a].until <= cache[b].from ? a : cache[b].until <= cache[a].from ? b : undefined;
          if (!isStanding(timeline, cache, fault, now)) yield { ...cache, ...fault, time, until, grade, stale };
        }
      }
}
