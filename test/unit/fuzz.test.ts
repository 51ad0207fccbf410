// Seeded properties and fuzzing. `npm run fuzz` runs many more cases, from a new seed each time.
import assert from 'node:assert/strict';
import { generateKeyPairSync, type KeyPairKeyObjectResult } from 'node:crypto';
import { test } from 'node:test';
import packet from 'dns-packet';
import fc from 'fast-check';
import { KeysetError } from '../../src/base/error.ts';
import { textLines } from '../../src/base/text.ts';
import { parseDuration, parseTime, toIso, toTimestamp } from '../../src/base/time.ts';
import { findSecret } from '../../src/custody/leaks.ts';
import { parseSecret, secretPieces } from '../../src/custody/secret.ts';
import { parseUri, pinsIn } from '../../src/custody/token/uri.ts';
import { parseTrustAnchors } from '../../src/dns/validation/trust-anchors.ts';
import { formatUri } from '../../src/pkcs11/query.ts';
import { formatDnskey, makeDnskey } from '../../src/records/dnskey.ts';
import { decodeMessage } from '../../src/records/message.ts';
import {
  nameFromFileName,
  nameToFileName,
  nameToWire,
  parseName,
  parseZoneName,
  readName,
} from '../../src/records/name.ts';
import { readParentFile } from '../../src/repo/parent-ds.ts';
import { readKeys } from '../../src/repo/read.ts';
import { KSK, KSK_FILE, RSA_ZSK } from '../lab/public-keys.ts';

const LONG = Number(process.env.FUZZ_RUNS);
const settings = (share = 1) => (LONG ? { numRuns: Math.ceil(LONG * share) } : { numRuns: 2000 * share, seed: 1 });
const textOf = (text: string) => ({ file: 'f', lines: textLines(text, 'f') });
const Z = 'example.test.';

/** Bad input may be refused, but only in the tool's own words. */
async function refusesCleanly(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    return error;
  }
}

function damaged(samples: string[]) {
  const piece = fc.oneof(
    fc.constantFrom(
      '',
      '',
      '\n',
      ' ',
      '(',
      ')',
      '"',
      '\\',
      ';',
      '.',
      '@',
      '\\#',
      '%',
      '=',
      '-',
      '0',
      '99999999999',
      '\0',
      '\ud800',
      'é',
      '$ORIGIN ',
      '\\256',
    ),
    fc.string({ maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 2, 9, 60), piece), { minLength: 1, maxLength: 4 });
  return fc
    .tuple(fc.constantFrom(...samples), edits)
    .map(([sample, all]) =>
      all.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
        sample,
      ),
    );
}

test('names go round through text, the wire and file names', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array({ minLength: 1, maxLength: 30 }), { maxLength: 6 }), (labels) => {
      const lower = labels.map((label) => label.map((octet) => (octet >= 65 && octet <= 90 ? octet + 32 : octet)));
      const wire = (all: Uint8Array[]) => Buffer.from([...all.flatMap((label) => [label.length, ...label]), 0]);
      const name = readName(wire(labels)).name;
      assert.deepEqual(
        [nameToWire(parseName(name.toUpperCase())), nameFromFileName(nameToFileName(name))],
        [wire(lower), name],
      );
      assert.doesNotMatch(nameToFileName(name), /[/\\\0]|\.\./);
    }),
    settings(),
  );
});

test("keys go round through text, and through dns-packet's messages", () => {
  fc.assert(
    fc.property(
      fc.nat(65535),
      fc.integer({ min: 100, max: 255 }),
      fc.uint8Array({ minLength: 1, maxLength: 300 }),
      (flags, algorithm, bytes) => {
        const { rdata } = readKeys(textOf(formatDnskey(makeDnskey(Z, flags, algorithm, bytes))))[0].keys[0];
        const message = packet.encode({
          answers: [{ name: Z, type: 'DNSKEY', data: { flags, algorithm, key: Buffer.from(bytes) } }],
        });
        assert.deepEqual(decodeMessage(message).answer[0].rdata, rdata);
      },
    ),
    settings(),
  );
});

test('times and URIs go round through text', () => {
  fc.assert(
    fc.property(fc.nat(2 ** 32), (time) =>
      [toIso(time), toTimestamp(time), new Date(time * 1000).toISOString()].every(
        (text) => parseTime(text, 0) === time,
      ),
    ),
    settings(),
  );
  const text = fc.string({ unit: 'grapheme' });
  fc.assert(
    fc.property(text, text, (token, object) =>
      assert.deepEqual(parseUri(formatUri({ query: { token, object } })).query, { token, object }),
    ),
    settings(),
  );
});

test('damaged zone text is read or refused with its file', () => {
  const rrsig = `${Z} 60 RRSIG DNSKEY 13 2 60 20400101000000 1700000000 1 ${Z} AAAA`;
  const samples = [
    KSK_FILE + rrsig,
    `$ORIGIN ${Z}\n$TTL 1h\n@ SOA a b ( 1 1 1 1 1 )\n TXT "a;"\n DNSKEY \\# 5 0101030808\n RRSIG \\# 20 0030${'00'.repeat(18)}\n`,
    KSK.ds,
    `${Z} DS \\# 5 0001020304`,
    RSA_ZSK.record,
    `${Z} DNSKEY 257 3 1 AQAB\n${Z} DNSKEY 257 3 3 AAAA`,
    '<TrustAnchor><Zone>.</Zone><KeyDigest validFrom="2020-01-01"><KeyTag>1</KeyTag><Algorithm>8</Algorithm><DigestType>9</DigestType><Digest>AB</Digest></KeyDigest></TrustAnchor>',
  ];
  return fc.assert(
    fc.asyncProperty(damaged(samples), async (text) => {
      for (const parse of [
        () => readKeys(textOf(text)),
        () => readParentFile(textOf(text), [Z]),
        () => parseTrustAnchors(text, 'f', 2e9),
      ]) {
        assert.equal(((await refusesCleanly(parse))?.place ?? { file: 'f' }).file, 'f');
      }
    }),
    settings(),
  );
});

/** A .private file as BIND lays it out. `fields` gives the JWK member behind each of its fields. */
function privateFile(algorithm: string, { privateKey }: KeyPairKeyObjectResult, fields: Record<string, string>) {
  const jwk: any = privateKey.export({ format: 'jwk' });
  const lines = Object.entries(fields).map(
    ([field, member]) => `${field}: ${Buffer.from(jwk[member], 'base64url').toString('base64')}\n`,
  );
  const dates = ['Created', 'Publish', 'Activate'].map((name) => `${name}: 20260101000000\n`);
  return `Private-key-format: v1.3\nAlgorithm: ${algorithm}\n${lines.join('')}${dates.join('')}`;
}

const RSA_FIELDS = {
  Modulus: 'n',
  PublicExponent: 'e',
  PrivateExponent: 'd',
  Prime1: 'p',
  Prime2: 'q',
  Exponent1: 'dp',
  Exponent2: 'dq',
  Coefficient: 'qi',
};

test('damaged private keys are read or refused, and never quoted', () => {
  const pair = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const ecdsa = privateFile('13 (ECDSAP256SHA256)', pair, { PrivateKey: 'd' });
  const samples = [
    ecdsa,
    privateFile('8 (RSASHA256)', generateKeyPairSync('rsa', { modulusLength: 1024 }), RSA_FIELDS),
    privateFile('15 (ED25519)', generateKeyPairSync('ed25519'), { PrivateKey: 'd' }),
    pair.privateKey.export({ format: 'pem', type: 'sec1' }) as string,
    Buffer.from(ecdsa).toString('base64'),
  ];
  for (const sample of samples) assert.equal(parseSecret(sample, 'f').length, 1);
  return fc.assert(
    fc.asyncProperty(damaged(samples), async (text) => {
      secretPieces(text);
      findSecret(text.split('\n'));
      const error = await refusesCleanly(() => Promise.all(parseSecret(text, 'f').map(({ open }) => open?.())));
      for (const run of error?.message.match(/[A-Za-z0-9+/]{12,}/g) ?? [])
        assert.match(run, /^(YYYYMMDDHHMMSS|PrivateExponent|PublicExponent|ECDSAP\w+|NSEC3\w+|\d{14})$/);
    }),
    settings(0.25),
  );
});

test('damaged URIs, dates and names are read or refused', () => {
  const samples = [
    'pkcs11:token=a%20b;id=%01;slot-id=0x1?pin-value=Zq7xW93k&pin-source=file:/x',
    '20270105100000+3d',
    '2027-01-05T10:00:00+01:00',
    'Tue Jan  5 10:00:00 2027',
    '1y2mo',
    'https://bücher.example/x',
  ];
  return fc.assert(
    fc.asyncProperty(damaged(samples), async (text) => {
      pinsIn(text);
      assert.doesNotMatch((await refusesCleanly(() => parseUri(text)))?.message ?? '', /Zq7x/);
      for (const parse of [
        () => assert.ok(toIso(parseTime(text, 2e9))),
        () => assert.ok(Number.isInteger(parseDuration(text))),
        () => nameToWire(parseZoneName(text)),
      ])
        await refusesCleanly(parse);
    }),
    settings(),
  );
});
