import { DAY, formatDuration, type Time, toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { type Signature, type SignatureState, stateAt, whyNotValid } from '../../crypto/verify.ts';
import type { SignedSet } from '../../dns/observation.ts';
import { stopsBind } from '../../dns/validation/verifier.ts';
import type { Dnskey } from '../../records/dnskey.ts';
import { type Rrsig, validityOf } from '../../records/rrsig.ts';
import { typeName } from '../../records/types.ts';
import type { Code } from '../codes.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { oneKeyPerAlgorithm } from './keys.ts';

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

/** Whether a signature that holds is about to expire, or lasts too long. */
export function judgeLifetime(rrsig: Rrsig, now: Time, remedy?: string): Finding[] {
  const { from, until } = validityOf(rrsig, now);
  if (until - now < (until - from) * EXPIRING_SHARE) {
    const message = `${subjectOf(rrsig)} expires at ${toIso(until)}, in ${formatDuration(until - now)}.`;
    return [finding('rrsig-expiring', message, { about: rrsig, remedy, actBy: until })];
  }
  if (until - from <= LONG_VALIDITY) return [];
  const message = `${subjectOf(rrsig)} is valid for ${formatDuration(until - from)}.`;
  return [finding('rrsig-long-validity', message, { about: rrsig })];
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
    if (!code) return [];
    const fatal = !isNeeded(signature) && stopsBind(signature, now);
    const severity = fatal || isNeeded(signature) ? 'error' : 'warning';
    const risk = fatal ? ' BIND refuses the answer where it meets that signature before a good one.' : '';
    const message = `${subjectOf(signature.rrsig)} ${whyNotValid(signature, now) ?? ''}.${risk}`;
    return finding(code, message, { about: signature.rrsig, severity });
  });
}

/** RFC 4035 §2.2. RFC 6840 §5.11 tells resolvers not to insist, but some do. */
export function judgeAlgorithms(keys: readonly Dnskey[], { signatures }: SignedSet<unknown>, type: number): Finding[] {
  return oneKeyPerAlgorithm(keys).flatMap(({ algorithm }) => {
    if (signatures.length === 0 || signatures.some(({ rrsig }) => rrsig.algorithm === algorithm)) return [];
    const message = `The key set has ${describeAlgorithm(algorithm)}, which does not sign the ${typeName(type)} set.`;
    return finding('algorithm-unsigned', message);
  });
}
