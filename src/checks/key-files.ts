// What the key files lack, or disagree on.
import type { StoredKey } from '../keyset/store.ts';
import { type Dnskey, namedKeys } from '../records/dnskey.ts';
import { finding } from './finding.ts';
import type { Finding } from './verdict.ts';

function datesDiffer({ dnskey, otherDates }: StoredKey): Finding[] {
  if (otherDates === undefined) return [];
  const message = `Key ${dnskey.keyTag} has other dates in ${otherDates}, which were not used.`;
  return [finding('dates-differ', message, { about: dnskey })];
}

function lockedFile({ dnskey, locked, signer }: StoredKey): Finding[] {
  if (!locked || signer) return [];
  const message = `The .private file of key ${dnskey.keyTag} is encrypted, or may not be read.`;
  const remedy = "Nothing, unless it is to sign. The .key file's dates were used.";
  return [finding('private-key-absent', message, { about: dnskey, severity: 'notice', remedy })];
}

export function judgeKeyFiles(keys: readonly StoredKey[]): Finding[] {
  return [...keys.flatMap(datesDiffer), ...keys.flatMap(lockedFile)];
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
