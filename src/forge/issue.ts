// One issue for each job, open for as long as a person is needed.
import { compareText, listed } from '../base/lists.ts';
import type { Code } from '../checks/codes.ts';
import { isReviewEvent } from '../run/host.ts';
import type { Options } from '../config/options.ts';
import { isCause } from '../report/causes.ts';
import { logLine, markdownText } from '../base/escape.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report, ZoneReport } from '../report/model.ts';
import { EXIT, exitStatusOf, findingsWorstFirst, headline, isBadInput } from '../report/outcome.ts';
import { Api, BODY_BYTES, type Post } from './api.ts';
import { withRefusal } from './fault.ts';
import { digestOf, jobId, markerOf } from './identity.ts';

/** These fail no run by default, and do not pass by themselves. */
const CHORES: readonly Code[] = ['ds-orphan', 'rollover-overdue', 'rollover-blocked', 'pull-request-stalled'];
const TITLE_CHARACTERS = 240;

interface Issue extends Post {
  number: number;
  title: string;
  pull_request?: unknown;
}

function dsChanges({ rollover }: ZoneReport): string[] {
  return [...(rollover?.dsToEnter ?? []), ...(rollover?.dsToRemove ?? [])];
}

function zonesWithChores(report: Report): string[] {
  const chores = findingsWorstFirst(report).filter((one) => CHORES.includes(one.finding.code));
  return [
    ...report.zones.filter((zone) => dsChanges(zone)[0]).map(({ zone }) => zone),
    ...chores.map(({ zone }) => zone?.zone ?? 'the repository'),
  ];
}

/** A notification shows only the comment, so it carries the most pressing instruction. */
function newsOf(report: Report, words: string): string {
  const worst = findingsWorstFirst(report).filter(({ finding }) => isCause(finding));
  const lead = worst.find(({ finding }) => finding.severity !== 'notice' || finding.code === 'rollover');
  const [instruction = ''] = lead?.finding.remedy.split('\n') ?? [];
  const step = lead
    ? [markdownText(lead.finding.message), `**Next step:** ${markdownText(instruction.replace(/:$/, '.'))}`]
    : [];
  return [`The findings have changed. ${markdownText(words)}`, ...step, 'The description above has the rest.'].join(
    '\n\n',
  );
}

/** What is wrong, without the words: they hold times, and these move on every run. */
function stateOf(report: Report): string {
  const findings = findingsWorstFirst(report)
    .filter((one) => one.finding.severity !== 'notice')
    .map(({ finding, zone }) => {
      const words = isBadInput(finding) ? finding.message.replace(/\d+/g, '') : '';
      return [zone?.zone, finding.code, finding.severity, finding.keyTag, finding.file, words].join(' ');
    });
  return `<!-- findings ${digestOf([...new Set([...findings, ...report.zones.flatMap(dsChanges)])].sort(compareText))} -->`;
}

async function keepIssue(api: Api, report: Report, options: Options): Promise<void> {
  // A run on another branch must not close this one's issue.
  const marker = markerOf(jobId(options, 'issue', process.env.GITHUB_REF, options.ksr));
  const issues = (await api.list<Issue>('issues', { state: 'open' })).filter((one) => !one.pull_request);
  const own = await api.findOwn(issues, marker);
  const exitStatus = exitStatusOf(report, options.failOn === 'never' ? 'error' : options.failOn);
  const chores = zonesWithChores(report);
  const state = stateOf(report);
  const call = exitStatus === EXIT.passed && chores[0] ? `Action needed for ${listed(chores, 3)}` : undefined;
  const body = `${marker}\n${state}\n${formatMarkdown(report, exitStatus, BODY_BYTES, call)}`;
  if (exitStatus === EXIT.passed && call === undefined) {
    if (own) await api.write('PATCH', `issues/${own.number}`, { body, state: 'closed', state_reason: 'completed' });
    return;
  }
  const words = call ?? headline(report, exitStatus);
  const title = logLine(`DNSSEC: ${words}`).slice(0, TITLE_CHARACTERS);
  if (!own) return api.write('POST', 'issues', { title, body });
  // An edit notifies nobody. The comment goes first, so that the next run makes up for one that failed.
  if (!own.body?.includes(state))
    await api.write('POST', `issues/${own.number}/comments`, { body: newsOf(report, words) });
  if (own.body !== body || own.title !== title) await api.write('PATCH', `issues/${own.number}`, { title, body });
}

/** Gives the report, with a fault where the issue could not be kept. A pull request's findings belong in its comment. */
export async function updateIssue(report: Report, options: Options): Promise<Report> {
  if (isReviewEvent(process.env.GITHUB_EVENT_NAME)) return report;
  const api = new Api(options.secrets, 'issues: write');
  try {
    await keepIssue(api, report, options);
    return report;
  } catch (error) {
    return withRefusal(report, 'issue', 'The issue is not up to date.', error);
  } finally {
    api.close();
  }
}
