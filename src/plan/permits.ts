// What this kind of run may do, whatever the zones are like. It is worked out once, before anything is read.
import type { Time } from '../base/time.ts';

export interface Occasion {
  /** The command is `check`, which takes no step unless it is given `--pull-request`. */
  isCheck: boolean;
  /** It is set up to write keysets or to roll keys. */
  changesFiles: boolean;
  /** `review` is a pull request's or a merge queue's. Undefined outside CI. */
  event: 'review' | 'other' | undefined;
  isReplay: boolean;
  /** The input `now`, if it was given. */
  now: Time | undefined;
  dryRun: boolean;
  clock: Time;
}

/** Granted, or the reason why not, which completes "since". */
export type Permit = 'granted' | { since: string };

export interface Permits {
  /** To make keys, to change their dates and to remove their files. */
  step: Permit;
  /** To ask the parent for a DS. */
  send: Permit;
  /** To keep the job's own pull request and issue. */
  report: Permit;
  comment: Permit;
  /** False in a dry run, which makes the same plan and does none of it. */
  apply: boolean;
  /** Whether the keys are a change under review, which may pass on a broken zone so that the fix can merge. */
  underReview: 'yes' | 'if changed' | 'no';
  /** `now` is in the past, so what is seen today would count as seen then. */
  isBackdated: boolean;
  /** The real time, whatever `now` says. */
  clock: Time;
}

function unless(denials: Record<string, boolean>): Permit {
  const since = Object.keys(denials).find((reason) => denials[reason]);
  return since === undefined ? 'granted' : { since };
}

export function permitsOf({ isCheck, changesFiles, event, isReplay, now, dryRun, clock }: Occasion): Permits {
  const review = { "this is a pull request's run": event === 'review' };
  const check = { 'this is a check': isCheck };
  const mayBeReview = event === undefined && (isCheck || !changesFiles);
  return {
    step: unless({ ...review, ...check }),
    send: unless({ ...review, ...check, 'this is a replay': isReplay, 'now is set': now !== undefined }),
    report: unless(review),
    comment: unless({ 'this run is for no pull request': event !== 'review' }),
    apply: !dryRun,
    underReview: event === 'review' ? 'yes' : mayBeReview ? 'if changed' : 'no',
    isBackdated: !isReplay && now !== undefined && now < clock - 60,
    clock,
  };
}
