// The model's failures in words, chosen by which of the three things in the cache is stale.
import { uniqueBy } from '../base/lists.ts';
import { formatDuration, type Time, toIso } from '../base/time.ts';
import { describeAlgorithm } from '../crypto/algorithms.ts';
import { type Dnskey, hasKey, namedKeys } from '../records/dnskey.ts';
import { type Cache, type Failure, failuresOf } from '../timeline/model.ts';
import { fileOf, type History } from '../timeline/periods.ts';
import { without } from '../timeline/roles.ts';
import { changesOf } from './change.ts';
import { signingKsks, withDs } from './ds.ts';
import { finding } from './finding.ts';
import type { Finding } from './verdict.ts';

export interface Tolerances {
  horizon: number;
  margin: number;
  digests: readonly number[];
}

type Words = [about: Dnskey | undefined, message: string, remedy: string];
const GRADES = ['certain', 'possible', 'narrow'];

function describeTtl(cache: Cache, part: keyof Cache): string {
  const ttl = formatDuration(cache[part].ttl);
  if (part === 'data') return `the zone's longest TTL (${cache.data.unseen === 'ttl' ? 'perhaps' : 'at least'} ${ttl})`;
  return `${ttl} (the ${part === 'ds' ? 'DS' : 'DNSKEY'} TTL)`;
}

function subject(keys: readonly Dnskey[]): string {
  return namedKeys(keys).replace(/^k/, 'K');
}

function staleDs(failure: Failure, lost: Dnskey[]): Words {
  const { ds, keySet } = failure;
  const what =
    keySet.served.keys.length === 0
      ? 'All keys would be deleted'
      : lost.length > 0
        ? `${subject(lost)} would stop signing`
        : 'The keys would change';
  if (ds.unseen) {
    const remedy = `Make sure that the parent's DS set has been as it is for ${describeTtl(failure, 'ds')}. Record when a DS came or went with settime -P ds or -D ds.`;
    return [lost[0], `${what}, and it cannot be seen since when the parent's DS set is as it is.`, remedy];
  }
  const message = `${what}, but the parent's DS set changed only at ${toIso(ds.until)}. Resolvers that hold the older DS set would fail.`;
  return [lost[0], message, `Keep ${lost.length === 1 ? 'it' : 'the keys'} signing until ${toIso(ds.until + ds.ttl)}.`];
}

/** RFC 7583 §3.2.1: a key must be in every cached key set before the data depends on it. */
function staleKeySet(failure: Failure, signers: Dnskey[], old: Dnskey[], now: Time): Words {
  const [{ keySet, data, time }, ttl] = [failure, describeTtl(failure, 'keySet')];
  const takes = `${subject(signers)} would take over signing${data.unseen === 'signer' ? ' the data, if no ZSK signs it,' : ''}`;
  if (keySet.unseen)
    return [
      signers[0],
      `${takes}, and no date of the base says since when it is published.`,
      `Make sure that every server has had it for ${ttl}.`,
    ];
  const first =
    keySet.until === time || keySet.until === now
      ? `Publish ${namedKeys(signers)} first, and wait ${ttl}.`
      : `Wait until ${toIso(keySet.until + keySet.ttl)}.`;
  const message = `${takes} before being published for ${ttl}. Resolvers that hold the older key set would fail.`;
  return [
    signers[0],
    message,
    `${first} Keep ${old.length > 0 ? namedKeys(old) : 'the present key'} signing until then.`,
  ];
}

/** RFC 7583 §3.2.1: a key stays until the data that only it signed has left the caches. */
function staleData(failure: Failure, signers: Dnskey[], now: Time): Words {
  const [{ data, time }, ttl, leaves] = [
    failure,
    describeTtl(failure, 'data'),
    `${subject(signers)} would leave the key set`,
  ];
  if (data.unseen) {
    const unseen = {
      end: 'since when it signs no data',
      ttl: `whether any of the data that it signed has a longer TTL than those seen`,
      signer: 'whether it also signs the data',
      resigning: `whether the signer will have replaced its signatures, which last until ${toIso(data.until)}`,
    }[data.unseen];
    const remedy =
      data.unseen === 'ttl'
        ? `Keep it published until ${toIso(data.until + data.ttl)}, or give the zone's longest TTL as max-zone-ttl.`
        : `Make sure that another key has signed the whole zone for ${ttl}.`;
    return [signers[0], `${leaves}, and it cannot be seen ${unseen}.`, remedy];
  }
  const signing = data.until >= time || data.until === now;
  const message = `${leaves}, but ${signing ? 'still signs the data' : `${data.until < now ? 'signed' : 'signs'} the data until ${toIso(data.until)}`}. Resolvers that hold that data would fail.`;
  return [
    signers[0],
    message,
    signing
      ? `Keep it published. Let its successor sign the whole zone, wait ${ttl}, then remove it.`
      : `Keep it published until ${toIso(data.until + data.ttl)}.`,
  ];
}

/** Nothing is stale: what is served together does not validate. Undefined where `ds-mismatch` says it. */
function brokenChain(
  failure: Failure,
  lost: Dnskey[],
  history: History,
  digests: readonly number[],
): Words | undefined {
  const [{ ds, keySet, data, time, algorithm, between }, { now }] = [failure, history.sources];
  const [ttl, deadline, successors] = [describeTtl(failure, 'ds'), time - ds.ttl, signingKsks(history.at(time))];
  const removeDs = `Remove that DS at your registrar${deadline > now ? ` by ${toIso(deadline)}, or move the date` : `, and wait ${ttl} first`}.`;
  const stillHas = `while the parent still has a DS (for ${namedKeys(ds.served.keys.filter((key) => key.algorithm === (algorithm ?? key.algorithm)))})`;
  if (keySet.served.keys.length === 0) return [lost[0], `All keys would be deleted ${stillHas}.`, removeDs];
  const role = between[1] === 'keySet' ? successors.length === 0 && 'KSK' : data.served.length === 0 && 'ZSK';
  if (role) {
    const ds = role === 'KSK' ? ` Its DS must be at the parent ${ttl} before that.` : '';
    return [
      lost[0],
      `No ${role} would be active once ${namedKeys(lost)} retires.`,
      `Publish a successor, and activate it no later than ${namedKeys(lost)} retires.${ds}`,
    ];
  }
  const unsigned = ds.served.algorithms.find((one) => !keySet.served.signers.some((key) => key.algorithm === one));
  const dropped = algorithm ?? (time === now ? unsigned : undefined);
  if (dropped !== undefined)
    return [lost[0], `The zone would stop signing with ${describeAlgorithm(dropped)} ${stillHas}.`, removeDs];
  if (time === now) return undefined;
  const remedy =
    deadline > now
      ? `Have this DS at the parent by ${toIso(deadline)}, which allows for ${ttl}:`
      : `The deadline for the new DS was ${toIso(deadline)}. Add it now, and keep ${namedKeys(lost)} signing for ${ttl} after it appears:`;
  const message = `No key that has a DS would sign the key set: ${namedKeys(lost)} stops, and the parent has none for ${namedKeys(successors)}.`;
  return [lost[0], message, withDs(remedy, successors, digests)];
}

function wordsFor(failure: Failure, history: History, digests: readonly number[]): Words | undefined {
  const [{ ds, keySet, data, time, algorithm, between, stale }, { now }] = [failure, history.sources];
  const counts = (key: Dnskey): boolean => key.algorithm === (algorithm ?? key.algorithm);
  const before = time > now ? history.at(time - 1) : history.today;
  const [signers, old] = [data.served.filter(counts), without(before.dataSigners, data.served).filter(counts)];
  const stopped = without(ds.served.keys, keySet.served.signers).filter(counts);
  const lost =
    between[1] === 'data'
      ? old
      : stopped.some((key) => hasKey(before.signers, key))
        ? stopped.filter((key) => hasKey(before.signers, key))
        : stopped;
  if (stale === 'ds') return staleDs(failure, lost);
  if (between[0] === 'ds') return brokenChain(failure, lost, history, digests);
  return stale === 'keySet' ? staleKeySet(failure, signers, old, now) : staleData(failure, signers, now);
}

/** Each cause once: where it starts, in its worst grade, and with the cache that holds it longest. */
function causesOf(history: History, margin: number): Failure[] {
  const unsigned = history.dsSets.length > 0 && history.dsSets.every(({ served }) => served.algorithms.length === 0);
  const rank = ({ grade }: Failure): number => GRADES.indexOf(grade);
  const reach = ({ stale, ...cache }: Failure): Time =>
    stale ? cache[stale].until + (stale === 'data' ? 0 : cache[stale].ttl) : 0;
  const order = (one: Failure): number => Number(one.algorithm !== undefined) + 2 * Number(one.between[1] === 'data');
  const all = [...failuresOf(history.timeline(), history.sources.now, margin)]
    // Where every key goes, the rest follows from that.
    .filter(({ time, between }) => between[1] === 'keySet' || history.at(time).keys.length > 0)
    .map((one) => (unsigned ? { ...one, stale: 'ds' as const } : one))
    .sort((a, b) => a.time - b.time || rank(a) - rank(b) || reach(b) - reach(a) || order(a) - order(b));
  const lasts = new Map<string, Time>();
  let broken: Time | undefined;
  return all.filter((one) => {
    const cause = (grade: string): string => `${one.stale ?? one.between.join()} ${grade}`;
    const isNew = one.time >= (lasts.get(cause(one.grade)) ?? 0) && (one.grade === 'certain' || one.time !== broken);
    for (const grade of GRADES.slice(rank(one)))
      lasts.set(cause(grade), Math.max(lasts.get(cause(grade)) ?? 0, one.until + (grade === 'narrow' ? margin : 0)));
    if (one.grade === 'certain') broken = one.time;
    return isNew;
  });
}

/** The way from what resolvers hold to the given keys, and on through their dates. */
export function judgeFailures(history: History, { horizon, margin, digests }: Tolerances): Finding[] {
  const { now, given, base } = history.sources;
  const unchanged =
    history.live.keys.length > 0 &&
    changesOf(base?.keys ?? given.keys, given.keys, now).length === 0 &&
    !given.dataSigners;
  const findings = causesOf(history, margin).flatMap((failure) => {
    const { time, until, grade, stale = 'data' } = failure;
    const [key, cause, advice] = wordsFor(failure, history, digests) ?? [];
    if (cause === undefined) return [];
    // The key's line as the change leaves it, or else as the base had it.
    const about = key && { keyTag: key.keyTag, place: (fileOf(given, key) ?? fileOf(base, key))?.dnskey.place };
    const spare = `The step of ${namedKeys(key ? [key] : [])} has only ${formatDuration(time - until)} to spare after ${describeTtl(failure, stale)}, and margin asks for ${formatDuration(margin)}.`;
    const [message, remedy] =
      grade === 'narrow' ? [spare, `Take it at ${toIso(until + margin)} or later.`] : [cause, advice];
    const details = { about, remedy, ...(time > now && { at: time }) };
    if (grade !== 'certain')
      return finding('change-needs-wait', time > now ? `At ${toIso(time)}: ${message}` : message, details);
    const lead = unchanged ? 'The zone does not serve what the keys say, and their next deployment breaks it. ' : '';
    if (time === now) return finding('unsafe-change', lead + message, details);
    const severity = time - now <= horizon ? 'error' : 'warning';
    return finding('future-break', `The zone breaks at ${toIso(time)}. ${message}`, { ...details, severity });
  });
  return uniqueBy(findings, ({ message }) => message);
}
