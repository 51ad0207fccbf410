import { validates } from '../crypto/algorithms.ts';
import { candidateKeys, type Signature, signersAt, verifyRrsigAsync, whyNotValid } from '../crypto/verify.ts';
import { type Dnskey, isRevoked } from '../records/dnskey.ts';
import { cached } from '../records/lists.ts';
import { isWellFormed, type RRset } from '../records/message.ts';
import type { Time } from '../records/time.ts';
import { canonicalOrder, rdataId, type ResourceRecord, typeName } from '../records/types.ts';
import { BOUNDS, limitReached, type SignedSet, type Stop } from './observation.ts';

async function verifySet<T>(
  rrset: RRset,
  convert: (record: ResourceRecord) => T,
  keysFor: (records: T[]) => readonly Dnskey[],
): Promise<SignedSet<T>> {
  const records = rrset.records.filter(isWellFormed).map(convert);
  const keys = keysFor(records);
  const signatures: Signature[] = [];
  let [tries, failures] = [0, 0];
  let limit: Stop | undefined;
  for (const rrsig of rrset.records.length > 0 ? rrset.rrsigs : []) {
    const candidates = candidateKeys(rrsig, keys);
    const subject = (): string => `The ${typeName(rrsig.typeCovered)} set of ${rrsig.owner}`;
    tries += candidates.length;
    if (tries > BOUNDS.verifications) {
      limit = limitReached(`${subject()} needs more than the limit of ${BOUNDS.verifications} verifications.`);
      break;
    }
    const signature = await verifyRrsigAsync(rrsig, rrset.records, candidates);
    signatures.push(signature);
    failures += signature.key ? candidates.indexOf(signature.key) : candidates.length;
    if (failures >= BOUNDS.failures) {
      limit = limitReached(
        `${subject()} reached the limit of ${BOUNDS.failures} failed verifications, at which resolvers give up.`,
        'bogus',
      );
      break;
    }
  }
  const ttls = [
    ...rrset.records.map(({ ttl }) => ttl),
    ...signatures.flatMap(({ key, rrsig }) => (key ? rrsig.originalTtl : [])),
  ];
  return { records, signatures, ttl: Math.max(0, ...ttls), limit };
}

/** Verifies within the bounds. Servers that give the same answer get the same object, verified once. */
export class Verifier {
  private readonly sets = new Map<string, Promise<SignedSet<unknown>>>();

  /** One owner and type must always come with the same `convert` and keys. */
  verify<T>(
    rrset: RRset,
    convert: (record: ResourceRecord) => T,
    keysFor: (records: T[]) => readonly Dnskey[],
  ): Promise<SignedSet<T>> {
    const sorted = { records: canonicalOrder(rrset.records), rrsigs: canonicalOrder(rrset.rrsigs) };
    let id = '';
    for (const record of [...sorted.records, ...sorted.rrsigs])
      id += `${record.owner} ${record.type} ${record.rdata.length} ${rdataId(record)}`;
    return cached(this.sets, id, () => verifySet(sorted, convert, keysFor)) as Promise<SignedSet<T>>;
  }
}

/** RFC 5011 §2.1: a revoked key vouches for nothing but its own revocation. */
export function canVouch(key: Dnskey): boolean {
  return validates(key.algorithm) && !isRevoked(key);
}

export function vouchersOf(set: SignedSet<unknown>, now: Time): Dnskey[] {
  return signersAt(set.signatures, now).filter(canVouch);
}

/** Why no signature holds, in words that follow "is bogus:". */
export function whyUnsigned({ signatures }: Pick<SignedSet, 'signatures'>, now: Time): string {
  const signature = signatures.find(({ key }) => key) ?? signatures[0];
  if (!signature) return 'it has no signature';
  return `the signature by key ${signature.rrsig.keyTag} ${whyNotValid(signature, now) ?? 'is by a key that resolvers do not use'}`;
}
