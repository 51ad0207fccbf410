import { DAY, formatDuration, type Time, toIso } from '../base/time.ts';
import { dsMatches } from '../crypto/digests.ts';
import { type KeyState, publicationOf, stateOf } from '../keys/timing.ts';
import { isRevoked, isSep } from '../records/dnskey.ts';
import { among } from '../timeline/roles.ts';
import { withDs } from './ds.ts';
import { finding } from './finding.ts';
import type { World } from './timeline.ts';
import type { Finding } from './verdict.ts';

/** RFC 5011 §2.4.2. */
const REMOVE_HOLD_DOWN = 30 * DAY;

type Pair = [old: KeyState, young: KeyState];
type Stage = [key: KeyState, stage: string, next: string];

/** "after T", or the wait in words where its start has no date. */
function after(start: Time | undefined, ttl: number, since: string, now: Time): string {
  if (start === undefined) return `${formatDuration(ttl)} after ${since}`;
  return start + ttl <= now ? 'now' : `after ${toIso(start + ttl)}`;
}

function tag({ dnskey }: KeyState): number {
  return dnskey.keyTag;
}

function hasDs({ dnskey }: KeyState, { dsSets }: World): boolean {
  return dsSets.flat().some((ds) => dsMatches(ds, dnskey));
}

/** A key's date means nothing until the servers have the key. */
function servedSince({ dnskey, timing }: KeyState, { timeline: { views } }: World): Time | undefined {
  return views.every(({ keys }) => among(keys, dnskey)) ? publicationOf(timing) : undefined;
}

function sameAlgorithm([old, young]: Pair): boolean {
  return old.dnskey.algorithm === young.dnskey.algorithm;
}

/** The oldest and the newest of several keys: by their starts, else by which the base and the servers know, else by their ends. */
function endsOf(keys: readonly KeyState[], { timeline }: World): Pair | undefined {
  const known = [timeline.beforeChange.keys, timeline.setting.live.keys];
  const age = ({ timing, active }: KeyState): number =>
    timing.Activate ?? (active || timing.Inactive !== undefined ? 0 : Number.MAX_SAFE_INTEGER);
  const novelty = ({ dnskey }: KeyState): number => known.filter((set) => !among(set, dnskey)).length;
  const end = ({ timing }: KeyState): number => timing.Inactive ?? timing.Delete ?? Number.MAX_SAFE_INTEGER;
  const order = (a: KeyState, b: KeyState): number => age(a) - age(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  const young = rest.at(-1);
  return old && young && order(old, young) < 0 ? [old, young] : undefined;
}

function zskStage([old, young]: Pair, world: World): Stage {
  const {
    timeline: { now },
    ttls,
  } = world;
  const { Activate } = young.timing;
  if (!young.active) {
    const next =
      Activate === undefined
        ? `Activate it and retire ZSK ${tag(old)} ${after(servedSince(young, world), ttls.dnskey, 'every server has it', now)}.`
        : `It starts at ${toIso(Activate)}.`;
    return [young, `ZSK ${tag(young)} is published, and does not sign yet`, next];
  }
  const [stage, start, ttl] = old.active
    ? [`ZSKs ${tag(old)} and ${tag(young)} both sign`, Activate, Math.max(ttls.dnskey, ttls.data)]
    : [`ZSK ${tag(young)} signs, and ${tag(old)} is retired`, old.timing.Inactive, ttls.data];
  const { Delete } = old.timing;
  return [
    old,
    stage,
    Delete === undefined
      ? `Remove ZSK ${tag(old)} ${after(start, ttl, 'the whole zone is signed anew', now)}.`
      : `ZSK ${tag(old)} leaves at ${toIso(Delete)}.`,
  ];
}

function kskStage([old, young]: Pair, world: World, digests: readonly number[]): Stage {
  const {
    timeline: { now },
    ttls,
  } = world;
  const newAlgorithm = !sameAlgorithm([old, young]);
  const dsAged = after(young.timing.DSPublish, ttls.ds, 'the new DS appeared', now);
  if (!hasDs(young, world)) {
    const stage = `KSK ${tag(young)} is published, and has no DS yet`;
    if (newAlgorithm && !young.active) return [young, stage, 'Sign the whole zone with the new algorithm.'];
    const when = after(
      servedSince(young, world),
      newAlgorithm ? Math.max(ttls.dnskey, ttls.data) : ttls.dnskey,
      'every server has the key',
      now,
    );
    return [
      young,
      stage,
      withDs(`Add this DS at your registrar ${when}, and keep the old one:`, [young.dnskey], digests),
    ];
  }
  if (!young.active) {
    const { Activate } = young.timing;
    return [
      young,
      `KSK ${tag(young)} has its DS, and does not sign yet`,
      Activate === undefined ? `Activate it ${dsAged}.` : `It starts at ${toIso(Activate)}.`,
    ];
  }
  if (hasDs(old, world)) {
    const next = newAlgorithm
      ? `Remove the DS for key ${tag(old)} at your registrar.`
      : `Remove KSK ${tag(old)} from the key set ${dsAged}.`;
    return [old, `KSKs ${tag(old)} and ${tag(young)} both have a DS`, next];
  }
  const when = after(old.timing.DSRemoved, ttls.ds, 'its DS went', now);
  return [
    old,
    `only the new KSK ${tag(young)} has a DS`,
    `Remove ${newAlgorithm ? 'the keys of the old algorithm' : `KSK ${tag(old)}`} ${when}.`,
  ];
}

/** For each rollover under way, the stage that it is in and the one next step (RFC 6781 §4.1). */
export function judgeRollovers(world: World, digests: readonly number[]): Finding[] {
  const { timeline, dsSets, ttls } = world;
  const { now } = timeline;
  const states = timeline.plan.keys.map((key) => stateOf(key, now));
  const gone = (key: KeyState): boolean => (key.timing.Delete ?? Infinity) <= now || isRevoked(key.dnskey);
  const ksks = endsOf(
    states.filter((key) => isSep(key.dnskey) && !gone(key) && (key.published || hasDs(key, world))),
    world,
  );
  const zsks = endsOf(
    states.filter((key) => !isSep(key.dnskey) && !gone(key) && key.published),
    world,
  );
  const stages: [string, Stage][] = [];
  if (ksks && dsSets.length > 0)
    stages.push([sameAlgorithm(ksks) ? 'KSK' : 'Algorithm', kskStage(ksks, world, digests)]);
  if (zsks && sameAlgorithm(zsks)) stages.push(['ZSK', zskStage(zsks, world)]);
  for (const key of states.filter(gone)) {
    if (key.published)
      stages.push([
        'KSK',
        [
          key,
          `key ${tag(key)} is revoked`,
          `Remove it ${after(key.timing.Revoke, REMOVE_HOLD_DOWN, 'it was revoked', now)}.`,
        ],
      ]);
    else if (hasDs(key, world)) {
      stages.push([
        'KSK',
        [
          key,
          `KSK ${tag(key)} has left the key set, and its DS remains`,
          `Remove that DS at your registrar ${after(key.timing.Delete, ttls.dnskey, 'the key went', now)}.`,
        ],
      ]);
    }
  }
  return stages.map(([kind, [key, stage, next]]) =>
    finding('rollover', `${kind} rollover: ${stage}.`, { about: key.dnskey, remedy: next }),
  );
}
