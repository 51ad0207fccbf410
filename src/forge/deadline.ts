// By when a change must be merged: the first time at which the merged files would do harm.
import { KeysetError } from '../base/error.ts';
import { textLines } from '../base/text.ts';
import type { Time } from '../base/time.ts';
import type { Move } from '../plan/rollover/moves.ts';
import { sameKey } from '../records/dnskey.ts';
import { EVENTS, type ZoneKey } from '../records/key-dates.ts';
import { toRrsig, validityOf } from '../records/rrsig.ts';
import { type Section, sectionsFrom } from '../records/sections.ts';
import { sameRecords, TYPE } from '../records/types.ts';
import { readSections } from '../repo/section-reader.ts';
import { existingRecords, type Output } from '../zone/regenerate.ts';
import { expiryOf, previousResponse } from '../zone/response.ts';
import { isResponseFile } from './proposal.ts';

export function earliestOf(times: readonly Time[]): Time | undefined {
  return times.length > 0 ? Math.min(...times) : undefined;
}

/** The dates that the moves take away or put off. A retirement that has passed does its harm at the next deployment. */
export function datesUndone(moves: readonly Move[], keys: readonly ZoneKey[], now: Time): Time[] {
  return moves
    .flatMap(({ changed = [] }) => changed)
    .flatMap(({ dnskey, timing }) => {
      const old = keys.find((key) => sameKey(key.dnskey, dnskey))?.timing ?? {};
      return EVENTS.flatMap((event) => {
        const date = old[event] ?? 0;
        const counts = date > now || (date > 0 && event === 'Inactive');
        return counts && (timing[event] ?? Infinity) > date ? [Math.max(date, now)] : [];
      });
    });
}

function sectionsAt(path: string): readonly Section[] {
  const previous = previousResponse(path);
  return previous instanceof KeysetError ? [] : (previous?.sections ?? []);
}

/** When the signatures of a keyset or a response run out. */
export function endsOfFile(path: string, now: Time): Time[] {
  if (isResponseFile(path)) return sectionsAt(path).slice(-1).map(expiryOf);
  return existingRecords(path, TYPE.DNSKEY)
    .filter(({ type }) => type === TYPE.RRSIG)
    .map((record) => validityOf(toRrsig(record), now).until);
}

/** When the response in `text` comes to have other keys than the old one. */
function divergence(path: string, text: string, now: Time): Time[] {
  const old = sectionsAt(path);
  const { sections } = readSections({ file: path, lines: textLines(text, path) });
  const other = sectionsFrom(sections, now).find(
    ({ time, keys }) => !sameRecords(keys, sectionsFrom(old, Math.max(time, now))[0]?.keys ?? []),
  );
  return other && other.time > now ? [other.time] : [];
}

/** When the files that `outputs` are about to replace stop being good enough. */
export function endsOfReplaced(outputs: readonly Output[], now: Time): Time[] {
  return outputs.flatMap(({ path, text, current }) => {
    if (current || text === undefined) return [];
    return [...endsOfFile(path, now), ...(isResponseFile(path) ? divergence(path, text, now) : [])];
  });
}
