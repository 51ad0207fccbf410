import type { Time } from '../base/time.ts';
import { dsMatches, usableDs } from '../crypto/digests.ts';
import { signersAt } from '../crypto/verify.ts';
import type { ApexView } from '../dns/observation.ts';
import { canVouch, vouchersOf } from '../dns/validation/verifier.ts';
import { publishedAt, stateOf, type ZoneKey } from '../keys/timing.ts';
import { type Dnskey, hasKey, isSep, isZoneKey, sameKey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { canonicalOrder } from '../records/types.ts';

/** A zone at one moment, on a server or by its keys' dates. */
export interface Roles {
  keys: Dnskey[];
  /** The keys that sign the key set. */
  signers: Dnskey[];
  /** The keys that sign the rest. Undefined where that cannot be told. */
  dataSigners: Dnskey[] | undefined;
}

/** The keys of one revision. */
export interface Revision {
  keys: readonly ZoneKey[];
  /** Where the keyset is signed, the keys whose signatures verified. Otherwise the dates say who signs. */
  signers?: Dnskey[] | undefined;
  /** Where the keys come from a signed zone, those that sign its SOA. */
  dataSigners?: Dnskey[] | undefined;
}

export function rolesOfView({ dnskey, soa }: ApexView, now: Time): Roles {
  return {
    keys: dnskey?.records ?? [],
    signers: signersAt(dnskey?.signatures ?? [], now),
    dataSigners: soa && vouchersOf(soa, now),
  };
}

export function mergeRoles(all: readonly Roles[]): Roles {
  const union = (part: keyof Roles): Dnskey[] => canonicalOrder(all.flatMap((roles) => roles[part] ?? []));
  return {
    keys: union('keys'),
    signers: union('signers'),
    dataSigners: all.some(({ dataSigners }) => dataSigners) ? union('dataSigners') : undefined,
  };
}

/** The keys through which a resolver gets from the DS set into the zone. */
export function leadingKeys(dsSet: readonly Ds[], { signers }: Pick<Roles, 'signers'>): Dnskey[] {
  const usable = usableDs(dsSet);
  return signers.filter((key) => canVouch(key) && usable.some((ds) => dsMatches(ds, key)));
}

/** Whether some resolver gets all the way to the data. */
export function validatesUnder(dsSets: readonly (readonly Ds[])[], roles: Roles): boolean {
  return (
    dsSets.some((ds) => leadingKeys(ds, roles).length > 0) &&
    (roles.dataSigners ?? []).some((key) => hasKey(roles.keys, key))
  );
}

/** As `hasKey`, but revoked or not. */
export function among(keys: readonly Dnskey[], key: Dnskey): boolean {
  return keys.some((other) => sameKey(other, key));
}

export function without(keys: readonly Dnskey[] | undefined, others: readonly Dnskey[] | undefined): Dnskey[] {
  return (keys ?? []).filter((key) => !hasKey(others ?? [], key));
}

/** What the live zone shows, beside the keys that the repository knows. */
export interface Setting {
  live: Roles;
  /** The live keys that are in neither revision: a repository may hold only KSKs. */
  foreign: Dnskey[];
  /** The foreign keys that sign the data, if one does on every server. */
  foreignSigners: Dnskey[];
}

/** Key files do not say whether a KSK also signs data. As in BIND, it does only while no ZSK is active, unless both are seen to. */
function dataSignersAt(
  plan: Revision,
  active: readonly Dnskey[],
  time: Time,
  { live, foreign, foreignSigners }: Setting,
): Dnskey[] | undefined {
  const seen = live.dataSigners ?? [];
  const zsks = plan.keys.filter(({ dnskey }) => !isSep(dnskey));
  if (seen.length === 0 && zsks.length === 0) return undefined;
  const activeZsks = active.filter((key) => !isSep(key));
  if (foreignSigners.length > 0) return activeZsks.length > 0 ? activeZsks : foreignSigners;
  const own = without(seen, foreign);
  const [kskSeen, zskSeen] = [own.some(isSep), own.some((key) => !isSep(key))];
  const kskSigns = ({ algorithm }: Dnskey): boolean => {
    if (activeZsks.some((key) => key.algorithm === algorithm)) return kskSeen && zskSeen;
    const hasStarted = (key: ZoneKey): boolean =>
      zskSeen || (key.timing.Activate ?? Infinity) <= time || stateOf(key, 0).active;
    return kskSeen || !zsks.some((key) => key.dnskey.algorithm === algorithm && hasStarted(key));
  };
  return active.filter((key) => !isSep(key) || kskSigns(key));
}

export function rolesByDates(plan: Revision, time: Time, setting: Setting): Roles {
  const states = publishedAt(plan.keys, time);
  const keysThat = (test: 'signs' | 'active'): Dnskey[] =>
    states.filter((state) => state[test] && isZoneKey(state.dnskey)).map(({ dnskey }) => dnskey);
  return {
    keys: canonicalOrder(states.map(({ dnskey }) => dnskey)),
    signers: keysThat('signs'),
    dataSigners: dataSignersAt(plan, keysThat('active'), time, setting),
  };
}

export function rolesNow(plan: Revision, now: Time, setting: Setting): Roles {
  const roles = rolesByDates(plan, now, setting);
  return { ...roles, signers: plan.signers ?? roles.signers, dataSigners: plan.dataSigners ?? roles.dataSigners };
}
