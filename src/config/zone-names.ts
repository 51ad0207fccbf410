// Zone names from an input or a list, where a bad one must not stop the others.
import { at, KeysetError, type Place } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { PRIVATE_KEY } from '../records/formats.ts';
import { type Name, parseZoneName } from '../records/name.ts';

export interface ZoneList {
  /** Each with the first place that names it. */
  zones: Map<Name, Place>;
  /** One for each entry that is no zone name. */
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
  const { zones, faults }: ZoneList = { zones: new Map(), faults: [] };
  for (const { text, place, fault } of items) {
    if (PRIVATE_KEY.test(text) || (!/[\s.]/.test(text) && !quoted(text).startsWith('"')))
      throw new KeysetError('This may be a secret, where zone names belong. Give one name a line.', place);
    try {
      if (fault !== undefined) throw new KeysetError(fault, place);
      const zone = at(place, () => parseZoneName(text));
      if (!zones.has(zone)) zones.set(zone, place);
    } catch (error) {
      if (!(error instanceof KeysetError)) throw error;
      faults.push(error);
    }
  }
  if (faults[0] && zones.size === 0) throw faults[0];
  return { zones, faults };
}

export function splitNames(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
