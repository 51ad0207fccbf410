// The package as users get it: the demo, installs outside the checkout, the library, the examples and the help.
import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { git } from '../lab/git.ts';
import { manifest } from '../lab/runner.ts';
import { attempt, cli, folder, NODES, read, REPO, tool, write } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const DEMO = JSON.parse(read(REPO, 'package.json'))
  .scripts.start.split(' ')
  .slice(2)
  .map((word: string) => word.replace('examples/', `${REPO}/examples/`));
const npm = (cwd: string, ...args: string[]) =>
  tool('npm', [...args, '--offline', '--no-audit', '--no-fund', '--no-update-notifier'], {
    cwd,
    env: { HOME: folder() },
  });

/** A clone without node_modules. */
function clone() {
  const dir = folder();
  for (const name of [
    '.gitattributes',
    'LICENSE',
    'README.md',
    'action.yml',
    'dist',
    'docs',
    'examples',
    'package.json',
    'package-lock.json',
  ])
    cpSync(join(REPO, name), join(dir, name), { recursive: true });
  git(dir, 'init', '-q');
  git(dir, 'add', '-A');
  git(dir, 'commit', '-qm', 'Add everything');
  return dir;
}

test('npm start needs no install, leaves the clone clean, and works in five years', () => {
  const dir = clone();
  const expected = tool('sh', ['-c', 'dnssec-dsfromkey -2 $(grep -l " 257 " examples/demo/throwaway-keys/*.key)'], {
    cwd: dir,
  });
  const output = npm(dir, 'start');
  assert.ok(output.includes(expected) && output.endsWith('Passed: example.test. is secure'), output);
  assert.equal(git(dir, 'status', '--porcelain', '--ignored'), '');
  assert.ok(output.endsWith(tool('faketime', ['+5 years', process.execPath, 'dist/cli.js', ...DEMO], { cwd: dir })));
});

for (const source of ['a tarball', 'a git URL']) {
  test(`installed from ${source}, the command runs, a token signs and the library has its types, with no compiler`, () => {
    const origin = clone();
    const cwd = folder({ 'package.json': '{ "type": "module" }' });
    npm(
      cwd,
      'install',
      source === 'a tarball' ? join(origin, npm(origin, 'pack', '--silent')) : `git+file://${origin}`,
    );
    assert.deepEqual(
      readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.')),
      ['dnssec-keyset'],
    );
    const token = new Token();
    const bare = { ...token.env, PATH: folder() };
    tool('ln', ['-s', process.execPath, join(bare.PATH, 'node')]);
    const command = (...args: string[]) => tool(join(cwd, 'node_modules/.bin/dnssec-keyset'), args, { cwd, env: bare });
    assert.match(command(...DEMO), /is secure$/);
    const name = command('keygen', '-f', 'KSK', '--pkcs11-uri', 'pkcs11:object=ksk', 'example.test');
    command('build', '--keys', '.', '--no-check-parent');

    const program = `import { check, Keyset, KeysetError, type Report } from 'dnssec-keyset';
      const tags: number[] = Keyset.fromFile('keyset-example.test.').verify();
      const report: Report = await check({ keys: '.', checkParent: false });
      // @ts-expect-error: a tag is a number.
      export const wrong = () => Keyset.fromText('').verify('1');
      console.log(tags[0], report.status, new KeysetError('x') instanceof Error);`;
    write(join(cwd, 'program.ts'), program);
    tool(
      join(REPO, 'node_modules/.bin/tsc'),
      ['--strict', '--module', 'nodenext', '--target', 'es2022', 'program.ts'],
      { cwd },
    );
    for (const node of Object.values(NODES))
      assert.equal(tool(node, ['program.js'], { cwd }), `${Number(name.split('+')[2])} unchecked true`);
  });
}

test('every command has --help, with an example that its own flags accept', async () => {
  const commands = [...(await cli(['--help'])).stdout.matchAll(/^ {2}([a-z]+) {2,}/gm)].map(([, name]) => name);
  assert.deepEqual(commands, [
    'check',
    'build',
    'roll',
    'verify',
    'merge',
    'getds',
    'keygen',
    'settime',
    'export',
    'keyfromlabel',
  ]);
  for (const command of commands) {
    const { status, stdout } = await cli([command, '--help']);
    const example = /Example:\n {2}dnssec-keyset (.*)/.exec(stdout)![1].split(' ');
    assert.deepEqual([status, example[0], (await cli([...example, '--help'])).stdout], [0, command, stdout]);
    assert.equal((await cli([command, '--no-such-flag'])).status, 2);
  }
  assert.equal((await cli([])).status, 2);
});

test("the workflows are valid, use only action.yml's inputs and outputs, and state their permissions", () => {
  const validate = (file: string) =>
    attempt(process.execPath, [join(REPO, 'test/tools/node_modules/@action-validator/cli/cli.mjs'), file], {
      cwd: REPO,
    });
  const examples = readdirSync(join(REPO, 'examples/workflows')).map((name) => `examples/workflows/${name}`);
  const inReadme = write(join(folder(), 'readme.yml'), /```yaml\n([^]*?)```/.exec(read(REPO, 'README.md'))![1]);
  // The validator's schema is older than node24.
  const action = write(
    join(folder(), 'action.yml'),
    read(REPO, 'action.yml').replace('using: node24', 'using: node20'),
  );
  for (const file of [action, '.github/workflows/test.yml', inReadme, ...examples])
    assert.equal(validate(file).status, 0, `${file}: ${validate(file).stdout}`);
  assert.notEqual(validate(write(join(folder(), 'bad.yml'), 'on: push\njobs: 1\n')).status, 0);
  for (const text of [read(inReadme), ...examples.map((file) => read(REPO, file))]) {
    const { permissions, jobs } = parse(text);
    const steps = Object.values<any>(jobs)
      .flatMap((job) => job.steps)
      .filter((step) => step.uses?.includes('/dnssec-keyset@'));
    assert.ok(typeof permissions === 'object' && steps.length > 0);
    assert.ok(steps.every((step) => !step.with['output-dir'] || step.with['file-names'] === 'portable'));
    assert.deepEqual(
      steps.flatMap((step) => Object.keys(step.with)).filter((name) => !(name in manifest.inputs)),
      [],
    );
    assert.deepEqual(
      [...text.matchAll(/(?<!steps\.app)\.outputs\.([\w-]+)/g)].filter(([, name]) => !(name in manifest.outputs)),
      [],
    );
  }
});
