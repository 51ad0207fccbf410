// The input `names`: more questions for the probes.
import { KeysetError } from '../base/error.ts';
import { groupBy } from '../base/lists.ts';
import { quoted } from '../base/text.ts';
import type { Question } from '../records/message.ts';
import { type Name, parentOf, parseName, ROOT } from '../records/name.ts';
import { TYPE, typeNumber } from '../records/types.ts';

export interface AskedName {
  text: string;
  type: number;
}

/** RFC 6895 §3.1: 128 to 255 are for queries alone. Signatures are not signed, and NSEC3 records cannot be asked for. */
function isData(type: number): boolean {
  const others: number[] = [0, TYPE.OPT, TYPE.RRSIG, TYPE.NSEC3];
  return type < 65536 && (type < 128 || type > 255) && !others.includes(type);
}

export function parseAskedName(item: string): AskedName {
  const [text = '', word = 'A', ...rest] = item.split(':');
  const type = typeNumber(word);
  // The apex is "@", and only a name under arpa has a slash (RFC 2317).
  const isName = text === '@' || !/[/@;,"'<>=#]/.test(text.replace(/\/.*\.arpa\.?$/i, ''));
  if (type === undefined || !isData(type) || rest.length > 0 || !isName)
    throw new KeysetError(
      `${quoted(item)} is not a name with a type of record. Write it as www, or as _25._tcp.mail.example.com:TLSA.`,
    );
  parseName(text);
  return { text, type };
}

/** A name that ends in a zone of the run is asked in the nearest such zone. Any other is relative to every zone. */
export function questionsFor(names: readonly AskedName[], zones: readonly Name[]): (zone: Name) => Question[] {
  const known = new Set(zones);
  const byZone = groupBy(names, ({ text, type }) => {
    if (text === '@') return undefined;
    let zone = parseName(text);
    if (type === TYPE.DS && known.has(zone) && known.has(parentOf(zone))) zone = parentOf(zone);
    while (zone !== ROOT && !known.has(zone)) zone = parentOf(zone);
    const place = { file: 'names' };
    if (text.endsWith('.') && !known.has(zone))
      throw new KeysetError(`${quoted(text)} is in no zone of this run. Check its spelling, or add its zone.`, place);
    return zone !== ROOT || text.endsWith('.') ? zone : undefined;
  });
  // The short check has asked for these types at the apex already.
  const atApex: number[] = [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY];
  return (zone) =>
    [
      ...(byZone.get(zone) ?? []).map(({ text, type }) => ({ name: parseName(text), type })),
      ...(byZone.get(undefined) ?? []).map(({ text, type }) => ({ name: parseName(text, zone), type })),
    ].filter(({ name, type }) => name !== zone || !atApex.includes(type));
}
