// Names that Windows can check out, and the way from one kind of name to the other.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { Keyset } from '../../dist/index.js';
import { keyFolder, ksk, perlVerify, zsk } from '../lab/keys.ts';
import { perlSections, requestFile } from '../lab/sections.ts';
import { cli, filesUnder, findingOf, folder, read, report, write } from '../lab/shell.ts';

const Z = 'example.test.';
const [k, z] = [ksk(Z, '-P sync -1d'), zsk(Z)];
const keys = keyFolder([z], false, keyFolder([k], true));
const offline = ['--parent-ds', join(folder({ ds: k.ds() }), 'ds')];
const PORTABLE = ['--file-names', 'portable'];
const NAMES = ['cdsset-example.test', 'dsset-example.test', 'keyset-example.test'];

const build = (out: string, ...more: string[]) =>
  report(['build', '--keys', keys, ...offline, '--output-dir', out, ...more]);
const check = (...more: string[]) => report(['check', ...offline, ...more]);

describe('file-names', { concurrency: 2 }, () => {
  test('portable files replace those with a dot, are read back, and are then left alone', async () => {
    const out = folder();
    await build(out);
    assert.deepEqual(
      filesUnder(out),
      NAMES.map((name) => `${name}.`),
    );
    const { status, zone } = await build(out, '--keys', out, ...PORTABLE);
    assert.deepEqual([status, filesUnder(out), zone.files.length], [0, NAMES, 6]);
    assert.deepEqual([perlVerify(join(out, NAMES[2])), read(out, NAMES[1]).trim()], [[k.tag], k.ds()]);
    assert.deepEqual((await build(out, '--keys', out, ...PORTABLE)).zone.files, []);
    assert.equal((await check('--keys', out)).zone.status, 'secure');
  });

  test('a copy without the dot is never removed, and is reported once it is stale', async () => {
    const out = folder();
    await build(out);
    const copy = join(out, NAMES[2]);
    copyFileSync(`${copy}.`, copy);
    assert.equal(findingOf((await build(out)).zone, 'keyset-stale'), undefined);
    const { status, zone } = await build(out, '--keys', keyFolder([zsk(Z, '-A none -P now')]));
    const { file, severity } = findingOf(zone, 'keyset-stale');
    assert.deepEqual([status, file, severity, existsSync(copy)], [0, copy, 'warning', true]);
  });

  test('two names of one file are both kept', async () => {
    const out = folder();
    await build(out, ...PORTABLE);
    for (const name of NAMES) symlinkSync(name, join(out, `${name}.`));
    assert.deepEqual((await build(out, ...PORTABLE)).zone.files, []);
    assert.deepEqual(perlVerify(join(out, `keyset-${Z}`)), [k.tag]);
  });

  test('a response keeps its signatures under the new name, and counts even when it is damaged', async () => {
    const [out, ksr] = [folder(), requestFile([0, 20].map((day) => [day, [z]]))];
    const skr = join(out, 'skr-example.test');
    await build(out, '--ksr', ksr, '--validity', '40d');
    const before = perlSections(`${skr}.`);
    await build(out, '--ksr', ksr, '--validity', '41d', ...PORTABLE);
    assert.deepEqual([filesUnder(out), perlSections(skr)], [[NAMES[1], 'skr-example.test'], before]);

    rmSync(join(out, NAMES[1]));
    write(join(out, 'skr-notes.md'), `Import it like this:\n${k.record}\n`);
    assert.equal((await check('--keys', out)).zone.status, 'secure');
    write(join(out, NAMES[1]), k.ds());
    write(skr, 'not a response\n');
    const { status, stdout } = await check('--keys', keys, '--keys', out);
    assert.deepEqual([status, stdout.includes(skr)], [2, true]);
  });

  test('the root, devices and endings with a meaning get names that are safe and read back', async () => {
    const cases = [
      ['.', 'keyset-', 'keyset-@'],
      ['example.zone.', 'keyset-', 'keyset-example.%7Aone'],
      ['example.key.', 'K', 'Kexample.%6Bey'],
      ['ux.example.', 'a', 'a%75x.example'],
    ];
    for (const [zone, prefix, name] of cases) {
      const [key, out] = [ksk(zone), folder()];
      const flags = ['--no-check-parent', `--keyset-prefix=${prefix}`];
      await cli(['build', '--keys', key.dir, '--output-dir', out, ...flags, ...PORTABLE]);
      assert.deepEqual(perlVerify(join(out, name)), [key.tag]);
      assert.deepEqual((await report(['check', '--keys', out, ...flags])).zone.ds, [key.ds()]);
    }
  });

  test('the library takes it too, and a wrong value is refused', async () => {
    const [out, copy] = [folder(), folder()];
    await build(out);
    const keyset = Keyset.fromFile(join(out, `keyset-${Z}`));
    assert.equal(keyset.write({ directory: copy, fileNames: 'portable' }), join(copy, NAMES[2]));
    assert.deepEqual(perlVerify(join(copy, NAMES[2])), [k.tag]);
    const { status, log } = await cli(['build', '--keys', keys, ...offline, '--file-names', 'windows'], { cwd: copy });
    assert.deepEqual([status, filesUnder(copy)], [2, [NAMES[2]]]);
    assert.match(log, /neither bind nor portable/);
  });
});
