// From the planner's moves to effects on key files. A step is judged as a pull request would be, before any key is made.
import { changesOf } from '../checks/changes/change.ts';
import { worstFirst } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { among, placeholderKey, sameKey, SEP, ZONE_KEY } from '../records/dnskey.ts';
import { dnskeysOf, type ZoneKey } from '../records/key-dates.ts';
import { NO_KEYS, type StoredKey } from '../zone/files.ts';
import { assess } from './assess.ts';
import type { Decision } from './conditions.ts';
import type { Step, StepEffect } from './effects.ts';
import type { ZoneFacts } from './facts.ts';
import { CAN_ROLL, decide, firstUnmet } from './gate.ts';
import type { Assessment } from './keyset.ts';
import { type Move, ROLES, type RolloverPolicy, type Wait, type WantedKey, withChanges } from './rollover/moves.ts';
import { type NextSteps, nextSteps } from './rollover/planner.ts';
import { blockedBy } from './rollover/words.ts';
import { judgeZone, type Situation, type ZoneVerdict } from './verdict.ts';

export interface Rollovers extends NextSteps {
  /** The verdict on the keys as they are. */
  verdict: ZoneVerdict;
  /** Why the planner could not be asked, or does not drive the zone. */
  hindrance: Finding | undefined;
}

export interface Stepped {
  assessment: Assessment;
  /** The zone's keys, as the steps leave them. */
  keys: readonly StoredKey[];
  steps: Step[];
  decisions: Decision[];
  /** The moves that are due, and are left to a later run. */
  due: Move[];
  waits: Wait[];
}

function askPlanner({ facts, now }: Situation, keys: readonly StoredKey[], policy: RolloverPolicy): NextSteps {
  const requested = (facts.keys?.request ?? facts.keys?.response)?.sections[0].keys[0]?.algorithm;
  const { zone, live: observation } = facts;
  return nextSteps({ zone, now, keys, observation, maxZoneTtl: facts.policy.maxZoneTtl, requested }, policy);
}

export function rolloversOf(situation: Situation, policy: RolloverPolicy): Rollovers {
  const verdict = judgeZone(situation);
  const hindrance = firstUnmet(CAN_ROLL, { ...situation, verdict });
  if (hindrance) return { verdict, hindrance, moves: [], waits: [] };
  const next = askPlanner(situation, situation.facts.keys?.keys ?? [], policy);
  return { ...next, verdict, hindrance: next.obstacle && blockedBy(next.obstacle) };
}

function newKey({ zone, made }: ZoneFacts, { role, algorithm, ttl, timing, note }: WantedKey): StoredKey {
  const flags = ZONE_KEY | (role === 'zsk' ? 0 : SEP);
  const dnskey = made?.[role] ?? { ...placeholderKey(zone, flags, algorithm, ROLES.indexOf(role)), ttl };
  return { dnskey, timing, note, half: 'opens' };
}

function effectsOf(move: Move, { facts, now }: Situation): StepEffect[] {
  const made = (move.make ?? []).map((wanted) => ({ wanted, key: newKey(facts, wanted) }));
  const step = { move, made: made.map(({ key }) => key.dnskey) };
  const differs = (key: ZoneKey): boolean => {
    const old = facts.keys?.keys.filter(({ dnskey }) => sameKey(dnskey, key.dnskey));
    return changesOf(old ?? [], [key], now).length > 0;
  };
  return [
    ...made.map((one): StepEffect => ({ kind: 'MakeKey', step, ...one })),
    ...(move.changed ?? []).filter(differs).map((key): StepEffect => ({ kind: 'SetDates', step, key })),
    ...(move.removed ?? []).map((key): StepEffect => ({ kind: 'RemoveFile', step, key })),
  ];
}

export interface DecidedMove {
  move: Move;
  effects: StepEffect[];
  /** What stops one of its effects, and so all of them. */
  reason: Finding | undefined;
}

export function decideMoves(situation: Situation, { moves, verdict }: Rollovers, after?: ZoneVerdict): DecidedMove[] {
  return moves.map((move) => {
    const effects = effectsOf(move, situation);
    const reasons = effects.flatMap((effect) => decide(effect, { ...situation, verdict, after }).reason ?? []);
    return { move, effects, reason: worstFirst(reasons)[0] };
  });
}

function keysAfter(keys: readonly StoredKey[], effects: readonly StepEffect[]): StoredKey[] {
  const of = (kind: StepEffect['kind']): StoredKey[] => effects.flatMap((one) => (one.kind === kind ? one.key : []));
  const removed = dnskeysOf(of('RemoveFile'));
  return [...withChanges(keys, of('SetDates')).filter(({ dnskey }) => !among(removed, dnskey)), ...of('MakeKey')];
}

function running(waits: readonly Wait[]): Wait[] {
  return waits.filter(({ what }) => what !== 'due');
}

function decisionsOf(moves: readonly DecidedMove[]): Decision[] {
  return moves.flatMap(({ effects, reason }) => effects.map((effect) => ({ effect, reason })));
}

/** No step is taken. A move that only has to wait for another run still explains the state of its keys. */
function withoutSteps(situation: Situation, { waits }: Rollovers, decided: readonly DecidedMove[]): Stepped {
  const harmless = decided.filter(({ reason }) => reason?.severity === 'notice');
  return {
    assessment: assess({ ...situation, rollovers: [...running(waits), ...harmless.map(({ move }) => move)] }),
    keys: situation.facts.keys?.keys ?? [],
    steps: [],
    decisions: decisionsOf(decided),
    due: harmless.flatMap(({ move, reason }) => (reason?.code === 'withheld' ? move : [])),
    waits,
  };
}

export function planSteps(situation: Situation, rollovers: Rollovers, policy: RolloverPolicy): Stepped {
  const { facts, permits } = situation;
  const { keys: stored = NO_KEYS } = facts;
  const alone = decideMoves(situation, rollovers);
  const effects = alone.flatMap((one) => (one.reason ? [] : one.effects));
  if (effects.length === 0) return withoutSteps(situation, rollovers, alone);

  const keys = keysAfter(stored.keys, effects);
  const next = askPlanner(situation, keys, policy);
  const assessment = assess({
    ...situation,
    facts: { ...facts, keys: { ...stored, keys }, base: stored },
    permits: { ...permits, underReview: 'yes' },
    rollovers: [...running(next.waits), ...next.moves],
  });
  const decided = decideMoves(situation, rollovers, assessment.verdict);
  const taken = decided.flatMap((one) => (one.reason ? [] : one.effects));
  if (taken.length === 0) return withoutSteps(situation, rollovers, decided);

  // The parent is asked only what was safe to ask before these steps, which are not merged yet.
  const askOf = (wait: Wait): Wait['ask'] => rollovers.waits.find(({ kind }) => kind === wait.kind)?.ask;
  return {
    assessment,
    keys,
    steps: [...new Set(taken.map(({ step }) => step))],
    decisions: decisionsOf(decided),
    due: next.moves,
    waits: next.waits.map((wait) => ({ ...wait, ask: wait.ask && askOf(wait) })),
  };
}
