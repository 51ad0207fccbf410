// The one client of GitHub's REST API, for the comment, the pull request and the issue.
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, KeysetError } from '../base/error.ts';
import { clock, toIso } from '../base/time.ts';
import { HttpClient, type HttpRequest, type HttpResponse } from '../system/http.ts';

/** GitHub takes 65,536 characters in a comment, an issue or a pull request. */
export const BODY_BYTES = 65000;
const ACTIONS_BOT = 'github-actions[bot]';
export const COMMITTER = { name: ACTIONS_BOT, email: `41898282+${ACTIONS_BOT}@users.noreply.github.com` };
const MOST_PAGES = 100;
const ATTEMPTS = 3;
/** In seconds. A longer wait is left to the next run. */
const LONGEST_WAIT = 90;

/** The use of the forge's token, as custody gives it. */
interface ForgeAccess {
  has(name: 'github-token'): boolean;
  sendToForge(client: HttpClient, url: string, request: HttpRequest): Promise<HttpResponse>;
}

export interface Account {
  login?: string;
  type?: string;
}

/** A comment, an issue or a pull request. */
export interface Post {
  body?: string | null;
  user?: Account | null;
}

class Refusal extends KeysetError {
  constructor(
    reason: string,
    readonly denied: boolean,
  ) {
    super(reason);
  }
}

function parsed({ body }: HttpResponse): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

function messageOf(response: HttpResponse): string {
  const { message, errors } = (parsed(response) ?? {}) as { message?: unknown; errors?: unknown };
  const details = Array.isArray(errors) ? errors.map((one: { message?: unknown } | null) => one?.message) : [];
  return [message, ...details].filter((text) => typeof text === 'string').join(': ');
}

/** The seconds to wait, as "Rate limits for the REST API" has them. Undefined for any other answer. */
function rateLimitOf(response: HttpResponse): number | undefined {
  const { status, headers } = response;
  if (status !== 403 && status !== 429) return undefined;
  const after = Number(headers['retry-after']);
  const reset = Number(headers['x-ratelimit-reset']);
  if (after >= 0) return after;
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) return Math.max(1, reset - clock());
  return status === 429 || /rate limit/i.test(messageOf(response)) ? 60 : undefined;
}

function remedyOf(response: HttpResponse, needs: string): string {
  const { status } = response;
  const wait = rateLimitOf(response);
  if (wait !== undefined) return `The token has reached a rate limit. Run again after ${toIso(clock() + wait)}.`;
  if (status >= 500) return "The fault is on GitHub's side. Run again later.";
  if (status === 401) return 'The token is wrong or has expired. Check github-token.';
  if (/not permitted to create/.test(messageOf(response)))
    return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, or give an App\'s token as github-token.';
  if (status === 403) return `The job needs ${needs}.`;
  if (status === 404) return `Check GITHUB_REPOSITORY and GITHUB_API_URL, and that the job has ${needs}.`;
  if (status === 410) return 'Turn on Issues under Settings, General, Features.';
  return status < 400 ? 'The repository has moved. Check GITHUB_REPOSITORY.' : 'GitHub did not accept the request.';
}

export class Api {
  readonly repository = process.env.GITHUB_REPOSITORY ?? '';
  private readonly root = (process.env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, '');
  private readonly client = new HttpClient(15_000, 2 ** 26);
  private login: Promise<string | undefined> | undefined;

  /** `needs` is the permission that a refusal names. */
  constructor(
    private readonly access: ForgeAccess,
    private readonly needs: string,
  ) {}

  private urlOf(path: string): string {
    if (!/^[\w.-]+\/[\w.-]+$/.test(this.repository))
      throw new KeysetError('GITHUB_REPOSITORY names no repository. Set it to owner/name.');
    return `${this.root}/repos/${this.repository}/${path}`;
  }

  private async send(method: HttpRequest['method'], url: string, body?: object): Promise<HttpResponse> {
    if (!this.access.has('github-token')) throw new KeysetError('github-token is empty. Give it, or set GITHUB_TOKEN.');
    const headers = {
      accept: 'application/vnd.github+json',
      'content-type': 'application/json',
      'user-agent': 'dnssec-keyset',
      'x-github-api-version': '2022-11-28',
    };
    for (let attempt = 1; ; attempt++) {
      const response = await this.access
        .sendToForge(this.client, url, { method, headers, body: body && JSON.stringify(body) })
        .catch(causeOf);
      if (typeof response !== 'string' && response.status < 300) return response;
      const limit = typeof response === 'string' ? undefined : rateLimitOf(response);
      // A POST that failed in this way may have taken effect all the same.
      const passing = method !== 'POST' && (typeof response === 'string' || response.status >= 500);
      const wait = limit ?? (passing ? attempt / 2 : Infinity);
      if (attempt === ATTEMPTS || wait > LONGEST_WAIT) throw this.refusal(response);
      await sleep(wait * 1000);
    }
  }

  private refusal(response: HttpResponse | string): Refusal {
    if (typeof response === 'string')
      return new Refusal(`GitHub's API cannot be reached (${response}). Check GITHUB_API_URL and the proxy.`, false);
    const said = messageOf(response).slice(0, 300);
    return new Refusal(
      `GitHub answered ${response.status}${said && ` (${said})`}. ${remedyOf(response, this.needs)}`,
      [403, 404].includes(response.status) && rateLimitOf(response) === undefined,
    );
  }

  private read(response: HttpResponse, asList: boolean): unknown {
    const json = parsed(response);
    const items: unknown[] = [json].flat();
    if (Array.isArray(json) === asList && items.every((item) => typeof item === 'object' && item !== null)) return json;
    throw new KeysetError("The answer is not one of GitHub's API. Check GITHUB_API_URL and the proxy.");
  }

  /** `path` is below the repository's URL. Gives the number of an issue or a pull request that it makes. */
  async write(method: 'POST' | 'PATCH', path: string, body: object): Promise<number | undefined> {
    const response = await this.send(method, this.urlOf(path), body);
    return method === 'POST' ? (this.read(response, false) as { number?: number }).number : undefined;
  }

  /** Every page, or only the first. A list that is cut short is an error, since what is sought would be made twice. */
  async list<T>(path: string, query: Record<string, string> = {}, { all = true } = {}): Promise<T[]> {
    const items: T[] = [];
    let url = `${this.urlOf(path)}?${new URLSearchParams({ ...query, per_page: '100' }).toString()}`;
    for (let page = 0; page < MOST_PAGES; page++) {
      const response = await this.send('GET', url);
      items.push(...(this.read(response, true) as T[]));
      const next = /<([^>]+)>;\s*rel="next"/.exec(String(response.headers.link))?.[1];
      if (next === undefined || !all) return items;
      if (!next.startsWith(`${this.root}/`))
        throw new KeysetError('The next page of a list is on another host, which gets no token. Check GITHUB_API_URL.');
      url = next;
    }
    throw new KeysetError(`The list of ${path} has more than ${MOST_PAGES} pages. Close some of them.`);
  }

  /** Undefined for the job's token which, like any App's, may not ask who it is. */
  private whoAmI(): Promise<string | undefined> {
    this.login ??= this.send('GET', `${this.root}/user`).then(
      (response) => (this.read(response, false) as Account).login,
      (error: unknown) => {
        if (error instanceof Refusal && error.denied) return undefined;
        throw error;
      },
    );
    return this.login;
  }

  /** Whether the token can be this account's. */
  async mayBe(account: Account | null | undefined): Promise<boolean> {
    const login = await this.whoAmI();
    return login === undefined ? account?.type === 'Bot' : account?.login === login;
  }

  /** Anyone can post the marker, so the author must fit too. */
  async findOwn<T extends Post>(posts: readonly T[], marker: string): Promise<T | undefined> {
    const own: T[] = [];
    for (const post of posts) if (post.body?.startsWith(marker) && (await this.mayBe(post.user))) own.push(post);
    return own.find(({ user }) => user?.login === ACTIONS_BOT) ?? own[0];
  }

  close(): void {
    this.client.close();
  }
}
