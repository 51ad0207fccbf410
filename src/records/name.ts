import { domainToASCII } from 'node:url';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';

/**
 * A domain name in one spelling: lower case, a final dot, and `\DDD` for each octet that is not a letter, a digit or one
 * of `-_*` and `/`. So equal names are equal strings, every dot ends a label, and no name carries markup.
 */
export type Name = string;

export const ROOT: Name = '.';
const DOT = 0x2e;
const PLAIN_NAME = /^([a-z0-9_*/-]{1,63}\.)+$/;

function escapeLabel(octets: string): string {
  return octets.replace(/[^A-Za-z0-9_*/-]/g, (octet) => `\\${String(octet.charCodeAt(0)).padStart(3, '0')}`);
}

/** Undoes the escapes of RFC 1035 §5.1, in a text that has one character for each octet. */
export function unescapeOctets(text: string, what = 'The name'): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(\d{3}|\D)|\\/g, (_, escape: string | undefined) => {
    if (escape === undefined || Number(escape) > 255)
      throw new KeysetError(`${what} has a bad escape. Use \\DDD, from 000 to 255.`);
    return escape.length === 3 ? String.fromCharCode(Number(escape)) : escape;
  });
}

export function labelsOf(name: Name): string[] {
  return name === ROOT ? [] : name.slice(0, -1).split('.');
}

function toAscii(label: string): string {
  if (!/[^ -~]/.test(label)) return label;
  const ascii = domainToASCII(label);
  if (ascii !== '') return ascii;
  throw new KeysetError(
    'The name has characters that IDNA does not allow. Save the file as UTF-8, or use the xn-- form.',
  );
}

/** As `parseName`, but the letters keep their case, as in the files that BIND writes. */
export function spellName(text: string, origin: Name = ROOT): string {
  if (text === ROOT) return ROOT;
  if (text === '@') return origin;
  const parts = text.replace(/\\[.\\]/g, (escape) => escapeLabel(escape.slice(1))).split(/[.\u3002\uff0e]/);
  const absolute = parts.length > 1 && parts.at(-1) === '';
  const written = absolute ? parts.slice(0, -1) : [...parts, ...labelsOf(origin)];
  const labels = written.map((label) => unescapeOctets(toAscii(label)));
  if (labels.includes('')) throw new KeysetError('The name has an empty label. Remove the extra dot.');
  if (labels.some((label) => label.length > 63) || labels.join('.').length > 253) {
    throw new KeysetError('The name is too long: a label holds 63 octets and a name 255.');
  }
  return `${labels.map(escapeLabel).join('.')}.`;
}

/** RFC 1035 §5.1. A name without a final dot is relative to `origin`. */
export function parseName(text: string, origin: Name = ROOT): Name {
  return text.length < 255 && PLAIN_NAME.test(text) ? text : spellName(text, origin).toLowerCase();
}

/** A zone as people type it: in any case, in Unicode, without the final dot, or as a URL. */
export function parseZoneName(typed: string): Name {
  let text = typed.trim();
  if (/^[a-z]+:\/\//i.test(text) && URL.canParse(text)) text = new URL(text).hostname;
  text = text.replace(/\/$/, '');
  // RFC 2317 zones have a slash in a label; anywhere else it is part of a path.
  const hasPath = text.includes('/') && !/\.arpa\.?$/i.test(text);
  if (text !== '' && !hasPath && !/[\s@:;,"'<>=+#]/.test(text)) return parseName(text);
  throw new KeysetError(`${quoted(typed)} is not a zone name. Write it as example.com, or a whole URL with https://.`);
}

export function nameToWire(name: Name): Buffer {
  const wire = Buffer.allocUnsafe(name.length + 1);
  let end = 0;
  for (let start = 0, dot = name.indexOf('.'); dot > 0; start = dot + 1, dot = name.indexOf('.', start)) {
    const octets = unescapeOctets(name.slice(start, dot));
    wire[end++] = octets.length;
    for (let index = 0; index < octets.length; index++) wire[end++] = octets.charCodeAt(index);
  }
  wire[end++] = 0;
  return end === wire.length ? wire : wire.subarray(0, end);
}

/** Each octet as a name spells it. */
const SPELLED = Array.from({ length: 256 }, (_, octet) => escapeLabel(String.fromCharCode(octet)).toLowerCase());

/** Reads a name, following compression pointers (RFC 1035 §4.1.4). `end` is the offset after it. */
export function readName(bytes: Buffer, start = 0): { name: Name; end: number } {
  const codes: number[] = [];
  let octets = 1;
  let offset = start;
  let lowest = start;
  let end: number | undefined;
  for (let length = bytes[offset]; length !== 0; length = bytes[offset]) {
    if (length === undefined || offset + 1 >= bytes.length) throw new KeysetError('A name is cut short.');
    if (length >= 0xc0) {
      end ??= offset + 2;
      offset = bytes.readUInt16BE(offset) & 0x3fff;
      if (offset >= lowest) throw new KeysetError('A compressed name loops.');
      lowest = offset;
    } else {
      octets += length + 1;
      if (length > 63 || octets > 255) throw new KeysetError('A name is too long.');
      for (offset++; length > 0; length--) {
        const spelled = SPELLED[bytes[offset++] ?? 0] ?? '';
        for (let index = 0; index < spelled.length; index++) codes.push(spelled.charCodeAt(index));
      }
      codes.push(DOT);
    }
  }
  return { name: String.fromCharCode(...codes) || ROOT, end: end ?? offset + 1 };
}

export function parentOf(name: Name): Name {
  return name.slice(name.indexOf('.') + 1) || ROOT;
}

/** The names on the way down from `zone` to `name`, which is the last of them. `zone` itself is left out. */
export function namesDownTo(name: Name, zone: Name): Name[] {
  return name === zone || name === ROOT ? [] : [...namesDownTo(parentOf(name), zone), name];
}

export function wildcardOf(name: Name): Name {
  return name === ROOT ? '*.' : `*.${name}`;
}

/** True for `zone` itself and every name below it. */
export function isWithin(name: Name, zone: Name): boolean {
  return zone === ROOT || name === zone || name.endsWith(`.${zone}`);
}

/** RFC 4034 §6.1: names are in canonical order when these are in the order of `compareText`. */
export function sortKeyOf(name: Name): string {
  // The octets 0 and 1 are spelled with two characters, so that the end of a label sorts before every octet.
  const octetsOf = (label: string): string =>
    label.includes('\\') ? unescapeOctets(label).replaceAll('\x01', '\x01\x02').replaceAll('\0', '\x01\x01') : label;
  return labelsOf(name).map(octetsOf).reverse().join('\0');
}

/** A name as BIND spells it in a file name. It holds no slash, so it cannot leave its folder. */
export function nameToFileName(name: Name): string {
  const percent = (octet: string): string => `%${octet.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  const labels = labelsOf(name).map((label) => unescapeOctets(label).replace(/[^a-z0-9_-]/g, percent));
  return `${labels.join('.')}.`;
}

export function nameFromFileName(text: string): Name {
  const octet = (_: string, hex: string): string => escapeLabel(String.fromCharCode(parseInt(hex, 16)));
  return parseName(text.replace(/%([0-9a-f]{2})/gi, octet));
}
