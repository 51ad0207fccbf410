// Whether a keyset verifies, agrees with the key files, and could be put into service beside the data that the zone serves.
import type { Time } from '../../base/time.ts';
import { namedApart } from '../../crypto/naming.ts';
import { verifyRrsig } from '../../crypto/verify.ts';
import { dataSetsOf, makersOf } from '../../dns/observation.ts';
import { canVouch, leadingKeys, vouchersOf } from '../../dns/validation/verifier.ts';
import { type Dnskey, formatDnskey, hasKey, isSep, isZoneKey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import type { KeysetRecords } from '../../records/rrsig.ts';
import { canonicalOrder, sameRecords } from '../../records/types.ts';
import type { History } from '../../timeline/history.ts';
import { fileOf, hasSeveralSigners, type Roles } from '../../timeline/roles.ts';
import type { StoredFile } from '../../zone/files.ts';
import { type Verification, verifyKeyset } from '../../zone/keyset.ts';
import { finding, isError, type Subject } from '../finding.ts';
import { judgeLifetime } from '../live/signatures.ts';
import type { Finding } from '../verdict.ts';

type KeysetVerdict = Pick<Verification, 'signers'> & { findings: Finding[] };

export function judgeKeyset(keyset: KeysetRecords, now: Time, remedy?: string): KeysetVerdict {
  const { signers, faults } = verifyKeyset(keyset, now);
  const findings = faults.map((fault) => finding('keyset-invalid', fault.reason, { about: fault, remedy }));
  return { signers, findings };
}

/** A keyset that was signed earlier may also be about to expire. */
export function judgeSignedFile(file: KeysetRecords & { signedZone?: boolean }, now: Time): KeysetVerdict {
  const remedy = `Sign the ${file.signedZone ? 'zone' : 'keyset'} again.`;
  const { signers, findings } = judgeKeyset(file, now, remedy);
  if (findings.length > 0) return { signers, findings };
  return { signers, findings: file.rrsigs.flatMap((rrsig) => judgeLifetime(rrsig, now, remedy)) };
}

/** Who signed a file, even if the signatures have expired since. */
export function signersOf({ keys, rrsigs }: KeysetRecords): Dnskey[] {
  return rrsigs.flatMap((rrsig) => verifyRrsig(rrsig, keys, keys).key ?? []);
}

/** The signed files beside the key files must hold their keys, and lead in from the DS set if they do. */
export function judgeCopies(copies: StoredFile[], roles: Roles, parentDs: readonly Ds[], now: Time): Finding[] {
  const leadsIn = (signers: Dnskey[]): boolean => leadingKeys(parentDs, { signers }).length > 0;
  return copies.flatMap((copy) => {
    const stale = (message: string): Finding => finding('keyset-stale', message, { place: copy.keys[0]?.place });
    // A signed zone may hold ZSKs that its signer keeps to itself.
    const isKeyset = copy.kind === 'keyset';
    if (isKeyset && !sameRecords(copy.keys, roles.keys)) {
      const holds = namedApart(copy.keys, roles.keys);
      return stale(`The keyset holds ${holds}, but the key files publish ${namedApart(roles.keys, copy.keys)}.`);
    }
    if (copy.rrsigs.length === 0) return [];
    const faults = isKeyset ? judgeSignedFile(copy, now).findings : [];
    if (faults.some(isError) || !leadsIn(roles.signers) || leadsIn(signersOf(copy))) return faults;
    return stale(`No key that has a DS signs this file's key set, though the key files make one sign.`);
  });
}

/** What the live zone asks of any keyset. */
export interface Needs {
  /** For each RRset on each server, the keys that sign it. One of them is enough. */
  signers: Dnskey[][];
  history: History;
  /** The servers were to be asked, and none was heard. */
  unheard: boolean;
}

export function needsOf(history: History, unreachable: boolean): Needs {
  const { views, sources } = history;
  // A server that resolvers refuse counts only where all are such, as when the keyset has expired.
  const sets = (views.length > 0 ? views : sources.observation.views).flatMap(dataSetsOf);
  const signers = sets.map((set) => {
    // An expired signature does not stand in for a current one, but by itself it still shows who signs.
    const current = vouchersOf(set, sources.now);
    return current.length > 0 ? current : makersOf(set).filter(canVouch);
  });
  return { signers: signers.filter(({ length }) => length > 0), history, unheard: unreachable && sets.length === 0 };
}

/** RFC 4035 §2.1 and RFC 8901 §3: a key set holds a key for every signer's data. */
export function judgeCompleteness(keys: readonly Dnskey[], needs: Needs, about?: Subject): Finding[] {
  const { views, live, isUnsigned, sources } = needs.history;
  // Where nobody validates the zone's one signer today, a keyset with ZSKs of its own may replace it.
  if ((isUnsigned || views.length === 0) && !hasSeveralSigners(live) && !keys.every(isSep)) return [];
  const lacking = canonicalOrder(needs.signers.filter((some) => !some.some((key) => hasKey(keys, key))).flat());
  if (lacking.length === 0) return [];
  const message = `The keyset lacks ${namedApart(lacking, keys)}, which ${lacking.length > 1 ? 'sign' : 'signs'} the live zone. Put into service, it would make the zone bogus.`;
  // The signer's other ZSKs are about to sign, or signed what caches still hold.
  const absent = live.keys.filter((key) => !fileOf(sources.given, key));
  const records = absent.filter((key) => hasKey(lacking, key) || (!isSep(key) && isZoneKey(key)));
  const commit = 'Check these records against your signer, commit them with the other keys, and build again:';
  const remedy = lacking.some((key) => hasKey(records, key))
    ? [commit, ...records.map(formatDnskey)].join('\n')
    : 'Keep the key published, by its dates too, until another has signed the whole zone. Then build again.';
  return [finding('keyset-incomplete', message, { keyTag: lacking[0]?.keyTag, place: about?.place, remedy })];
}

/** For a keyset with other keys than the last one. Without this, one failed query would let through what every other run refuses. */
export function judgeUnheard(keys: readonly Dnskey[], { unheard }: Needs): Finding[] {
  if (!unheard || !keys.every(isSep)) return [];
  const message = 'The keyset has no ZSK, and it cannot be seen whether one signs the live zone, so it is not written.';
  const remedy = 'Run again once the servers answer, or set check-parent to false.';
  return [finding('keyset-incomplete', message, { about: keys[0], severity: 'warning', remedy })];
}
