// How a run came out: its report, its exit status, and words for each zone's health that agree with that.
import { compareText, counted, groupBy } from '../base/lists.ts';
import { UNKNOWN_CODES } from '../checks/codes.ts';
import { isError, severityRank, worstFirst, worstOf } from '../checks/finding.ts';
import { type FailOn, type Finding, type Ignored, SEVERITIES, STATUSES } from '../checks/verdict.ts';
import { isCause, linkCauses, unlinked } from './causes.ts';
import { type Report, REPORT_VERSION, type ZoneReport } from './model.ts';
import { describeDay } from './wording.ts';

export const EXIT = { passed: 0, failed: 1, badInput: 2, unknown: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function isBadInput({ code }: Finding): boolean {
  return code === 'bad-input';
}

type Contents = Pick<Report, 'now' | 'zones' | 'findings' | 'shard'>;

export function makeReport({ now, zones, findings, shard }: Contents, ignore: readonly Ignored[] = []): Report {
  const kept = (all: readonly Finding[], zone?: string): Finding[] =>
    all.filter(({ code }) => !ignore.some((one) => one.code === code && (one.zone ?? zone) === zone));
  // A part of a run may have no zones, and nothing in it fails.
  const statuses = zones.map(({ status }) => status).concat(findings.some(isBadInput) ? 'indeterminate' : 'secure');
  return {
    version: REPORT_VERSION,
    now,
    status: zones.length === 0 && findings.length === 0 ? 'unchecked' : worstOf(statuses),
    ...(shard && { shard }),
    findings: worstFirst(kept(findings)).map(unlinked),
    zones: zones
      .map((zone) => ({ ...zone, findings: kept(zone.findings, zone.zone) }))
      .map((zone) => ({ ...zone, findings: linkCauses(zone) }))
      .sort((a, b) => compareText(a.zone, b.zone)),
  };
}

export interface Located {
  finding: Finding;
  zone: ZoneReport | undefined;
}

function zoneRank({ status, findings }: ZoneReport): number {
  return (findings[0] ? severityRank(findings[0]) : SEVERITIES.length) * STATUSES.length + STATUSES.indexOf(status);
}

export function zonesWorstFirst({ zones }: Report): ZoneReport[] {
  return zones.toSorted((a, b) => zoneRank(a) - zoneRank(b));
}

export function findingsWorstFirst(report: Report): Located[] {
  const own = report.findings.map((finding) => ({ finding, zone: undefined }));
  const ofZones = zonesWorstFirst(report).flatMap((zone) => zone.findings.map((finding) => ({ finding, zone })));
  return [...own, ...ofZones].sort((a, b) => severityRank(a.finding) - severityRank(b.finding));
}

/** Ignoring a finding cannot make an unknown answer a pass. */
export function exitStatusOf(report: Report, failOn: FailOn): ExitStatus {
  const all = findingsWorstFirst(report);
  if (all.some(({ finding }) => isBadInput(finding))) return EXIT.badInput;
  if (failOn === 'never') return EXIT.passed;
  const fails = ({ finding, zone }: Located): boolean =>
    severityRank(finding) <= SEVERITIES.indexOf(failOn) &&
    !(zone?.status === 'indeterminate' && UNKNOWN_CODES.includes(finding.code));
  if (all.some(fails)) return EXIT.failed;
  return report.zones.some(({ status }) => status === 'indeterminate') ? EXIT.unknown : EXIT.passed;
}

/** Worst first. Each label follows a count of zones. */
const LABELS = [
  'bogus',
  'would break',
  'indeterminate',
  'insecure',
  'refused',
  'due to break',
  'to mend',
  'unchecked',
  'secure',
] as const;

interface Health {
  label: (typeof LABELS)[number];
  /** The words that follow the zone's name. */
  clause: string;
}

export function firstBreak(findings: readonly Finding[]): string | undefined {
  return findings.flatMap(({ code, at }) => (code === 'future-break' ? (at ?? []) : [])).sort()[0];
}

/** A status alone would mislead, since a secure zone may be about to break. `strict` says that warnings fail the run. */
export function healthOf(zone: ZoneReport, now: string, strict = false): Health {
  const { status, liveStatus, findings } = zone;
  const has = (...codes: Finding['code'][]): boolean => findings.some(({ code }) => codes.includes(code));
  const these = zone.changes.length > 0 ? 'this change' : 'these keys';
  if (has('bad-input')) return { label: 'indeterminate', clause: 'could not be judged' };
  if (status === 'bogus' && liveStatus === 'secure')
    return { label: 'would break', clause: `validates now, and would break with ${these}` };
  if (status === 'secure' && liveStatus === 'bogus')
    return { label: 'bogus', clause: 'is bogus now, though its keys fit its DS' };
  if (status !== 'secure' && status !== 'unchecked') return { label: status, clause: `is ${status}` };

  const sound = liveStatus === 'secure' ? 'validates now' : status === 'secure' ? 'fits its DS now' : 'is unchecked';
  const breakAt = firstBreak(findings);
  // A break in a request that gets no response never comes about.
  if (findings.some((one) => isError(one) && ['skr-withheld', 'ksr-refused'].includes(one.code)))
    return { label: 'refused', clause: `${sound}, but its key signing request is refused` };
  if (has('unsafe-change'))
    return { label: 'would break', clause: `${sound}, and would break for some resolvers with ${these}` };
  if (breakAt !== undefined)
    return { label: 'due to break', clause: `${sound}, and breaks on ${describeDay(breakAt, now)}` };
  if (findings.some(({ severity }) => severity === 'error' || (strict && severity === 'warning')))
    return { label: 'to mend', clause: `${sound}, but has a fault to mend` };
  return { label: status, clause: `is ${status}` };
}

function hasErrors(report: Report): boolean {
  return [report, ...report.zones].some(({ findings }) => findings.some(isError));
}

/** Why a run passes though its zones are not well. */
function whyPassed(report: Report): string {
  if (hasErrors(report)) return ', but fail-on is never';
  const unwell = report.zones.filter(({ status }) => status !== 'secure' && status !== 'unchecked');
  const isRepaired = report.zones.some(({ liveStatus }) => liveStatus === 'bogus');
  if (unwell.length === 0) return isRepaired ? ', and only the keys count here' : '';
  const starting = unwell.every(({ status, rollover }) => status === 'insecure' && rollover?.nextStepAt);
  return starting ? ', with a first signing under way' : ', which this run is set to accept';
}

/** What the headline says after its verdict. */
function describeRun(report: Report, exitStatus: ExitStatus): string {
  const { zones, now } = report;
  const strict = exitStatus === EXIT.failed && !hasErrors(report);
  const healths = zones.map((zone) => healthOf(zone, now, strict));
  const groups = groupBy(healths, ({ label }) => label);
  const spread = LABELS.flatMap((label) => (groups.has(label) ? `${groups.get(label)?.length ?? 0} ${label}` : []));
  const only = zones.length === 1 ? zones[0] : undefined;
  const what = only
    ? `${only.zone} ${healths[0]?.clause ?? ''}`
    : [counted(zones.length, 'zone'), ...spread].join(', ');
  if (exitStatus === EXIT.passed) return what + whyPassed(report);
  const allWell = zones.length > 0 && healths.every(({ label }) => label === 'secure');
  if (!allWell) return what;
  return `the run has a fault of its own, though ${only ? `${only.zone} validates` : `its ${zones.length} zones validate`}`;
}

const VERDICTS: Record<ExitStatus, string> = { 0: 'Passed', 1: 'Failed', 2: 'Bad input', 3: 'Could not tell' };
/** These inputs fail where GitHub refuses or is down, which is nobody's bad input. */
const DELIVERIES = ['pull-request', 'issue'];

/** "Failed: example.com. validates now, and breaks on 26 December (1 error)". Consequences are not counted. */
export function headline(report: Report, exitStatus: ExitStatus): string {
  const causes = [report, ...report.zones].flatMap(({ findings }) => findings.filter(isCause));
  const tally = SEVERITIES.flatMap((severity) => {
    const count = causes.filter((one) => one.severity === severity).length;
    return count > 0 ? counted(count, severity) : [];
  });
  const what = describeRun(report, exitStatus);
  const faults = exitStatus === EXIT.badInput ? causes.filter(isBadInput) : [];
  const undelivered = faults.length > 0 && faults.every(({ file = '' }) => DELIVERIES.includes(file));
  return `${VERDICTS[undelivered ? EXIT.failed : exitStatus]}: ${what}${tally.length > 0 ? ` (${tally.join(', ')})` : ''}`;
}
