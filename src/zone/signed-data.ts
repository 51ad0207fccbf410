// What a signed zone file shows of its data. The signatures are taken at their word: they are verified apart.
import type { Time } from '../base/time.ts';
import { candidateKeys, timeliness } from '../crypto/verify.ts';
import { type Dnskey, isRevoked } from '../records/dnskey.ts';
import { toRrsig, type ZoneData } from '../records/rrsig.ts';
import { isKeySetType, TYPE } from '../records/types.ts';
import { authoritativeSets, recordOf, type ZoneContent } from './content.ts';

export function dataOf(content: ZoneContent, keys: readonly Dnskey[], now: Time): ZoneData {
  const groups = new Map<string, Dnskey[]>();
  let longestTtl = 0;
  for (const { owner, type, records, rrsigs } of authoritativeSets(content)) {
    if (type === TYPE.DNSKEY || records.length === 0) continue;
    const all = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf(owner, held)));
    for (const { ttl = 0 } of records) longestTtl = Math.max(longestTtl, ttl);
    for (const { originalTtl } of all) longestTtl = Math.max(longestTtl, originalTtl);
    if (isKeySetType(type)) continue;
    // An earlier revision's signatures may all have expired since.
    const timely = all.filter((rrsig) => timeliness(rrsig, now) === 'valid');
    const claimed = (timely.length > 0 ? timely : all).flatMap((rrsig) => candidateKeys(rrsig, keys));
    const group = keys.filter((key) => claimed.includes(key) && !isRevoked(key));
    if (group.length > 0) groups.set(group.map((key) => keys.indexOf(key)).join(), group);
  }
  return { signerGroups: [...groups.values()], longestTtl };
}
