import { sameItems } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import { validates } from '../../crypto/algorithms.ts';
import { dsMatches, usableDs } from '../../crypto/digests.ts';
import { candidateKeys, type Signature, signersAt, stateAt, verifyServed, whyNotValid } from '../../crypto/verify.ts';
import { type Dnskey, isRevoked } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { isWellFormed, type RRset } from '../../records/message.ts';
import { canonicalOrder, type ResourceRecord, sameRdata, TYPE, typeName } from '../../records/types.ts';
import { BOUNDS, type SignedSet, type Stop, stopFor } from '../observation.ts';

/** Chooses the keys to try. A key set is signed by its own keys, so the function is given the set's records. */
type KeysFor<T> = (records: T[]) => readonly Dnskey[];
type Convert<T> = (record: ResourceRecord) => T;

async function verifySet<T>(rrset: RRset, keysFor: KeysFor<T>, convert: Convert<T>): Promise<SignedSet<T>> {
  const records = rrset.records.filter(isWellFormed).map(convert);
  const keys = keysFor(records);
  const signatures: Signature[] = [];
  let tries = 0;
  let failures = 0;
  let limit: Stop | undefined;
  for (const rrsig of rrset.records.length > 0 ? rrset.rrsigs : []) {
    const candidates = candidateKeys(rrsig, keys);
    const subject = `The ${typeName(rrsig.typeCovered)} set of ${rrsig.owner}`;
    tries += candidates.length;
    if (tries > BOUNDS.verifications) {
      const message = `${subject} needs more than the limit of ${BOUNDS.verifications} verifications.`;
      limit = stopFor('limit-reached', message);
      break;
    }
    const signature = await verifyServed(rrsig, rrset.records, candidates);
    signatures.push(signature);
    failures += signature.key ? candidates.indexOf(signature.key) : candidates.length;
    if (failures >= BOUNDS.failures) {
      const message = `${subject} reached the limit of ${BOUNDS.failures} failed verifications, at which resolvers give up.`;
      limit = { ...stopFor('limit-reached', message), status: 'bogus' };
      break;
    }
  }
  const originalTtls = signatures.flatMap(({ key, rrsig }) => (key ? rrsig.originalTtl : []));
  return { records, signatures, ttl: Math.max(0, ...rrset.records.map(({ ttl }) => ttl), ...originalTtls), limit };
}

function sameInOrder(a: readonly ResourceRecord[], b: readonly ResourceRecord[]): boolean {
  return sameItems(a, b, (one, other) => one.owner === other.owner && one.type === other.type && sameRdata(one, other));
}

/** Verifies within the bounds. Servers that give the same answer get the same object, verified once. */
export class Verifier {
  private readonly known: (RRset & { set: Promise<SignedSet<unknown>> })[] = [];

  /** One owner and type must always come with the same `convert` and keys. */
  verify<T = ResourceRecord>(rrset: RRset, keysFor: KeysFor<T>, convert?: Convert<T>): Promise<SignedSet<T>> {
    const records = canonicalOrder(rrset.records);
    const rrsigs = canonicalOrder(rrset.rrsigs);
    const same = this.known.find((other) => sameInOrder(other.records, records) && sameInOrder(other.rrsigs, rrsigs));
    if (same) return same.set as Promise<SignedSet<T>>;
    const set = verifySet({ records, rrsigs }, keysFor, convert ?? ((record) => record as T));
    this.known.push({ records, rrsigs, set });
    return set;
  }
}

/** RFC 5011 §2.1: a revoked key vouches for nothing but its own revocation. */
export function canVouch(key: Dnskey): boolean {
  return validates(key.algorithm) && !isRevoked(key);
}

/** The keys through which a resolver gets from the DS set into the zone. */
export function leadingKeys(dsSet: readonly Ds[], { signers }: { signers: readonly Dnskey[] }): Dnskey[] {
  const usable = usableDs(dsSet);
  return signers.filter((key) => canVouch(key) && usable.some((ds) => dsMatches(ds, key)));
}

/** The keys whose signatures over the set hold at `now`, and that resolvers accept. */
export function vouchersOf(set: SignedSet<unknown>, now: Time): Dnskey[] {
  return signersAt(set.signatures, now).filter(canVouch);
}

/**
 * Since KeyTrap, BIND 9.18 gives data up at the first signature that it has a key for and that fails, if only by its dates.
 * Servers send them in any order.
 */
export function stopsBind(signature: Signature, now: Time): boolean {
  const { rrsig } = signature;
  const fails = ['invalid', 'expired', 'premature'].includes(stateAt(signature, now));
  return fails && validates(rrsig.algorithm) && rrsig.typeCovered !== TYPE.DNSKEY;
}

/** Why no signature holds, in words that follow "is bogus:". */
export function whyUnsigned({ signatures }: Pick<SignedSet, 'signatures'>, now: Time): string {
  const signature = signatures.find(({ key }) => key) ?? signatures[0];
  if (!signature) return 'it has no signature';
  return `the signature by key ${signature.rrsig.keyTag} ${whyNotValid(signature, now) ?? 'is by a key that resolvers do not use'}`;
}
