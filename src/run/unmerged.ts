// What the pipeline needs to know of an open pull request of the job's own, whose files are not merged yet.
import { KeysetError } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import { signersAt, verifyRrsig } from '../crypto/verify.ts';
import type { Move, Role } from '../plan/rollover/moves.ts';
import { among, isSep } from '../records/dnskey.ts';
import { hasSigner, publishedAt, type ZoneKey } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import { toRrsig } from '../records/rrsig.ts';
import { type Section, sectionsFrom } from '../records/sections.ts';
import { type ResourceRecord, TYPE } from '../records/types.ts';
import { RESPONSE_PREFIX, zonePaths } from '../zone/file-names.ts';
import type { StoredZone } from '../zone/files.ts';
import { existingRecords, type Output } from '../zone/regenerate.ts';
import { previousResponse } from '../zone/response.ts';
import type { ZoneKeys } from './load.ts';
import type { RollSettings } from './roll-settings.ts';
import type { SignSettings } from './sign.ts';

export interface Unmerged {
  /** Set where the files are not known to be merged: no step is taken, and nothing is sent. */
  reviewing: boolean;
  /** The only zones to check. */
  only?: ReadonlySet<Name>;
  /** A zone that is held is judged by its public keys, and nothing is made, signed or written for it. */
  holds: (zone: Name, keys: ZoneKeys, signing: SignSettings) => boolean;
  /** `start` is given for one run, and counts until its step is merged. */
  startOf?: (zone: Name) => Role | undefined;
  /** Called before a key is made. It may let go of the zone. `unsafe` is about the merged keys. */
  onPlan?: (zone: Name, moves: readonly Move[], keys: readonly ZoneKey[], now: Time, unsafe: boolean) => void;
  /** Called while the old files are still there. */
  onOutputs?: (zone: Name, outputs: readonly Output[], now: Time) => void;
}

export function rollingWith(
  zone: Name,
  rolling: RollSettings,
  unmerged: Unmerged | undefined,
  isHeld: () => boolean,
): RollSettings {
  if (!unmerged) return rolling;
  const { policy, reviewing, now } = rolling;
  return {
    ...rolling,
    policy: { ...policy, start: unmerged.startOf?.(zone) ?? policy.start },
    reviewing: reviewing || unmerged.reviewing,
    isProposed(moves, keys, unsafe) {
      unmerged.onPlan?.(zone, moves, keys, now, unsafe);
      return isHeld();
    },
  };
}

export function withoutSigners(stored: StoredZone): StoredZone {
  return { ...stored, keys: stored.keys.map((key) => ({ ...key, half: key.half === 'shut' ? key.half : undefined })) };
}

function signedSets(
  zone: Name,
  { outputDir: folder, prefix, naming, now }: SignSettings,
): { keys: ResourceRecord[]; rrsigs: Section['rrsigs']; time: Time }[] {
  if (folder === undefined) return [];
  const keysets = zonePaths(folder, prefix, zone, naming).map((path) => {
    const records = existingRecords(path, TYPE.DNSKEY);
    const ofType = (type: number): ResourceRecord[] => records.filter((record) => record.type === type);
    return { keys: ofType(TYPE.DNSKEY), rrsigs: ofType(TYPE.RRSIG).map(toRrsig), time: now };
  });
  const sections = zonePaths(folder, RESPONSE_PREFIX, zone, naming)
    .map(previousResponse)
    .flatMap((response) =>
      response && !(response instanceof KeysetError) ? sectionsFrom(response.sections, now) : [],
    );
  return [...keysets, ...sections.map((section) => ({ ...section, time: Math.max(section.time, now) }))];
}

/** A run never revokes a key, so one that is revoked otherwise than at the base counts as another. */
function freshKeys({ given, base }: ZoneKeys): ZoneKey[] {
  const isMerged = ({ dnskey, timing }: ZoneKey): boolean =>
    base?.keys.some((old) => old.dnskey.rdata.equals(dnskey.rdata) && old.timing.Revoke === timing.Revoke) ?? false;
  return given?.keys.filter((key) => !isMerged(key)) ?? [];
}

/** The run that made a key could sign with it. One that cannot open it would only take that signature away. */
export function lacksNewSigner(keys: ZoneKeys, now: Time): boolean {
  return publishedAt(freshKeys(keys), now).some((key) => key.signs && !hasSigner(key) && isSep(key.dnskey));
}

/**
 * Whether the KSKs at hand have already signed every key that is not merged. They did so in the run that made the key, and
 * nobody else can, so this holds even against someone who can push in the job's name.
 */
export function isVouchedFor(zone: Name, zoneKeys: ZoneKeys, signing: SignSettings): boolean {
  const fresh = freshKeys(zoneKeys);
  if (fresh.length === 0) return true;
  if (fresh.some(({ timing }) => timing.Revoke !== undefined)) return false;
  const ksks = publishedAt(zoneKeys.given?.keys ?? [], signing.now).flatMap((key) =>
    key.signs && hasSigner(key) && isSep(key.dnskey) ? [key.dnskey] : [],
  );
  return signedSets(zone, signing).some(({ keys, rrsigs, time }) => {
    const overKeys = rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY);
    const signers = signersAt(
      overKeys.map((rrsig) => verifyRrsig(rrsig, keys, ksks)),
      time,
    );
    const holdsAll = fresh.every(({ dnskey }) => keys.some(({ rdata }) => rdata.equals(dnskey.rdata)));
    return holdsAll && ksks.every((ksk) => among(signers, ksk));
  });
}
