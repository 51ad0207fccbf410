// Which finding follows from which. People are shown a cause once, with its remedy, and the rest beneath it.
import { type Code, ENDED_BY_MERGE, UNKNOWN_CODES } from '../checks/codes.ts';
import { severityRank, splitRemedy } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { SEP } from '../records/dnskey.ts';
import type { ZoneReport } from './model.ts';
import { dsFields } from './wording.ts';

type Relation = (cause: Finding, effect: Finding, zone: ZoneReport) => boolean;

interface Rule {
  causes: readonly Code[];
  effects: readonly Code[];
  /** Every one of these must hold. */
  when: Relation[];
}

function flagsOf({ keyTag }: Finding, { keys, changes, schedule, liveKeys = [] }: ZoneReport): number | undefined {
  return [...keys, ...changes, ...schedule, ...liveKeys].find((key) => key.keyTag === keyTag)?.flags;
}

const isKsk = (one: Finding, zone: ZoneReport): boolean => Boolean((flagsOf(one, zone) ?? 0) & SEP);
const isZsk = (one: Finding, zone: ZoneReport): boolean => !((flagsOf(one, zone) ?? SEP) & SEP);

const sameKey: Relation = (cause, effect) => cause.keyTag !== undefined && cause.keyTag === effect.keyTag;
/** Both are about the live zone, or about one file. */
const sameSource: Relation = (cause, effect) => cause.file === effect.file;
const sameCode: Relation = (cause, effect) => cause.code === effect.code;
const sameRemedy: Relation = (cause, effect) => cause.remedy === effect.remedy;
const sameTime: Relation = (cause, effect) => cause.at === effect.at;
const sameDs: Relation = (cause, effect) =>
  splitRemedy(effect).records.some((ds) => splitRemedy(cause).records.includes(ds));
const ofLiveZone: Relation = (cause, effect) => cause.file === undefined && effect.file === undefined;
const ofGivenKeys: Relation = (cause) => cause.file !== undefined;
const worksToday: Relation = (_, __, zone) => zone.liveStatus !== 'bogus';
const aboutKsk: Relation = (_, effect, zone) => isKsk(effect, zone);
const byKsk: Relation = (cause, _, zone) => isKsk(cause, zone);
const lacksPrivateKey: Relation = ({ file, line }, _, { findings }) =>
  findings.some((one) => one.code === 'private-key-absent' && one.file === file && one.line === line);
const isFatal: Relation = (cause) => cause.severity === 'error';
const blocksWholeZone: Relation = (_, { keyTag, severity }, { liveStatus }) =>
  (liveStatus === 'bogus' || liveStatus === 'indeterminate') && keyTag === undefined && severity === 'warning';
const awaitsFirstKeys: Relation = (_, __, { rollover, schedule }) => rollover !== undefined && schedule.length === 0;
const waitsForAnswer: Relation = (_, effect, zone) => zone.status === 'indeterminate' && effect.severity !== 'error';

/** One ZSK starts to sign at the moment when another leaves. */
const swapsZsk: Relation = (cause, effect, zone) => {
  const dateOf = ({ keyTag }: Finding, event: string): string | undefined =>
    zone.schedule.find((key) => key.keyTag === keyTag)?.dates[event];
  const swapped =
    cause.at === undefined
      ? zone.keys.some(({ keyTag, signsData }) => keyTag === cause.keyTag && signsData) &&
        !zone.keys.some(({ keyTag }) => keyTag === effect.keyTag)
      : dateOf(cause, 'Activate') === cause.at && dateOf(effect, 'Delete') === cause.at;
  return swapped && isZsk(cause, zone) && isZsk(effect, zone);
};

/** A typo is filed under the key that was meant, and its effect under the tag that was typed. */
const isMistypedDs: Relation = (typo, { keyTag = NaN }, { parentDs, orphanDs }) => {
  const distance = Math.abs(keyTag - (typo.keyTag ?? NaN));
  // The SEP flag adds one to the tag, or two with a carry (RFC 4034 Appendix B).
  if (distance <= (typo.code === 'ds-wrong-flags' ? 2 : 0)) return true;
  const meant = splitRemedy(typo).records.map((ds) => dsFields(ds).digest);
  const isOnlySuspect = typo.code === 'ds-wrong-tag' && orphanDs.length === 1;
  return parentDs.map(dsFields).some((ds) => ds.keyTag === keyTag && (isOnlySuspect || meant.includes(ds.digest)));
};

// prettier-ignore
const DS_TYPOS: Code[] = ['ds-wrong-tag', 'ds-wrong-algorithm', 'ds-wrong-digest-type', 'ds-wrong-digest', 'ds-wrong-flags', 'ds-wrong-owner'];
const UNTIMELY: Code[] = ['rrsig-expired', 'rrsig-premature'];
const SPOILT: Code[] = ['rrsig-invalid', 'rrsig-no-key', 'rrsig-missing'];
const STEPS: Code[] = ['unsafe-change', 'future-break', 'change-needs-wait'];
const WAITS: Code[] = ['rollover', 'rollover-overdue'];
const BROKEN: Code[] = ['ds-mismatch', 'chain-bogus', 'ds-bogus', 'ds-absence-unproven', 'no-active-zsk'];

/** A row belongs here only if the cause's remedy is safe to follow without the other's. The first that applies counts. */
// prettier-ignore
const RULES: Rule[] = [
  { causes: ['keyset-invalid'], effects: ['private-key-absent', 'ds-mismatch'], when: [sameSource, lacksPrivateKey, worksToday] },
  { causes: ['ds-mismatch'], effects: [...DS_TYPOS, 'ds-idle-key', 'ds-revoked-key', 'ds-orphan', 'ds-algorithm-unsigned', 'no-signing-key'], when: [] },
  { causes: ['ds-mismatch'], effects: ['keys-differ'], when: [ofGivenKeys] },
  { causes: ['ds-mismatch'], effects: ['keyset-stale'], when: [ofGivenKeys, worksToday] },
  { causes: ['ds-mismatch'], effects: ['unsafe-change', 'change-needs-wait', 'keyset-incomplete', 'cds-would-break'], when: [ofGivenKeys, aboutKsk] },
  { causes: ['ds-mismatch'], effects: ['cds-unsigned', 'cds-pending'], when: [ofLiveZone] },
  { causes: ['ds-absent'], effects: ['cds-pending', 'keys-differ'], when: [] },
  { causes: DS_TYPOS, effects: ['ds-missing', 'rollover'], when: [sameKey] },
  { causes: DS_TYPOS, effects: ['ds-orphan', 'ds-algorithm-unsigned'], when: [isMistypedDs] },
  { causes: ['ds-orphan'], effects: ['ds-algorithm-unsigned'], when: [sameKey] },

  // A signer that has stopped, or whose clock is wrong, spoils every set alike.
  { causes: [...UNTIMELY, 'rrsig-expiring'], effects: [...UNTIMELY, 'rrsig-expiring'], when: [sameCode, sameSource] },
  { causes: ['rrsig-expired'], effects: ['rrsig-expiring'], when: [sameSource] },
  { causes: ['rrsig-long-validity'], effects: ['rrsig-long-validity'], when: [sameSource] },
  { causes: SPOILT, effects: SPOILT, when: [sameCode, sameKey, ofLiveZone] },
  { causes: [...UNTIMELY, ...SPOILT], effects: ['ds-idle-key', 'cds-idle-key'], when: [sameKey, ofLiveZone] },
  { causes: UNTIMELY, effects: ['cds-unsigned', 'cds-would-break'], when: [byKsk, isFatal, ofLiveZone] },

  { causes: ['keyset-incomplete'], effects: ['unsafe-change'], when: [sameKey] },
  { causes: STEPS, effects: STEPS, when: [sameCode, sameTime, sameSource, sameRemedy] },
  { causes: STEPS, effects: STEPS, when: [sameCode, sameTime, swapsZsk] },
  { causes: ['unsafe-change'], effects: ['no-active-zsk'], when: [sameKey] },
  { causes: ['no-signing-key'], effects: ['keyset-unsigned'], when: [] },
  { causes: STEPS, effects: ['ds-orphan', 'ds-algorithm-unsigned'], when: [sameKey] },
  { causes: ['future-break'], effects: ['ds-missing', 'rollover'], when: [sameDs] },
  { causes: ['future-break'], effects: ['rollover'], when: [isFatal, sameKey] },

  { causes: ['bad-input'], effects: ['ds-absent', 'no-signing-key'], when: [awaitsFirstKeys] },
  { causes: ['unsafe-change'], effects: WAITS, when: [isFatal] },
  { causes: ['pull-request-stalled'], effects: ENDED_BY_MERGE, when: [sameRemedy] },
  { causes: ['ds-missing'], effects: ['rollover'], when: [sameKey] },
  { causes: ['ds-request-failed'], effects: WAITS, when: [isFatal, aboutKsk] },
  { causes: WAITS, effects: ['keys-differ'], when: [sameKey] },
  { causes: WAITS, effects: ['cds-pending'], when: [byKsk] },

  { causes: ['ksr-refused', 'keyset-unsigned', 'unsafe-change', 'future-break', 'no-signing-key', ...BROKEN], effects: ['skr-withheld'], when: [isFatal] },
  { causes: UNKNOWN_CODES, effects: ['skr-withheld', 'keyset-incomplete'], when: [waitsForAnswer] },
  { causes: [...BROKEN, ...UNKNOWN_CODES, ...UNTIMELY, ...SPOILT, 'denial-invalid', 'denial-contradicted', 'dnskey-inconsistent'], effects: ['rollover-blocked'], when: [blocksWholeZone] },
];

/** The zone's findings with `followsFrom` set anew, since `ignore` may have taken a cause away. */
export function linkCauses(zone: ZoneReport): Finding[] {
  const { findings } = zone;
  const causes = new Map<Finding, Finding | undefined>();
  const rootOf = (one: Finding): Finding => {
    const cause = causes.get(one);
    return cause ? rootOf(cause) : one;
  };
  const causeBy = (rule: Rule, effect: Finding): Finding | undefined =>
    findings.find(
      (one) =>
        rule.causes.includes(one.code) &&
        severityRank(one) <= severityRank(effect) &&
        rootOf(one) !== effect &&
        rule.when.every((holds) => holds(one, effect, zone)),
    );
  // The list is worked from its end, so that the first of several alike is left as their cause.
  for (const effect of findings.toReversed()) {
    const rules = RULES.filter(({ effects }) => effects.includes(effect.code));
    causes.set(effect, rules.map((rule) => causeBy(rule, effect)).find(Boolean));
  }
  return findings.map((one) =>
    causes.get(one) ? { ...unlinked(one), followsFrom: findings.indexOf(rootOf(one)) } : unlinked(one),
  );
}

export function unlinked(one: Finding): Finding {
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
