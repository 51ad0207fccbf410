// What the key files lack, or disagree on.
import type { Time } from '../../base/time.ts';
import { asRRset, type Dnskey, namedKeys, sameKey } from '../../records/dnskey.ts';
import { dnskeysOf, hasSigner, type KeyState, type ZoneKey } from '../../records/key-dates.ts';
import type { StoredKey, StoredZone } from '../../zone/files.ts';
import { lacksKsk } from '../../zone/keyset.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

function datesDiffer({ dnskey, otherDates }: StoredKey): Finding[] {
  if (otherDates === undefined) return [];
  const message = `Key ${dnskey.keyTag} has other dates in ${otherDates}, which were not used.`;
  return [finding('dates-differ', message, { about: dnskey })];
}

function lockedFile(key: StoredKey): Finding[] {
  if (key.privateFile !== 'locked' || hasSigner(key)) return [];
  const { dnskey } = key;
  const message = `The .private file of key ${dnskey.keyTag} is encrypted, or may not be read.`;
  const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
  return [finding('private-key-absent', message, { about: dnskey, severity: 'notice', remedy })];
}

/** Where some key of the zone is at hand, `absentKsk` warns of those that matter. */
function unopenedFiles(keys: readonly StoredKey[]): Finding[] {
  const severity = keys.some(hasSigner) ? 'notice' : 'warning';
  const remedy = 'If it is to sign, add the identity that it was encrypted to.';
  return keys.flatMap(({ dnskey, half }) => {
    const message = `No identity in private-keys opens the .private.age file of key ${dnskey.keyTag}.`;
    return half === 'shut' ? finding('private-key-absent', message, { about: dnskey, severity, remedy }) : [];
  });
}

export function unusedIdentities(zones: Iterable<StoredZone>, hasIdentities: boolean): Finding[] {
  if (!hasIdentities || [...zones].some(({ keys }) => keys.some((key) => key.encrypted))) return [];
  const message = 'The age identity in private-keys was not used: no .key file has a .private.age file beside it.';
  const remedy = 'Nothing, if no key is encrypted yet. Otherwise check that those files are committed.';
  return [finding('private-key-absent', message, { severity: 'notice', remedy })];
}

export function judgeKeyFiles(keys: readonly StoredKey[]): Finding[] {
  return [...keys.flatMap(datesDiffer), ...keys.flatMap(lockedFile), ...unopenedFiles(keys)];
}

/** For a KSK that is left out while other keys sign. */
export function absentKsk(key: Dnskey): Finding {
  const message = `By its dates KSK ${key.keyTag} signs, but its private half is not at hand.`;
  return finding('private-key-absent', message, { about: key });
}

/** For a keyset that is to be written, and that no key can sign. */
export function unsignedKeyset(keys: readonly StoredKey[], absentKsks: readonly Dnskey[]): Finding {
  const message = `The keyset cannot be signed: no private key is at hand for ${absentKsks.length > 0 ? namedKeys(absentKsks) : 'an active key'}.`;
  return finding('keyset-unsigned', message, { about: absentKsks[0] ?? keys[0]?.dnskey });
}

export const CHECK_THE_KEY = 'Give the private half of an active KSK, and check that each private key is whole.';

export function judgeDamaged(signing: readonly ZoneKey[]): Finding[] {
  return dnskeysOf(signing.filter(({ half }) => half === 'damaged')).map((key) =>
    finding('keyset-invalid', `A signature by key ${key.keyTag} does not verify.`, {
      about: key,
      remedy: CHECK_THE_KEY,
    }),
  );
}

/** Why the keyset of `published` would not verify, were it signed with the private halves at hand. */
export function judgeSigning(published: readonly KeyState[], signers: readonly Dnskey[]): Finding[] {
  const damaged = judgeDamaged(published.filter(({ signs }) => signs));
  if (damaged.length > 0) return damaged;
  const faults = lacksKsk(asRRset(dnskeysOf(published)), signers);
  return faults.map((fault) => finding('keyset-invalid', fault.reason, { about: fault, remedy: CHECK_THE_KEY }));
}

/** A clear key that leaves the repository has gone into a secret, as it should. An encrypted one or a label has not. */
export function judgeDeletedHalves(base: readonly ZoneKey[], keys: readonly ZoneKey[], now: Time): Finding[] {
  const hasSafeHalf = ({ encrypted, privateFile }: ZoneKey): boolean =>
    encrypted === true || privateFile === 'label' || privateFile === 'locked';
  return keys.flatMap((key) => {
    const { dnskey, timing } = key;
    const had = base.some((old) => sameKey(old.dnskey, dnskey) && hasSafeHalf(old));
    // A revoked key signs the key set for as long as it is published (RFC 5011 §2.1).
    const signsUntil = Math.min(
      timing.Revoke === undefined ? (timing.Inactive ?? Infinity) : Infinity,
      timing.Delete ?? Infinity,
    );
    if (!had || signsUntil <= now || hasSafeHalf(key) || hasSigner(key)) return [];
    const message = `The change deletes the file with the private half of key ${dnskey.keyTag}, which still has to sign.`;
    return finding('private-key-deleted', message, { about: dnskey });
  });
}
