// The kinds of field that RDATA is made of, from text to octets.
import { KeysetError } from '../base/error.ts';
import { fromBase64, fromHex, parseInteger } from '../base/text.ts';
import { parseTtl } from '../base/time.ts';
import { nameToWire, parseName, spellName, unescapeOctets } from './name.ts';
import { fromBase32Hex, typeBitmap } from './nsec.ts';
import { algorithmNumber, digestNumber, type NumberReader, typeNumber } from './types.ts';

/** The words of one record's RDATA, taken from the left. */
export class Words {
  private index = 0;

  /** `origin` has its letters as the file spells them. */
  constructor(
    private readonly words: readonly string[],
    readonly origin: string,
  ) {}

  peek(): string | undefined {
    return this.words[this.index];
  }

  next(): string {
    const word = this.words[this.index++];
    if (word === undefined)
      throw new KeysetError('The record lacks fields. Keep it on one line, or put it in parentheses.');
    return word;
  }

  rest(): string[] {
    const rest = this.words.slice(this.index);
    this.index = this.words.length;
    return rest;
  }
}

export type Field = (words: Words) => Buffer;

function oneWord(parse: (word: string) => Buffer): Field {
  return (words) => parse(words.next());
}

export function integerOf(value: number, octets: number): Buffer {
  const bytes = Buffer.allocUnsafe(octets);
  bytes.writeUIntBE(value, 0, octets);
  return bytes;
}

export function parseUnsigned(text: string, octets: number, what = 'A field of the record'): Buffer {
  return integerOf(parseInteger(text, 256 ** octets - 1, what), octets);
}

/** A number of so many octets. `what` names it in an error. */
export function unsigned(octets: number, what?: string): Field {
  return (words) => parseUnsigned(words.next(), octets, what);
}

function numberOrName(read: NumberReader, what: string, example: string): Field {
  return (words) => {
    const number = read(words.next());
    if (number !== undefined) return integerOf(number, 1);
    throw new KeysetError(`${what} must be a number from 0 to 255, or a name such as ${example}.`);
  };
}

function parseType(text: string): number {
  const type = typeNumber(text);
  if (type === undefined || type > 65535)
    throw new KeysetError('The record names a type that is unknown. Write it as TYPE and its number.');
  return type;
}

/** RFC 1035 §5.1: the octets of a word or a quoted string. */
export function parseOctets(word: string): Buffer {
  const bytes = Buffer.from(word.startsWith('"') ? word.slice(1, -1) : word);
  if (!word.includes('\\')) return bytes;
  return Buffer.from(unescapeOctets(bytes.toString('latin1'), 'The text'), 'latin1');
}

export function withLength(bytes: Buffer): Buffer {
  if (bytes.length > 255) throw new KeysetError('A field is longer than 255 octets. Split a long text in several.');
  return Buffer.concat([integerOf(bytes.length, 1), bytes]);
}

export function parseIpv4(text: string): Buffer {
  const octets = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : [256];
  if (octets.some((octet) => octet > 255)) throw new KeysetError('The address is not IPv4. Write it as 192.0.2.1.');
  return Buffer.from(octets);
}

export function parseIpv6(text: string): Buffer {
  const url = `http://[${text}]`;
  if (/[^0-9a-f:.]/i.test(text) || !URL.canParse(url))
    throw new KeysetError('The address is not IPv6. Write it as 2001:db8::1.');
  const [head = '', tail = ''] = new URL(url).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.replace(/\w+:?/g, (group) => group.replace(':', '').padStart(4, '0')));
  return Buffer.from(head + tail.padStart(32 - head.length, '0'), 'hex');
}

function hexGroups(separator: string, count: number, digits: number): Field {
  return (words) => {
    const groups = words.next().split(separator);
    if (groups.length !== count || groups.some(({ length }) => length === 0 || length > digits))
      throw new KeysetError(`The field must be ${count} groups of ${digits} hex digits, joined by "${separator}".`);
    return fromHex(groups.map((group) => group.padStart(digits, '0')).join(''), 'The field');
  };
}

function mnemonic(octets: number, numbers: Record<string, number>): Field {
  return oneWord((word) => parseUnsigned(String(numbers[word.toUpperCase()] ?? word), octets));
}

/** The letters keep their case, which the signatures of some types cover (RFC 6840 §5.1). */
function name(words: Words): Buffer {
  const text = words.next();
  return nameToWire(/^[a-z0-9_.-]+\.$/.test(text) ? parseName(text) : spellName(text, words.origin));
}

/** One address prefix of an APL record (RFC 3123 §5). */
function prefix(text: string): Buffer {
  const [, negated, family, address = '', length = ''] = /^(!?)([12]):(.+)\/(\d+)$/.exec(text) ?? [];
  if (family === undefined) throw new KeysetError('The prefix is malformed. Write it as 1:192.0.2.0/24.');
  const whole = family === '1' ? parseIpv4(address) : parseIpv6(address);
  const octets = whole.subarray(0, whole.findLastIndex(Boolean) + 1);
  const bits = parseInteger(length, 8 * whole.length, 'The length of the prefix');
  return Buffer.from([0, Number(family), bits, octets.length | (negated ? 0x80 : 0), ...octets]);
}

/** RFC 4025 §3.1: the gateway's type, the key's algorithm, and the gateway. */
function gateway(words: Words): Buffer {
  const kind = parseInteger(words.next(), 3, 'The gateway type');
  const algorithm = parseUnsigned(words.next(), 1);
  const parse = [(): Buffer => Buffer.alloc(0), parseIpv4, parseIpv6][kind];
  return Buffer.concat([integerOf(kind, 1), algorithm, parse ? parse(words.next()) : name(words)]);
}

const string: Field = (words) => withLength(parseOctets(words.next()));
const base64: Field = (words) => fromBase64(words.next() + words.rest().join(''), 'The data');

export const FIELDS = {
  u8: unsigned(1),
  u16: unsigned(2),
  u32: unsigned(4),
  period: oneWord((word) => (/^\d+$/.test(word) ? parseUnsigned(word, 4) : integerOf(parseTtl(word), 4))),
  name,
  ipv4: oneWord(parseIpv4),
  ipv6: oneWord(parseIpv6),
  string,
  strings: (words) => Buffer.concat([string(words), ...words.rest().map((word) => withLength(parseOctets(word)))]),
  /** A string that runs to the end of the record, and so has no length. */
  text: oneWord(parseOctets),
  hex: (words) => fromHex(words.next() + words.rest().join(''), 'The data'),
  base64,
  optionalBase64: (words) => (words.peek() === undefined ? Buffer.alloc(0) : base64(words)),
  algorithm: numberOrName(algorithmNumber, 'The algorithm', 'ECDSAP256SHA256'),
  digestType: numberOrName(digestNumber, 'The digest type', 'SHA-256'),
  type: (words) => integerOf(parseType(words.next()), 2),
  types: (words) => typeBitmap(words.rest().map(parseType)),
  salt: oneWord((word) => withLength(word === '-' ? Buffer.alloc(0) : fromHex(word, 'The salt'))),
  hash: (words) => withLength(fromBase32Hex(words.next())),
  nsap: (words) => fromHex(words.next().replace(/^0x|\./gi, ''), 'The address'),
  eui48: hexGroups('-', 6, 2),
  eui64: hexGroups('-', 8, 2),
  locator: hexGroups(':', 4, 4),
  prefixes: (words) => Buffer.concat(words.rest().map(prefix)),
  gateway,
  // prettier-ignore
  certificateType: mnemonic(2, { PKIX: 1, SPKI: 2, PGP: 3, IPKIX: 4, ISPKI: 5, IPGP: 6, ACPKIX: 7, IACPKIX: 8, URI: 253, OID: 254 }),
  scheme: mnemonic(1, { NOTIFY: 1 }),
} satisfies Record<string, Field>;
