// Which zones wait for the pull request during a run, and what the report says of them.
import { clock, type Time, toIso } from '../base/time.ts';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../job/options.ts';
import type { Unmerged } from '../job/unmerged.ts';
import type { Output } from '../keyset/regenerate.ts';
import type { Name } from '../records/name.ts';
import type { ZoneReport } from '../report/model.ts';
import type { KeptKey, Move, Role } from '../rollover/moves.ts';
import { datesUndone, endsOfReplaced } from './deadline.ts';
import { moveId, stepOf } from './proposal.ts';
import type { Kept } from './review.ts';

/** Holds each zone whose part of the pull request the planner still wants, and notes what the others get. */
export class Holds implements Unmerged {
  readonly reviewing = false;
  readonly kept: Map<Name, Kept>;
  readonly moves = new Map<Name, string[]>();
  readonly deadlines = new Map<Name, Time[]>();
  private readonly starts: Map<Name, Role | undefined>;

  constructor(kept: readonly Kept[]) {
    this.kept = new Map(kept.map((part) => [part.proposal.zone, part]));
    this.starts = new Map(kept.map(({ proposal }) => [proposal.zone, proposal.start]));
  }

  holds(zone: Name): boolean {
    return this.kept.has(zone);
  }

  startOf(zone: Name): Role | undefined {
    return this.starts.get(zone);
  }

  onPlan(zone: Name, moves: readonly Move[], keys: readonly KeptKey[], now: Time): void {
    const [due, proposed = []] = [moves.map(moveId), this.kept.get(zone)?.proposal.moves];
    const more = due.filter((move) => !proposed.includes(move)).map(stepOf);
    // A new key is kept and the zone's other steps wait for it, except one that takes an unsafe date back.
    const waits = proposed.map(stepOf).includes('publish') && !more.includes('postpone');
    if (!proposed.every((move) => due.includes(move)) || (more[0] && !waits)) this.kept.delete(zone);
    this.moves.set(zone, due);
    this.deadlines.set(zone, datesUndone(moves, keys, now));
  }

  onOutputs(zone: Name, outputs: readonly Output[], now: Time): void {
    this.deadlines.set(zone, [...(this.deadlines.get(zone) ?? []), ...endsOfReplaced(outputs, now)]);
  }
}

/** The verdict is about the merged keys, so these say what waits. */
export function judgeKept(zone: ZoneReport, holds: Holds, { horizon, policy }: Options, name: string): Finding[] {
  const kept = holds.kept.get(zone.zone);
  if (!kept) return [];
  const [{ steps, moves, since, mergeBy, start }, now] = [kept.proposal, clock()];
  const message = `The change in ${name} is not merged yet (${steps.join('; ') || 'new signatures'}).`;
  const deadline = mergeBy === undefined ? '' : ` The merged files are good only until ${toIso(mergeBy)}.`;
  const late = now > since + horizon || now > (mergeBy ?? Infinity) - horizon;
  const behind = holds.moves.get(zone.zone)?.some((move) => !moves.includes(move));
  const lost = policy?.start !== undefined && policy.start !== start && (start !== undefined || behind);
  return [
    finding(
      late || lost ? 'pull-request-stalled' : 'pull-request-open',
      message + deadline + (behind ? ' Another step waits for it.' : ''),
      {
        remedy: lost ? 'Merge it, and then give start again.' : 'Review and merge it.',
      },
    ),
    ...kept.errors
      .filter(({ code }) => !zone.findings.some((one) => one.code === code))
      .map((one) => ({ ...one, message: `With the change in ${name}: ${one.message}` })),
  ];
}
