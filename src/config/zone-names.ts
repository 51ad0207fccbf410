// Zone names from an input or a list, where a bad one must not stop the others.
import { at, KeysetError, orFault, type Place } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { PRIVATE_KEY } from '../records/formats.ts';
import { type Name, parseZoneName } from '../records/name.ts';

export interface ZoneList {
  /** Each zone, with the first place that names it. */
  zones: Map<Name, Place>;
  /** There is one fault for each entry that is no zone name. */
  faults: KeysetError[];
}

/** What should be one zone's name. */
export interface Item {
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

export function splitNames(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
