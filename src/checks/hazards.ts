// What can go wrong in one step from one state of a zone to the next, whether a merge takes the step or a date does.
import { DAY, formatDuration, type Time, toIso } from '../base/time.ts';
import { describeAlgorithm } from '../crypto/algorithms.ts';
import { usableDs } from '../crypto/digests.ts';
import { publicationOf } from '../keys/timing.ts';
import { type Dnskey, hasKey, isRevoked, isSep, namedKeys } from '../records/dnskey.ts';
import { sameRecords } from '../records/types.ts';
import { among, leadingKeys, type Roles, without } from '../timeline/roles.ts';
import type { Snapshot, World } from './timeline.ts';

export interface Step extends World {
  time: Time;
  before: Roles;
  after: Roles;
}

export interface Hazard {
  /** False where safety depends on something that cannot be seen. */
  certain: boolean;
  key: Dnskey | undefined;
  message: string;
  remedy: string;
}

function subject(keys: readonly Dnskey[]): string {
  return namedKeys(keys).replace(/^k/, 'K');
}

/** Whether data signed as in `data` validates with the key set of `keys`. */
function validatesWith(data: Roles, keys: Roles, { timeline }: Step): boolean {
  const published = [...keys.keys, ...timeline.setting.foreign];
  return !data.dataSigners?.length || data.dataSigners.some((key) => hasKey(published, key));
}

/** A part of the TTL lies before now, where only the dates can say what was served. */
function reachesUnseen({ time, timeline }: Step, ttl: number): boolean {
  return time - ttl < timeline.now;
}

/** RFC 7583 §3.2.1: a key must be in every cached key set before the data depends on it. */
function takeover(step: Step): Hazard | undefined {
  const { time, before, after, timeline, ttls } = step;
  const all = after.dataSigners ?? [];
  if (all.length === 0 || sameRecords(all, before.dataSigners ?? [])) return undefined;
  // With several providers, one's signers do not help the servers of another.
  const newcomers = without(all, timeline.setting.live.dataSigners);
  const replaced = timeline.views.some(
    ({ dataSigners = [] }) => dataSigners.length > 0 && !dataSigners.some((key) => hasKey(all, key)),
  );
  const signers = replaced && newcomers.length > 0 ? newcomers : all;
  const ttl = `${formatDuration(ttls.dnskey)} (the DNSKEY TTL)`;
  const old = without(before.dataSigners, signers);
  const fails = (held: Snapshot): boolean =>
    held.keys.length > 0 &&
    !validatesWith({ ...after, dataSigners: signers }, held, step) &&
    (held.live || validatesWith(before, held, step));
  const held = timeline.cachedAt(time, ttls.dnskey).find(fails);
  if (held) {
    const next =
      held.until === time || held.live
        ? `Publish ${namedKeys(signers)} first, and wait ${ttl}.`
        : `Wait until ${toIso(held.until + ttls.dnskey)}.`;
    const message = `${subject(signers)} would take over signing before being published for ${ttl}. Resolvers that hold the older key set would fail.`;
    // Where nothing shows who signed before, the key may have signed all along.
    return {
      certain: before.dataSigners !== undefined,
      key: signers[0],
      message,
      remedy: `${next} Keep ${old.length > 0 ? namedKeys(old) : 'the present key'} signing until then.`,
    };
  }
  const dated = signers.some(
    (key) => publicationOf(timeline.pastTimingOf(key)) !== undefined || among(timeline.setting.foreign, key),
  );
  if (old.length === 0 || dated || !reachesUnseen(step, ttls.dnskey)) return undefined;
  const message = `${subject(signers)} would take over from ${namedKeys(old)}, and no date says since when it is published.`;
  return { certain: false, key: signers[0], message, remedy: `Make sure that every server has had it for ${ttl}.` };
}

/** RFC 7583 §3.2.1: a key stays until the data that only it signed has left the caches. */
function withdrawal(step: Step): Hazard | undefined {
  const { time, before, after, timeline, ttls } = step;
  if (sameRecords(before.keys, after.keys)) return undefined;
  const ttl = `the zone's longest TTL (at least ${formatDuration(ttls.data)})`;
  const held = timeline
    .cachedAt(time, ttls.data)
    .find((one) => !validatesWith(one, after, step) && (one.live || validatesWith(one, before, step)));
  if (held) {
    const keys = held.dataSigners ?? [];
    const signing = held.until === time || held.live;
    const message = `${subject(keys)} would leave the key set, but ${signing ? 'still signs the data' : `signed the data until ${toIso(held.until)}`}. Resolvers that hold that data would fail.`;
    const remedy = signing
      ? `Keep it published. Let its successor sign the whole zone, wait ${ttl}, then remove it.`
      : `Keep it published until ${toIso(held.until + ttls.data)}.`;
    return { certain: true, key: before.keys.find((key) => hasKey(keys, key)) ?? keys[0], message, remedy };
  }
  const { foreign, live } = timeline.setting;
  const dated = after.dataSigners?.some((key) => timeline.pastTimingOf(key).Activate !== undefined);
  const unseen = without(before.keys, [...after.keys, ...foreign]).filter((key) => {
    const { Publish, Activate, Inactive = Infinity } = timeline.pastTimingOf(key);
    if (isSep(key) && !hasKey(before.dataSigners ?? [], key)) return false;
    if (Publish !== undefined && (Activate ?? Infinity) > time) return false;
    // Only the apex is seen, and other records often live for a day.
    if (Inactive <= time) return time - Inactive < DAY;
    return !dated || (live.dataSigners !== undefined && !hasKey(live.dataSigners, key));
  });
  if (unseen.length === 0 || !reachesUnseen(step, ttls.data)) return undefined;
  const message = `${subject(unseen)} would leave the key set, and it cannot be seen whether resolvers still hold data that only it signed.`;
  return {
    certain: false,
    key: unseen[0],
    message,
    remedy: `Make sure that another key has signed the whole zone for ${ttl}.`,
  };
}

/** RFC 6781 §4.1.4: an algorithm's DS goes first, then its keys. */
function algorithmDrop({ time, before, after, timeline, dsSets, ttls }: Step): Hazard | undefined {
  const { live, foreign } = timeline.setting;
  const signsWith = ({ signers, dataSigners }: Roles, algorithm: number): boolean =>
    [signers, dataSigners ?? signers].every((keys) =>
      keys.some((key) => key.algorithm === algorithm && !isRevoked(key)),
    );
  const dsSet = usableDs(dsSets.flat());
  const signedElsewhere = leadingKeys(dsSet, live).filter((key) => among(foreign, key));
  const dropped = dsSet.find(
    ({ algorithm }) =>
      signsWith(before, algorithm) &&
      !signsWith(after, algorithm) &&
      !signedElsewhere.some((key) => key.algorithm === algorithm),
  );
  if (!dropped) return undefined;
  const { algorithm } = dropped;
  const what =
    after.keys.length === 0
      ? 'All keys would be deleted while the parent still has a DS'
      : `The zone would stop signing with ${describeAlgorithm(algorithm)} while the parent still has a DS of it`;
  const when =
    time > timeline.now
      ? ` by ${toIso(time - ttls.ds)}, or move the date`
      : `, and wait ${formatDuration(ttls.ds)} (the DS TTL) first`;
  const key = without(before.signers, after.signers)
    .filter((one) => one.algorithm === algorithm)
    .sort((a, b) => b.flags - a.flags)[0];
  return {
    certain: true,
    key,
    message: `${what} (for key ${dropped.keyTag}).`,
    remedy: `Remove that DS at your registrar${when}.`,
  };
}

/** RFC 7583 §3.3: a KSK signs until every cached DS set leads to its successor. */
function kskRetirement(step: Step): Hazard | undefined {
  const { time, before, after, timeline, dsSets, ttls } = step;
  const entered = leadingKeys(dsSets.flat(), before);
  const retired = without(before.signers, [...after.signers, ...timeline.setting.foreign]).filter(
    (key) => !isRevoked(key) && (isSep(key) || hasKey(entered, key)),
  );
  const successors = dsSets.length > 0 ? leadingKeys(dsSets.flat(), after) : after.signers.filter(isSep);
  if (retired.length === 0 || successors.length === 0 || !reachesUnseen(step, ttls.ds)) return undefined;
  const dates = successors.map((key) => timeline.given(key)?.timing.DSPublish);
  const since = Math.min(...dates.map((date) => date ?? Infinity));
  if (since + ttls.ds <= time) return undefined;
  const [key, stops] = [retired[0], `${subject(retired)} would stop signing the key set`];
  if (dates.includes(undefined)) {
    const remedy = `Make sure that the parent has had that DS for ${formatDuration(ttls.ds)} (the DS TTL). Record the time with settime -P ds.`;
    return {
      certain: false,
      key,
      message: `${stops}, and it cannot be seen since when ${namedKeys(successors)} has had a DS.`,
      remedy,
    };
  }
  const message = `${stops}, but the DS for ${namedKeys(successors)} dates only from ${toIso(since)}. Resolvers that hold the older DS set would fail.`;
  return { certain: true, key, message, remedy: `Keep it signing until ${toIso(since + ttls.ds)}.` };
}

function gap({ before, after }: Step): Hazard | undefined {
  const signsKeys = ({ signers }: Roles): Dnskey[] =>
    signers.filter((key) => !isRevoked(key) && (isSep(key) || !before.signers.some(isSep)));
  const [role, lost] =
    signsKeys(after).length === 0
      ? ['KSK', signsKeys(before)]
      : ['ZSK', after.dataSigners?.length === 0 ? before.dataSigners : []];
  if (!lost?.length) return undefined;
  return {
    certain: true,
    key: lost[0],
    message: `No ${role} would be active once ${namedKeys(lost)} retires.`,
    remedy: `Publish a successor, and activate it no later than ${namedKeys(lost)} retires.`,
  };
}

export function hazardsOf(step: Step): Hazard[] {
  const hole = gap(step);
  const dropped = algorithmDrop(step);
  // A gap stops an algorithm too, and is the nearer cause unless every key goes.
  const hazards =
    step.after.keys.length === 0
      ? [dropped ?? hole]
      : [hole ?? dropped, takeover(step), withdrawal(step), kskRetirement(step)];
  return hazards.filter((hazard) => hazard !== undefined);
}
