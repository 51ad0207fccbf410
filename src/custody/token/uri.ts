import { KeysetError, type Place } from '../../base/error.ts';
import { type KeyQuery, TEXT_ATTRIBUTES } from '../../pkcs11/query.ts';

export interface Pkcs11Uri {
  query: KeyQuery;
  pinValue?: string;
  pinSource?: string;
  modulePath?: string;
}

// One module is loaded, and a pair is found from either half, so these choose nothing.
const IDLE_ATTRIBUTES = /^(type|object-type|module-name|library-(manufacturer|description|version))$/;

function percentDecode(value: string): Buffer {
  return Buffer.concat(
    value.split(/%([0-9a-f]{2})/i).map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')),
  );
}

/** Path attributes end at `;` and query attributes at `&`; BIND puts the PIN's among the first. */
function attributesOf(text: string): string[] {
  const [path = '', ...query] = text
    .trim()
    .replace(/^pkcs11:/i, '')
    .split('?');
  return [...path.split(';'), ...query.join('?').split(/&|;(?=[a-z-]+=)/)].map((part) => part.trim()).filter(Boolean);
}

/** RFC 7512, with or without its scheme. Text that has no `=` is a plain label. Errors quote nothing: it may hold a PIN. */
export function parseUri(text: string, place?: Place): Pkcs11Uri {
  const attributes = attributesOf(text);
  if (attributes.length === 0)
    throw new KeysetError('The PKCS#11 URI names no key. Write it as pkcs11:token=NAME;object=LABEL.', place);
  if (!text.includes('=')) return { query: { object: text.trim().replace(/^pkcs11:/i, '') } };
  const uri: Pkcs11Uri = { query: {} };
  const seen = new Set<string>();
  for (const [index, attribute] of attributes.entries()) {
    const [, written = '', encoded = ''] = /^([a-z-]+)=(.*)$/is.exec(attribute) ?? [];
    const name = written.toLowerCase();
    const fault = (what: string): Error => new KeysetError(`Attribute ${index + 1} of the PKCS#11 URI${what}`, place);
    if (/%(?![0-9a-f]{2})/i.test(encoded)) throw fault(' has a % without two hex digits. Write a percent sign as %25.');
    if (seen.has(name)) throw fault(' repeats an earlier one. Give each key its own URI.');
    seen.add(name);
    const bytes = percentDecode(encoded);
    const value = bytes.toString();
    // Else the PIN would become part of a label, and be shown and stored as one.
    if (name !== 'pin-value' && /pin-value=/i.test(value))
      throw fault(' runs into a pin-value. Put ; between attributes, and ? before the PIN.');
    const known = TEXT_ATTRIBUTES.find((candidate) => candidate === name);
    if (name === 'slot-id' && !/^(\d+|0x[0-9a-f]+)$/i.test(value)) throw fault(', slot-id, must be a number.');
    if (known) uri.query[known] = known === 'slot-id' ? BigInt(value).toString() : value;
    else if (name === 'id') uri.query.id = bytes.toString('hex');
    else if (name === 'pin-value') uri.pinValue = value;
    else if (name === 'pin-source') uri.pinSource = value.replace(/^file:(\/\/(?=\/))?/, '');
    else if (name === 'module-path') uri.modulePath = value;
    else if (!IDLE_ATTRIBUTES.test(name))
      throw fault(
        ' is not one of RFC 7512. Use token, serial, slot-id, object, id, pin-value or pin-source, as name=value.',
      );
  }
  return uri;
}

/** Each PIN in some URIs, as written and decoded. It never throws, so it can run before they are parsed. */
export function pinsIn(text: string): string[] {
  const written = text
    .split('\n')
    .flatMap(attributesOf)
    .flatMap((attribute) => /pin-value=(.+)/i.exec(attribute)?.slice(1) ?? []);
  return [...new Set(written.flatMap((pin) => [pin, percentDecode(pin).toString()]))];
}
