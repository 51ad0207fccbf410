// --dry-run of the key tools: the real run's checks and exit status, and no change.
import assert from 'node:assert/strict';
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { cli, filesUnder, folder, read, type RunOptions } from '../lab/shell.ts';
import { Token } from '../lab/token.ts';

const ZONE = 'example.com.';
/** A file that is written anew has another inode, even with the same text. */
const contentOf = (dir: string) =>
  Object.fromEntries(filesUnder(dir).map((name) => [name, `${statSync(join(dir, name)).ino} ${read(dir, name)}`]));

/** Runs a command dry and then for real. The dry run must change nothing in `dir`, and foretell the rest. */
async function foretold(dir: string, args: string[], status: number, options?: RunOptions) {
  const before = contentOf(dir);
  const dry = await cli([...args, '--dry-run'], options);
  assert.deepEqual(contentOf(dir), before);
  const real = await cli(args, options);
  assert.deepEqual([dry.status, real.status], [status, status], dry.log + real.log);
  const after = contentOf(dir);
  const changes = [
    ...Object.keys(after).flatMap((name) => (after[name] === before[name] ? [] : `would write ${join(dir, name)}`)),
    ...Object.keys(before).flatMap((name) => (name in after ? [] : `would remove ${join(dir, name)}`)),
  ];
  const tag = /(\d{5})\n$/.exec(real.stdout)?.[1] ?? '';
  const told = dry.stdout.replaceAll('NNNNN', tag).match(/^would (write|remove) .*/gm) ?? [];
  assert.deepEqual(told.sort(), changes.sort());
  return dry;
}

test('keygen says that it would make a key, and which files it would write', async () => {
  const dir = folder();
  const { stdout } = await foretold(dir, ['keygen', '-K', dir, ZONE], 0);
  assert.match(stdout, /^would make a key of ECDSAP256SHA256 for example\.com\.\n.*\+013\+NNNNN\.key\n/);
  const old = zsk(ZONE, '-I +60d -D +70d', dir);
  await foretold(dir, ['keygen', '-K', dir, '-S', old.name], 0);
  await foretold(dir, ['keygen', '-K', dir, '-a', 'RSASHA256', '-b', '100', ZONE], 2);
  await foretold(dir, ['keygen', '-K', join(dir, 'absent'), ZONE], 2);
});

test('keygen makes no key in a token, and finds a label that is taken', async () => {
  const token = new Token();
  const dir = folder();
  const args = ['keygen', '-K', dir, '--pkcs11-uri', 'pkcs11:token=dns;object=new', ZONE];
  const { stdout } = await cli([...args, '--dry-run'], { env: token.env });
  assert.match(stdout, /^would make a key .* in the token, as pkcs11:token=dns;object=new$/m);
  assert.equal(token.pkcs11Tool(['-O']), '');
  await foretold(dir, args, 0, { env: token.env });
  assert.match((await foretold(dir, args, 2, { env: token.env })).stderr, /already has a key/);
});

test('keyfromlabel names the files of the key in the token', async () => {
  const token = new Token();
  const dir = folder();
  const args = ['keyfromlabel', '-K', dir, '-l', token.generate('EC:prime256v1', 'ksk'), ZONE];
  await foretold(dir, args, 0, { env: token.env });
  await foretold(dir, args, 2, { env: token.env });
});

test('settime names both files, and prints the dates that they would have', async () => {
  const key = ksk(ZONE);
  const { stdout } = await foretold(key.dir, ['settime', '-I', '20400101', '-p', 'I', key.path], 0);
  assert.match(stdout, /^Inactive: Sun Jan {2}1 00:00:00 2040$/m);
  await foretold(key.dir, ['settime', '-I', 'soon', key.path], 2);
});

test('export names what it would write and remove, and makes no folder', async () => {
  const former = zsk(ZONE);
  const keys = keyFolder([ksk(ZONE), zsk(ZONE), former], true);
  const dir = folder();
  const args = ['export', '--keys', keys, '--to', join(dir, 'signer')];
  await cli([...args, '--dry-run']);
  assert.equal(existsSync(join(dir, 'signer')), false);
  await foretold(dir, args, 0);
  for (const extension of ['.key', '.private']) rmSync(join(keys, former.name + extension));
  assert.match((await foretold(dir, args, 0)).stdout, /^would remove /);
  zsk(ZONE).copyTo(keys);
  await foretold(dir, args, 1);
  const blocked = folder({ file: '' });
  await foretold(blocked, ['export', '--keys', keys, '--to', join(blocked, 'file')], 2);
});
