import type { Time } from '../base/time.ts';
import { dsMatches, usableDs } from '../crypto/digests.ts';
import { signersAt } from '../crypto/verify.ts';
import type { ApexView } from '../dns/observation.ts';
import { canVouch, vouchersOf } from '../dns/validation/verifier.ts';
import type { ZoneKey } from '../keys/timing.ts';
import { type Dnskey, hasKey, sameKey } from '../records/dnskey.ts';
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

/** As `hasKey`, but revoked or not. */
export function among(keys: readonly Dnskey[], key: Dnskey): boolean {
  return keys.some((other) => sameKey(other, key));
}

export function without(keys: readonly Dnskey[] | undefined, others: readonly Dnskey[] | undefined): Dnskey[] {
  return (keys ?? []).filter((key) => !hasKey(others ?? [], key));
}

export function fileOf(revision: Revision | undefined, key: Dnskey): ZoneKey | undefined {
  return revision?.keys.find(({ dnskey }) => sameKey(dnskey, key));
}
