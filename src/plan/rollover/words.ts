// The planner's steps and waits, in words.
import { listed } from '../../base/lists.ts';
import { type Time, toIso } from '../../base/time.ts';
import { ROLLOVER_NAMES } from '../../checks/codes.ts';
import type { StepName } from '../../checks/context.ts';
import { finding } from '../../checks/finding.ts';
import { namedServers } from '../../checks/live/servers.ts';
import type { Finding, Status } from '../../checks/verdict.ts';
import { type Dnskey, isPlaceholder, isSep, namedKeys } from '../../records/dnskey.ts';
import { type Ds, formatDs } from '../../records/ds.ts';
import type { Move, Role, Wait } from './moves.ts';

const UNSEEN_TTL = 'That is too early if the zone has a TTL of over a day that was not seen, so give max-zone-ttl.';

// prettier-ignore
const OBSTACLES = {
  'no-parent': { why: "the parent's servers give no DS set that can be validated", remedy: 'Let the run ask them: leave out parent-ds and check-parent, and see that the parent is signed.' },
  'foreign-keys': { why: 'the zone serves keys that are in no key file', remedy: "Check that keys names the right folder, and add the .key files of the keys in use." },
  'several-signers': { why: "the zone's servers sign with different keys", remedy: 'Roll the keys of a zone with several signers by hand (RFC 8901).' },
  'no-ksk': { why: 'the DS is for a key without the SEP flag', remedy: 'Move the DS to a KSK by hand first.' },
  'two-algorithms': { why: 'the keys are of several algorithms', remedy: 'Give the one to keep as algorithm.' },
  'server-algorithm': { why: "another algorithm needs new ZSKs, which are the server's", remedy: 'Change the algorithm by hand, with KSK dates that fit the request.' },
};

export type Obstacle = keyof typeof OBSTACLES;

/** `why` completes "No step is taken, since". */
export function blocked(why: string, remedy?: string): Finding {
  return finding('rollover-blocked', `No step of a rollover is taken, since ${why}.`, { remedy });
}

export function blockedBy(obstacle: Obstacle): Finding {
  return blocked(OBSTACLES[obstacle].why, OBSTACLES[obstacle].remedy);
}

/** `given` is the zone's status with the key files, and `live` as it is served. */
export function blockedByStatus(given: Status, live: Status): Finding | undefined {
  const unsound = [live, given].find((one) => one === 'bogus' || one === 'indeterminate');
  if (!unsound) return undefined;
  if (unsound === live) return blocked(`the zone is ${live}`, 'Repair the zone first.');
  const remedy =
    'Check that keys names the right folder, and that it has the .key files of all keys in use. Bring back a key that has left too early with settime -I none -D none.';
  return blocked(`the zone would be ${unsound} with these key files`, remedy);
}

export function unfitPolicy(roles: readonly Role[]): Finding {
  const has = listed(roles.map((role) => `a ${role.toUpperCase()}`));
  const message = `The key files hold ${has}, and the lifetimes or start are for another kind of key, so they roll nothing.`;
  const remedy = `Give ${listed(roles.map((role) => `${role}-lifetime`))}, or start: ${roles.join(' or ')}.`;
  return finding('rollover-blocked', message, { remedy });
}

export function notStarted(successor: Dnskey): Finding {
  const message = `start made no key, since ${namedKeys([successor])} is to take over.`;
  const remedy =
    'If that key must go too, give start again once the rollover only waits for the old key to leave, or has ended.';
  return finding('rollover-blocked', message, { about: successor, remedy });
}

export function lostSuccessor(successor: Dnskey, unopened: boolean): Finding {
  const why = unopened ? 'no identity in private-keys opens its private half' : 'its private half is not at hand';
  const message = `Key ${successor.keyTag} does not take over, since ${why}.`;
  const remedy = `${unopened ? 'Add the identity that it was encrypted to' : 'Restore its file from git, or give it as private-keys'}. If it is lost, retire the key with settime -D now, and another is made.`;
  return finding('rollover-blocked', message, { about: successor, severity: 'error', remedy });
}

/** The zone validates as it is served, so only the rollover's note shows what caches may hold. */
export function judgeRelapse({ successor, relapsed }: Move): Finding[] {
  if (!successor || !relapsed) return [];
  const message = `Key ${successor.keyTag} has been due to sign the data, and is no longer served by ${namedServers([{ servers: relapsed }])}. Resolvers that hold its signatures fail now.`;
  const remedy = 'Have every server publish that key again at once, with the old key still signing.';
  return [finding('change-needs-wait', message, { about: successor, remedy })];
}

/** What happens at a step, as a clause. */
function effectOf(step: StepName, { successor, olds }: Pick<Move, 'successor' | 'olds'>): string {
  const young = namedKeys(successor ? [successor] : []);
  const old = namedKeys(olds);
  const entries = olds.filter(isSep);
  const effects: Record<StepName, string> = {
    publish: `${young} is published`,
    activate: `${young} starts to sign`,
    switch: `${young} takes over signing from ${old}`,
    request: `the parent is asked for the DS of ${young}${entries.length > 0 ? ` in place of that of ${namedKeys(entries)}` : ''}`,
    withdraw: `${old} ${olds.length > 1 ? 'leave' : 'leaves'} the zone`,
    record: `the parent has the DS of ${young}`,
    postpone: 'the next step is put off, since the DNS has not shown what it counts on',
    remove: `the files of ${old} are removed`,
  };
  return effects[step];
}

/** `made` are the keys that the step brought. */
export function describeMove(move: Move, made: readonly Dnskey[], now: Time): string {
  const names = made.map((key, index) => {
    const role = move.make?.[index]?.role.toUpperCase() ?? 'key';
    return isPlaceholder(key) ? `a new ${role}` : `${role} ${key.keyTag}`;
  });
  const signs = move.kind === 'zsk' ? '' : made.length > 1 ? ' and sign' : ' and signs';
  const published = `${listed(names)} ${made.length > 1 ? 'are' : 'is'} published${signs}`;
  const effect = made.length > 0 ? published : effectOf(move.step, move);
  return `${ROLLOVER_NAMES[move.kind]}: ${move.time > now ? `at ${toIso(move.time)}, ` : ''}${effect}`;
}

export function describeDue({ kind, until }: Wait): string {
  return `The next ${ROLLOVER_NAMES[kind]} starts at ${toIso(until)}`;
}

/** What the servers have yet to do, as words that follow their names. */
function awaited({ what, successor, olds }: Wait): string {
  const young = namedKeys(successor ? [successor] : []);
  if (what === 'ds')
    return `to have a DS for ${young}${olds.some(isSep) ? `, and none for ${namedKeys(olds.filter(isSep))}` : ''}`;
  if (what === 'cds') return `to name ${young} in the CDS set, and no older key`;
  if (what === 'gone') return `to stop serving ${namedKeys(olds)}`;
  if (what === 'switched') return `to sign with ${young} in place of ${namedKeys(olds)}`;
  return `to ${what === 'signing' ? 'sign with' : 'serve'} ${young}`;
}

/** `remedy` replaces the usual one of a wait for the servers. */
export function judgeWait(wait: Wait, now: Time, maxZoneTtl: number | undefined, remedy?: string): Finding[] {
  const { kind, what, step, since, until } = wait;
  const about = wait.successor ?? wait.olds[0];
  if (what === 'due') return [];
  if (what === 'stuck') {
    const message = `${ROLLOVER_NAMES[kind]}: no wait makes the next step safe, in which ${effectOf(step, wait)}.`;
    return [finding('rollover-blocked', message, { about })];
  }
  // A key without dates has been there for ever.
  const waiting = `${ROLLOVER_NAMES[kind]}: waiting${since > 0 ? ` since ${toIso(since)}` : ''}`;
  if (what === 'date') {
    const message = `${waiting} until ${toIso(until)}, when ${effectOf(step, wait)}.`;
    const outlastsData = kind !== 'ksk' && (step === 'withdraw' || step === 'request');
    const unseen = outlastsData && maxZoneTtl === undefined ? ` ${UNSEEN_TTL}` : '';
    const usual = 'See that the signer has these key files by then.';
    return [finding('rollover', message + unseen, { about, rollover: kind, remedy: usual, at: until })];
  }
  const message = `${waiting} for ${namedServers([wait])} ${awaited(wait)}.`;
  const ofParent =
    now < until ? 'Nothing, unless the parent does not act.' : 'Ask the registrar why the DS set does not change.';
  const usual = what === 'ds' ? ofParent : 'Merge the key files, and have the signer take them.';
  const details = { about, rollover: kind, remedy: remedy ?? usual };
  if (now >= until) return [finding('rollover-overdue', message, details)];
  return [finding('rollover', `${message} That is overdue from ${toIso(until)}.`, { ...details, actBy: until })];
}

/** Where nothing can ask the parent, a person must. */
export function byHand(add: readonly Ds[], remove: readonly Ds[], announced: boolean): string {
  const drop = remove.length > 0 ? `remove the DS for ${namedKeys(remove)}` : '';
  const task = add.length > 0 ? `enter this DS${drop && `, and ${drop}`}` : drop;
  const lead = announced ? 'Unless the parent reads CDS records, ' : 'Now ';
  return [`${lead}${task} at your registrar${add.length > 0 ? ':' : '.'}`, ...add.map((ds) => formatDs(ds))].join('\n');
}
