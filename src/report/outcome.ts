import { compareText, counted } from '../base/lists.ts';
import { UNKNOWN_CODES } from '../checks/codes.ts';
import { severityRank, worstFirst, worstOf } from '../checks/finding.ts';
import { type FailOn, type Finding, type Ignored, SEVERITIES, STATUSES } from '../checks/verdict.ts';
import { isCause, linkCauses, unlinked } from './causes.ts';
import { describeRun, firstBreak } from './health.ts';
import { type Report, REPORT_VERSION, type Shard, type ZoneReport } from './model.ts';

export const EXIT = { passed: 0, failed: 1, badInput: 2, unknown: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function isBadInput({ code }: Finding): boolean {
  return code === 'bad-input';
}

export function makeReport(
  now: string,
  zones: readonly ZoneReport[],
  findings: readonly Finding[],
  ignore: readonly Ignored[] = [],
  shard?: Shard,
): Report {
  const kept = (all: readonly Finding[], zone?: string): Finding[] =>
    all.filter(({ code }) => !ignore.some((one) => one.code === code && (one.zone ?? zone) === zone));
  // A part of a run may have no zones, and nothing in it fails.
  const statuses = [
    ...new Set(zones.map(({ status }) => status)),
    findings.some(isBadInput) ? ('indeterminate' as const) : ('secure' as const),
  ];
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
  const all = [
    ...report.findings.map((finding) => ({ finding, zone: undefined })),
    ...zonesWorstFirst(report).flatMap((zone) => zone.findings.map((finding) => ({ finding, zone }))),
  ];
  return all.sort((a, b) => severityRank(a.finding) - severityRank(b.finding));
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
  const what = describeRun(report, exitStatus === EXIT.passed, exitStatus === EXIT.failed);
  const faults = exitStatus === EXIT.badInput ? causes.filter(isBadInput) : [];
  const undelivered = faults.length > 0 && faults.every(({ file = '' }) => DELIVERIES.includes(file));
  return `${VERDICTS[undelivered ? EXIT.failed : exitStatus]}: ${what}${tally.length > 0 ? ` (${tally.join(', ')})` : ''}`;
}

export function breakAt(report: Report): string | undefined {
  return firstBreak(report.zones.flatMap(({ findings }) => findings));
}
