// A signed zone file, verified whole.
import type { Time } from '../../base/time.ts';
import { TYPE } from '../../records/types.ts';
import { isAuthoritative, placeOf, type ZoneContent } from '../../zone/content.ts';
import type { ZoneRecords } from '../../zone/files.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { Tally } from './tally.ts';
import { judgeZoneChain } from './zone-chain.ts';
import { judgeZoneDigest } from './zone-digest.ts';
import { judgeZoneSignatures } from './zone-signatures.ts';

/** A file may hold only some answers, such as those for the SOA and the keys, without dig's comments. */
function isExcerpt({ nodes }: ZoneContent): boolean {
  const marksOfZone: number[] = [TYPE.NS, TYPE.NSEC, TYPE.NSEC3];
  return !nodes.some(({ records }) => records.some(({ type }) => marksOfZone.includes(type)));
}

export async function judgeSignedZone(
  content: ZoneContent,
  { keys, answers }: ZoneRecords,
  now: Time,
): Promise<Finding[]> {
  const tally = new Tally();
  await judgeZoneSignatures(content, keys, now, tally);
  if (answers === true || isExcerpt(content)) {
    const message = 'The file holds only part of a zone, so its signatures were verified, and no NSEC or NSEC3 chain.';
    const remedy = 'Give the whole zone, or only its key set.';
    tally.add(finding('records-unchecked', message, { about: { place: keys[0]?.place }, remedy }));
  } else {
    judgeZoneChain(content, tally);
    judgeZoneDigest(content, tally);
  }
  for (const place of content.outside) tally.skip('outside the zone', place);
  for (const node of content.nodes)
    for (const held of node.records)
      if (held.type === TYPE.RRSIG && !isAuthoritative(node, held.set))
        tally.skip("of type RRSIG over data that is not the zone's own", placeOf(held));
  return tally.findings();
}

/** A zone that includes a keyset is what a signer reads where the KSK is offline. It must not pass for a signed one. */
export function judgeUnsignedZone({ wholeZone, signedZone, rrsigs }: ZoneRecords): Finding[] {
  if (!wholeZone || signedZone || rrsigs.length === 0) return [];
  const message = "Only the zone file's key set is signed, so only that was verified.";
  const remedy = 'Sign the zone before it is served.';
  return [finding('records-unchecked', message, { about: { place: rrsigs[0]?.place }, severity: 'notice', remedy })];
}
