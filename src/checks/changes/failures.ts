// The model's failures in words, chosen by which of the three things in the cache is stale.
import { uniqueBy } from '../../base/lists.ts';
import { formatDuration, HOUR, type Time, toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import { type Dnskey, hasKey, isSep, namedKeys, without } from '../../records/dnskey.ts';
import { describeSection, type Section, sectionsFrom } from '../../records/sections.ts';
import { canonicalOrder } from '../../records/types.ts';
import { History } from '../../timeline/history.ts';
import { type Cache, type Failure, failuresOf } from '../../timeline/model.ts';
import { timelineOf } from '../../timeline/periods.ts';
import { datesOf, fileOf } from '../../timeline/roles.ts';
import { capitalised, finding, isError } from '../finding.ts';
import { signingKsks, withDs } from '../parent/ds.ts';
import type { Finding } from '../verdict.ts';
import { changesOf } from './change.ts';

export interface Tolerances {
  horizon: number;
  margin: number;
  digests: readonly number[];
}

type Words = [message: string, remedy: string, actBy?: Time];
const GRADES = ['certain', 'possible', 'narrow', 'standing'];
const NAMES = { ds: 'DS set', keySet: 'key set', data: 'data' };

/** RFC 7583 §3: the step comes while resolvers hold something older. The first row that applies says it. */
function tooEarly(failure: Failure, stale: keyof Cache, keys: Dnskey[], { now, given }: History['sources']): Words {
  // The keys of a signed zone have no dates to set.
  const dated = (words: string): string => (given.dataSigners ? '' : words);
  const { until, ttl, unseen } = failure[stale];
  const subject = capitalised(namedKeys(keys));
  const wait = formatDuration(ttl);
  const end = toIso(until + ttl);
  const served = until === now || until >= failure.time;
  const leaves = `${subject} would leave the key set, but`;
  const lost = keys[0] ? `${subject} would stop signing` : 'The keys would change';
  const stops = failure.keySet.served.keys[0] ? lost : 'All keys would be deleted';
  const takes = `${subject} would take over signing${failure.data.unseen === 'signer' ? ' the data, if no ZSK signs it,' : ''}`;
  const early = `${takes} before being published for ${wait} (the DNSKEY TTL). Resolvers that hold the older key set would fail.`;
  const resign = `Keep it published until another key has signed the whole zone for the zone's longest TTL (at least ${wait}).`;
  // prettier-ignore
  const rows: [unknown, ...Words][] = [
    [stale === 'ds' && unseen, `${stops}, and it cannot be seen since when the parent's DS set is as it is.`, `Make sure that it has been so for ${wait} (the DS TTL).${dated(' Record when a DS came or went with settime -P ds or -D ds.')}`],
    [stale === 'ds', `${stops}, but the parent's DS set changed only at ${toIso(until)}. Resolvers that hold the older DS set would fail.`, `Keep ${keys.length === 1 ? 'it' : 'the keys'} signing until ${end}.`],
    [stale === 'keySet' && unseen, `${takes}${dated(' with no date in the base that says') || ', and it cannot be seen'} since when it is published.`, `Make sure that every server has had it for ${wait} (the DNSKEY TTL).`],
    [stale === 'keySet', early, `${served ? `Publish it first, and wait ${wait}` : `Wait until ${end}`}. Keep the present key signing until then, and published until its signatures have left the caches.`],
    [unseen === 'ttl', `${leaves} may have signed data with a longer TTL than those seen.`, `Keep it published until ${end}, or give the zone's longest TTL as max-zone-ttl.`],
    [unseen === 'resigning', `${leaves} the signer may keep its signatures until they expire at ${toIso(until)}.`, resign],
    [unseen, `${leaves} it cannot be seen whether resolvers hold data that only it signed.`, resign + dated(" Dates in the keys' files say more.")],
    [served, `${leaves} still signs the data. Resolvers that hold that data would fail.`, resign],
    [true, `${leaves} ${until < now ? 'signed' : 'signs'} the data until ${toIso(until)}. Resolvers that hold that data would fail.`, `Keep it published until ${end}.`],
  ];
  return rows.find(([applies]) => applies)?.slice(1) as Words;
}

/** Nothing is stale: what is served together does not validate. Undefined where `ds-mismatch` says it. */
function brokenChain(failure: Failure, lost: string, history: History, digests: readonly number[]): Words | undefined {
  const { ds, keySet, data, time, algorithm, between } = failure;
  const { now } = history.sources;
  const ttl = `${formatDuration(ds.ttl)} (the DS TTL)`;
  const deadline = toIso(time - ds.ttl);
  // A ZSK that is left to sign the key set alone is no successor to a KSK.
  const successors = signingKsks(history.at(time)).filter((key) => isSep(key) || !ds.served.keys.some(isSep));
  const inTime = time - ds.ttl > now;
  const removeDs = `Remove that DS at your registrar${inTime ? ` by ${deadline}` : `, and wait ${ttl} first`}.`;
  if (!keySet.served.keys[0])
    return ['All keys would be deleted before their DS is seen to be gone.', removeDs, time - ds.ttl];
  const role = between[1] === 'keySet' ? !successors[0] && 'KSK' : !data.served[0] && 'ZSK';
  const activate = `Publish a successor, and activate it by then.${role === 'KSK' ? ` Its DS must be at the parent ${ttl} earlier.` : ''}`;
  if (role)
    return [`No ${role} would be active once ${lost} retires.`, activate, role === 'KSK' ? time - ds.ttl : time];
  const unsigned = ds.served.algorithms.find((one) => !keySet.served.signers.some((key) => key.algorithm === one));
  const dropped = algorithm ?? (time === now ? unsigned : undefined);
  const stops = `The zone would stop signing with ${describeAlgorithm(dropped ?? 0)}`;
  if (dropped) return [`${stops} while the parent still has a DS of it.`, removeDs, time - ds.ttl];
  const message = `No key that has a DS would sign the key set: ${lost} stops, and the parent has none for ${namedApart(successors, ds.served.keys)}.`;
  // RFC 6781 §4.1.4: a DS of a new algorithm must not come before that algorithm's signatures.
  const early = successors.some((key) => !ds.served.algorithms.includes(key.algorithm));
  const signed = 'once the whole zone has been signed with its algorithm for the longest TTL';
  const remedy = inTime
    ? `Have this DS at the parent by ${deadline}, which allows for ${ttl} and no margin. Keep the old DS, and add this one${early ? ` only ${signed}` : ''}:`
    : `The deadline for the new DS was ${deadline}. Add it ${early ? signed : 'now'}, and keep ${lost} signing for ${ttl} after it appears:`;
  return time > now ? [message, withDs(remedy, successors, digests), time - ds.ttl] : undefined;
}

/** The keys that take the step: those that sign the data, or those that the DS set misses. */
function keysOf({ ds, keySet, data, time, algorithm, between }: Failure, history: History): Dnskey[] {
  const before = time > history.sources.now ? history.at(time - 1) : history.today;
  const stopped = without(ds.served.keys, keySet.served.signers);
  const signed = stopped.filter((key) => hasKey(before.signers, key));
  const lost = between[1] === 'data' ? without(before.dataSigners, data.served) : signed;
  const keys = between[0] === 'keySet' ? data.served : lost[0] ? lost : stopped;
  return canonicalOrder(keys).filter((key) => key.algorithm === (algorithm ?? key.algorithm));
}

/** Each cause once: where it starts, in its worst grade, and with the cache that holds it longest. */
function causesOf(history: History, margin: number, counts: (failure: Failure) => boolean = () => true): Failure[] {
  const unsigned = history.isUnsigned;
  const rank = ({ grade }: Failure): number => GRADES.indexOf(grade);
  const reach = ({ stale, ...cache }: Failure): Time =>
    stale ? cache[stale].until + (stale === 'data' ? 0 : cache[stale].ttl) : 0;
  const follows = ({ algorithm, stale }: Failure): number => Number(algorithm !== undefined && stale !== undefined);
  const order = (one: Failure): number => Number(one.algorithm !== undefined) + 2 * Number(one.between[1] === 'data');
  const all = [...failuresOf(timelineOf(history), history.sources.now, margin)]
    .filter(counts)
    // Where every key goes, the rest follows from that.
    .filter(({ time, between }) => between[1] === 'keySet' || history.at(time).keys.length > 0)
    .map((one) => (unsigned ? { ...one, stale: 'ds' as const } : one))
    .sort(
      (a, b) =>
        a.time - b.time || rank(a) - rank(b) || follows(a) - follows(b) || reach(b) - reach(a) || order(a) - order(b),
    );
  const lasts = new Map<string, Time>();
  let broken: Time | undefined;
  return all.filter((one) => {
    const cause = (grade: string): string => `${one.stale ?? one.between.join()} ${grade}`;
    const isNew =
      one.time >= (lasts.get(cause(one.grade)) ?? 0) && (rank(one) + follows(one) === 0 || one.time !== broken);
    for (const grade of GRADES.slice(rank(one)))
      lasts.set(cause(grade), Math.max(lasts.get(cause(grade)) ?? 0, one.until + (grade === 'narrow' ? margin : 0)));
    if (one.grade === 'certain') broken = one.time;
    return isNew;
  });
}

/** A request gives each ZSK only its best case, so a certain failure stays whatever the server does, however far off it is. */
function inSection(section: Section, failure: Failure, why: string, key: Dnskey | undefined, now: Time): Finding[] {
  const { time, grade, stale, data } = failure;
  // The margin is for merging and deploying, and the server takes these steps by itself.
  if (grade === 'narrow' || (grade !== 'certain' && stale === 'keySet')) return [];
  const overlap = `${formatDuration(failure.keySet.ttl)} (the DNSKEY TTL) and then ${formatDuration(data.ttl)} (the longest TTL)`;
  const longer = `Have the server keep the old ZSK beside the new one for ${overlap}, and make the request again.`;
  const remedy = data.unseen === 'ttl' ? "Give the zone's longest TTL as max-zone-ttl." : longer;
  const details = { about: { keyTag: key?.keyTag, place: section.place }, remedy, ...(time > now && { at: time }) };
  const code = grade !== 'certain' ? 'change-needs-wait' : time > now ? 'future-break' : 'unsafe-change';
  return [finding(code, `In ${describeSection(section)}: ${why}`, details)];
}

/** Without a DS nothing fails, but the response will still be in service once there is one. */
function judgeSectionsUnderDs({ sources }: History, tolerances: Tolerances): Finding[] {
  const history = new History({ ...sources, observation: { ...sources.observation, parents: [] } });
  const isOfZsks = ({ time, between, keySet, data }: Failure): boolean =>
    time > sources.now && between[0] === 'keySet' && data.served.length > 0 && !keySet.served.keys.every(isSep);
  return inWords(causesOf(history, tolerances.margin, isOfZsks), history, tolerances);
}

/** The way from what resolvers hold to the given keys, and on through their dates. */
export function judgeFailures(history: History, tolerances: Tolerances): Finding[] {
  const found = inWords(causesOf(history, tolerances.margin), history, tolerances);
  return history.sources.given.sections && history.isUnsigned && !found.some(isError)
    ? [...found, ...judgeSectionsUnderDs(history, tolerances)]
    : found;
}

function inWords(causes: readonly Failure[], history: History, { horizon, margin, digests }: Tolerances): Finding[] {
  const { now, given, base } = history.sources;
  const unchanged = history.views[0] && !given.dataSigners && !changesOf((base ?? given).keys, given.keys, now)[0];
  const lead = unchanged ? 'The zone does not serve what the keys say, and their next deployment breaks it. ' : '';
  // Keys that were made one after another were first served together.
  const made = (base ?? given).keys.flatMap(({ states, timing }) => (states && timing.Publish) ?? []);
  const born = history.views[0] ? Math.min(...made, datesOf((base ?? given).keys)[0] ?? made[0] ?? 0) + HOUR : Infinity;
  const findings = causes.flatMap((failure) => {
    const { time, until, grade, between, stale = between[0] === 'ds' ? undefined : 'data' } = failure;
    const keys = keysOf(failure, history);
    const words = stale
      ? tooEarly(failure, stale, keys, history.sources)
      : brokenChain(failure, namedKeys(keys), history, digests);
    const begun = `By the dates, a step was taken too early. Resolvers that hold the older ${NAMES[stale ?? 'ds']} fail now.`;
    const undo = finding('change-needs-wait', begun, { remedy: `Undo the step, or wait until ${toIso(until)}.` });
    // A request's dates for the past are only its best case.
    if (grade === 'standing') return !given.sections && failure[stale ?? 'ds'].until > born ? undo : [];
    if (!words) return [];
    const step = `The ${stale === 'keySet' ? 'start' : 'end'} of ${namedKeys(keys)} has only ${formatDuration(time - until)} to spare`;
    const spare = `${step} after the ${NAMES[stale ?? 'ds']}'s TTL, and margin asks for ${formatDuration(margin)}.`;
    const more = stale && margin > 0 ? ` Allow ${formatDuration(margin)} more as margin.` : '';
    const [message, remedy] =
      grade === 'narrow' ? [spare, `Move it to ${toIso(until + margin)}.`] : [words[0], words[1] + more];
    // The key's line as the change leaves it, or else as the base had it.
    const place = keys[0] && (fileOf(given, keys[0]) ?? fileOf(base, keys[0]))?.dnskey.place;
    const [section] = sectionsFrom(given.sections ?? [], time);
    if (section && between[0] === 'keySet') return inSection(section, failure, message, keys[0], now);
    const details = { about: { keyTag: keys[0]?.keyTag, place }, remedy, ...(time > now && { at: time }) };
    if (grade !== 'certain')
      return finding('change-needs-wait', (time > now ? `At ${toIso(time)}: ` : '') + message, details);
    if (time === now) return finding('unsafe-change', lead + message, details);
    const severity = time - now <= horizon ? 'error' : 'warning';
    return finding('future-break', `The zone breaks at ${toIso(time)}. ${message}`, {
      ...details,
      severity,
      actBy: words[2],
    });
  });
  // Every rollover of a request has the same timing, so the first says it.
  const repeats = ({ code }: Finding): boolean => given.sections !== undefined && code === 'change-needs-wait';
  return uniqueBy(findings, (one) => (repeats(one) ? one.remedy : one.message));
}
