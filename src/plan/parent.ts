// From a wait for the parent to a request: to be sent where there is a way, and else shown to a person.
import { deriveDs, dsMatches, publishable } from '../crypto/digests.ts';
import type { Ds } from '../records/ds.ts';
import { sameRdata } from '../records/types.ts';
import { type Case, type Decision, isUnsafeReason } from './conditions.ts';
import type { DsEntry, DsRequest } from './effects.ts';
import type { ZoneFacts } from './facts.ts';
import { decide } from './gate.ts';
import type { Wait } from './rollover/moves.ts';
import { byHand } from './rollover/words.ts';

export interface Asking {
  decisions: Decision[];
  /** Set where a person is to change the DS now. */
  byHand?: DsRequest;
  /** In place of the wait's own. */
  remedy?: string | undefined;
}

/** A DS that is for none of the old keys stays. */
function requestOf({ zone, live, policy }: ZoneFacts, { successor, olds, ask }: Wait): DsRequest {
  const { ds: seen = [], ttl } = live.parents.find(({ stop }) => !stop) ?? {};
  const keys = [...olds, ...live.views.flatMap(({ dnskey }) => dnskey?.records ?? [])];
  const present = seen.map((ds): DsEntry => ({ ds, dnskey: keys.find((key) => dsMatches(ds, key)) }));
  const remove = present.filter(({ ds }) => olds.some((key) => dsMatches(ds, key)));
  const derived = successor ? publishable(policy.digests).map((digest) => deriveDs(successor, digest)) : [];
  const add = derived.filter((ds) => !seen.some((one) => sameRdata(one, ds))).map((ds) => ({ ds, dnskey: successor }));
  return {
    zone,
    parent: live.parent,
    seen,
    ttl: seen.length > 0 ? ttl : undefined,
    add,
    remove,
    wanted: [...present.filter((entry) => !remove.includes(entry)), ...add],
    announced: ask?.announced ?? false,
  };
}

/** What a person is told to do passes the same gate as what is sent. */
export function askParent(wait: Wait, given: Case): Asking {
  const { facts, now } = given;
  const { sendsDs } = facts.policy;
  const request = requestOf(facts, wait);
  const notifies = !sendsDs && request.announced && facts.dsync !== 'none';
  const decision = decide({ kind: notifies ? 'Notify' : 'ChangeDs', request }, given);
  const { reason } = decision;
  const decisions = sendsDs || notifies || isUnsafeReason(reason) ? [decision] : [];
  if (reason?.code === 'withheld' || reason?.code === 'rollover-blocked') return { decisions, remedy: reason.remedy };
  if (sendsDs || request.wanted.length === 0)
    return { decisions, remedy: reason && 'Correct the request to the parent.' };
  // A parent that was told of the CDS records gets until the wait is overdue.
  if (notifies && !reason && now < wait.until) return { decisions };
  const dsOf = (entries: DsEntry[]): Ds[] => entries.map(({ ds }) => ds);
  return { decisions, byHand: request, remedy: byHand(dsOf(request.add), dsOf(request.remove), request.announced) };
}
