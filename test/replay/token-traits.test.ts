import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Tokens } from '../../src/custody/token/tokens.ts';
import { Key, keyFolder, ksk, perlVerify, tags } from '../lab/keys.ts';
import { cli, folder, read, REPO, run, tool, write } from '../lab/shell.ts';
import { MODULE, PIN, Token } from '../lab/token.ts';

const ZONE = 'example.test.';
const WRAPPER = join(folder(), 'vendor.so');
tool('cc', [
  ...['-shared', '-fPIC', `-DSOFTHSM="${MODULE}"`, `-I${REPO}/node_modules/pkcs11js/includes/pkcs11`],
  ...['-o', WRAPPER, join(REPO, 'test/lab/vendor-module.c'), '-ldl'],
]);

async function through(token: Token, traits: string, args: string[]) {
  const log = write(join(folder(), 'logins'), '');
  const env = { ...token.env, VENDOR_TRAITS: traits, VENDOR_LOG: log };
  const result = await cli([...args, '--pkcs11-module', WRAPPER], { env });
  assert.ok(!result.log.includes(PIN));
  return { ...result, logins: read(log).split('\n').filter(Boolean) };
}

async function build(token: Token, traits: string, keys: string, ...uris: string[]) {
  const out = folder();
  const named = uris.flatMap((uri) => ['--pkcs11-uri', uri]);
  const args = ['build', '--keys', keys, '--output-dir', out, '--no-check-parent', ...named];
  const result = await through(token, traits, args);
  const signers = () => {
    assert.equal(result.status, 0, result.log);
    return perlVerify(join(out, `keyset-${ZONE}`));
  };
  return { ...result, out, signers };
}

async function keygen(token: Token, traits: string, uri = 'pkcs11:token=dns;object=new') {
  const dir = folder();
  return { ...(await through(token, traits, ['keygen', '-f', 'KSK', '-K', dir, '--pkcs11-uri', uri, ZONE])), dir };
}

function refused({ status, log }: { status: unknown; log: string }, message: RegExp) {
  assert.equal(status, 2, log);
  assert.match(log, message);
}

const adopt = (token: Token, uri: string, dir?: string, zone = ZONE) =>
  token.keyFiles(['keyfromlabel', '-l', uri, '-f', 'KSK', zone], dir);
const dropPublic = (token: Token, ...which: string[]) => token.pkcs11Tool(['-b', '--type', 'pubkey', ...which]);
const idsIn = (token: Token) => [...token.pkcs11Tool(['-O']).matchAll(/ID: +(\w+)/g)].map(([, id]) => id);

const plain = new Token();
const plainKey = await adopt(plain, plain.generate('EC:prime256v1', 'ksk', '01'));
const plainUri = 'pkcs11:token=dns;model=SoftHSM%20v2;object=ksk';

test('a key that asks for the PIN at each signature gets it, and a refusal is not tried again', async () => {
  const token = new Token();
  token.pkcs11Tool(['-k', '--key-type', 'EC:prime256v1', '--label', 'piv', '--id', '02', '--always-auth']);
  const key = await adopt(token, 'piv');
  const other = await adopt(token, 'piv', key.dir, 'other.test');
  const good = await build(token, '', key.dir);
  assert.deepEqual([good.signers(), good.logins], [[key.tag], ['user', 'key', 'key']]);
  assert.deepEqual(perlVerify(join(good.out, 'keyset-other.test.')), [other.tag]);
  const bad = await build(token, 'other-key-pin', key.dir);
  refused(bad, /PIN is wrong for a key that asks for it at each signature/);
  assert.deepEqual([bad.logins, readdirSync(bad.out)], [['user', 'key'], []]);
});

test('a login that fails for any cause is tried once', async () => {
  const result = await build(plain, 'login-fails', plainKey.dir);
  refused(result, /refused the login \(CKR_DEVICE_ERROR\)/);
  assert.deepEqual(result.logins, ['user']);
});

for (const [type, traits] of [
  ['EC:prime256v1', ''],
  ['EC:edwards25519', ''],
  ['rsa:2048', 'no-exponent'],
]) {
  test(`${type}: a key without its public object is paired with its DNSKEY, and with no other`, async () => {
    const token = new Token();
    const uri = token.generate(type, 'ksk', '01');
    const key = await adopt(token, uri);
    dropPublic(token, '--id', '01');
    const stranger = ksk(ZONE, `-a ${Number(key.name.split('+')[1])}`);
    assert.deepEqual((await build(token, traits, key.dir)).signers(), [key.tag]);
    assert.deepEqual((await build(token, traits, keyFolder([stranger, key]), uri)).signers(), [key.tag]);
    refused(await build(token, traits, keyFolder([stranger]), uri), /test signature fits no DNSKEY/);
  });
}

test("keys that share a label are told apart, and one never gets the other's public object", async () => {
  const token = new Token();
  const uri = token.generate('EC:prime256v1', 'ksk', '01');
  const first = await adopt(token, uri);
  token.generate('EC:prime256v1', 'ksk', '02');
  token.generate('EC:secp256k1', 'ksk', '03');
  const second = await adopt(token, `${uri};id=%02`);
  assert.deepEqual((await build(token, '', first.dir)).signers(), [first.tag]);
  assert.deepEqual((await build(token, '', keyFolder([second]), uri)).signers(), [second.tag]);
  refused(await build(token, '', keyFolder([ksk(ZONE)]), uri), /fits 3 keys.*None belongs to a DNSKEY/);
  refused(await build(token, '', keyFolder([second]), 'pkcs11:token=dns'), /fits 3 keys.*Add object or id/);
  await assert.rejects(adopt(token, uri), /fits 3 keys.*Add object or id/);
  await assert.rejects(adopt(token, `${uri};id=%03`), /a kind that DNSSEC does not use/);

  dropPublic(token, '--id', '01');
  await assert.rejects(adopt(token, `${uri};id=%01`), /shows no public key/);
  assert.deepEqual((await build(token, '', keyFolder([first, second]), uri)).signers(), tags([first, second]));

  const script = `const { Keyset } = require(${JSON.stringify(join(REPO, 'dist/index.js'))});
    Keyset.sign([process.argv[1]], { pkcs11Uri: process.argv[2], pkcs11Pin: process.env.PKCS11_PIN }).then((set) => console.log(String(set)))`;
  const { stdout, log } = await run(process.execPath, ['-e', script, first.record, uri], { env: token.env });
  assert.match(stdout, /RRSIG/, log);
  assert.deepEqual(perlVerify(write(join(folder(), 'keyset'), stdout)), [first.tag]);
});

test('keys that share both label and id are told apart', async () => {
  const token = new Token();
  const key = await adopt(token, token.generate('EC:prime256v1', 'ksk'));
  token.generate('EC:prime256v1', 'ksk');
  assert.deepEqual((await build(token, '', key.dir)).signers(), [key.tag]);
});

for (const traits of ['no-read-only', 'throttled', 'foreign-card', 'nul-padding', 'raw-point']) {
  test(`${traits}: a key is found and signs, after one login`, async () => {
    const { signers, logins } = await build(plain, traits, keyFolder([plainKey]), plainUri);
    assert.deepEqual([signers(), logins], [[plainKey.tag], ['user']]);
  });
}

for (const [traits, idLength] of [
  ['refuses-open no-read-only throttled', 16],
  ['needs-open', 16],
  ['needs-open short-id', 2],
  ['cuts-id', 2],
  ['answer-lost', 16],
] as const) {
  test(`${traits}: one pair is made, and signs`, async () => {
    const token = new Token();
    const { status, log, stdout, dir } = await keygen(token, traits);
    assert.equal(status, 0, log);
    assert.deepEqual(
      idsIn(token).map((id) => id.length / 2),
      [idLength, idLength],
    );
    assert.deepEqual((await build(token, '', dir)).signers(), [new Key(dir, stdout.trim()).tag]);
  });
}

test('a run that has looked a key up can still make one', async () => {
  const token = new Token();
  token.generate('EC:prime256v1', 'old');
  const tokens = new Tokens({ module: MODULE, pin: PIN, softhsmToken: token.dir, dist: join(REPO, 'dist') });
  try {
    await tokens.find({ query: { object: 'old' } });
    const made = await tokens.generate({ query: { object: 'new' } }, 13, 0);
    assert.deepEqual((await tokens.find({ query: { object: 'new' } }))[0].publicKey, made.publicKey);
  } finally {
    await tokens.close();
  }
});

test('a token that takes no template gets the advice to use its own tool, and an id that was asked for is kept', async () => {
  const result = await keygen(plain, 'own-template');
  refused(result, /CKR_TEMPLATE_INCONSISTENT.*keyfromlabel/);
  refused(await keygen(plain, 'short-id', 'pkcs11:object=new;id=%01%02%03'), /Leave out id/);
  assert.deepEqual([readdirSync(result.dir), idsIn(plain)], [[], ['01', '01']]);
});

test('a new pair whose public key cannot be read is taken back', async () => {
  refused(await keygen(plain, 'point-fails'), /CKR_DEVICE_REMOVED/);
  assert.deepEqual(idsIn(plain), ['01', '01']);
});

test("a module's error is shown, and never taken for a missing key", async () => {
  for (const [traits, message] of [
    ['label-fails', /CKR_DEVICE_MEMORY/],
    ['point-fails', /CKR_DEVICE_REMOVED/],
    ['broken-reader', /CKR_GENERAL_ERROR/],
    ['sign-fails', /CKR_DEVICE_ERROR/],
  ] as const)
    refused(await build(plain, traits, plainKey.dir), message);
  refused(
    await build(plain, 'foreign-card', keyFolder([plainKey]), 'pkcs11:token=card;object=ksk'),
    /No token fits.*CKR_TOKEN_NOT_RECOGNIZED/,
  );
});
