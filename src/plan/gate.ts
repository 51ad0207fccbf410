// The gate: all that a run can do, and what must be true first. Nothing else decides. conditions.ts has each condition.
import type { Finding } from '../checks/verdict.ts';
import * as is from './conditions.ts';
import type { Condition, Decision, RunCase, ZoneCase } from './conditions.ts';
import type { EffectOf, ForgeEffectKind, ZoneEffect } from './effects.ts';
import type { Permits } from './permits.ts';

interface Row<Case> {
  /** For docs/security.md, which is generated from this table. */
  does: string;
  /** The first that is not met is given as the reason. */
  when: readonly Condition<Case>[];
}

/** Without these, nothing is known to be due, so the planner is not even asked. */
export const CAN_ROLL = [
  is.keysAreInKeyFiles,
  is.namedDoesNotRoll,
  is.allKeysWereRead,
  is.everyServerWasAsked,
  is.timeIsNotPast,
  is.zoneValidates,
];
const CAN_STEP = [...CAN_ROLL, is.mayStep, is.keysAreMerged, is.pullRequestTakesIt];
const CAN_WRITE = [is.inputIsReadable, is.pullRequestTakesIt, is.newKeysAreVouchedFor];
const IS_SAFE = [is.zoneWasSeen, is.addsNoFailure, is.sparesParentDs];
const CAN_SEND = [...CAN_ROLL, is.keysAreMerged, is.maySend, is.leavesADs, is.keysetFitsNewDs];

type Gate = { [Kind in ZoneEffect['kind']]: Row<ZoneCase<EffectOf<Kind>>> } & Record<ForgeEffectKind, Row<RunCase>>;

export const GATE: Gate = {
  MakeKey: {
    does: 'Makes a key, and writes its .key file and its .private.age file, or its label in a token.',
    when: [is.zoneIsToBeSigned, ...CAN_STEP, is.nothingIsInTheWay, is.stepAddsNoError],
  },
  SetDates: {
    does: "Writes new dates into a key's .key and .private files.",
    when: [is.successorIsAtHand, ...CAN_STEP, is.nothingIsInTheWay, is.stepAddsNoError],
  },
  RemoveFile: {
    does: 'Deletes the files of a key that no server has and no DS leads to.',
    when: [...CAN_STEP, is.deleteDateHasPassed, is.nothingIsInTheWay, is.stepAddsNoError],
  },
  WriteKeyset: {
    does: "Signs the key set, and writes the keyset- and dsset- files in output-dir. A portable name replaces BIND's.",
    when: [...CAN_WRITE, is.keysetIsWhole, ...IS_SAFE, is.keepsNewSigner, is.nothingIsInTheWay],
  },
  WriteCds: {
    does: 'Signs the CDS and CDNSKEY sets, and writes the cdsset- file in output-dir or deletes it.',
    when: [is.keysetIsWritten, is.zoneWasSeen, is.cdsIsSafe, is.sparesParentDs, is.nothingIsInTheWay],
  },
  AnswerRequest: {
    does: 'Signs the sections of a request, and writes the skr- and dsset- files in output-dir.',
    when: [...CAN_WRITE, is.requestIsSound, ...IS_SAFE, is.nothingIsInTheWay],
  },
  TryKeys: {
    does: 'Without output-dir, signs random bytes with each key that would sign, to see that it works.',
    when: [is.nothingIsInTheWay],
  },
  ChangeDs: {
    does: "Changes the parent's DS set, by ds-update or by running ds-command.",
    when: [...CAN_SEND, is.nothingIsInTheWay],
  },
  Notify: {
    does: 'Sends a NOTIFY for the CDS records to where the parent asks for one.',
    when: [...CAN_SEND, is.nothingIsInTheWay],
  },
  Propose: {
    does: "With pull-request, pushes or deletes the job's own branch, and opens, edits or closes its pull request.",
    when: [is.mayReport],
  },
  KeepIssue: {
    does: "With issue, opens, edits, comments on or closes the job's own issue.",
    when: [is.mayReport],
  },
  Comment: {
    does: "With comment, posts or edits the job's own comment.",
    when: [is.mayComment],
  },
};

export function firstUnmet<Case>(conditions: readonly Condition<Case>[], given: Case): Finding | undefined {
  for (const { unmet } of conditions) {
    const reason = unmet(given);
    if (reason) return reason;
  }
  return undefined;
}

export function decide(effect: ZoneEffect, given: Omit<ZoneCase, 'effect'>): Decision {
  // The compiler cannot see that a row and its effect are of one kind.
  const conditions = GATE[effect.kind].when as readonly Condition<ZoneCase>[];
  return { effect, reason: firstUnmet(conditions, { ...given, effect }) };
}

export function allows(kind: ForgeEffectKind, permits: Permits): boolean {
  return firstUnmet(GATE[kind].when, { permits }) === undefined;
}
