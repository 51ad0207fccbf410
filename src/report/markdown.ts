import { counted } from '../base/lists.ts';
import type { Finding } from '../checks/verdict.ts';
import { algorithmName, digestName } from '../records/types.ts';
import { codeBlock, markdownText } from './escape.ts';
import { chainDiagram, timelineDiagram } from './mermaid.ts';
import type { Report, ZoneReport } from './model.ts';
import { EXIT, type ExitStatus, findingsWorstFirst, headline, zonesWorstFirst } from './outcome.ts';
import { describeChange, describeStatus, dsFields, KEY_COLUMNS, keyRows, placeOf } from './wording.ts';

/** More diagrams than this make a page slow, and nobody reads them. */
const MOST_IN_FULL = 20;
const MOST_FINDINGS = 25;
/** For the closing note and the tags of the fold. */
const RESERVE = 600;
const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

function row(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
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

function remedyOf({ remedy }: Finding): string {
  const [words = '', ...records] = remedy.split('\n');
  return blocks([markdownText(words), records.length > 0 ? codeBlock(records.slice(0, 8)) : '']);
}

function findingBlocks(findings: readonly Finding[]): string[] {
  const shown = findings.slice(0, MOST_FINDINGS).map((finding) => {
    const place = placeOf(finding);
    return `${ICONS[finding.severity]} **${markdownText(finding.code)}**${place === undefined ? '' : ` in ${markdownText(place)}`}<br>${markdownText(finding.message)}<br>${remedyOf(finding)}`;
  });
  return findings.length > MOST_FINDINGS
    ? [...shown, `${counted(findings.length - MOST_FINDINGS, 'more finding')} only in the JSON report.`]
    : shown;
}

function registrarTable(dsLines: readonly string[]): string {
  const rows = dsLines
    .map(dsFields)
    .map(({ keyTag, algorithm, digestType, digest }) =>
      row([
        String(keyTag),
        `${algorithm} (${algorithmName(algorithm)})`,
        `${digestType} (${digestName(digestType)})`,
        `\`${digest.replace(/\W/g, '')}\``,
      ]),
    );
  return table(['Key tag', 'Algorithm', 'Digest type', 'Digest'], rows);
}

/** The DS records that the parent is to have. */
function wantedDs({ ds, keys, rollover }: ZoneReport): string[] {
  if (rollover) return rollover.dsToEnter;
  return ds.filter((line) => {
    const { keyTag, algorithm } = dsFields(line);
    return keys.some((key) => key.keyTag === keyTag && key.algorithm === algorithm && !key.outgoing);
  });
}

function zoneBlock(zone: ZoneReport, now: string, quiet: boolean): string {
  const titled = (title: string, body: string): string => body && `**${title}**\n\n${body}`;
  const list = (items: readonly string[]): string => items.map((item) => `- ${markdownText(item)}`).join('\n');
  const diagrams = blocks(
    [chainDiagram(zone), timelineDiagram(zone, now)].map((lines) =>
      lines.length > 0 ? codeBlock(lines, 'mermaid') : '',
    ),
  );
  const ds = wantedDs(zone);
  return blocks([
    `### ${markdownText(zone.zone)} is ${describeStatus(zone)}`,
    titled('Step', list(zone.rollover?.steps ?? [])),
    titled('Upcoming', list(zone.rollover?.upcoming ?? [])),
    titled('The change', list(zone.changes.map(describeChange))),
    ...findingBlocks(zone.findings),
    table(
      KEY_COLUMNS,
      keyRows(zone).map((cells) => row(cells.map(markdownText))),
    ),
    titled('DS for your registrar', ds.length > 0 ? blocks([registrarTable(ds), codeBlock(ds)]) : ''),
    titled('Written', list(zone.files)),
    quiet ? fold('Chain of trust and key dates', diagrams) : diagrams,
  ]);
}

function zoneRow(zone: ZoneReport): string {
  const [first] = zone.findings;
  return row([
    markdownText(zone.zone),
    describeStatus(zone),
    first ? `${ICONS[first.severity]} ${markdownText(first.code)}` : '',
    markdownText(first?.message.slice(0, 300) ?? ''),
  ]);
}

function isHealthy({ status, findings, changes }: ZoneReport): boolean {
  return (
    (status === 'secure' || status === 'unchecked') &&
    changes.length === 0 &&
    findings.every(({ severity, code }) => severity === 'notice' && code !== 'rollover' && code !== 'ksr-summary')
  );
}

function lead(report: Report, exitStatus: ExitStatus): string {
  const all = findingsWorstFirst(report);
  // Where nothing fails, the stage of a rollover says more than the warnings that go with it.
  const calm = all[0]?.finding.severity !== 'error';
  const next =
    (calm &&
      (all.find(({ finding }) => finding.code === 'future-break') ??
        all.find(({ finding }) => finding.code === 'rollover'))) ||
    all.find(({ finding }) => finding.severity !== 'notice');
  const title = `## ${exitStatus === EXIT.passed ? '✅' : ICONS.error} DNSSEC: ${markdownText(headline(report, exitStatus))}`;
  if (!next)
    return blocks([
      title,
      `**Next step:** ${exitStatus === EXIT.passed ? 'Nothing to do.' : 'Run again without ignore, to see the cause.'}`,
    ]);
  const about = next.zone && report.zones.length > 1 ? `${markdownText(next.zone.zone)}: ` : '';
  return blocks([
    title,
    `**${exitStatus === EXIT.passed ? 'Note' : 'Why'}:** ${about}${markdownText(next.finding.message.slice(0, 2000))}`,
    `**Next step:** ${remedyOf(next.finding)}`,
  ]);
}

/** One rendering for the summary and the comment. Within `maxBytes`, zones are shown worst first: in full, then as rows, then as a count. */
export function formatMarkdown(report: Report, exitStatus: ExitStatus, maxBytes = Infinity): string {
  const head = lead(report, exitStatus);
  let room = maxBytes - RESERVE - Buffer.byteLength(head);
  const fits = (text: string): boolean => {
    const size = Buffer.byteLength(text) + 2;
    if (size > room) return false;
    room -= size;
    return true;
  };
  const general = findingBlocks(report.findings).filter(fits);
  let [inFull, left] = [0, 0];
  const render = (zones: readonly ZoneReport[]): string => {
    const [full, rows]: [string[], string[]] = [[], []];
    for (const zone of zones) {
      const block =
        left === 0 && rows.length === 0 && inFull < MOST_IN_FULL ? zoneBlock(zone, report.now, isHealthy(zone)) : '';
      if (block !== '' && fits(block)) {
        full.push(block);
        inFull++;
      } else if (left === 0 && fits(zoneRow(zone))) rows.push(zoneRow(zone));
      else left++;
    }
    return blocks([...full, table(['Zone', 'Status', 'Finding', 'Message'], rows)]);
  };
  const zones = zonesWorstFirst(report);
  const healthy = zones.length > 1 ? zones.filter(isHealthy) : [];
  const body = [
    render(zones.length > 1 ? zones.filter((zone) => !isHealthy(zone)) : zones),
    fold(counted(healthy.length, 'healthy zone'), render(healthy)),
  ];
  const note = left > 0 ? `${counted(left, 'more zone')} ${left === 1 ? 'is' : 'are'} only in the JSON report.` : '';
  return `${blocks([head, ...general, ...body, note])}\n`;
}
