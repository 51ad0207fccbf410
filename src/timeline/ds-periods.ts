// The DS sets that a resolver may hold. The parent shows only today's, so the earlier ones come from the keys' DS dates.
import type { Time } from '../base/time.ts';
import { USUAL_DS_TTL } from '../dns/observation.ts';
import { type Dnskey, entryKeys, hasKey, isRevoked, isSep } from '../records/dnskey.ts';
import { publicationOf } from '../records/key-dates.ts';
import type { History } from './history.ts';
import { currentPeriod, type DsDemand, endedPeriod, type Period } from './model.ts';
import { fileOf } from './roles.ts';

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

/** The DS sets that the parent had, or may have had, just before `date`. */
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
export function dsPeriods(history: History): Period<DsDemand>[] {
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
