// RFC 1876 §3: the text of a LOC record.
import { KeysetError } from '../base/error.ts';
import { integerOf, type Words } from './rdata-fields.ts';

const EQUATOR = 2 ** 31;
const SEA_LEVEL = 10_000_000;

function malformed(): KeysetError {
  return new KeysetError('The LOC record is malformed. Write it as 52 22 23.000 N 4 53 32.000 E -2.00m 1m 10000m 10m.');
}

/** In thousandths of a second of arc. */
function angle(words: Words, [positive, negative]: string, most: number): Buffer {
  const parts: string[] = [];
  while (/^\d/.test(words.peek() ?? '')) parts.push(words.next());
  const [degrees = 0, minutes = 0, seconds = 0] = parts.map(Number);
  const value = (degrees * 60 + minutes) * 60_000 + Math.round(seconds * 1000);
  const side = words.next().toUpperCase();
  const inRange = minutes < 60 && seconds < 60 && value <= most * 3_600_000;
  if (!/^\d+( \d+( \d+(\.\d{0,3})?)?)?$/.test(parts.join(' ')) || !inRange || (side !== positive && side !== negative))
    throw malformed();
  return integerOf(EQUATOR + (side === positive ? value : -value), 4);
}

function centimetres(word: string, least: number, most: number): number {
  const value = /^[-+]?\d*(\.\d{0,2})?m?$/i.test(word) ? Math.round(parseFloat(word) * 100) : NaN;
  if (!(value >= least && value <= most)) throw malformed();
  return value;
}

/** One digit and a power of ten. */
function precision(word: string): number {
  const digits = String(centimetres(word, 0, 9e9));
  return Number(digits[0]) * 16 + digits.length - 1;
}

export function parseLocation(words: Words): Buffer {
  const position = [angle(words, 'NS', 90), angle(words, 'EW', 180)];
  const altitude = SEA_LEVEL + centimetres(words.next(), -SEA_LEVEL, 2 ** 32 - 1 - SEA_LEVEL);
  const sizes = ['1', '10000', '10'].map((usual) => precision(words.peek() === undefined ? usual : words.next()));
  return Buffer.concat([Buffer.from([0, ...sizes]), ...position, integerOf(altitude, 4)]);
}
