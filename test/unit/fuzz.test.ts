// Seeded properties and fuzzing. `npm run fuzz` runs many more cases, from a new seed each time.
import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { after, before, test } from 'node:test';
import packet from 'dns-packet';
import fc from 'fast-check';
import { KeysetError } from '../../src/base/error.ts';
import { textLines } from '../../src/base/text.ts';
import { parseDuration, parseTime, toIso, toTimestamp } from '../../src/base/time.ts';
import { isError } from '../../src/checks/finding.ts';
import { judge } from '../../src/checks/judge.ts';
import { offCurveKeys } from '../../src/crypto/edwards.ts';
import { observe } from '../../src/dns/observe.ts';
import { parseTrustAnchors } from '../../src/dns/validation/trust-anchors.ts';
import { Chain } from '../../src/dns/walk/chain.ts';
import { Router } from '../../src/dns/walk/router.ts';
import { findSecret, parseSecret, secretPieces } from '../../src/custody/secret.ts';
import { formatUri, parseUri, pinsIn } from '../../src/custody/token/uri.ts';
import { readParentFile } from '../../src/repo/parent-ds.ts';
import { readKeys } from '../../src/repo/read.ts';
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
import { Network } from '../../src/transport/network.ts';
import { decodeReply } from '../../src/transport/replies.ts';
import { ksk, zsk } from '../lab/keys.ts';
import { healthy, Lab, PARENT_1 } from '../lab/lab.ts';
import { rewrite } from '../lab/relay.ts';
import { read, seconds } from '../lab/shell.ts';

const LONG = Number(process.env.FUZZ_RUNS);
const settings = (share = 1) => (LONG ? { numRuns: Math.ceil(LONG * share) } : { numRuns: 2000 * share, seed: 1 });
const textOf = (text: string) => ({ file: 'f', lines: textLines(text, 'f') });
const Z = 'example.test.';
const key = ksk(Z);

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
      const [name] = readName(wire(labels), 0);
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
    read(`${key.path}.key`) + rrsig,
    `$ORIGIN ${Z}\n$TTL 1h\n@ SOA a b ( 1 1 1 1 1 )\n TXT "a;"\n DNSKEY \\# 5 0101030808\n RRSIG \\# 20 0030${'00'.repeat(18)}\n`,
    key.ds(),
    `${Z} DS \\# 5 0001020304`,
    zsk(Z, '-a 8 -b 1024').record,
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

test('damaged private keys are read or refused, and never quoted', () => {
  const pem = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({
    format: 'pem',
    type: 'sec1',
  }) as string;
  const samples = [
    key.secret,
    ksk(Z, '-a 8 -b 1024').secret,
    ksk(Z, '-a 15').secret,
    pem,
    Buffer.from(key.secret).toString('base64'),
  ];
  return fc.assert(
    fc.asyncProperty(damaged(samples), async (text) => {
      secretPieces(text);
      findSecret(text.split('\n'));
      const error = await refusesCleanly(() => Promise.all(parseSecret(text, 'f').map(({ signer }) => signer?.())));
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

const lab = new Lab();
const TRUTH = {
  'good.test.': 'secure',
  'broken.test.': 'bogus',
  'good.hashed.test.': 'secure',
  'plain.hashed.test.': 'insecure',
};
const replies = new Map<string, Promise<any>>();
let network: Network;

before(async () => {
  const good = healthy('good.test.');
  lab.add('good.test.', {
    ...good,
    signing: [...good.signing, ksk('good.test.')],
    records: [good.signing[0].ds().replace(' DS ', ' CDS ')],
  });
  lab.add('broken.test.', { ...healthy('broken.test.'), ds: [ksk('broken.test.'), ksk('broken.test.')] });
  lab.add('hashed.test.', { ...healthy('hashed.test.'), flags: '-3 - -A', servers: [PARENT_1] });
  lab.add('good.hashed.test.');
  lab.add('plain.hashed.test.', {});
  await lab.start();
  network = new Network(lab.port, false);
});
after(() => Promise.all([network.close(), lab.stop()]));

/** The verdict when BIND's replies pass through `change`. A changed reply can name any address, so only the lab's are asked. */
async function verdict(zone: string, change: (reply: Buffer, count: number) => Buffer) {
  const now = (verdict.now ??= seconds());
  let count = 0;
  const ask = async (address: string, question: any) => {
    const id = `${address} ${question.name} ${question.type}`;
    if (!replies.has(id) && address.startsWith(`${lab.network}.`)) replies.set(id, network.ask(address, question));
    const { bytes } = (await replies.get(id)) ?? {};
    return (bytes && decodeReply(change(Buffer.from(bytes), count++))) ?? { failure: 'error' as const, detail: 'lost' };
  };
  const router = new Router(
    { ask, close: async () => {} },
    { servers: [{ name: undefined, address: lab.address(1) }], recursive: false },
  );
  const observation = await observe(new Chain(router, parseTrustAnchors(read(lab.anchor), 'f', now), now), zone, []);
  const { status, findings } = judge({
    zone,
    siblings: [],
    now,
    horizon: 0,
    margin: 0,
    maxZoneTtl: undefined,
    digests: [2],
    observation,
    given: undefined,
    base: undefined,
    offCurve: await offCurveKeys(observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])),
  });
  return { status, findings };
}
verdict.now = undefined as number | undefined;

const zones = fc.constantFrom(...Object.entries(TRUTH));

test('the verdict ignores the order of records and the case of names', () =>
  fc.assert(
    fc.asyncProperty(zones, fc.infiniteStream(fc.nat()), async ([zone, status], random) => {
      const shuffled = (records: any[]) =>
        records
          .map((record) => [
            random.next().value,
            { ...record, name: random.next().value % 2 ? record.name.toUpperCase() : record.name },
          ])
          .sort(([a], [b]) => a - b)
          .map(([, record]) => record);
      const changed = await verdict(zone, (reply) =>
        rewrite(reply, (message) =>
          ['answers', 'authorities', 'additionals'].forEach(
            (section) => (message[section] = shuffled(message[section])),
          ),
        ),
      );
      assert.deepEqual([changed.status, changed], [status, await verdict(zone, (reply) => reply)]);
    }),
    settings(0.02),
  ));

test('damaged replies give the true verdict, bogus or indeterminate, and never a failure without an error', () =>
  fc.assert(
    fc.asyncProperty(
      zones,
      fc.array(fc.tuple(fc.nat(16), fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 }),
      async ([zone, truth], edits) => {
        const { status, findings } = await verdict(zone, (reply, count) => {
          for (const [which, at, octet] of edits) if (which === count || which === 16) reply[at % reply.length] = octet;
          return reply;
        });
        assert.ok([truth, 'bogus', 'indeterminate'].includes(status), status);
        assert.ok(status === 'secure' || findings.some(isError));
      },
    ),
    settings(0.25),
  ));
