// What the job's issue says. It is open for as long as a person is needed.
import { logLine, markdownText } from '../base/escape.ts';
import { compareText, listed } from '../base/lists.ts';
import { digestOf } from '../base/text.ts';
import type { Code } from '../checks/codes.ts';
import { instructionOf } from '../checks/finding.ts';
import type { FailOn } from '../checks/verdict.ts';
import type { WantedIssue } from '../forge/posts.ts';
import { asksForAction } from './advice.ts';
import { isCause } from './causes.ts';
import { formatMarkdown } from './markdown.ts';
import type { Report, ZoneReport } from './model.ts';
import { EXIT, exitStatusOf, findingsWorstFirst, headline } from './outcome.ts';

/** These fail no run by default, and do not pass by themselves. */
const CHORES: readonly Code[] = ['ds-orphan', 'rollover-overdue', 'rollover-blocked', 'pull-request-stalled'];
const TITLE_CHARACTERS = 240;

function dsChanges({ rollover }: ZoneReport): string[] {
  return [...(rollover?.dsToEnter ?? []), ...(rollover?.dsToRemove ?? [])];
}

function zonesWithChores(report: Report): string[] {
  const chores = findingsWorstFirst(report).filter((one) => CHORES.includes(one.finding.code));
  return [
    ...report.zones.filter((zone) => dsChanges(zone).length > 0).map(({ zone }) => zone),
    ...chores.map(({ zone }) => zone?.zone ?? 'the repository'),
  ];
}

/** A notification shows only the comment, so it carries the most pressing instruction. */
function newsOf(report: Report, words: string): string {
  const causes = findingsWorstFirst(report).flatMap(({ finding }) => (isCause(finding) ? finding : []));
  const lead = causes.find((cause) => asksForAction({ cause }));
  const instruction = lead ? instructionOf(lead) : '';
  const step = lead ? [markdownText(lead.message), `**Next step:** ${markdownText(instruction)}`] : [];
  const opening = `The findings have changed. ${markdownText(words)}`;
  return [opening, ...step, 'The description above has the rest.'].join('\n\n');
}

/** What is wrong, without the words: they hold times, and these move on every run. */
function stateOf(report: Report): string {
  const findings = findingsWorstFirst(report).flatMap(({ finding: { code, severity, keyTag, file }, zone }) =>
    severity === 'notice' ? [] : `${[zone?.zone, code, severity, keyTag, file].join(' ')} `,
  );
  return `<!-- findings ${digestOf([...new Set([...findings, ...report.zones.flatMap(dsChanges)])].sort(compareText))} -->`;
}

export function issueOf(report: Report, failOn: FailOn, marker: string, mostBytes: number): WantedIssue {
  const exitStatus = exitStatusOf(report, failOn === 'never' ? 'error' : failOn);
  const chores = zonesWithChores(report);
  const call = exitStatus === EXIT.passed && chores.length > 0 ? `Action needed for ${listed(chores, 3)}` : undefined;
  const words = call ?? headline(report, exitStatus);
  const state = stateOf(report);
  return {
    isOpen: exitStatus !== EXIT.passed || call !== undefined,
    title: logLine(`DNSSEC: ${words}`).slice(0, TITLE_CHARACTERS),
    body: `${marker}\n${state}\n${formatMarkdown(report, exitStatus, mostBytes, call)}`,
    state,
    news: newsOf(report, words),
  };
}
