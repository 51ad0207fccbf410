// By when a change must be merged: the first time at which the merged files would do harm.
import type { Time } from '../base/time.ts';
import { type Dnskey, sameKey } from '../records/dnskey.ts';
import { EVENTS, type ZoneKey } from '../records/key-dates.ts';
import { validityOf } from '../records/rrsig.ts';
import { type Section, sectionsFrom } from '../records/sections.ts';
import { sameRecords, TYPE } from '../records/types.ts';
import { type OutputFolder, sectionsOf, setIn } from '../zone/outputs.ts';
import { expiryOf } from '../zone/response.ts';
import type { ZoneEffect } from './effects.ts';
import type { ZoneFacts } from './facts.ts';

export function earliestOf(times: readonly (Time | undefined)[]): Time | undefined {
  const known = times.filter((time) => time !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** The dates that new ones take away or put off. A retirement that has passed does its harm at the next deployment. */
function datesUndone({ dnskey, timing }: ZoneKey, { keys }: ZoneFacts, now: Time): Time[] {
  const old = keys?.keys.find((key) => sameKey(key.dnskey, dnskey))?.timing ?? {};
  return EVENTS.flatMap((event) => {
    const date = old[event] ?? 0;
    const counts = date > now || (date > 0 && event === 'Inactive');
    return counts && (timing[event] ?? Infinity) > date ? [Math.max(date, now)] : [];
  });
}

/** When the signatures of the keyset and of the response in output-dir run out. */
export function expiryOfOutputs(outputs: OutputFolder | undefined, now: Time): Time | undefined {
  if (!outputs) return undefined;
  const rrsigs = [outputs.keyset, outputs.keyset.otherName].flatMap((file) => setIn(file, TYPE.DNSKEY).rrsigs);
  const last = sectionsOf(outputs.previousResponse).slice(-1);
  return earliestOf([...rrsigs.map((rrsig) => validityOf(rrsig, now).until), ...last.map(expiryOf)]);
}

/** When a new response comes to have other keys than the old one. */
function divergence(sections: readonly Section[], outputs: OutputFolder | undefined, now: Time): Time | undefined {
  const oldKeysAt = (time: Time): Dnskey[] => sectionsFrom(sectionsOf(outputs?.previousResponse), time)[0]?.keys ?? [];
  const other = sections.find(({ time, keys }) => !sameRecords(keys, oldKeysAt(Math.max(time, now))));
  return other && other.time > now ? other.time : undefined;
}

export function deadlineOf(effects: readonly ZoneEffect[], facts: ZoneFacts, now: Time): Time | undefined {
  const times = effects.flatMap((effect) => {
    if (effect.kind === 'SetDates') return datesUndone(effect.key, facts, now);
    // The first file of these effects is the signed one.
    if (!('files' in effect) || effect.kind === 'WriteCds' || effect.files[0]?.isCurrent) return [];
    return [expiryOfOutputs(facts.outputs, now), divergence(effect.sections ?? [], facts.outputs, now)];
  });
  return earliestOf(times);
}
