// Whether a keyset verifies, and whether the signed files beside the key files still agree with them.
import type { Time } from '../../base/time.ts';
import { namedApart } from '../../crypto/naming.ts';
import { verifyRrsig } from '../../crypto/verify.ts';
import { leadingKeys } from '../../dns/validation/verifier.ts';
import type { Dnskey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import type { KeysetRecords } from '../../records/rrsig.ts';
import { sameRecords } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { StoredFile } from '../../zone/files.ts';
import { verifyKeyset } from '../../zone/keyset.ts';
import { finding, isError } from '../finding.ts';
import { judgeLifetime } from '../live/signatures.ts';
import type { Finding } from '../verdict.ts';

export interface KeysetVerdict {
  /** The keys whose signatures verified. */
  signers: Dnskey[];
  findings: Finding[];
}

export function judgeKeyset(keyset: KeysetRecords, now: Time, remedy?: string): KeysetVerdict {
  const { signers, faults } = verifyKeyset(keyset, now);
  return {
    signers,
    findings: faults.map((fault) => finding('keyset-invalid', fault.reason, { about: fault, remedy })),
  };
}

/** A keyset that was signed earlier may also be about to expire. */
export function judgeSignedFile(file: KeysetRecords & { signedZone?: boolean }, now: Time): KeysetVerdict {
  const remedy = `Sign the ${file.signedZone ? 'zone' : 'keyset'} again.`;
  const { signers, findings } = judgeKeyset(file, now, remedy);
  return {
    signers,
    findings: findings.length > 0 ? findings : file.rrsigs.flatMap((rrsig) => judgeLifetime(rrsig, now, remedy)),
  };
}

/** Who signed a file, even if the signatures have expired since. */
export function signersOf({ keys, rrsigs }: KeysetRecords): Dnskey[] {
  return rrsigs.flatMap((rrsig) => verifyRrsig(rrsig, keys, keys).key ?? []);
}

/** The signed files beside the key files must hold their keys, and lead in from the DS set if they do. */
export function judgeCopies(
  copies: readonly StoredFile[],
  roles: Roles,
  parentDs: readonly Ds[],
  now: Time,
): Finding[] {
  const leadsIn = (signers: Dnskey[]): boolean => leadingKeys(parentDs, { signers }).length > 0;
  return copies.flatMap((copy) => {
    const stale = (message: string): Finding[] => [
      finding('keyset-stale', message, { about: { place: copy.keys[0]?.place } }),
    ];
    // A signed zone may hold ZSKs that its signer keeps to itself.
    const isKeyset = copy.kind === 'keyset';
    if (isKeyset && !sameRecords(copy.keys, roles.keys))
      return stale(
        `The keyset holds ${namedApart(copy.keys, roles.keys)}, but the key files publish ${namedApart(roles.keys, copy.keys)}.`,
      );
    if (copy.rrsigs.length === 0) return [];
    const faults = isKeyset ? judgeSignedFile(copy, now).findings : [];
    if (faults.some(isError) || !leadsIn(roles.signers) || leadsIn(signersOf(copy))) return faults;
    return stale(`No key that has a DS signs this file's key set, though the key files make one sign.`);
  });
}
