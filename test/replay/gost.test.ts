import assert from 'node:assert/strict';
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { verifyBytes, verifyRrsig, verifyServed } from '../../src/crypto/verify.ts';
import { Secrets } from '../../src/custody/inputs.ts';
import { makeDnskey } from '../../src/records/dnskey.ts';
import { toRrsig } from '../../src/records/rrsig.ts';
import { ageIdentity } from '../lab/age.ts';
import { engine, gostDs, signedPart } from '../lab/gost.ts';
import { Key, ksk } from '../lab/keys.ts';
import { cli, folder, read, REPO, run, write } from '../lab/shell.ts';

const ZONE = 'example.test.';
const hex = (text: string) => Buffer.from(text, 'hex');
const base64 = (text: string) => Buffer.from(text, 'base64');
const fileOf = (text: string) => write(join(folder(), 'file'), text);
const publicKeyOf = (key: Buffer) => engine('pkey -inform DER -in key -pubout -outform DER', { key }).subarray(-64);
const newKey = () => engine('genpkey -algorithm gost2001 -pkeyopt paramset:A -outform DER');
const build = (keys: string, out: string, ...more: string[]) =>
  cli(['build', '--keys', keys, '--output-dir', out, '--no-check-parent', ...more]);

function pairFiles(publicKey: Buffer, field: string) {
  const name = `K${ZONE}+012+${String(makeDnskey(ZONE, 257, 12, publicKey).keyTag).padStart(5, '0')}`;
  return folder({
    [`${name}.key`]: `${ZONE} IN DNSKEY 257 3 12 ${publicKey.toString('base64')}\n`,
    [`${name}.private`]: `Private-key-format: v1.3\nAlgorithm: 12 (ECC-GOST)\n${field}\n`,
  });
}

async function assertSigns(keys: string, key: Buffer) {
  const out = folder();
  const { status, log } = await build(keys, out);
  assert.equal(status, 0, log);
  const files = { key, ...signedPart(join(out, `keyset-${ZONE}`)) };
  assert.match(String(engine('dgst -md_gost94 -keyform DER -prverify key -signature signature data', files)), /OK/);
}

// RFC 5933 §2.2 and §3.1.
const RFC_KEY = makeDnskey(
  'example.net.',
  256,
  12,
  base64('aRS/DcPWGQj2wVJydT8EcAVoC0kXn5pDVm2IMvDDPXeD32dsSKcmq8KNVzigjL4OXZTV+t/6w4X1gpNrZiC01g=='),
);
const RFC_SIGNATURE = base64(
  '7vzzz6iLOmvtjs5FjVjSHT8XnRKFY15ki6KpkNPkUnS8iIns0Kv4APT+D9ibmHhGri6Sfbyyzi67+wBbbW/jrA==',
);
const RFC_RRSET = [{ owner: 'www.example.net.', type: 1, ttl: 3600, rdata: Buffer.from([192, 0, 2, 1]) }];
const rfcRrsig = (signature: Buffer) =>
  toRrsig({
    ...RFC_RRSET[0],
    type: 46,
    rdata: Buffer.concat([hex('00010c0300000e1070dbd880386d4380e954076578616d706c65036e657400'), signature]),
  });

test("RFC 5933's signature verifies, but is unsupported where a server gives it", async () => {
  assert.equal(verifyRrsig(rfcRrsig(RFC_SIGNATURE), RFC_RRSET, [RFC_KEY]).result, 'valid');
  assert.equal((await verifyServed(rfcRrsig(RFC_SIGNATURE), RFC_RRSET, [RFC_KEY])).result, 'unsupported');
});

test('a signature that is changed, cut or zero does not verify, and nor does a key that is no point', () => {
  const zero = Buffer.alloc(32);
  for (const signature of [
    Buffer.from(RFC_SIGNATURE).fill(1, 0, 1),
    RFC_SIGNATURE.subarray(2),
    Buffer.alloc(64),
    Buffer.alloc(64, 255),
    Buffer.concat([zero, RFC_SIGNATURE.subarray(32)]),
    Buffer.concat([RFC_SIGNATURE.subarray(0, 32), zero]),
  ])
    assert.equal(verifyRrsig(rfcRrsig(signature), RFC_RRSET, [RFC_KEY]).result, 'invalid');
  for (const publicKey of [Buffer.alloc(64), Buffer.alloc(64, 7), Buffer.alloc(3)])
    assert.equal(verifyBytes(makeDnskey(ZONE, 256, 12, publicKey), zero, RFC_SIGNATURE), false);
});

test("digest 3 is RFC 5933's and OpenSSL's", async () => {
  const getds = async (record: string) =>
    (await cli(['getds', '-q', '-a', 'GOST', '-f', fileOf(record)])).stdout.trim();
  assert.equal(
    await getds(
      'example.net. DNSKEY 257 3 12 LMgXRHzSbIJGn6i16K+sDjaDf/k1o9DbxScOgEYqYS/rlh2Mf+BRAY3QHPbwoPh2fkDKBroFSRGR7ZYcx+YIQw==',
    ),
    'example.net. IN DS 40692 12 3 22261A8B0E0D799183E35E24E2AD6BB58533CBA7E3B14D659E9CA09B2071398F',
  );
  // With this name, the digest covers exactly three blocks of the hash.
  for (const key of [ksk(ZONE, '-a 8'), ksk(`${'a'.repeat(21)}.test.`)])
    assert.equal(await getds(key.record), gostDs(key.ds(), key.record));
});

test("OpenSSL's signatures verify, whatever the length of the data", () => {
  const key = newKey();
  const dnskey = makeDnskey(ZONE, 256, 12, publicKeyOf(key));
  for (const length of [1, 31, 32, 33, 64, 1000, 9000]) {
    const data = Buffer.alloc(length, 255);
    assert.ok(
      verifyBytes(dnskey, data, engine('dgst -md_gost94 -keyform DER -sign key data', { key, data })),
      `${length}`,
    );
  }
});

test('keygen warns, and makes a key that OpenSSL reads and whose keyset it verifies', async () => {
  const dir = folder();
  const { stdout, stderr } = await cli(['keygen', '-a', 'ECCGOST', '-f', 'KSK', '-K', dir, ZONE]);
  assert.match(stderr, /ECCGOST is deprecated.*RFC 9906/);
  const { secret, record } = new Key(dir, stdout.trim());
  // All but the key's own number is as in RFC 5933 §2.2.
  assert.match(
    secret,
    /^Algorithm: 12 \(ECC-GOST\)\nGostAsn1: MEUCAQAwHAYGKoUDAgITMBIGByqFAwICIwEGByqFAwICHgEEIgQg\S{44}$/m,
  );
  const key = base64(/GostAsn1: (.*)/.exec(secret)![1]);
  assert.deepEqual(base64(record.split(' ').slice(6).join('')), publicKeyOf(key));
  await assertSigns(dir, key);
});

test("a key of OpenSSL's signs in each form that it has been stored in, and a damaged one is refused", async () => {
  const key = newKey();
  const number = /Private key: *(\w+)/
    .exec(String(engine('pkey -inform DER -in key -text -noout', { key })))![1]
    .padStart(64, '0');
  const integer = hex(`3046020100${key.toString('hex', 5, 35)}0423022100${number}`);
  const asField = (bytes: Buffer) => `GostAsn1: ${bytes.toString('base64')}`;
  const publicKey = publicKeyOf(key);
  for (const field of [asField(key), asField(integer), `PrivateKey: ${hex(number).toString('base64')}`])
    await assertSigns(pairFiles(publicKey, field), key);
  const otherCurve = engine('genpkey -algorithm gost2001 -pkeyopt paramset:B -outform DER');
  for (const bad of [key.subarray(0, -3), otherCurve, Buffer.from(key).fill(0, key.length - 32), hex('30')]) {
    const out = folder();
    const { status, log } = await build(pairFiles(publicKey, asField(bad)), out);
    assert.deepEqual([status, readdirSync(out)], [2, []], log);
    assert.match(log, /\.private:1[^]*Copy it again/);
    assert.doesNotMatch(log, /MEMCAQAw|MEUCAQAw/);
  }
});

test('verify accepts a keyset whose signature OpenSSL made, and refuses it under another name', async () => {
  const [key, out] = [newKey(), folder()];
  await build(pairFiles(publicKeyOf(key), `GostAsn1: ${key.toString('base64')}`), out);
  const file = join(out, `keyset-${ZONE}`);
  const signature = engine('dgst -md_gost94 -keyform DER -sign key data', { key, data: signedPart(file).data });
  const [, head, tag] = /^([^]*RRSIG\s[^]*?\s(\d+)\s+example\.test\.)/.exec(
    read(file)
      .replace(/;.*|[()]/g, '')
      .replace(/\n\s+/g, ' '),
  )!;
  const keyset = `${head} ${signature.toString('base64')}\n`;
  assert.equal((await cli(['verify', fileOf(keyset)])).stdout, `${tag}\n`);
  assert.match((await cli(['verify', fileOf(keyset.replaceAll(ZONE, 'other.test.'))])).log, /does not verify/);
});

test('a CDS record never has digest 3', async () => {
  const [key, out] = [ksk(ZONE, '-P sync -1d'), folder()];
  await build(key.dir, out, '--digests', 'GOST');
  assert.match(read(out, `dsset-${ZONE}`), / 13 3 /);
  const texts = readdirSync(out).map((name) => read(out, name));
  assert.deepEqual(texts.join('').match(/(?<=\sCDS\s+\d+ 13 )\d+(?= \w{64})/g), ['2']);
});

test('a rollover makes no such key', async () => {
  const keyring = new Secrets({ 'encrypt-to': ageIdentity().recipient }).keyring();
  const template = { folder: folder(), owner: ZONE, flags: 257, ttl: undefined, timing: {} };
  await assert.rejects(keyring.make(template, { algorithm: 12 }), /No signing key can be made for algorithm 12/);
  const { status, log } = await cli(['roll', '--keys', folder(), '--algorithm', 'ECCGOST', '--no-check-parent']);
  assert.equal(status, 2);
  assert.match(log, /not an algorithm to sign with/);
});

test('the library is loaded only on use', async () => {
  const copy = folder();
  cpSync(join(REPO, 'dist'), copy, { recursive: true });
  rmSync(join(copy, 'vendor/gost.js'));
  const without = (...args: string[]) => run(process.execPath, [join(copy, 'cli.js'), ...args], { cwd: folder() });
  assert.equal((await without('build', '--keys', ksk(ZONE).dir, '--no-check-parent')).status, 0);
  assert.match((await without('keygen', '-a', 'ECCGOST', ZONE)).log, /gost\.js|MODULE_NOT_FOUND/);
});
