import { createHash } from 'node:crypto';
import { causeOf } from '../base/error.ts';
import type { PullRequest } from '../job/host.ts';
import type { Options } from '../job/options.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/model.ts';
import type { ExitStatus } from '../report/outcome.ts';
import { HttpClient, type HttpRequest } from '../system/http.ts';

/** GitHub takes 65,536 characters. */
const COMMENT_BYTES = 65000;
const MOST_PAGES = 100;
const ACTIONS_BOT = 'github-actions[bot]';

interface Comment {
  id: number;
  body?: string;
  user?: { login?: string; type?: string } | null;
}

class Api {
  private readonly client = new HttpClient(15_000, 2 ** 26);
  readonly root = (process.env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');

  constructor(private readonly token: string) {}

  async call(
    method: HttpRequest['method'],
    url: string,
    body?: object,
  ): Promise<{ json: unknown; next: string | undefined }> {
    const headers = {
      authorization: `Bearer ${this.token}`,
      accept: 'application/vnd.github+json',
      'content-type': 'application/json',
      'user-agent': 'dnssec-keyset',
    };
    const response = await this.client.send(url, { method, headers, body: body && JSON.stringify(body) });
    if (response.status >= 300) throw new Error(`GitHub answered ${response.status}`);
    const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
    // The token goes to no other host.
    return {
      json: JSON.parse(response.body.toString() || 'null'),
      next: next?.startsWith(`${this.root}/`) ? next : undefined,
    };
  }

  close(): void {
    this.client.close();
  }
}

/** One for each job, and for each leg of a matrix that checks something else. */
function markerOf({ zones, zonesFiles, keys, shard, mergeReports }: Options): string {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const identity = JSON.stringify([
    GITHUB_WORKFLOW,
    GITHUB_JOB,
    zones,
    zonesFiles,
    keys,
    shard,
    mergeReports.length > 0,
  ]);
  return `<!-- dnssec-keyset ${createHash('sha256').update(identity).digest('hex').slice(0, 16)} -->`;
}

/** Anyone can post the marker, so the author must fit too. */
async function findOwn(api: Api, url: string, marker: string): Promise<Comment | undefined> {
  // The job's token, like any app's, may not ask who it is.
  const login = await api.call('GET', `${api.root}/user`).then(
    ({ json }) => (json as Comment['user'])?.login,
    () => undefined,
  );
  const marked: Comment[] = [];
  let next: string | undefined = `${url}?per_page=100`;
  for (let page = 0; next !== undefined && page < MOST_PAGES; page++) {
    const response = await api.call('GET', next);
    marked.push(...(response.json as Comment[]).filter(({ body }) => body?.startsWith(marker)));
    next = response.next;
  }
  return (
    marked.find(({ user }) => user?.login === (login ?? ACTIONS_BOT)) ??
    marked.find(({ user }) => login === undefined && user?.type === 'Bot')
  );
}

/** Keeps this job's comment current. Gives a warning where it cannot: the verdict does not depend on it. */
export async function updateComment(
  report: Report,
  exitStatus: ExitStatus,
  options: Options,
  pullRequest: PullRequest | undefined,
): Promise<string | undefined> {
  const repository = process.env.GITHUB_REPOSITORY;
  if (pullRequest?.number === undefined || !repository) return undefined;
  if (options.githubToken === undefined) return 'No comment was posted: github-token is empty.';
  const api = new Api(options.githubToken);
  const issues = `${api.root}/repos/${repository}/issues`;
  const url = `${issues}/${pullRequest.number}/comments`;
  const marker = markerOf(options);
  const body = `${marker}\n${formatMarkdown(report, exitStatus, COMMENT_BYTES)}`;
  try {
    const own = await findOwn(api, url, marker);
    if (!own) await api.call('POST', url, { body });
    else if (own.body !== body) await api.call('PATCH', `${issues}/comments/${own.id}`, { body });
    return undefined;
  } catch (error) {
    const cause =
      error instanceof SyntaxError || error instanceof TypeError ? 'an answer that cannot be read' : causeOf(error);
    return `No comment was posted (${cause}). The job needs pull-requests: write, which a pull request from a fork never has. The summary says the same.`;
  } finally {
    api.close();
  }
}
