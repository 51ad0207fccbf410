// Fields from JSON: RDAP, and the APIs of providers, registrars and name servers.
import { KeysetError } from '../base/error.ts';
import { type Field, type Meaning, meaningOf, recordTypeOf } from './labelled-fields.ts';

const MAX_DEPTH = 32;
/** What an object says of those inside it, as a key does of its digests. */
const INHERITED: readonly (Meaning | undefined)[] = ['zone', 'keyTag', 'algorithm', 'state'];

function parse(lines: readonly string[], file: string): unknown {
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
  const root = parse(lines, file);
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
