// For each rollover under way, its stage and its one next step (RFC 6781 §4.1). The model gives the step's time.
import { DAY, formatDuration, type Time, toIso } from '../base/time.ts';
import { type KeyEvent, type KeyState, stateOf } from '../keys/timing.ts';
import { hasKey, isRevoked, isSep } from '../records/dnskey.ts';
import { earliest, type Step } from '../timeline/earliest.ts';
import type { History } from '../timeline/periods.ts';
import { among } from '../timeline/roles.ts';
import { withDs } from './ds.ts';
import type { Tolerances } from './failures.ts';
import { finding } from './finding.ts';
import type { Finding } from './verdict.ts';

/** RFC 5011 §2.4.2. */
const REMOVE_HOLD_DOWN = 30 * DAY;

type Pair = [old: KeyState, young: KeyState];
/** `next` has WHEN in the place of the step's time. */
type Stage = [key: KeyState, stage: string, next: string, step: Step];

const tag = ({ dnskey }: KeyState): number => dnskey.keyTag;
const sameAlgorithm = (a: KeyState, b: KeyState): boolean => a.dnskey.algorithm === b.dnskey.algorithm;
const hasDs = ({ dnskey }: KeyState, { dsSets }: History): boolean =>
  dsSets.some(({ served }) => among(served.keys, dnskey));
const set = (event: KeyEvent, ...keys: KeyState[]): NonNullable<Step['dates']> =>
  keys.map(({ dnskey }) => [dnskey, event]);
const start = (...keys: KeyState[]): NonNullable<Step['dates']> => [
  ...set('Publish', ...keys.filter(({ published }) => !published)),
  ...set('Activate', ...keys),
];

/** The oldest and the newest of several keys: by their starts, else by which the base and the servers know, else by their ends. */
function endsOf(keys: readonly KeyState[], { sources: { base }, live }: History): Pair | undefined {
  const known = [base?.keys.map(({ dnskey }) => dnskey) ?? [], live.keys];
  const age = ({ timing, active }: KeyState): number =>
    timing.Activate ?? (active || timing.Inactive !== undefined ? 0 : Number.MAX_SAFE_INTEGER);
  const novelty = ({ dnskey }: KeyState): number => known.filter((all) => !among(all, dnskey)).length;
  const end = ({ timing }: KeyState): number => timing.Inactive ?? timing.Delete ?? Number.MAX_SAFE_INTEGER;
  const order = (a: KeyState, b: KeyState): number => age(a) - age(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  const young = rest.at(-1);
  return old && young && order(old, young) < 0 ? [old, young] : undefined;
}

function zskStage([old, young]: Pair): Stage {
  const dates = [...start(young), ...set('Inactive', old)];
  if (!young.active)
    return [
      young,
      `ZSK ${tag(young)} is published, and does not sign yet`,
      `Activate it and retire ZSK ${tag(old)} WHEN.`,
      { dates },
    ];
  const stage = old.active
    ? `ZSKs ${tag(old)} and ${tag(young)} both sign`
    : `ZSK ${tag(young)} signs, and ${tag(old)} is retired`;
  return [old, stage, `Remove ZSK ${tag(old)} WHEN.`, { dates: set('Delete', old) }];
}

function kskStage([old, young]: Pair, all: readonly KeyState[], history: History): Stage {
  const same = sameAlgorithm(old, young);
  const [going, coming] = [old, young].map((one) => (same ? [one] : all.filter((key) => sameAlgorithm(key, one))));
  const stage = `KSK ${tag(young)} ${hasDs(young, history) ? 'has its DS' : 'is published'}`;
  const add: Stage = [
    young,
    `${stage}, and has no DS yet`,
    'Add this DS at your registrar WHEN, and keep the old one:',
    { addDs: [young.dnskey] },
  ];
  if (!young.active && same && young.timing.Activate !== undefined && !hasDs(young, history)) return add;
  if (!young.active) {
    const idle = coming?.filter(({ active }) => !active) ?? [];
    return [
      young,
      `${stage}, and does not sign yet`,
      `Activate it${idle.length > 1 ? ' and the other keys of its algorithm' : ''} WHEN.`,
      { dates: start(...idle) },
    ];
  }
  // A DS is asked for once it could stand alone, since some parents replace the set.
  if (!hasDs(young, history)) return [add[0], add[1], add[2], { ...add[3], removeDs: [old.dnskey] }];
  const both = hasDs(old, history);
  const now = both ? `KSKs ${tag(old)} and ${tag(young)} both have a DS` : `only the new KSK ${tag(young)} has a DS`;
  if (both && !same)
    return [old, now, `Remove the DS for key ${tag(old)} at your registrar WHEN.`, { removeDs: [old.dnskey] }];
  return [
    old,
    now,
    `Remove ${same ? `KSK ${tag(old)}` : 'the keys of the old algorithm'} WHEN.`,
    { dates: set('Delete', ...(going ?? [])) },
  ];
}

/** A wait whose start is still to be seen is given as a length of time. */
function when(step: Step, history: History, margin: number): { words: string; at?: Time } | undefined {
  const { time, after } = earliest(history, step, margin) ?? {};
  if (time === undefined || !after) return time === undefined ? undefined : { words: 'now' };
  const { stale = 'data' } = after;
  if (after[stale].until !== history.sources.now) return { words: `after ${toIso(time)}`, at: time };
  const ttl = formatDuration(after[stale].ttl);
  const words = {
    ds: `${ttl} after the parent's DS set changed (record when with settime -P ds or -D ds)`,
    keySet: `${ttl} after every server has it`,
    data: `after every server has had the zone signed anew for ${ttl}`,
  }[stale];
  return { words, at: time };
}

export function judgeRollovers(history: History, { margin, digests }: Tolerances): Finding[] {
  const { now, given } = history.sources;
  const { signers, dataSigners = signers } = history.at(now);
  const isIdle = ({ dnskey }: KeyState): boolean =>
    given.dataSigners !== undefined && !hasKey([...signers, ...dataSigners], dnskey);
  const states = given.keys
    .map((key) => stateOf(key, now))
    .map((key) => (isIdle(key) ? { ...key, active: false } : key));
  const isGone = (key: KeyState): boolean => (key.timing.Delete ?? Infinity) <= now || isRevoked(key.dnskey);
  const present = states.filter((key) => !isGone(key) && (key.published || hasDs(key, history)));
  const [ksks, zsks] = [true, false].map((sep) =>
    endsOf(
      present.filter(({ dnskey }) => isSep(dnskey) === sep),
      history,
    ),
  );
  const stages: [string, Stage][] = [];
  if (ksks && history.dsSets.length > 0)
    stages.push([sameAlgorithm(...ksks) ? 'KSK' : 'Algorithm', kskStage(ksks, present, history)]);
  if (zsks && sameAlgorithm(...zsks)) stages.push(['ZSK', zskStage(zsks)]);
  for (const key of states.filter(isGone)) {
    if (key.published)
      stages.push(['KSK', [key, `key ${tag(key)} is revoked`, 'Remove it WHEN.', { dates: set('Delete', key) }]]);
    else if (hasDs(key, history))
      stages.push([
        'KSK',
        [
          key,
          `KSK ${tag(key)} has left the key set, and its DS remains`,
          'Remove that DS at your registrar WHEN.',
          { removeDs: [key.dnskey] },
        ],
      ]);
  }
  return stages.map(([kind, [key, stage, next, step]]) => {
    const event = step.dates?.findLast(([dnskey]) => dnskey === key.dnskey)?.[1];
    const [date, heldDown] = [event && key.timing[event], (key.timing.Revoke ?? now) + REMOVE_HOLD_DOWN];
    const time =
      date !== undefined && date > now
        ? { words: `at ${toIso(date)}, as scheduled`, at: date }
        : key.published && isRevoked(key.dnskey) && heldDown > now
          ? { words: key.timing.Revoke ? `after ${toIso(heldDown)}` : '30 days after it was revoked', at: heldDown }
          : when(step, history, margin);
    const remedy = time
      ? withDs(next.replace('WHEN', time.words), step.addDs ?? [], digests)
      : 'No next step is safe as the keys stand. Check that a successor signs all that the old key does.';
    return finding('rollover', `${kind} rollover: ${stage}.`, {
      about: key.dnskey,
      remedy,
      ...(time?.at !== undefined && { at: time.at }),
    });
  });
}
