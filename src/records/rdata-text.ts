import { KeysetError } from '../base/error.ts';
import { cached } from '../base/lists.ts';
import { fromBase64, fromHex, parseInteger } from '../base/text.ts';
import { HOUR, parseTimestamp, parseTtl, type Time } from '../base/time.ts';
import { parseLocation } from './loc-text.ts';
import { nameToWire, parseName } from './name.ts';
import { type Field, FIELDS, integerOf, unsigned, Words } from './rdata-fields.ts';
import { hasNewParameter, parseServiceParameters } from './svcb-text.ts';
import { byType, TYPE, typeName, typeNumber } from './types.ts';

const MAX_RDATA = 65535;

/** The signatures of a big zone share a few days, and a date is slow to parse. */
const midnights = new Map<string, Time>();

/** RFC 4034 §3.2: YYYYMMDDHHMMSS, or seconds. */
function parseSignatureTime(word: string): number {
  if (word.length !== 14) return parseInteger(word, 2 ** 32 - 1, 'A signature time that is not YYYYMMDDHHMMSS');
  const [, day = '', hours, minutes, seconds] = /^(\d{8})([01]\d|2[0-3])([0-5]\d)([0-5]\d)$/.exec(word) ?? [];
  if (day === '') return parseTimestamp(word);
  if (midnights.size > 1000) midnights.clear();
  const midnight = cached(midnights, day, () => parseTimestamp(day));
  return midnight + Number(hours) * HOUR + Number(minutes) * 60 + Number(seconds);
}

function publicKey(words: Words): Buffer {
  if (words.peek()?.startsWith('[')) throw new KeysetError('The public key was left out. Run dig without +nocrypto.');
  return fromBase64(words.rest().join(''), 'The public key');
}

/** Reads RDATA in the generic form of RFC 3597 §5: `\#`, a length, and hex. */
function parseGeneric([, length, ...digits]: readonly string[]): Buffer {
  const rdata = digits.length === 0 ? Buffer.alloc(0) : fromHex(digits.join(''), 'The generic RDATA');
  if (rdata.length !== parseInteger(length, MAX_RDATA, 'The RDATA length')) {
    throw new KeysetError(`The generic RDATA has ${rdata.length} octets, which is not the length that it states.`);
  }
  return rdata;
}

const { u8, u16, u32, period, name, string, strings, text, hex, base64, types, salt, locator } = FIELDS;
const KEY_HEAD = [unsigned(2, 'The flags field'), unsigned(1, 'The protocol field'), FIELDS.algorithm];
const KEY_TAG = unsigned(2, 'The key tag');
const digest: Field = (words) => fromHex(words.rest().join(''), 'The digest');
const ttl: Field = (words) => integerOf(parseTtl(words.next()), 4);
const time: Field = (words) => integerOf(parseSignatureTime(words.next()) >>> 0, 4);
const signer: Field = (words) => nameToWire(parseName(words.next(), words.origin));
const signature: Field = (words) => fromBase64(words.rest().join(''), 'The signature');
/** With fewer words than this, the last field would be called malformed, where the record was cut short. */
const FEWEST_WORDS = byType({ 'DNSKEY CDNSKEY DS CDS TA DLV': 4, KEY: 3, RRSIG: 9 });

/** The fields of each type. */
const LAYOUTS = byType<Field[]>({
  A: [FIELDS.ipv4],
  AAAA: [FIELDS.ipv6],
  'NS MD MF CNAME MB MG MR PTR NSAP-PTR DNAME': [name],
  'MINFO RP TALINK': [name, name],
  'MX AFSDB RT KX LP': [u16, name],
  SOA: [name, name, u32, period, period, period, period],
  'TXT SPF ISDN NINFO AVC RESINFO WALLET': [strings],
  X25: [string],
  HINFO: [string, string],
  GPOS: [string, string, string],
  PX: [u16, name, name],
  SRV: [u16, u16, u16, name],
  NAPTR: [u16, u16, string, string, string, name],
  'SVCB HTTPS': [u16, name, parseServiceParameters],
  URI: [u16, u16, text],
  CAA: [u8, string, text],
  LOC: [parseLocation],
  SSHFP: [u8, u8, hex],
  'TLSA SMIMEA': [u8, u8, u8, hex],
  CERT: [FIELDS.certificateType, u16, FIELDS.algorithm, base64],
  IPSECKEY: [u8, FIELDS.gateway, FIELDS.optionalBase64],
  'DHCID OPENPGPKEY': [base64],
  'EID NIMLOC': [hex],
  NSAP: [FIELDS.nsap],
  APL: [FIELDS.prefixes],
  'NID L64': [u16, locator],
  L32: [u16, FIELDS.ipv4],
  EUI48: [FIELDS.eui48],
  EUI64: [FIELDS.eui64],
  ZONEMD: [u32, u8, u8, hex],
  CSYNC: [u32, u16, types],
  DSYNC: [FIELDS.type, FIELDS.scheme, u16, name],
  'DNSKEY CDNSKEY': [...KEY_HEAD, publicKey],
  // RFC 2535 §3.1.2: a KEY record may hold no key.
  KEY: [...KEY_HEAD, (words) => (words.peek() === undefined ? Buffer.alloc(0) : publicKey(words))],
  'DS CDS TA DLV': [KEY_TAG, FIELDS.algorithm, FIELDS.digestType, digest],
  RRSIG: [FIELDS.type, FIELDS.algorithm, unsigned(1, 'The labels field'), ttl, time, time, KEY_TAG, signer, signature],
  NSEC: [name, types],
  NSEC3: [u8, u8, u16, salt, FIELDS.hash, types],
  NSEC3PARAM: [u8, u8, u16, salt],
});

/** Whether the text can give the very octets that were signed. A letter that was not UTF-8 is lost when it is read. */
export function canParse(type: number, words: readonly string[]): boolean {
  if (words[0] === '\\#') return true;
  const fields = LAYOUTS.get(type);
  if (!fields || (fields.includes(parseServiceParameters) && hasNewParameter(words))) return false;
  const hasText = [strings, string, text, parseServiceParameters].some((field) => fields.includes(field));
  return !hasText || !words.some((word) => word.includes('\ufffd'));
}

function parseFields(type: number, all: readonly string[], origin: string): Buffer {
  const fields = LAYOUTS.get(type);
  if (!fields) throw new KeysetError(`Write the ${typeName(type)} record in the generic form of RFC 3597.`);
  const coversNoType = type === TYPE.RRSIG && (typeNumber(all[0] ?? '') ?? Infinity) > 65535;
  if (all.length < (FEWEST_WORDS.get(type) ?? 0) || coversNoType)
    throw new KeysetError(`The ${typeName(type)} record lacks fields. Keep it on one line, or put it in parentheses.`);
  const words = new Words(all, origin);
  const parts = fields.map((field) => field(words));
  if (words.peek() !== undefined)
    throw new KeysetError(`The ${typeName(type)} record has too many fields. Put a text that has spaces in quotes.`);
  // Most records have one field, which needs no copy.
  return parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts);
}

/** The RDATA of a record, from the words after its type. Names keep their case, but for an RRSIG's signer. */
export function parseRdata(type: number, words: readonly string[], origin: string): Buffer {
  const rdata = words[0] === '\\#' ? parseGeneric(words) : parseFields(type, words, origin);
  if (rdata.length > MAX_RDATA)
    throw new KeysetError(`The record is longer than the ${MAX_RDATA} octets that the DNS allows.`);
  return rdata;
}
