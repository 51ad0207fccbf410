import { DAY, formatDuration, type Time, toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { type Signature, type SignatureState, stateAt, whyNotValid } from '../../crypto/verify.ts';
import type { SignedSet } from '../../dns/observation.ts';
import { canVouch, stopsBind } from '../../dns/validation/verifier.ts';
import { type Dnskey, isZoneKey } from '../../records/dnskey.ts';
import { type Rrsig, validityOf } from '../../records/rrsig.ts';
import { typeName } from '../../records/types.ts';
import type { Code } from '../codes.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

/** Relative to the lifetime, since some providers sign for hours only. Signers renew well before this. */
const EXPIRING_SHARE = 0.1;
const LONG_VALIDITY = 180 * DAY;

const CODE_OF: Partial<Record<SignatureState, Code>> = {
  expired: 'rrsig-expired',
  premature: 'rrsig-premature',
  invalid: 'rrsig-invalid',
  'no-key': 'rrsig-no-key',
};

function subjectOf({ keyTag, typeCovered, owner, signer }: Rrsig): string {
  return `The signature by key ${keyTag} over the ${typeName(typeCovered)} set${owner === signer ? '' : ` of ${owner}`}`;
}

/** For a signature that holds. */
export function judgeLifetime(rrsig: Rrsig, now: Time, remedy?: string): Finding[] {
  const { from, until } = validityOf(rrsig, now);
  if (until - now < (until - from) * EXPIRING_SHARE) {
    return [
      finding('rrsig-expiring', `${subjectOf(rrsig)} expires at ${toIso(until)}, in ${formatDuration(until - now)}.`, {
        about: rrsig,
        remedy,
        actBy: until,
      }),
    ];
  }
  return until - from > LONG_VALIDITY
    ? [
        finding('rrsig-long-validity', `${subjectOf(rrsig)} is valid for ${formatDuration(until - from)}.`, {
          about: rrsig,
        }),
      ]
    : [];
}

/** A signature that fails is an error where the zone needed it, and mostly a warning where it is a spare. */
export function judgeSignatures(
  { signatures }: Pick<SignedSet, 'signatures'>,
  now: Time,
  isNeeded: (signature: Signature) => boolean,
): Finding[] {
  return signatures.flatMap((signature) => {
    const state = stateAt(signature, now);
    if (state === 'valid') return judgeLifetime(signature.rrsig, now);
    const code = CODE_OF[state];
    const fatal = !isNeeded(signature) && stopsBind(signature, now);
    const severity = fatal || isNeeded(signature) ? 'error' : 'warning';
    const risk = fatal ? ' BIND refuses the answer where it meets that signature before a good one.' : '';
    return code
      ? [
          finding(code, `${subjectOf(signature.rrsig)} ${whyNotValid(signature, now) ?? ''}.${risk}`, {
            about: signature.rrsig,
            severity,
          }),
        ]
      : [];
  });
}

/** RFC 4035 §2.2. RFC 6840 §5.11 tells resolvers not to insist, but some do. */
export function judgeAlgorithms(keys: readonly Dnskey[], { signatures }: SignedSet<unknown>, type: number): Finding[] {
  const algorithms = new Set(keys.filter((key) => isZoneKey(key) && canVouch(key)).map(({ algorithm }) => algorithm));
  const unsigned =
    signatures.length === 0
      ? []
      : [...algorithms].filter((algorithm) => !signatures.some(({ rrsig }) => rrsig.algorithm === algorithm));
  return unsigned.map((algorithm) =>
    finding(
      'algorithm-unsigned',
      `The key set has ${describeAlgorithm(algorithm)}, which does not sign the ${typeName(type)} set.`,
    ),
  );
}
