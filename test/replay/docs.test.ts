// The manual's links, and its examples, run as they are written.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { perlVerify } from '../lab/keys.ts';
import { CLI, folder, read, REPO, report, tool, write } from '../lab/shell.ts';
import { PIN } from '../lab/token.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(REPO, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function examples(page: string, language: string) {
  const blocks = read(REPO, page).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'));
  return [...blocks].map(([, code]) => code).join('');
}

function shell(script: string, cwd: string, input?: string) {
  const command = `dnssec-keyset() { "${process.execPath}" "${CLI}" "$@"; }`;
  return tool('bash', ['-euc', `${command}\n${script}`], { cwd, input });
}

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchors = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    for (const [link, path, anchor] of read(REPO, page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const file = join(REPO, path ? join(dirname(page), path) : page);
      assert.ok(existsSync(file) && (!anchor || anchors(file).includes(anchor)), `${page}: ${link}`);
    }
  }
  assert.deepEqual(
    PAGES.slice(1).filter((page) => !read(REPO, 'README.md').includes(`(${page})`)),
    [],
  );
});

test('the examples of keys run, and each rollover breaks as the text says', () => {
  const script = examples('docs/keys.md', 'sh') + examples('docs/rollovers.md', 'sh');
  const inRepository = (text: string) => shell(text, join(folder({ 'repository/README': '' }), 'repository'));
  assert.match(inRepository(script), /Passed: example\.com\. is secure \(1 notice\)$/);
  assert.match(inRepository(script.replace(/.* -S .*/, '')), /warning +future-break/);
  assert.throws(() => inRepository(script.replaceAll('+2d', '+2h')), /error +future-break\n.*\nKeep it signing until/);
});

test('the example of the library runs', () => {
  const cwd = folder();
  shell(`${examples('docs/keys.md', 'sh').split('mkdir -p -m')[0]}cp dns/keysets/dsset-* parent.ds`, cwd);

  write(join(cwd, 'node_modules/.keep'), '');
  symlinkSync(REPO, join(cwd, 'node_modules/dnssec-keyset'));
  const output = tool(process.execPath, [write(join(cwd, 'example.mjs'), examples('docs/library.md', 'js'))], { cwd });
  assert.ok(output.includes(read(cwd, 'parent.ds').trim()), output);
  perlVerify(join(cwd, 'out/keyset-example.com.'));
});

test('the example of a token gives one that signs', async () => {
  const cwd = folder();
  // softhsm2-util reads its PINs only from a terminal.
  // The recipes for devices are fenced as `shell`, since they must not run here.
  const script = examples('docs/tokens.md', 'sh').replace('--init-token', `--init-token --so-pin officer --pin ${PIN}`);
  shell(script, cwd, `${PIN}\n`);

  const out = folder();
  const { status } = await report(
    ['build', '--keys', 'keys', '--no-check-parent', '--softhsm-token', 'token.b64', '--output-dir', out],
    { cwd, env: { PKCS11_PIN: PIN } },
  );
  assert.equal(status, 0);
  perlVerify(join(out, 'keyset-example.com.'));
});
