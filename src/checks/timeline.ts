import type { Time } from '../base/time.ts';
import type { Timing, ZoneKey } from '../keys/timing.ts';
import { type Dnskey, sameKey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import {
  among,
  mergeRoles,
  type Revision,
  type Roles,
  rolesByDates,
  rolesNow,
  type Setting,
} from '../timeline/roles.ts';

/** A state of the zone that resolvers may still hold. */
export interface Snapshot extends Roles {
  /** When the servers stop giving it out. */
  until: Time;
  live: boolean;
}

/** A zone's keys through time, with what stays the same around them. */
export interface World {
  timeline: Timeline;
  /** One for each view of the parent. Empty where the parent is not checked. */
  dsSets: readonly (readonly Ds[])[];
  ttls: { ds: number; dnskey: number; data: number };
}

function datesOf(keys: readonly ZoneKey[]): Time[] {
  const dates = keys.flatMap(({ timing }) => [
    timing.Publish,
    timing.Activate,
    timing.Revoke,
    timing.Inactive,
    timing.Delete,
  ]);
  return [...new Set(dates.filter((date) => date !== undefined))].sort((a, b) => a - b);
}

function find({ keys }: Revision, key: Dnskey): ZoneKey | undefined {
  return keys.find(({ dnskey }) => sameKey(dnskey, key));
}

/** The zone by the base's dates until now, as its servers show it now, and by the given dates from now on. */
export class Timeline {
  readonly setting: Setting;
  readonly current: Roles;
  /** What a change starts from. */
  readonly beforeChange: Roles;
  readonly futureDates: Time[];
  /** A change cannot rewrite the past by backdating a key. */
  private readonly past: Revision;

  constructor(
    readonly plan: Revision,
    readonly base: Revision | undefined,
    readonly views: readonly Roles[],
    readonly now: Time,
  ) {
    const live = mergeRoles(views);
    const known = [...plan.keys, ...(base?.keys ?? [])].map(({ dnskey }) => dnskey);
    const foreign = live.keys.filter((key) => !among(known, key));
    const signsAbroad = ({ dataSigners }: Roles): Dnskey[] => dataSigners?.filter((key) => among(foreign, key)) ?? [];
    this.setting = {
      live,
      foreign,
      foreignSigners: views.every((view) => signsAbroad(view).length > 0) ? signsAbroad(live) : [],
    };
    this.past = base
      ? { keys: [...base.keys, ...plan.keys.filter(({ dnskey }) => !find(base, dnskey) && among(live.keys, dnskey))] }
      : plan;
    this.current = rolesNow(plan, now, this.setting);
    this.beforeChange = base?.keys.length ? rolesNow(base, now, this.setting) : live;
    this.futureDates = datesOf(plan.keys).filter((date) => date > now);
  }

  at(time: Time): Roles {
    return rolesByDates(time < this.now ? this.past : this.plan, time, this.setting);
  }

  /** What a resolver may hold at `time` of records that have this TTL, newest first. */
  cachedAt(time: Time, ttl: number): Snapshot[] {
    const { now } = this;
    const held = (until: Time): boolean => until <= time && until > time - ttl;
    const byDates = (dates: Time[]): Snapshot[] =>
      dates.filter(held).map((until) => ({ ...this.at(until - 1), until, live: false }));
    const present = this.views.length > 0 ? this.views : [this.base ? this.beforeChange : this.current];
    return [
      ...byDates(datesOf(this.past.keys).filter((date) => date <= now)),
      ...(held(now) ? present.map((roles) => ({ ...roles, until: now, live: true })) : []),
      ...byDates(this.futureDates),
    ].reverse();
  }

  given(key: Dnskey): ZoneKey | undefined {
    return find(this.plan, key);
  }

  pastTimingOf(key: Dnskey): Timing {
    return (find(this.past, key) ?? this.given(key))?.timing ?? {};
  }
}
