// The tutorial's commands and its workflow, run as they are written. Days pass by faketime, and BIND serves the tree.
import assert from 'node:assert/strict';
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { test, type TestContext } from 'node:test';
import { parse } from 'yaml';
import { git } from '../lab/git.ts';
import { GitHub } from '../lab/github.ts';
import { type Key, keyFolder, ksk, tags, zsk } from '../lab/keys.ts';
import { CHILD_1, CHILD_2, healthy, Lab, PARENT_1, PARENT_2 } from '../lab/lab.ts';
import { action } from '../lab/runner.ts';
import { CLI, DAY, filesUnder, folder, read, REPO, run, seconds, stamp, tool, write } from '../lab/shell.ts';

const ZONE = 'example.com.';

const blocks = (language: string) =>
  [...read(REPO, 'docs/tutorial.md').matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(
    ([, code]) => code,
  );
const [CHECK, IDENTITY, SCRIPT, ROLL, SIGN, START, ...untried] = blocks('sh');
const [UNSIGNED, FIRST_KEYS, CRONTAB, SCHEDULED, DS, RECORDED, SECURE, ROLLOVER, ...unseen] = blocks('text');

const blurred = (text: string) => text.replace(/\b[0-9A-F]{64}\b|\d+/g, '0').replace(/^ +/gm, '');
function assertShows(log: string, expected: string) {
  assert.ok(blurred(log).includes(blurred(expected).trim()), `${expected}\nis not in\n${log}`);
}

/** An operator's machine, with the repository and a name server for the zone. `signing` is how the zone is signed at first. */
async function machine(t: TestContext, signing: Key[] = []) {
  const lab = new Lab();
  t.after(() => lab.stop());
  const [home, bin, clock] = [folder(), folder(), { days: 0 }];
  const [cwd, signed] = [join(home, 'repository'), join(home, 'example.com.signed')];
  lab.add('com.', { ...healthy('com.'), servers: [PARENT_1, PARENT_2] });
  const zone = lab.add(ZONE, {
    signing,
    ds: signing.slice(0, 1),
    edit: (lines) => (existsSync(signed) ? read(signed).split('\n') : lines),
  });
  await lab.start();
  const records = [
    `$TTL 3600\n@ SOA ns.invalid. hostmaster.invalid. 2020010100 3600 3600 604800 3600\n`,
    ...[CHILD_1, CHILD_2].map((server) => `@ NS ns${server}\nns${server} A ${lab.address(server)}\n`),
  ];
  const hub = await GitHub.start((dir) => write(join(dir, 'dns/example.com.zone'), records.join('')));
  git(home, 'clone', '-q', hub.bare, cwd);

  const command = `#!/bin/sh\ncase $1 in check | roll) set -- "$@" ${lab.flags.join(' ')} ;; esac\nexec ${process.execPath} ${CLI} "$@"\n`;
  chmodSync(write(join(bin, 'dnssec-keyset'), command), 0o755);
  // The lab reloads its own named.
  chmodSync(write(join(bin, 'rndc'), '#!/bin/sh\necho "rndc $*"\n'), 0o755);
  write(join(home, '.gitconfig'), '[user]\nname = Operator\nemail = operator@example.com\n');
  async function type(script: string, expected = 0) {
    const env = { HOME: home, PATH: `${bin}:${process.env.PATH}:/usr/sbin` };
    // BIND's jemalloc and libfaketime deadlock at the start, so libc's allocator is put before jemalloc.
    const shell = ['faketime', '-f', `+${clock.days}d`, 'bash', '-ec', `LD_PRELOAD+=' libc.so.6'\n${script}`];
    const { status, log } = await run('timeout', ['-s', 'KILL', '60', ...shell], { cwd, env });
    assert.equal(status, expected, log);
    return log;
  }
  async function deploy(script = 'sh dns/sign.sh') {
    const log = await type(script);
    await lab.start();
    return log;
  }
  async function cron() {
    const line = CRONTAB.replace('PATH=', `PATH=${bin}:`)
      .replace(/^(\S+ ){5}/m, '')
      .replace('/srv/dns', home);
    assert.match(await deploy(line), /^rndc reload example\.com$/m);
  }
  return { lab, zone, hub, cwd, signed, clock, type, deploy, cron };
}

test('the tutorial leads from an unsigned zone through a rollover', async (t) => {
  assert.deepEqual([untried, unseen], [[], []]);
  const { lab, zone, hub, cwd, signed, clock, type, deploy, cron } = await machine(t);
  assertShows(await type(CHECK, 1), UNSIGNED);
  assertShows(await type(IDENTITY + SCRIPT + ROLL), FIRST_KEYS);
  await deploy(SIGN);
  assertShows(await type(ROLL), SCHEDULED);
  clock.days += 2;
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
  for (const last = clock.days + 8; ++clock.days <= last && hub.pulls.length < 3;) {
    await cron();
    const shift = write(
      join(folder(), 'clock.cjs'),
      `const { now } = Date; Date.now = () => now() + ${clock.days * DAY}e3;`,
    );
    const env = { ...hub.env, NODE_OPTIONS: `--require ${shift}` };
    const { status, log, outputs } = await action({ ...inputs, ...lab.inputs }, { workspace: hub.checkout(), env });
    assert.deepEqual([status, /warning/.test(log)], [0, false], log);
    if (outputs['pull-request']) hub.merge(hub.pulls.at(-1));
  }
  assertShows(hub.items.map(({ title }) => title.replace(`${ZONE} `, '')).join('\n'), ROLLOVER);
  await cron();
  assertShows(await type(CHECK), SECURE);
  assert.deepEqual([filesUnder(join(cwd, 'dns/keys')).length, git(cwd, 'status', '-s')], [4, '']);
  assert.doesNotMatch(git(cwd, 'log', '-p'), /PrivateKey|AGE-SECRET/);
});

test('the tutorial goes on with the keys of a zone that is signed, and with serials that are dates', async (t) => {
  const keys = [ksk(ZONE, '-P -30d -A -30d'), zsk(ZONE, '-P -30d -A -30d')];
  const { cwd, signed, type, deploy } = await machine(t, keys);
  assertShows(await type(CHECK), SECURE);
  keyFolder(keys, false, join(cwd, 'dns/keys'));
  await type(IDENTITY);
  for (const { path, name } of keys)
    await type(`age -a -R dns/recipient.txt -o dns/keys/${name}.private.age ${path}.private`);
  await type(SCRIPT + ROLL);
  const firstDay = stamp(seconds()).slice(0, 8);
  await deploy(SIGN.replace('-N unixtime', '-N date'));

  const zone = tool('ldns-read-zone', [signed]);
  const serial = /\sSOA\s+\S+ \S+ (\d+)00 /.exec(zone)![1];
  assert.ok([firstDay, stamp(seconds()).slice(0, 8)].includes(serial), serial);
  const served = [...zone.matchAll(/\{id = (\d+)/g)].map(([, tag]) => Number(tag));
  assert.deepEqual(
    served.sort((a, b) => a - b),
    tags(keys),
  );
  assertShows(await type(`${CHECK.trim()} --keys dns/keys --fail-on warning`), SECURE);
});
