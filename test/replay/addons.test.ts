// The PKCS#11 addons in dist/.
import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { perlVerify } from '../lab/keys.ts';
import { CLI, folder, read, REPO, run, tool, write } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const ARM64 = join(REPO, 'test/tools/node_modules/.arm64');

test('on arm64, a token signs with no compiler', async () => {
  const [token, out, bin] = [new Token(), folder(), folder()];
  const key = await token.keyFiles(['keygen', '-f', 'KSK', '--pkcs11-uri', 'pkcs11:object=ksk', 'example.test']);
  // The default CPU has pointer authentication, which is slow to emulate.
  const qemu = `${tool('which', ['qemu-aarch64'])} -cpu cortex-a72 -L "${ARM64}"`;
  const node = write(join(bin, 'node'), `#!/bin/sh\nexec ${qemu} "${ARM64}/usr/bin/node" "$@"\n`);
  chmodSync(node, 0o755);
  // The kernel need not know arm64 programs, so the module's process starts through qemu too.
  const preload = write(join(bin, 'preload.cjs'), `process.execPath = ${JSON.stringify(node)};`);
  const module = join(ARM64, 'usr/lib/softhsm/libsofthsm2.so');
  const flags = ['--keys', key.dir, '--no-check-parent', '--output-dir', out, '--pkcs11-module', module];
  const { status, log } = await run(node, ['--require', preload, CLI, 'build', ...flags, '--pkcs11-timeout', '5mi'], {
    env: { ...token.env, PATH: bin },
  });
  assert.equal(status, 0, log);
  assert.deepEqual(perlVerify(join(out, 'keyset-example.test.')), [key.tag]);
});

test('each addon needs the versions of the C and C++ libraries that the manual states', () => {
  for (const platform of ['linux-x64', 'linux-arm64']) {
    const needs = tool('readelf', ['--version-info', join(REPO, `dist/pkcs11/${platform}.node`)]);
    const newest = (library: string) =>
      [...needs.matchAll(new RegExp(`Name: ${library}_([\\d.]+)`, 'g'))]
        .map(([, version]) => version)
        .sort(new Intl.Collator('en', { numeric: true }).compare)
        .at(-1);
    const sentence = `glibc ${newest('GLIBC')} or later, and a libstdc++ with \`GLIBCXX_${newest('GLIBCXX')}\``;
    assert.ok(read(REPO, 'docs/runners.md').replaceAll('\n', ' ').includes(sentence), `${platform}: ${sentence}`);
  }
});
