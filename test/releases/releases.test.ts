// Holds today's bundle to each release in test/releases/. The release itself runs here, and writes the files that must still open.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { parse } from 'yaml';
import { ageIdentity } from '../lab/age.ts';
import { GitHub } from '../lab/github.ts';
import { Key, keyFolder, ksk, perlVerify, zsk } from '../lab/keys.ts';
import { healthy, Lab } from '../lab/lab.ts';
import { action, manifest } from '../lab/runner.ts';
import { requestFile } from '../lab/sections.ts';
import { cli, codes, filesUnder, folder, read, REPO, report, run, type RunOptions, tool, write } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const lab = new Lab();
const ZONES = ['good.test.', 'wrong.test.', 'plain.test.'];
before(() => {
  lab.add('good.test.');
  lab.add('wrong.test.', { ...healthy('wrong.test.'), ds: [ksk('wrong.test.')] });
  lab.add('plain.test.', { signing: [ksk('plain.test.'), zsk('plain.test.')] });
  return lab.start();
});
after(() => lab.stop());

const lacking = (old: string[], current: string[]) => old.filter((one) => !current.includes(one));
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, one]) => one);
const flagsIn = (help: string) =>
  matches(help, /^ {2}(-.*?)(?: {2}|$)/gm).flatMap((head) => matches(head, /(?:^|, )(--?[\w-]+(?: [a-z]+\b)?)/g));
const severitiesIn = (root: string) => matches(read(root, 'docs/findings.md'), /^\| (`[\w-]+` \| \w+)/gm);

/** `current` as far as `old` has its fields, since a later release may add some. */
function narrowed(current: any, old: any): any {
  if (Array.isArray(current)) return current.map((one, index) => narrowed(one, old?.[index]));
  if (typeof current !== 'object' || !current || !old) return current;
  return Object.fromEntries(Object.keys(old).map((name) => [name, narrowed(current[name], old[name])]));
}

/** The words of a finding are no promise, and a later release may have more to note. */
function verdicts({ zones }: any) {
  return zones.map((zone: any) => ({ ...zone, findings: [codes(zone, 'error'), codes(zone, 'warning')] }));
}

for (const archive of readdirSync(import.meta.dirname).filter((name) => name.endsWith('.tar.gz'))) {
  describe(`release ${archive.replace('.tar.gz', '')}`, { concurrency: 2 }, () => {
    const root = folder();
    tool('tar', ['-xzf', join(import.meta.dirname, archive), '-C', root]);
    const old = (args: string[], options?: RunOptions) =>
      run(process.execPath, [join(root, 'dist/cli.js'), ...args], options);

    test('its inputs keep their defaults, and a run sets each of its outputs', async () => {
      const { inputs, outputs } = parse(read(root, 'action.yml'));
      const defaults = (all: any) => Object.entries<any>(all).map(([name, input]) => `${name}=${input.default}`);
      assert.deepEqual(lacking(defaults(inputs), defaults(manifest.inputs)), []);
      assert.deepEqual(
        Object.keys(manifest.inputs).filter((name) => manifest.inputs[name].required),
        [],
      );
      const ran = await action({ ...lab.inputs, zone: 'good.test' });
      assert.deepEqual([ran.status, lacking(Object.keys(outputs), Object.keys(ran.outputs))], [0, []]);
    });

    test('its commands keep their flags, and its codes their severities', async () => {
      const commands = matches((await old(['--help'])).stdout, /^ {2}([a-z]+) {2,}/gm);
      assert.ok(commands.includes('keyfromlabel'));
      for (const command of commands) {
        const [was, is] = await Promise.all([old([command, '--help']), cli([command, '--help'])]);
        assert.ok(flagsIn(was.stdout).includes('--help'), command);
        assert.deepEqual(lacking(flagsIn(was.stdout), flagsIn(is.stdout)), [], command);
      }
      assert.ok(severitiesIn(root).includes('`ds-mismatch` | error'));
      assert.deepEqual(lacking(severitiesIn(root), severitiesIn(REPO)), []);
    });

    test('a program that was written against its library compiles, and finds every function', () => {
      const cwd = folder({ 'package.json': '{ "type": "module" }', 'node_modules/.keep': '' });
      symlinkSync(root, join(cwd, 'node_modules/old'));
      symlinkSync(REPO, join(cwd, 'node_modules/current'));
      const types = matches(read(root, 'dist/types/index.d.ts'), /\{(.*?)\}/g)
        .join()
        .replaceAll('type ', '');
      const program = `import * as old from 'old';
        import * as current from 'current';
        import type { ${types} } from 'current';
        // What a program gives must still be taken, and what it gets must have the fields that it reads.
        type Open<T> = { [K in keyof T]: T[K] };
        type Fields<T> = T extends (infer E)[] ? Fields<E>[] : T extends object ? { [K in keyof T]: Fields<T[K]> } : T extends string ? string : T;
        export const gives = (options: Required<old.CheckOptions>, sign: Required<old.SignOptions>) =>
          [current.check(options), current.Keyset.sign([], sign)];
        export const reads = (report: current.Report): Fields<old.Report> => report;
        export const calls = (keyset: current.Keyset): Open<old.Keyset> => keyset;
        export const names = (code: old.Code, error: old.ErrorCode): [current.Code, current.ErrorCode] => [code, error];
        const members = (library: any) => Object.keys(library).flatMap((name) =>
          [name, ...[library[name], library[name].prototype ?? {}].flatMap(Object.getOwnPropertyNames).map((one) => name + '.' + one)]);
        console.log(JSON.stringify([members(old), members(current)]));`;
      write(join(cwd, 'program.ts'), program);
      const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
      tool(join(REPO, 'node_modules/.bin/tsc'), [...flags, 'program.ts'], { cwd });
      const [was, is] = JSON.parse(tool(process.execPath, ['program.js'], { cwd }));
      assert.ok(was.includes('Keyset.fromPacket') && was.includes('exitStatus'));
      assert.deepEqual(lacking(was, is), []);
    });

    test('the same arguments give the same exit status and verdicts, live and from its recordings', async () => {
      for (const [zones, status] of [
        [ZONES.slice(0, 1), 0],
        [ZONES, 1],
        [['bad..name'], 2],
      ] as const) {
        const recording = join(folder(), 'recording.json');
        const args = ['check', ...zones, ...lab.flags, '--format', 'json'];
        const was = await old([...args, '--record', recording]);
        const runs = [await cli(args), ...(status === 2 ? [] : [await cli([...args, '--replay', recording])])];
        assert.deepEqual(
          [was, ...runs].map((one) => one.status),
          [status, ...runs.map(() => status)],
        );
        if (status === 2) continue;
        const expected = verdicts(JSON.parse(was.stdout));
        for (const { stdout } of runs) assert.deepEqual(narrowed(verdicts(JSON.parse(stdout)), expected), expected);
      }
      const unreachable = ['check', 'good.test', ...lab.flags.with(1, lab.address(99))];
      assert.deepEqual([(await old(unreachable)).status, (await cli(unreachable)).status], [3, 3]);
    });

    test('its reports merge with nothing lost', async () => {
      const parts = folder();
      for (const part of [1, 2])
        await old([
          'check',
          ...ZONES,
          ...lab.flags,
          '--shard',
          `${part}/2`,
          '--report-file',
          join(parts, `${part}.json`),
        ]);
      const expected = JSON.parse((await old(['merge', parts, '--format', 'json'])).stdout);
      const { status, json } = await report(['merge', parts]);
      assert.deepEqual([status, expected.zones.length, narrowed(json, expected)], [1, 3, expected]);
    });

    test('its key files sign, from files and from a token, and its keysets stay as they are', async () => {
      const [{ env }, keys, out] = [new Token(), folder(), folder()];
      const made: Key[] = [];
      for (const flags of [
        '-f KSK -P sync -1d a.test',
        '-I +300d -D +330d a.test',
        '-a RSASHA256 -f KSK b.test',
        '-a ED25519 -f KSK c.test',
        '-f KSK --pkcs11-uri pkcs11:token=dns;object=d d.test',
      ])
        made.push(new Key(keys, (await old(['keygen', '-K', keys, ...flags.split(' ')], { env })).stdout.trim()));
      const build = (to: string) => ['build', '--keys', keys, '--no-check-parent', '--output-dir', to];
      assert.equal((await old(build(out), { env })).status, 0);
      const copy = folder();
      cpSync(out, copy, { recursive: true });

      const kept = await report(build(copy), { env });
      const contents = (dir: string) => filesUnder(dir).map((name) => [name, read(dir, name)]);
      assert.deepEqual([kept.status, contents(copy)], [0, contents(out)]);
      const fresh = folder();
      assert.equal((await report(build(fresh), { env })).status, 0);
      assert.deepEqual(filesUnder(fresh), filesUnder(out));
      for (const name of filesUnder(out).filter((one) => one.startsWith('keyset-'))) {
        assert.deepEqual(perlVerify(join(fresh, name)), perlVerify(join(out, name)));
        assert.equal((await cli(['verify', join(out, name)])).status, 0);
      }
      for (const { path } of made) {
        const args = ['settime', '-p', 'all', path];
        assert.deepEqual(lacking((await old(args)).stdout.split('\n'), (await cli(args)).stdout.split('\n')), []);
      }
    });

    // What follows came with release 1.1.
    if (archive.startsWith('1.0.')) return;

    test('its open pull request and issue are kept as they are, and its new key is opened once merged', async () => {
      const age = ageIdentity();
      const hub = await GitHub.start((dir) => age.keyFolder(lab.zones.get('good.test.')!.signing!, join(dir, 'keys')));
      const env = { ...hub.env, GITHUB_TOKEN: 'job-token', DNSSEC_PRIVATE_KEYS: age.text };
      const policy = ['--ksk-lifetime', '30d', '--encrypt-to', age.recipient, '--output-dir', 'out'];
      const args = ['roll', '--keys', 'keys', ...lab.flags, ...policy, '--pull-request'];
      await old(args, { cwd: hub.checkout(), env });
      const [pull] = hub.pulls;
      const tip = hub.tip(pull.head.ref);
      hub.calls = [];
      const waiting = await report(args, { cwd: hub.checkout(), env });
      assert.deepEqual([waiting.status, hub.writes, hub.tip(pull.head.ref)], [0, [], tip], waiting.log);
      assert.ok(codes(waiting.zone).includes('pull-request-open'));

      hub.merge(pull);
      const was = await old([...args, '--format', 'json'], { cwd: hub.checkout(), env });
      const merged = await report(args, { cwd: hub.checkout(), env });
      assert.ok(codes(merged.zone).includes('rollover'));
      const expected = JSON.parse(was.stdout).zones[0];
      assert.deepEqual([merged.status, merged.zone.keyTags, merged.zone.files], [0, expected.keyTags, []]);
      assert.equal(expected.keyTags.length, 3);
      assert.deepEqual([codes(merged.zone), merged.zone.rollover.steps], [codes(expected), expected.rollover.steps]);

      const failing = ['check', 'wrong.test', ...lab.flags, '--issue'];
      const options = { env: { ...env, DNSSEC_PRIVATE_KEYS: undefined } };
      assert.equal((await old(failing, options)).status, 1);
      hub.calls = [];
      assert.equal((await cli(failing, options)).status, 1);
      assert.deepEqual(lacking(hub.writes, ['PATCH issues/N']), []);
      assert.equal(hub.items.filter(({ head }) => !head).length, 1);
    });

    test('its response stays as it is, and verifies', async () => {
      const [key, signer] = lab.zones.get('good.test.')!.signing!;
      const out = folder();
      const request = requestFile([0, 30, 60].map((day) => [day, [signer]]));
      const args = ['build', '--keys', keyFolder([key], true), ...lab.flags, '--ksr', request, '--output-dir', out];
      assert.equal((await old(args)).status, 0);
      const again = await report(args);
      assert.deepEqual([again.status, again.zone.files], [0, []]);
      assert.equal((await cli(['verify', join(out, 'skr-good.test.')])).stdout, `${key.tag}\n`);
    });
  });
}
