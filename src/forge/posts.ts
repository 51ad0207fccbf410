// The job's own comment, issue and pull request at GitHub: finding each, and the calls that would bring it up to date.
import type { Account, Api, Post } from './api.ts';

/** A request that changes something. Only `apply` sends one. */
export interface Call {
  method: 'POST' | 'PATCH';
  path: string;
  body: object;
  /** For a dry run's list. */
  does: string;
}

export interface Text {
  title: string;
  body: string;
}

export interface WantedIssue extends Text {
  /** A person is needed. */
  isOpen: boolean;
  /** A marker in `body` that changes when the findings do. */
  state: string;
  /** The comment that tells of such a change. */
  news: string;
}

interface Issue extends Post {
  number: number;
  title: string;
  pull_request?: unknown;
}

export interface Pull extends Issue {
  state: string;
  merged_at?: string | null;
  head?: { ref?: string; sha?: string; repo?: { full_name?: string } | null };
}

function post(does: string, path: string, body: object): Call {
  return { method: 'POST', path, body, does };
}

function patch(does: string, path: string, body: object): Call {
  return { method: 'PATCH', path, body, does };
}

export async function commentCalls(api: Api, pull: number, marker: string, body: string): Promise<Call[]> {
  const path = `issues/${pull}/comments`;
  const own = await api.findOwn(await api.list<Post & { id: number }>(path), marker);
  if (!own) return [post(`Comment on pull request ${pull}`, path, { body })];
  if (own.body === body) return [];
  return [patch(`Edit the comment on pull request ${pull}`, `issues/comments/${own.id}`, { body })];
}

export async function issueCalls(api: Api, marker: string, wanted: WantedIssue): Promise<Call[]> {
  const { title, body } = wanted;
  const issues = (await api.list<Issue>('issues', { state: 'open' })).filter((one) => !one.pull_request);
  const own = await api.findOwn(issues, marker);
  if (!own) return wanted.isOpen ? [post('Open an issue', 'issues', { title, body })] : [];
  const path = `issues/${own.number}`;
  const name = `issue ${own.number}`;
  if (!wanted.isOpen) return [patch(`Close ${name}`, path, { body, state: 'closed', state_reason: 'completed' })];
  const calls: Call[] = [];
  // An edit notifies nobody. The comment goes first, so that the next run makes up for one that failed.
  const isNews = !own.body?.includes(wanted.state);
  if (isNews) calls.push(post(`Comment on ${name}`, `${path}/comments`, { body: wanted.news }));
  if (own.body !== body || own.title !== title) calls.push(patch(`Edit ${name}`, path, { title, body }));
  return calls;
}

/** The pull requests of a branch, newest first. A fork of the same owner can have a branch of the same name. */
export async function pullsOf(api: Api, branch: string, base: string): Promise<Pull[]> {
  const query = { state: 'all', head: `${api.repository.split('/')[0] ?? ''}:${branch}`, base };
  const isOwn = ({ head }: Pull): boolean =>
    head?.ref === branch && head.repo?.full_name?.toLowerCase() === api.repository.toLowerCase();
  return (await api.list<Pull>('pulls', query)).filter(isOwn);
}

/** Anyone can put any name in a commit, so GitHub is asked who pushed it. */
export async function isOwnPush(api: Api, branch: string, commit: string, pull: Pull | undefined): Promise<boolean> {
  const query = { ref: `refs/heads/${branch}` };
  const pushes = await api.list<{ after?: string; actor?: Account | null }>('activity', query, { all: false });
  const actor = pushes.find(({ after }) => after === commit)?.actor;
  return (await api.mayBe(actor)) && (!pull || pull.user?.login === actor?.login);
}

export function openPullCall(text: Text, head: string, base: string): Call {
  return post(`Open a pull request: ${text.title}`, 'pulls', { ...text, head, base });
}

export function editPullCalls({ number, title, body }: Pull, text: Text): Call[] {
  const isCurrent = title === text.title && body === text.body;
  return isCurrent ? [] : [patch(`Edit pull request ${number}`, `pulls/${number}`, text)];
}

export function closePullCall({ number }: Pull, body: string): Call {
  return patch(`Close pull request ${number}`, `pulls/${number}`, { state: 'closed', body });
}
