import { type Time, toIso } from '../base/time.ts';
import { worstFirst } from '../checks/finding.ts';
import { isFor, keysWithoutDs, strayDs } from '../checks/parent/ds.ts';
import type { Finding } from '../checks/verdict.ts';
import { deriveDsSet } from '../crypto/digests.ts';
import { keyBits } from '../crypto/public-key.ts';
import { earliestOf } from '../plan/deadline.ts';
import { type Done, type DsEntry, pathsOf, type ZoneEffect } from '../plan/effects.ts';
import type { ZoneFacts } from '../plan/facts.ts';
import type { Plan } from '../plan/plan.ts';
import { describeDue, describeMove } from '../plan/rollover/words.ts';
import {
  asRRset,
  type Dnskey,
  entryKeys,
  formatDnskey,
  hasKey,
  isPlaceholder,
  namedKeys,
  tagsOf,
  without,
} from '../records/dnskey.ts';
import { type Ds, formatDs } from '../records/ds.ts';
import { EVENTS, hasDates, type ZoneKey } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import type { Roles } from '../timeline/roles.ts';
import type { KeySchedule, LiveKey, PlannedEffect, RolloverReport, ZoneReport } from './model.ts';

function exists(key: Pick<Dnskey, 'keyTag'>): boolean {
  return !isPlaceholder(key);
}

function lines(records: readonly Ds[]): string[] {
  return records.map((ds) => formatDs(ds));
}

function scheduleOf({ dnskey: { keyTag, flags }, timing }: ZoneKey): KeySchedule {
  const dates = EVENTS.flatMap((event): [string, string][] =>
    timing[event] === undefined ? [] : [[event, toIso(timing[event])]],
  );
  return { keyTag, flags, dates: Object.fromEntries(dates) };
}

function ksksFirst({ keys }: Roles): Dnskey[] {
  return asRRset(keys).sort((a, b) => (b.flags & 1) - (a.flags & 1) || a.keyTag - b.keyTag);
}

function keyIn({ signers, dataSigners }: Roles, key: Dnskey, parentDs: readonly Ds[] = []): LiveKey {
  return {
    keyTag: key.keyTag,
    algorithm: key.algorithm,
    flags: key.flags,
    signs: hasKey(signers, key),
    ...(dataSigners && { signsData: hasKey(dataSigners, key) }),
    parentDs: lines(parentDs.filter((ds) => isFor(ds, key))),
  };
}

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
function plannedEffects(effects: readonly ZoneEffect[], now: Time): PlannedEffect[] {
  return effects
    .filter(({ kind }) => kind !== 'TryKeys')
    .map((effect) => ({ effect: effect.kind, description: describeEffect(effect, now), files: pathsOf(effect) }));
}

function rolloverOf(rollover: NonNullable<Plan['rollover']>, done: Done | undefined, now: Time): RolloverReport {
  const { waits, due, byHand } = rollover;
  const steps = [...new Set(done?.steps)].map(({ move, made }) => describeMove(move, made, now));
  const next = earliestOf([
    ...waits.map(({ what, until }) => (what === 'due' || what === 'date' ? until : now)),
    ...due.map(() => now),
  ]);
  const { add = [], remove = [] } = byHand ?? {};
  return {
    steps: [...steps, ...(done?.sent ?? [])],
    upcoming: [...new Set(waits.filter(({ what }) => what === 'due').map(describeDue))],
    ...(next !== undefined && { nextStepAt: toIso(next) }),
    dsToEnter: lines(add.map(({ ds }) => ds)),
    ...(remove.length > 0 && { dsToRemove: lines(remove.map(({ ds }) => ds)) }),
  };
}

/** Without `done`, it is a dry run's, which shows nothing of a key that was not made. `remarks` are about the input. */
export function zoneReport(
  { zone, policy }: ZoneFacts,
  plan: Plan,
  done: Done | undefined,
  remarks: Finding[],
  now: Time,
): ZoneReport {
  const { status, liveStatus, roles, seen, parentDs, intent, findings, changes } = plan.verdict;
  const { digests, includeZsks } = policy;
  const keys = ksksFirst(roles).filter(exists);
  const lacking = parentDs ? without(keysWithoutDs(parentDs, roles), [...intent.outgoing, ...intent.early]) : [];
  const withheld = plan.withheld.flatMap(({ effect, reason: { code, message } }) =>
    plannedEffects([effect], now).map((planned) => ({ ...planned, code, message })),
  );
  return {
    zone,
    status,
    liveStatus,
    keys: keys.map((key) => ({
      ...keyIn(roles, key, parentDs),
      ...(hasKey(intent.outgoing, key) && { outgoing: true }),
      bits: keyBits(key),
      ...key.place,
    })),
    ...(seen && { liveKeys: ksksFirst(seen).map((key) => keyIn(seen, key, parentDs)) }),
    ds: lines(deriveDsSet(entryKeys(roles.keys, roles.signers, includeZsks).filter(exists), digests)),
    parentDs: lines(parentDs ?? []),
    findings: worstFirst([...findings, ...remarks]),
    dnskey: keys.map(formatDnskey),
    cds: lines(plan.cds),
    missingDs: lines(deriveDsSet(lacking.filter(exists), digests)),
    // Where the keys were not seen, no DS is known to be an orphan.
    orphanDs: status === 'indeterminate' && keys.length === 0 ? [] : lines(strayDs(parentDs ?? [], keys, intent)),
    keyTags: tagsOf(plan.signers.filter(exists)),
    files: done?.files ?? [],
    ...(!done && { planned: plannedEffects(plan.effects, now) }),
    ...(withheld.length > 0 && { withheld }),
    changes: changes.filter(exists),
    schedule: plan.keys.filter(({ dnskey, timing }) => exists(dnskey) && hasDates(timing)).map(scheduleOf),
    ...(plan.rollover && { rollover: rolloverOf(plan.rollover, done, now) }),
  };
}

/** A zone whose input is at fault, so that nothing was judged. */
export function unjudgedZone(zone: Name, findings: readonly Finding[], isDryRun: boolean): ZoneReport {
  return {
    zone,
    status: 'indeterminate',
    liveStatus: 'unchecked',
    keys: [],
    ds: [],
    parentDs: [],
    findings: worstFirst(findings),
    dnskey: [],
    cds: [],
    missingDs: [],
    orphanDs: [],
    keyTags: [],
    files: [],
    ...(isDryRun && { planned: [] }),
    changes: [],
    schedule: [],
  };
}
