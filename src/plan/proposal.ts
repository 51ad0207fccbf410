// A zone's part of the job's own pull request: whether what waits there is still right, and what to say of it.
import { type Time, toIso } from '../base/time.ts';
import { ENDED_BY_MERGE, ROLLOVER_NAMES } from '../checks/codes.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { isKeyFile } from '../zone/file-names.ts';
import { deadlineOf, earliestOf } from './deadline.ts';
import type { Step, ZoneEffect } from './effects.ts';
import type { Proposal, ZoneFacts } from './facts.ts';
import type { Move, Role } from './rollover/moves.ts';
import { describeMove } from './rollover/words.ts';
import type { Situation, ZoneVerdict } from './verdict.ts';
import { isVouchedFor } from './vouching.ts';

const MERGE = 'Merge the pull request, and have the signer take its files.';

/** What an earlier run proposed, judged as if it stood on today's base. */
export interface Review {
  proposal: Proposal;
  /** Those of the zone as the pull request leaves it. */
  findings: Finding[];
  /** The zone got a verdict, so a fault that is not among `findings` is one that the change ends. */
  isJudged: boolean;
  /** New signatures, where its own have aged. */
  effects: ZoneEffect[];
}

/** It has no time, since that moves with the clock while the step stays the same. */
export function moveId({ step, kind, successor, olds, make = [] }: Move): string {
  const made = make.map(({ role, algorithm }) => `${role}/${algorithm}`);
  return [step, kind, successor?.keyTag ?? [], made, 'for', olds.map(({ keyTag }) => keyTag)].flat().join(' ');
}

export function hasStep(moveIds: readonly string[], step: string): boolean {
  return moveIds.some((id) => id.startsWith(`${step} `));
}

/** The kinds of rollover that the moves belong to, in words. */
export function kindsIn(moveIds: readonly string[]): string[] {
  return moveIds.flatMap((id) =>
    Object.entries(ROLLOVER_NAMES).flatMap(([kind, name]) => (id.split(' ')[1] === kind ? name : [])),
  );
}

export function isUnsafe({ findings }: ZoneVerdict): boolean {
  return findings.some((one) => isError(one) && one.code === 'unsafe-change');
}

/** Undefined where the change is to be planned anew. `facts` are those with the pull request's files. */
export function reviewOf(
  proposal: Proposal,
  facts: ZoneFacts,
  { verdict, effects }: { verdict: ZoneVerdict; effects: ZoneEffect[] },
  now: Time,
): Review | undefined {
  const hasOnlyKeys = proposal.files.every(isKeyFile);
  const renewals = effects.filter((effect) => 'files' in effect);
  // A zone that is broken or out of reach anyway says nothing against the change, whose key would be lost with it.
  const isTelling = verdict.liveStatus !== 'bogus' && verdict.status !== 'indeterminate';
  if (isTelling && (verdict.status === 'bogus' || isUnsafe(verdict))) return undefined;
  // New keys that came without signatures stay without them until they are merged.
  if (!hasOnlyKeys && !isVouchedFor(facts, now)) return undefined;
  // Without a step to keep, the merged files may do again.
  if (renewals.length > 0 && proposal.moves.length === 0) return undefined;
  // A step that changed no keyset gets a deadline once the merged one has aged.
  const mergeBy = earliestOf([proposal.mergeBy, hasOnlyKeys ? deadlineOf(renewals, facts, now) : undefined]);
  const isJudged = verdict.status !== 'indeterminate';
  return { proposal: { ...proposal, mergeBy }, findings: verdict.findings, isJudged, effects: renewals };
}

/** `due` are the moves that the planner wants for the merged keys, and `merged` is the verdict on those. */
export function isStillWanted({ moves: proposed }: Proposal, due: readonly Move[], merged: ZoneVerdict): boolean {
  // Once its date has passed, the planner may not propose a postponement again, but it is still the way out.
  if (isUnsafe(merged) && hasStep(proposed, 'postpone')) return true;
  const ids = due.map(moveId);
  const more = ids.filter((id) => !proposed.includes(id));
  // A new key is kept and the zone's other steps wait for it, except one that takes an unsafe date back.
  const othersWait = hasStep(proposed, 'publish') && !hasStep(more, 'postpone');
  return proposed.every((id) => ids.includes(id)) && (more.length === 0 || othersWait);
}

/** What this run's own effects bring to the pull request. `apply` adds the files. */
export function newProposal(
  { facts, now }: Situation,
  { steps, effects }: { steps: readonly Step[]; effects: readonly ZoneEffect[] },
  start: Role | undefined,
): Proposal | undefined {
  if (!facts.pullRequest || !effects.some((effect) => 'step' in effect || 'files' in effect)) return undefined;
  const moves = steps.map(({ move }) => moveId(move));
  const earlier = facts.proposed?.proposal;
  const publishes = hasStep(moves, 'publish');
  return {
    zone: facts.zone,
    moves,
    steps: steps.map(({ move, made }) => describeMove(move, made, now)),
    files: [],
    // New signatures do not make the wait shorter.
    since: earlier?.moves.join() === moves.join() ? earlier.since : now,
    mergeBy: deadlineOf(effects, facts, now),
    start: publishes ? start : undefined,
    recipients: publishes ? facts.pullRequest.recipients : undefined,
  };
}

export function describeDeadline(end: Time | undefined, now: Time): string {
  return end === undefined ? '' : ` The merged files ${end <= now ? 'were' : 'are'} good only until ${toIso(end)}.`;
}

/** The findings of the merged files, given that `proposal` waits. `review` is undefined where this run made it. */
export function findingsWhileWaiting(
  merged: readonly Finding[],
  { steps, moves, since, mergeBy }: Proposal,
  review: Review | undefined,
  due: readonly Move[],
  { facts, now }: Situation,
): Finding[] {
  const name = facts.pullRequest?.name ?? '';
  const endsWithMerge = ({ code, file, severity }: Finding): boolean =>
    review?.isJudged === true &&
    ENDED_BY_MERGE.includes(code) &&
    file !== undefined &&
    severity !== 'notice' &&
    !review.findings.some((one) => one.code === code);
  const ended = merged.filter(endsWithMerge);
  const end = mergeBy ?? Infinity;
  const isLate = now > since + facts.policy.horizon || now > end - facts.policy.horizon || ended.length > 0;
  if (!review && !isLate) return [...merged];
  const holdsUp = review && due.some((move) => !moves.includes(moveId(move)));
  const message =
    `The change in ${name} is not merged yet (${steps.join('; ') || 'new signatures'}).` +
    describeDeadline(mergeBy, now) +
    (holdsUp ? ' Another step waits for it.' : '');
  const waiting = finding(isLate ? 'pull-request-stalled' : 'pull-request-open', message, {
    remedy: isLate ? MERGE : 'Review and merge it.',
    severity: now >= end || ended.some(isError) ? 'error' : undefined,
    actBy: mergeBy,
  });
  const brought = (review?.findings ?? []).filter(
    (one) => isError(one) && !merged.some(({ code }) => code === one.code),
  );
  return [
    ...merged.map((one) => (ended.includes(one) ? { ...one, remedy: MERGE } : one)),
    waiting,
    ...brought.map((one) => ({ ...one, message: `With the change in ${name}: ${one.message}` })),
  ];
}
