// Which zones wait for the pull request during a run.
import type { Time } from '../base/time.ts';
import type { Move, Role } from '../plan/rollover/moves.ts';
import type { ZoneKey } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import type { Unmerged } from '../run/unmerged.ts';
import type { Output } from '../zone/regenerate.ts';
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

  onPlan(zone: Name, moves: readonly Move[], keys: readonly ZoneKey[], now: Time, unsafe: boolean): void {
    const [due, proposed = []] = [moves.map(moveId), this.kept.get(zone)?.proposal.moves];
    const more = due.filter((move) => !proposed.includes(move)).map(stepOf);
    // A new key is kept and the zone's other steps wait for it, except one that takes an unsafe date back.
    const waits = proposed.map(stepOf).includes('publish') && !more.includes('postpone');
    // Once its date has passed, the planner may not propose it again, but the change is still the way out.
    const mends = unsafe && proposed.map(stepOf).includes('postpone');
    if (!mends && (!proposed.every((move) => due.includes(move)) || (more[0] && !waits))) this.kept.delete(zone);
    this.moves.set(zone, due);
    this.deadlines.set(zone, datesUndone(moves, keys, now));
  }

  onOutputs(zone: Name, outputs: readonly Output[], now: Time): void {
    this.deadlines.set(zone, [...(this.deadlines.get(zone) ?? []), ...endsOfReplaced(outputs, now)]);
  }
}
