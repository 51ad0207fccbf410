// What the key files lack, or disagree on.
import type { Time } from '../../base/time.ts';
import { asRRset, type Dnskey, namedKeys, sameKey } from '../../records/dnskey.ts';
import { dnskeysOf, hasPassed, hasSigner, type KeyState, type ZoneKey } from '../../records/key-dates.ts';
import type { StoredKey, StoredZone } from '../../zone/files.ts';
import { lacksKsk } from '../../zone/keyset.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

function* judgeKeyFile(key: StoredKey, isAnyAtHand: boolean): Generator<Finding> {
  const { dnskey: about, otherDates } = key;
  if (otherDates !== undefined) {
    const message = `Key ${about.keyTag} has other dates in ${otherDates}, which were not used.`;
    yield finding('dates-differ', message, { about });
  }
  if (key.privateFile === 'locked' && !hasSigner(key)) {
    const message = `The .private file of key ${about.keyTag} is encrypted, or may not be read.`;
    const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
    yield finding('private-key-absent', message, { about, severity: 'notice', remedy });
  }
  if (key.half === 'shut') {
    const message = `No identity in private-keys opens the .private.age file of key ${about.keyTag}.`;
    const remedy = 'If it is to sign, add the identity that it was encrypted to.';
    // Where some key of the zone is at hand, `absentKsk` warns of those that matter.
    yield finding('private-key-absent', message, { about, severity: isAnyAtHand ? 'notice' : 'warning', remedy });
  }
}

export function judgeKeyFiles(keys: readonly StoredKey[]): Finding[] {
  return keys.flatMap((key) => [...judgeKeyFile(key, keys.some(hasSigner))]);
}

export function unusedIdentities(zones: Iterable<StoredZone>, hasIdentities: boolean): Finding[] {
  if (!hasIdentities || [...zones].some(({ keys }) => keys.some((key) => key.encrypted))) return [];
  const message = 'The age identity in private-keys was not used: no .key file has a .private.age file beside it.';
  const remedy = 'Nothing, if no key is encrypted yet. Otherwise check that those files are committed.';
  return [finding('private-key-absent', message, { severity: 'notice', remedy })];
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
  return dnskeysOf(signing.filter(({ half }) => half === 'damaged')).map((about) => {
    const message = `A signature by key ${about.keyTag} does not verify.`;
    return finding('keyset-invalid', message, { about, remedy: CHECK_THE_KEY });
  });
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
    const isDone = hasPassed(key, 'Delete', now) || (timing.Revoke === undefined && hasPassed(key, 'Inactive', now));
    if (!had || isDone || hasSafeHalf(key) || hasSigner(key)) return [];
    const message = `The change deletes the file with the private half of key ${dnskey.keyTag}, which still has to sign.`;
    return finding('private-key-deleted', message, { about: dnskey });
  });
}
