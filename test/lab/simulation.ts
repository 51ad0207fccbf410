// A naive simulation of caches, in whole hours. It imports nothing from src/, so that the two cannot share a mistake.

/** BIND's dates, in hours. */
export type Dates = Partial<
  Record<'Created' | 'Publish' | 'Activate' | 'Revoke' | 'Inactive' | 'Delete' | 'DSPublish' | 'DSRemoved', number>
>;

/** By name: K1 has flags 257 and Z1 has 256. A name that ends in x is of a second algorithm. */
export type Keys = Record<string, Dates>;

export interface Ttls {
  ds: number;
  dnskey: number;
  /** The longest in the zone. */
  data: number;
}

/** What really happens to a zone. */
export interface Story {
  now: number;
  /** What the zone has followed until now. Its DS dates are what the parent did. */
  keys: Keys;
  ttls: Ttls;
  /** What the zone follows from now on, where that is something else. */
  change?: { keys: Keys; dnskeyTtl: number };
  /** The KSKs sign the data beside the ZSKs, as with `dnssec-signzone -z`. */
  together?: boolean;
}

export interface Served {
  ds: string[];
  published: string[];
  revoked: string[];
  keySigners: string[];
  dataSigners: string[];
}

export const isKsk = (name: string) => name.startsWith('K');
export const algorithmOf = (name: string) => (name.endsWith('x') ? 15 : 13);

const reached = (date: number | undefined, hour: number) => date !== undefined && date <= hour;
const namesIn = (keys: Keys, wanted: (dates: Dates) => boolean) =>
  Object.keys(keys).filter((name) => wanted(keys[name]));
const hasZsk = (names: string[], like?: string) =>
  names.some((name) => !isKsk(name) && (!like || algorithmOf(name) === algorithmOf(like)));

function keysAt(keys: Keys, hour: number) {
  const present = (dates: Dates) => reached(dates.Publish, hour) && !reached(dates.Delete, hour);
  const usable = (dates: Dates) => present(dates) && !reached(dates.Revoke, hour);
  return {
    published: namesIn(keys, usable),
    // RFC 5011 §2.1: a revoked key validates nothing but its own revocation.
    revoked: namesIn(keys, (dates) => present(dates) && !usable(dates)),
    active: namesIn(keys, (dates) => usable(dates) && reached(dates.Activate, hour) && !reached(dates.Inactive, hour)),
  };
}

/** With `gaps`, no KSK stands in for a retired ZSK: a documented rule, since not every signer does so. */
export function servedAt({ now, keys, change, together }: Story, hour: number, gaps = false): Served {
  const files = change && hour >= now ? change.keys : keys;
  const { published, revoked, active } = keysAt(files, hour);
  const live = keysAt(keys, now).active;
  // Only a KSK that is seen beside a ZSK of its own algorithm shows what the signer does.
  const both = together && live.some((name) => isKsk(name) && hasZsk(live, name));
  const signsData = (ksk: string) => both || !(hasZsk(active, ksk) || (gaps && hour >= now && hasZsk(live, ksk)));
  const parentHour = Math.min(hour, now);
  return {
    ds: namesIn(keys, (dates) => reached(dates.DSPublish, parentHour) && !reached(dates.DSRemoved, parentHour)),
    published,
    revoked,
    keySigners: active.filter(isKsk),
    dataSigners: active.filter((name) => !isKsk(name) || signsData(name)),
  };
}

/** RFC 4035 §5: a DS leads to a key that signs the key set, and a key of that set signs the data. */
function validates(ds: string[], keySet: Served, data: Served, algorithm?: number) {
  const counts = (name: string) => algorithm === undefined || algorithmOf(name) === algorithm;
  return (
    ds.some((name) => counts(name) && keySet.keySigners.includes(name)) &&
    data.dataSigners.some((name) => counts(name) && keySet.published.includes(name))
  );
}

/** `resolver` is what any validator refuses. `rules` adds RFC 4035 §2.2 for each algorithm of the DS set, and the gaps. */
export type Standard = 'resolver' | 'rules';

/** Every hour in which some mix that a cache can hold fails. */
export function brokenHours(story: Story, standard: Standard): number[] {
  const { now, keys, ttls, change } = story;
  const dates = [...Object.values(keys), ...Object.values(change?.keys ?? {})].flatMap((one) => Object.values(one));
  const [first, last] = [Math.min(now, ...dates), Math.max(now, ...dates)];
  // Each cache maps what was ever served to the last hour in which a copy of it can be held.
  const caches = [0, 1, 2].map(() => new Map<string, { served: Served; until: number }>());
  const broken = [];
  for (let hour = first; hour <= last; hour++) {
    const served = servedAt(story, hour, standard === 'rules');
    const fetched: [string, number][] = [
      [served.ds.join(), ttls.ds],
      [`${served.published} ${served.keySigners}`, change && hour >= now ? change.dnskeyTtl : ttls.dnskey],
      [served.dataSigners.join(), ttls.data],
    ];
    const [dsSets, keySets, data] = fetched.map(([id, ttl], index) => {
      const cache = caches[index];
      cache.set(id, { served, until: Math.max(hour + ttl, cache.get(id)?.until ?? hour) });
      return [...cache.values()].filter(({ until }) => hour <= until).map((held) => held.served);
    });
    const fails = dsSets.some(({ ds }) =>
      keySets.some((keySet) =>
        data.some((one) =>
          ds.some((name) => !validates(ds, keySet, one, standard === 'rules' ? algorithmOf(name) : undefined)),
        ),
      ),
    );
    if (fails) broken.push(hour);
  }
  return broken;
}

/** A zone that has been broken is the live check's matter, and says nothing about a change or a schedule. */
export function hasSoundPast(story: Story) {
  return brokenHours({ ...story, change: undefined }, 'rules').every((hour) => hour > story.now);
}
