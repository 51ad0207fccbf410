import { logLine } from '../base/escape.ts';
import { compareText } from '../base/lists.ts';
import { isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { type Advice, adviceFor, adviceOf, isHealthy } from './advice.ts';
import { FLEET_COLUMNS, fleetOrder, fleetRow, runRows } from './fleet.ts';
import { KEY_COLUMNS, keyRows } from './keys.ts';
import type { Report, ZoneReport } from './model.ts';
import { EXIT, type ExitStatus, findingsWorstFirst, headline, isBadInput } from './outcome.ts';
import { timelineLines } from './timeline.ts';
import { describeConsequence, describePlanned, listsOf, onlyInJson, placeOf, WOULD_DO } from './wording.ts';

const COLOURS: Record<string, number> = {
  error: 31,
  bogus: 31,
  insecure: 31,
  warning: 33,
  indeterminate: 33,
  notice: 36,
  secure: 32,
  bold: 1,
};

/** Makes text safe for a log, and colours it by a severity or a status. */
type Paint = (text: string, meaning?: string) => string;

const TASK_WIDTH = 60;

function adviceLines({ cause, consequences, instruction, records }: Advice, paint: Paint): string[] {
  const place = placeOf(cause);
  const head = `${paint(cause.severity, cause.severity)}  ${paint(cause.code, 'bold')}`;
  return [
    place === undefined ? head : `${paint(place)}  ${head}`,
    paint(cause.message),
    paint(instruction),
    ...records.map((record) => paint(`  ${record}`)),
    ...consequences.map((one) => paint(`  Same cause: ${describeConsequence(one)}`)),
  ];
}

function table(rows: readonly string[][]): string[] {
  const widthOf = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const padded = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)));
  return padded.map((cells) => cells.join('  ').trimEnd());
}

/** A long instruction goes on in the rows below, so that the last column stays on the screen. */
function wrapped([zone = '', status = '', task = '', when = '']: readonly string[]): string[][] {
  const lines = logLine(task).match(new RegExp(`\\S.{0,${TASK_WIDTH - 1}}(?= |$)|\\S+`, 'g')) ?? [''];
  return lines.map((line, index) => (index === 0 ? [zone, status, line, when] : ['', '', line, '']));
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
}

function zoneLines(zone: ZoneReport, now: string, paint: Paint, shown: (finding: Finding) => boolean): string[] {
  const rows = keyRows(zone);
  const { advice, toEnter, derived } = adviceOf(zone);
  const atParent = zone.parentDs.filter((ds) => !advice.some(({ records }) => records.includes(ds)));
  const { status, liveStatus } = zone;
  const live = liveStatus === status || liveStatus === 'unchecked' ? '' : ` (live: ${liveStatus})`;
  const body = [
    ...(rows.length > 0 ? table([KEY_COLUMNS, ...rows]) : []),
    ...listsOf(zone).flatMap(({ label, items }) => section(label, items)),
    ...section('Timeline', timelineLines(zone, now)),
    ...section('DS at the parent', atParent),
    ...section('DS of these keys', derived),
    ...section('DS for your registrar', toEnter),
    ...section('Files changed', zone.files),
  ];
  return [
    `${paint(zone.zone, 'bold')}  ${paint(status + live, status)}`,
    ...body.map((line) => paint(`  ${line}`)),
    ...advice.filter(({ cause }) => shown(cause)).flatMap((one) => ['', ...adviceLines(one, paint)]),
    '',
  ];
}

/** In a fleet, such a zone's row says all that there is to say. */
function isSilent(zone: ZoneReport): boolean {
  return isHealthy(zone) && zone.status === 'secure' && zone.findings.length + zone.files.length === 0;
}

interface TextOptions {
  colour?: boolean;
  shown?: (finding: Finding) => boolean;
  mostZones?: number;
}

/** Several zones open with their table. The failing ones come last, beside the verdict, where a terminal leaves the reader. */
export function formatText(report: Report, exitStatus: ExitStatus, options: TextOptions): string {
  const { colour = false, shown = () => true, mostZones = Infinity } = options;
  const paint: Paint = (text, meaning = '') =>
    colour && meaning in COLOURS ? `\x1b[${COLOURS[meaning] ?? 0}m${logLine(text)}\x1b[0m` : logLine(text);
  const zones = fleetOrder(report).slice(0, mostZones);
  const isFleet = report.zones.length > 1;
  const rows = isFleet ? [...runRows(report), ...zones.map((zone) => fleetRow(zone, report.now, true))] : [];
  const fails = ({ findings }: ZoneReport): number => Number(findings.some(isError));
  const left = report.zones.length - zones.length;
  const lines = [
    ...(isFleet ? [...table([FLEET_COLUMNS, ...rows.flatMap(wrapped)]).map((line) => paint(line)), ''] : []),
    ...zones
      .filter((zone) => !isFleet || !isSilent(zone))
      .sort((a, b) => fails(a) - fails(b) || compareText(a.zone, b.zone))
      .flatMap((zone) => zoneLines(zone, report.now, paint, shown)),
    ...adviceFor(report.findings.filter(shown)).flatMap((one) => [...adviceLines(one, paint), '']),
    ...section(WOULD_DO, report.planned?.map(describePlanned) ?? []).map((line) => paint(line)),
    ...(left > 0 ? [onlyInJson(left, 'zone')] : []),
    paint(headline(report, exitStatus), exitStatus === EXIT.passed ? 'secure' : 'error'),
  ];
  return `${lines.join('\n')}\n`;
}

export function badInputLines(report: Report): string[] {
  const faults = findingsWorstFirst(report).filter(({ finding }) => isBadInput(finding));
  return faults.map(({ finding }) => [placeOf(finding), finding.message].filter(Boolean).join(': '));
}
