import { HOUR, type Time } from '../base/time.ts';
import { signersAt } from '../crypto/verify.ts';
import type { ApexView } from '../dns/observation.ts';
import { vouchersOf } from '../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isSep, isZoneKey, sameKey, without } from '../records/dnskey.ts';
import { publishedAt, stateOf, type ZoneKey } from '../records/key-dates.ts';
import { isServed, movesOf } from '../records/key-states.ts';
import type { ZoneData } from '../records/rrsig.ts';
import type { Section } from '../records/sections.ts';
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
export interface Revision extends Partial<ZoneData> {
  keys: readonly ZoneKey[];
  /** Where the keyset is signed, the keys whose signatures verified. Otherwise the dates say who signs. */
  signers?: Dnskey[] | undefined;
  /** Where the keys come from a signed zone, those that sign its data. */
  dataSigners?: Dnskey[] | undefined;
  /** Where the keys come from a request or a response, whose server alone times the ZSKs. */
  sections?: readonly Section[];
}

/** Adds what the revision's signed zone files show. */
export function withData(revision: Revision, files: readonly ZoneData[] = []): Revision {
  const signerGroups = files.flatMap((file) => file.signerGroups);
  if (signerGroups.length === 0) return revision;
  const longestTtl = Math.max(...files.map((file) => file.longestTtl));
  return { ...revision, signerGroups, longestTtl, dataSigners: canonicalOrder(signerGroups.flat()) };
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

export function fileOf(revision: Revision | undefined, key: Dnskey): ZoneKey | undefined {
  return revision?.keys.find(({ dnskey }) => sameKey(dnskey, key));
}

/** What the servers show, beside the keys that the repository knows. */
export interface LiveZone extends Roles {
  /** The served keys that are in neither revision. */
  unlisted: Dnskey[];
  /** For each server, the keys that sign the data only on the servers of other signers (RFC 8901). */
  otherSigners: Dnskey[][];
}

export function datesOf(keys: readonly ZoneKey[]): Time[] {
  const dates = keys.flatMap(({ timing: t, states }) =>
    states ? [...movesOf(states), t.Revoke] : [t.Publish, t.Activate, t.Revoke, t.Inactive, t.Delete],
  );
  return [...new Set(dates.filter((date) => date !== undefined))].sort((a, b) => a - b);
}

/** Now, and each later time at which the keys change. */
export function datesFrom(keys: readonly ZoneKey[], now: Time): Time[] {
  return [now, ...datesOf(keys).filter((date) => date > now)];
}

/** Another signer's keys stay as they are, and so do the server's own ZSKs while the repository has none in use. */
export function keptKeys({ unlisted, otherSigners }: LiveZone, active: readonly Dnskey[]): Dnskey[] {
  return unlisted.filter((key) => otherSigners.flat().length > 0 || (!isSep(key) && active.every(isSep)));
}

/** Only states say whether a KSK also signs data. As in BIND, it does only while no ZSK is active, unless both are seen to. */
function dataSignersOf(files: Revision, active: Dnskey[], time: Time, now: Time, live: LiveZone): Dnskey[] {
  const own = without(live.dataSigners, keptKeys(live, active));
  const kept = without(live.dataSigners, own);
  const kskSeen = own.some(isSep);
  const stated = active.some((key) => isServed(fileOf(files, key)?.states?.ZRRSIG, time));
  if (!stated && kept.length > 0 && active.every(isSep) && !(kskSeen && live.otherSigners.flat().length > 0))
    return kept;
  const hasZsk = (keys: Dnskey[], ksk: Dnskey): boolean =>
    keys.some((key) => !isSep(key) && key.algorithm === ksk.algorithm);
  const together = own.some((key) => isSep(key) && hasZsk(own, key));
  return active.filter((key) => {
    const states = fileOf(files, key)?.states;
    if (states) return isServed(states.ZRRSIG, time);
    if (hasZsk(active, key)) return !isSep(key) || together;
    // A ZSK that was made within the hour after its KSK was there when the zone was first signed.
    const by = Math.max(time, Math.min(now, (fileOf(files, key)?.timing.Activate ?? 0) + HOUR - 1));
    const started = files.keys.filter((zsk) => (zsk.timing.Activate ?? Infinity) <= by || stateOf(zsk, 0).active);
    const zsks = (hasZsk(own, key) && time >= now ? files.keys : started).map(({ dnskey }) => dnskey);
    return together || (kskSeen && !hasZsk(own, key)) || !hasZsk(zsks, key);
  });
}

/** Where signatures show what a key does now, that holds as far as its nearest date. */
export function rolesAt(files: Revision, time: Time, now: Time, live: LiveZone): Roles {
  const states = publishedAt(files.keys, time);
  const keys = canonicalOrder(states.map(({ dnskey }) => dnskey));
  const that = (role: 'signs' | 'active'): Dnskey[] =>
    states.flatMap((one) => (one[role] ? one.dnskey : [])).filter(isZoneKey);
  const moved = states.flatMap((key) => (datesOf([key]).some((date) => date > now !== date > time) ? key.dnskey : []));
  const signing = (signed: Dnskey[] | undefined, dated: Dnskey[]): Dnskey[] =>
    signed ? keys.filter((key) => hasKey(hasKey(moved, key) ? dated : signed, key)) : dated;
  const known =
    files.dataSigners ??
    (live.dataSigners?.length || files.keys.some(({ dnskey, states }) => !isSep(dnskey) || states?.ZRRSIG));
  const dataSigners = signing(files.dataSigners, dataSignersOf(files, that('active'), time, now, live));
  const dated = that('signs').filter((key) => !files.sections || isSep(key));
  return { keys, signers: signing(files.signers, dated), dataSigners: known ? dataSigners : undefined };
}
