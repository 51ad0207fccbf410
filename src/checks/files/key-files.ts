// What the key files lack, or disagree on.
import { type Dnskey, namedKeys } from '../../records/dnskey.ts';
import { hasSigner } from '../../records/key-dates.ts';
import type { StoredKey, StoredZone } from '../../zone/files.ts';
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
