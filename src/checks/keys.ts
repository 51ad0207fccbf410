import { groupBy } from '../base/lists.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { keyBits, sizeFault } from '../crypto/public-key.ts';
import { type Dnskey, hasKey, isRevoked, isZoneKey, PROTOCOL } from '../records/dnskey.ts';
import type { Roles } from '../timeline/roles.ts';
import { finding } from './finding.ts';
import type { Finding } from './verdict.ts';

const STRONG_RSA_BITS = 2048;

function faultOf(key: Dnskey): string | undefined {
  if (key.protocol !== PROTOCOL) return `its protocol is ${key.protocol}, not ${PROTOCOL}`;
  return isZoneKey(key) ? sizeFault(key) : 'it lacks the Zone Key flag';
}

function* aboutKey(key: Dnskey, signers: readonly Dnskey[]): Generator<Finding> {
  const details = { about: key };
  const algorithm = algorithmOf(key.algorithm);
  const uses = (): string => `Key ${key.keyTag} uses ${describeAlgorithm(key.algorithm)}`;
  const fault = faultOf(key);
  if (fault !== undefined) yield finding('key-invalid', `Key ${key.keyTag} can verify nothing: ${fault}.`, details);
  if (!algorithm?.validates)
    yield finding('algorithm-unsupported', `${uses()}, which is unsupported by resolvers.`, details);
  else if (algorithm.standing === 'forbidden')
    yield finding('algorithm-deprecated', `${uses()}, which must no longer be used for signing.`, details);
  else if (algorithm.standing === 'discouraged')
    yield finding('algorithm-discouraged', `${uses()}, which is not recommended.`, details);
  if (algorithm?.family === 'rsa' && fault === undefined && keyBits(key) < STRONG_RSA_BITS) {
    yield finding('rsa-key-weak', `Key ${key.keyTag} has only ${keyBits(key)} bits.`, details);
  }
  if (isRevoked(key) && !hasKey(signers, key))
    yield finding('revoked-key-unsigned', `Key ${key.keyTag} is revoked, but does not sign the key set.`, details);
}

/** What is wrong with the keys themselves, whatever the parent says. */
export function judgeKeys({ keys, signers }: Roles): Finding[] {
  const collisions = [...groupBy(keys, ({ keyTag, algorithm }) => keyTag * 256 + algorithm).values()].filter(
    ({ length }) => length > 1,
  );
  return [
    ...keys.flatMap((key) => [...aboutKey(key, signers)]),
    ...collisions.map((group) =>
      finding('key-tag-collision', `${group.length} keys share the tag ${group[0].keyTag}.`, { about: group[0] }),
    ),
  ];
}
