// One issue for each job, open for as long as a person is needed.
import { compareText, listed } from '../base/lists.ts';
import type { Code } from '../checks/codes.ts';
import { isReviewEvent } from '../job/host.ts';
import type { Options } from '../job/options.ts';
import { logLine, markdownText } from '../report/escape.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/model.ts';
import { EXIT, exitStatusOf, findingsWorstFirst, headline, isBadInput, type Located } from '../report/outcome.ts';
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

/** The report lists the DS records to enter, but only a wait's remedy says that one is to be removed. */
function isForRegistrar({ finding, zone }: Located): boolean {
  return finding.code === 'rollover' && zone?.rollover !== undefined && /at your registrar/.test(finding.remedy);
}

function zonesWithChores(report: Report): string[] {
  const chores = findingsWorstFirst(report).filter((one) => CHORES.includes(one.finding.code) || isForRegistrar(one));
  return [
    ...report.zones.filter(({ rollover }) => rollover?.dsToEnter[0]).map(({ zone }) => zone),
    ...chores.map(({ zone }) => zone?.zone ?? 'the repository'),
  ];
}

/** What is wrong, without the words: they hold times, and these move on every run. */
function stateOf(report: Report): string {
  const findings = findingsWorstFirst(report)
    .filter((one) => one.finding.severity !== 'notice' || isForRegistrar(one))
    .map(({ finding, zone }) => {
      const words = isBadInput(finding) ? finding.message.replace(/\d+/g, '') : '';
      return [zone?.zone, finding.code, finding.severity, finding.keyTag, finding.file, words].join(' ');
    });
  const toEnter = report.zones.flatMap(({ rollover }) => rollover?.dsToEnter ?? []);
  return `<!-- findings ${digestOf([...new Set([...findings, ...toEnter])].sort(compareText))} -->`;
}

async function keepIssue(api: Api, report: Report, options: Options): Promise<void> {
  // A run on another branch must not close this one's issue.
  const marker = markerOf(jobId(options, 'issue', process.env.GITHUB_REF, options.ksr));
  const issues = (await api.list<Issue>('issues', { state: 'open' })).filter((one) => !one.pull_request);
  const own = await api.findOwn(issues, marker);
  const exitStatus = exitStatusOf(report, options.failOn === 'never' ? 'error' : options.failOn);
  const [chores, state] = [zonesWithChores(report), stateOf(report)];
  const body = `${marker}\n${state}\n${formatMarkdown(report, exitStatus, BODY_BYTES)}`;
  if (exitStatus === EXIT.passed && chores.length === 0) {
    if (own) await api.write('PATCH', `issues/${own.number}`, { body, state: 'closed', state_reason: 'completed' });
    return;
  }
  const words = exitStatus === EXIT.passed ? `Action needed for ${listed(chores, 3)}` : headline(report, exitStatus);
  const title = logLine(`DNSSEC: ${words}`).slice(0, TITLE_CHARACTERS);
  if (!own) return api.write('POST', 'issues', { title, body });
  // An edit notifies nobody. The comment goes first, so that the next run makes up for one that failed.
  if (!own.body?.includes(state)) {
    const news = `The findings have changed. ${markdownText(words)}\n\nThe description above is current.`;
    await api.write('POST', `issues/${own.number}/comments`, { body: news });
  }
  if (own.body !== body || own.title !== title) await api.write('PATCH', `issues/${own.number}`, { title, body });
}

/** Gives the report, with a fault where the issue could not be kept. A pull request's findings belong in its comment. */
export async function updateIssue(report: Report, options: Options): Promise<Report> {
  if (isReviewEvent(process.env.GITHUB_EVENT_NAME)) return report;
  const api = new Api(options.githubToken, 'issues: write');
  try {
    await keepIssue(api, report, options);
    return report;
  } catch (error) {
    return withRefusal(report, 'issue', 'The issue is not up to date.', error);
  } finally {
    api.close();
  }
}
