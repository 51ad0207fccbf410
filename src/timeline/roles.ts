// Which keys are published, and which sign what: on a server, or by a revision's dates.
import { HOUR, type Time } from '../base/time.ts';
import { signersAt } from '../crypto/verify.ts';
import type { ApexView } from '../dns/observation.ts';
import { canVouch, vouchersOf } from '../dns/validation/verifier.ts';
import { type Dnskey, entryKeys, hasKey, isSep, isZoneKey, sameKey, without } from '../records/dnskey.ts';
import { dnskeysOf, hasPassed, isServed, movesOf, publishedAt, stateOf, type ZoneKey } from '../records/key-dates.ts';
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

/** Each time at which one of the keys changes what it does, in order. */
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

/** RFC 8901: some of the zone's servers sign the data with other keys than the rest do. */
export function hasSeveralSigners({ otherSigners }: LiveZone): boolean {
  return otherSigners.some((keys) => keys.length > 0);
}

/** Another signer's keys stay as they are, and so do the server's own ZSKs while the repository has none in use. */
export function keptKeys(live: LiveZone, active: readonly Dnskey[]): Dnskey[] {
  return live.unlisted.filter((key) => hasSeveralSigners(live) || (!isSep(key) && active.every(isSep)));
}

function hasZskFor(ksk: Dnskey, keys: readonly Dnskey[]): boolean {
  return keys.some((key) => !isSep(key) && key.algorithm === ksk.algorithm);
}

/** Only states say whether a KSK also signs data. As in BIND, it does only while no ZSK is active, unless both are seen to. */
function dataSignersOf(files: Revision, active: Dnskey[], time: Time, now: Time, live: LiveZone): Dnskey[] {
  const ours = without(live.dataSigners, keptKeys(live, active));
  const theirs = without(live.dataSigners, ours);
  const isKskSeen = ours.some(isSep);
  const isStated = active.some((key) => isServed(fileOf(files, key)?.states?.ZRRSIG, time));
  // The repository has only KSKs, and the server signs the data with ZSKs of its own.
  if (!isStated && theirs.length > 0 && active.every(isSep) && !(isKskSeen && hasSeveralSigners(live))) return theirs;
  const areBothSeen = ours.some((key) => isSep(key) && hasZskFor(key, ours));
  return active.filter((key) => {
    const file = fileOf(files, key);
    if (file?.states) return isServed(file.states.ZRRSIG, time);
    if (!isSep(key) || areBothSeen) return true;
    if (hasZskFor(key, active)) return false;
    const isZskSeen = hasZskFor(key, ours);
    if (isKskSeen && !isZskSeen) return true;
    // A KSK does not take the data back from a ZSK that has retired. One that came within its first hour was there from the start.
    const by = Math.max(time, Math.min(now, (file?.timing.Activate ?? 0) + HOUR - 1));
    const started = files.keys.filter((zsk) => hasPassed(zsk, 'Activate', by) || stateOf(zsk, 0).active);
    return !hasZskFor(key, dnskeysOf(isZskSeen && time >= now ? files.keys : started));
  });
}

/** The zone that `files` give at `time`. */
export function rolesAt(files: Revision, time: Time, now: Time, live: LiveZone): Roles {
  const published = publishedAt(files.keys, time);
  const keys = canonicalOrder(dnskeysOf(published));
  const usable = published.filter(({ dnskey }) => isZoneKey(dnskey));
  const active = dnskeysOf(usable.filter((key) => key.active));
  // The server that asks for a response has the ZSKs, and does not sign the key set with them.
  const signers = dnskeysOf(usable.filter((key) => key.signs && (!files.sections || isSep(key.dnskey))));
  // Where signatures show what a key does now, that holds as far as its nearest date.
  const isBetween = (date: Time): boolean => Math.min(now, time) < date && date <= Math.max(now, time);
  const changed = dnskeysOf(published.filter((key) => datesOf([key]).some(isBetween)));
  const signing = (shown: Dnskey[] | undefined, dated: Dnskey[]): Dnskey[] =>
    shown ? keys.filter((key) => hasKey(hasKey(changed, key) ? dated : shown, key)) : dated;
  const isDataKnown =
    files.dataSigners !== undefined ||
    (live.dataSigners ?? []).length > 0 ||
    files.keys.some(({ dnskey, states }) => !isSep(dnskey) || states?.ZRRSIG);
  return {
    keys,
    signers: signing(files.signers, signers),
    dataSigners: isDataKnown ? signing(files.dataSigners, dataSignersOf(files, active, time, now, live)) : undefined,
  };
}

export function signingKsks({ keys, signers }: Roles): Dnskey[] {
  return entryKeys(keys, signers).filter((key) => canVouch(key) && hasKey(signers, key));
}
