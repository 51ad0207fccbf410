import { hash } from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import type { Dnskey } from '../records/dnskey.ts';
import { type Ds, dsRdata, toDs } from '../records/ds.ts';
import { type Name, nameToWire } from '../records/name.ts';
import { canonicalOrder, digestName, digestNumber, TYPE } from '../records/types.ts';
import { validates } from './algorithms.ts';
import { loadGost } from './load-gost.ts';

export const SHA1 = 1;
export const SHA256 = 2;
/** A GOST digest can be derived and compared, but resolvers pass over it (RFC 9906). */
const GOST94 = 3;

/** The DS digest types that resolvers validate. */
export const DIGESTS: ReadonlyMap<number, { hash: string; length: number }> = new Map([
  [SHA1, { hash: 'sha1', length: 20 }],
  [SHA256, { hash: 'sha256', length: 32 }],
  [4, { hash: 'sha384', length: 48 }],
]);

export function isDerivable(digestType: number): boolean {
  return DIGESTS.has(digestType) || digestType === GOST94;
}

/** Of the digests that were asked for, those that a parent or a zone should be told to publish. */
export function publishable(digestTypes: readonly number[]): number[] {
  const validated = digestTypes.filter((digestType) => DIGESTS.has(digestType));
  return validated.length > 0 ? validated : [SHA256];
}

export function parseDigestType(text: string): number {
  const digestType = digestNumber(text);
  if (digestType !== undefined && isDerivable(digestType)) return digestType;
  throw new KeysetError(`${quoted(text)} is not a DS digest that can be derived. Use SHA-256, SHA-384 or SHA-1.`);
}

/** The digest that a DS for the key has (RFC 4034 §5.1.4). */
export function digestOf(key: Dnskey, digestType: number, owner: Name = key.owner): Buffer | undefined {
  const data = Buffer.concat([nameToWire(owner), key.rdata]);
  if (digestType === GOST94) return loadGost().digest(data);
  const digest = DIGESTS.get(digestType);
  return digest && hash(digest.hash, data, 'buffer');
}

export function deriveDs(key: Dnskey, digestType: number): Ds {
  const digest = digestOf(key, digestType);
  if (!digest) throw new KeysetError(`A DS record cannot be derived with ${digestName(digestType)}.`);
  const rdata = dsRdata(key.keyTag, key.algorithm, digestType, digest);
  return toDs({ owner: key.owner, type: TYPE.DS, ttl: key.ttl, rdata, place: key.place });
}

// The checks ask about the same pair many times.
const matched = new WeakMap<Ds, Dnskey>();

/** Whether the DS is for the key, by the DS record's own digest type (RFC 4035 §5.2). */
export function dsMatches(ds: Ds, key: Dnskey): boolean {
  if (ds.keyTag !== key.keyTag || ds.algorithm !== key.algorithm) return false;
  if (matched.get(ds) !== key && digestOf(key, ds.digestType)?.equals(ds.digest)) matched.set(ds, key);
  return matched.get(ds) === key;
}

/** Whether the DS is for the key, and has a digest that resolvers use. */
export function isUsableFor(ds: Ds, key: Dnskey): boolean {
  return DIGESTS.has(ds.digestType) && dsMatches(ds, key);
}

export function isSupportedDs(ds: Ds): boolean {
  return validates(ds.algorithm) && DIGESTS.has(ds.digestType);
}

/** RFC 4509 §3: SHA-1 digests are ignored beside a stronger one. */
export function usableDs(dsSet: readonly Ds[]): Ds[] {
  const supported = dsSet.filter(isSupportedDs);
  return supported.some((ds) => ds.digestType !== SHA1) ? supported.filter((ds) => ds.digestType !== SHA1) : supported;
}

export function checkDigestLength(ds: Ds): void {
  const length = DIGESTS.get(ds.digestType)?.length ?? ds.digest.length;
  if (length === ds.digest.length) return;
  throw new KeysetError(
    `A ${digestName(ds.digestType)} digest has ${2 * length} hex digits, and this one has ${2 * ds.digest.length}. Copy it again, and check the digest type.`,
    ds.place,
  );
}

/** The hash of a name in an NSEC3 chain (RFC 5155 §5). */
export function nsec3Hash(name: Name, salt: Buffer, iterations: number): Buffer {
  let value = nameToWire(name);
  for (let round = 0; round <= iterations; round++) value = hash('sha1', Buffer.concat([value, salt]), 'buffer');
  return value;
}

export function deriveDsSet(keys: readonly Dnskey[], digestTypes: readonly number[]): Ds[] {
  return canonicalOrder(keys.flatMap((key) => digestTypes.map((digestType) => deriveDs(key, digestType))));
}
