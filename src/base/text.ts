import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { KeysetError } from './error.ts';
import { LIMITS } from './limits.ts';
import { mayBeSecret } from './secrets.ts';

/** Tells the encoding by the byte-order mark, or by the zero that ASCII has beside it in UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Undoes what editors and web pages do to text: odd spaces, and marks that have no width. */
export function cleanText(text: string): string {
  return text.replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ').replace(/[\ufeff\u200b\u2060]/g, '');
}

/** Splits bytes into lines without holding more than one chunk. Latin-1 letters become U+FFFD: harmless in comments. */
export function* decodeLines(chunks: Iterable<Uint8Array>, file: string): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = '';
  let count = 0;
  const refuseLong = (text: string): void => {
    if (text.length <= LIMITS.lineLength) return;
    const place = { file, line: count + 1 };
    throw new KeysetError(`The line is longer than ${LIMITS.lineLength} characters. Is this a text file?`, place);
  };
  for (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    // A CR at the very end may be half of a CRLF.
    const text = rest + cleanText(decoder.decode(chunk, { stream: true }));
    const lines = text.split(text.includes('\r') ? /\r*\n|\r(?=[^\r\n])/ : '\n');
    rest = lines.pop() ?? '';
    for (const line of lines) {
      refuseLong(line);
      count++;
      yield line;
    }
    refuseLong(rest);
  }
  if (rest !== '') yield rest.trimEnd();
}

export function textLines(text: string, file: string): Generator<string> {
  return decodeLines([Buffer.from(text)], file);
}

/** Decodes a whole text. One that is neither UTF-16 nor valid UTF-8 is taken as Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const decoder = new TextDecoder(encoding === 'utf-8' && !isUtf8(bytes) ? 'latin1' : encoding);
  return cleanText(decoder.decode(bytes)).replace(/\r\n?/g, '\n');
}

export function isBase64(text: string): boolean {
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  const length = text.length - padding;
  if (length === 0 || /[^A-Za-z0-9+/]/.test(text.slice(0, length))) return false;
  return padding === 0 ? length % 4 !== 1 : text.length % 4 === 0;
}

/** `Buffer.from` drops bad characters without a word, so check first. */
export function fromBase64(text: string, what: string): Buffer {
  if (!isBase64(text)) throw new KeysetError(`${what} is not valid base64. Copy it again, whole.`);
  return Buffer.from(text, 'base64');
}

export function fromHex(text: string, what: string): Buffer {
  if (text === '' || text.length % 2 !== 0 || /[^0-9a-f]/i.test(text)) {
    throw new KeysetError(`${what} is not valid hex: it needs pairs of 0-9 and A-F. Copy it again, whole.`);
  }
  return Buffer.from(text, 'hex');
}

export function parseInteger(text: string | undefined, most: number, what: string): number {
  if (text === undefined || !/^\d+$/.test(text) || Number(text) > most) {
    throw new KeysetError(`${what} must be a number from 0 to ${most}.`);
  }
  return Number(text);
}

/** The one way in which a message shows a value, since any may be a secret in the wrong place. */
export function quoted(value: string): string {
  return value.length > 200 || mayBeSecret(value) ? 'the value (not shown)' : `"${value}"`;
}

export function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** People write comments and YAML's dashes into a list of lines. */
export function itemsOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^\s*- |(^|\s)#( .*|$)|^\s*#.*/g, '').trim())
    .filter(Boolean);
}

/** A short name for a value, which changes when the value does. */
export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}
