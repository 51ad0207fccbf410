// Every record of a zone file, by name, and which of them the zone has authority over.
import { KeysetError, type Place } from '../base/error.ts';
import { cached, compareText, groupBy } from '../base/lists.ts';
import type { Time } from '../base/time.ts';
import { candidateKeys, timeliness } from '../crypto/verify.ts';
import { type Dnskey, isRevoked } from '../records/dnskey.ts';
import { canonicalRdata, checkRdata } from '../records/message.ts';
import { isWithin, type Name, parentOf, sortKeyOf } from '../records/name.ts';
import { canParse, parseRdata } from '../records/rdata-text.ts';
import { toRrsig, type ZoneData } from '../records/rrsig.ts';
import { isKeySetType, type ResourceRecord, TYPE, typeName, typeNumber } from '../records/types.ts';
import { type ReadOptions, readZoneText, type TextRecord, type ZoneText } from '../records/zone-file.ts';

/** Types that are known only by their mnemonics are numbered from here. */
export const FIRST_UNKNOWN_TYPE = 65536;

/** A record in little memory: a string takes less than half of what a Buffer does. */
export interface Held {
  type: number;
  /** For an RRSIG the type that it covers, and else its own. */
  set: number;
  ttl: number | undefined;
  /** One character for each octet. */
  rdata: string;
  /** False where the text could not be turned into all of its octets. */
  exact: boolean;
  file: string;
  line: number;
}

/** RFC 4035 §2.2. `occluded` is below a delegation, as glue is, or below a DNAME. */
export type Authority = 'authoritative' | 'delegation' | 'occluded';

export interface ZoneNode {
  name: Name;
  authority: Authority;
  records: [Held, ...Held[]];
}

export interface ZoneContent {
  apex: Name;
  /** In canonical order. */
  nodes: ZoneNode[];
  /** Where records stand that are not in the zone. Servers drop them. */
  outside: Place[];
  nameOfType: (type: number) => string;
}

export interface HeldSet {
  owner: Name;
  type: number;
  records: Held[];
  rrsigs: Held[];
}

export function placeOf({ file, line }: Held): Place {
  return { file, line };
}

export function recordOf(owner: Name, held: Held): ResourceRecord {
  return { owner, type: held.type, ttl: held.ttl, rdata: Buffer.from(held.rdata, 'latin1'), place: placeOf(held) };
}

/** Whether the zone must sign this type at this name. */
export function isAuthoritative({ authority }: ZoneNode, type: number): boolean {
  // A hashed name is not below a DNAME at the apex in any sense that matters.
  if (type === TYPE.NSEC3) return true;
  return authority === 'delegation' ? type === TYPE.DS || type === TYPE.NSEC : authority === 'authoritative';
}

/** The sets that must be signed, and the signatures that are left of such sets. */
export function* authoritativeSets({ nodes }: ZoneContent): Generator<HeldSet> {
  for (const node of nodes) {
    for (const [type, all] of groupBy(node.records, ({ set }) => set)) {
      if (!isAuthoritative(node, type)) continue;
      const rrsigs = all.filter((held) => held.type === TYPE.RRSIG);
      yield { owner: node.name, type, records: all.filter((held) => held.type !== TYPE.RRSIG), rrsigs };
    }
  }
}

/** How many fields come before the type map. */
const TYPE_MAP_AT = new Map<number, number>([
  [TYPE.NSEC, 1],
  [TYPE.NSEC3, 5],
]);

function isUnknownType(word: string): boolean {
  return typeNumber(word) === undefined && /^[a-z][a-z0-9-]{0,15}$/i.test(word);
}

function hold({ owner, mnemonic, ttl, words, origin, place }: TextRecord, numberOf: (word: string) => number): Held {
  const type = numberOf(mnemonic);
  const { file, line = 0 } = place;
  const [first = ''] = words;
  if (type === TYPE.RRSIG && isUnknownType(first))
    return { type, set: numberOf(first), ttl, rdata: '', exact: false, file, line };
  if (type >= FIRST_UNKNOWN_TYPE || !canParse(type, words))
    return { type, set: type, ttl, rdata: '', exact: false, file, line };
  // The link of a chain can be followed though its type map has a type that is unknown.
  const mapAt = first === '\\#' ? undefined : TYPE_MAP_AT.get(type);
  const known = mapAt === undefined ? words : words.filter((word, index) => index < mapAt || !isUnknownType(word));
  const spelled = parseRdata(type, known, origin);
  const record = { owner, type, ttl, rdata: canonicalRdata(spelled, type, 0, spelled.length) };
  checkRdata(record);
  const set = type !== TYPE.RRSIG ? type : first === '\\#' ? toRrsig(record).typeCovered : spelled.readUInt16BE(0);
  return { type, set, ttl, rdata: record.rdata.toString('latin1'), exact: known.length === words.length, file, line };
}

function inOrder(byName: Map<Name, ZoneNode['records']>, apex: Name): ZoneNode[] {
  const sorted = Array.from(byName, ([name, records]) => ({ key: sortKeyOf(name), name, records }));
  let cut: Name | undefined;
  return sorted
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ name, records }): ZoneNode => {
      if (cut !== undefined && isWithin(parentOf(name), cut)) return { name, authority: 'occluded', records };
      const delegated = name !== apex && records.some(({ type }) => type === TYPE.NS);
      cut = delegated || records.some(({ type }) => type === TYPE.DNAME) ? name : undefined;
      return { name, authority: delegated ? 'delegation' : 'authoritative', records };
    });
}

/** The records may be in any order. */
export function readZoneContent(text: ZoneText, apex: Name, include: ReadOptions['include']): ZoneContent {
  const byName = new Map<Name, ZoneNode['records']>();
  const outside: Place[] = [];
  const unknown = new Map<string, number>();
  const numberOf = (word: string): number => {
    const type = typeNumber(word) ?? cached(unknown, word.toUpperCase(), () => FIRST_UNKNOWN_TYPE + unknown.size);
    if (type >= FIRST_UNKNOWN_TYPE && typeNumber(word) !== undefined)
      throw new KeysetError('The type must be a number from 0 to 65535.');
    return type;
  };
  const onText = (record: TextRecord): void => {
    if (!isWithin(record.owner, apex)) {
      outside.push(record.place);
      return;
    }
    const held = hold(record, numberOf);
    const others = byName.get(record.owner);
    if (others) others.push(held);
    // A copy, since a slice of the file's text would keep all of it in memory.
    else byName.set(Buffer.from(record.owner, 'latin1').toString('latin1'), [held]);
  };
  readZoneText(text, { types: [], zone: apex, ...(include && { include }), onRecord: () => undefined, onText });
  if (!byName.get(apex)?.some(({ type }) => type === TYPE.SOA))
    throw new KeysetError('The file changed while it was read. Run again.', { file: text.file });
  const mnemonics = [...unknown.keys()];
  const nameOfType = (type: number): string => mnemonics[type - FIRST_UNKNOWN_TYPE] ?? typeName(type);
  return { apex, nodes: inOrder(byName, apex), outside, nameOfType };
}

/** What a signed zone shows of its data. The signatures are taken at their word: they are verified apart. */
export function dataOf(content: ZoneContent, keys: readonly Dnskey[], now: Time): ZoneData {
  const groups = new Map<string, Dnskey[]>();
  let longestTtl = 0;
  for (const { owner, type, records, rrsigs } of authoritativeSets(content)) {
    if (type === TYPE.DNSKEY || records.length === 0) continue;
    const all = rrsigs.filter(({ exact }) => exact).map((held) => toRrsig(recordOf(owner, held)));
    for (const { ttl = 0 } of records) longestTtl = Math.max(longestTtl, ttl);
    for (const { originalTtl } of all) longestTtl = Math.max(longestTtl, originalTtl);
    if (isKeySetType(type)) continue;
    // An earlier revision's signatures may all have expired since.
    const timely = all.filter((rrsig) => timeliness(rrsig, now) === 'valid');
    const claimed = (timely.length > 0 ? timely : all).flatMap((rrsig) => candidateKeys(rrsig, keys));
    const group = keys.filter((key) => claimed.includes(key) && !isRevoked(key));
    if (group.length > 0) groups.set(group.map((key) => keys.indexOf(key)).join(), group);
  }
  return { signerGroups: [...groups.values()], longestTtl };
}
