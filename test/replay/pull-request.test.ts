// The base revision, files that a pull request controls, and the comment.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import MarkdownIt from '../tools/node_modules/markdown-it/dist/markdown-it.mjs';
import { git, Repo } from '../lab/git.ts';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { action } from '../lab/runner.ts';
import { cli, codes, filesUnder, folder, report, write } from '../lab/shell.ts';

const Z = 'example.test.';
const [k1, z1, z2] = [ksk(Z), zsk(Z), zsk(Z)];
const inputs = { keys: 'dns/keys', 'parent-ds': join(folder({ ds: k1.ds() }), 'ds') };
const changes = (zone: any) => zone.changes.map(({ change, keyTag }: any) => `${change} ${keyTag}`).sort();

function repoWithKeys() {
  const repo = new Repo();
  repo.commitKeys([[k1], [z1]]);
  return repo;
}

test("the base is the merge commit's first parent, at depth 1 and with a stale event", async () => {
  const repo = repoWithKeys();
  const job = repo.pullRequest(
    () => write(join(repo.dir, 'README'), 'edited'),
    () => repo.commitKeys([[k1], [z1], [z2]]),
  );
  assert.deepEqual(changes((await action(inputs, job)).zone), []);
  const unsafe = repo.pullRequest(() => repo.commitKeys([[k1]]));
  const { status, zone, summary } = await action(inputs, unsafe);
  assert.deepEqual(
    [status, changes(zone), codes(zone, 'error')],
    [1, [`removed ${z1.tag}`, `removed ${z2.tag}`].sort(), ['unsafe-change']],
  );
  assert.match(summary, new RegExp(`The change[^]*removed ZSK ${z1.tag}`));
  assert.equal((await action({ ...inputs, base: 'none' }, unsafe)).status, 0);
  assert.equal((await action(inputs, { ...unsafe, workspace: repo.clone('topic') })).status, 1);
});

test('the base may have no keys yet, and keys may be a glob, an absolute path or a link', async () => {
  const repo = new Repo();
  const job = repo.pullRequest(() => repo.commitKeys([[k1], [z1]]));
  const { status, zone } = await action(inputs, job);
  assert.deepEqual([status, changes(zone)], [0, [`added ${k1.tag}`, `added ${z1.tag}`].sort()]);
  const linked = repoWithKeys();
  symlinkSync('dns/keys', join(linked.dir, 'link'));
  linked.commit();
  const later = linked.pullRequest(() => linked.commitKeys([[k1, '-I +1y'], [z1]]));
  for (const keys of ['**/K*.key', join(later.workspace, 'dns/keys'), 'link'])
    assert.deepEqual(changes((await action({ ...inputs, keys }, later)).zone), [`rescheduled ${k1.tag}`], keys);
});

test('pull_request_target with the base checked out does not pass', async () => {
  const repo = repoWithKeys();
  const job = repo.pullRequest(() => repo.commitKeys([[k1], [z1], [z2]]));
  const event = { ...job.event, name: 'pull_request_target' };
  const { status, errors } = await action(inputs, { event, workspace: repo.clone('main') });
  assert.equal(status, 2);
  assert.match(errors[0].text, /base checked out/);
  assert.deepEqual(changes((await action(inputs, { ...job, event })).zone), [`added ${z2.tag}`]);
});

test('a base that cannot be had is never passed over in silence, and is never an option to git', async () => {
  const repo = repoWithKeys();
  const job = repo.pullRequest(() => undefined);
  git(job.workspace, 'remote', 'remove', 'origin');
  assert.match((await action(inputs, job)).errors[0].text, /fetch-depth/);
  for (const base of ['--output=written', 'absent', 'a b', 'main:other'])
    assert.equal(
      (await cli(['check', '--keys', 'dns/keys', '--no-check-parent', `--base=${base}`], { cwd: repo.dir })).status,
      2,
      base,
    );
  assert.equal(git(repo.dir, 'status', '--porcelain'), '');
  write(join(repo.dir, 'dns/keys', `${z1.name}.key`), `; Publish: 20270230000000\n${z1.record}`);
  repo.commit();
  assert.deepEqual(
    codes(
      (
        await action(
          inputs,
          repo.pullRequest(() => repo.commitKeys([[k1]])),
        )
      ).zone,
    ),
    ['base-unavailable'],
  );
  const workspace = folder();
  keyFolder([k1], false, join(workspace, 'dns/keys'));
  assert.deepEqual(codes((await action(inputs, { ...job, workspace })).zone), ['base-unavailable']);
});

test('a private key or a PIN in any file that the change adds or edits is an error', async () => {
  const repo = repoWithKeys();
  write(join(repo.dir, 'old.private'), z2.secret);
  repo.commit();
  const leaks = {
    [`dns/keys/${k1.name}.private`]: k1.secret,
    README: `keys\n${z1.secret}`,
    'config.json': JSON.stringify({ key: z1.secret }),
    'wrapped.txt': Buffer.from(z1.secret).toString('base64'),
    'long.js': `${'x '.repeat(2 ** 20)}${JSON.stringify(z1.secret)}`,
    'job.yml': 'pkcs11-uri: pkcs11:token=a;object=b?pin-value=4711',
    '.env': 'export PKCS11_PIN="4711"',
    'step.yml': '  pkcs11-pin: s3cret-pin',
  };
  const harmless = {
    'doc.md': 'PrivateKey: <your key>\npkcs11:token=a?pin-value=${{ secrets.PIN }}',
    'safe.yml': 'pkcs11-pin: ${{ secrets.PIN }}\nPKCS11_PIN=$(cat pin)\nPKCS11_PIN=...\n  pkcs11-pin:\n',
    'hsm.private': 'Private-key-format: v1.3\nAlgorithm: 13\nLabel: cGtjczExOm9iamVjdD1rc2sA\n',
  };
  const { status, zone, shown, summary } = await action(
    inputs,
    repo.pullRequest(() =>
      Object.entries({ ...leaks, ...harmless }).forEach(([name, text]) => write(join(repo.dir, name), text)),
    ),
  );
  const found = zone.findings.filter(({ code }: any) => code === 'private-key-committed');
  assert.deepEqual([status, found.map(({ file }: any) => file).sort()], [1, Object.keys(leaks).sort()]);
  assert.equal(found.find(({ file }: any) => file === 'README').line, 4);
  assert.doesNotMatch(shown + summary, /pin-value=4711|PrivateKey/);
});

test('no $INCLUDE or link in the repository reads or writes outside the workspace', async () => {
  const outside = keyFolder([k1], true);
  const file = join(outside, `${k1.name}.key`);
  const zone = (include: string) => `$ORIGIN ${Z}\n@ 60 SOA a. b. 1 1 1 1 1\n$INCLUDE ${include}\n`;
  const setups: Record<string, (workspace: string) => unknown> = {
    absolute: (workspace) => write(join(workspace, 'dns/keys/a.zone'), zone(file)),
    relative: (workspace) =>
      write(join(workspace, 'dns/keys/a.zone'), zone(`../../../${outside.split('/').at(-1)}/${k1.name}.key`)),
    'into .git': (workspace) => [
      write(join(workspace, '.git/config'), k1.record),
      write(join(workspace, 'dns/keys/a.zone'), zone('../../.git/config')),
    ],
    'a linked key': (workspace) => symlinkSync(file, join(workspace, `dns/keys/${k1.name}.key`)),
    'a linked private key': (workspace) =>
      symlinkSync(file.replace(/key$/, 'private'), `${k1.copyTo(join(workspace, 'dns/keys')).path}.private`),
    'a linked output-dir': (workspace) => [
      k1.copyTo(join(workspace, 'dns/keys'), true),
      symlinkSync(outside, join(workspace, 'out')),
    ],
  };
  for (const [title, setup] of Object.entries(setups)) {
    const workspace = folder();
    mkdirSync(join(workspace, 'dns/keys'), { recursive: true });
    setup(workspace);
    const { status, errors, outputs } = await action({ ...inputs, 'output-dir': 'out' }, { workspace });
    assert.deepEqual([status, outputs.ds, filesUnder(outside).length], [2, '', 2], title);
    assert.match(errors[0].text, /outside the workspace/, title);
  }
});

test('file and zone names stay text in the log, the annotations and the summary', async () => {
  const hostile = ksk('<img/src=x>`|\\"@team.test.');
  const workspace = folder({
    'K\n::set-output name=a::b\n##[error]x [link](http:evil) <b>@team `.key': 'broken',
    '::stop-commands::x.zone': `${Z} SOA a. b. 1 1 1 1 1\n${Z} DNSKEY 257 3 13 ::warning::##[add-mask]x\n`,
    'Kodd.key': `${hostile.record}\n`,
  });
  const { commands, summary, json } = await action({ ...inputs, keys: '.', 'sarif-file': 'out.sarif' }, { workspace });
  assert.deepEqual([commands.map(({ name }) => name), json.zones.length], [['error', 'error', 'error'], 2]);
  const html = new MarkdownIt({ html: true, linkify: true }).render(summary);
  assert.doesNotMatch(html, /<(img|b|a)[ >]|@team/);
  for (const format of ['text', 'json', 'markdown', 'sarif']) {
    assert.doesNotMatch(
      (await cli(['check', '--keys', '.', '--no-check-parent', '--format', format], { cwd: workspace })).log,
      /^\s*::|##\[/m,
      format,
    );
  }
  assert.equal(
    (await report(['check', '--keys', '.', '--no-check-parent'], { cwd: workspace })).json.findings[0].file.split('\n')
      .length,
    3,
  );
});

test('one comment for each job is kept current, found by marker and author across pages', async (t) => {
  const comments = Array.from({ length: 130 }, (_, id) => ({
    id,
    body: 'Looks fine',
    user: { login: 'someone', type: 'User' },
  }));
  const calls: string[] = [];
  let readOnly = false;
  const server = createServer(async (request, response) => {
    const url = new URL(request.url!, api);
    const text = Buffer.concat(await request.toArray()).toString();
    calls.push(request.method!);
    const answer = (status: number, json: unknown, headers = {}) =>
      response.writeHead(status, headers).end(JSON.stringify(json));
    if (request.headers.authorization !== 'Bearer job-token' || url.pathname === '/user' || (readOnly && text))
      return answer(403, {});
    const id = /^\/repos\/o\/r\/issues\/comments\/(\d+)$/.exec(url.pathname)?.[1];
    if (id && request.method === 'PATCH') return answer(200, Object.assign(comments[Number(id)], JSON.parse(text)));
    if (url.pathname !== '/repos/o/r/issues/7/comments') return answer(404, {});
    if (request.method === 'POST')
      return answer(
        201,
        comments.push({
          id: comments.length,
          ...JSON.parse(text),
          user: { login: 'github-actions[bot]', type: 'Bot' },
        }),
      );
    const page = Number(url.searchParams.get('page') ?? 1);
    answer(
      200,
      comments.slice(page * 100 - 100, page * 100),
      page * 100 < comments.length ? { link: `<${api}${url.pathname}?page=${page + 1}>; rel="next"` } : {},
    );
  });
  await new Promise((settle) => server.listen(0, '127.0.0.1', () => settle(0)));
  t.after(() => server.close());
  const api = `http://127.0.0.1:${(server.address() as any).port}`;
  const repo = repoWithKeys();
  const [bad, good] = [repo.pullRequest(() => repo.commitKeys([[ksk(Z)], [z1]])), repo.pullRequest(() => undefined)];
  const now = new Date().toISOString();
  const comment = (job: object, GITHUB_JOB = 'check') =>
    action(
      { ...inputs, comment: 'true', now },
      { ...job, env: { GITHUB_API_URL: api, GITHUB_REPOSITORY: 'o/r', GITHUB_JOB } },
    );

  await comment(bad);
  assert.match(comments[130].body, /Failed[^]*ds-mismatch/);
  const copied = (comments[3].body = comments[130].body);
  await comment(good);
  assert.deepEqual([comments.length, comments[3].body], [131, copied]);
  assert.match(comments[130].body, /Passed/);
  calls.length = 0;
  await comment(good);
  assert.deepEqual(new Set(calls), new Set(['GET']));
  await comment(good, 'other');
  assert.equal(comments.length, 132);
  readOnly = true;
  const { status, warnings } = await comment(good, 'fork');
  assert.equal(status, 0);
  assert.match(warnings[0].text, /403.*pull-requests: write/);
});
