import { type AnnotationProperties, error, notice, warning } from '@actions/core';
import { SEVERITIES } from '../checks/verdict.ts';
import { repositoryPath } from '../run/report-files.ts';
import { consequencesOf, isCause } from '../report/causes.ts';
import { logLine } from '../base/escape.ts';
import type { Report } from '../report/model.ts';
import { findingsWorstFirst, type Located } from '../report/outcome.ts';
import { describeConsequence, placeOf } from '../report/wording.ts';

/** The runner's limits, for each severity in one step. */
const MOST_ANNOTATIONS = 10;
const MOST_CHARACTERS = 3900;
const EMIT = { error, warning, notice };

function annotationOf(
  { finding, zone }: Located,
  workspace: string,
): { text: string; properties: AnnotationProperties } {
  const file = finding.file === undefined ? undefined : repositoryPath(finding.file, workspace);
  const place = file === undefined ? placeOf(finding) : undefined;
  // The log shows only the text, so it names the code as the title does.
  const text = `${finding.code}: ${place === undefined ? '' : `${place}: `}${finding.message}\n${finding.remedy}`;
  const folded = consequencesOf(finding, zone?.findings ?? []).map((one) => `Same cause: ${describeConsequence(one)}`);
  const title = zone ? `${finding.code}: ${zone.zone}` : finding.code;
  return {
    text: [text, ...folded].join('\n'),
    properties: { title: logLine(title), ...(file !== undefined && { file: logLine(file), startLine: finding.line }) },
  };
}

/** One for each cause, worst first. `warnings` are about the step itself, and always have room. */
export function annotate(report: Report, warnings: readonly string[], workspace: string): void {
  const all = findingsWorstFirst(report).filter(({ finding }) => isCause(finding));
  for (const severity of SEVERITIES) {
    const own = severity === 'warning' ? warnings.map((text) => ({ text, properties: {} })) : [];
    const findings = all.filter(({ finding }) => finding.severity === severity);
    const room = MOST_ANNOTATIONS - own.length;
    const shown = findings.slice(0, room).map((one) => annotationOf(one, workspace));
    const more = `\n${findings.length - room} more of this severity are only in the summary and the JSON report.`;
    for (const [index, { text, properties }] of [...shown, ...own].entries()) {
      const safe = text.split('\n').map(logLine).join('\n').slice(0, MOST_CHARACTERS);
      EMIT[severity](findings.length > room && index === shown.length - 1 ? safe + more : safe, properties);
    }
  }
}
