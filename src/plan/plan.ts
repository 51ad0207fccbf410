// From the facts of one zone to its verdict and to what may be done about it. Nothing here reads, writes, signs or sends.
import type { Time } from '../base/time.ts';
import { UNKNOWN_CODES } from '../checks/codes.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { ZoneKey } from '../records/key-dates.ts';
import { NO_KEYS } from '../zone/files.ts';
import { assess } from './assess.ts';
import { type Decision, isUnsafeReason } from './conditions.ts';
import { type DsRequest, pathsOf, type Step, type ZoneEffect } from './effects.ts';
import { isIgnored, type Proposal, type ZoneFacts } from './facts.ts';
import type { Assessment } from './keyset.ts';
import { askParent } from './parent.ts';
import type { Permits } from './permits.ts';
import { findingsWhileWaiting, isStillWanted, isUnsafe, newProposal, type Review, reviewOf } from './proposal.ts';
import type { Move, RolloverPolicy, Wait } from './rollover/moves.ts';
import { judgeRelapse, judgeWait, notStarted, unfitPolicy } from './rollover/words.ts';
import { judgeStart } from './start.ts';
import { decideMoves, planSteps, type Rollovers, rolloversOf } from './steps.ts';
import { type Situation, withFindings } from './verdict.ts';

export interface Plan extends Omit<Assessment, 'decisions'> {
  /** The given keys, as the steps leave them. */
  keys: readonly ZoneKey[];
  steps: Step[];
  /** Undefined where rollovers are off. */
  rollover?: { waits: Wait[]; due: Move[]; byHand: DsRequest | undefined };
  effects: ZoneEffect[];
  /** What was due and is not done, each with the finding that stops it. */
  withheld: { effect: ZoneEffect; reason: Finding }[];
  /** The zone's part of the job's pull request. Where an earlier run's is kept, `effects` write there and not in the checkout. */
  proposal?: Proposal | undefined;
  keepsProposal?: boolean;
}

/** An effect whose files are all current has nothing to do. */
function hasWork({ effect }: Decision): boolean {
  return !('files' in effect) || pathsOf(effect).length > 0;
}

/** Ignoring a finding opens no gate, and must not make a keyset that is missing look like a pass. */
function findingsOf(decision: Decision, facts: ZoneFacts): Finding[] {
  const { effect, reason } = decision;
  if (!reason || reason.code === 'withheld') return [];
  const isKeyset = effect.kind === 'WriteKeyset' || effect.kind === 'WriteCds';
  if (!isKeyset) return effect.kind === 'AnswerRequest' && isUnsafeReason(reason) ? [] : [reason];
  if (!hasWork(decision) || !isIgnored(facts, reason.code) || UNKNOWN_CODES.includes(reason.code)) return [reason];
  return [finding('keyset-withheld', `No new file is written in output-dir, because of ${reason.code}.`)];
}

function planOf({ facts }: Situation, { decisions, ...assessment }: Assessment, findings: Finding[]): Plan {
  const due = decisions.filter(hasWork);
  const reasons = [...decisions.flatMap((one) => findingsOf(one, facts)), ...Object.values(facts.obstacles ?? {})];
  return {
    verdict: withFindings(assessment.verdict, [...findings, ...reasons]),
    signers: assessment.signers,
    cds: assessment.cds,
    keys: facts.keys?.keys ?? [],
    steps: [],
    effects: due.flatMap(({ effect, reason }) => (reason ? [] : effect)),
    withheld: due.flatMap(({ effect, reason }) => (reason ? { effect, reason } : [])),
  };
}

function planRollovers(situation: Situation, rollovers: Rollovers, policy: RolloverPolicy): Plan {
  const { facts, now, isWaiting } = situation;
  const { assessment, keys, steps, decisions, due, waits } = planSteps(situation, rollovers, policy);
  const forParent = waits.find(({ ask }) => ask);
  const asking =
    forParent && askParent(forParent, { ...situation, verdict: rollovers.verdict, after: assessment.verdict });
  const caution = isUnsafe(assessment.verdict) ? 'Correct the key files before the signer takes them.' : undefined;
  const ofStart = judgeStart(situation, rollovers, decisions, isWaiting ? facts.proposed?.proposal : undefined);
  const inTheWay = rollovers.hindrance ?? (rollovers.unfit && unfitPolicy(rollovers.unfit));
  const findings = [
    ...(inTheWay && ofStart.length === 0 ? [inTheWay] : ofStart),
    ...(rollovers.unstarted ? [notStarted(rollovers.unstarted)] : []),
    ...rollovers.moves.flatMap(judgeRelapse),
    ...waits.flatMap((wait) =>
      judgeWait(wait, now, facts.policy.maxZoneTtl, wait === forParent ? asking?.remedy : caution),
    ),
  ];
  const planned = planOf(
    situation,
    { ...assessment, decisions: [...decisions, ...assessment.decisions, ...(asking?.decisions ?? [])] },
    findings,
  );
  return { ...planned, keys, steps, rollover: { waits, due, byHand: asking?.byHand } };
}

/** The files of the job's pull request get the plan that any pull request would. */
function reviewProposed(facts: ZoneFacts, permits: Permits, now: Time): Review | undefined {
  const { proposal, files } = facts.proposed ?? {};
  if (!proposal || !files) return undefined;
  if ('faults' in files) return { proposal, findings: files.faults, isJudged: false, effects: [] };
  const { rollover } = facts.policy;
  const policy = { ...facts.policy, rollover: rollover && { ...rollover, start: undefined } };
  const proposed = { ...facts, ...files, policy, base: facts.keys, proposed: undefined, isProposal: true };
  const denied = { since: 'the keys are not merged' };
  const planned = plan(proposed, { ...permits, step: denied, send: denied, underReview: 'yes' }, now);
  return reviewOf(proposal, proposed, planned, now);
}

/** A fault in the input that only planning shows is thrown as a KeysetError. */
export function plan(facts: ZoneFacts, permits: Permits, now: Time): Plan {
  const review = reviewProposed(facts, permits, now);
  const given = facts.keys === NO_KEYS ? undefined : facts.policy.rollover;
  // `start` is given for one run, and counts until its step is merged.
  const policy = given && { ...given, start: review?.proposal.start ?? given.start };
  const rollovers = policy && rolloversOf({ facts, permits, now }, policy);
  const isWaiting =
    review !== undefined && (!rollovers || isWanted(review.proposal, { facts, permits, now }, rollovers));
  const situation = { facts, permits, now, isWaiting };
  const own = rollovers ? planRollovers(situation, rollovers, policy) : planOf(situation, assess(situation), []);

  const kept = isWaiting ? review : undefined;
  const proposal = kept?.proposal ?? (facts.isProposal ? undefined : newProposal(situation, own, policy?.start));
  if (!proposal) return own;
  const findings = findingsWhileWaiting(own.verdict.findings, proposal, kept, rollovers?.moves ?? [], situation);
  const effects = [...(kept?.effects ?? []), ...own.effects];
  return { ...own, verdict: { ...own.verdict, findings }, effects, proposal, keepsProposal: isWaiting };
}

/** While the planner cannot be asked, what waits in the pull request stays. */
function isWanted(proposal: Proposal, situation: Situation, rollovers: Rollovers): boolean {
  if (rollovers.hindrance) return true;
  const possible = decideMoves(situation, rollovers).filter(({ reason }) => !reason || !isError(reason));
  const due = possible.map(({ move }) => move);
  return isStillWanted(proposal, due, rollovers.verdict);
}
