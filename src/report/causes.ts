// Which finding follows from which. People are shown a cause once, with its remedy, and the rest beneath it.
import { groupBy } from '../base/lists.ts';
import type { Code } from '../checks/codes.ts';
import { severityRank } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { SEP } from '../records/dnskey.ts';
import type { ZoneReport } from './model.ts';

type Condition = (cause: Finding, effect: Finding, zone: ZoneReport) => boolean;
type Rule = [causes: Code[], effects: Code[], when: Condition];

export function recordsOf({ remedy }: Finding): string[] {
  return remedy.split('\n').slice(1);
}

function flagsOf({ keyTag }: Finding, { keys, changes, schedule, liveKeys = [] }: ZoneReport): number | undefined {
  return [...keys, ...changes, ...schedule, ...liveKeys].find((key) => key.keyTag === keyTag)?.flags;
}

const isKsk = (one: Finding, zone: ZoneReport): boolean => Boolean((flagsOf(one, zone) ?? 0) & SEP);
const isZsk = (one: Finding, zone: ZoneReport): boolean => !((flagsOf(one, zone) ?? SEP) & SEP);

const always: Condition = () => true;
const sameKey: Condition = (cause, effect) => cause.keyTag !== undefined && cause.keyTag === effect.keyTag;
/** Both are about the live zone, or about one file. */
const sameSource: Condition = (cause, effect) => cause.file === effect.file;
const sameCode: Condition = (cause, effect) => cause.code === effect.code;
const sameRemedy: Condition = (cause, effect) => cause.remedy === effect.remedy;
const sameTime: Condition = (cause, effect) => cause.at === effect.at;
const sameDs: Condition = (cause, effect) => recordsOf(effect).some((ds) => recordsOf(cause).includes(ds));
const ofLiveZone: Condition = (cause, effect) => cause.file === undefined && effect.file === undefined;
const ofGivenKeys: Condition = (cause) => cause.file !== undefined;
const worksToday: Condition = (_, __, zone) => zone.liveStatus !== 'bogus';
const aboutKsk: Condition = (_, effect, zone) => isKsk(effect, zone);
const byKsk: Condition = (cause, _, zone) => isKsk(cause, zone);
const lacksPrivateKey: Condition = ({ file, line }, _, { findings }) =>
  findings.some((one) => one.code === 'private-key-absent' && one.file === file && one.line === line);
const isFatal: Condition = (cause) => cause.severity === 'error';
/** A slip is filed under the key that was meant, and names the tag that was typed. */
const namesTag: Condition = (cause, effect) => cause.message.includes(`with tag ${effect.keyTag ?? ''} `);
const zoneIsUnsound: Condition = (_, effect) => /the zone is (bogus|indeterminate)\.$/.test(effect.message);
const awaitsFirstKeys: Condition = (_, __, { rollover, schedule }) => rollover !== undefined && !schedule[0];
const waitsForAnswer: Condition = (_, effect, zone) => zone.status === 'indeterminate' && effect.severity !== 'error';

/** One ZSK starts to sign at the moment when another leaves. */
const swapsZsk: Condition = (cause, effect, zone) => {
  const dateOf = ({ keyTag }: Finding, event: string): string | undefined =>
    zone.schedule.find((key) => key.keyTag === keyTag)?.dates[event];
  const swapped =
    cause.at === undefined
      ? zone.keys.some(({ keyTag, signsData }) => keyTag === cause.keyTag && signsData) &&
        !zone.keys.some(({ keyTag }) => keyTag === effect.keyTag)
      : dateOf(cause, 'Activate') === cause.at && dateOf(effect, 'Delete') === cause.at;
  return swapped && isZsk(cause, zone) && isZsk(effect, zone);
};

function all(...conditions: Condition[]): Condition {
  return (...facts) => conditions.every((holds) => holds(...facts));
}

// prettier-ignore
const SLIPS: Code[] = ['ds-wrong-tag', 'ds-wrong-algorithm', 'ds-wrong-digest-type', 'ds-wrong-digest', 'ds-wrong-flags', 'ds-wrong-owner'];
const UNTIMELY: Code[] = ['rrsig-expired', 'rrsig-premature'];
const SPOILT: Code[] = ['rrsig-invalid', 'rrsig-no-key', 'rrsig-missing'];
const STEPS: Code[] = ['unsafe-change', 'future-break', 'change-needs-wait'];
const WAITS: Code[] = ['rollover', 'rollover-overdue'];
const UNKNOWN: Code[] = ['unreachable', 'not-a-zone', 'no-trust-anchor', 'limit-reached'];
const BROKEN: Code[] = ['ds-mismatch', 'chain-bogus', 'ds-bogus', 'ds-absence-unproven', 'no-active-zsk'];
/** The faults of merged files that the job's own pull request can mend. */
export const MENDED_BY_MERGE: Code[] = [...STEPS, ...UNTIMELY, 'rrsig-expiring', 'keyset-invalid', 'keyset-stale'];

/** A row belongs here only if the cause's remedy is safe to follow without the other's. The first that applies counts. */
// prettier-ignore
const RULES: Rule[] = [
  [['keyset-invalid'], ['private-key-absent', 'ds-mismatch'], all(sameSource, lacksPrivateKey, worksToday)],
  [['ds-mismatch'], [...SLIPS, 'ds-idle-key', 'ds-revoked-key', 'ds-orphan', 'ds-algorithm-unsigned', 'no-signing-key'], always],
  [['ds-mismatch'], ['keys-differ'], ofGivenKeys],
  [['ds-mismatch'], ['keyset-stale'], all(ofGivenKeys, worksToday)],
  [['ds-mismatch'], ['unsafe-change', 'change-needs-wait', 'keyset-incomplete', 'cds-would-break'], all(ofGivenKeys, aboutKsk)],
  [['ds-mismatch'], ['cds-unsigned', 'cds-pending'], ofLiveZone],
  [['ds-absent'], ['cds-pending', 'keys-differ'], always],
  [SLIPS, ['ds-missing', 'rollover'], sameKey],
  [SLIPS, ['ds-orphan', 'ds-algorithm-unsigned'], namesTag],
  [['ds-orphan'], ['ds-algorithm-unsigned'], sameKey],

  // A signer that has stopped, or whose clock is wrong, spoils every set alike.
  [[...UNTIMELY, 'rrsig-expiring'], [...UNTIMELY, 'rrsig-expiring'], all(sameCode, sameSource)],
  [['rrsig-expired'], ['rrsig-expiring'], sameSource],
  [['rrsig-long-validity'], ['rrsig-long-validity'], sameSource],
  [SPOILT, SPOILT, all(sameCode, sameKey, ofLiveZone)],
  [[...UNTIMELY, ...SPOILT], ['ds-idle-key', 'cds-idle-key'], all(sameKey, ofLiveZone)],
  [UNTIMELY, ['cds-unsigned', 'cds-would-break'], all(byKsk, isFatal, ofLiveZone)],

  [['keyset-incomplete'], ['unsafe-change'], sameKey],
  [STEPS, STEPS, all(sameCode, sameTime, sameSource, sameRemedy)],
  [STEPS, STEPS, all(sameCode, sameTime, swapsZsk)],
  [['unsafe-change'], ['no-active-zsk'], sameKey],
  [['no-signing-key'], ['keyset-unsigned'], always],
  [STEPS, ['ds-orphan', 'ds-algorithm-unsigned'], sameKey],
  [['future-break'], ['ds-missing', 'rollover'], sameDs],
  [['future-break'], ['rollover'], all(isFatal, sameKey)],

  [['bad-input'], ['ds-absent', 'no-signing-key'], awaitsFirstKeys],
  [['unsafe-change'], WAITS, isFatal],
  [['pull-request-stalled'], MENDED_BY_MERGE, sameRemedy],
  [['ds-missing'], ['rollover'], sameKey],
  [['ds-request-failed'], WAITS, all(isFatal, aboutKsk)],
  [WAITS, ['keys-differ'], sameKey],
  [WAITS, ['cds-pending'], byKsk],

  [['ksr-refused', 'keyset-unsigned', 'unsafe-change', 'future-break', 'no-signing-key', ...BROKEN], ['skr-withheld'], isFatal],
  [UNKNOWN, ['skr-withheld', 'keyset-incomplete'], waitsForAnswer],
  [[...BROKEN, ...UNKNOWN, ...UNTIMELY, ...SPOILT, 'denial-invalid', 'denial-contradicted', 'dnskey-inconsistent'], ['rollover-blocked'], zoneIsUnsound],
];

const RULES_BY_EFFECT = groupBy(
  RULES.flatMap(([causes, effects, when]) => effects.map((effect) => ({ effect, causes, when }))),
  ({ effect }) => effect,
);

/** The zone's findings with `followsFrom` set anew, since `ignore` may have taken a cause away. */
export function linkCauses(zone: ZoneReport): Finding[] {
  const { findings } = zone;
  const causes = new Map<Finding, Finding>();
  const rootOf = (one: Finding): Finding => {
    const cause = causes.get(one);
    return cause ? rootOf(cause) : one;
  };
  // From the end, so that the first of several alike is left as their cause.
  for (const effect of findings.toReversed()) {
    for (const rule of RULES_BY_EFFECT.get(effect.code) ?? []) {
      const cause = findings.find(
        (one) =>
          rule.causes.includes(one.code) &&
          severityRank(one) <= severityRank(effect) &&
          rootOf(one) !== effect &&
          rule.when(one, effect, zone),
      );
      if (!cause) continue;
      causes.set(effect, cause);
      break;
    }
  }
  return findings.map((one) =>
    causes.has(one) ? { ...unlinked(one), followsFrom: findings.indexOf(rootOf(one)) } : unlinked(one),
  );
}

export function unlinked(one: Finding): Finding {
  if (isCause(one)) return one;
  const copy = { ...one };
  delete copy.followsFrom;
  return copy;
}

export function isCause({ followsFrom }: Finding): boolean {
  return followsFrom === undefined;
}

/** `findings` is the list that `cause` stands in. */
export function consequencesOf(cause: Finding, findings: readonly Finding[]): Finding[] {
  return findings.filter(({ followsFrom }) => followsFrom !== undefined && findings[followsFrom] === cause);
}
