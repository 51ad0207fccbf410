// The live zone, the base and the given keys each only supply periods. What the DNS shows outranks what a file says.
import { DAY, type Time } from '../base/time.ts';
import { usableDs } from '../crypto/digests.ts';
import { type ApexView, dataSetsOf, type Observation, USUAL_DS_TTL } from '../dns/observation.ts';
import { vouchersOf } from '../dns/validation/verifier.ts';
import { publicationOf, stateOf, type ZoneKey } from '../keys/timing.ts';
import { entryKeys, ttlOf } from '../keyset/keyset.ts';
import { type Dnskey, hasKey, isRevoked, isSep, sameKey } from '../records/dnskey.ts';
import { validityOf } from '../records/rrsig.ts';
import { canonicalOrder } from '../records/types.ts';
import { type DsSet, faultsOf, type Period, type Timeline } from './model.ts';
import {
  among,
  datesOf,
  keptKeys,
  leadingKeys,
  type LiveZone,
  mergeRoles,
  type Revision,
  type Roles,
  rolesAt,
  rolesOfView,
  without,
} from './roles.ts';

export interface Sources {
  now: Time;
  given: Revision;
  base: Revision | undefined;
  observation: Pick<Observation, 'parents' | 'views'>;
  maxZoneTtl: number | undefined;
}

function ended<T>(served: T, until: Time, ttl: number, unseen?: Period<T>['unseen']): Period<T> {
  return { served, from: -Infinity, until, ttl, unseen };
}

export function fileOf(revision: Revision | undefined, key: Dnskey): ZoneKey | undefined {
  return revision?.keys.find(({ dnskey }) => sameKey(dnskey, key));
}

/** A zone by the base's dates until now, as its servers show it now, and by the given dates from now on. */
export class History {
  readonly live: LiveZone;
  /** Every key that a file or a server has. */
  readonly keys: Dnskey[];
  /** What the next deployment starts from. */
  readonly today: Roles;
  /** The parent's, one for each group of its servers. Empty where it is not checked. */
  readonly dsSets: Period<DsSet>[];
  /** The change deletes every key. */
  readonly removesAll: boolean;
  /** Resolvers cache nothing from a server that they refuse. */
  private readonly views: ApexView[];
  /** Whose dates count for the past: a change cannot vouch for it. Undefined where nothing of it is in a cache. */
  private readonly past: Revision | undefined;

  constructor(readonly sources: Sources) {
    const { now, given, base, observation } = sources;
    const listed = [...given.keys, ...(base?.keys ?? [])].flatMap((key) => [key.dnskey, stateOf(key, now).dnskey]);
    this.keys = canonicalOrder([...listed, ...observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])]);
    this.dsSets = observation.parents
      .filter(({ stop }) => !stop)
      .map(({ ds, ttl }) => {
        const algorithms = [...new Set(usableDs(ds).map(({ algorithm }) => algorithm))];
        return ended(
          { keys: leadingKeys(ds, { signers: this.keys }), algorithms },
          Infinity,
          ds.length > 0 ? ttl : USUAL_DS_TTL,
        );
      });
    const validates = (roles: Roles): boolean =>
      this.dsSets.length === 0 ||
      this.dsSets.some(({ served }) =>
        faultsOf(served, roles, roles.dataSigners ?? roles.signers).every(({ algorithm }) => algorithm),
      );
    this.views = observation.views.filter((view) => view.dnskey && validates(rolesOfView(view, now)));
    const shown = (this.views.length > 0 ? this.views : observation.views).map((view) => rolesOfView(view, now));
    const [merged, signers] = [mergeRoles(shown), shown.map(({ dataSigners }) => dataSigners ?? [])];
    this.live = {
      ...merged,
      unlisted: merged.keys.filter((key) => !among(listed, key)),
      otherSigners: signers.map((own) =>
        signers.filter((other) => own.length > 0 && !other.some((key) => hasKey(own, key))).flat(),
      ),
    };
    this.removesAll = base !== undefined && given.keys.every(({ timing }) => (timing.Delete ?? Infinity) <= now);
    const past = base ?? given;
    const cached = shown.length > 0 ? this.views.length > 0 : past.keys.length > 0 && validates(this.at(now, past));
    this.past = cached ? past : undefined;
    this.today = this.views.length > 0 ? merged : this.at(now, this.past);
  }

  at(time: Time, revision = this.sources.given): Roles {
    return rolesAt(revision, time, this.sources.now, this.live);
  }

  timeline(): Timeline {
    const { now, given, base, maxZoneTtl } = this.sources;
    const served = this.views.flatMap(({ dnskey }) => (dnskey?.records.length ? dnskey.ttl : []));
    const oldTtl = served.length > 0 ? Math.max(...served) : ttlOf(this.today.keys);
    const seenTtls = this.views.flatMap(dataSetsOf).map(({ ttl }) => ttl);
    const dataTtl = Math.max(...seenTtls, maxZoneTtl ?? (seenTtls.length > 0 ? 0 : oldTtl));
    const timeline: Timeline = { ds: [...this.dsPeriods()], keySet: [], data: [] };
    const addData = (period: Period<Dnskey[]>): void => {
      timeline.data.push(period);
      if (maxZoneTtl === undefined && dataTtl < DAY)
        timeline.data.push({ ...period, ttl: DAY, unseen: period.unseen ?? 'ttl' });
    };
    const add = ({ keys, signers, dataSigners }: Roles, from: Time, until: Time, ttl: number): void => {
      const kept = from < now ? this.live.unlisted : keptKeys(this.live, without(dataSigners, this.live.unlisted));
      timeline.keySet.push({ served: { keys: [...keys, ...kept], signers }, from, until, ttl });
      const all = dataSigners ?? signers.filter((key) => !isRevoked(key));
      for (const others of this.live.otherSigners.length > 0 ? this.live.otherSigners : [[]]) {
        const own = without(all, others);
        addData({
          served: own.length > 0 ? own : all,
          from,
          until,
          ttl: dataTtl,
          unseen: dataSigners ? undefined : 'signer',
        });
      }
    };

    if (this.past) {
      // A served key that the base lacks may have been there since its own date, and no longer.
      const added = given.keys.filter(({ dnskey }) => !fileOf(this.past, dnskey) && among(this.live.keys, dnskey));
      const past = { ...this.past, keys: [...this.past.keys, ...added] };
      for (const date of datesOf(past.keys).filter((one) => one <= now))
        add(this.at(date - 1, past), -Infinity, date, oldTtl);
      timeline.keySet.push(...this.unseenKeySets().map((keySet) => ended(keySet, now, oldTtl, 'end')));
      for (const key of this.unseenSigners()) addData(ended([key], now, dataTtl, 'end'));
    }
    if (this.views.length === 0) add(this.today, -Infinity, now, oldTtl);
    for (const view of this.views) {
      timeline.keySet.push(ended(rolesOfView(view, now), now, view.dnskey?.ttl ?? 0));
      const sets = dataSetsOf(view).map((set) => ({ ...set, signers: vouchersOf(set, now) }));
      const isRetired = (key: Dnskey): boolean => (fileOf(this.past, key)?.timing.Inactive ?? Infinity) <= now;
      for (const { signers, signatures } of sets) {
        addData(ended(signers, now, dataTtl));
        // A signer that has replaced only some of a retired key's signatures, as named does, may keep the rest to their end.
        if (signers.every(isRetired) && sets.some((other) => !other.signers.every(isRetired)))
          addData(
            ended(
              signers,
              Math.max(now, ...signatures.map(({ rrsig }) => validityOf(rrsig, now).until)),
              dataTtl,
              'resigning',
            ),
          );
      }
    }

    const dates = [now, ...datesOf(given.keys).filter((date) => date > now)];
    // A lower TTL in the files counts only where this change lowers it: else the signer is seen to use its own.
    const lowers = base && ttlOf(this.at(now, base).keys) === oldTtl && ttlOf(this.at(now).keys) < oldTtl;
    for (const [index, from] of dates.entries()) {
      const roles = this.at(from);
      const stated = roles.keys.some(({ ttl }) => ttl !== undefined) ? ttlOf(roles.keys) : oldTtl;
      add(roles, from, dates[index + 1] ?? Infinity, lowers ? stated : Math.max(stated, oldTtl));
    }
    return timeline;
  }

  private isVouched(key: Dnskey, event: 'Publish' | 'Activate'): boolean {
    const timing = fileOf(this.past, key)?.timing ?? {};
    const date = event === 'Publish' ? publicationOf(timing) : timing.Activate;
    return (date ?? Infinity) <= this.sources.now || hasKey(this.live.unlisted, key);
  }

  /** A key without a date may have come a moment ago, unless the zone did not validate without it. */
  private unseenKeySets(): Pick<Roles, 'keys' | 'signers'>[] {
    const { keys, signers, dataSigners = signers } = this.today;
    const hasDs = (key: Dnskey): boolean => this.dsSets.some(({ served }) => hasKey(served.keys, key));
    return dataSigners.map((signer) => ({
      keys: keys.filter((key) => this.isVouched(key, 'Publish') || sameKey(key, signer)),
      signers: signers.filter((key) => this.isVouched(key, 'Activate') || hasDs(key) || this.dsSets.length === 0),
    }));
  }

  /** The keys that may have signed some data alone until a moment ago, since no date says otherwise. */
  private unseenSigners(): Dnskey[] {
    const { keys, dataSigners = [] } = this.today;
    return without(keys, this.live.unlisted).filter((key) => {
      const file = fileOf(this.past, key);
      const active = !file || stateOf(file, this.sources.now).active;
      if (!hasKey(dataSigners, key)) return active && !isSep(key);
      return !active || !without(dataSigners, [key]).some((other) => this.isVouched(other, 'Activate'));
    });
  }

  /** The later of the two revisions' dates. They note what was seen at the parent, so a change may bring them. */
  dsDate(key: Dnskey, event: 'DSPublish' | 'DSRemoved'): Time | undefined {
    const { given, base, now } = this.sources;
    const dates = [given, base].flatMap((revision) => fileOf(revision, key)?.timing[event] ?? []);
    return dates.length > 0 ? Math.min(Math.max(...dates), this.dsSets.length > 0 ? now : Infinity) : undefined;
  }

  /** The parent's DS set stays as it is. One that is not checked is taken to be for every KSK. */
  private *dsPeriods(): Generator<Period<DsSet>> {
    const [{ now }, { signers }, checked] = [this.sources, this.today, this.dsSets.length > 0];
    const dsFor = (keys: Dnskey[]): DsSet => ({
      keys,
      algorithms: checked ? [...new Set(keys.map(({ algorithm }) => algorithm))] : [],
    });
    const since = (key: Dnskey): Time => this.dsDate(key, 'DSPublish') ?? -Infinity;
    const removal = (key: Dnskey): Time | undefined => this.dsDate(key, 'DSRemoved');
    const assumed = entryKeys(this.keys, this.keys).filter((key) => (removal(key) ?? Infinity) > now);
    const present = checked ? this.dsSets : [ended(dsFor(assumed), Infinity, USUAL_DS_TTL)];
    yield* present;
    if (!this.past) return;
    const ttl = Math.max(...present.map((period) => period.ttl));
    const hasDs = (key: Dnskey): boolean =>
      present.some(({ served }) => hasKey(served.keys, key)) &&
      (checked || hasKey(signers, key) || since(key) > -Infinity);
    const entries = signers.filter(
      (key) => hasDs(key) || (isSep(key) && !isRevoked(key) && removal(key) === undefined),
    );
    const age = (key: Dnskey): Time => publicationOf(fileOf(this.past, key)?.timing ?? {}) ?? -Infinity;
    for (const date of new Set(
      this.keys.flatMap((key) => [since(key), removal(key) ?? -Infinity]).filter(Number.isFinite),
    )) {
      // Before a key had its DS, the older keys that still sign had theirs.
      const precedes = (key: Dnskey): boolean =>
        hasKey(entries, key) && this.keys.some((other) => since(other) >= date && age(key) <= age(other));
      const had = (key: Dnskey): boolean =>
        since(key) < date && (hasDs(key) || date <= (removal(key) ?? -Infinity) || precedes(key));
      yield ended(dsFor(this.keys.filter(had)), date, ttl);
    }
    const dated = this.keys.filter((key) => hasDs(key) && since(key) > -Infinity);
    for (const key of entries) yield ended(dsFor([key, ...dated]), now, ttl, 'end');
  }
}
