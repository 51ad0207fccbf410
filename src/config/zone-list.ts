// Zone names as people keep them: a plain list, or a table that a registrar or a spreadsheet exported.
import { at, KeysetError, orFault, type Place } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { DELIMITERS, FAILED_CELL, type Row, rowsOf } from '../base/table.ts';
import { decodeText, quoted } from '../base/text.ts';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { PRIVATE_KEY, textChunks } from '../records/formats.ts';
import { type Name, parseZoneName } from '../records/name.ts';
import type { Tree } from '../system/tree.ts';

export interface ZoneList {
  /** Each zone, with the first place that names it. */
  zones: Map<Name, Place>;
  /** There is one fault for each entry that is no zone name. */
  faults: KeysetError[];
}

/** What should be one zone's name. */
interface Item {
  text: string;
  place: Place;
  fault?: string | undefined;
}

/** Keeps the good names beside the faults. With none, or with a secret among them, nothing is to be asked of the DNS. */
export function parseItems(items: readonly Item[]): ZoneList {
  const zones = new Map<Name, Place>();
  const faults: KeysetError[] = [];
  for (const { text, place, fault } of items) {
    if (PRIVATE_KEY.test(text) || (!/[\s.]/.test(text) && !quoted(text).startsWith('"')))
      throw new KeysetError('This may be a secret, where zone names belong. Give one name a line.', place);
    const zone =
      fault === undefined ? orFault(() => at(place, () => parseZoneName(text))) : new KeysetError(fault, place);
    if (zone instanceof KeysetError) faults.push(zone);
    else if (!zones.has(zone)) zones.set(zone, place);
  }
  const [firstFault] = faults;
  if (firstFault && zones.size === 0) throw firstFault;
  return { zones, faults };
}

interface Listing {
  items: Item[];
  /** The note says what was guessed. */
  note?: Finding | undefined;
}

const DOMAIN_HEADING = /^(domain|zone|dnszone|hostedzone)s?(names?)?$/;
/** The headings that the column of zones may have, by their letters alone. The first that a table has counts. */
const HEADINGS = [
  DOMAIN_HEADING,
  /^(fqdn|dnsname|domänen?|domaines?|nomdedomaine|dominios?|domeinnaam|domein)$/,
  /^(name|hostname|host|website|site|url)$/,
];
const ALSO_A_TLD = /^(domains|zone|name|host|website|site)$/;
/** A top-level domain as people list it. */
const BARE_NAME = /^([a-z][a-z\d-]+|\.)$/;
const COMMENT = /(^|\s)(#|;|\/\/).*/;

/** Dates, prices and addresses have dots too, but end in digits. "Nr." is no top-level domain. */
function looksLikeZone(cell = ''): boolean {
  if (/^\p{Lu}\p{Ll}*\.$/u.test(cell)) return false;
  return /^([a-z]+:\/\/)?[^\s@:;,|"]+\.(\p{L}[\p{L}\p{M}\d-]+\.?)?\/?$/iu.test(cell);
}

function isListed(cell: string): boolean {
  return BARE_NAME.test(cell) || looksLikeZone(cell);
}

function plainItems(lines: readonly string[], file: string): Item[] {
  return lines.flatMap((line, index): Item[] => {
    const text = line.replace(COMMENT, '').trim();
    const place = { file, line: index + 1 };
    const names = text.split(/[\s,;]+/).flatMap((name) => name.replace(/^"(.*)"$/, '$1') || []);
    if (!/[^,\s]\s+[^,\s]/.test(text) || names.every((name) => name.includes('.')))
      return names.map((name) => ({ text: name, place }));
    const fault = 'The line has words that are not zone names. Give one name a line, and start a comment with #.';
    return [{ text, place, fault }];
  });
}

function columnItems(rows: readonly Row[], column: number, file: string, width = Infinity): Item[] {
  return rows.map(({ cells, line }) => {
    const text = cells[column]?.replace(/\s(#|;|\/\/).*/, '').trim() ?? '';
    const place = { file, line };
    if (cells.slice(width).some((cell) => looksLikeZone(cell)))
      return { text, place, fault: 'The row has a name in a column that has no heading. Give one zone a row.' };
    const fault = `The row has no zone name in column ${column + 1}. Correct it, or remove the row. A top-level domain needs its final dot here.`;
    return { text, place, fault: text.includes('.') ? undefined : fault };
  });
}

/** A quote that is left open takes in the rows below it, up to the next quote. */
function swallowedRows(rows: readonly Row[], column: number, delimiter: string, file: string): Item[] {
  const isRow = (text: string): boolean => text.includes(delimiter) && looksLikeZone(text.split(delimiter)[column]);
  const fault = 'A quote is left open, and takes in the next row. Close it.';
  return rows
    .filter(({ cells }) => cells.some((cell) => cell.split('\n').slice(1).some(isRow)))
    .map(({ line }) => ({ text: '', place: { file, line }, fault }));
}

const ADD_HEADING = 'Put the heading "Domain" above the zones.';

function guessNote(message: string, place: Place, remedy = ADD_HEADING): Finding {
  return finding('input-unused', message, { about: { place }, remedy });
}

/** A heading counts above the first name, where there are names below it and no top-level domains above it. */
function underHeading(rows: readonly Row[], delimiter: string, file: string): Listing | undefined {
  const first = rows.findIndex(({ cells }) => cells.some((cell) => looksLikeZone(cell)));
  const listed = rows.findIndex(({ cells }) => cells.length === 1 && cells.every(isListed));
  // A heading such as "Exp.Date" looks like a name itself.
  const above = rows.slice(0, Math.max(0, listed < 0 ? first : Math.min(first, listed)) + 1);
  for (const heading of HEADINGS) {
    const columnOf = ({ cells }: Row): number =>
      cells.findIndex((cell) => heading.test(cell.toLowerCase().replace(/[\s_:-]/g, '')));
    const row = above.findLast((one) => columnOf(one) >= 0);
    if (!row) continue;
    const column = columnOf(row);
    const text = row.cells.join();
    // Exports that were joined repeat their heading.
    const below = rows.filter(({ cells, line }) => line > row.line && cells.join() !== text);
    const isSure = heading === DOMAIN_HEADING && !ALSO_A_TLD.test(row.cells[column] ?? '');
    if (!isSure && !below.some(({ cells }) => looksLikeZone(cells[column]))) continue;
    const items = [
      ...columnItems(below, column, file, row.cells.length),
      ...swallowedRows(below, column, delimiter, file),
    ];
    const place = { file, line: row.line };
    if (row.cells.length === 1 && ALSO_A_TLD.test(text)) {
      const remedy = 'Write "Domain" for a heading, or add the final dot for the top-level domain.';
      return { items, note: guessNote(`"${text}" was taken as a heading, and not as a zone.`, place, remedy) };
    }
    const hasOthers = below.some(({ cells }) => cells.some((cell, index) => index !== column && looksLikeZone(cell)));
    if (heading === DOMAIN_HEADING || !hasOthers) return { items };
    return { items, note: guessNote(`Several columns hold names, and only column ${column + 1} was read.`, place) };
  }
  return undefined;
}

/** Without a known heading, it is a table if some column never holds a name. */
function byContent(rows: readonly Row[], file: string): Listing | undefined {
  const first = rows.findIndex(({ cells }) => cells.some((cell) => looksLikeZone(cell)));
  const body = first < 0 ? [] : rows.slice(first);
  if (body.filter(({ cells }) => cells.length > 1).length * 2 <= body.length) return undefined;
  const filled = new Set(body.flatMap(({ cells }) => cells.flatMap((cell, column) => (cell === '' ? [] : column))));
  const named = [...filled].filter((column) => body.some(({ cells }) => looksLikeZone(cells[column])));
  const [column = 0, second] = named;
  if (named.length === filled.size && rows.slice(0, first).every(({ cells }) => cells.length === 1)) return undefined;
  if (rows.every(({ cells }) => cells.every(isListed)) && body.length === 1) return undefined;
  const place = { file, line: body[0]?.line ?? 1 };
  if (second !== undefined)
    throw new KeysetError(`Columns ${column + 1} and ${second + 1} both hold names. ${ADD_HEADING}`, place);
  const message = `The table has no known heading, so only column ${column + 1} was read, from line ${place.line} on.`;
  return { items: columnItems(body, column, file), note: guessNote(message, place) };
}

function itemsIn(lines: readonly string[], file: string): Listing {
  const used = (text: readonly string[]): string[] =>
    DELIMITERS.filter((one) => text.some((line) => line.includes(one)));
  // A first cell such as "#" or "#12" starts no comment.
  const uncommented = lines.map((line) =>
    /^\s*(#(?![^\s.]*[,;\t|])|\/\/|; )/.test(line) && !FAILED_CELL.test(line) ? '' : line,
  );
  let unclosed: number | undefined;
  for (const delimiter of new Set([...used(uncommented), ','])) {
    const rows = rowsOf(uncommented, delimiter);
    if (typeof rows === 'number') unclosed = rows;
    const table = typeof rows === 'number' ? undefined : underHeading(rows, delimiter, file);
    if (table) return table;
  }
  if (unclosed !== undefined) throw new KeysetError('A quote is left open. Close it.', { file, line: unclosed });
  const bare = lines.map((line) => line.replace(COMMENT, ''));
  for (const delimiter of used(bare.map((line) => line.trim()))) {
    const rows = rowsOf(bare, delimiter);
    const table = typeof rows === 'number' ? undefined : byContent(rows, file);
    if (table) return table;
  }
  return { items: plainItems(lines, file) };
}

export function readZoneList(tree: Tree, file: string): ZoneList & { note: Finding | undefined } {
  const bytes = at({ file: 'zones-file' }, () => [...textChunks(tree.read(file, LIMITS.smallFileBytes), file)]);
  // Excel's "sep=;" line names the delimiter.
  const text = decodeText(Buffer.concat(bytes)).replace(/^"?sep=."?$/im, '');
  if (/^\s*[{[<]/.test(text))
    throw new KeysetError('This is JSON or XML. Give one name a line, or a table as CSV.', { file, line: 1 });
  const { items, note } = itemsIn(text.split('\n'), file);
  if (items.every((item) => /^domain( names?)?\b(?![.-])/i.test(item.text)))
    throw new KeysetError('The file names no zone. Give one name a line.', { file });
  return { ...parseItems(items), note };
}
