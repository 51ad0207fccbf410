// Which key a DS is for, or was meant for, and the DS records that a remedy gives.
import { validates } from '../../crypto/algorithms.ts';
import { deriveDsSet, digestOf, DIGESTS, dsMatches, isDerivable, usableDs } from '../../crypto/digests.ts';
import { type Dnskey, entryKeys, isPlaceholder, isRevoked, REVOKE, SEP, withFlags } from '../../records/dnskey.ts';
import { type Ds, formatDs } from '../../records/ds.ts';
import { labelsOf, type Name, parentOf, ROOT } from '../../records/name.ts';
import { digestName, sameRdata } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { Code } from '../codes.ts';
import type { Context, Intent } from '../context.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';

const REENTER = 'Enter the DS again at your registrar, exactly as derived:';

/** The names under which a tool may have been run by mistake. A digest cannot be turned back into its name. */
function otherOwners(zone: Name, siblings: readonly Name[]): Name[] {
  const near = zone === ROOT ? [] : [`www.${zone}`, zone + zone, `${labelsOf(zone)[0] ?? ''}.`];
  const possible = near.filter((name) => name.length < 254);
  return [parentOf(zone), ...possible, ...siblings, 'example.com.', ROOT].filter((name) => name !== zone);
}

function typoOf(ds: Ds, key: Dnskey, { siblings, digests }: Context): Finding | undefined {
  const typo = (code: Code, words: string): Finding => {
    const remedy = code === 'ds-revoked-key' ? undefined : withDs(REENTER, [key], digests);
    return finding(code, `The DS with tag ${ds.keyTag} ${words}`, { about: key, remedy });
  };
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
  const other = flags ^ SEP;
  if (fits(withFlags(key, other)))
    return typo('ds-wrong-flags', `was made from key ${keyTag} with flags ${other}, but that key has flags ${flags}.`);
  if (ds.keyTag !== keyTag || ds.algorithm !== algorithm) return undefined;
  const owner = otherOwners(key.owner, siblings).find((name) => fits(key, ds.digestType, name));
  return owner === undefined
    ? typo('ds-wrong-digest', 'names the right key, but its digest is mistyped or was made for another owner name.')
    : typo('ds-wrong-owner', `was made from the right key, but for the owner name ${owner} and not ${key.owner}`);
}

export function typosIn(dsSet: readonly Ds[], { keys }: Roles, context: Context): Finding[] {
  return dsSet.flatMap((ds) => {
    if (keys.some((key) => dsMatches(ds, key))) return [];
    const typos = keys.flatMap((key) => typoOf(ds, key, context) ?? []);
    // A wrong digest is only a guess, and a wrong one if the DS is for another key that has the same tag.
    const guess = context.known.some((key) => dsMatches(ds, key)) ? undefined : typos[0];
    return typos.find(({ code }) => code !== 'ds-wrong-digest') ?? guess ?? [];
  });
}

/** A remedy that the DS records of `keys` follow. A key that is still to be made has none yet. */
export function withDs(remedy: string, keys: readonly Dnskey[], digests: readonly number[]): string {
  const made = keys.filter((key) => !isPlaceholder(key));
  const words =
    made.length < keys.length ? `${remedy.slice(0, -1)}. The new key's DS is known once the key is made.` : remedy;
  return [words, ...deriveDsSet(made, digests).map((ds) => formatDs(ds))].join('\n');
}

/** A digest that cannot be computed here is taken to be for the key that it names. */
export function isFor(ds: Ds, key: Dnskey): boolean {
  return isDerivable(ds.digestType) ? dsMatches(ds, key) : ds.keyTag === key.keyTag && ds.algorithm === key.algorithm;
}

export function orphanDs(dsSet: readonly Ds[], keys: readonly Dnskey[]): Ds[] {
  return dsSet.filter((ds) => !keys.some((key) => isFor(ds, key)));
}

/** The orphans that are neither another signer's nor for a key that is still to come. */
export function strayDs(dsSet: readonly Ds[], keys: readonly Dnskey[], intent: Intent): Ds[] {
  const orphans = orphanDs(dsSet, [...keys, ...intent.others.keys, ...intent.incoming]);
  return orphans.filter((ds) => !intent.requested.some((wanted) => sameRdata(wanted, ds)));
}

/** The KSKs without a DS that resolvers would use. */
export function keysWithoutDs(dsSet: readonly Ds[], { keys, signers }: Roles): Dnskey[] {
  const counted = [...usableDs(dsSet), ...dsSet.filter(({ algorithm }) => !validates(algorithm))];
  return entryKeys(keys, signers).filter((key) => !counted.some((ds) => isFor(ds, key)));
}
