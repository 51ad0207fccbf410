// The job's own pull request and issue, against git's HTTP backend and a stand-in for the API. BIND serves the zones.
import assert from 'node:assert/strict';
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { asAnotherUser, git } from '../lab/git.ts';
import { BOT, GitHub, PERSON } from '../lab/github.ts';
import { type Key, keyFolder, ksk, perlVerify, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { action, type Job } from '../lab/runner.ts';
import { requestText } from '../lab/sections.ts';
import { cli, codes, DAY, findingOf, folder, read, seconds, stamp, tool, write } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const lab = new Lab();
const [A, B, ROLLING, NEW, SWITCHING] = ['a.test.', 'b.test.', 'rolling.test.', 'new.test.', 'switching.test.'];
const [ka, za, kb, zb] = [ksk(A), zsk(A), ksk(B), zsk(B, '-P -20d -A -20d')];
const [old, successor, zr] = [ksk(ROLLING), ksk(ROLLING, '-P -3d -A -3d -P sync -1d'), zsk(ROLLING)];
const [ks, zs, idle] = [ksk(SWITCHING), zsk(SWITCHING), zsk(SWITCHING, '-P -2d -A none')];
const identity = write(join(folder(), 'identity'), `${tool('age-keygen', [])}\n`);
const recipient = tool('age-keygen', ['-y', identity]);

before(() => {
  lab.add(A, { signing: [ka, za], ds: [ka] });
  lab.add(B, { signing: [kb, zb], ds: [kb] });
  lab.add(ROLLING, { signing: [old, successor, zr], ds: [old] });
  lab.add(SWITCHING, { signing: [ks, zs], idle: [idle], ds: [ks] });
  lab.add(NEW, {});
  return lab.start();
});
after(() => lab.stop());

const SIGN = { keys: 'keys', 'private-keys': ka.secret, 'output-dir': 'out', 'pull-request': 'true' };
const ROLL = { keys: 'keys', 'zsk-lifetime': '30d', 'encrypt-to': recipient, 'pull-request': 'true' };

const withKeys = (...keys: Key[]) => GitHub.start((dir) => keyFolder(keys, false, join(dir, 'keys')));

/** A KSK rollover that is merged as far as its request for the DS. */
function addRollover(dir: string) {
  keyFolder([old, successor, zr], false, join(dir, 'keys'));
  const note = `; Rollover: longest TTLs DS 7200, DNSKEY 3600, data 3600; signs everywhere since ${stamp(seconds() - 2 * DAY)}`;
  write(join(dir, 'keys', `${successor.name}.key`), `${note}\n${read(`${successor.path}.key`)}`);
}

/** A run in a new checkout, `days` from now by its own clock. */
async function run(hub: GitHub, inputs: Record<string, string>, { days = 0, ...job }: Job & { days?: number } = {}) {
  const workspace = job.workspace ?? hub.checkout();
  const shift = write(join(folder(), 'clock.cjs'), `const { now } = Date; Date.now = () => now() + ${days * DAY}e3;`);
  hub.calls = [];
  const env = { ...hub.env, NODE_OPTIONS: `--require ${shift}`, ...job.env };
  return { ...(await action({ ...lab.inputs, probes: 'false', ...inputs }, { ...job, workspace, env })), workspace };
}

const branchOf = (hub: GitHub): string => hub.pulls.at(-1).head.ref;
const diffOf = (hub: GitHub) => git(hub.bare, 'diff', '--name-status', `main...${branchOf(hub)}`).split('\n');
const proposed = (hub: GitHub, path: string) => git(hub.bare, 'show', `${branchOf(hub)}:${path}`);
const newKeys = (hub: GitHub) => diffOf(hub).flatMap((line) => /^A\t(.*\.key)$/.exec(line)?.[1] ?? []);
const publicKey = (text: string) => /DNSKEY \d+ 3 13 (\S{40})/.exec(text)![1];
const signersOf = (hub: GitHub) => perlVerify(join(hub.checkout(branchOf(hub)), `out/keyset-${A}`));

/** Anyone can give a commit the job's name. */
function amendAsBot(cwd: string, ...flags: string[]) {
  const env = { GIT_COMMITTER_NAME: BOT.login, GIT_COMMITTER_EMAIL: git(cwd, 'log', '-1', '--format=%ce') };
  git(cwd, 'add', '-A');
  tool('git', ['commit', '-q', '--amend', ...flags], { cwd, env });
}

describe('pull-request', { concurrency: 2 }, () => {
  test('new signatures are proposed once, follow the base, are renewed, and are withdrawn when not needed', async () => {
    const hub = await GitHub.start((dir) => {
      keyFolder([ka, za], false, join(dir, 'keys'));
      write(join(dir, `out/cdsset-${A}`), 'stale\n');
    });
    const [workspace, spy] = [hub.checkout(), folder()];
    const script = `#!/bin/sh\necho "$@" >> ${spy}/arguments\nexec ${tool('which', ['git'])} "$@"\n`;
    chmodSync(write(join(spy, 'git'), script), 0o755);
    write(join(workspace, 'staged'), 'not ours\n');
    git(workspace, 'add', 'staged');
    const state = () => ['HEAD', 'index', 'config', 'refs/heads/main'].map((file) => read(workspace, '.git', file));
    const was = state();
    const first = await run(hub, SIGN, { workspace, env: { PATH: `${spy}:${process.env.PATH}` } });
    assert.deepEqual([first.status, first.outputs['pull-request'], state()], [0, '1', was], first.log);
    assert.deepEqual(diffOf(hub), [`D\tout/cdsset-${A}`, `A\tout/dsset-${A}`, `A\tout/keyset-${A}`]);
    assert.deepEqual([signersOf(hub), hub.pulls[0].title], [[ka.tag], `${A} New signatures for the keyset`]);
    assert.match(read(spy, 'arguments'), /push .*--force-with-lease/);
    const token = `job-token|${btoa('x-access-token:job-token')}`;
    assert.doesNotMatch(read(spy, 'arguments') + first.log, new RegExp(token));
    assert.throws(() => tool('grep', ['-rE', token, workspace, first.temp]), /failed: $/);

    const keyset = proposed(hub, `out/keyset-${A}`);
    const second = await run(hub, SIGN, { days: 1 });
    assert.deepEqual([hub.writes, second.outputs.changed, second.outputs['pull-request']], [[], 'false', '1']);
    assert.deepEqual([codes(second.zone), git(second.workspace, 'status', '-s')], [['pull-request-open'], '']);

    hub.touch('main');
    await run(hub, SIGN, { days: 2 });
    assert.deepEqual([hub.writes, proposed(hub, `out/keyset-${A}`)], [['push'], keyset]);
    assert.equal(git(hub.bare, 'rev-parse', `${branchOf(hub)}^`), hub.tip('main'));

    await run(hub, SIGN, { days: 21 });
    assert.notEqual(proposed(hub, `out/keyset-${A}`), keyset);

    hub.push(
      'main',
      (dir) => tool('cp', ['-r', join(first.workspace, 'out'), dir]) || rmSync(join(dir, `out/cdsset-${A}`)),
    );
    const last = await run(hub, SIGN);
    assert.deepEqual([last.outputs['pull-request'], hub.pulls.length, hub.pulls[0].state], ['', 1, 'closed']);
    assert.equal(hub.tip(branchOf(hub)), '');
  });

  test('a change to portable names is proposed once, and keeps the key that waits to be merged', async () => {
    const hub = await GitHub.start((dir) => {
      keyFolder([ka, za], false, join(dir, 'keys'));
      write(join(dir, `out/dsset-${A}`), 'stale\n');
    });
    await run(hub, { ...SIGN, ...ROLL });
    const [keys, inputs] = [newKeys(hub), { ...SIGN, ...ROLL, 'file-names': 'portable' }];
    const { status, log } = await run(hub, inputs);
    const checkout = hub.checkout(branchOf(hub));
    assert.deepEqual([status, keys.length, newKeys(hub)], [0, 1, keys], log);
    assert.deepEqual(readdirSync(join(checkout, 'out')), ['dsset-a.test', 'keyset-a.test']);
    assert.deepEqual(perlVerify(join(checkout, 'out/keyset-a.test')), [ka.tag]);
    await run(hub, inputs);
    assert.deepEqual(hub.writes, []);
  });

  test("a renewal is due when the merged keyset's signatures expire", async () => {
    const hub = await withKeys(ka, za);
    const { workspace } = await run(hub, SIGN);
    hub.merge(hub.pulls[0]);
    await run(hub, SIGN, { days: 21 });
    const [, expiry] = /RRSIG DNSKEY \d+ \d+ \d+ (\d{14})/.exec(read(workspace, `out/keyset-${A}`))!;
    assert.equal(/Merge by:\*\* (\S+)/.exec(hub.pulls[1].body)![1].replace(/\D/g, ''), expiry);
    assert.deepEqual(codes((await run(hub, SIGN, { days: 24 })).zone, 'warning'), ['pull-request-stalled']);
  });

  test('an issue stays open through new signatures, and merged files that have run out fail the run', async () => {
    const [hub, inputs] = [await withKeys(ka, za), { ...SIGN, issue: 'true' }];
    await run(hub, inputs);
    hub.merge(hub.pulls[0]);
    const later = async (days: number) => {
      const { zone } = await run(hub, inputs, { days });
      return [findingOf(zone, 'pull-request-stalled').severity, hub.writes.includes('push')];
    };
    assert.deepEqual(await later(25), ['warning', true]);
    hub.touch('main');
    assert.deepEqual(await later(26), ['warning', true]);
    const issues = hub.items.filter(({ head }) => !head);
    assert.deepEqual([issues.map(({ state }) => state), hub.comments.length], [['open'], 0]);
    assert.match(issues[0].body, /## ⚠️ DNSSEC: Action needed/);
    assert.deepEqual(await later(31), ['error', false]);
    assert.match(hub.comments[0].body, /Next step/);
    hub.touch(branchOf(hub));
    assert.deepEqual(codes((await run(hub, inputs, { days: 31 })).json, 'error'), ['pull-request-stalled']);
  });

  test('a date that is taken back needs a person at once, and its pull request outlasts the date', async () => {
    const unserved = zsk(A, '-P -5d -A +2d');
    const hub = await withKeys(ka, za.copyTo(folder(), true).settime('-I +2d'), unserved);
    const inputs = { ...ROLL, issue: 'true' };
    const first = await run(hub, inputs);
    assert.match(hub.pulls[0].title, /put off/, first.log);
    assert.deepEqual(
      hub.items.map(({ state }) => state),
      ['open', 'open'],
    );
    const { zone, status, log } = await run(hub, inputs, { days: 3 });
    assert.deepEqual([status, hub.items.map(({ state }) => state)], [1, ['open', 'open']], log);
    assert.equal(
      findingOf(zone, 'unsafe-change').followsFrom,
      zone.findings.indexOf(findingOf(zone, 'pull-request-stalled')),
    );
    assert.doesNotMatch(log, /Merge the key files/);
  });

  test("a key that waits is made anew for other recipients, and a KSK's end asks for no ZSK's DS", async () => {
    const hub = await withKeys(ka.copyTo(folder(), true).settime('-I +20d -D +20d'), za);
    const plain = await run(hub, { keys: 'keys' });
    assert.match(findingOf(plain.zone, 'future-break').message, /No KSK would be active/);
    await run(hub, ROLL);
    const other = write(join(folder(), 'identity'), `${tool('age-keygen', [])}\n`);
    const inputs = { ...ROLL, 'encrypt-to': tool('age-keygen', ['-y', other]) };
    await run(hub, inputs);
    const files = newKeys(hub).map((file) => join(hub.checkout(branchOf(hub)), file.replace(/key$/, 'private.age')));
    assert.deepEqual(
      files.map((file) => /^Private-key-format/.test(tool('age', ['-d', '-i', other, file]))),
      [true, true],
    );
    const { zone, log } = await run(hub, inputs);
    assert.match(findingOf(zone, 'future-break').remedy, /^Merge the pull request/, log);
  });

  test('a ZSK in place of the KSK is one fault', async () => {
    const { zone, log } = await run(await withKeys(ka, za), { ...SIGN, 'private-keys': za.secret });
    assert.equal(zone.findings.filter((one) => one.followsFrom === undefined).length, 1, log);
    assert.match(log, /^Give the private half of an active KSK/m);
  });

  test("a new key stays through a moved base and new signatures, and does not hide another zone's step", async () => {
    const hub = await withKeys(ka, za, kb, zb);
    const inputs = { ...SIGN, ...ROLL, 'private-keys': ka.secret + kb.secret };
    const first = await run(hub, inputs);
    const [file, ...others] = newKeys(hub);
    const key = proposed(hub, file);
    assert.deepEqual([first.status, others], [0, []], first.log);
    assert.match(hub.pulls[0].body, /ZSK \d+ is published[^]*Why it is safe[^]*Merge by[^]*What comes next/);
    assert.ok(diffOf(hub).includes(`A\t${file.replace(/key$/, 'private.age')}`));

    const second = await run(hub, inputs, { days: 1 });
    assert.deepEqual([second.status, hub.writes, second.outputs.step, second.zone.keys.length], [0, [], '', 2]);

    hub.touch('main');
    const keyset = proposed(hub, `out/keyset-${A}`);
    const third = await run(hub, inputs, { days: 21 });
    assert.match(third.outputs.step, /^b\.test\. ZSK rollover[^\n]*$/);
    assert.deepEqual([newKeys(hub).length, proposed(hub, file), hub.pulls.length], [2, key, 1]);
    assert.notEqual(proposed(hub, `out/keyset-${A}`), keyset);
    assert.ok(proposed(hub, `out/keyset-${A}`).includes(publicKey(key)));

    hub.merge(hub.pulls[0]);
    const merged = await run(hub, inputs, { days: 21 });
    assert.deepEqual([merged.status, hub.writes, merged.outputs['pull-request']], [0, [], '']);
  });

  test('start counts until it is merged or turned down, and only merged keys get to the parent', async () => {
    const hub = await GitHub.start((dir) => [keyFolder([ka, za], false, join(dir, 'keys')), addRollover(dir)]);
    const sent = join(folder(), 'sent');
    const inputs = { ...ROLL, 'zsk-lifetime': '1y', 'ds-command': `tee -a ${sent}` };
    await run(hub, { ...inputs, start: 'ksk' });
    assert.match(hub.pulls[0].title, /^a\.test\. KSK rollover: KSK \d+ is published and signs$/);
    const later = await run(hub, inputs, { days: 2 });
    assert.deepEqual([later.status, hub.writes, later.zone.ds.length], [0, [], 1], later.log);
    assert.deepEqual(read(sent).match(/(?<="zone": ?")[^"]+/g), [ROLLING, ROLLING]);

    hub.pulls[0].state = 'closed';
    assert.deepEqual([(await run(hub, inputs)).outputs.changed, hub.writes], ['false', []]);
  });

  test('a scheduled step keeps its date, takes on aged signatures, and goes when the lifetime does', async () => {
    const [hub, signing] = [await withKeys(ks, zs, idle), { ...SIGN, 'private-keys': ks.secret }];
    await run(hub, signing);
    hub.merge(hub.pulls[0]);
    const inputs = { ...signing, ...ROLL };
    await run(hub, inputs);
    const { title, body } = hub.pulls[1];
    assert.match(`${title} ${body}`, /takes over signing[^]*Any time/);
    assert.deepEqual([(await run(hub, inputs, { days: 3 })).status, hub.writes], [0, []]);
    await run(hub, inputs, { days: 21 });
    assert.equal(hub.pulls[1].title, title);
    assert.match(hub.pulls[1].body, /Merge by:\*\* \d{4}-/);
    await run(hub, { ...inputs, 'zsk-lifetime': 'unlimited' });
    assert.equal(hub.pulls[1].state, 'closed');
  });

  test('a new KSK that the next run cannot open keeps its signature, and an outage keeps the key', async () => {
    const hub = await withKeys(ka, za);
    const inputs = { ...SIGN, ...ROLL, 'zsk-lifetime': '1y', 'ksk-lifetime': '30d' };
    await run(hub, inputs);
    assert.equal(signersOf(hub).length, 2);
    await run(hub, inputs, { days: 1 });
    assert.deepEqual(hub.writes, []);
    const unreachable = await run(hub, { ...inputs, 'root-hints': lab.address(99) });
    assert.deepEqual([unreachable.outputs.status, hub.writes], ['indeterminate', []]);
    const keys = newKeys(hub);
    await run(hub, { ...inputs, 'private-keys': ka.secret + read(identity) }, { days: 21 });
    assert.deepEqual([hub.writes, newKeys(hub)], [['push'], keys]);
  });

  test("somebody else's commit is kept, and the KSK never signs a key of theirs", async () => {
    const hub = await withKeys(ka, za);
    const inputs = { ...SIGN, ...ROLL };
    await run(hub, inputs);
    const [branch, [file], theirs] = [branchOf(hub), newKeys(hub), zsk(A, '-P now -A none')];
    const ours = hub.tip(branch);
    const swapKey = (dir: string) => {
      git(dir, 'reset', '-q', '--hard', ours);
      write(join(dir, file), read(`${theirs.path}.key`));
      amendAsBot(dir, '--no-edit');
    };
    for (const change of [() => hub.touch(branch), () => hub.push(branch, swapKey)]) {
      change();
      const { status, json, outputs } = await run(hub, inputs, { days: 21 });
      assert.deepEqual([status, codes(json), outputs.changed], [0, ['pull-request-stalled'], 'false']);
      assert.ok(!hub.writes.includes('push'));
      assert.match(json.findings[0].remedy, /^Delete its branch/);
      assert.equal(hub.pulls[0].body.match(/may have become unsafe/g).length, 1);
    }
    // Another workflow of the repository pushes under the same name as this job.
    hub.activity[0].actor = BOT;
    await run(hub, inputs);
    assert.deepEqual(hub.writes.slice(0, 1), ['push']);
    assert.ok(!proposed(hub, `out/keyset-${A}`).includes(publicKey(theirs.record)));
  });

  test('a key is made in the token once, also where the workspace belongs to another user', async () => {
    const [hub, token] = [await withKeys(ka, za), new Token()];
    const inputs = { ...ROLL, 'encrypt-to': '', 'pkcs11-uri': 'pkcs11:token=dns', 'pkcs11-pin': PIN };
    const job = (workspace = hub.checkout()) => ({
      workspace,
      env: { SOFTHSM2_CONF: token.conf, ...asAnotherUser(workspace) },
    });
    const first = await run(hub, inputs, job());
    assert.equal(first.status, 0, first.log);
    hub.touch('main');
    const { status, log } = await run(hub, inputs, { ...job(), days: 1 });
    assert.deepEqual([status, hub.writes, diffOf(hub).length], [0, ['push'], 2], log);
    assert.equal(token.pkcs11Tool(['-O', '--type', 'privkey']).match(/Private Key Object/g)!.length, 1);
  });

  test("a request that comes on the job's own branch is not answered", async () => {
    const hub = await GitHub.start((dir) => {
      keyFolder([ka, za, kb], false, join(dir, 'keys'));
      write(
        join(dir, 'requests/b.ksr'),
        requestText([
          [0, [zb]],
          [60, [zb]],
        ]),
      );
    });
    const inputs = {
      ...SIGN,
      ...ROLL,
      'zsk-lifetime': '',
      'ksk-lifetime': '1y',
      ksr: 'requests',
      'private-keys': ka.secret + kb.secret,
    };
    await run(hub, { ...inputs, start: 'ksk', 'private-keys': inputs['private-keys'] + read(identity) });
    const theirs = zsk(A);
    hub.push(
      branchOf(hub),
      (dir) => {
        write(
          join(dir, 'requests/Ka.key'),
          requestText([
            [0, [za, theirs]],
            [60, [za, theirs]],
          ]),
        );
        const message = git(dir, 'log', '-1', '--format=%B').replace('"files":[', '$&"requests/Ka.key",');
        amendAsBot(dir, '-m', message);
      },
      BOT,
    );
    await run(hub, { ...inputs, 'private-keys': inputs['private-keys'] + read(identity) });
    assert.ok(
      hub.writes.includes('push') && !diffOf(hub).some((line) => /skr-a|requests/.test(line)),
      diffOf(hub).join(),
    );
  });

  test('a push during the run is not overwritten', async () => {
    const hub = await withKeys(ka, za);
    await run(hub, SIGN);
    hub.touch('main');
    hub.intercept = (operation) => (operation === 'GET activity' ? hub.touch(branchOf(hub)) : undefined);
    const { status, errors } = await run(hub, SIGN);
    assert.deepEqual([status, git(hub.bare, 'log', '-1', '--format=%s', branchOf(hub))], [2, 'By hand']);
    assert.match(errors[0].text, /Somebody pushed/);
  });

  test("a refusal fails the run and names its cause, and a fork's branch is not taken for the job's", async () => {
    const hub = await withKeys(ka, za);
    const inputs = { ...ROLL, 'fail-on': 'never' };
    hub.readOnly = true;
    const denied = await run(hub, inputs);
    assert.deepEqual([denied.status, denied.outputs.changed, denied.outputs.status], [2, 'false', 'secure']);
    assert.match(denied.errors[0].text, /contents: write/);

    hub.readOnly = false;
    const message = 'GitHub Actions is not permitted to create or approve pull requests.';
    hub.intercept = (operation) => (operation === 'POST pulls' ? [403, { message }] : undefined);
    const refused = await run(hub, inputs);
    assert.deepEqual([refused.status, refused.outputs['pull-request']], [2, '']);
    assert.match(refused.errors[0].text, /No pull request was opened.*Allow GitHub Actions to create/);

    hub.intercept = undefined;
    const ref = hub.activity[0].ref.replace('refs/heads/', '');
    hub.add({
      head: { label: `o:${ref}`, ref, sha: hub.tip(ref), repo: { full_name: 'o/fork' } },
      base: { ref: 'main' },
    });
    assert.deepEqual([(await run(hub, inputs)).outputs['pull-request'], hub.writes], ['2', ['POST pulls']]);
  });

  test('nothing is proposed or sent from files that are not merged, from a replay, or beside a plain private key', async () => {
    const hub = await GitHub.start((dir) => [keyFolder([ka, za], false, join(dir, 'keys')), addRollover(dir)]);
    const [stale, sent] = [hub.checkout(), folder()];
    hub.push('main', (dir) => keyFolder([kb, zb], false, join(dir, 'keys')));
    const [dirty, plain, detached] = [hub.checkout(), hub.checkout(), hub.checkout()];
    zsk(A).copyTo(join(dirty, 'keys'));
    za.copyTo(join(plain, 'keys'), true);
    git(detached, 'checkout', '-q', '--detach');
    const inputs = { ...ROLL, 'ds-command': `tee ${sent}/sent` };
    for (const [job, more, reason] of [
      [{ workspace: stale }, {}, /differ from main at origin/],
      [{ workspace: dirty }, {}, /changes that are not merged/],
      [{ workspace: plain }, {}, /\.private:3: This holds a private key/],
      [{ workspace: detached }, {}, /not of a branch/],
      [{}, { replay: 'recording.json' }, /A replay/],
      [{}, { now: '+1d' }, /Leave out now/],
    ] as const) {
      const { status, json, outputs } = await run(hub, { ...inputs, ...more }, job);
      assert.deepEqual([status, outputs.changed, hub.calls, readdirSync(sent)], [2, 'false', [], []], String(reason));
      assert.match(json.findings[0].message, reason);
    }
    const event = { name: 'pull_request', payload: { pull_request: { number: 7, base: { sha: hub.tip('main') } } } };
    const { status } = await run(hub, { ...inputs, issue: 'true' }, { event });
    assert.deepEqual([status, hub.calls, readdirSync(sent)], [0, [], []]);
  });

  test("a new zone's files are proposed though the run fails, and its first keys are made once", async () => {
    const [k, z] = [ksk(NEW), zsk(NEW)];
    const hub = await withKeys(k, z);
    const { status, zone } = await run(hub, { ...SIGN, 'private-keys': k.secret });
    assert.deepEqual([status, codes(zone, 'error'), diffOf(hub).length], [1, ['ds-absent'], 2]);

    const [empty, inputs] = [await GitHub.start(), { ...SIGN, ...ROLL, zone: NEW, 'private-keys': read(identity) }];
    await run(empty, inputs);
    const again = await run(empty, inputs, { days: 1 });
    assert.deepEqual([again.status, newKeys(empty).length, empty.writes], [0, 2, []], again.log);
  });

  test('check takes a step only with --pull-request', async () => {
    const hub = await withKeys(ka, za);
    const args = ['check', ...lab.flags, '--keys', 'keys', '--zsk-lifetime', '30d', '--encrypt-to', recipient];
    const options = { cwd: hub.checkout(), env: { ...hub.env, GITHUB_TOKEN: 'job-token' } };
    assert.deepEqual([(await cli(args, options)).status, git(options.cwd, 'status', '-s')], [0, '']);
    assert.deepEqual([(await cli([...args, '--pull-request'], options)).status, newKeys(hub).length], [0, 1]);
  });

  test("the CLI proposes a response once, with a person's token", async () => {
    const hub = await GitHub.start((dir) => {
      keyFolder([ka], false, join(dir, 'keys'));
      write(
        join(dir, 'requests/a.ksr'),
        requestText(
          [
            [0, [za]],
            [60, [za]],
          ],
          'knot',
        ),
      );
    });
    const env = { ...hub.env, GITHUB_TOKEN: 'personal-token', DNSSEC_PRIVATE_KEYS: ka.secret };
    const args = ['build', ...lab.flags, ...'--keys keys --ksr requests --output-dir out --pull-request'.split(' ')];
    const first = await cli(args, { cwd: hub.checkout(), env });
    assert.deepEqual([first.status, first.stderr], [0, 'Pull request 1 is open.\n'], first.log);
    assert.deepEqual([hub.pulls[0].title, hub.pulls[0].user], [`${A} New signed key response`, PERSON]);
    hub.calls = [];
    assert.deepEqual([(await cli(args, { cwd: hub.checkout(), env })).status, hub.writes], [0, []]);
  });
});

describe('issue', { concurrency: 2 }, () => {
  const CHECK = { keys: 'keys', issue: 'true' };

  test('opens on a failure, is edited in place, gets a comment when the findings change, and closes', async () => {
    const hub = await withKeys(ksk(A), za);
    await run(hub, CHECK);
    const [own] = hub.items;
    assert.match(`${own.title} ${own.body}`, /^DNSSEC: Failed[^]*ds-mismatch/);
    // Its marker on a pull request and on somebody's issue, and a page of others in between.
    const decoys = [hub.add({ body: own.body }), hub.add({ body: own.body, user: BOT, head: {}, base: {} })];
    for (let count = 0; count < 110; count++) hub.add({ title: 'Another' });

    await run(hub, CHECK, { days: 1 });
    assert.deepEqual([hub.comments, hub.items.length], [[], 113]);
    hub.push('main', (dir) => write(join(dir, 'keys/K@team <b>#1.key'), 'broken'));
    await run(hub, CHECK);
    assert.deepEqual([hub.comments.map(({ number }) => number), hub.items.length], [[1], 113]);
    assert.doesNotMatch(own.body, /@team|<b>|#1\b/);

    await run(hub, { ...CHECK, zone: A });
    assert.equal(hub.items.length, 114);
    hub.push('main', (dir) => [
      rmSync(join(dir, 'keys'), { recursive: true }),
      keyFolder([ka, za], false, join(dir, 'keys')),
    ]);
    await run(hub, CHECK);
    assert.deepEqual(
      [own, ...decoys, hub.items[113]].map(({ state }) => state),
      ['closed', 'open', 'open', 'open'],
    );
    await run(hub, CHECK);
    assert.deepEqual(hub.writes, []);
  });

  test('opens for a DS to enter though the run passes, and says so again when that is overdue', async () => {
    const hub = await GitHub.start(addRollover);
    const inputs = { ...CHECK, 'ksk-lifetime': '30d' };
    const { status, zone } = await run(hub, inputs);
    assert.deepEqual([status, hub.items[0].title], [0, `DNSSEC: Action needed for ${ROLLING}`]);
    assert.ok(hub.items[0].body.includes(successor.ds().split(' ').at(-1)));
    assert.match(findingOf(zone, 'rollover').remedy, /remove the DS .* at your registrar/);
    await run(hub, inputs, { days: 1 });
    assert.equal(hub.comments.length, 0);
    for (const days of [8, 9]) await run(hub, inputs, { days });
    assert.equal(hub.comments.length, 1);
  });

  test("waits out a rate limit, and tells GitHub's answers apart", async () => {
    const hub = await GitHub.start();
    const failing = (token = 'job-token') =>
      cli(['check', ...lab.flags, '--issue', '--zones-file', 'absent'], {
        cwd: folder(),
        env: { ...hub.env, GITHUB_TOKEN: token },
      });
    const spent = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(seconds() + 3000) };
    for (const [status, headers, reason] of [
      [403, {}, /403.*needs issues: write/],
      [403, spent, /rate limit\. Run again after/],
      [410, {}, /Turn on Issues/],
      [500, {}, /500.*on GitHub's side/],
    ] as const) {
      hub.calls = [];
      hub.intercept = (operation) => (operation === 'POST issues' ? [status, { message: 'No' }, headers] : undefined);
      assert.match((await failing()).stderr, reason);
      assert.deepEqual(hub.writes, ['POST issues']);
    }
    assert.match((await failing('expired')).stderr, /401.*wrong or has expired/);
    hub.intercept = () => [200, [], { link: `<http://${lab.address(99)}/next>; rel="next"` }];
    assert.match((await failing()).stderr, /another host/);

    const times: number[] = [];
    hub.intercept = () =>
      ([[502, {}], undefined, [429, {}, { 'retry-after': '1' }]] as any)[times.push(Date.now()) - 1];
    await failing();
    assert.deepEqual([hub.items.length, times.length, times[3] - times[2] >= 990], [1, 4, true]);
  });
});
