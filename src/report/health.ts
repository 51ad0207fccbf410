// A zone's health, in words that agree with the verdict. A status alone does not: a secure zone may be about to break.
import { counted, groupBy } from '../base/lists.ts';
import { isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Report, ZoneReport } from './model.ts';
import { describeDay } from './wording.ts';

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

/** `strict` says that warnings fail the run. */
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
export function describeRun(report: Report, passed: boolean, failed: boolean): string {
  const { zones, now } = report;
  const strict = failed && !hasErrors(report);
  const healths = zones.map((zone) => healthOf(zone, now, strict));
  const groups = groupBy(healths, ({ label }) => label);
  const spread = LABELS.flatMap((label) => (groups.has(label) ? `${groups.get(label)?.length ?? 0} ${label}` : []));
  const only = zones.length === 1 ? zones[0] : undefined;
  const what = only
    ? `${only.zone} ${healths[0]?.clause ?? ''}`
    : [counted(zones.length, 'zone'), ...spread].join(', ');
  if (passed) return what + whyPassed(report);
  const allWell = zones.length > 0 && healths.every(({ label }) => label === 'secure');
  if (!allWell) return what;
  return `the run has a fault of its own, though ${only ? `${only.zone} validates` : `its ${zones.length} zones validate`}`;
}
