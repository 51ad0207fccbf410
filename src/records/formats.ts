// Tells what a file is by its content, and turns the forms that are not zone text into its entries.
import { at, KeysetError, orFault } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { KEY_MARK } from '../base/secrets.ts';
import { translateFields, type Translation } from './labelled-fields.ts';
import { groupsInJson, groupsInText, hasLabel } from './labelled-text.ts';
import { parseName } from './name.ts';
import { typeNumber } from './types.ts';
import { entriesOf, type Entry } from './zone-lexer.ts';

export const PRIVATE_KEY = new RegExp(`${KEY_MARK.source}|-----BEGIN`, 'i');
export const MISPLACED_SECRET =
  'This is a private or PEM key, where DNS records belong. Give the .key file here, and private keys as private-keys.';
export const RAW_ZONE = 'The zone is in the raw format. Convert it with named-compilezone -f raw -F text.';

/** Files that are no text, told by their first bytes in hex. */
const BINARY_FORMATS: [RegExp, string][] = [
  [/^00000002/, RAW_ZONE],
  [/^00000003/, 'The zone is in the map format. Convert it with named-compilezone -f map -F text.'],
  [/^3b42494e44204c4f47/, "This is BIND's journal. Run rndc sync, and give the zone file."],
  [/^(1f8b|fd377a58|28b52ffd|425a683.314159)/, 'The file is compressed. Unpack it first.'],
  [/^(504b0304|d0cf11e0)/, 'This is a spreadsheet, a document or a ZIP archive. Save it as CSV or plain text.'],
  [/^255044462d/, 'This is a PDF document. Copy its text into a plain file.'],
  [/^53514c69746520666f726d6174/, 'This is an SQLite database. Export the records as text.'],
  [/^004749544352595054/, 'The file is encrypted by git-crypt. Unlock the repository first.'],
];

/** Kinds of text that are not read, told by their first line. */
const UNREAD_FORMATS: [RegExp, string][] = [
  [/^<(!doctype html|html)/i, 'This is a web page in HTML. Copy the records from it into a plain file.'],
  [/^<{7} /, "This is git's mark of a merge conflict. Resolve the conflict."],
  [/^</, 'This is XML, which is read only as the trust anchors of IANA. Give records, labelled fields or JSON.'],
  [/^\{\\rtf/, 'This is rich text (RTF). Save it as plain text.'],
  [/^(---$|-$|- type: MESSAGE)/, 'This is YAML. Run dig without +yaml, or ask the program for JSON.'],
  [/^```/, 'This is Markdown. Remove the lines of backticks.'],
  [/^HTTP\/\d/, 'This is an HTTP reply with its headers. Save only the body.'],
  [/^version https:\/\/git-lfs/, 'This is a Git LFS pointer. Check the repository out with lfs: true.'],
];

/** Why a file that starts with these bytes cannot be read as text. */
export function binaryFault(start: Buffer | undefined): string | undefined {
  const hex = start?.toString('hex', 0, 16) ?? '';
  return BINARY_FORMATS.find(([pattern]) => pattern.test(hex))?.[1];
}

export function* textChunks(chunks: Iterable<Buffer>, file: string): Generator<Buffer> {
  let first = true;
  for (const chunk of chunks) {
    const fault = first ? binaryFault(chunk) : undefined;
    if (fault !== undefined) throw new KeysetError(fault, { file });
    first = false;
    yield chunk;
  }
}

function startsZoneText(line: string): boolean {
  if (/^\s*[{[/%<]/.test(line) || /\s\{/.test(line.replace(/"[^"]*"|;.*/g, ''))) return false;
  const words = line.trim().split(/\s+/);
  const typed = words.slice(0, 4).some((word, index) => typeNumber(word) !== undefined && index < words.length - 1);
  // A zone may have a host that is named like a label.
  const host = /^[\w-]+\s+((\d+|IN)\s+)*[A-Z]+\s+[^=\s]/.test(line) && /\s(IN|SOA)\s/.test(line);
  return line.startsWith('$') || (typed && (host || !hasLabel(line)) && /^[^=]*\d|\sSOA\s/.test(line));
}

/** Records need no digit, and a host may be named like a label, so a first line does not always tell. */
function isAllRecords(lines: readonly string[], file: string): boolean {
  const isRecord = ({ words, indented }: Entry): boolean => {
    const rest = words.slice(indented ? 0 : 1).filter((word) => !/^(\d|IN$|\[AGE:)/i.test(word));
    const labelled = words.slice(0, 3).some((word) => /^[={]$|[a-z]:$/i.test(word));
    return words[0]?.startsWith('$') === true || (!labelled && typeNumber(rest[0] ?? '') !== undefined);
  };
  return orFault(() => [...entriesOf(lines, file)].every(isRecord)) === true;
}

// A quoted string, a comment of each of the three kinds, a mark, or a word. One that is left open runs to the end.
const NAMED_CONF_TOKEN = /"[^"]*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*|[{};\n]|[^\s{};"#]+/g;
const ANCHOR_STATEMENT = /^(trust-anchors|managed-keys|trusted-keys)$/;

function* tokensOf(text: string): Generator<{ word: string; line: number }> {
  let line = 1;
  for (const [word] of text.matchAll(NAMED_CONF_TOKEN)) {
    if (!/^(\n|#|\/[/*])/.test(word)) yield { word, line };
    line += word.split('\n').length - 1;
  }
}

function anchorRecord([owner = '', ...rest]: readonly string[]): string[] {
  const kind = /^\d/.test(rest[0] ?? '') ? 'static-key' : rest.shift();
  if (!/^(static|initial)-(key|ds)$/.test(kind ?? '') || rest.length !== 4) {
    throw new KeysetError(
      'An anchor is a name, then static-key, initial-key, static-ds or initial-ds, three numbers, a quoted string and a semicolon.',
    );
  }
  return [parseName(owner), kind?.endsWith('ds') ? 'DS' : 'DNSKEY', ...rest];
}

/** The anchors in named.conf or bind.keys as entries of a zone file, or undefined where the text has no such statement. */
function anchorClauses(text: string, file: string): Entry[] | undefined {
  const entries: Entry[] = [];
  let previous = '';
  let seen = false;
  let opened: number | undefined;
  let clause: Entry | undefined;
  for (const { word, line } of tokensOf(text)) {
    if (opened === undefined) {
      if (word === '{' && ANCHOR_STATEMENT.test(previous)) opened = line;
      seen ||= opened !== undefined;
      previous = word;
    } else if (word !== ';' && word !== '}') {
      clause ??= { words: [], line, indented: false };
      clause.words.push(word.replace(/["\s]/g, ''));
    } else {
      const ended = clause;
      if (ended) entries.push({ ...ended, words: at({ file, line: ended.line }, () => anchorRecord(ended.words)) });
      clause = undefined;
      if (word === '}') opened = undefined;
    }
  }
  if (opened !== undefined) throw new KeysetError('A "{" is never closed. Add the "};".', { file, line: opened });
  return seen ? entries : undefined;
}

/** `first` is the index of the first line that is no comment. Gives undefined where the text is of no known form. */
function translate(lines: readonly string[], first: number, file: string, wanted?: number): Translation | undefined {
  const start = lines[first]?.trim() ?? '';
  const secret = lines.findIndex((line) => PRIVATE_KEY.test(line));
  if (secret >= 0) throw new KeysetError(MISPLACED_SECRET, { file, line: secret + 1 });
  if (lines.some((line) => line.includes('\0')))
    throw new KeysetError('The file is binary, and of no known format. Give the records as text.', { file });
  const unread = UNREAD_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (unread !== undefined) throw new KeysetError(unread, { file, line: first + 1 });
  const isJson = /^(\{|\[\s*($|[{"\]]))/.test(start);
  const entries = isJson ? undefined : anchorClauses(lines.join('\n'), file);
  if (entries) return { entries, unsigned: [] };
  const uncommented = lines.map((line, index) => (index < first ? '' : line));
  const groups = isJson ? groupsInJson(uncommented, file) : groupsInText(lines, file);
  if (!groups) return undefined;
  const translation = translateFields(groups, wanted);
  if (translation.entries.length > 0 || translation.unsigned.length > 0) return translation;
  throw new KeysetError(
    `This is ${isJson ? 'JSON' : 'a list of labelled fields'} with no key or DS record in it. Check that the request succeeded, or give plain records.`,
    { file },
  );
}

/** Gives zone text back as it came, and holds no more of it than its first record, since it may be huge. */
export function recognise(lines: Iterable<string>, file: string, wanted?: number): Translation | Iterable<string> {
  const source = lines[Symbol.iterator]();
  const held: string[] = [];
  let first = -1;
  let size = 0;
  function* again(): Generator<string> {
    try {
      yield* held;
      yield* { [Symbol.iterator]: () => source };
    } finally {
      source.return?.();
    }
  }
  for (let next = source.next(); !next.done; next = source.next()) {
    held.push(next.value);
    size += next.value.length + 1;
    if (first < 0 && !/^\s*([;#]|\/\/|$)/.test(next.value)) {
      if (startsZoneText(next.value)) return again();
      first = held.length - 1;
    }
    if (size > LIMITS.smallFileBytes) return again();
  }
  return (first < 0 || isAllRecords(held, file) ? undefined : translate(held, first, file, wanted)) ?? held;
}
