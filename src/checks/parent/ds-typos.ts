// How a DS that matches no key came about, where it was meant for one.
import { digestOf, DIGESTS, dsMatches } from '../../crypto/digests.ts';
import { type Dnskey, isRevoked, REVOKE, SEP, withFlags } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { labelsOf, type Name, parentOf, ROOT } from '../../records/name.ts';
import { digestName } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { Code } from '../codes.ts';
import type { Context } from '../context.ts';

interface DsTypo {
  code: Code;
  /** The key that was meant. */
  key: Dnskey;
  message: string;
}

/** The names under which a tool may have been run by mistake. A digest cannot be turned back into its name. */
function otherOwners(zone: Name, siblings: readonly Name[]): Name[] {
  const near =
    zone === ROOT
      ? []
      : [`www.${zone}`, zone + zone, `${labelsOf(zone)[0] ?? ''}.`].filter((name) => name.length < 254);
  return [parentOf(zone), ...near, ...siblings, 'example.com.', ROOT].filter((name) => name !== zone);
}

function typoOf(ds: Ds, key: Dnskey, siblings: readonly Name[]): DsTypo | undefined {
  const typo = (code: Code, words: string): DsTypo => ({ code, key, message: `The DS with tag ${ds.keyTag} ${words}` });
  const fits = (candidate: Dnskey, digestType = ds.digestType, owner?: Name): boolean =>
    digestOf(candidate, digestType, owner)?.equals(ds.digest) ?? false;
  const { keyTag, algorithm, flags } = key;
  const digestType = [...DIGESTS.keys()].find((type) => fits(key, type));
  if (digestType !== undefined) {
    const right = `has the right digest for key ${keyTag}`;
    const says = `says digest type ${ds.digestType} where it is ${digestType} (${digestName(digestType)})`;
    if (digestType !== ds.digestType) return typo('ds-wrong-digest-type', `${right}, but ${says}.`);
    if (ds.algorithm === algorithm) return typo('ds-wrong-tag', `${right}, under the wrong key tag.`);
    return typo('ds-wrong-algorithm', `${right}, but says algorithm ${ds.algorithm} where it is ${algorithm}.`);
  }
  if (!DIGESTS.has(ds.digestType)) return undefined;
  if (isRevoked(key) && fits(withFlags(key, flags & ~REVOKE)))
    return typo('ds-revoked-key', `is for key ${keyTag} as it was before it was revoked.`);
  if (fits(withFlags(key, flags ^ SEP)))
    return typo(
      'ds-wrong-flags',
      `was made from key ${keyTag} with flags ${flags ^ SEP}, but that key has flags ${flags}.`,
    );
  if (ds.keyTag !== keyTag || ds.algorithm !== algorithm) return undefined;
  const owner = otherOwners(key.owner, siblings).find((name) => fits(key, ds.digestType, name));
  return owner === undefined
    ? typo('ds-wrong-digest', 'names the right key, but its digest is mistyped or was made for another owner name.')
    : typo('ds-wrong-owner', `was made from the right key, but for the owner name ${owner} and not ${key.owner}`);
}

export function typosIn(dsSet: readonly Ds[], { keys }: Roles, { siblings, known }: Context): DsTypo[] {
  return dsSet.flatMap((ds) => {
    if (keys.some((key) => dsMatches(ds, key))) return [];
    const typos = keys.flatMap((key) => typoOf(ds, key, siblings) ?? []);
    // A wrong digest is only a guess, and a wrong one if the DS is for another key that has the same tag.
    const guess = known.some((key) => dsMatches(ds, key)) ? undefined : typos[0];
    return typos.find(({ code }) => code !== 'ds-wrong-digest') ?? guess ?? [];
  });
}
