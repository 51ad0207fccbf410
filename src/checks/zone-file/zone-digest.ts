// RFC 8976: the ZONEMD digest, which also covers the glue and the delegations that no signature does.
import { createHash } from 'node:crypto';
import { compareText, uniqueBy } from '../../base/lists.ts';
import { nameToWire } from '../../records/name.ts';
import { CLASS_IN, TYPE, typeNumber } from '../../records/types.ts';
import { type Held, placeOf, type ZoneContent } from '../../zone/content.ts';
import { finding } from '../finding.ts';
import type { Tally } from './tally.ts';

const ZONEMD = typeNumber('ZONEMD');

/** By the two octets of the scheme and the hash algorithm. */
const HASHES = new Map([
  ['\x01\x01', 'sha384'],
  ['\x01\x02', 'sha512'],
]);

/** §3.3.1. */
function digestOf({ apex, nodes }: ZoneContent, algorithm: string): string {
  const hash = createHash(algorithm);
  const fixed = Buffer.alloc(10);
  for (const { name, records } of nodes) {
    const owner = nameToWire(name);
    const covered = records.filter(({ set }) => name !== apex || set !== ZONEMD);
    const sorted = covered.sort((a, b) => a.type - b.type || compareText(a.rdata, b.rdata));
    for (const { type, ttl = 0, rdata } of uniqueBy(sorted, (held) => `${held.type} ${held.rdata}`)) {
      fixed.writeUInt16BE(type, 0);
      fixed.writeUInt16BE(CLASS_IN, 2);
      fixed.writeUInt32BE(ttl, 4);
      fixed.writeUInt16BE(rdata.length, 8);
      hash.update(owner).update(fixed).update(rdata, 'latin1');
    }
  }
  return hash.digest().toString('latin1');
}

/** §4: one digest that matches is enough. */
export function judgeZoneDigest(content: ZoneContent, tally: Tally): void {
  const atApex = content.nodes[0]?.records ?? [];
  const claims = atApex.filter(({ type }) => type === ZONEMD);
  if (claims.length === 0) return;
  const hashOf = ({ rdata }: Held): string | undefined => HASHES.get(rdata.slice(4, 6));
  const readable = content.nodes.every(({ records }) => records.every(({ exact }) => exact));
  const known = readable ? claims.filter(hashOf) : [];
  const [first] = known;
  if (!first) {
    for (const held of claims) tally.skip('of type ZONEMD whose digest cannot be computed', placeOf(held));
    return;
  }
  const serial = atApex.find(({ type }) => type === TYPE.SOA)?.rdata.slice(-20, -16);
  const current = known.filter(({ rdata }) => rdata.slice(0, 4) === serial);
  const matches = [...HASHES.values()].some((algorithm) => {
    const digests = current.filter((held) => hashOf(held) === algorithm).map(({ rdata }) => rdata.slice(6));
    return digests.length > 0 && digests.includes(digestOf(content, algorithm));
  });
  if (matches) return;
  const message =
    current.length > 0 ? "digest is not that of the zone's records" : 'record is for another serial than the SOA';
  tally.add(finding('zonemd-mismatch', `The ZONEMD ${message}.`, { place: placeOf(first) }));
}
