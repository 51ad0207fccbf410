// What a killed run leaves is removed by the next, and nothing else is.
import assert from 'node:assert/strict';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryIn } from '../../src/system/leftovers.ts';
import { keyFolder, ksk } from '../lab/keys.ts';
import { killedAt } from '../lab/preloads.ts';
import { cli, filesUnder, folder, seconds, write } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const Z = 'example.test.';
const keys = keyFolder([ksk(Z)], true);
const hidden = (dir: string) => readdirSync(dir).filter((name) => name.startsWith('.'));
const build = (out: string, from = keys) => ['build', '--keys', from, '--no-check-parent', '--output-dir', out];

test('the files that a killed run staged are removed at once', async () => {
  for (const command of [build, (out: string) => ['keygen', '-K', out, Z]]) {
    const out = folder();
    assert.equal((await cli(command(out), { env: killedAt(1) })).status, null);
    assert.equal(filesUnder(out).length, 2);
    assert.deepEqual([(await cli(command(out))).status, hidden(out)], [0, []]);
  }
});

test("a living run's files stay, and another machine's go by age, also when nothing is written", async () => {
  const out = folder();
  await cli(build(out));
  const aged = (path: string) => (utimesSync(write(path, ''), 0, seconds() - 600), path);
  const elsewhere = (digit: string) => join(out, `.dnssec-keyset-00000000-1-${digit.repeat(16)}.tmp`);
  const staying = [aged(temporaryIn(out)), write(elsewhere('a'), ''), aged(join(out, '.notes.tmp'))];
  aged(elsewhere('b'));
  aged(join(out, '.0123456789abcdef.tmp'));
  await cli(build(out));
  assert.deepEqual(new Set(hidden(out).map((name) => join(out, name))), new Set(staying));
});

test("a killed run's copy of a token is removed, and other programs' temporary files are not", async () => {
  const [token, temp] = [new Token(), folder()];
  const key = await token.keyFiles(['keygen', '-f', 'KSK', '--pkcs11-uri', 'pkcs11:object=ksk', Z]);
  const command = [...build(folder(), key.dir), '--softhsm-token', token.dir];
  const env = { PKCS11_PIN: token.env.PKCS11_PIN, TMPDIR: temp };
  await cli(command, { env: { ...env, ...killedAt(1) } });
  assert.equal(readdirSync(temp).length, 1);
  utimesSync(write(join(temp, '.0123456789abcdef.tmp'), ''), 0, 0);
  assert.deepEqual([(await cli(command, { env })).status, readdirSync(temp)], [0, ['.0123456789abcdef.tmp']]);
});
