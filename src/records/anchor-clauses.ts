// The trust-anchors, managed-keys and trusted-keys statements of named.conf and bind.keys.
import { at, KeysetError } from '../base/error.ts';
import { parseName } from './name.ts';
import type { Entry } from './zone-lexer.ts';

// A quoted string, a comment of each of the three kinds, a mark, or a word. One that is left open runs to the end.
const TOKEN = /"[^"]*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*|[{};\n]|[^\s{};"#]+/g;
const STATEMENT = /^(trust-anchors|managed-keys|trusted-keys)$/;

function* tokensOf(text: string): Generator<{ word: string; line: number }> {
  let line = 1;
  for (const [word] of text.matchAll(TOKEN)) {
    if (!/^(\n|#|\/[/*])/.test(word)) yield { word, line };
    line += word.split('\n').length - 1;
  }
}

function toRecord([owner = '', ...rest]: readonly string[]): string[] {
  const kind = /^\d/.test(rest[0] ?? '') ? 'static-key' : rest.shift();
  if (!/^(static|initial)-(key|ds)$/.test(kind ?? '') || rest.length !== 4) {
    throw new KeysetError(
      'An anchor is a name, then static-key, initial-key, static-ds or initial-ds, three numbers, a quoted string and a semicolon.',
    );
  }
  return [parseName(owner), kind?.endsWith('ds') ? 'DS' : 'DNSKEY', ...rest];
}

/** The anchors as entries of a zone file, or undefined where the text has no such statement. */
export function anchorClauses(text: string, file: string): Entry[] | undefined {
  const entries: Entry[] = [];
  let previous = '';
  let seen = false;
  let opened: number | undefined;
  let clause: Entry | undefined;
  for (const { word, line } of tokensOf(text)) {
    if (opened === undefined) {
      if (word === '{' && STATEMENT.test(previous)) opened = line;
      seen ||= opened !== undefined;
      previous = word;
    } else if (word !== ';' && word !== '}') {
      clause ??= { words: [], line, indented: false };
      clause.words.push(word.replace(/["\s]/g, ''));
    } else {
      const ended = clause;
      if (ended) entries.push({ ...ended, words: at({ file, line: ended.line }, () => toRecord(ended.words)) });
      clause = undefined;
      if (word === '}') opened = undefined;
    }
  }
  if (opened !== undefined) throw new KeysetError('A "{" is never closed. Add the "};".', { file, line: opened });
  return seen ? entries : undefined;
}
