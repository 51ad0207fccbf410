import { codeBlock, markdownText } from '../base/escape.ts';
import { counted } from '../base/lists.ts';
import { severityRank } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { algorithmName, digestName } from '../records/types.ts';
import { type Advice, adviceFor, adviceOf, asksForAction, isDs, isHealthy } from './advice.ts';
import { FLEET_COLUMNS, fleetOrder, fleetRow, runRows } from './fleet.ts';
import { chainDiagram, KEY_COLUMNS, keyRows } from './keys.ts';
import type { Report, ZoneReport } from './model.ts';
import { EXIT, type ExitStatus, headline, healthOf } from './outcome.ts';
import { timelineDiagram } from './timeline.ts';
import { describeConsequence, describePlanned, dsFields, listsOf, onlyInJson, placeOf, WOULD_DO } from './wording.ts';

/** More diagrams than this make a page slow, and nobody reads them. */
const MOST_IN_FULL = 20;
/** A longer table would push the worst zones' sections out of sight. */
const MOST_OPEN_ROWS = 50;
const MOST_FINDINGS = 25;
const MOST_RECORDS = 8;
const MOST_CHARACTERS = 2000;
/** For the closing note, the heads of the tables and the tags of the folds. */
const RESERVE = 600;
const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const REGISTRAR = 'DS for your registrar';

/** The bytes that are left. */
class Room {
  constructor(public bytes: number) {}

  /** Takes the room for `text`, if there is that much and `spare` more. */
  fits(text: string, spare = 0): boolean {
    const size = Buffer.byteLength(text) + 2;
    if (size + spare > this.bytes) return false;
    this.bytes -= size;
    return true;
  }
}

function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function textRow(cells: readonly string[]): string {
  return row(cells.map(markdownText));
}

function table(columns: readonly string[], rows: readonly string[]): string {
  return rows.length > 0 ? [row(columns), row(columns.map(() => '---')), ...rows].join('\n') : '';
}

function blocks(parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function fold(summary: string, body: string): string {
  return body && `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

function titled(title: string, body: string): string {
  return body && `**${title}**\n\n${body}`;
}

function sentence(text: string): string {
  return markdownText(text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);
}

function list(items: readonly string[]): string {
  return items.map((item) => `- ${sentence(item)}`).join('\n');
}

function diagram(lines: readonly string[]): string {
  return lines.length > 0 ? codeBlock(lines, 'mermaid') : '';
}

function registrarTable(dsLines: readonly string[]): string {
  const rows = dsLines.map((line) => {
    const { keyTag, algorithm, digestType, digest } = dsFields(line);
    const names = [`${algorithm} (${algorithmName(algorithm)})`, `${digestType} (${digestName(digestType)})`];
    return row([String(keyTag), ...names, `\`${digest.replace(/\W/g, '')}\``]);
  });
  return table(['Key tag', 'Algorithm', 'Digest type', 'Digest'], rows);
}

function recordsBlock({ cause, records, enterNow }: Advice): string {
  const shown = records.slice(0, MOST_RECORDS);
  if (enterNow) return titled(REGISTRAR, registrarTable(shown));
  if (cause.code === 'ds-absent' && shown.every(isDs))
    return titled('DS to enter once the zone is signed', registrarTable(shown));
  return shown.length > 0 ? codeBlock(shown) : '';
}

function consequencesBlock({ consequences }: Advice): string {
  const shown = list(consequences.slice(0, MOST_FINDINGS).map(describeConsequence));
  const body = blocks([shown, onlyInJson(consequences.length - MOST_FINDINGS, 'finding')]);
  return fold(`${counted(consequences.length, 'more finding')} with the same cause`, body);
}

function origin(finding: Finding): string {
  const place = placeOf(finding);
  return `**${markdownText(finding.code)}**${place === undefined ? '' : ` in ${sentence(place)}`}`;
}

function adviceBlocks(advice: readonly Advice[]): string[] {
  const shown = advice.slice(0, MOST_FINDINGS).map((one) => {
    const { cause, instruction } = one;
    const words = [`${ICONS[cause.severity]} ${origin(cause)}`, sentence(cause.message), sentence(instruction)];
    return blocks([words.join('<br>'), recordsBlock(one), consequencesBlock(one)]);
  });
  return [...shown, onlyInJson(advice.length - MOST_FINDINGS, 'finding')];
}

/** Everything but the findings. What a healthy zone has is folded away. */
function factBlocks(zone: ZoneReport, now: string): string[] {
  const { toEnter, derived } = adviceOf(zone);
  const keys = table(KEY_COLUMNS, keyRows(zone).map(textRow));
  const timeline = diagram(timelineDiagram(zone, now));
  const chain = diagram(chainDiagram(zone));
  const healthy = isHealthy(zone);
  return [
    titled(REGISTRAR, registrarTable(toEnter)),
    titled('DS of these keys', registrarTable(derived)),
    titled('Timeline', healthy ? '' : timeline),
    ...listsOf(zone).map(({ title, items }) => titled(title, list(items))),
    titled('Files changed', list(zone.files)),
    ...(healthy ? [fold('Keys and chain of trust', blocks([keys, chain, timeline]))] : [titled('Keys', keys), chain]),
  ];
}

function leadBlocks(lead: Advice | undefined, passed: boolean): string[] {
  if (!lead) return [`**Next step:** ${passed ? 'Nothing to do.' : 'Run again without ignore, to see the cause.'}`];
  return [
    `**${passed ? 'Note' : 'Why'}:** ${sentence(lead.cause.message)}<br><sub>${origin(lead.cause)}</sub>`,
    `**Next step:** ${sentence(lead.instruction)}`,
    recordsBlock(lead),
    consequencesBlock(lead),
  ];
}

/** The most pressing cause opens the page, and is not repeated. */
function oneZone({ zones: [zone], findings, now }: Report, passed: boolean, room: Room): string[] {
  const advice = [...adviceFor(findings), ...(zone ? adviceOf(zone).advice : [])].sort(
    (a, b) => severityRank(a.cause) - severityRank(b.cause),
  );
  const lead = advice.find(asksForAction);
  const parts = [
    ...leadBlocks(lead, passed),
    ...adviceBlocks(advice.filter((one) => one !== lead)),
    ...(zone ? factBlocks(zone, now) : []),
  ].filter(Boolean);
  const kept = parts.filter((part) => room.fits(part));
  return [...kept, kept.length < parts.length ? 'The rest is only in the JSON report.' : ''];
}

function zoneSection(zone: ZoneReport, now: string): string {
  return blocks([
    `### ${markdownText(zone.zone)} ${healthOf(zone, now).clause}`,
    ...adviceBlocks(adviceOf(zone).advice),
    ...factBlocks(zone, now),
  ]);
}

/** The table, a section for each of the worst zones, and the other rows. The sections leave half the room to the rows. */
function fleet(report: Report, room: Room): string[] {
  const { now } = report;
  const zones = fleetOrder(report);
  const half = Number.isFinite(room.bytes) ? room.bytes / 2 : 0;
  const own = runRows(report).filter((cells) => room.fits(textRow(cells)));
  const general = adviceBlocks(adviceFor(report.findings)).filter((one) => room.fits(one, half));
  const sections = new Map<ZoneReport, string>();
  for (const zone of zones.slice(0, MOST_IN_FULL)) {
    const section = zoneSection(zone, now);
    if (room.fits(section, half)) sections.set(zone, section);
  }
  const rows: string[] = [];
  for (const zone of zones) {
    const one = textRow(fleetRow(zone, now, sections.has(zone)));
    if (!room.fits(one)) break;
    rows.push(one);
  }
  const sectionsOf = (healthy: boolean): string[] =>
    [...sections].flatMap(([zone, section]) => (isHealthy(zone) === healthy ? section : []));
  const quiet = sectionsOf(true);
  const more = rows.slice(MOST_OPEN_ROWS);
  return [
    table(FLEET_COLUMNS, [...own.map(textRow), ...rows.slice(0, MOST_OPEN_ROWS)]),
    fold(`The table goes on, with ${counted(more.length, 'zone')}`, table(FLEET_COLUMNS, more)),
    onlyInJson(zones.length - rows.length, 'zone'),
    ...general,
    ...sectionsOf(false),
    fold(`${counted(quiet.length, 'healthy zone')} in detail`, blocks(quiet)),
  ];
}

/**
 * One rendering for the summary, the comment and the issue. Within `maxBytes`, the worst comes first, and the rest is counted.
 * `call` replaces the headline of a run that passes and still needs a person.
 */
export function formatMarkdown(report: Report, exitStatus: ExitStatus, maxBytes = Infinity, call?: string): string {
  const passed = exitStatus === EXIT.passed && call === undefined;
  const icon = passed ? '✅' : call === undefined ? ICONS.error : ICONS.warning;
  const title = `## ${icon} DNSSEC: ${markdownText(call ?? headline(report, exitStatus))}`;
  const planned = titled(WOULD_DO, list(report.planned?.map(describePlanned) ?? []));
  const room = new Room(maxBytes - RESERVE - Buffer.byteLength(title + planned));
  const body = report.zones.length > 1 ? fleet(report, room) : oneZone(report, passed, room);
  return `${blocks([title, ...body, planned])}\n`;
}
