import type { Time } from '../base/time.ts';
import { usableDs } from '../crypto/digests.ts';
import { type ApexView, type Observation, USUAL_DS_TTL } from '../dns/observation.ts';
import { leadingKeys } from '../dns/validation/verifier.ts';
import { isIn } from '../records/key-states.ts';
import { stateOf, type ZoneKey } from '../records/key-dates.ts';
import { among, type Dnskey, hasKey } from '../records/dnskey.ts';
import { canonicalOrder } from '../records/types.ts';
import { type DsSet, faultsOf } from './model.ts';
import { fileOf, mergeRoles, rolesAt, rolesOfView, type LiveZone, type Revision, type Roles } from './roles.ts';

export interface Sources {
  now: Time;
  given: Revision;
  base: Revision | undefined;
  observation: Pick<Observation, 'parents' | 'views'>;
  maxZoneTtl: number | undefined;
}

/** named takes its steps before they are committed. Where the servers bear a change out, the base is only an older account. */
function caughtUp(base: Revision, given: Revision, live: Roles): Revision {
  const isShown = ({ dnskey, states }: ZoneKey): boolean => {
    if (!states || among(live.keys, dnskey) !== isIn(states.DNSKEY)) return false;
    const signsData = among(live.dataSigners ?? [], dnskey);
    return (
      !isIn(states.DNSKEY) || (among(live.signers, dnskey) === isIn(states.KRRSIG) && signsData === isIn(states.ZRRSIG))
    );
  };
  const keys = base.keys.flatMap((old) => {
    const file = fileOf(given, old.dnskey);
    if (file) return isShown(file) ? file : old;
    return old.states && !among(live.keys, old.dnskey) ? [] : old;
  });
  return { ...base, keys: [...keys, ...given.keys.filter((key) => isShown(key) && !fileOf(base, key.dnskey))] };
}

/** A zone by the base's dates until now, as its servers show it now, and by the given dates from now on. */
export class History {
  /** Every key that a file or a server has. */
  readonly keys: Dnskey[];
  /** One for each group of the parent's servers. Empty where the parent is not checked. */
  readonly dsSets: (DsSet & { ttl: number })[];
  /** Resolvers cache nothing from a server that they refuse. */
  readonly views: ApexView[];
  readonly live: LiveZone;
  /** Whose dates count for the past: a change cannot vouch for it. Undefined where nothing of it is in a cache. */
  readonly past: Revision | undefined;
  /** What the next deployment starts from. */
  readonly today: Roles;

  constructor(readonly sources: Sources) {
    const { now, given, base, observation } = sources;
    const listed = [...given.keys, ...(base?.keys ?? [])].flatMap((key) => [key.dnskey, stateOf(key, now).dnskey]);
    this.keys = canonicalOrder([...listed, ...observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])]);
    this.dsSets = observation.parents.flatMap(({ ds, ttl, stop }) => {
      const keys = leadingKeys(ds, { signers: this.keys });
      const algorithms = usableDs(ds).map((one) => one.algorithm);
      return stop ? [] : { keys, algorithms: [...new Set(algorithms)], ttl: ds.length > 0 ? ttl : USUAL_DS_TTL };
    });
    const validates = (roles: Roles): boolean =>
      this.dsSets.length === 0 ||
      this.dsSets.some((ds) => faultsOf(ds, roles, roles.dataSigners ?? roles.signers).every((one) => one.algorithm));
    this.views = observation.views.filter((view) => view.dnskey && validates(rolesOfView(view, now)));
    const shown = (this.views.length > 0 ? this.views : observation.views).map((view) => rolesOfView(view, now));
    const merged = mergeRoles(shown);
    const all = shown.flatMap((roles) => (roles.dataSigners?.length ? [roles.dataSigners] : []));
    const otherSigners = all.map((own) => all.filter((other) => !other.some((key) => hasKey(own, key))).flat());
    this.live = { ...merged, otherSigners, unlisted: merged.keys.filter((key) => !among(listed, key)) };
    const past = base && shown[0] ? caughtUp(base, given, merged) : (base ?? given);
    const cached = shown.length > 0 ? this.views.length > 0 : past.keys.length > 0 && validates(this.at(now, past));
    this.past = cached ? past : undefined;
    this.today = this.views.length > 0 ? merged : this.at(now, this.past);
  }

  at(time: Time, revision = this.sources.given): Roles {
    return rolesAt(revision, time, this.sources.now, this.live);
  }

  /** The parent was checked, and none of its servers has a usable DS. */
  get isUnsigned(): boolean {
    return this.dsSets.length > 0 && this.dsSets.every(({ algorithms }) => algorithms.length === 0);
  }

  hasDs(key: Dnskey): boolean {
    return this.dsSets.some(({ keys }) => among(keys, key));
  }

  /** The later of the two revisions' dates. They note what was seen at the parent, so a change may bring them. */
  dsDate(key: Dnskey, event: 'DSPublish' | 'DSRemoved'): Time | undefined {
    const dates = [this.sources.given, this.sources.base].flatMap((files) => fileOf(files, key)?.timing[event] ?? []);
    const latest = this.dsSets.length > 0 ? this.sources.now : Infinity;
    return dates.length > 0 ? Math.min(Math.max(...dates), latest) : undefined;
  }
}
