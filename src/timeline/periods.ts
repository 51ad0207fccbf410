// The live zone, the base and the given keys each only supply periods. What the DNS shows outranks what a file says.
import { DAY, type Time } from '../base/time.ts';
import { dataSetsOf, USUAL_DS_TTL } from '../dns/observation.ts';
import { vouchersOf } from '../dns/validation/verifier.ts';
import { among, type Dnskey, entryKeys, hasKey, isRevoked, isSep, ttlOf, without } from '../records/dnskey.ts';
import { publicationOf, stateOf } from '../records/key-dates.ts';
import { validityOf } from '../records/rrsig.ts';
import type { History } from './history.ts';
import type { DsSet, Period, Timeline } from './model.ts';
import { datesFrom, datesOf, fileOf, keptKeys, type Roles, rolesOfView } from './roles.ts';

function ended<T>(served: T, until: Time, ttl: number, unseen?: Period<T>['unseen']): Period<T> {
  return { served, from: -Infinity, until, ttl, unseen };
}

function current<T>(served: T, now: Time, ttl: number, until = now): Period<T> {
  return { served, from: now, until, ttl, today: true };
}

/** The parent's DS set stays as it is. One that is not checked is taken to be for every KSK. */
function dsPeriods(history: History): Period<DsSet>[] {
  const { dsSets, past, today, sources } = history;
  const keys = history.keys.filter((key) => !isRevoked(key));
  const dsFor = (all: Dnskey[]): DsSet => ({ keys: all, algorithms: dsSets[0] ? all.map((key) => key.algorithm) : [] });
  const since = (key: Dnskey): Time => history.dsDate(key, 'DSPublish') ?? 0;
  const removal = (key: Dnskey): Time => history.dsDate(key, 'DSRemoved') ?? 0;
  const assumed = entryKeys(keys, keys).filter((key) => !removal(key) || removal(key) > sources.now);
  const present = dsSets[0] ? dsSets : [{ ...dsFor(assumed), ttl: USUAL_DS_TTL }];
  const ttl = Math.max(...present.map((ds) => ds.ttl));
  const hasDs = (key: Dnskey): boolean => (dsSets[0] ? history.hasDs(key) : hasKey(assumed, key) && since(key) > 0);
  const entries = keys.filter((key) => hasKey(today.signers, key) && (hasDs(key) || (isSep(key) && !removal(key))));
  const age = (key: Dnskey): Time => publicationOf(fileOf(past, key)?.timing ?? {}) ?? 0;
  const hadDs = (key: Dnskey, date: Time): boolean => since(key) < date && (hasDs(key) || date <= removal(key));
  const vouched = (date: Time): Dnskey[] => keys.filter((key) => since(key) > 0 && hadDs(key, date));
  const dates = past ? [...new Set([...keys.map(since), ...keys.map(removal), sources.now + 1])].filter(Boolean) : [];
  const earlier = dates.flatMap((date) => {
    const until = date === sources.now + 1 ? sources.now : date;
    const open = entries.filter((key) => since(key) < date);
    // Before any dated DS, the older keys that still sign had theirs. Any KSK may have had the only undated one.
    const older = open.filter((key) => keys.some((other) => since(other) >= date && age(key) <= age(other)));
    const had = ended(
      dsFor([...keys.filter((key) => hadDs(key, date)), ...(vouched(date)[0] ? [] : older)]),
      until,
      ttl,
    );
    const alone = [...open, ...keys.filter((key) => removal(key) === date)];
    // What a checked parent had until now is what it has, and is no older set.
    const certain = dsSets[0] && date > sources.now ? [] : [had];
    return [...certain, ...alone.map((key) => ended(dsFor([key, ...vouched(date)]), until, ttl, 'end'))];
  });
  return [...present.map((ds) => current(ds, sources.now, ds.ttl, Infinity)), ...earlier];
}

/** How the zone may have stood before `time`, where no date says otherwise: one key signed alone, and the undated were not there. */
function unseenStates(history: History, roles: Roles, time: Time): Roles[] {
  const { past, live } = history;
  const { keys, signers, dataSigners = [] } = roles;
  const isPast = (date: Time | undefined): boolean => (date ?? Infinity) <= time;
  const alone = without(keys, live.unlisted).filter((key) => {
    const file = fileOf(past, key);
    // States leave no doubt of what a key did.
    if (file?.states) return false;
    const active = !file || stateOf(file, time).active;
    const helpers = without(dataSigners, [key]).filter((other) => isPast(fileOf(past, other)?.timing.Activate));
    // A key that signed beside another until its end still does so on a signer that is late.
    const overlaps = (other: Dnskey): boolean =>
      active || (fileOf(past, other)?.timing.Activate ?? 0) < (file.timing.Inactive ?? 0);
    if (hasKey(dataSigners, key)) return !helpers.some(overlaps);
    // The server that asks for a response has no KSK to sign its data with.
    if (isSep(key) && history.sources.given.sections) return false;
    return active && (!isSep(key) || (without(dataSigners, live.unlisted)[0] && !helpers[0]));
  });
  const dated = keys.filter((key) => {
    const file = fileOf(past, key);
    return file?.states ? stateOf(file, time).published : isPast(publicationOf(file?.timing ?? {}));
  });
  const entering = signers.filter((key) => hasKey(dated, key) || history.hasDs(key) || !history.dsSets[0]);
  const known = dataSigners.filter((key) => hasKey(dated, key));
  const states = [known[0] ? known : roles.dataSigners, ...alone.map((key) => [key])];
  return states.map((some) => ({ keys: [...dated, ...(some ?? [])], signers: entering, dataSigners: some }));
}

export function timelineOf(history: History): Timeline {
  const { views, live, past, today } = history;
  const { now, given, base, maxZoneTtl } = history.sources;
  const keyTtls = views.flatMap(({ dnskey }) => (dnskey?.records[0] ? dnskey.ttl : []));
  const keyTtl = keyTtls.length > 0 ? Math.max(...keyTtls) : ttlOf(today.keys);
  const seenTtls = views.flatMap(dataSetsOf).map(({ ttl }) => ttl);
  const fileTtls = [given, base].map((files) => files?.longestTtl ?? 0);
  const dataTtl = Math.max(...seenTtls, ...fileTtls, maxZoneTtl ?? (seenTtls.length > 0 ? 0 : keyTtl));
  const keySet: Timeline['keySet'] = [];
  const data: Timeline['data'] = [];
  const add = ({ served: { keys, signers, dataSigners }, ...period }: Period<Roles>): void => {
    const kept = period.until <= now ? live.unlisted : keptKeys(live, without(dataSigners, live.unlisted));
    keySet.push({ ...period, served: { keys: [...keys, ...kept], signers } });
    const all = dataSigners ?? signers.filter((key) => !isRevoked(key));
    const unseen = period.unseen ?? (dataSigners ? undefined : 'signer');
    for (const own of (live.otherSigners[0] ? live.otherSigners : [[]]).map((others) => without(all, others)))
      data.push({ ...period, served: own.length > 0 ? own : all, ttl: dataTtl, unseen });
  };

  if (past) {
    // A served key that the base lacks may have been there since its own date, and no longer.
    const keys = [
      ...past.keys,
      ...given.keys.filter(({ dnskey }) => !fileOf(past, dnskey) && among(live.keys, dnskey)),
    ];
    for (const date of datesOf(keys).filter((one) => one <= now)) {
      const roles = history.at(date - 1, { ...past, keys });
      add(ended(roles, date, keyTtl));
      for (const unseen of unseenStates(history, roles, date - 1)) add(ended(unseen, date, keyTtl, 'end'));
    }
    for (const unseen of unseenStates(history, today, now)) add(ended(unseen, now, keyTtl, 'end'));
  }

  if (views.length === 0) add(current(today, now, keyTtl));
  const isRetired = (key: Dnskey): boolean => (fileOf(past, key)?.timing.Inactive ?? Infinity) <= now;
  for (const view of views) {
    keySet.push(current(rolesOfView(view, now), now, view.dnskey?.ttl ?? 0));
    const resigning = dataSetsOf(view).some((set) => !vouchersOf(set, now).every(isRetired));
    // Nor do resolvers cache a set that they refuse.
    for (const set of dataSetsOf(view).filter((one) => one === view.soa || vouchersOf(one, now)[0])) {
      const signers = vouchersOf(set, now);
      const ends = set.signatures.map(({ rrsig }) => validityOf(rrsig, now).until);
      data.push(current(signers, now, dataTtl));
      // A signer that has replaced only some of a retired key's signatures, as named does, may keep the rest to their end.
      if (resigning && signers.every(isRetired))
        data.push(ended(signers, Math.max(now, ...ends), dataTtl, 'resigning'));
    }
  }

  // A lower TTL in the files counts only where this change lowers it: else the signer is seen to use its own.
  const lowers = base && ttlOf(history.at(now, base).keys) === keyTtl && ttlOf(history.at(now).keys) < keyTtl;
  datesFrom(given.keys, now).forEach((from, index, dates) => {
    const served = history.at(from);
    const ttl = served.keys.some((key) => key.ttl !== undefined) ? ttlOf(served.keys) : keyTtl;
    add({ served, from, until: dates[index + 1] ?? Infinity, ttl: lowers ? ttl : Math.max(ttl, keyTtl) });
  });
  // A zone file shows every set, and each must validate by its own signers.
  const changes = datesOf(given.keys).find((date) => date > now) ?? Infinity;
  for (const served of given.signerGroups ?? []) data.push({ served, from: now, until: changes, ttl: dataTtl });
  for (const group of (past && base?.signerGroups) ?? [])
    if (group.every((key) => hasKey(today.keys, key))) data.push(current(group, now, dataTtl));
  // Unless the base is a signed zone, only some records are seen, and others often live for a day.
  if ((maxZoneTtl ?? base?.longestTtl) === undefined && dataTtl < DAY)
    data.push(...data.map((period) => ({ ...period, ttl: DAY, unseen: period.unseen ?? 'ttl' })));
  return { ds: dsPeriods(history), keySet, data };
}
