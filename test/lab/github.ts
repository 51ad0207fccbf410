// GitHub on loopback, under Enterprise Server's URLs: a bare repository behind git's own HTTP backend, and the REST API for it.
import { spawnSync } from 'node:child_process';
import { createServer, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { git } from './git.ts';
import { attempt, folder, write } from './shell.ts';

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
export const PERSON = { login: 'someone', type: 'User' };
const ACCOUNTS: Record<string, typeof BOT> = { 'job-token': BOT, 'personal-token': PERSON };

/** The parameters and body fields that github/rest-api-description gives each operation. Those with ! are required. */
const OPERATIONS: Record<string, string> = {
  'GET pulls': 'state head base sort direction per_page page',
  'POST pulls': 'title head! head_repo base! body maintainer_can_modify draft issue',
  'PATCH pulls/N': 'title body state base maintainer_can_modify',
  'GET issues': 'milestone state assignee type creator mentioned labels sort direction since per_page page',
  'POST issues': 'title! body assignee milestone labels assignees type',
  'PATCH issues/N': 'title body assignee state state_reason milestone labels assignees type',
  'POST issues/N/comments': 'body!',
  'GET activity': 'direction per_page before after ref actor time_period activity_type',
};

type Reply = [status: number, json: unknown, headers?: Record<string, string>];

export class GitHub {
  readonly bare = join(folder(), 'r.git');
  /** Issues and pull requests share their numbers. */
  readonly items: any[] = [];
  readonly comments: { number: number; body: string }[] = [];
  readonly activity: any[] = [];
  /** The operations that were asked for, and `push` for each that changed a branch. */
  calls: string[] = [];
  readOnly = false;
  /** Answers in place of the API where it gives a reply. */
  intercept?: (operation: string) => Reply | undefined | void;
  url = '';
  private readonly server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const url = new URL(request.url!, this.url);
    const isApi = url.pathname.startsWith('/api/v3/');
    const [status, content, headers] = isApi ? this.rest(request, url, body) : this.smartHttp(request, url, body);
    response.writeHead(status, headers).end(isApi ? JSON.stringify(content) : content);
  });

  /** `prepare` fills the first commit of main. */
  static async start(prepare: (dir: string) => unknown = () => undefined) {
    const hub = new GitHub();
    await new Promise((settle) => hub.server.listen(0, '127.0.0.1', () => settle(0)).unref());
    hub.url = `http://127.0.0.1:${(hub.server.address() as any).port}`;
    const dir = folder({ README: 'keys\n' });
    prepare(dir);
    git(dir, 'init', '-q', '-b', 'main');
    git(dir, 'add', '-A');
    git(dir, 'commit', '-qm', 'Start');
    git(dir, 'clone', '-q', '--bare', '.', hub.bare);
    return hub;
  }

  get env() {
    return {
      GITHUB_API_URL: `${this.url}/api/v3`,
      GITHUB_SERVER_URL: this.url,
      GITHUB_REPOSITORY: 'o/r',
      GITHUB_JOB: 'keys',
    };
  }

  get pulls() {
    return this.items.filter((item) => item.head);
  }

  get writes() {
    return this.calls.filter((call) => !call.startsWith('GET'));
  }

  tip(branch: string) {
    return attempt('git', ['rev-parse', '-q', '--verify', `refs/heads/${branch}`], { cwd: this.bare }).stdout.trim();
  }

  /** As actions/checkout leaves it: at depth 1, and with the header of another token. */
  checkout(branch = 'main') {
    const dir = folder();
    git(dir, 'clone', '-q', '--depth=1', '-b', branch, `file://${this.bare}`, '.');
    git(dir, 'remote', 'set-url', 'origin', `${this.url}/o/r.git`);
    git(dir, 'config', `http.${this.url}/.extraheader`, 'AUTHORIZATION: basic b3RoZXI=');
    return dir;
  }

  /** Somebody changes a branch in a clone of their own. `change` commits, or else its files are committed. */
  push(branch: string, change: (dir: string) => unknown, actor = PERSON) {
    const dir = folder();
    git(dir, 'clone', '-q', '-b', branch, this.bare, '.');
    change(dir);
    git(dir, 'add', '-A');
    if (git(dir, 'status', '--porcelain')) git(dir, 'commit', '-qm', 'By hand');
    this.recording(actor, () => git(dir, 'push', '-qf', 'origin', branch));
  }

  touch(branch: string) {
    this.push(branch, (dir) => write(join(dir, 'README'), `${Math.random()}\n`));
  }

  /** A squash merge that leaves the branch. */
  merge(pull: any) {
    this.push('main', (dir) => git(dir, 'merge', '-q', '--squash', `origin/${pull.head.ref}`));
    Object.assign(pull, { state: 'closed', merged_at: new Date().toISOString() });
  }

  add(fields: object) {
    this.items.push({ number: this.items.length + 1, state: 'open', body: null, user: PERSON, ...fields });
    return this.items.at(-1);
  }

  private recording<T>(actor: typeof BOT, act: () => T) {
    const refs = () => git(this.bare, 'for-each-ref', '--format=%(refname) %(objectname)').split('\n');
    const [before, result, after] = [refs(), act(), refs()];
    if (before.join() !== after.join()) this.calls.push('push');
    for (const [ref, id] of after.filter((line) => !before.includes(line)).map((line) => line.split(' '))) {
      this.activity.unshift({ ref, after: id, actor, activity_type: 'push' });
      for (const { state, head } of this.pulls) if (state === 'open' && `refs/heads/${head.ref}` === ref) head.sha = id;
    }
    return result;
  }

  private smartHttp({ method, headers, rawHeaders }: IncomingMessage, url: URL, input: Buffer): Reply {
    if (rawHeaders.filter((name) => /^authorization$/i.test(name)).length > 1) return [400, 'Duplicate header'];
    const token = Buffer.from(headers.authorization?.split(' ')[1] ?? '', 'base64').toString();
    const actor = ACCOUNTS[token.replace('x-access-token:', '')];
    if (!actor) return [401, ''];
    if (this.readOnly && url.href.includes('receive-pack')) return [403, 'Write access to repository not granted.'];
    const env = {
      PATH: process.env.PATH,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_TRANSLATED: url.pathname.replace('/o/r.git', this.bare),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: method,
      REMOTE_USER: actor.login,
      CONTENT_TYPE: headers['content-type'],
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      GIT_PROTOCOL: String(headers['git-protocol'] ?? ''),
    };
    const serve = () => spawnSync('git', ['http-backend'], { env, input }).stdout;
    const output = url.pathname.endsWith('receive-pack') ? this.recording(actor, serve) : serve();
    const end = output.indexOf('\r\n\r\n');
    const type = /Content-Type: (.*)/.exec(output.toString('latin1', 0, end))![1];
    return [200, output.subarray(end + 4), { 'content-type': type }];
  }

  private rest({ method, headers }: IncomingMessage, url: URL, text: Buffer): Reply {
    const user = ACCOUNTS[headers.authorization?.replace('Bearer ', '') ?? ''];
    if (!user) return [401, { message: 'Bad credentials' }];
    if (url.pathname === '/api/v3/user')
      return user === BOT ? [403, { message: 'Resource not accessible by integration' }] : [200, user];
    const path = url.pathname.replace('/api/v3/repos/o/r/', '');
    const operation = `${method} ${path.replace(/\d+/, 'N')}`;
    const fields = OPERATIONS[operation]?.split(' ');
    if (!fields) return [404, { message: 'Not Found' }];
    this.calls.push(operation);
    const given = method === 'GET' ? Object.fromEntries(url.searchParams) : JSON.parse(text.toString());
    const valid =
      Object.keys(given).every((name) => fields.includes(name) || fields.includes(`${name}!`)) &&
      fields.every((name) => !name.endsWith('!') || name.slice(0, -1) in given) &&
      (given.body ?? '').length <= 65536 &&
      (given.title ?? '').length <= 256;
    if (!valid) return [422, { message: 'Validation Failed' }];
    const number = Number(/\d+/.exec(path));
    return (
      this.intercept?.(operation) ??
      (method === 'GET' ? this.page(url, this.select(path, given)) : this.change(operation, number, given, user))
    );
  }

  private select(path: string, { state = 'open', head, base, ref }: any) {
    if (path === 'activity') return this.activity.filter((one) => one.ref === ref);
    const items = this.items.filter((item) => state === 'all' || item.state === state).reverse();
    if (path === 'issues') return items.map((item) => (item.head ? { ...item, pull_request: {} } : item));
    return items.filter((item) => item.head?.label === head && item.base.ref === base);
  }

  private page(url: URL, all: unknown[]): Reply {
    const [size, page] = [Number(url.searchParams.get('per_page') ?? 30), Number(url.searchParams.get('page') ?? 1)];
    url.searchParams.set('page', String(page + 1));
    const link = page * size < all.length ? { link: `<${url.href}>; rel="next"` } : undefined;
    return [200, all.slice((page - 1) * size, page * size), link];
  }

  private change(operation: string, number: number, given: any, user: typeof BOT): Reply {
    if (operation.startsWith('PATCH')) return [200, Object.assign(this.items[number - 1], given)];
    if (operation === 'POST issues') return [201, this.add({ ...given, user })];
    if (operation !== 'POST pulls') return [201, { id: this.comments.push({ number, ...given }), ...given, user }];
    const head = { label: `o:${given.head}`, ref: given.head, sha: this.tip(given.head), repo: { full_name: 'o/r' } };
    const twin = this.pulls.some(
      (one) => one.state === 'open' && one.head.ref === head.ref && one.head.repo.full_name === 'o/r',
    );
    if (!head.sha || twin) return [422, { message: 'Validation Failed' }];
    return [201, this.add({ ...given, user, head, base: { ref: given.base }, merged_at: null })];
  }
}
