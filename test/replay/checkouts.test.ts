// The checkouts that runners make: another user's, sparse, shallow, and over SSH.
import assert from 'node:assert/strict';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { asAnotherUser, git, Repo } from '../lab/git.ts';
import { ksk, zsk } from '../lab/keys.ts';
import { action } from '../lab/runner.ts';
import { cli, codes, folder, write } from '../lab/shell.ts';

const Z = 'example.test.';
const [k1, z1, z2] = [ksk(Z), zsk(Z), zsk(Z)];
const inputs = { keys: 'dns/keys', 'parent-ds': join(folder({ ds: k1.ds() }), 'ds') };
const leaks = (zone: any) =>
  zone.findings.flatMap(({ code, file }: any) => (code === 'private-key-committed' ? file : []));

function repoWithKeys() {
  const repo = new Repo();
  repo.commitKeys([[k1], [z1]]);
  return repo;
}

/** A pull request that swaps the ZSK and commits its private half twice. */
function harmful() {
  const repo = repoWithKeys();
  const job = repo.pullRequest(() => {
    for (const name of ['backup/a', 'backup/b']) write(join(repo.dir, name), `${name}\n${z2.secret}`);
    repo.commitKeys([[k1], [z2]]);
  });
  return { repo, job };
}

function assertCaught({ status, zone, log }: Awaited<ReturnType<typeof action>>) {
  assert.equal(status, 1, log);
  assert.deepEqual(codes(zone, 'error'), ['private-key-committed', 'unsafe-change']);
  assert.deepEqual(leaks(zone), ['backup/a', 'backup/b']);
}

/** As actions/checkout does with sparse-checkout: a partial clone, which has only the content of these folders. */
function sparse(repo: Repo, ...folders: string[]) {
  const workspace = folder();
  git(repo.dir, 'config', 'uploadpack.allowFilter', 'true');
  git(
    workspace,
    'clone',
    '-q',
    '--depth=1',
    '--filter=blob:none',
    '--sparse',
    '-b',
    'merge',
    `file://${repo.dir}`,
    '.',
  );
  git(workspace, 'sparse-checkout', 'set', ...folders);
  return workspace;
}

describe("another user's checkout", { concurrency: 2 }, () => {
  test('is read in the workspace, and in a folder of it', async () => {
    const { job } = harmful();
    assertCaught(await action(inputs, { ...job, env: asAnotherUser(job.workspace) }));

    const [workspace, inner] = [folder(), harmful()];
    git(workspace, 'clone', '-q', '--depth=1', '-b', 'merge', `file://${inner.repo.dir}`, 'zones');
    const env = asAnotherUser(join(workspace, 'zones'));
    const { zone } = await action({ ...inputs, keys: 'zones/dns/keys' }, { ...inner.job, workspace, env });
    assert.deepEqual(
      [codes(zone).includes('unsafe-change'), leaks(zone)],
      [true, ['zones/backup/a', 'zones/backup/b']],
    );
  });

  test('is not trusted outside the workspace, and the run fails', async () => {
    const { job } = harmful();
    const env = asAnotherUser(job.workspace);
    const outside = await action({ ...inputs, keys: join(job.workspace, 'dns/keys') }, { event: job.event, env });
    const local = await cli(['check', '--keys', 'dns/keys', '--no-check-parent', '--base', 'HEAD'], {
      cwd: job.workspace,
      env,
    });
    for (const { status, log } of [outside, local]) {
      assert.equal(status, 2);
      assert.match(log, /Another user owns it.*safe\.directory/);
    }
  });
});

test('a .git that git cannot open fails the run', async () => {
  const { job } = harmful();
  rmSync(join(job.workspace, '.git/HEAD'));
  const { status, errors } = await action(inputs, job);
  assert.equal(status, 2);
  assert.match(errors[0].text, /git does not open the repository/);
});

describe('a sparse checkout', { concurrency: 2 }, () => {
  const { repo, job } = harmful();

  test('has the files outside it scanned', async () => {
    const workspace = sparse(repo, 'dns');
    assertCaught(await action(inputs, { ...job, workspace }));
    assert.deepEqual([existsSync(join(workspace, 'backup')), git(workspace, 'status', '-s')], [false, '']);
  });

  test('fails where content cannot be fetched, of the base or of the change', async () => {
    for (const fetched of [[], [`FETCH_HEAD:dns/keys/${z1.name}.key`]]) {
      const workspace = sparse(repo, 'dns');
      git(workspace, 'fetch', '-q', '--depth=1', 'origin', 'main');
      for (const name of fetched) git(workspace, 'show', name);
      git(workspace, 'remote', 'set-url', 'origin', folder());
      const { status, errors } = await action(inputs, { ...job, workspace });
      assert.equal(status, 2);
      assert.match(errors[0].text, /content of a file is not in the checkout/);
    }
  });

  test('fails where it leaves out key files', async () => {
    const { status, errors } = await action(inputs, { ...job, workspace: sparse(repo, 'backup') });
    assert.equal(status, 2);
    assert.match(errors[0].text, /sparse checkout leaves out/);
  });
});

describe('the head at depth 1', { concurrency: 2 }, () => {
  /** Since the branch left main, which is `count` commits back, main has gained a key and lost a leaked one. */
  function behindMain(count: number, change: (repo: Repo) => unknown) {
    const repo = repoWithKeys();
    write(join(repo.dir, 'old.private'), z2.secret);
    repo.commit();
    const { event } = repo.pullRequest(
      () => [change(repo), repo.commit()],
      () => {
        rmSync(join(repo.dir, 'old.private'));
        repo.commitKeys([[k1], [z1], [z2]]);
        for (let n = 1; n < count; n++) git(repo.dir, 'commit', '-q', '--allow-empty', '-m', 'More');
      },
    );
    event.payload.pull_request.base.sha = git(repo.dir, 'rev-parse', 'main');
    return { repo, job: { event, workspace: repo.clone('topic') } };
  }
  const editReadme = (repo: Repo) => write(join(repo.dir, 'README'), 'edited');

  test('is not blamed for what main did since, however long ago it left', async () => {
    for (const count of [1, 40]) {
      const { status, zone, log } = await action(inputs, behindMain(count, editReadme).job);
      assert.deepEqual([status, zone.changes, codes(zone)], [0, [], []], log);
    }
  });

  test('answers for all of its own commits', async () => {
    const { status, zone } = await action(inputs, behindMain(1, (repo) => repo.commitKeys([[k1]])).job);
    assert.deepEqual([status, zone.changes.map(({ keyTag }: any) => keyTag)], [1, [z1.tag]]);
  });

  test('is compared with the part of main that it has merged', async () => {
    const { repo, job } = behindMain(1, editReadme);
    git(repo.dir, 'checkout', '-q', 'topic');
    git(repo.dir, 'merge', '-q', '-m', 'Merge main', 'main');
    const { head, base } = job.event.payload.pull_request;
    head.sha = repo.commit();
    git(repo.dir, 'checkout', '-q', 'main');
    base.sha = repo.commitKeys([[k1], [z2]]);
    const { status, zone } = await action(inputs, { ...job, workspace: repo.clone('topic') });
    assert.deepEqual([status, zone.changes], [0, []]);
  });

  test('fails where the history cannot be fetched', async () => {
    const { job } = behindMain(1, editReadme);
    git(job.workspace, 'fetch', '-q', '--depth=1', 'origin', 'main');
    git(job.workspace, 'remote', 'remove', 'origin');
    const { status, errors } = await action(inputs, job);
    assert.equal(status, 2);
    assert.match(errors[0].text, /left its base.*fetch-depth: 0/);
  });
});

test("the base is fetched with the SSH command that checkout's ssh-key leaves", async () => {
  const { repo, job } = harmful();
  // It stands in for ssh: it needs its key, and runs the remote command here.
  const ssh = write(join(folder(), 'ssh'), '#!/bin/sh\ntest -f "$2" || exit 255\nfor last; do :; done\neval "$last"\n');
  chmodSync(ssh, 0o755);
  git(job.workspace, 'remote', 'set-url', 'origin', `git@localhost:${repo.dir}`);
  git(job.workspace, 'config', 'core.sshCommand', `"${ssh}" -i "$RUNNER_TEMP/deploy-key"`);
  assert.equal((await action(inputs, job)).status, 2);
  assertCaught(await action(inputs, { ...job, env: { RUNNER_TEMP: folder({ 'deploy-key': '' }) } }));
});
