// A plan's effects in words, for a dry run's list and for what was withheld.
import type { Time } from '../base/time.ts';
import { type DsEntry, pathsOf, type ZoneEffect } from '../plan/effects.ts';
import type { Plan } from '../plan/plan.ts';
import { describeMove } from '../plan/rollover/words.ts';
import { namedKeys } from '../records/dnskey.ts';
import type { PlannedEffect, WithheldEffect } from './model.ts';

const ACTIONS: Record<ZoneEffect['kind'], string> = {
  MakeKey: 'Make',
  SetDates: 'Set the dates of',
  RemoveFile: 'Delete the files of',
  WriteKeyset: 'Write the keyset and its DS records',
  WriteCds: 'Bring the CDS and CDNSKEY records up to date',
  AnswerRequest: 'Sign the response to the request',
  TryKeys: 'Try the private keys',
  ChangeDs: "Change the parent's DS set",
  Notify: 'Tell the parent of the CDS records',
};

function describeEffect(effect: ZoneEffect, now: Time): string {
  const action = ACTIONS[effect.kind];
  if ('step' in effect) {
    const key = effect.kind === 'MakeKey' ? `a ${effect.wanted.role.toUpperCase()}` : namedKeys([effect.key.dnskey]);
    return `${action} ${key} (${describeMove(effect.step.move, effect.step.made, now)})`;
  }
  if (!('request' in effect)) return action;
  const keysOf = (entries: DsEntry[]): string => namedKeys(entries.map(({ ds }) => ds));
  return `${action}: add the DS of ${keysOf(effect.request.add)}, and remove that of ${keysOf(effect.request.remove)}`;
}

/** Trying a key changes nothing, so it is not listed. */
export function plannedEffects(effects: readonly ZoneEffect[], now: Time): PlannedEffect[] {
  return effects
    .filter(({ kind }) => kind !== 'TryKeys')
    .map((effect) => ({ effect: effect.kind, description: describeEffect(effect, now), files: pathsOf(effect) }));
}

export function withheldEffects({ withheld }: Plan, now: Time): WithheldEffect[] {
  return withheld.flatMap(({ effect, reason: { code, message } }) =>
    plannedEffects([effect], now).map((planned) => ({ ...planned, code, message })),
  );
}
