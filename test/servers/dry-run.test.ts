// A dry run beside the real one: the same verdict and exit status, a list of what the real one does, and no change.
import assert from 'node:assert/strict';
import { chmodSync, cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { check, plan } from '../../dist/index.js';
import { ageIdentity } from '../lab/age.ts';
import { git } from '../lab/git.ts';
import { GitHub } from '../lab/github.ts';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { action } from '../lab/runner.ts';
import { requestFile } from '../lab/sections.ts';
import { cli, codes, DAY, filesUnder, folder, read, report, seconds, stamp, write } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const lab = new Lab();
const [ZONE, ROLLING] = ['a.test.', 'rolling.test.'];
const [k1, z1] = [ksk(ZONE), zsk(ZONE)];
const rolling = [ksk(ROLLING), ksk(ROLLING, '-P -3d -A -3d -P sync -1d'), zsk(ROLLING)];
const age = ageIdentity();

before(() => {
  lab.add(ZONE, { signing: [k1, z1], ds: [k1] });
  lab.add(ROLLING, { signing: rolling, ds: [rolling[0]] });
  lab.add('new.test.', {});
  return lab.start();
});
after(() => lab.stop());

/** With the names of the folders, since a lock or an output-dir is one. */
const state = (dir: string) => [
  readdirSync(dir, { recursive: true }).sort(),
  filesUnder(join(dir, existsSync(join(dir, 'keys')) ? 'keys' : '')).map((name) => read(dir, 'keys', name)),
];
const effects = ({ planned }: any) => [...new Set(planned.map(({ effect }: any) => effect))];
const ROLL = ['--encrypt-to', age.recipient];

/** Its private exponents are another key's. */
function addDamagedKsk(keys: string) {
  const key = ksk(ZONE, '-a RSASHA256').copyTo(keys, true);
  const other = ksk(ZONE, '-a RSASHA256').secret.split('\n');
  const swapped = (line: string) => other.find((one) => one.startsWith(line.split(' ')[0]))!;
  write(`${key.path}.private`, key.secret.replace(/^(PrivateExponent|Exponent[12]): .*/gm, swapped));
}

/** Each fills the folder keys/, and gives the command. */
const CASES: Record<string, [prepare: (keys: string) => string[], status: number, effects: string[]]> = {
  'a keyset': [(keys) => (keyFolder([k1, z1], true, keys), ['build', '--output-dir', 'out']), 0, ['WriteKeyset']],
  'a keyset that would break the zone': [
    (keys) => (keyFolder([ksk(ZONE), z1], true, keys), ['build', '--output-dir', 'out']),
    1,
    [],
  ],
  'a keyset whose KSK has a damaged private half': [
    (keys) => (addDamagedKsk(keys), ['build', '--output-dir', 'out', '--no-check-parent']),
    1,
    [],
  ],
  'a response whose KSK has a damaged private half': [
    (keys) => {
      const own = zsk(ZONE, '-a RSASHA256');
      const request = requestFile([0, 60].map((day) => [day, [own]]));
      return (addDamagedKsk(keys), ['build', '--output-dir', 'out', '--no-check-parent', '--ksr', request]);
    },
    1,
    [],
  ],
  'an output-dir that is a link to nowhere': [
    (keys) => {
      symlinkSync('nowhere/at/all', join(keyFolder([k1, z1], true, keys), '../out'));
      return ['build', '--output-dir', 'out'];
    },
    2,
    [],
  ],
  'a response': [
    (keys) => {
      const request = requestFile([0, 60].map((day) => [day, [z1]]));
      return (keyFolder([k1], true, keys), ['build', '--output-dir', 'out', '--ksr', request]);
    },
    0,
    ['AnswerRequest'],
  ],
  'a new ZSK': [
    (keys) => (keyFolder([k1, z1], true, keys), ['roll', ...ROLL, '--zsk-lifetime', '30d', '--output-dir', 'out']),
    0,
    ['MakeKey', 'WriteKeyset'],
  ],
  'first keys': [() => ['roll', 'new.test', ...ROLL, '--csk-lifetime', '1y'], 0, ['MakeKey']],
  'a new key that has nowhere to go': [(keys) => (keyFolder([k1, z1], false, keys), ['roll', '--start', 'zsk']), 2, []],
  'the files of a former key': [
    (keys) => {
      keyFolder([k1, z1, zsk(ZONE, '-P -300d -A -300d -I -90d -D -60d')], true, keys);
      return ['roll', ...ROLL, '--zsk-lifetime', '1y'];
    },
    0,
    ['RemoveFile'],
  ],
};

describe('dry-run', { concurrency: 2 }, () => {
  for (const [name, [prepare, status, expected]] of Object.entries(CASES))
    test(name, async () => {
      const cwd = folder();
      const args = [...prepare(join(cwd, 'keys')), '--keys', 'keys', ...lab.flags];
      const was = state(cwd);
      const dry = await report([...args, '--dry-run'], { cwd });
      assert.deepEqual([dry.status, effects(dry.zone), state(cwd)], [status, expected, was], dry.log);
      assert.deepEqual([dry.zone.files, dry.zone.rollover?.steps ?? []], [[], []]);
      const text = await cli([...args, '--dry-run'], { cwd });
      for (const { description } of dry.zone.planned) assert.ok(text.stdout.includes(description.slice(0, 20)));

      const real = await report(args, { cwd });
      assert.deepEqual([real.status, real.zone.status, codes(real.zone)], [status, dry.zone.status, codes(dry.zone)]);
      assert.deepEqual([real.zone.planned, real.zone.files.length > 0], [undefined, expected.length > 0]);
      // The name of a new key's files has its tag.
      const named = real.zone.files.filter((file: string) => was[0].includes(file) || file.startsWith('out/'));
      assert.deepEqual(
        dry.zone.planned.flatMap(({ files }: any) => files),
        named,
      );
    });

  test('no ds-command is run', async () => {
    const keys = keyFolder(rolling);
    const note = `; Rollover: longest TTLs DS 7200, DNSKEY 3600, data 3600; signs everywhere since ${stamp(seconds() - 2 * DAY)}`;
    write(join(keys, `${rolling[1].name}.key`), `${note}\n${read(`${rolling[1].path}.key`)}`);
    const registrar = write(join(folder(), 'registrar'), '#!/bin/sh\ncat > "$0.ran"\n');
    chmodSync(registrar, 0o755);
    const args = ['roll', '--keys', keys, ...lab.flags, '--ksk-lifetime', '1y', '--ds-command', registrar];
    const dry = await report([...args, '--dry-run']);
    assert.deepEqual([dry.status, effects(dry.zone), existsSync(`${registrar}.ran`)], [0, ['ChangeDs'], false]);
    assert.deepEqual([(await report(args)).status, existsSync(`${registrar}.ran`)], [0, true]);
    const missing = await report([...args.with(-1, `${registrar}-not`), '--dry-run']);
    assert.deepEqual([missing.status, codes(missing.zone, 'error')], [1, ['ds-request-failed']]);
  });

  test('no key is made in a token', async () => {
    const token = new Token();
    const args = ['roll', 'new.test', '--keys', folder(), ...lab.flags, '--csk-lifetime', '1y'];
    const options = { env: token.env };
    const objects = () => filesUnder(token.dir).filter((name) => name.endsWith('.object')).length;
    const was = objects();
    const dry = await report([...args, '--pkcs11-uri', 'pkcs11:token=dns', '--dry-run'], options);
    assert.deepEqual([dry.status, effects(dry.zone), objects()], [0, ['MakeKey'], was]);
    assert.equal((await report([...args, '--pkcs11-uri', 'pkcs11:token=other', '--dry-run'], options)).status, 2);
    await report([...args, '--pkcs11-uri', 'pkcs11:token=dns'], options);
    assert.equal(objects(), was + 2);
  });

  test('the Action leaves the forge and the checkout as they are, and sets `planned`', async () => {
    // The other zone's key has no DS, so the run fails and wants an issue.
    const hub = await GitHub.start((dir) => keyFolder([k1, z1, ksk(ROLLING)], false, join(dir, 'keys')));
    const workspace = hub.checkout();
    const inputs = {
      ...lab.inputs,
      keys: 'keys',
      'private-keys': k1.secret,
      'output-dir': 'out',
      'zsk-lifetime': '30d',
      'encrypt-to': age.recipient,
      'pull-request': 'true',
      issue: 'true',
    };
    const dry = await action({ ...inputs, 'dry-run': 'true' }, { workspace, env: hub.env });
    assert.deepEqual([hub.writes, git(workspace, 'status', '--porcelain', '--ignored')], [[], '']);
    assert.deepEqual([dry.outputs.changed, dry.outputs.files, dry.outputs.step], ['false', '', '']);
    assert.deepEqual(effects(dry.json), ['Propose', 'KeepIssue']);
    assert.match(dry.outputs.planned, /Make a ZSK/);
    assert.match(dry.summary, /Without dry-run, it would[^]*Make a ZSK[^]*pull request/);
    const real = await action(inputs, { workspace, env: hub.env });
    assert.deepEqual([real.status, hub.writes], [dry.status, ['push', 'POST pulls', 'POST issues']]);
  });

  test("the library's plan() never acts, and its check() does", async () => {
    const dir = folder();
    cpSync(keyFolder([k1, z1], true), join(dir, 'keys'), { recursive: true });
    const where = { rootHints: lab.hints, trustAnchor: lab.anchor, dnsPort: lab.port };
    const options = { ...where, keys: join(dir, 'keys'), outputDir: join(dir, 'out') };
    const was = state(dir);
    const [planned] = (await plan({ ...options, dryRun: false })).zones;
    assert.deepEqual([planned.status, planned.files, state(dir)], ['secure', [], was]);
    const [checked] = (await check(options)).zones;
    assert.deepEqual(
      checked.files,
      planned.planned!.flatMap(({ files }) => files),
    );
    assert.deepEqual(filesUnder(join(dir, 'out')), [`dsset-${ZONE}`, `keyset-${ZONE}`]);
  });
});
