// What is wrong with the keys and the signatures themselves, whatever the parent says.
import { groupBy, uniqueBy } from '../../base/lists.ts';
import { DAY, formatDuration, type Time, toIso } from '../../base/time.ts';
import { algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import { importFault, keyBits, keysBindFinds, OFF_CURVE, sizeFault } from '../../crypto/public-key.ts';
import { type Signature, type SignatureState, stateAt, whyNotValid } from '../../crypto/verify.ts';
import type { SignedSet } from '../../dns/observation.ts';
import { canVouch, leadingKeys, stopsBind } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isPlaceholder, isRevoked, isZoneKey, namedKeys, PROTOCOL } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { type Rrsig, validityOf } from '../../records/rrsig.ts';
import { canonicalOrder, sameRdata, typeName } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { Code } from '../codes.ts';
import type { Context } from '../context.ts';
import { capitalised, finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

const STRONG_RSA_BITS = 2048;

function faultOf(key: Dnskey, offCurve: readonly Dnskey[]): string | undefined {
  if (key.protocol !== PROTOCOL) return `its protocol is ${key.protocol}, not ${PROTOCOL}`;
  if (!isZoneKey(key)) return 'it lacks the Zone Key flag';
  if (isPlaceholder(key)) return undefined;
  return importFault(key) ?? sizeFault(key) ?? (hasKey(offCurve, key) ? OFF_CURVE : undefined);
}

/** The `fatal` key's fault has a finding of its own, since it breaks the zone. */
function* remarkOnKey(key: Dnskey, { signers }: Roles, { offCurve }: Context, fatal?: Dnskey): Generator<Finding> {
  const say = (code: Code, words: string): Finding =>
    finding(code, `${capitalised(namedKeys([key]))} ${words}.`, { about: key });
  const algorithm = algorithmOf(key.algorithm);
  const uses = `uses ${describeAlgorithm(key.algorithm)}, which`;
  const fault = faultOf(key, offCurve);
  if (fault !== undefined && !(fatal && sameRdata(key, fatal)))
    yield say('key-invalid', `can verify nothing: ${fault}`);
  if (!algorithm?.validates) yield say('algorithm-unsupported', `${uses} is unsupported by resolvers`);
  else if (algorithm.use === 'forbidden')
    yield say('algorithm-deprecated', `${uses} must no longer be used for signing`);
  else if (algorithm.use === 'discouraged') yield say('algorithm-discouraged', `${uses} is not recommended`);
  if (algorithm?.family === 'rsa' && fault === undefined && !isPlaceholder(key) && keyBits(key) < STRONG_RSA_BITS)
    yield say('rsa-key-weak', `has only ${keyBits(key)} bits`);
  if (isRevoked(key) && !hasKey(signers, key))
    yield say('revoked-key-unsigned', 'is revoked, but does not sign the key set');
}

/** A key that BIND cannot read is mostly a useless spare. This finds one that breaks the zone, and says why. */
function fatalKeyOf(roles: Roles, dataSigners: Dnskey[][], dsSet: Ds[]): { key: Dnskey; why: string } | undefined {
  const { keys } = roles;
  const key = canonicalOrder(keys).find(importFault);
  if (!key) return undefined;
  const [leading, ...others] = leadingKeys(dsSet, roles);
  if (leading && [leading, ...others].every(importFault))
    return { key: leading, why: 'The DS set leads to no other key' };
  const found = keysBindFinds(keys);
  const lost = dataSigners
    .map((signers) => signers.filter((signer) => hasKey(keys, signer)))
    .find((signers) => signers.length > 0 && !signers.some((signer) => hasKey(found, signer)));
  if (!lost) return undefined;
  if (hasKey(lost, key)) return { key, why: 'That key signs the data' };
  return { key, why: `It sorts before the data's signer, ${namedApart(lost, keys)}, and ends the search for it` };
}

/** `dataSigners` has, for each RRset that a resolver may hold beside these keys, the keys that sign it. Only a fatal key gives an error. */
export function* judgeKeys(roles: Roles, dataSigners: Dnskey[][], dsSet: Ds[], context: Context): Generator<Finding> {
  const fatal = fatalKeyOf(roles, dataSigners, dsSet);
  if (fatal) {
    const message = `BIND cannot read ${namedApart([fatal.key], roles.keys)}: ${importFault(fatal.key) ?? ''}. ${fatal.why}, so BIND answers SERVFAIL.`;
    yield finding('key-invalid', message, { about: fatal.key, severity: 'error' });
  }
  for (const key of roles.keys) yield* remarkOnKey(key, roles, context, fatal?.key);
  for (const [about, ...others] of groupBy(roles.keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values())
    if (others.length > 0)
      yield finding('key-tag-collision', `${others.length + 1} keys share the tag ${about.keyTag}.`, { about });
}

/** RFC 4035 §2.2: every algorithm of the key set must sign everything. Gives one key of each. */
export function oneKeyPerAlgorithm(keys: readonly Dnskey[]): Dnskey[] {
  const usable = keys.filter((key) => isZoneKey(key) && canVouch(key));
  return uniqueBy(usable, ({ algorithm }) => algorithm);
}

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
export function judgeSignatures(signatures: Signature[], now: Time, isNeeded: (one: Signature) => boolean): Finding[] {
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
