// Tags collide, so a message that sets keys against each other may need more to tell them apart.
import { listed } from '../base/lists.ts';
import { deriveDs, dsMatches, isDerivable, SHA256 } from './digests.ts';
import { asksForDeletion, type Dnskey, namedKeys } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { sameRdata } from '../records/types.ts';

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
