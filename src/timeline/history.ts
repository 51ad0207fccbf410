// All that the model knows of a zone: its keys in two revisions, and what its servers and its parent show now.
import type { Time } from '../base/time.ts';
import { usableDs } from '../crypto/digests.ts';
import { type ApexView, type Observation, USUAL_DS_TTL } from '../dns/observation.ts';
import { leadingKeys } from '../dns/validation/verifier.ts';
import { among, type Dnskey, hasKey } from '../records/dnskey.ts';
import { isIn, stateOf, type ZoneKey } from '../records/key-dates.ts';
import { canonicalOrder } from '../records/types.ts';
import { type DsDemand, faultsOf } from './model.ts';
import { fileOf, type LiveZone, mergeRoles, type Revision, type Roles, rolesAt, rolesOfView } from './roles.ts';

interface HistoryInputs {
  now: Time;
  /** The keys that are to be deployed. */
  given: Revision;
  /** The keys before the change, where there is one. */
  base: Revision | undefined;
  observation: Pick<Observation, 'parents' | 'views'>;
  maxZoneTtl: number | undefined;
}

/** named takes its steps before they are committed. Where the servers bear a change out, the base is only an older account. */
function caughtUp(base: Revision, given: Revision, live: Roles): Revision {
  const isShown = ({ dnskey, states }: ZoneKey): boolean => {
    if (!states || among(live.keys, dnskey) !== isIn(states.DNSKEY)) return false;
    if (!isIn(states.DNSKEY)) return true;
    const signsData = among(live.dataSigners ?? [], dnskey);
    return among(live.signers, dnskey) === isIn(states.KRRSIG) && signsData === isIn(states.ZRRSIG);
  };
  const keys = base.keys.flatMap((old) => {
    const file = fileOf(given, old.dnskey);
    if (file) return isShown(file) ? file : old;
    return old.states && !among(live.keys, old.dnskey) ? [] : old;
  });
  return { ...base, keys: [...keys, ...given.keys.filter((key) => isShown(key) && !fileOf(base, key.dnskey))] };
}

/** `shown` has the roles on each server, and `listed` the keys of both revisions. */
function liveZoneOf(shown: readonly Roles[], listed: readonly Dnskey[]): LiveZone {
  const merged = mergeRoles(shown);
  const groups = shown.map(({ dataSigners = [] }) => dataSigners).filter((group) => group.length > 0);
  const otherSigners = groups.map((own) => groups.filter((other) => !other.some((key) => hasKey(own, key))).flat());
  return { ...merged, otherSigners, unlisted: merged.keys.filter((key) => !among(listed, key)) };
}

/** A zone by the base's dates until now, as its servers show it now, and by the given dates from now on. */
export class History {
  /** Every key that a file or a server has. */
  readonly keys: Dnskey[];
  /** There is one DS set for each group of the parent's servers that is believed. */
  readonly dsSets: (DsDemand & { ttl: number })[];
  /** The servers that validate. Resolvers cache nothing from the others. */
  readonly views: ApexView[];
  readonly live: LiveZone;
  /** The revision whose dates count for the past, since a change cannot vouch for that. Undefined where no cache holds any of it. */
  readonly past: Revision | undefined;
  /** The zone that the next deployment starts from. */
  readonly today: Roles;

  constructor(readonly sources: HistoryInputs) {
    const { now, given, base, observation } = sources;
    const listed = [...given.keys, ...(base?.keys ?? [])].flatMap((key) => [key.dnskey, stateOf(key, now).dnskey]);
    this.keys = canonicalOrder([...listed, ...observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])]);
    this.dsSets = observation.parents.flatMap(({ ds, ttl, stop }) => {
      const keys = leadingKeys(ds, { signers: this.keys });
      const algorithms = usableDs(ds).map((one) => one.algorithm);
      return stop ? [] : { keys, algorithms: [...new Set(algorithms)], ttl: ds.length > 0 ? ttl : USUAL_DS_TTL };
    });
    this.views = observation.views.filter((view) => view.dnskey && this.validates(rolesOfView(view, now)));
    const isServed = this.views.length > 0;
    const isHeard = observation.views.length > 0;
    const shown = (isServed ? this.views : observation.views).map((view) => rolesOfView(view, now));
    this.live = liveZoneOf(shown, listed);
    const past = base && isHeard ? caughtUp(base, given, this.live) : (base ?? given);
    const isCached = isHeard ? isServed : past.keys.length > 0 && this.validates(this.at(now, past));
    this.past = isCached ? past : undefined;
    this.today = isServed ? this.live : this.at(now, this.past);
  }

  /** Whether a resolver that does not insist on every algorithm gets through under some DS set. */
  private validates(roles: Roles): boolean {
    const isLenientlyValid = (ds: DsDemand): boolean =>
      faultsOf(ds, roles, roles.dataSigners ?? roles.signers).every(({ algorithm }) => algorithm !== undefined);
    return !this.isParentChecked || this.dsSets.some(isLenientlyValid);
  }

  at(time: Time, revision = this.sources.given): Roles {
    return rolesAt(revision, time, this.sources.now, this.live);
  }

  /** The given keys come from a signed zone, and so have no dates to set: each step is a new signing. */
  get isSignedZone(): boolean {
    return this.sources.given.dataSigners !== undefined;
  }

  get isParentChecked(): boolean {
    return this.dsSets.length > 0;
  }

  /** The parent was checked, and none of its servers has a usable DS. */
  get isUnsigned(): boolean {
    return this.isParentChecked && this.dsSets.every(({ algorithms }) => algorithms.length === 0);
  }

  hasDs(key: Dnskey): boolean {
    return this.dsSets.some(({ keys }) => among(keys, key));
  }

  /** The later of the two revisions' dates. They note what was seen at the parent, so a change may bring them. */
  dsDate(key: Dnskey, event: 'DSPublish' | 'DSRemoved'): Time | undefined {
    const dates = [this.sources.given, this.sources.base].flatMap((files) => fileOf(files, key)?.timing[event] ?? []);
    const latest = this.isParentChecked ? this.sources.now : Infinity;
    return dates.length > 0 ? Math.min(Math.max(...dates), latest) : undefined;
  }
}
