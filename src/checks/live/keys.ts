import { groupBy } from '../../base/lists.ts';
import { algorithmOf, describeAlgorithm } from '../../crypto/algorithms.ts';
import { importFault, keyBits, OFF_CURVE, sizeFault } from '../../crypto/public-key.ts';
import { canVouch } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isPlaceholder, isRevoked, isZoneKey, namedKeys, PROTOCOL } from '../../records/dnskey.ts';
import type { Roles } from '../../timeline/roles.ts';
import { capitalised, finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

const STRONG_RSA_BITS = 2048;

function faultOf(key: Dnskey, offCurve: readonly Dnskey[]): string | undefined {
  if (key.protocol !== PROTOCOL) return `its protocol is ${key.protocol}, not ${PROTOCOL}`;
  if (!isZoneKey(key)) return 'it lacks the Zone Key flag';
  if (isPlaceholder(key)) return undefined;
  return importFault(key) ?? sizeFault(key) ?? (hasKey(offCurve, key) ? OFF_CURVE : undefined);
}

function* aboutKey(key: Dnskey, signers: readonly Dnskey[], offCurve: readonly Dnskey[]): Generator<Finding> {
  const details = { about: key };
  const algorithm = algorithmOf(key.algorithm);
  const uses = (): string => `${capitalised(namedKeys([key]))} uses ${describeAlgorithm(key.algorithm)}`;
  const fault = faultOf(key, offCurve);
  if (fault !== undefined) yield finding('key-invalid', `Key ${key.keyTag} can verify nothing: ${fault}.`, details);
  if (!algorithm?.validates)
    yield finding('algorithm-unsupported', `${uses()}, which is unsupported by resolvers.`, details);
  else if (algorithm.use === 'forbidden')
    yield finding('algorithm-deprecated', `${uses()}, which must no longer be used for signing.`, details);
  else if (algorithm.use === 'discouraged')
    yield finding('algorithm-discouraged', `${uses()}, which is not recommended.`, details);
  if (algorithm?.family === 'rsa' && fault === undefined && !isPlaceholder(key) && keyBits(key) < STRONG_RSA_BITS) {
    yield finding('rsa-key-weak', `Key ${key.keyTag} has only ${keyBits(key)} bits.`, details);
  }
  if (isRevoked(key) && !hasKey(signers, key))
    yield finding('revoked-key-unsigned', `Key ${key.keyTag} is revoked, but does not sign the key set.`, details);
}

/** RFC 4035 §2.2, for keys whose roles come from their files. */
export function judgeGivenAlgorithms({ keys, signers, dataSigners = [] }: Roles): Finding[] {
  const published = groupBy(
    keys.filter((key) => isZoneKey(key) && canVouch(key)),
    ({ algorithm }) => algorithm,
  );
  return [...published].flatMap(([algorithm, [{ place }]]) => {
    const unsigned = Object.entries({ 'the key set': signers, 'the data': dataSigners }).flatMap(([what, some]) =>
      some.length > 0 && !some.some((key) => key.algorithm === algorithm) ? what : [],
    );
    const message = `The key set would have ${describeAlgorithm(algorithm)}, which would not sign ${unsigned.join(' or ')}.`;
    return unsigned.length > 0 ? finding('algorithm-unsigned', message, { about: { place } }) : [];
  });
}

/** What is wrong with the keys themselves, whatever the parent says, unless it is `said` already. */
export function judgeKeys({ keys, signers }: Roles, said: readonly Finding[], offCurve: readonly Dnskey[]): Finding[] {
  const collisions = [...groupBy(keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values()].filter(
    ({ length }) => length > 1,
  );
  return [
    ...keys
      .flatMap((key) => [...aboutKey(key, signers, offCurve)])
      .filter((one) => !said.some(({ code, keyTag }) => code === one.code && keyTag === one.keyTag)),
    ...collisions.map((group) =>
      finding('key-tag-collision', `${group.length} keys share the tag ${group[0].keyTag}.`, { about: group[0] }),
    ),
  ];
}
