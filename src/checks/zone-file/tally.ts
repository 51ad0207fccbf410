// One mistake of a signer can spoil a million records. This keeps the first few of each kind, and counts the rest.
import type { Place } from '../../base/error.ts';
import { cached, compareText, counted, listed } from '../../base/lists.ts';
import { finding, withSentence } from '../finding.ts';
import type { Finding } from '../verdict.ts';

const SHOWN = 5;

function byPlace(a: Partial<Place>, b: Partial<Place>): number {
  return compareText(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0);
}

export class Tally {
  private readonly kinds = new Map<string, { first: Finding[]; count: number }>();
  private readonly skipped = new Map<string, { place: Place; count: number }>();

  add(one: Finding): void {
    const kind = cached(this.kinds, `${one.code} ${one.severity}`, () => ({ first: [], count: 0 }));
    kind.count++;
    kind.first = [...kind.first, one].sort((a, b) => byPlace(a, b) || compareText(a.message, b.message));
    kind.first.splice(SHOWN);
  }

  /** Notes a record that could not be verified. `kind` follows its count: "of type WKS". */
  skip(kind: string, place: Place): void {
    const seen = cached(this.skipped, kind, () => ({ place, count: 0 }));
    seen.count++;
    if (byPlace(place, seen.place) < 0) seen.place = place;
  }

  findings(): Finding[] {
    const faults = [...this.kinds.values()].flatMap(({ first, count }) =>
      first.map((one, index) =>
        index === SHOWN - 1 && count > SHOWN
          ? withSentence(one, `The file has ${counted(count - SHOWN, 'more fault')} of this kind.`)
          : one,
      ),
    );
    const skipped = [...this.skipped].sort(([, a], [, b]) => byPlace(a.place, b.place));
    const kinds = skipped.map(([kind, { count }]) => `${counted(count, 'record')} ${kind}`);
    const about = skipped[0]?.[1];
    const unchecked = about ? [finding('records-unchecked', `Not verified: ${listed(kinds, 20)}.`, { about })] : [];
    return [...faults.sort(byPlace), ...unchecked];
  }
}
