// Tags collide, so a message that sets keys against each other may need more to tell them apart.
import { KeysetError, type Place } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { asksForDeletion, type Dnskey, makeDnskey, namedKeys, SEP, ZONE_KEY } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { sameRdata } from '../records/types.ts';
import { describeAlgorithm } from './algorithms.ts';
import { deriveDs, dsMatches, isDerivable, SHA256 } from './digests.ts';
import type { PublicKey } from './public-key.ts';

type Named = Ds | Dnskey;

function collide(a: Named, b: Named): boolean {
  if (a.keyTag !== b.keyTag || asksForDeletion(a) || asksForDeletion(b)) return false;
  if (a.algorithm !== b.algorithm) return true;
  if (!('digest' in a)) return 'digest' in b ? collide(b, a) : !sameRdata(a, b);
  if ('digest' in b) return a.digestType === b.digestType && !sameRdata(a, b);
  return isDerivable(a.digestType) && !dsMatches(a, b);
}

/** As `namedKeys`, but a key whose tag is another's too gets the start of its DS digest: "key 61300 (digest C988EC42…)". */
export function namedApart(records: readonly Named[], others: readonly Named[], noun = 'key'): string {
  const all = [...records, ...others];
  const collides = (one: Named): boolean => all.some((other) => collide(one, other));
  if (!records.some(collides)) return namedKeys(records, noun);
  const labelOf = (one: Named): string => {
    if (!collides(one)) return namedKeys([one], noun);
    const { digest } = 'digest' in one ? one : deriveDs(one, SHA256);
    return `${noun} ${one.keyTag} (digest ${digest.toString('hex', 0, 4).toUpperCase()}…)`;
  };
  return listed(records.toSorted((a, b) => a.keyTag - b.keyTag).map(labelOf));
}

/** For a private key that no DNSKEY goes with. */
export function describeStray({ algorithm, publicKey }: PublicKey): string {
  const tag = (flags: number): number => makeDnskey('.', flags, algorithm, publicKey).keyTag;
  const key = `${describeAlgorithm(algorithm)}, tag ${tag(ZONE_KEY | SEP)} as a KSK or ${tag(ZONE_KEY)} as a ZSK`;
  return `The private key (${key}) fits no DNSKEY in keys.`;
}

export function fitsNothing(key: PublicKey, place: Place): KeysetError {
  return new KeysetError(`${describeStray(key)} Add its .key file, or remove the private key.`, place);
}
