// Reads a key signing request or its response, as Knot and BIND write them.
import { at, KeysetError, type Place } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { parseTimestamp } from '../base/time.ts';
import { checkPublicKey } from '../crypto/public-key.ts';
import { toDnskey } from '../records/dnskey.ts';
import { toDs } from '../records/ds.ts';
import type { Name } from '../records/name.ts';
import { toRrsig } from '../records/rrsig.ts';
import { describeSection, type Section, type SectionFile } from '../records/sections.ts';
import { addOnce, type ResourceRecord, TYPE, typeName, typeNumber } from '../records/types.ts';
import { readZoneText, type ZoneText } from '../records/zone-file.ts';

const HEADER = /^\s*;+\s*(KeySigningRequest|SignedKeyResponse)\s+(\d\S*)\s*(\S*)/i;
const SETS: number[] = [TYPE.DNSKEY, TYPE.CDNSKEY, TYPE.CDS];

export function startsSection(line: string): boolean {
  return /^\d/.test(HEADER.exec(line)?.[3] ?? '');
}

function kindOfHeader(line: string): SectionFile['kind'] | undefined {
  const word = HEADER.exec(line)?.[1];
  return word === undefined ? undefined : /^k/i.test(word) ? 'request' : 'response';
}

/** Tells a request from a response by the comments before the first record. Gives undefined for any other text. */
export function kindOfText({ lines }: ZoneText): SectionFile['kind'] | undefined {
  const isRecord = (line: string): boolean => /^\s*[^\s;#]/.test(line);
  for (const line of lines) if (HEADER.test(line) || isRecord(line)) return kindOfHeader(line);
  return undefined;
}

class SectionReader {
  readonly sections: Section[] = [];
  kind: SectionFile['kind'] | undefined;
  dialect: SectionFile['dialect'] | undefined;
  zone: Name | undefined;
  closed = false;
  /** The first comment that is no header. */
  comment: Place | undefined;

  header(line: string, place: Place): void {
    const [, , version, date] = HEADER.exec(line) ?? [];
    if (date === undefined) {
      this.comment ??= place;
      return;
    }
    if (version !== '1.0') throw new KeysetError('The header is not of version 1.0, the only one that is known.');
    this.kind ??= kindOfHeader(line);
    if (this.kind !== kindOfHeader(line) || this.closed)
      throw new KeysetError('Another request or response starts here. Give each in a file of its own.');
    this.closed = date.toLowerCase() === 'generated';
    if (this.closed) return;
    const dialect = /^\d{14}$/.test(date) ? 'bind' : /^\d{9,10}$/.test(date) ? 'knot' : undefined;
    this.dialect ??= dialect;
    if (!dialect || this.dialect !== dialect)
      throw new KeysetError('Every header must give its time alike: as seconds since 1970, or as YYYYMMDDHHMMSS.');
    const time = dialect === 'bind' ? parseTimestamp(date) : Number(date);
    const last = this.sections.at(-1);
    if (last && time <= last.time) {
      throw new KeysetError(
        `The times are out of order: ${describeSection({ time })} follows ${describeSection(last)}. Make the file again.`,
      );
    }
    this.sections.push({ time, place, keys: [], rrsigs: [], cds: [], cdnskey: [] });
    if (this.sections.length > LIMITS.sections)
      throw new KeysetError(`The file has more sections than the limit of ${LIMITS.sections}.`);
  }

  record(record: ResourceRecord): void {
    const section = this.sections.at(-1);
    if (!section || this.closed) throw new KeysetError('The record is in no section. Make the file again.');
    const where = `In ${describeSection(section)}`;
    const { owner, type } = record;
    this.zone ??= owner;
    if (this.zone !== owner)
      throw new KeysetError(
        `${where}, a record is of ${owner}, and those before it of ${this.zone} Give one zone a file.`,
      );
    if (this.kind === 'request' && type !== TYPE.DNSKEY)
      throw new KeysetError(`${where} there is a ${typeName(type)} record. A request has only DNSKEY records.`);
    const add = <T extends ResourceRecord>(records: T[], one: T): void =>
      addOnce(records, one, LIMITS.keysPerZone, `${where}, a set has more records`);
    if (type === TYPE.DNSKEY) checkPublicKey(toDnskey(record));
    if (type === TYPE.RRSIG) add(section.rrsigs, toRrsig(record));
    else if (type === TYPE.CDS) add(section.cds, toDs(record));
    else add(type === TYPE.DNSKEY ? section.keys : section.cdnskey, toDnskey(record));
  }
}

export function readSections(text: ZoneText, onZone?: (zone: Name) => void): SectionFile {
  const reader = new SectionReader();
  readZoneText(text, {
    types: [...SETS, TYPE.RRSIG],
    onComment: (line, place) => at(place, () => reader.header(line, place)),
    onRecord(record) {
      if (reader.zone === undefined) onZone?.(record.owner);
      reader.record(record);
    },
    onType(type, word = '') {
      const covered = type === TYPE.RRSIG ? (typeNumber(word) ?? TYPE.DNSKEY) : type;
      if (SETS.includes(covered)) return;
      const what = type === TYPE.RRSIG ? `signature over ${typeName(covered)}` : `${typeName(type)} record`;
      throw new KeysetError(`A request or a response has no ${what}. Make the file again.`);
    },
  });
  const { kind, dialect, zone, closed, sections } = reader;
  const [first, ...rest] = sections;
  const empty = sections.find(({ keys }) => keys.length === 0);
  if (empty)
    throw new KeysetError(`There is no DNSKEY in ${describeSection(empty)}. Make the file again.`, empty.place);
  if (!kind || !dialect || !zone || !first)
    throw new KeysetError(
      'The file has no section. Check that the keymgr or dnssec-ksr command that wrote it succeeded.',
      { file: text.file },
    );
  if (dialect === 'knot' && !closed)
    throw new KeysetError(
      'The file is cut short: it lacks the closing "generated at" line. Copy it again.',
      sections.at(-1)?.place,
    );
  const resaved = dialect === 'bind' ? reader.comment : undefined;
  return { kind, dialect, zone, path: text.file, sections: [first, ...rest], resaved };
}
