// The rules of scripts/lint-imports.js, on small trees that break them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Linter } from 'eslint';
import { folder, read, REPO } from '../lab/shell.ts';

const { default: layout } = await import(pathToFileURL(join(REPO, 'scripts/lint-imports.js')).href);
const ROWS = [['top'], ['left', 'right'], ['bottom']];

/** What the rules say of the first of `files`, whose names are relative to src/. */
function faultsIn(files: Record<string, string>) {
  const cwd = folder(Object.fromEntries(Object.entries(files).map(([name, text]) => [`src/${name}`, text])));
  const file = join(cwd, 'src', Object.keys(files)[0]);
  const config: Linter.Config = {
    files: ['**/*.ts'],
    plugins: { layout },
    rules: { 'layout/rows': ['error', ROWS], 'layout/no-circle': 'error' },
  };
  return new Linter({ cwd }).verify(read(file), config, file).map(({ message }) => message);
}

test('a file may import from its own folder and from any row below', () => {
  const files = { 'top/a.ts': "import './b.ts'; import '../left/c.ts'; import '../bottom/deep/d.ts';" };
  assert.deepEqual(faultsIn({ ...files, 'top/b.ts': '', 'left/c.ts': '', 'bottom/deep/d.ts': '' }), []);
});

test('an import from a row above is refused, however it is written', () => {
  for (const text of [
    "import { b } from '../top/b.ts';",
    "await import('../top/b.ts');",
    "export { b } from '../top/b.ts';",
    "export * from '../top/b.ts';",
  ])
    assert.match(faultsIn({ 'left/a.ts': text, 'top/b.ts': '' }).join(), /^left may import only .* top is not/, text);
});

test('an import from another folder of the same row is refused', () => {
  const faults = faultsIn({ 'left/a.ts': "import '../right/b.ts';", 'right/b.ts': '' });
  assert.match(faults.join(), /^left may import only .* right is not/);
});

test('a folder that is in no row is refused', () => {
  const faults = faultsIn({ 'new/a.ts': "import '../bottom/b.ts';", 'bottom/b.ts': '' });
  assert.match(faults.join(), /^new is in no row/);
});

test('a circle is refused and named, though a type closes it', () => {
  const faults = faultsIn({
    'left/a.ts': "import './b.ts';",
    'left/b.ts': "import './c.ts';",
    'left/c.ts': "import type { A } from './a.ts';",
  });
  assert.deepEqual(faults, ['This import closes a circle: left/b.ts -> left/c.ts -> left/a.ts.']);
});
