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

export async function commentCalls(api: Api, pull: number, marker: string, body: string): Promise<Call[]> {
  const path = `issues/${pull}/comments`;
  const own = await api.findOwn(await api.list<Post & { id: number }>(path), marker);
  if (!own) return [{ method: 'POST', path, body: { body }, does: `Comment on pull request ${pull}` }];
  const does = `Edit the comment on pull request ${pull}`;
  return own.body === body ? [] : [{ method: 'PATCH', path: `issues/comments/${own.id}`, body: { body }, does }];
}

export async function issueCalls(api: Api, marker: string, wanted: WantedIssue): Promise<Call[]> {
  const { title, body } = wanted;
  const issues = (await api.list<Issue>('issues', { state: 'open' })).filter((one) => !one.pull_request);
  const own = await api.findOwn(issues, marker);
  if (!own)
    return wanted.isOpen ? [{ method: 'POST', path: 'issues', body: { title, body }, does: 'Open an issue' }] : [];
  const path = `issues/${own.number}`;
  const closing = { body, state: 'closed', state_reason: 'completed' };
  if (!wanted.isOpen) return [{ method: 'PATCH', path, body: closing, does: `Close issue ${own.number}` }];
  const calls: Call[] = [];
  // An edit notifies nobody. The comment goes first, so that the next run makes up for one that failed.
  if (!own.body?.includes(wanted.state))
    calls.push({
      method: 'POST',
      path: `${path}/comments`,
      body: { body: wanted.news },
      does: `Comment on issue ${own.number}`,
    });
  if (own.body !== body || own.title !== title)
    calls.push({ method: 'PATCH', path, body: { title, body }, does: `Edit issue ${own.number}` });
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
  return { method: 'POST', path: 'pulls', body: { ...text, head, base }, does: `Open a pull request: ${text.title}` };
}

export function editPullCalls(pull: Pull, { title, body }: Text): Call[] {
  const does = `Edit pull request ${pull.number}`;
  const isCurrent = pull.title === title && pull.body === body;
  return isCurrent ? [] : [{ method: 'PATCH', path: `pulls/${pull.number}`, body: { title, body }, does }];
}

export function closePullCall({ number }: Pull, body: string): Call {
  return {
    method: 'PATCH',
    path: `pulls/${number}`,
    body: { state: 'closed', body },
    does: `Close pull request ${number}`,
  };
}
