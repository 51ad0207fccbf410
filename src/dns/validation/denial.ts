import { cached } from '../../base/lists.ts';
import { nsec3Hash } from '../../crypto/digests.ts';
import { labelsOf, type Name, parentOf } from '../../records/name.ts';
import { type Nsec3, nsecTypes, toBase32Hex, toNsec3 } from '../../records/nsec.ts';
import { type ResourceRecord, TYPE } from '../../records/types.ts';
import { BOUNDS } from '../observation.ts';

const SHA1 = 1;
const OPT_OUT = 1;

export type Denial = 'proven' | 'unproven' | 'too-many-iterations';

/** RFC 6840 §4.4: the parent's side of a delegation, with no DS. The child's own record has SOA, and proves nothing. */
function isUnsignedCut(types: Set<number>): boolean {
  return types.has(TYPE.NS) && !types.has(TYPE.DS) && !types.has(TYPE.SOA);
}

/** RFC 5155 §8.9: a record that matches the name, or a closest encloser and an opt-out span over the next closer name. */
function nsec3Proof(records: readonly ResourceRecord[], name: Name, zone: Name): Denial {
  const all = records
    .filter(({ owner }) => parentOf(owner) === zone)
    .map((record) => ({ ...toNsec3(record), hash: labelsOf(record.owner)[0] ?? '' }))
    .filter(({ hashAlgorithm, flags }) => hashAlgorithm === SHA1 && flags <= OPT_OUT);
  const [first] = all;
  if (!first) return 'unproven';
  if (first.iterations > BOUNDS.nsec3Iterations) return 'too-many-iterations';
  const chain = all.filter(({ salt, iterations }) => salt.equals(first.salt) && iterations === first.iterations);
  const hashes = new Map<Name, string>();
  const hashOf = (of: Name): string =>
    cached(hashes, of, () => toBase32Hex(nsec3Hash(of, first.salt, first.iterations)));
  const matching = (of: Name): Nsec3 | undefined => chain.find(({ hash }) => hash === hashOf(of));
  const optedOut = (of: Name): boolean =>
    chain.some(({ hash, nextHash, flags }) => {
      const next = toBase32Hex(nextHash);
      const [after, before] = [hashOf(of) > hash, hashOf(of) < next];
      return flags === OPT_OUT && (hash < next ? after && before : after || before);
    });

  const exact = matching(name);
  if (exact) return isUnsignedCut(exact.types) ? 'proven' : 'unproven';
  for (let nextCloser = name; nextCloser !== zone; nextCloser = parentOf(nextCloser)) {
    const types = matching(parentOf(nextCloser))?.types;
    if (!types) continue;
    // RFC 5155 §8.3: the zone has no say below a delegation or a DNAME.
    const foreign = types.has(TYPE.DNAME) || (types.has(TYPE.NS) && !types.has(TYPE.SOA));
    return !foreign && optedOut(nextCloser) ? 'proven' : 'unproven';
  }
  return 'unproven';
}

/** Whether validated NSEC or NSEC3 records of `zone` prove that `name` is delegated without a DS. */
export function provesNoDs(records: readonly ResourceRecord[], name: Name, zone: Name): Denial {
  const nsec = records.find(({ type, owner }) => type === TYPE.NSEC && owner === name);
  if (nsec) return isUnsignedCut(nsecTypes(nsec)) ? 'proven' : 'unproven';
  return nsec3Proof(
    records.filter(({ type }) => type === TYPE.NSEC3),
    name,
    zone,
  );
}
