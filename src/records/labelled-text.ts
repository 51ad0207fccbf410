// Finds labelled fields: in text from whois, pdnsutil or a console, and in JSON from RDAP or a provider's API.
import { KeysetError } from '../base/error.ts';
import { DELIMITERS, FAILED_CELL, rowsOf } from '../base/table.ts';
import { type Field, isWholeRecord, type Meaning, meaningOf, recordTypeOf } from './labelled-fields.ts';

/** A record has each of these once, so a second value starts the next record. */
const PARTS: Meaning[] = ['keyTag', 'algorithm', 'digestType', 'digest', 'flags', 'protocol', 'publicKey'];
/** The values of these fields may run on over several lines. */
const WRAPPED: Meaning[] = ['digest', 'publicKey', 'DS', 'DNSKEY'];
/** Marks the start of a table's row, which takes nothing from the row above. */
const ROW = '<row>';
const PDNSUTIL_KEY = /^ID = \d+ .*\b(Inactive|Unpublished)\b/;
const MAX_DEPTH = 32;
/** What an object says of those inside it, as a key does of its digests. */
const INHERITED: Meaning[] = ['zone', 'keyTag', 'algorithm', 'state'];

interface Labelled extends Field {
  label: string;
}

interface Heading {
  labels: string[];
  /** There is no delimiter where wide gaps part the columns. */
  delimiter: string | undefined;
}

function cellsOf(line: string, delimiter: string | undefined): string[] {
  if (delimiter === undefined) return line.trim().split(/\s{2,}|\t/);
  const rows = line.includes(delimiter) ? rowsOf([line], delimiter) : [];
  return typeof rows === 'number' ? [] : (rows[0]?.cells ?? []);
}

function headingOf(line: string): Heading | undefined {
  if (!/alg/i.test(line)) return undefined;
  return [...DELIMITERS, undefined]
    .map((delimiter) => ({ labels: cellsOf(line, delimiter), delimiter }))
    .find(({ labels }) => labels.filter((label) => PARTS.includes(meaningOf(label))).length >= 3);
}

/** A label ends at a colon, an equals sign, a wide gap or a number, or has a line to itself. */
function split(text: string): { label: string; value: string } | undefined {
  const [, words = '', plain = ''] = /^([a-z][a-z ]{1,30}?) (\d[^:=]*|[\w+/]{40,}={0,2})$/i.exec(text) ?? [];
  if (PARTS.includes(meaningOf(words))) return { label: words, value: plain };
  const [, label = text, value = ''] = /^([^:=\t]{1,60}?)(?:\s*[:=]|\t| {2})(.*)$/.exec(text) ?? [];
  if (label.length > 60 || /[a-z]\.[a-z]/i.test(label) || meaningOf(label) === 'unknown') return undefined;
  return { label, value: value.replace(/^[\s:=]+/, '').replace(/^(["'])(.*)\1$/, '$2') };
}

export function hasLabel(line: string): boolean {
  return split(line.trim()) !== undefined;
}

function fieldsIn(lines: readonly string[], file: string): Labelled[] {
  const fields: Labelled[] = [];
  let heading: Heading | undefined;
  for (const [index, whole] of lines.entries()) {
    const text = whole.trim();
    const last = fields.at(-1);
    // A row may start as a comment does: with a failed cell, or with an empty one before a semicolon.
    const isRow = FAILED_CELL.test(text) || (heading?.delimiter === ';' && /^;\S/.test(text));
    if (text === '' || (/^[;#%]/.test(text) && !isRow)) continue;
    const place = { file, line: index + 1 };
    const add = (label: string, value: string): void =>
      void fields.push({ label: label.replace(/[\s\d]/g, ''), meaning: meaningOf(label), value, place });
    const pair = split(text);
    const inactive = PDNSUTIL_KEY.exec(text)?.[1];
    const labels = headingOf(whole);
    const cells = heading ? cellsOf(whole, heading.delimiter) : [];
    // pdnsutil prints a ZSK's state, and mostly not its key.
    if (inactive !== undefined) add('state', lines[index + 1]?.includes('DNSKEY') ? inactive : '');
    else if (text === 'Zone is not actively secured') add('ServeSignature', 'no');
    else if (labels) heading = labels;
    else if (cells.length === heading?.labels.length) {
      add(ROW, String(index));
      heading.labels.forEach((label, column) => add(label, cells[column] ?? ''));
    } else if (pair) add(pair.label, pair.value);
    else if (last?.value === '' && last.meaning !== 'state' && !heading && !/^[a-z ]+:/i.test(text)) last.value = text;
    else if (last && WRAPPED.includes(last.meaning) && /^(?![A-Z]?[a-z]+$)[A-Za-z0-9+/]+={0,2}( ?\))?$/.test(text))
      last.value += text;
    else add(isWholeRecord(text) ? 'record' : '', text);
  }
  return fields.filter(({ value }) => value !== '');
}

/** Gives one group of fields for each record, or undefined where no label is known. */
export function groupsInText(lines: readonly string[], file: string): Field[][] | undefined {
  const fields = fieldsIn(lines, file);
  if (fields.every(({ meaning }) => meaning === 'unknown' || meaning === 'record')) return undefined;
  const groups: Labelled[][] = [[]];
  // A value that comes again may be this record's, said twice, or the first of the next record's.
  let repeated: Labelled[] = [];
  const firstRow = fields.findIndex(({ label }) => label === ROW);
  const above = fields.slice(0, Math.max(firstRow, 0));
  for (const field of fields) {
    const group = groups.at(-1) ?? [];
    const isPart = PARTS.includes(field.meaning) || field.meaning === 'zone' || field.meaning === 'type';
    const earlier = isPart ? group.find(({ label }) => label === field.label) : undefined;
    if (field.label === ROW) groups.push(above.filter(({ meaning }) => meaning === 'zone'));
    else if (!earlier) group.push(field);
    else if (earlier.value === field.value) repeated.push(field);
    else {
      const zone = group.filter(({ meaning }) => meaning === 'zone');
      groups.push(field.meaning === 'zone' ? [field] : [...zone, ...repeated, field]);
      repeated = [];
    }
  }
  return groups;
}

function parseJsonLines(lines: readonly string[], file: string): unknown {
  const text = lines.join('\n');
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's message quotes the text, which may be a secret.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    throw new KeysetError('This is JSON that is cut short or damaged. Save the whole reply, and nothing else.', {
      file,
      ...(position !== undefined && { line: text.slice(0, Number(position)).split('\n').length }),
    });
  }
}

/** The first line of each value and name, as it is spelled, since JSON.parse keeps no places. */
function linesOfValues(lines: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, line] of lines.entries())
    for (const [token] of line.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|\w+/g))
      if (!places.has(token)) places.set(token, index + 1);
  return places;
}

/** Gives one group of fields for each object. */
export function groupsInJson(lines: readonly string[], file: string): Field[][] {
  const root = parseJsonLines(lines, file);
  const places = linesOfValues(lines);
  const groups: Field[][] = [];
  const visit = (object: object, outer: readonly Field[], depth: number): void => {
    if (depth > MAX_DEPTH) throw new KeysetError(`The JSON is more than ${MAX_DEPTH} levels deep.`, { file });
    const members = Object.entries(object).flatMap(([label, value]: [string, unknown]) =>
      [value].flat().map((item) => ({ label, item })),
    );
    const own = members.flatMap(({ label, item }): Field[] => {
      if (typeof item !== 'string' && typeof item !== 'number' && typeof item !== 'boolean') return [];
      const value = String(item).trim();
      // A key may have a name too, but not one with a dot.
      const isZone = /^(rrset_?)?name$/i.test(label) && /^[\w-]+\.[\w.-]*$/.test(value);
      const line = places.get(JSON.stringify(item)) ?? places.get(JSON.stringify(label)) ?? 1;
      // A resolver's status is a number, and a provider's switch does not say what the parent has.
      const isOther = typeof item === 'number' ? label === 'Status' : /^dnssec$/i.test(label);
      return value === '' || isOther
        ? []
        : [{ meaning: isZone ? 'zone' : meaningOf(label), value, place: { file, line } }];
    });
    const fields = [...own, ...outer.filter(({ meaning }) => !own.some((one) => one.meaning === meaning))];
    groups.push(fields);
    const inherited = fields.filter((field) => INHERITED.includes(field.meaning) || recordTypeOf(field) !== undefined);
    for (const { label, item } of members) {
      if (typeof item !== 'object' || item === null) continue;
      const meaning = meaningOf(label);
      const isChildRecord = meaning === 'CDS' || meaning === 'CDNSKEY';
      const type: Field[] = isChildRecord ? [{ meaning: 'type', value: meaning, place: { file, line: 1 } }] : [];
      visit(item, [...type, ...inherited], depth + 1);
    }
  };
  visit({ records: root }, [], 0);
  return groups;
}
