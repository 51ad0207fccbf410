// The tutorial's commands and its workflow, run as they are written. Days pass by faketime, and BIND serves the tree.
import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { parse } from 'yaml';
import { git } from './lab/git.ts';
import { GitHub } from './lab/github.ts';
import { healthy, Lab, PARENT_1, PARENT_2 } from './lab/lab.ts';
import { action } from './lab/runner.ts';
import { CLI, DAY, filesUnder, folder, read, REPO, run, tool, write } from './lab/shell.ts';

const ZONE = 'example.com.';
const lab = new Lab();
after(() => lab.stop());

const blocks = (language: string) =>
  [...read(REPO, 'docs/tutorial.md').matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
const [CHECK, IDENTITY, SCRIPT, ROLL, SIGN, START, ...untried] = blocks('sh');
const [UNSIGNED, FIRST_KEYS, , SCHEDULED, DS, RECORDED, SECURE, ROLLOVER, ...unseen] = blocks('text');

const blurred = (text: string) => text.replace(/\b[0-9A-F]{64}\b|\d+/g, '0').replace(/^ +/gm, '');
function assertShows(log: string, expected: string) {
  assert.ok(blurred(log).includes(blurred(expected).trim()), `${expected}\nis not in\n${log}`);
}

test('the tutorial leads from an unsigned zone through a rollover', async () => {
  assert.deepEqual([untried, unseen], [[], []]);
  let [unsigned, days] = ['', 0];
  const [home, bin] = [folder(), folder()];
  const [cwd, signed] = [join(home, 'repository'), join(home, 'example.com.signed')];
  lab.add('com.', { ...healthy('com.'), servers: [PARENT_1, PARENT_2] });
  const zone = lab.add(ZONE, {
    edit: (lines) => (existsSync(signed) ? read(signed) : (unsigned = `${lines.join('\n')}\n`)).split('\n'),
  });
  await lab.start();
  const hub = await GitHub.start((dir) => write(join(dir, 'dns/example.com.zone'), unsigned));
  git(home, 'clone', '-q', hub.bare, cwd);

  const command = `#!/bin/sh\ncase $1 in check | roll) set -- "$@" ${lab.flags.join(' ')} ;; esac\nexec ${process.execPath} ${CLI} "$@"\n`;
  chmodSync(write(join(bin, 'dnssec-keyset'), command), 0o755);
  write(join(home, '.gitconfig'), '[user]\nname = Operator\nemail = operator@example.com\n');
  async function type(script: string, expected = 0) {
    const env = { HOME: home, PATH: `${bin}:${process.env.PATH}:/usr/sbin` };
    // BIND's jemalloc and libfaketime deadlock at the start, so libc's allocator is put before jemalloc.
    const shell = ['faketime', '-f', `+${days}d`, 'bash', '-ec', `LD_PRELOAD+=' libc.so.6'\n${script}`];
    const { status, log } = await run('timeout', ['-s', 'KILL', '60', ...shell], { cwd, env });
    assert.equal(status, expected, log);
    return log;
  }
  async function deploy(script = 'sh dns/sign.sh') {
    await type(script);
    await lab.start();
  }

  assertShows(await type(CHECK, 1), UNSIGNED);
  assertShows(await type(IDENTITY + SCRIPT + ROLL), FIRST_KEYS);
  await deploy(SIGN);
  assertShows(await type(ROLL), SCHEDULED);
  days += 2;
  await deploy();
  const asked = await type('sh dns/roll.sh');
  assertShows(asked, DS);
  zone.ds = [/registrar:\n +(.*)/.exec(asked)![1]];
  assert.equal(zone.ds[0], tool('dnssec-dsfromkey', ['-2', '-f', signed, ZONE]));
  await lab.start();
  assertShows(await type(ROLL), RECORDED);
  assertShows(await type(CHECK), SECURE);

  await type(START);
  const { with: written } = parse(blocks('yaml')[0]).jobs.roll.steps[1];
  const inputs = Object.fromEntries(Object.entries(written).map(([name, value]) => [name, String(value)]));
  inputs['encrypt-to'] = read(cwd, 'dns/recipient.txt');
  for (const last = days + 8; ++days <= last && hub.pulls.length < 3;) {
    await deploy('git pull -q && sh dns/sign.sh');
    const shift = write(join(folder(), 'clock.cjs'), `const { now } = Date; Date.now = () => now() + ${days * DAY}e3;`);
    const env = { ...hub.env, NODE_OPTIONS: `--require ${shift}` };
    const { status, log, outputs } = await action({ ...inputs, ...lab.inputs }, { workspace: hub.checkout(), env });
    assert.deepEqual([status, /warning/.test(log)], [0, false], log);
    if (outputs['pull-request']) hub.merge(hub.pulls.at(-1));
  }
  assertShows(hub.items.map(({ title }) => title.replace(`${ZONE} `, '')).join('\n'), ROLLOVER);
  await deploy('git pull -q && sh dns/sign.sh');
  assertShows(await type(CHECK), SECURE);
  assert.deepEqual([filesUnder(join(cwd, 'dns/keys')).length, git(cwd, 'status', '-s')], [4, '']);
  assert.doesNotMatch(git(cwd, 'log', '-p'), /PrivateKey|AGE-SECRET/);
});
