import { at, KeysetError, type Place } from '../base/error.ts';
import { decodeText, fromBase64, isBase64 } from '../base/text.ts';
import { parseTimestamp } from '../base/time.ts';
import { eventNamed, EVENTS, type Timing } from '../records/key-dates.ts';
import { readUnlocked, type Tree } from '../system/tree.ts';
import type { PrivateFileFacts } from '../zone/files.ts';
import { type OpenedKey, openKey, PUBLIC_FIELDS, SECRET_FIELDS } from './private-key.ts';

export const FORMAT_FIELD = 'Private-key-format';
const NUMBER_FIELDS = [...PUBLIC_FIELDS, ...SECRET_FIELDS];
const KNOWN_FIELDS = [FORMAT_FIELD, 'Algorithm', 'Engine', 'Label', 'External', ...NUMBER_FIELDS, ...EVENTS];
// A known name needs no space before it, so a file that lost its line breaks still reads.
const FIELD_NAME = new RegExp(
  `(${KNOWN_FIELDS.join('|').replace(/[()]/g, '\\$&')}|(?<!\\S)[A-Za-z][\\w()-]{0,20}(?=: ))[ \\t]?:`,
  'gi',
);

interface Field {
  name: string;
  value: string;
  place: Place;
}

/** BIND's private key format, v1.2 or v1.3. */
export interface PrivateFile {
  place: Place;
  timing: Timing;
  /** The key is in a token, under this name. */
  label: string | undefined;
  /** Undefined where the file holds no key: see `label`, or `dnssec-importkey`. */
  open: (() => Promise<OpenedKey>) | undefined;
}

export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*[;#].*$/gm, '');
}

/** The `Name: value` pairs of a text, wherever its lines break. */
export function fieldsOf(text: string, { file, line = 1 }: Place): Field[] {
  const [lead = '', ...parts] = withoutComments(text).split(FIELD_NAME);
  const fields: Field[] = [];
  let before = lead;
  for (let index = 0; index < parts.length; index += 2) {
    line += before.split('\n').length - 1;
    const name = parts[index] ?? '';
    before = parts[index + 1] ?? '';
    const known = KNOWN_FIELDS.find((one) => one.toLowerCase() === name.toLowerCase());
    fields.push({ name: known ?? name, value: before.trim(), place: { file, line } });
  }
  return fields;
}

/** BIND stores a label as the base64 of its text and a NUL. People who write the file themselves leave it plain. */
export function decodeLabel(value: string): string {
  const bytes = isBase64(value) ? Buffer.from(value, 'base64') : undefined;
  const text = bytes?.toString().replace(/\0$/, '');
  return text !== undefined && (bytes?.at(-1) === 0 || text.startsWith('pkcs11:')) ? text : value;
}

export function parsePrivateFile(text: string, place: Place): PrivateFile {
  const fields = fieldsOf(text, place);
  const named = (name: string): string | undefined => fields.find((field) => field.name === name)?.value;
  if (!/^v1\.\d+$/i.test(named(FORMAT_FIELD) ?? '')) {
    throw new KeysetError(
      `This is not a BIND private key, which starts with "${FORMAT_FIELD}: v1.3". Copy the whole .private file.`,
      place,
    );
  }
  // The name after the number is often wrong.
  const algorithm = Number(/^\d{1,3}\b/.exec(named('Algorithm') ?? '')?.[0] ?? NaN);
  if (Number.isNaN(algorithm))
    throw new KeysetError('The private key has no Algorithm number. Copy the whole .private file.', place);

  const timing: Timing = {};
  const numbers = new Map<string, Buffer>();
  for (const { name, value, place: line } of fields) {
    const event = eventNamed(name);
    at(line, () => {
      if (KNOWN_FIELDS.includes(name) && named(name) !== value) {
        throw new KeysetError(`${name} is given twice. Start each key with its ${FORMAT_FIELD} line.`);
      }
      if (event) timing[event] = parseTimestamp(value);
      else if (NUMBER_FIELDS.includes(name) && value !== '')
        numbers.set(name, fromBase64(value.replace(/\s/g, ''), `The ${name} field`));
    });
  }
  const label = named('Label');
  const open = (label ?? named('External')) === undefined ? () => openKey(algorithm, numbers, place) : undefined;
  return { place, timing, label: label && decodeLabel(label), open };
}

/** All that the store of public keys learns of a .private file. */
export function describePrivateFile(tree: Tree, file: string): PrivateFileFacts {
  const bytes = readUnlocked(tree, file);
  if (!bytes) return { holds: 'locked', timing: {} };
  const { open, label, timing } = parsePrivateFile(decodeText(bytes), { file, line: 1 });
  return { holds: open ? 'key' : label === undefined ? 'nothing' : 'label', timing };
}
