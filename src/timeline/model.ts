// A resolver holds a DS set, a key set and some data. It fetched each at its own moment, and keeps it for its TTL.
// The zone is broken at a time if some three that can be held together then do not validate (RFC 7583 §2).
import type { Time } from '../base/time.ts';
import { type Dnskey, hasKey } from '../records/dnskey.ts';

export interface Period<T> {
  served: T;
  from: Time;
  until: Time;
  ttl: number;
  /** It is what is served now, before the next deployment. */
  today?: boolean;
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
  /** `possible` rests on something unseen, `narrow` misses by less than the margin, and `standing` has begun. */
  grade: 'certain' | 'possible' | 'narrow' | 'standing';
  /** Of the two, the one that is no longer served when the other starts. */
  stale: keyof Cache | undefined;
}

/** Whether one of `signers` is among `keys`, and of `algorithm` if that is given. */
function signs(signers: readonly Dnskey[], keys: readonly Dnskey[], algorithm: number | undefined): boolean {
  return signers.some((key) => key.algorithm === (algorithm ?? key.algorithm) && hasKey(keys, key));
}

/** RFC 4035 §5.2 and §5.3. By §2.2 each algorithm of the DS set needs a whole chain, and strict resolvers insist. */
export function faultsOf(ds: DsSet, { keys, signers }: KeySet, data: readonly Dnskey[]): Fault[] {
  if (ds.keys.length + ds.algorithms.length === 0) return [];
  const faults: Fault[] = [];
  for (const algorithm of [undefined, ...ds.algorithms]) {
    if (!signs(signers, ds.keys, algorithm)) faults.push({ between: ['ds', 'keySet'], algorithm });
    if (!signs(data, keys, algorithm))
      faults.push({ between: [signs(data, data, algorithm) ? 'keySet' : 'ds', 'data'], algorithm });
  }
  return faults;
}

const isNew = ({ from, today }: Period<unknown>, now: Time): boolean => from >= now && !today;

/** A fault that the same cache has with what is served today is the live zone's own, and no step's. */
function isStanding(timeline: Timeline, cache: Cache, fault: Fault, now: Time): boolean {
  const today = <T>(held: Period<T>, all: Period<T>[]): T[] =>
    (isNew(held, now) ? all.filter((period) => period.today) : [held]).map(({ served }) => served);
  const keySets = today(cache.keySet, timeline.keySet);
  const data = today(cache.data, timeline.data);
  return today(cache.ds, timeline.ds)
    .flatMap((ds) => keySets.flatMap((keySet) => data.flatMap((signers) => faultsOf(ds, keySet, signers))))
    .some(({ between, algorithm }) => algorithm === fault.algorithm && between.join() === fault.between.join());
}

/** Every mix that a cache can hold from `now` on, and that does not validate. */
export function* failuresOf(timeline: Timeline, now: Time, margin: number): Generator<Failure> {
  const isHeld = ({ until, ttl }: Period<unknown>): boolean => now < until + ttl + margin;
  const keySets = timeline.keySet.filter(isHeld);
  const allData = timeline.data.filter(isHeld);
  for (const ds of timeline.ds.filter(isHeld))
    for (const keySet of keySets)
      for (const data of allData) {
        const time = Math.max(now, ds.from, keySet.from, data.from);
        const until = Math.min(ds.until + ds.ttl, keySet.until + keySet.ttl, data.until + data.ttl);
        for (const fault of time < until + margin ? faultsOf(ds.served, keySet.served, data.served) : []) {
          const cache = { ds, keySet, data };
          const a = cache[fault.between[0]];
          const b = cache[fault.between[1]];
          const stale = a.until <= b.from ? fault.between[0] : b.until <= a.from ? fault.between[1] : undefined;
          const grade = time >= until ? 'narrow' : (ds.unseen ?? a.unseen ?? b.unseen) ? 'possible' : 'certain';
          const { between, algorithm } = fault;
          const failure: Failure = { ds, keySet, data, between, algorithm, time, until, stale, grade };
          const begun = stale && !cache[stale].today;
          if (!isStanding(timeline, cache, fault, now)) yield failure;
          else if (grade === 'certain' && begun && (a.today ?? b.today)) yield { ...failure, grade: 'standing' };
        }
      }
}
