import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';

/** One record or directive, which parentheses may have spread over several lines. */
export interface Entry {
  words: string[];
  line: number;
  /** It starts with white space, so it has the owner of the record before it. */
  indented: boolean;
}

// A comment, a parenthesis, a quoted string, a word, or the quote or backslash that is left open.
const TOKEN = /;.*|[()]|"[^"\\]*(?:\\.[^"\\]*)*"|(?=[^\s;()"])[^\s;()"\\]*(?:\\.[^\s;()"\\]*)*(?<=\S)|["\\]/gs;
const ONE_WORD = /^[^\s;()"\\]+$/;

/** RFC 1035 §5.1. Lines that hold only a comment go to `onComment`. */
export function* entriesOf(
  lines: Iterable<string>,
  file: string,
  onComment?: (text: string, line: number) => void,
): Generator<Entry> {
  let entry: Entry | undefined;
  let depth = 0;
  let length = 0;
  let line = 0;
  for (const text of lines) {
    line++;
    if (depth === 0) {
      entry = { words: [], line, indented: /^\s/.test(text) };
      length = 0;
      // `#` is no comment in a zone file, but people write it as one, and no real owner starts with it.
      if (/^\s*[;#]/.test(text)) {
        onComment?.(text, line);
        continue;
      }
    }
    length += text.length;
    if (!entry || length > LIMITS.lineLength) break;
    // Most lines of a signed zone are one word, the next piece of a signature.
    const bare = depth > 0 ? text.trimStart() : '';
    if (ONE_WORD.test(bare)) {
      entry.words.push(bare);
      continue;
    }
    for (const token of text.match(TOKEN) ?? []) {
      if (token === '(') depth++;
      else if (token === ')' && --depth < 0) throw new KeysetError('A ")" closes nothing. Remove it.', { file, line });
      else if (token === '"' || token === '\\')
        throw new KeysetError('A quote or an escape is left open. Close it on this line.', { file, line });
      else if (token !== ')' && !token.startsWith(';')) entry.words.push(token);
    }
    if (depth === 0 && entry.words.length > 0) yield entry;
  }
  if (depth > 0) throw new KeysetError('A "(" is never closed. Add the ")".', { file, line: entry?.line });
}
