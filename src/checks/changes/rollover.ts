// For each rollover under way, its stage and its one next step (RFC 6781 §4.1). The model gives the step's time.
import { groupBy } from '../../base/lists.ts';
import { DAY, formatDuration, type Time, toIso } from '../../base/time.ts';
import { among, type Dnskey, hasKey, isPlaceholder, isRevoked, isSep, namedKeys } from '../../records/dnskey.ts';
import { type KeyState, stateOf } from '../../records/key-dates.ts';
import { earliest, type Step } from '../../timeline/earliest.ts';
import type { History } from '../../timeline/history.ts';
import { rolesOfView } from '../../timeline/roles.ts';
import { finding } from '../finding.ts';
import { type Intent, withDs } from '../parent/ds.ts';
import { foreignKeys } from '../parent/intent.ts';
import type { Finding } from '../verdict.ts';
import type { Tolerances } from './failures.ts';

/** RFC 5011 §2.4.2. */
const REMOVE_HOLD_DOWN = 30 * DAY;

/** `next` has WHEN in the place of the step's time. */
type Stage = [key: KeyState, stage: string, next: string, step: Step];

/** RFC 8901: each signs on servers where the other does not, so neither is the other's successor. */
function signApart(a: Dnskey, b: Dnskey, { views, live, sources }: History): boolean {
  if (live.otherSigners.flat().length === 0) return false;
  const signing = views
    .map((view) => rolesOfView(view, sources.now))
    .map((one) => [...one.signers, ...(one.dataSigners ?? [])]);
  const alone = (key: Dnskey, other: Dnskey): boolean =>
    signing.some((keys) => hasKey(keys, key) && !hasKey(keys, other));
  return alone(a, b) && alone(b, a);
}

/** Its keys have no dates to set: each step is a new signing. */
function isSignedZone({ sources }: History): boolean {
  return sources.given.dataSigners !== undefined;
}

/** The oldest of several keys and its successor: by their starts, else by which the base and the servers know, else by their ends. */
function endsOf(keys: readonly KeyState[], history: History): [old: KeyState, young: KeyState][] {
  const { sources, live } = history;
  const known = [sources.base?.keys.map(({ dnskey }) => dnskey) ?? [], live.keys];
  const age = ({ timing, active }: KeyState): number => timing.Activate ?? (active || timing.Inactive ? 0 : 2 ** 40);
  const novelty = ({ dnskey }: KeyState): number => known.filter((all) => !among(all, dnskey)).length;
  const end = ({ timing }: KeyState): number => timing.Inactive ?? timing.Delete ?? 2 ** 40;
  const order = (a: KeyState, b: KeyState): number => age(a) - age(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  return rest
    .flatMap((young): [KeyState, KeyState][] =>
      old && order(old, young) < 0 && !signApart(old.dnskey, young.dnskey, history) ? [[old, young]] : [],
    )
    .slice(0, 1);
}

/** The first row that applies is the stage. */
function stageOf(old: KeyState, young: KeyState, all: readonly KeyState[], history: History): Stage[] {
  const a = old.dnskey;
  const b = young.dnskey;
  const same = old.dnskey.algorithm === young.dnskey.algorithm;
  if (isSep(a) ? history.dsSets.length === 0 : !same) return [];
  const hadDs = history.hasDs(a);
  const hasDs = history.hasDs(b);
  const kind = isSep(a) ? (same ? 'KSK' : 'Algorithm') : 'ZSK';
  const along = (key: Dnskey, test: (one: KeyState) => boolean): Dnskey[] =>
    all
      .filter(test)
      .flatMap(({ dnskey }) => ((same ? dnskey === key : dnskey.algorithm === key.algorithm) ? dnskey : []));
  const start = { Publish: along(b, (key) => !key.published), Activate: along(b, (key) => !key.active) };
  const role = isSep(a) ? 'KSK' : 'ZSK';
  const A = namedKeys([a], role);
  const B = namedKeys([b], role);
  const both = [a, b].some(isPlaceholder) ? `${A} and ${B}` : `${role}s ${a.keyTag} and ${b.keyTag}`;
  const idle = start.Activate.length > 0;
  const end = { Delete: along(a, () => true) };
  const [activate, replace] = isSignedZone(history)
    ? ['Sign the zone again with', 'in place of']
    : ['Activate', 'and retire'];
  // prettier-ignore
  const rows: [boolean, ...Stage][] = [
    [kind === 'ZSK' && idle, young, `${B} is published, and does not sign yet`, `${activate} it ${replace} ${A} WHEN.`, { ...start, Inactive: [a] }],
    [kind === 'ZSK', old, old.active ? `${both} both sign` : `${B} signs, and ${isPlaceholder(a) ? A : a.keyTag} is retired`, `Remove ${A} WHEN.`, end],
    [idle && !same, young, 'the new algorithm does not sign the whole zone yet', `${activate} the keys of the new algorithm WHEN.`, start],
    [idle && (hasDs || !young.timing.Activate), young, `${B} ${hasDs ? 'has its DS' : 'is published'}, and does not sign yet`, `${activate} it WHEN.`, start],
    // A DS is asked for once it could stand alone, since some parents replace the set.
    [!hasDs, young, `${B} is published, and has no DS yet`, 'Add this DS at your registrar WHEN, and keep the old one:', { DSPublish: [b], DSRemoved: idle ? [] : [a] }],
    [hadDs && !same, old, `${both} both have a DS`, `Remove the DS for key ${a.keyTag} at your registrar WHEN.`, { DSRemoved: [a] }],
    [hadDs, old, `${both} both have a DS`, `Remove ${A} WHEN.`, end],
    [true, old, `only the new KSK ${b.keyTag} has a DS`, `Remove ${same ? A : 'the keys of the old algorithm'} WHEN.`, end],
  ];
  const [, key, stage, next, step] = rows.find(([applies]) => applies) as [boolean, ...Stage];
  return [[key, `${kind} rollover: ${stage}`, next, step]];
}

/** The stages in which a key has no partner: a zone's first ZSK, and a KSK that is revoked or gone. */
function loneStage(key: KeyState, gone: boolean, all: readonly KeyState[], history: History): Stage[] {
  const { dnskey, published, active, timing } = key;
  const { keyTag, algorithm } = key.dnskey;
  const others = all.filter((one) => one !== key && one.dnskey.algorithm === algorithm);
  const first = !isSep(dnskey) && !active && !timing.Inactive && others.every((one) => isSep(one.dnskey));
  // prettier-ignore
  const rows: [unknown, ...Stage][] = [
    [gone && published, key, `KSK rollover: key ${keyTag} is revoked`, 'Remove it WHEN.', { Delete: [dnskey] }],
    [gone && history.hasDs(dnskey), key, `KSK rollover: key ${keyTag} has left the key set, and its DS remains`, 'Remove that DS at your registrar WHEN.', { DSRemoved: [dnskey] }],
    [!gone && published && first && others.some((one) => one.active), key, `ZSK rollover: ${namedKeys([dnskey], 'ZSK')} is published, and does not sign yet`, `${isSignedZone(history) ? 'Sign the zone again with' : 'Activate'} it WHEN.`, { Activate: [dnskey] }],
  ];
  return rows.flatMap(([applies, ...stage]) => (applies ? [stage] : [])).slice(0, 1);
}

/** A wait whose start is still to be seen is given as a length of time. */
function when([{ dnskey, timing }, , , step]: Stage, history: History, margin: number): [words?: string, at?: Time] {
  const { now } = history.sources;
  const date = (step.Delete ? timing.Delete : step.Activate && timing.Activate) ?? now;
  const held = step.Delete && isRevoked(dnskey) ? (timing.Revoke ?? now) + REMOVE_HOLD_DOWN : now;
  const { time, after } = earliest(history, step, margin) ?? {};
  if (time && date > now && date >= Math.max(time, held)) return [`at ${toIso(date)}, as scheduled`, date];
  if (held > now) return [timing.Revoke ? `after ${toIso(held)}` : '30 days after it was revoked', held];
  if (!time || !after) return time ? ['now'] : [];
  const { until, ttl } = after[after.stale ?? 'data'];
  const waits = {
    ds: `once the parent's DS set has stood for ${formatDuration(ttl)}${isSignedZone(history) ? '' : ' (record its changes with settime -P ds and -D ds)'}`,
    keySet: `${formatDuration(ttl)} after every server has it`,
    data: `after every server has had the zone signed anew for ${formatDuration(ttl)}`,
  };
  return [until === now ? waits[after.stale ?? 'data'] : `after ${toIso(time)}`, time];
}

export function judgeRollovers(history: History, { margin, digests }: Tolerances, { rolling }: Intent): Finding[] {
  const { now, given } = history.sources;
  // A signed zone has no dates. A key that does not sign it is retired if it signs today, and else only known to be new.
  const signing = given.dataSigners && [...given.dataSigners, ...(given.signers ?? [])];
  const foreign = foreignKeys(history).filter((key) =>
    hasKey([...history.live.signers, ...(history.live.dataSigners ?? [])], key),
  );
  const states = given.keys.flatMap((key) => {
    if (key.states ?? hasKey(foreign, key.dnskey)) return [];
    if (!signing || hasKey(signing, key.dnskey) || isRevoked(key.dnskey)) return stateOf(key, now);
    if (hasKey(history.today.dataSigners ?? [], key.dnskey)) return stateOf({ ...key, timing: { Inactive: now } }, now);
    return hasKey(history.today.keys, key.dnskey) ? [] : { ...stateOf(key, now), active: false };
  });
  const gone = states.filter(({ timing, dnskey }) => (timing.Delete ?? Infinity) <= now || isRevoked(dnskey));
  const present = states.filter((key) => !gone.includes(key) && (key.published || history.hasDs(key.dnskey)));
  const pairs = [...groupBy(present, (key) => isSep(key.dnskey)).values()].flatMap((keys) => endsOf(keys, history));
  const stages = pairs.flatMap((pair) => stageOf(...pair, present, history));
  const all = [...stages, ...states.flatMap((key) => loneStage(key, gone.includes(key), present, history))];
  const ours = all.filter(([{ dnskey }]) => (!given.sections || isSep(dnskey)) && !among(rolling, dnskey));
  return ours.map((one) => {
    const [key, stage, next, step] = one;
    const [words, at] = when(one, history, margin);
    const stuck = 'No next step is safe as the keys stand. Check that a successor signs all that the old key does.';
    const remedy = words ? withDs(next.replace('WHEN', words), step.DSPublish ?? [], digests) : stuck;
    return finding('rollover', `${stage}.`, {
      about: key.dnskey,
      remedy,
      at,
      rollover: stage.startsWith('Alg') ? 'algorithm' : isSep(key.dnskey) ? 'ksk' : 'zsk',
    });
  });
}
