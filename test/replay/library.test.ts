import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { check, Keyset, KeysetError } from '../../dist/index.js';
import { keyFolder, ksk, perlVerify, tags, zsk } from '../lab/keys.ts';
import { folder, read, tool } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const Z = 'example.test.';
const keys = [ksk(Z), zsk(Z)];
const records = keys.map(({ record }) => record);
const directory = keyFolder(keys, true);
const perl = (script: string, ...args: string[]) =>
  tool('perl', ['-MNet::DNS', '-MNet::DNS::SEC', '-MNet::DNS::SEC::Keyset', '-e', script, ...args]);
const failsWith = (code: string, message: RegExp) => (error: any) =>
  error instanceof KeysetError && error.code === code && message.test(error.message);

test('a keyset is signed, written, printed and read back, and Perl agrees on its DS records', async () => {
  const keyset = await Keyset.sign(records, { directory });
  const out = folder();
  const file = keyset.write({ prefix: 'signed-', directory: out });
  assert.deepEqual([file, perlVerify(file), keyset.verify()], [join(out, `signed-${Z}`), tags(keys), tags(keys)]);
  let printed = '';
  keyset.print({ write: (text: string) => (printed += text) });
  for (const copy of [
    Keyset.fromFile(`signed-${Z}`, { directory: out }),
    Keyset.fromText(printed),
    Keyset.fromRecords(keyset.keys, keyset.signatures),
  ])
    assert.equal(String(copy), read(file));
  assert.deepEqual(keyset.extractDs().map(String), [keys[0].ds()]);
  const perls = perl('print map { uc($_->digest) . "\\n" } Net::DNS::SEC::Keyset->new(shift)->extract_ds', file).split(
    '\n',
  );
  assert.deepEqual(
    keyset
      .extractDs({ digests: ['SHA-1'], includeZsks: true })
      .map(({ digest }) => digest)
      .sort(),
    perls.sort(),
  );
  assert.equal(
    keyset.signatures[0].expiration.getTime() - keyset.signatures[0].inception.getTime(),
    (30 * 24 + 1) * 3600e3,
  );
});

test('failures throw a typed error, and tag 0 is a tag', async () => {
  const keyset = await Keyset.sign(records, { privateKeys: keys[0].secret, validity: '2d' });
  assert.deepEqual(keyset.verify(keys[0].tag), [keys[0].tag]);
  for (const tag of [keys[1].tag, 0].filter((one) => one !== keys[0].tag))
    assert.throws(() => keyset.verify(tag), failsWith('verify', /no signature by key/));
  assert.throws(() => Keyset.fromText(String(keyset), { now: '+3d' }), failsWith('verify', /expired/));
  assert.throws(
    () => Keyset.fromText(String(keyset), { now: '+3d', verify: false }).extractDs(),
    failsWith('verify', /expired/),
  );
  assert.throws(() => Keyset.fromFile('absent'), failsWith('input', /does not exist/));
  assert.throws(() => Keyset.fromPacket(new Uint8Array(5)), failsWith('input', /cut short/));
  assert.throws(
    () => keyset.write({ directory: join(directory, `${keys[0].name}.key`) }),
    failsWith('write', /Cannot write/),
  );
  const stray = zsk(Z);
  await assert.rejects(
    Keyset.sign(records, { privateKeys: stray.secret }),
    failsWith('input', new RegExp(` ${stray.tag} as a ZSK.*fits no DNSKEY`)),
  );
  await assert.rejects(Keyset.sign(records, { directory: folder() }), failsWith('input', /No private key/));
  const misspelt = [
    () => check({ zones: Z } as any),
    () => check({ keys: directory, checkParent: false, failOn: 'never' } as any),
    () => Keyset.sign(records, { directory, pkcs11Uris: ['ksk'] } as any),
    async () => keyset.extractDs({ digtype: 'SHA-1' } as any),
    async () => keyset.write({ path: folder() } as any),
  ];
  for (const call of misspelt) await assert.rejects(call, failsWith('input', /not an option/));
});

test('a key in a token signs', async () => {
  const token = new Token();
  const key = await token.keyFiles(['keygen', '-f', 'KSK', '--pkcs11-uri', 'pkcs11:object=ksk', Z]);
  const keyset = await Keyset.sign([key.record], { directory: key.dir, pkcs11Pin: PIN, softhsmToken: token.dir });
  const byUri = await Keyset.sign([key.record], { pkcs11Uri: 'ksk', pkcs11Pin: PIN, softhsmToken: token.dir });
  for (const one of [keyset, byUri]) assert.deepEqual(perlVerify(one.write({ directory: folder() })), [key.tag]);
});
