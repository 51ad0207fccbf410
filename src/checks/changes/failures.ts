// The way from what resolvers hold to the given keys, and on through their dates: one finding for each cause of failure.
import { uniqueBy } from '../../base/lists.ts';
import { formatDuration, HOUR, type Time, toIso } from '../../base/time.ts';
import { type Dnskey, hasKey, isSep, namedKeys, without } from '../../records/dnskey.ts';
import { describeSection, type Section, sectionsFrom } from '../../records/sections.ts';
import { canonicalOrder } from '../../records/types.ts';
import { History } from '../../timeline/history.ts';
import { type Cache, type Failure, failuresOf } from '../../timeline/model.ts';
import { timelineOf } from '../../timeline/periods.ts';
import { datesOf, fileOf } from '../../timeline/roles.ts';
import type { GivenContext } from '../context.ts';
import { finding, isError } from '../finding.ts';
import { isUnrooted } from '../live/live.ts';
import type { Finding } from '../verdict.ts';
import { changesOf } from './change.ts';
import { EXPLAIN_STALE, explainBrokenChain, type Explanation } from './failure-words.ts';

/** The worst grade comes first. */
const GRADES: readonly Failure['grade'][] = ['certain', 'possible', 'narrow', 'begun'];
const NAMES = { ds: 'DS set', keySet: 'key set', data: 'data' };

/** The keys that take the step: those that sign the data, or those that the DS set misses. */
function keysOf({ ds, keySet, data, time, algorithm, upper, lower }: Failure, history: History): Dnskey[] {
  const ofAlgorithm = (keys: Dnskey[]): Dnskey[] =>
    canonicalOrder(keys).filter((key) => key.algorithm === (algorithm ?? key.algorithm));
  if (upper === 'keySet') return ofAlgorithm(data.served);
  const before = time > history.sources.now ? history.at(time - 1) : history.today;
  const stopped = without(ds.served.keys, keySet.served.signers);
  const lost =
    lower === 'data' ? without(before.dataSigners, data.served) : stopped.filter((key) => hasKey(before.signers, key));
  return ofAlgorithm(lost.length > 0 ? lost : stopped);
}

/** A cache that fails in one algorithm's chain mostly fails in general too, and that is then the one to tell. */
function isSecondary({ algorithm, stale }: Failure): boolean {
  return algorithm !== undefined && stale !== undefined;
}

/** The first failure comes first. Of one moment, the worst does, then the one held longest, then the one highest in the chain. */
function byImportance(a: Failure, b: Failure): number {
  const heldUntil = ({ stale, ...cache }: Failure): Time =>
    stale ? cache[stale].until + (stale === 'data' ? 0 : cache[stale].ttl) : 0;
  return (
    a.time - b.time ||
    GRADES.indexOf(a.grade) - GRADES.indexOf(b.grade) ||
    Number(isSecondary(a)) - Number(isSecondary(b)) ||
    heldUntil(b) - heldUntil(a) ||
    Number(a.lower === 'data') - Number(b.lower === 'data') ||
    Number(a.algorithm !== undefined) - Number(b.algorithm !== undefined)
  );
}

/** Each cause once: where it starts, in its worst grade, and with the cache that holds it longest. */
function causesOf({ now, margin, history }: GivenContext, counts: (failure: Failure) => boolean): Failure[] {
  const all = failuresOf(timelineOf(history), now, margin)
    .filter(counts)
    // Where every key goes, the rest follows from that.
    .filter(({ time, lower }) => lower === 'keySet' || history.at(time).keys.length > 0)
    // Once the parent has no DS, only a resolver that holds an older DS set can fail.
    .map((one): Failure => (history.isUnsigned ? { ...one, stale: 'ds' } : one))
    .sort(byImportance);
  const toldUntil = new Map<string, Time>();
  let brokenAt: Time | undefined;
  return all.filter((one) => {
    const cause = one.stale ?? `${one.upper} ${one.lower}`;
    const isTold = one.time < (toldUntil.get(`${cause} ${one.grade}`) ?? 0);
    const isOutranked = one.time === brokenAt && (one.grade !== 'certain' || isSecondary(one));
    // For as long as it lasts, a failure also stands for the lesser grades of its cause.
    for (const grade of GRADES.slice(GRADES.indexOf(one.grade))) {
      const until = one.until + (grade === 'narrow' ? margin : 0);
      toldUntil.set(`${cause} ${grade}`, Math.max(toldUntil.get(`${cause} ${grade}`) ?? 0, until));
    }
    if (one.grade === 'certain') brokenAt = one.time;
    return !isTold && !isOutranked;
  });
}

/** Where a key set and data that are served together do not fit, the key has left before its data. */
function staleOf({ stale, upper }: Failure): keyof Cache | undefined {
  return stale ?? (upper === 'keySet' ? 'data' : undefined);
}

/** A step in the past was too early, and its failure has begun. */
function judgeBegun(failure: Failure, { views, sources: { given, base = given } }: History): Finding[] {
  // A request's dates for the past are only its best case, and a zone that nobody serves is in no cache.
  if (given.sections || views.length === 0) return [];
  const made = base.keys.flatMap(({ states, timing }) => (states && timing.Publish) ?? []);
  const born = Math.min(...made, datesOf(base.keys)[0] ?? made[0] ?? 0);
  const stale = staleOf(failure) ?? 'ds';
  // Keys that were made one after another were first served together.
  if (failure[stale].until <= born + HOUR) return [];
  const message = `By the dates, a step was taken too early. Resolvers that hold the older ${NAMES[stale]} fail now.`;
  return [finding('change-needs-wait', message, { remedy: `Undo the step, or wait until ${toIso(failure.until)}.` })];
}

function explain(failure: Failure, keys: Dnskey[], context: GivenContext): Explanation | undefined {
  const { time, until, grade } = failure;
  const { margin } = context;
  const stale = staleOf(failure);
  const words = (stale ? EXPLAIN_STALE[stale] : explainBrokenChain)(failure, keys, context);
  if (!words) return undefined;
  if (grade === 'narrow') {
    const message = `The ${stale === 'keySet' ? 'start' : 'end'} of ${namedKeys(keys)} has only ${formatDuration(time - until)} to spare after the ${NAMES[stale ?? 'ds']}'s TTL, and margin asks for ${formatDuration(margin)}.`;
    return { message, remedy: `Move it to ${toIso(until + margin)}.` };
  }
  if (!stale || margin <= 0) return words;
  return { ...words, remedy: `${words.remedy} Allow ${formatDuration(margin)} more as margin.` };
}

/** A request gives each ZSK only its best case, so a certain failure stays whatever the server does, however far off it is. */
function inSection(section: Section, failure: Failure, why: string, key: Dnskey | undefined, now: Time): Finding[] {
  const { time, grade, stale, data } = failure;
  // The margin is for merging and deploying, and the server takes these steps by itself.
  if (grade === 'narrow' || (grade !== 'certain' && stale === 'keySet')) return [];
  const overlap = `${formatDuration(failure.keySet.ttl)} (the DNSKEY TTL) and then ${formatDuration(data.ttl)} (the longest TTL)`;
  const longer = `Have the server keep the old ZSK beside the new one for ${overlap}, and make the request again.`;
  const remedy = data.unseen === 'ttl' ? "Give the zone's longest TTL as max-zone-ttl." : longer;
  const details = { keyTag: key?.keyTag, place: section.place, remedy, ...(time > now && { at: time }) };
  const code = grade !== 'certain' ? 'change-needs-wait' : time > now ? 'future-break' : 'unsafe-change';
  return [finding(code, `In ${describeSection(section)}: ${why}`, details)];
}

function judgeCause(failure: Failure, context: GivenContext): Finding[] {
  const { time, grade, upper } = failure;
  const { now, given, base = given, history } = context;
  if (grade === 'begun') return judgeBegun(failure, history);
  const keys = keysOf(failure, history);
  const words = explain(failure, keys, context);
  if (!words) return [];
  const { message, remedy, actBy } = words;
  const [key] = keys;
  const [section] = sectionsFrom(given.sections ?? [], time);
  if (section && upper === 'keySet') return inSection(section, failure, message, key, now);
  // The finding stands at the key's line as the change leaves it, or else as the base had it.
  const place = key && (fileOf(given, key) ?? fileOf(base, key))?.dnskey.place;
  const details = { keyTag: key?.keyTag, place, remedy, ...(time > now && { at: time }) };
  if (grade !== 'certain')
    return [finding('change-needs-wait', (time > now ? `At ${toIso(time)}: ` : '') + message, details)];
  if (time > now) {
    const severity = time - now <= context.horizon ? 'error' : 'warning';
    return [finding('future-break', `The zone breaks at ${toIso(time)}. ${message}`, { ...details, severity, actBy })];
  }
  const isUnchanged = changesOf(base.keys, given.keys, now).length === 0;
  const isUndeployed = isUnchanged && history.views.length > 0 && !history.isSignedZone;
  const lead = isUndeployed ? 'The zone does not serve what the keys say, and their next deployment breaks it. ' : '';
  return [finding('unsafe-change', lead + message, details)];
}

function judgeCauses(context: GivenContext, counts: (failure: Failure) => boolean = () => true): Finding[] {
  const findings = causesOf(context, counts).flatMap((failure) => judgeCause(failure, context));
  // Every rollover of a request has the same timing, so the first of those that ask for the same says it.
  const { sections } = context.given;
  return uniqueBy(findings, (one) => (sections && one.code === 'change-needs-wait' ? one.remedy : one.message));
}

export function judgeFailures(context: GivenContext): Finding[] {
  const { sources, isUnsigned } = context.history;
  if (isUnrooted(context.observation)) return [];
  const found = judgeCauses(context);
  if (!sources.given.sections || !isUnsigned || found.some(isError)) return found;
  // Without a DS nothing fails, but a response will still be in service once there is one.
  const withDsAssumed = new History({ ...sources, observation: { ...sources.observation, parents: [] } });
  const isOfZsks = ({ time, upper, keySet, data }: Failure): boolean =>
    time > sources.now && upper === 'keySet' && data.served.length > 0 && !keySet.served.keys.every(isSep);
  return [...found, ...judgeCauses({ ...context, history: withDsAssumed }, isOfZsks)];
}
