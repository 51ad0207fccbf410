import { HOUR, type Time } from '../base/time.ts';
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

/** As `hasKey`, but revoked or not. */
export function among(keys: readonly Dnskey[], key: Dnskey): boolean {
  return keys.some((other) => sameKey(other, key));
}

export function without(keys: readonly Dnskey[] | undefined, others: readonly Dnskey[] | undefined): Dnskey[] {
  return (keys ?? []).filter((key) => !hasKey(others ?? [], key));
}

/** What the servers show, beside the keys that the repository knows. */
export interface LiveZone extends Roles {
  /** The served keys that are in neither revision. */
  unlisted: Dnskey[];
  /** For each server, the keys that sign the data only on the servers of other signers (RFC 8901). */
  otherSigners: Dnskey[][];
}

export function datesOf(keys: readonly ZoneKey[]): Time[] {
  const dates = keys.flatMap(({ timing: t }) => [t.Publish, t.Activate, t.Revoke, t.Inactive, t.Delete]);
  return [...new Set(dates.filter((date) => date !== undefined))].sort((a, b) => a - b);
}

/** Another signer's keys stay as they are, and so do the server's own ZSKs while the repository has none in use. */
export function keptKeys({ unlisted, otherSigners }: LiveZone, active: readonly Dnskey[]): Dnskey[] {
  if (otherSigners.some(({ length }) => length > 0)) return unlisted;
  return active.every(isSep) ? unlisted.filter((key) => !isSep(key)) : [];
}

/** Key files do not say whether a KSK also signs data. As in BIND, it does only while no ZSK is active, unless both are seen to. */
function dataSignersAt(
  { keys }: Revision,
  active: Dnskey[],
  time: Time,
  now: Time,
  live: LiveZone,
): Dnskey[] | undefined {
  const [seen, zsks] = [live.dataSigners ?? [], keys.filter(({ dnskey }) => !isSep(dnskey))];
  if (seen.length + zsks.length === 0) return undefined;
  const own = without(seen, keptKeys(live, active));
  const [kskSeen, zskSeen] = [own.some(isSep), own.some((key) => !isSep(key))];
  const kept = without(seen, own);
  if (kept.length > 0 && active.every(isSep) && !(kskSeen && live.otherSigners.flat().length > 0)) return kept;
  const kskSigns = (ksk: Dnskey): boolean => {
    if (active.some((key) => !isSep(key) && key.algorithm === ksk.algorithm)) return kskSeen && zskSeen;
    // A ZSK that was made within the hour after its KSK was there when the zone was first signed.
    const made = Math.min(
      now,
      (keys.find(({ dnskey }) => sameKey(dnskey, ksk))?.timing.Activate ?? -Infinity) + HOUR - 1,
    );
    const hasStarted = (key: ZoneKey): boolean =>
      (zskSeen && time >= now) || (key.timing.Activate ?? Infinity) <= Math.max(time, made) || stateOf(key, 0).active;
    return kskSeen || !zsks.some((key) => key.dnskey.algorithm === ksk.algorithm && hasStarted(key));
  };
  return active.filter((key) => !isSep(key) || kskSigns(key));
}

/** By the dates. Where signatures show what a key does now, that holds as far as its nearest date. */
export function rolesAt(revision: Revision, time: Time, now: Time, live: LiveZone): Roles {
  const states = publishedAt(revision.keys, time).filter(({ dnskey }) => isZoneKey(dnskey));
  const keysThat = (test: (state: (typeof states)[number]) => boolean): Dnskey[] =>
    states.filter(test).map(({ dnskey }) => dnskey);
  const moved = keysThat((key) => datesOf([key]).some((date) => date > now !== date > time));
  const signing = (signed: Dnskey[] | undefined, dated: Dnskey[] = []): Dnskey[] =>
    signed
      ? [
          ...keysThat(({ dnskey }) => hasKey(signed, dnskey) && !hasKey(moved, dnskey)),
          ...dated.filter((key) => hasKey(moved, key)),
        ]
      : dated;
  const dataSigners = dataSignersAt(
    revision,
    keysThat(({ active }) => active),
    time,
    now,
    live,
  );
  return {
    keys: canonicalOrder(publishedAt(revision.keys, time).map(({ dnskey }) => dnskey)),
    signers: signing(
      revision.signers,
      keysThat(({ signs }) => signs),
    ),
    dataSigners: (revision.dataSigners ?? dataSigners) && signing(revision.dataSigners, dataSigners),
  };
}
