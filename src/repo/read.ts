import { dirname, isAbsolute, join } from 'node:path';
import { at, KeysetError, type Place } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { cached } from '../base/lists.ts';
import { decodeLines } from '../base/text.ts';
import { parseTimestamp } from '../base/time.ts';
import { checkPublicKey } from '../crypto/public-key.ts';
import { candidateKeys } from '../crypto/verify.ts';
import { toDnskey } from '../records/dnskey.ts';
import { textChunks } from '../records/formats.ts';
import { eventInComment, type Timing } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import { type Rrsig, toRrsig } from '../records/rrsig.ts';
import { addOnce, isKeySetType, TYPE, typeNumber } from '../records/types.ts';
import { type ReadOptions, readZoneText, type ZoneText } from '../records/zone-file.ts';
import { refuseEscape, type Tree, workingTree } from '../system/tree.ts';
import { readZoneContent, type ZoneContent } from '../zone/content.ts';
import { isNamedSigned, zoneOfName } from '../zone/file-names.ts';
import type { ZoneRecords } from '../zone/files.ts';
import { startsSection } from './section-reader.ts';

export function openText(tree: Tree, file: string): ZoneText {
  return { file, lines: decodeLines(textChunks(tree.read(file), file), file) };
}

/** BIND looks in its working folder; a repository more often keeps the file beside the one that includes it. */
export function includeFrom(tree: Tree, workspace: string | undefined): ReadOptions['include'] {
  return (path, from) => {
    const beside = isAbsolute(path) ? path : join(dirname(from), path);
    const file = tree.kind(beside) || !tree.kind(path) ? beside : join(path);
    refuseEscape(file, workspace, { trusted: false });
    return openText(tree, file);
  };
}

type KeyReadOptions = Pick<ReadOptions, 'zone' | 'include'> & {
  onZone?: (zone: Name) => void;
  onComment?: ((comment: string) => void) | undefined;
};

/** The DNSKEY records of a text and the signatures over them, zone by zone, in the text's order. */
export function readKeys(text: ZoneText, options: KeyReadOptions = {}): ZoneRecords[] {
  const zones = new Map<Name, ZoneRecords>();
  const overSoa: Rrsig[] = [];
  let timing: Timing = {};
  let unnamed: Place | undefined;
  const seen = { chain: false, signedData: false, answers: false };
  const onType = (type: number, word = ''): void => {
    seen.chain ||= type === TYPE.NSEC || type === TYPE.NSEC3;
    seen.signedData ||= type === TYPE.RRSIG && word !== '\\#' && !isKeySetType(typeNumber(word));
  };
  const onComment = (comment: string, place: Place): void => {
    options.onComment?.(comment);
    seen.answers ||= comment.startsWith(';; ANSWER SECTION');
    if (zones.size > 0 && startsSection(comment)) {
      throw new KeysetError(
        'A section of a request or a response starts here, so the file is not one key set. Give the request or response, in a file of its own, to check or verify.',
        place,
      );
    }
    const { event, date } = eventInComment(comment);
    // In a zone file, "; Created: 2020-01-01" is somebody's note.
    if (event && (/\.key$/i.test(place.file) || /^\d{14}$/.test(date)))
      timing[event] = at(place, () => parseTimestamp(date));
  };
  const apex = readZoneText(text, {
    ...options,
    types: [TYPE.DNSKEY, TYPE.RRSIG],
    signed: [TYPE.SOA],
    onComment,
    onType,
    onAssumedZone: (place) => (unnamed ??= place),
    onRecord(record) {
      const rrsig = record.type === TYPE.RRSIG ? toRrsig(record) : undefined;
      if (rrsig?.typeCovered === TYPE.SOA) {
        addOnce(overSoa, rrsig, LIMITS.signaturesPerZone, 'The zone has more signatures over its SOA');
        return;
      }
      options.onZone?.(record.owner);
      const empty = { zone: record.owner, keys: [], rrsigs: [], dates: new Map(), wholeZone: false };
      const zone = cached(zones, record.owner, () => empty);
      if (rrsig) {
        addOnce(zone.rrsigs, rrsig, LIMITS.signaturesPerZone, 'The zone has more signatures over its keys');
        return;
      }
      const key = toDnskey(record);
      checkPublicKey(key);
      addOnce(zone.keys, key, LIMITS.keysPerZone, 'The zone has more keys');
      zone.dates.set(key, timing);
      timing = {};
    },
  });
  for (const records of zones.values()) {
    const place = (records.keys[0] ?? records.rrsigs[0])?.place;
    if (apex !== undefined && records.zone !== apex) {
      throw new KeysetError(
        `The record is at ${records.zone}, not at the zone's apex ${apex} Does its name lack the final dot, or the file an $ORIGIN line?`,
        place,
      );
    }
    if (records.keys.length === 0)
      throw new KeysetError(`The file has a signature over the keys of ${records.zone}, but not the keys.`, place);
    // A signature names its zone.
    if (records.zone === options.zone && !records.rrsigs.some(({ signer }) => signer === records.zone))
      records.unnamed = unnamed;
    records.wholeZone = apex !== undefined;
    const signed = seen.chain || seen.signedData || overSoa.length > 0 || isNamedSigned(text.file);
    records.signedZone = records.wholeZone && signed;
    records.answers = seen.answers;
    // A zone that has lost its SOA must not pass for a keyset.
    if (!records.wholeZone && seen.chain && seen.signedData && !seen.answers)
      throw new KeysetError(
        'The file is a signed zone without its SOA record. Give the whole zone, or only its key set.',
        place,
      );
    if (records.wholeZone && overSoa.length > 0)
      records.dataSigners = overSoa.flatMap((rrsig) => candidateKeys(rrsig, records.keys));
  }
  return [...zones.values()];
}

/** Reads a file that must hold the keyset of exactly one zone. */
export function readKeyset(text: ZoneText, options?: KeyReadOptions): ZoneRecords {
  const [first, second] = readKeys(text, options);
  if (!first) throw new KeysetError('The file has no DNSKEY record.', { file: text.file });
  if (!second) return first;
  const reason = `A keyset is for one zone, and this has keys of ${first.zone} and ${second.zone}`;
  throw new KeysetError(reason, second.keys[0]?.place);
}

/** A signed zone is read a second time for all its records, which are too many to keep. */
export function readSignedZone(tree: Tree, file: string, zone: Name, workspace?: string): ZoneContent {
  return readZoneContent(openText(tree, file), zone, includeFrom(tree, workspace));
}

/** Reads a keyset file that the user names, wherever it is. */
export function readKeysetFile(file: string, tree: Tree = workingTree()): ZoneRecords {
  return readKeyset(openText(tree, file), { zone: zoneOfName(file), include: includeFrom(tree, undefined) });
}
