// What custody hands out, and what it keeps.
import assert from 'node:assert/strict';
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { lstatSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { generateIdentity, identityToRecipient } from 'age-encryption';
import { Secrets } from '../../src/custody/inputs.ts';
import { withDates } from '../../src/custody/key-pair.ts';
import { describePrivateFile } from '../../src/custody/private-file.ts';
import { loadKeyStore } from '../../src/repo/store.ts';
import { workingTree } from '../../src/system/tree.ts';
import { writeFiles } from '../../src/system/write.ts';
import { filesUnder, folder, read, write } from '../lab/shell.ts';

const ZONE = 'example.com.';

/** The texts of an RSA key's files (RFC 3110 §2). A spoilt one has the private numbers of another key. */
function rsaPair(spoilt = false) {
  const make = () => generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ format: 'jwk' });
  const own = make();
  const jwk: any = spoilt ? { ...make(), n: own.n } : own;
  const bytes = (name: string) => Buffer.from(jwk[name], 'base64url');
  const names = { n: 'Modulus', e: 'PublicExponent', d: 'PrivateExponent', p: 'Prime1', q: 'Prime2' };
  const fields = Object.entries({ ...names, dp: 'Exponent1', dq: 'Exponent2', qi: 'Coefficient' });
  const publicKey = Buffer.concat([Buffer.from([3]), bytes('e'), bytes('n')]).toString('base64');
  const lines = fields.map(([short, name]) => `${name}: ${bytes(short).toString('base64')}\n`);
  return {
    key: `${ZONE} IN DNSKEY 257 3 8 ${publicKey}\n`,
    secret: `Private-key-format: v1.3\nAlgorithm: 8 (RSASHA256)\n${lines.join('')}`,
    exponent: bytes('d').toString('base64'),
  };
}

async function opened(dir: string, privateKeys?: string) {
  const tree = workingTree();
  const options = { prefix: 'keyset-', zone: undefined, workspace: undefined, describePrivateFile };
  const store = await loadKeyStore(tree, [dir], options);
  await new Secrets({ 'private-keys': privateKeys }).keyring().open(store, tree, [ZONE]);
  assert.deepEqual(store.problems, []);
  return store.zones.get(ZONE)!.keys;
}

test('printing the secrets, the keyring or the keys shows nothing private', async () => {
  const { key, secret, exponent } = rsaPair();
  const pin = randomBytes(6).toString('hex');
  const secrets = new Secrets({ 'private-keys': secret, 'pkcs11-uri': `pkcs11:token=t?pin-value=${pin}` });
  const keyring = secrets.keyring({ rolls: true });
  const given = await keyring.openGiven([]);
  const keys = await opened(folder({ 'Ka.key': key, 'Ka.private': secret }));
  const all = [secrets, keyring, given, keys, keyring.signerOf(keys[0].dnskey)];
  const shown = inspect(all, { depth: 20, showHidden: true, getters: true }) + JSON.stringify(all);
  assert.deepEqual([shown.includes(exponent.slice(0, 20)), shown.includes(pin)], [false, false]);
  assert.doesNotThrow(() => structuredClone(keys));
});

test('a key says whether its private half opens, is shut or is damaged', async () => {
  const halfOf = async ({ key, secret }: ReturnType<typeof rsaPair>) =>
    (await opened(folder({ 'Ka.key': key, 'Ka.private': secret })))[0].half;
  assert.deepEqual([await halfOf(rsaPair()), await halfOf(rsaPair(true))], ['opens', 'damaged']);

  const identity = await generateIdentity();
  const dir = folder();
  const keyring = new Secrets({ 'encrypt-to': await identityToRecipient(identity) }).keyring();
  const note = { ttls: { ds: 1, keySet: 2, data: 3 } };
  const template = { folder: dir, owner: ZONE, flags: 257, ttl: 60, timing: {}, note };
  writeFiles((await keyring.make(template, { algorithm: 13 })).files);
  const halves = [];
  for (const given of [identity, await generateIdentity(), undefined]) halves.push((await opened(dir, given))[0].half);
  assert.deepEqual(halves, ['opens', 'shut', undefined]);
  assert.deepEqual((await opened(dir))[0].note?.ttls, note.ttls);
});

test('new dates go through a link to a .private file, which stays a link', async () => {
  const { key, secret, exponent } = rsaPair();
  const outside = folder({ 'Ka.private': secret });
  const dir = folder({ 'Ka.key': key });
  symlinkSync(join(outside, 'Ka.private'), join(dir, 'Ka.private'));
  const [stored] = await opened(dir);
  writeFiles(withDates(stored, { Inactive: Date.UTC(2030, 0) / 1000 }, undefined));
  assert.ok(lstatSync(join(dir, 'Ka.private')).isSymbolicLink());
  assert.deepEqual(filesUnder(outside), ['Ka.private']);
  assert.ok(read(outside, 'Ka.private').includes(exponent));
  assert.match(read(outside, 'Ka.private'), /^Inactive: 20300101000000$/m);
});

test("the values of ds-command's arguments are taken out of its error output, in every spelling", async () => {
  const script = `const words = process.argv.slice(2);
    console.error('refused:', words.join(' '), JSON.stringify(words), words.map((word) => word.split(/[= ]/).pop()).join());
    process.exit(1);`;
  const path = write(join(folder(), 'registrar.cjs'), script);
  const values = Array.from({ length: 5 }, () => randomBytes(8).toString('hex'));
  const args = `--token ${values[0]} --key=${values[1]} "Authorization: Bearer ${values[2]}" --pass="a\\"${values[3]}" -p${values[4]} -u bob`;
  const { status, stderr } = await new Secrets({}).runCommand(`"${process.execPath}" "${path}" ${args}`, '', 30);
  assert.equal(status, 1);
  assert.match(stderr, /^refused: --token \*\*\* --key=\*\*\* /);
  for (const value of [...values, 'bob']) assert.ok(!stderr.includes(value), stderr);
});
