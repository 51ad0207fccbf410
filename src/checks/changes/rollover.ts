// For each rollover under way, its stage and its one next step (RFC 6781 §4.1). The model gives the step's time.
import { groupBy } from '../../base/lists.ts';
import { DAY, formatDuration, type Time, toIso } from '../../base/time.ts';
import { among, type Dnskey, hasKey, isPlaceholder, isRevoked, isSep, namedKeys } from '../../records/dnskey.ts';
import { dnskeysOf, hasPassed, type KeyState, NEVER, stateOf } from '../../records/key-dates.ts';
import { earliest, type KeyEvents } from '../../timeline/earliest.ts';
import type { History } from '../../timeline/history.ts';
import { hasSeveralSigners, type Roles, rolesOfView } from '../../timeline/roles.ts';
import { ROLLOVER_NAMES } from '../codes.ts';
import type { GivenContext } from '../context.ts';
import type { Details } from '../finding.ts';
import { withDs } from '../parent/ds.ts';
import { foreignKeys } from '../parent/intent.ts';
import type { RolloverKind } from '../verdict.ts';

/** RFC 5011 §2.4.2. */
const REMOVE_HOLD_DOWN = 30 * DAY;
const NO_SAFE_STEP = 'No next step is safe as the keys stand. Check that a successor signs all that the old key does.';

/** Where a rollover stands, and what to do next. */
export type RolloverStage = Details & { about: Dnskey; message: string; remedy: string };

/** A stage whose next step has no time yet. `action` is that step in words, which the time completes. */
interface UntimedStage {
  key: KeyState;
  state: string;
  action: string;
  step: KeyEvents;
}

function signsIn({ signers = [], dataSigners = [] }: Partial<Omit<Roles, 'keys'>>, key: Dnskey): boolean {
  return hasKey([...signers, ...dataSigners], key);
}

/** RFC 8901: each signs on servers where the other does not, so neither is the other's successor. */
function signApart(a: Dnskey, b: Dnskey, { views, live, sources }: History): boolean {
  if (!hasSeveralSigners(live)) return false;
  const shown = views.map((view) => rolesOfView(view, sources.now));
  const alone = (key: Dnskey, other: Dnskey): boolean =>
    shown.some((roles) => signsIn(roles, key) && !signsIn(roles, other));
  return alone(a, b) && alone(b, a);
}

/** The oldest of several keys and its successor: by their starts, else by which the base and the servers know, else by their ends. */
function oldAndYoung(keys: readonly KeyState[], history: History): { old: KeyState; young: KeyState } | undefined {
  const known = [dnskeysOf(history.sources.base?.keys ?? []), history.live.keys];
  const start = ({ timing, active }: KeyState): Time => timing.Activate ?? (active || timing.Inactive ? 0 : NEVER);
  const novelty = ({ dnskey }: KeyState): number => known.filter((all) => !among(all, dnskey)).length;
  const end = ({ timing }: KeyState): Time => timing.Inactive ?? timing.Delete ?? NEVER;
  const order = (a: KeyState, b: KeyState): number => start(a) - start(b) || novelty(a) - novelty(b) || end(a) - end(b);
  const [old, ...rest] = keys.toSorted(order);
  const young = old && rest.find((key) => order(old, key) < 0 && !signApart(old.dnskey, key.dnskey, history));
  return young && { old, young };
}

function activate(history: History): string {
  return history.isSignedZone ? 'Sign the zone again with' : 'Activate';
}

function both({ dnskey: old }: KeyState, { dnskey: young }: KeyState, role: string): string {
  return isPlaceholder(young) ? namedKeys([old, young], role) : `${role}s ${old.keyTag} and ${young.keyTag}`;
}

/** The step after which all of `keys` are published and sign. */
function startOf(keys: readonly KeyState[]): Record<'Publish' | 'Activate', Dnskey[]> {
  const unpublished = keys.filter((key) => !key.published);
  return { Publish: dnskeysOf(unpublished), Activate: dnskeysOf(keys.filter((key) => !key.active)) };
}

function zskStage(old: KeyState, young: KeyState, history: History): UntimedStage {
  const oldZsk = namedKeys([old.dnskey], 'ZSK');
  const newZsk = namedKeys([young.dnskey], 'ZSK');
  if (!young.active) {
    const action = `${activate(history)} it ${history.isSignedZone ? 'in place of' : 'and retire'} ${oldZsk}`;
    const step = { ...startOf([young]), Inactive: [old.dnskey] };
    return { key: young, state: `${newZsk} is published, and does not sign yet`, action, step };
  }
  const state = old.active
    ? `${both(old, young, 'ZSK')} both sign`
    : `${newZsk} signs, and ${old.dnskey.keyTag} is retired`;
  return { key: old, state, action: `Remove ${oldZsk}`, step: { Delete: [old.dnskey] } };
}

/** With a new algorithm, each step is for all the keys of one algorithm. */
function kskStage(old: KeyState, young: KeyState, all: readonly KeyState[], history: History): UntimedStage {
  const isNewAlgorithm = old.dnskey.algorithm !== young.dnskey.algorithm;
  const along = (key: KeyState): KeyState[] =>
    isNewAlgorithm ? all.filter(({ dnskey }) => dnskey.algorithm === key.dnskey.algorithm) : [key];
  const start = startOf(along(young));
  const isIdle = start.Activate.length > 0;
  const newKsk = namedKeys([young.dnskey], 'KSK');
  const hasDs = history.hasDs(young.dnskey);
  if (isIdle && isNewAlgorithm) {
    const action = `${activate(history)} the keys of the new algorithm`;
    return { key: young, state: 'the new algorithm does not sign the whole zone yet', action, step: start };
  }
  if (isIdle && (hasDs || !young.timing.Activate)) {
    const state = `${newKsk} ${hasDs ? 'has its DS' : 'is published'}, and does not sign yet`;
    return { key: young, state, action: `${activate(history)} it`, step: start };
  }
  if (!hasDs) {
    // A DS is asked for once it could stand alone, since some parents replace the set.
    const step = { DSPublish: [young.dnskey], DSRemoved: isIdle ? [] : [old.dnskey] };
    const state = `${newKsk} is published, and has no DS yet`;
    return { key: young, state, action: 'Add this DS at your registrar', step };
  }
  const { keyTag } = old.dnskey;
  const hadDs = history.hasDs(old.dnskey);
  const state = hadDs ? `${both(old, young, 'KSK')} both have a DS` : `only the new ${newKsk} has a DS`;
  if (hadDs && isNewAlgorithm) {
    const action = `Remove the DS for key ${keyTag} at your registrar`;
    return { key: old, state, action, step: { DSRemoved: [old.dnskey] } };
  }
  const action = `Remove ${isNewAlgorithm ? 'the keys of the old algorithm' : `KSK ${keyTag}`}`;
  return { key: old, state, action, step: { Delete: dnskeysOf(along(old)) } };
}

/** The stages of a KSK that is revoked or gone. */
function lastStage(key: KeyState, history: History): UntimedStage | undefined {
  const { dnskey } = key;
  if (key.published)
    return { key, state: `key ${dnskey.keyTag} is revoked`, action: 'Remove it', step: { Delete: [dnskey] } };
  if (!history.hasDs(dnskey)) return undefined;
  const state = `key ${dnskey.keyTag} has left the key set, and its DS remains`;
  return { key, state, action: 'Remove that DS at your registrar', step: { DSRemoved: [dnskey] } };
}

/** A zone's first ZSK takes the data over from a KSK. */
function firstZskStage(key: KeyState, all: readonly KeyState[], history: History): UntimedStage | undefined {
  const { dnskey, published, active, timing } = key;
  if (isSep(dnskey) || !published || active || timing.Inactive) return undefined;
  const others = all.filter((one) => one !== key && one.dnskey.algorithm === dnskey.algorithm);
  if (!dnskeysOf(others).every(isSep) || !others.some((one) => one.active)) return undefined;
  const state = `${namedKeys([dnskey], 'ZSK')} is published, and does not sign yet`;
  return { key, state, action: `${activate(history)} it`, step: { Activate: [dnskey] } };
}

/** The stage's next step with its time. A wait whose start is still to be seen is given as a length of time. */
function nextStep({ key, step, action }: UntimedStage, context: GivenContext): Pick<RolloverStage, 'remedy' | 'at'> {
  const { now, margin, digests, history } = context;
  const { DSPublish = [] } = step;
  const timed = (when: string, at?: Time): Pick<RolloverStage, 'remedy' | 'at'> => {
    const end = DSPublish.length > 0 ? ', and keep the old one:' : '.';
    return { remedy: withDs(`${action} ${when}${end}`, DSPublish, digests), at };
  };
  const { dnskey, timing } = key;
  const date = (step.Delete ? timing.Delete : step.Activate && timing.Activate) ?? now;
  const held = step.Delete && isRevoked(dnskey) ? (timing.Revoke ?? now) + REMOVE_HOLD_DOWN : now;
  const safe = earliest(history, step, margin);
  if (safe && date > now && date >= Math.max(safe.time, held)) return timed(`at ${toIso(date)}, as scheduled`, date);
  if (held > now) return timed(timing.Revoke ? `after ${toIso(held)}` : '30 days after it was revoked', held);
  if (!safe?.after) return safe ? timed('now') : { remedy: NO_SAFE_STEP };
  const stale = safe.after.stale ?? 'data';
  const { until, ttl } = safe.after[stale];
  const waits = {
    ds: `once the parent's DS set has stood for ${formatDuration(ttl)}${history.isSignedZone ? '' : ' (record its changes with settime -P ds and -D ds)'}`,
    keySet: `${formatDuration(ttl)} after every server has it`,
    data: `after every server has had the zone signed anew for ${formatDuration(ttl)}`,
  };
  return timed(until === now ? waits[stale] : `after ${toIso(safe.time)}`, safe.time);
}

/** The given keys as they are now, less those that named or another signer rolls. */
function ownKeysNow(history: History): KeyState[] {
  const { live, today } = history;
  const { now, given } = history.sources;
  const foreign = foreignKeys(history).filter((key) => signsIn(live, key));
  return given.keys.flatMap((key) => {
    if (key.states ?? hasKey(foreign, key.dnskey)) return [];
    if (!history.isSignedZone || signsIn(given, key.dnskey) || isRevoked(key.dnskey)) return stateOf(key, now);
    // A signed zone has no dates. A key that does not sign it is retired if it signs today, and else only known to be new.
    if (hasKey(today.dataSigners ?? [], key.dnskey)) return stateOf({ ...key, timing: { Inactive: now } }, now);
    return hasKey(today.keys, key.dnskey) ? [] : { ...stateOf(key, now), active: false };
  });
}

export function stagesByDates(context: GivenContext): RolloverStage[] {
  const { now, intent, given, history } = context;
  const keys = ownKeysNow(history);
  const gone = keys.filter((key) => hasPassed(key, 'Delete', now) || isRevoked(key.dnskey));
  const present = keys.filter((key) => !gone.includes(key) && (key.published || history.hasDs(key.dnskey)));
  const timed = (rollover: RolloverKind, stage: UntimedStage | undefined): RolloverStage[] => {
    if (!stage) return [];
    const about = stage.key.dnskey;
    // The planner tells its own stages, and the server that sends requests times its own ZSKs.
    if (among(intent.rolling, about) || (given.sections && !isSep(about))) return [];
    return [{ about, rollover, message: `${ROLLOVER_NAMES[rollover]}: ${stage.state}.`, ...nextStep(stage, context) }];
  };
  const paired = [...groupBy(present, (key) => isSep(key.dnskey))].flatMap(([areKsks, group]) => {
    const { old, young } = oldAndYoung(group, history) ?? {};
    if (!old || !young) return [];
    const isNewAlgorithm = old.dnskey.algorithm !== young.dnskey.algorithm;
    if (!areKsks) return isNewAlgorithm ? [] : timed('zsk', zskStage(old, young, history));
    if (!history.isParentChecked) return [];
    return timed(isNewAlgorithm ? 'algorithm' : 'ksk', kskStage(old, young, present, history));
  });
  return [
    ...paired,
    ...gone.flatMap((key) => timed('ksk', lastStage(key, history))),
    ...present.flatMap((key) => timed('zsk', firstZskStage(key, present, history))),
  ];
}
