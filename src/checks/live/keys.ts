// What is wrong with the keys themselves, whatever the parent says.
import { groupBy, uniqueBy } from '../../base/lists.ts';
import { algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import { importFault, keyBits, keysBindFinds, OFF_CURVE, sizeFault } from '../../crypto/public-key.ts';
import { canVouch, leadingKeys } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isPlaceholder, isRevoked, isZoneKey, namedKeys, PROTOCOL } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { canonicalOrder, sameRdata } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { Code } from '../codes.ts';
import { capitalised, finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

const STRONG_RSA_BITS = 2048;

function faultOf(key: Dnskey, offCurve: readonly Dnskey[]): string | undefined {
  if (key.protocol !== PROTOCOL) return `its protocol is ${key.protocol}, not ${PROTOCOL}`;
  if (!isZoneKey(key)) return 'it lacks the Zone Key flag';
  if (isPlaceholder(key)) return undefined;
  return importFault(key) ?? sizeFault(key) ?? (hasKey(offCurve, key) ? OFF_CURVE : undefined);
}

/** `isFatal` says that the key's fault has a finding of its own, since it breaks the zone. */
function* remarkOnKey(
  key: Dnskey,
  { signers }: Roles,
  offCurve: readonly Dnskey[],
  isFatal: boolean,
): Generator<Finding> {
  const say = (code: Code, words: string): Finding =>
    finding(code, `${capitalised(namedKeys([key]))} ${words}.`, { about: key });
  const algorithm = algorithmOf(key.algorithm);
  const uses = `uses ${describeAlgorithm(key.algorithm)}, which`;
  const fault = faultOf(key, offCurve);
  if (fault !== undefined && !isFatal) yield say('key-invalid', `can verify nothing: ${fault}`);
  if (!algorithm?.validates) yield say('algorithm-unsupported', `${uses} is unsupported by resolvers`);
  else if (algorithm.use === 'forbidden')
    yield say('algorithm-deprecated', `${uses} must no longer be used for signing`);
  else if (algorithm.use === 'discouraged') yield say('algorithm-discouraged', `${uses} is not recommended`);
  if (algorithm?.family === 'rsa' && fault === undefined && !isPlaceholder(key) && keyBits(key) < STRONG_RSA_BITS)
    yield say('rsa-key-weak', `has only ${keyBits(key)} bits`);
  if (isRevoked(key) && !hasKey(signers, key))
    yield say('revoked-key-unsigned', 'is revoked, but does not sign the key set');
}

/** A key that BIND cannot read is mostly a useless spare. This finds one that breaks the zone. */
function fatalKeyOf(
  roles: Roles,
  dataSigners: readonly Dnskey[][],
  dsSet: readonly Ds[],
): { key: Dnskey; why: string } | undefined {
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

/** `dataSigners` has, for each RRset that a resolver may hold beside these keys, the keys that sign it. */
export function judgeKeys(
  roles: Roles,
  dataSigners: readonly Dnskey[][],
  dsSet: readonly Ds[],
  offCurve: readonly Dnskey[],
): Record<'errors' | 'remarks', Finding[]> {
  const fatal = fatalKeyOf(roles, dataSigners, dsSet);
  const remarks = roles.keys.flatMap((key) => [
    ...remarkOnKey(key, roles, offCurve, fatal !== undefined && sameRdata(key, fatal.key)),
  ]);
  for (const [about, ...others] of groupBy(roles.keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values())
    if (others.length > 0)
      remarks.push(finding('key-tag-collision', `${others.length + 1} keys share the tag ${about.keyTag}.`, { about }));
  if (!fatal) return { errors: [], remarks };
  const message = `BIND cannot read ${namedApart([fatal.key], roles.keys)}: ${importFault(fatal.key) ?? ''}. ${fatal.why}, so BIND answers SERVFAIL.`;
  return { errors: [finding('key-invalid', message, { about: fatal.key, severity: 'error' })], remarks };
}

/** RFC 4035 §2.2: every algorithm of the key set must sign everything. Gives one key of each. */
export function oneKeyPerAlgorithm(keys: readonly Dnskey[]): Dnskey[] {
  const usable = keys.filter((key) => isZoneKey(key) && canVouch(key));
  return uniqueBy(usable, ({ algorithm }) => algorithm);
}
