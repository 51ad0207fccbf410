import { digestOf, DIGESTS } from '../../crypto/digests.ts';
import { type Dnskey, isRevoked, REVOKE, SEP, withFlags } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { labelsOf, type Name, parentOf, ROOT } from '../../records/name.ts';
import { digestName } from '../../records/types.ts';
import type { Code } from '../codes.ts';

export interface Slip {
  code: Code;
  key: Dnskey;
  /** Ends the sentence "The DS with tag N". */
  words: string;
}

/** The names under which a tool may have been run by mistake. A digest cannot be turned back into its name. */
function otherOwners(zone: Name, siblings: readonly Name[]): Name[] {
  const near =
    zone === ROOT
      ? []
      : [`www.${zone}`, zone + zone, `${labelsOf(zone)[0] ?? ''}.`].filter((name) => name.length < 254);
  return [parentOf(zone), ...near, ...siblings, 'example.com.', ROOT].filter((name) => name !== zone);
}

function slipOf(ds: Ds, key: Dnskey, siblings: readonly Name[]): Omit<Slip, 'key'> | undefined {
  const fits = (candidate: Dnskey, digestType = ds.digestType, owner?: Name): boolean =>
    digestOf(candidate, digestType, owner)?.equals(ds.digest) ?? false;
  const right = `has the right digest for key ${key.keyTag}`;
  const digestType = [...DIGESTS.keys()].find((type) => fits(key, type));
  if (digestType !== undefined) {
    if (digestType !== ds.digestType)
      return {
        code: 'ds-wrong-digest-type',
        words: `${right}, but says digest type ${ds.digestType} where it is ${digestType} (${digestName(digestType)}).`,
      };
    if (ds.algorithm !== key.algorithm)
      return {
        code: 'ds-wrong-algorithm',
        words: `${right}, but says algorithm ${ds.algorithm} where it is ${key.algorithm}.`,
      };
    return { code: 'ds-wrong-tag', words: `${right}, under the wrong key tag.` };
  }
  if (!DIGESTS.has(ds.digestType)) return undefined;
  if (isRevoked(key) && fits(withFlags(key, key.flags & ~REVOKE)))
    return { code: 'ds-revoked-key', words: `is for key ${key.keyTag} as it was before it was revoked.` };
  if (fits(withFlags(key, key.flags ^ SEP)))
    return {
      code: 'ds-wrong-flags',
      words: `was made from key ${key.keyTag} with flags ${key.flags ^ SEP}, but that key has flags ${key.flags}.`,
    };
  if (ds.keyTag !== key.keyTag || ds.algorithm !== key.algorithm) return undefined;
  const owner = otherOwners(key.owner, siblings).find((name) => fits(key, ds.digestType, name));
  if (owner !== undefined)
    return {
      code: 'ds-wrong-owner',
      words: `was made from the right key, but for the owner name ${owner} and not ${key.owner}`,
    };
  return {
    code: 'ds-wrong-digest',
    words: 'names the right key, but its digest is mistyped or was made for another owner name.',
  };
}

/** How a DS that matches no key came about. `siblings` are other zones of the run, which may share the key. */
export function diagnose(ds: Ds, keys: readonly Dnskey[], siblings: readonly Name[]): Slip | undefined {
  const slips = keys.flatMap((key) => {
    const slip = slipOf(ds, key, siblings);
    return slip ? [{ ...slip, key }] : [];
  });
  return slips.find(({ code }) => code !== 'ds-wrong-digest') ?? slips[0];
}
