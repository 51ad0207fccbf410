// The branch of the job's pull request is not reviewed, so a KSK must never be the first to sign a key that it finds there.
import type { Time } from '../base/time.ts';
import { signersAt, verifyRrsig } from '../crypto/verify.ts';
import { among, isSep } from '../records/dnskey.ts';
import { dnskeysOf, publishedAt, type ZoneKey } from '../records/key-dates.ts';
import { sectionsFrom } from '../records/sections.ts';
import { sameRdata, TYPE } from '../records/types.ts';
import { type OutputFolder, sectionsOf, setIn, type SignedRecords } from '../zone/outputs.ts';
import type { ZoneFacts } from './facts.ts';

/** A run never revokes a key, so one that is revoked otherwise than at the base counts as another. */
function unmergedKeys({ keys, base }: ZoneFacts): ZoneKey[] {
  const isMerged = ({ dnskey, timing }: ZoneKey): boolean =>
    base?.keys.some((old) => sameRdata(old.dnskey, dnskey) && old.timing.Revoke === timing.Revoke) ?? false;
  return keys?.keys.filter((key) => !isMerged(key)) ?? [];
}

function signingKsks(keys: readonly ZoneKey[], now: Time): ZoneKey[] {
  return publishedAt(keys, now).filter(({ dnskey, signs }) => signs && isSep(dnskey));
}

/** The run that made a KSK could sign with it. One that cannot open it would only take that signature away. */
export function lacksNewKsk(facts: ZoneFacts, now: Time): boolean {
  return signingKsks(unmergedKeys(facts), now).some(({ half }) => half !== 'opens');
}

function signedKeySets({ keyset, previousResponse }: OutputFolder, now: Time): (SignedRecords & { time: Time })[] {
  const keysets = [keyset, keyset.otherName].map((file) => ({ ...setIn(file, TYPE.DNSKEY), time: now }));
  const sections = sectionsFrom(sectionsOf(previousResponse), now).map(({ keys, rrsigs, time }) => ({
    records: keys,
    rrsigs: rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY),
    time: Math.max(time, now),
  }));
  return [...keysets, ...sections];
}

/**
 * Whether the KSKs at hand have already signed every key that is not merged. They did so in the run that made the key, and
 * nobody else can, so this holds even against someone who can push in the job's name.
 */
export function isVouchedFor(facts: ZoneFacts, now: Time): boolean {
  const unmerged = unmergedKeys(facts);
  if (unmerged.length === 0) return true;
  if (!facts.outputs || unmerged.some(({ timing }) => timing.Revoke !== undefined)) return false;
  const ksks = dnskeysOf(signingKsks(facts.keys?.keys ?? [], now).filter(({ half }) => half === 'opens'));
  return signedKeySets(facts.outputs, now).some(({ records, rrsigs, time }) => {
    const signatures = rrsigs.map((rrsig) => verifyRrsig(rrsig, records, ksks));
    const signers = signersAt(signatures, time);
    const holdsAll = unmerged.every(({ dnskey }) => records.some((record) => sameRdata(record, dnskey)));
    return holdsAll && ksks.every((ksk) => among(signers, ksk));
  });
}
