// The DS sets, key sets and data that a resolver may hold: the past by the base's dates, the present as the servers show it,
// and the future by the given dates. Each source only adds periods, so none can hide a failure that another shows.
import { DAY, type Time } from '../base/time.ts';
import { type ApexView, dataSetsOf, USUAL_DS_TTL } from '../dns/observation.ts';
import { vouchersOf } from '../dns/validation/verifier.ts';
import { among, type Dnskey, entryKeys, hasKey, isRevoked, isSep, ttlOf, without } from '../records/dnskey.ts';
import { publicationOf, stateOf } from '../records/key-dates.ts';
import { validityOf } from '../records/rrsig.ts';
import type { History } from './history.ts';
import { currentPeriod, type DsDemand, endedPeriod, type KeySet, type Period, type Timeline } from './model.ts';
import { datesFrom, datesOf, fileOf, keptKeys, type Roles, rolesOfView } from './roles.ts';

/** What is known of one key's DS. A date of 0 stands for none. */
interface DsOfKey {
  key: Dnskey;
  added: Time;
  removed: Time;
  hasDs: boolean;
}

/** Where the parent is not checked, its algorithms are not known, and so none is demanded. */
function demandFor(entries: readonly DsOfKey[], { isParentChecked }: History): DsDemand {
  const keys = entries.map(({ key }) => key);
  return { keys, algorithms: isParentChecked ? keys.map((key) => key.algorithm) : [] };
}

/** The DS sets that the parent had, or may have had, just before `date`. It shows only today's, so these come from the keys' DS dates. */
function periodsBefore(date: Time, all: readonly DsOfKey[], ttl: number, history: History): Period<DsDemand>[] {
  const { now } = history.sources;
  const until = date === now + 1 ? now : date;
  const had = all.filter(({ added, removed, hasDs }) => added < date && (hasDs || date <= removed));
  const dated = had.filter(({ added }) => added > 0);
  // A key may have had a DS then if it signs the key set, and no date says that its DS came later.
  const candidates = all.filter(
    ({ key, added, removed, hasDs }) =>
      hasKey(history.today.signers, key) && added < date && (hasDs || (isSep(key) && removed === 0)),
  );
  // Any one of them may have had the only DS that has no date.
  const possible = [...candidates, ...all.filter(({ removed }) => removed === date)].map((one) =>
    endedPeriod(demandFor([one, ...dated], history), until, ttl, 'end'),
  );
  // What a checked parent had until now is what it has, and is no older set.
  if (history.isParentChecked && date > now) return possible;
  // Before the first dated DS came, the older keys that still sign had theirs.
  const published = ({ key }: DsOfKey): Time => publicationOf(fileOf(history.past, key)?.timing ?? {}) ?? 0;
  const older = candidates.filter((one) => all.some((next) => next.added >= date && published(one) <= published(next)));
  return [endedPeriod(demandFor(dated.length > 0 ? had : [...had, ...older], history), until, ttl), ...possible];
}

/** The parent's DS set stays as it is. One that is not checked is taken to be for every KSK whose DS is not known to be gone. */
function dsPeriods(history: History): Period<DsDemand>[] {
  const { isParentChecked, sources } = history;
  const { now } = sources;
  const keys = history.keys.filter((key) => !isRevoked(key));
  const removal = (key: Dnskey): Time => history.dsDate(key, 'DSRemoved') ?? 0;
  const ksks = entryKeys(keys, keys).filter((key) => removal(key) === 0 || removal(key) > now);
  const all = keys.map((key): DsOfKey => {
    const added = history.dsDate(key, 'DSPublish') ?? 0;
    const hasDs = isParentChecked ? history.hasDs(key) : hasKey(ksks, key) && added > 0;
    return { key, added, removed: removal(key), hasDs };
  });
  const present = isParentChecked ? history.dsSets : [{ keys: ksks, algorithms: [], ttl: USUAL_DS_TTL }];
  const ttl = Math.max(...present.map((ds) => ds.ttl));
  // The set changed at each recorded date, and may have changed unrecorded a moment ago.
  const changes = new Set([...all.map(({ added }) => added), ...all.map(({ removed }) => removed), now + 1]);
  const dates = history.past ? [...changes].filter((date) => date !== 0) : [];
  return [
    ...present.map((ds) => currentPeriod(ds, now, ds.ttl, Infinity)),
    ...dates.flatMap((date) => periodsBefore(date, all, ttl, history)),
  ];
}

/** The run that set this end allowed for data that the KSK signed until then. That wait does not begin anew with each run. */
function hasPlannedEnd(ksk: Dnskey, { past, sources }: History): boolean {
  const { Inactive, Delete } = fileOf(sources.given, ksk)?.timing ?? {};
  const noted = past?.keys.flatMap(({ dnskey, note }) => (isSep(dnskey) && note?.safe) || []) ?? [];
  return noted.some(({ step, from }) => step === 'withdraw' && from === Inactive && from === Delete);
}

/** Whether `key` may have been the only one to sign the data before `time`, for all that the dates say. */
function mayHaveSignedAlone(key: Dnskey, dataSigners: readonly Dnskey[], time: Time, history: History): boolean {
  const { past, live, sources } = history;
  const file = fileOf(past, key);
  // BIND's states leave no doubt of what a key did.
  if (file?.states) return false;
  const active = !file || stateOf(file, time).active;
  const startOf = (other: Dnskey): Time => fileOf(past, other)?.timing.Activate ?? Infinity;
  const otherStarts = without(dataSigners, [key]).map(startOf);
  const starts = otherStarts.filter((start) => start <= time);
  // A key that signed beside another until its end still does so on a signer that is late.
  if (hasKey(dataSigners, key)) return !starts.some((start) => active || start < (file.timing.Inactive ?? 0));
  if (!isSep(key)) return active;
  // The server that asks for a response has no KSK to sign its data with.
  if (sources.given.sections) return false;
  if (hasPlannedEnd(key, history)) return false;
  // A KSK signed the data until the repository's first ZSK came, and no date says when that was.
  return active && without(dataSigners, live.unlisted).length > 0 && starts.length === 0;
}

/** How the zone may have stood before `time`, where no date says otherwise: one key signed alone, and the undated were not there. */
function unseenStates(history: History, roles: Roles, time: Time): Roles[] {
  const { keys, dataSigners = [] } = roles;
  const dated = keys.filter((key) => {
    const file = fileOf(history.past, key);
    return file?.states ? stateOf(file, time).published : (publicationOf(file?.timing ?? {}) ?? Infinity) <= time;
  });
  const signers = roles.signers.filter((key) => hasKey(dated, key) || history.hasDs(key) || !history.isParentChecked);
  const datedSigners = dataSigners.filter((key) => hasKey(dated, key));
  const alone = without(keys, history.live.unlisted).filter((key) =>
    mayHaveSignedAlone(key, dataSigners, time, history),
  );
  const groups = [datedSigners.length > 0 ? datedSigners : roles.dataSigners, ...alone.map((key) => [key])];
  return groups.map((group) => ({ keys: [...dated, ...(group ?? [])], signers, dataSigners: group }));
}

/** The zone before each date that has passed, and what may have been served until a moment ago. */
function pastPeriods(history: History, ttl: number): Period<Roles>[] {
  const { past, live, today } = history;
  const { now, given } = history.sources;
  if (!past) return [];
  const unseen = (roles: Roles, time: Time, until: Time): Period<Roles>[] =>
    unseenStates(history, roles, time).map((state) => endedPeriod(state, until, ttl, 'end'));
  // A served key that the base lacks may have been there since its own date, and no longer.
  const added = given.keys.filter(({ dnskey }) => !fileOf(past, dnskey) && among(live.keys, dnskey));
  const keys = [...past.keys, ...added];
  const dates = datesOf(keys).filter((date) => date <= now);
  const dated = dates.flatMap((date) => {
    const roles = history.at(date - 1, { ...past, keys });
    return [endedPeriod(roles, date, ttl), ...unseen(roles, date - 1, date)];
  });
  return [...dated, ...unseen(today, now, now)];
}

/** The zone from its next deployment, which may be now, and from each later date of the given keys. */
function futurePeriods(history: History, servedTtl: number): Period<Roles>[] {
  const { now, given, base } = history.sources;
  // A lower TTL in the files counts only where this change lowers it: else the signer is seen to use its own.
  const lowers = base && ttlOf(history.at(now, base).keys) === servedTtl && ttlOf(history.at(now).keys) < servedTtl;
  return datesFrom(given.keys, now).map((from, index, dates) => {
    const served = history.at(from);
    const ttl = served.keys.some((key) => key.ttl !== undefined) ? ttlOf(served.keys) : servedTtl;
    return { served, from, until: dates[index + 1] ?? Infinity, ttl: lowers ? ttl : Math.max(ttl, servedTtl) };
  });
}

/** The files do not have the keys that a server keeps for itself, so those are added. */
function keySetIn({ served, ...period }: Period<Roles>, { live, sources }: History): Period<KeySet> {
  const isOver = period.until <= sources.now;
  const kept = isOver ? live.unlisted : keptKeys(live, without(served.dataSigners, live.unlisted));
  return { ...period, served: { keys: [...served.keys, ...kept], signers: served.signers } };
}

/** With several signers (RFC 8901), each server's data has only its own signer's signatures. */
function dataIn({ served, ...period }: Period<Roles>, ttl: number, { live }: History): Period<Dnskey[]>[] {
  const all = served.dataSigners ?? served.signers.filter((key) => !isRevoked(key));
  const unseen = period.unseen ?? (served.dataSigners ? undefined : 'signer');
  const groups = live.otherSigners.length > 0 ? live.otherSigners.map((others) => without(all, others)) : [all];
  return groups.map((own) => ({ ...period, served: own.length > 0 ? own : all, ttl, unseen }));
}

/** The data that one server gives now. Resolvers do not cache a set that they refuse. */
function dataOnServer(view: ApexView, ttl: number, { past, sources: { now } }: History): Period<Dnskey[]>[] {
  const isRetired = (key: Dnskey): boolean => (fileOf(past, key)?.timing.Inactive ?? Infinity) <= now;
  const sets = dataSetsOf(view);
  const isResigning = sets.some((set) => !vouchersOf(set, now).every(isRetired));
  return sets.flatMap((set) => {
    const signers = vouchersOf(set, now);
    if (signers.length === 0 && set !== view.soa) return [];
    const current = currentPeriod(signers, now, ttl);
    if (!isResigning || !signers.every(isRetired)) return current;
    // A signer that has replaced only some of a retired key's signatures, as named does, may keep the rest to their end.
    const ends = set.signatures.map(({ rrsig }) => validityOf(rrsig, now).until);
    return [current, endedPeriod(signers, Math.max(now, ...ends), ttl, 'resigning')];
  });
}

/** A signed zone file shows every set, and each must validate by its own signers. */
function dataInZoneFiles(ttl: number, { past, today, sources: { now, given, base } }: History): Period<Dnskey[]>[] {
  const until = datesOf(given.keys).find((date) => date > now) ?? Infinity;
  const deployed = ((past && base?.signerGroups) ?? []).filter((group) => without(group, today.keys).length === 0);
  return [
    ...(given.signerGroups ?? []).map((served) => ({ served, from: now, until, ttl })),
    ...deployed.map((group) => currentPeriod(group, now, ttl)),
  ];
}

export function timelineOf(history: History): Timeline {
  const { views, today } = history;
  const { now, given, base, maxZoneTtl } = history.sources;
  const keyTtls = views.flatMap(({ dnskey }) => (dnskey?.records.length ? dnskey.ttl : []));
  const keyTtl = keyTtls.length > 0 ? Math.max(...keyTtls) : ttlOf(today.keys);
  const seenTtls = views.flatMap(dataSetsOf).map(({ ttl }) => ttl);
  const statedTtl = maxZoneTtl ?? (seenTtls.length > 0 ? 0 : keyTtl);
  const dataTtl = Math.max(...seenTtls, given.longestTtl ?? 0, base?.longestTtl ?? 0, statedTtl);

  // Where no server was heard, the dates also stand for the present.
  const untilNow = [...pastPeriods(history, keyTtl), ...(views.length > 0 ? [] : [currentPeriod(today, now, keyTtl)])];
  const future = futurePeriods(history, keyTtl);
  const keySet = [
    ...untilNow.map((period) => keySetIn(period, history)),
    ...views.map((view) => currentPeriod(rolesOfView(view, now), now, view.dnskey?.ttl ?? 0)),
    ...future.map((period) => keySetIn(period, history)),
  ];
  const data = [
    ...untilNow.flatMap((period) => dataIn(period, dataTtl, history)),
    ...views.flatMap((view) => dataOnServer(view, dataTtl, history)),
    ...future.flatMap((period) => dataIn(period, dataTtl, history)),
    ...dataInZoneFiles(dataTtl, history),
  ];
  // Unless the base is a signed zone, only some records are seen, and others often live for a day.
  if ((maxZoneTtl ?? base?.longestTtl) === undefined && dataTtl < DAY)
    data.push(...data.map((period) => ({ ...period, ttl: DAY, unseen: period.unseen ?? 'ttl' })));
  return { ds: dsPeriods(history), keySet, data };
}
