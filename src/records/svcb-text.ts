// RFC 9460 §2.1 and §7: the parameters of an SVCB or HTTPS record.
import { KeysetError } from '../base/error.ts';
import { fromBase64, parseInteger } from '../base/text.ts';
import { integerOf, parseIpv4, parseIpv6, parseOctets, parseUnsigned, withLength, type Words } from './rdata-fields.ts';

/** A value has one character for each octet. */
type Value = (text: string) => Buffer;

const opaque: Value = (text) => Buffer.from(text, 'latin1');

/** Appendix A.1: a backslash keeps a comma in an item. */
function listOf(parse: Value, order?: (a: Buffer, b: Buffer) => number): Value {
  return (text) => {
    const items = text.match(/(?:[^,\\]|\\.)+/gs) ?? [];
    if (text === '' || items.join(',') !== text) throw new KeysetError('A list has an empty item. Remove the comma.');
    const parsed = items.map((item) => parse(item.replace(/\\(.)/gs, '$1')));
    return Buffer.concat(order ? parsed.sort(order) : parsed);
  };
}

/** By their numbers in IANA's "Service Parameter Keys". */
// prettier-ignore
const PARAMETERS: [string, Value][] = [
  ['mandatory', listOf((key) => integerOf(keyNumber(key), 2), (a, b) => a.compare(b))],
  ['alpn', listOf((id) => withLength(opaque(id)))],
  ['no-default-alpn', opaque],
  ['port', (text) => parseUnsigned(text, 2)],
  ['ipv4hint', listOf(parseIpv4)],
  ['ech', (text) => (text === '' ? opaque(text) : fromBase64(text, 'The ech parameter'))],
  ['ipv6hint', listOf(parseIpv6)],
  ['dohpath', opaque],
  ['ohttp', opaque],
];

function keyNumber(key: string): number {
  const known = PARAMETERS.findIndex(([name]) => name === key);
  if (known >= 0) return known;
  if (!key.startsWith('key'))
    throw new KeysetError('The record has a parameter that is unknown. Write it as key and its number.');
  return parseInteger(key.slice(3), 65535, "A parameter's key");
}

/** Whether the words name a parameter that was registered after the table above. */
export function hasNewParameter(words: readonly string[]): boolean {
  const keys = words.slice(2).flatMap((word) => /^[a-z][a-z0-9-]*(?==|$)/.exec(word)?.[0] ?? []);
  return keys.some((key) => !/^key\d+$/.test(key) && !PARAMETERS.some(([name]) => name === key));
}

export function parseServiceParameters(words: Words): Buffer {
  const values = new Map<number, Buffer>();
  while (words.peek() !== undefined) {
    const [key = '', bare = ''] = words.next().split(/=(.*)/s);
    // The lexer ends a word at a quote.
    const text = bare === '' && words.peek()?.startsWith('"') ? words.next() : bare;
    const number = keyNumber(key);
    if (values.has(number)) throw new KeysetError('The record has a parameter twice. Remove one.');
    const parse = PARAMETERS.find(([name]) => name === key)?.[1] ?? opaque;
    values.set(number, parse(parseOctets(text).toString('latin1')));
  }
  return Buffer.concat(
    [...values]
      .sort(([a], [b]) => a - b)
      .flatMap(([number, value]) => [integerOf(number, 2), parseUnsigned(String(value.length), 2), value]),
  );
}
