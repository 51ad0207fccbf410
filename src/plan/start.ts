// `start` names what a person wants done. It is done or under way, or the run fails and says why.
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Decision } from './conditions.ts';
import type { Proposal } from './facts.ts';
import { moveId } from './proposal.ts';
import type { Role } from './rollover/moves.ts';
import { blocked, unfitPolicy } from './rollover/words.ts';
import type { Rollovers } from './steps.ts';
import type { Situation } from './verdict.ts';

/** Undefined where the rollover that was asked for starts, waits in the job's pull request, or is running already. */
function whyNotStarted(
  role: Role,
  rollovers: Rollovers,
  decisions: Decision[],
  waiting?: Proposal,
): Finding | undefined {
  if (rollovers.hindrance) return rollovers.hindrance;
  const making = decisions.find(
    ({ effect }) => effect.kind === 'MakeKey' && [role, 'csk'].includes(effect.wanted.role),
  );
  if (making) {
    const isProposed = 'step' in making.effect && waiting?.moves.includes(moveId(making.effect.step.move));
    return isProposed ? undefined : making.reason;
  }
  if (rollovers.unstarted) return undefined;
  if (rollovers.unfit) return unfitPolicy(rollovers.unfit);
  return blocked('the zone has another change to finish first', 'Give start again once that is merged.');
}

export function judgeStart(
  { facts, permits }: Situation,
  rollovers: Rollovers,
  decisions: Decision[],
  waiting: Proposal | undefined,
): Finding[] {
  const role = facts.policy.rollover?.start;
  const reason = role && whyNotStarted(role, rollovers, decisions, waiting);
  if (!reason || reason.code === 'left-unsigned' || isError(reason)) return [];
  const remedy =
    reason.code === 'withheld' ? 'Give start to roll, on merged keys with no change waiting.' : reason.remedy;
  // A pull request's run is about its change, and never starts anything.
  const severity = permits.underReview === 'yes' ? 'warning' : 'error';
  return [finding('rollover-blocked', `start made no key. ${reason.message}`, { remedy, severity })];
}
