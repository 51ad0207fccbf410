// The conditions of the gate. Each says what it asks for, and gives the finding that stops an effect where it is not met.
import { type Code, UNKNOWN_CODES } from '../checks/codes.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { among, namedKeys, sameKey, without } from '../records/dnskey.ts';
import { syncedAt } from '../records/key-dates.ts';
import { keyFileOf } from '../records/key-file.ts';
import { sameRecords } from '../records/types.ts';
import type { OutputEffect, ParentEffect, StepEffect, ZoneEffect } from './effects.ts';
import type { Permit, Permits } from './permits.ts';
import { blocked, blockedByStatus, lostSuccessor } from './rollover/words.ts';
import type { Situation, ZoneVerdict } from './verdict.ts';
import { isVouchedFor, lacksNewKsk } from './vouching.ts';

export interface Decision {
  effect: ZoneEffect;
  /** Undefined where the effect is allowed. */
  reason: Finding | undefined;
}

export interface RunCase {
  permits: Permits;
}

export interface Case extends Situation {
  /** The verdict on the keys, before any step. */
  verdict: ZoneVerdict;
  /** The verdict once the steps are taken and the keyset is signed. Undefined while each is first looked at by itself. */
  after?: ZoneVerdict;
  /** What the gate said of the keyset. */
  keyset?: Decision | undefined;
}

export interface ZoneCase<Effect = ZoneEffect> extends Case {
  effect: Effect;
}

export interface Condition<Given> {
  says: string;
  unmet: (given: Given) => Finding | undefined;
}

function condition<Given = Case>(says: string, unmet: (given: Given) => Finding | false | undefined): Condition<Given> {
  return { says, unmet: (given) => unmet(given) || undefined };
}

/** A reason that is nobody's fault, or whose cause the run reports by itself. */
function notNow(since: string, remedy?: string): Finding {
  return finding('withheld', `It is not done, since ${since}.`, { remedy });
}

function denial(permit: Permit): Finding | undefined {
  return permit === 'granted' ? undefined : notNow(permit.since);
}

function errorsIn({ planned = [] }: ZoneVerdict, ...codes: Code[]): Finding[] {
  return planned.filter((one) => isError(one) && (codes.length === 0 || codes.includes(one.code)));
}

/** Where a file is there under both names, the one that would be deleted may hold other keys. */
function isRenewal({ renews, files }: OutputEffect): boolean {
  return renews && !files.some(({ file }) => file.exists && file.otherName?.isReplaced);
}

// The kind of run.

export const mayStep = condition<RunCase>("the run is neither a plain `check` nor a pull request's", ({ permits }) =>
  denial(permits.step),
);

export const maySend = condition<RunCase>(
  "the run is neither a plain `check` nor a pull request's, and has neither `now` nor `replay`",
  ({ permits: { step, send } }) =>
    send !== 'granted' &&
    notNow(send.since, step === 'granted' ? `Nothing is sent, since ${send.since}.` : ONCE_MERGED),
);

export const mayReport = condition<RunCase>("the run is not a pull request's", ({ permits }) => denial(permits.report));

export const mayComment = condition<RunCase>("the run is a pull request's", ({ permits }) => denial(permits.comment));

export const timeIsNotPast = condition<RunCase>(
  '`now` is not in the past',
  ({ permits }) => permits.isBackdated && blocked('now is in the past', 'Leave out now.'),
);

// The repository.

const ONCE_MERGED = 'Nothing. A run on the merged keys asks the parent.';
const UNREAD = 'a file that cannot be read may hold keys of this zone';

export const inputIsReadable = condition(
  'every file of `keys` was read',
  ({ facts }) => facts.hasUnreadFile && notNow(UNREAD),
);

export const allKeysWereRead = condition(inputIsReadable.says, ({ facts }) => facts.hasUnreadFile && blocked(UNREAD));

export const keysAreInKeyFiles = condition(
  'every key is in a `K*.key` file',
  ({ facts }) =>
    facts.keys?.keys.some((key) => keyFileOf(key) === undefined) &&
    blocked('a key is not in a K*.key file', 'Give keys as a folder of key files.'),
);

export const namedDoesNotRoll = condition(
  'the folder has no `.state` file, by which BIND would roll the keys itself',
  ({ facts }) =>
    facts.hasStateFiles &&
    blocked("the folder has BIND's .state files, so named rolls these keys", 'Leave the lifetimes out.'),
);

export const keysAreMerged = condition(
  'the keys are those of `base` and, with `pull-request`, of the branch at origin',
  ({ facts, verdict }) =>
    (verdict.changes.length > 0 || facts.pullRequest?.trouble === 'checkout') &&
    notNow('the keys have changes that are not merged', ONCE_MERGED),
);

export const pullRequestTakesIt = condition(
  'with `pull-request`, the change can be proposed, and no other of the zone waits there',
  ({ facts: { pullRequest }, isWaiting }) => {
    if (pullRequest?.trouble) return notNow(`${pullRequest.name} cannot take it`);
    return isWaiting && notNow(`a change of this zone waits in ${pullRequest?.name ?? ''}`, 'Merge that first.');
  },
);

export const newKeysAreVouchedFor = condition(
  "a key that is only in the job's pull request already has there the signature of each KSK, and all of those are at hand",
  ({ facts, now }) =>
    facts.isProposal &&
    (!isVouchedFor(facts, now) || lacksNewKsk(facts, now)) &&
    notNow('this run cannot vouch for the keys that are not merged'),
);

export const zoneIsToBeSigned = condition(
  'the zone has keys, or `ignore` does not name it with `ds-absent`',
  ({ facts: { zone, keys, policy } }) =>
    keys?.keys.length === 0 &&
    policy.ignore.some((one) => one.code === 'ds-absent' && one.zone === zone) &&
    finding('left-unsigned', `${zone} gets no keys, since ignore names it with ds-absent.`),
);

/** The signer first needs a new ZSK's private half at the switch, when it is too late to find it gone. */
export const successorIsAtHand = condition<ZoneCase<StepEffect>>(
  'a ZSK that is to take over still has its private half',
  ({ facts, effect }) => {
    const { step, successor } = effect.step.move;
    const key = facts.keys?.keys.find(({ dnskey }) => step === 'switch' && successor && sameKey(dnskey, successor));
    // A key that was put to use by hand may have its private half on the signer alone.
    if (!key?.note || key.timing.Activate !== undefined) return undefined;
    const isAtHand = key.half === 'opens' || key.privateFile !== undefined || (key.encrypted && key.half !== 'shut');
    return !isAtHand && lostSuccessor(key.dnskey, key.half === 'shut');
  },
);

export const deleteDateHasPassed = condition<ZoneCase<StepEffect>>(
  "the key's Delete date has passed by the real clock",
  ({ effect, permits }) =>
    (effect.key.timing.Delete ?? Infinity) > permits.clock &&
    notNow(`the Delete date of key ${effect.key.dnskey.keyTag} has not come by the real clock`),
);

export const sparesParentDs = condition<ZoneCase<OutputEffect>>('none of its files is `parent-ds`', ({ effect }) => {
  const message =
    "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.";
  const about = { place: { file: 'parent-ds' } };
  return effect.files.some(({ file }) => file.isParentDs) && finding('bad-input', message, { about });
});

export const nothingIsInTheWay = condition<ZoneCase>(
  'no fault is in its way, such as a folder where its file belongs, and it has not failed in this run',
  ({ facts, effect }) => facts.obstacles?.[effect.kind],
);

// The verdict.

export const everyServerWasAsked = condition(
  'the servers were asked directly, and not through `resolver`',
  ({ facts }) =>
    facts.throughResolver &&
    blocked('a resolver does not show what every server has', 'Leave out resolver where keys are rolled.'),
);

export const zoneValidates = condition(
  'the zone is neither bogus nor indeterminate, as served and by the key files',
  ({ verdict }) => blockedByStatus(verdict.status, verdict.liveStatus),
);

export const stepAddsNoError = condition("the step adds no error to the keys' verdict", ({ verdict, after }) => {
  const known = errorsIn(verdict).map(({ code }) => code);
  const added = after && errorsIn(after).find(({ code }) => code === 'unsafe-change' || !known.includes(code));
  if (!added) return undefined;
  const message = `No step of a rollover is taken, since it would fail with ${added.code}: ${added.message}`;
  return finding('rollover-blocked', message, { remedy: added.remedy, severity: 'error' });
});

export const keysetIsWhole = condition(
  'a KSK signs the keyset, and it has a key for all that signs the live zone',
  ({ verdict }) =>
    errorsIn(verdict, 'keyset-invalid', 'keyset-unsigned').at(0) ??
    verdict.findings.find(({ code }) => code === 'keyset-incomplete'),
);

/** A name that is not delegated has no DS to break. Served keys that could not be checked may be anybody's. */
export const zoneWasSeen = condition<ZoneCase<OutputEffect>>(
  'the parent and the zone were seen (unless `parent-ds` or `check-parent: false` is given), or it signs only what was signed before',
  ({ facts, verdict, effect }) => {
    if (verdict.status !== 'indeterminate' || isRenewal(effect)) return undefined;
    const cause = verdict.findings.find(({ code }) => UNKNOWN_CODES.includes(code));
    const isUndelegated = cause?.code === 'not-a-zone' && facts.keys && effect.kind !== 'AnswerRequest';
    return !isUndelegated && (cause ?? notNow('the zone is indeterminate'));
  },
);

/** Renewing is how an outage ends. It is no excuse for a key set that would replace the one of a working zone. */
export const addsNoFailure = condition<ZoneCase<OutputEffect>>(
  'no resolver would fail under it, or it signs only what was signed before and replaces no other key set that works',
  ({ verdict, effect }) => {
    const replacesWorking = verdict.liveStatus === 'secure' && !sameRecords(verdict.seen?.keys ?? [], effect.keys);
    if (isRenewal(effect) && !replacesWorking) return undefined;
    if (verdict.status !== 'bogus') return errorsIn(verdict, 'unsafe-change').at(0);
    return errorsIn(verdict).at(0) ?? verdict.findings.find(isError) ?? notNow('the zone is bogus');
  },
);

export const keysetIsWritten = condition('the keyset, too, passes the gate', ({ keyset }) =>
  keyset ? keyset.reason : notNow('there is no keyset'),
);

/** A fault with a time is about a later CDS set than today's. */
function faultOfCds(verdict: ZoneVerdict): Finding | undefined {
  return errorsIn(verdict, 'cds-would-break').find(({ at }) => !at);
}

/** The parent may already have been asked for the DS. */
export const keepsNewSigner = condition(
  'it keeps the signature of a served KSK that the CDS set needs',
  ({ facts, verdict, now }) => {
    const asked = syncedAt(facts.keys?.keys ?? [], now);
    const dropped = without(verdict.seen?.signers ?? [], verdict.roles.signers);
    return asked.some((key) => among(dropped, key)) && faultOfCds(verdict);
  },
);

export const cdsIsSafe = condition<ZoneCase<OutputEffect>>(
  'the zone would still validate if the parent applied the set at once',
  ({ verdict, effect }) => effect.files.some(({ content }) => content) && faultOfCds(verdict),
);

/** The live zone's own errors hold nothing back, since the response may end them. Nor does a new zone's missing DS. */
export const requestIsSound = condition('the request has no error, over its whole length', ({ verdict }) =>
  errorsIn(verdict).find(({ code }) => !code.startsWith('ds-')),
);

/** The servers sign with the new KSK today. They would stop once they got a keyset that this run signs without it. */
export const keysetFitsNewDs = condition<ZoneCase<ParentEffect>>(
  'a key of the new DS set also signs the key set as this run would sign it',
  ({ effect: { request }, verdict, after = verdict }) => {
    const keys = request.wanted.flatMap(({ dnskey }) => dnskey ?? []);
    if (keys.some((key) => among(after.roles.signers, key))) return undefined;
    const message = `The parent is not asked for the new DS, since ${namedKeys(keys)} would not sign the keyset.`;
    return finding('rollover-blocked', message, { remedy: "Give the new key's private half too.", severity: 'error' });
  },
);

export const leavesADs = condition<ZoneCase<ParentEffect>>(
  'the parent is left with a DS',
  ({ effect: { request } }) => {
    const message = `The request would leave ${request.zone} without a DS, so it was not sent.`;
    const remedy = 'To make the zone insecure, remove its DS at your registrar yourself.';
    return request.wanted.length === 0 && finding('ds-request-failed', message, { remedy });
  },
);

/** Whether an effect is stopped for what it would do, and not for the kind of run or a fault in the input. */
export function isUnsafeReason(reason: Finding | undefined): boolean {
  return reason !== undefined && reason.code !== 'withheld' && reason.code !== 'bad-input';
}
