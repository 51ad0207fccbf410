import { isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { logLine } from './escape.ts';
import type { Report, ZoneReport } from './model.ts';
import { EXIT, type ExitStatus, headline, zonesWorstFirst } from './outcome.ts';
import { describeChange, describeStatus, KEY_COLUMNS, keyRows, placeOf } from './wording.ts';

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
export type Paint = (text: string, meaning?: string) => string;

export function painter(colour: boolean): Paint {
  return (text, meaning = '') =>
    colour && meaning in COLOURS ? `\x1b[${COLOURS[meaning] ?? 0}m${logLine(text)}\x1b[0m` : logLine(text);
}

function findingLines(finding: Finding, paint: Paint): string[] {
  const place = placeOf(finding);
  const [remedy = '', ...records] = finding.remedy.split('\n');
  const head = [
    ...(place === undefined ? [] : [paint(place)]),
    paint(finding.severity, finding.severity),
    paint(finding.code, 'bold'),
  ];
  return [head.join('  '), paint(finding.message), paint(remedy), ...records.map((record) => paint(`  ${record}`))];
}

function table(rows: readonly string[][]): string[] {
  const widths = KEY_COLUMNS.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** Where rollovers are on, a new key's DS is left out until it may be entered. */
function shownDs({ ds, parentDs, missingDs, rollover }: ZoneReport): string[] {
  return rollover ? ds.filter((line) => [...parentDs, ...missingDs].includes(line)) : ds;
}

function zoneLines(zone: ZoneReport, paint: Paint, shown: (finding: Finding) => boolean): string[] {
  const rows = keyRows(zone);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
  const body = [
    ...(rows.length > 0 ? table([KEY_COLUMNS, ...rows]) : []),
    ...section('Step', zone.rollover?.steps ?? []),
    ...section('Upcoming', zone.rollover?.upcoming ?? []),
    ...section('The change', zone.changes.map(describeChange)),
    ...section('DS of these keys', shownDs(zone)),
    ...section('DS at the parent', zone.parentDs),
    ...section('Written', zone.files),
  ];
  return [
    `${paint(zone.zone, 'bold')}  ${paint(describeStatus(zone), zone.status)}`,
    ...body.map((line) => paint(`  ${line}`)),
    ...zone.findings.filter(shown).flatMap((finding) => ['', ...findingLines(finding, paint)]),
    '',
  ];
}

export interface TextOptions {
  shown?: (finding: Finding) => boolean;
  mostZones?: number;
}

/** The failing zones come last, beside the verdict, where a terminal and a log leave the reader. */
export function formatText(
  report: Report,
  exitStatus: ExitStatus,
  paint: Paint,
  { shown = () => true, mostZones = Infinity }: TextOptions = {},
): string {
  const zones = report.zones.length > mostZones ? zonesWorstFirst(report).slice(0, mostZones) : report.zones;
  const fails = ({ findings }: ZoneReport): number => Number(findings.some(isError));
  const lines = [
    ...zones.toSorted((a, b) => fails(a) - fails(b)).flatMap((zone) => zoneLines(zone, paint, shown)),
    ...report.findings.filter(shown).flatMap((finding) => [...findingLines(finding, paint), '']),
    ...(zones === report.zones ? [] : [`${report.zones.length - mostZones} more zones are only in the JSON report.`]),
    paint(headline(report, exitStatus), exitStatus === EXIT.passed ? 'secure' : 'error'),
  ];
  return `${lines.join('\n')}\n`;
}
