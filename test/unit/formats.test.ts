// Keys and DS records as registries, consoles and providers give them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { KeysetError } from '../../src/base/error.ts';
import { KSK, SECOND_KSK, ZSK } from '../lab/public-keys.ts';
import { dsIn, fieldsOf, keysIn } from '../lab/readers.ts';
import { SAVED } from '../lab/saved.ts';

const Z = 'example.test.';

const [a, b, z] = [KSK, SECOND_KSK, ZSK].map(({ record, ds }) => fieldsOf(record, ds));
type Fields = typeof a;
const each = (form: (key: Fields, number: number) => string, keys = [a, b]) =>
  keys.map((key, index) => `${form(key, index + 1)}\n`).join('');
const json = (value: unknown) => `${JSON.stringify(value, undefined, 2)}\n`;

const route53 = json({
  Status: { ServeSignature: 'SIGNING' },
  KeySigningKeys: [a, b].map((key) => ({
    Name: `ksk${key.tag}`,
    KmsArn: 'arn:aws:kms:us-east-1:111122223333:key/0c1d2e3f-1111-2222-3333-444455556666',
    Flag: 257,
    SigningAlgorithmMnemonic: 'ECDSAP256SHA256',
    SigningAlgorithmType: 13,
    DigestAlgorithmMnemonic: 'SHA-256',
    DigestAlgorithmType: 2,
    KeyTag: key.tag,
    DigestValue: key.digest,
    PublicKey: key.publicKey,
    DSRecord: key.dsData,
    DNSKEYRecord: key.keyData,
    Status: 'ACTIVE',
  })),
});
const google = json(
  [a, b, z].map((key) => ({
    algorithm: 'ecdsap256sha256',
    ...(key !== z && { digests: [{ digest: key.digest, type: 'sha256' }] }),
    isActive: true,
    keyTag: key.tag,
    kind: 'dns#dnsKey',
    publicKey: key.publicKey,
    type: key === z ? 'zoneSigning' : 'keySigning',
  })),
);
const cloudflare = (status: string) =>
  json({
    result: {
      ...{ status, flags: 257, algorithm: '13', key_type: 'ECDSAP256SHA256', digest_type: '2' },
      ...{ digest_algorithm: 'SHA256', digest: a.digest, ds: a.ds, key_tag: a.tag, public_key: a.publicKey },
    },
    success: true,
    errors: [],
  });
const rdap = (secureDNS: object, ldhName = 'EXAMPLE.TEST') =>
  json({
    objectClassName: 'domain',
    ldhName,
    status: ['client transfer prohibited'],
    links: [{ value: 'https://rdap.nic.test/domain/example.test', type: 'application/rdap+json' }],
    nameservers: [{ ldhName: 'NS1.HOST.TEST' }],
    secureDNS,
  });
const dsData = [a, b].map(({ tag, digest }) => ({ keyTag: tag, algorithm: 13, digestType: 2, digest }));
const whois = (lines: string) =>
  `   Domain Name: EXAMPLE.TEST\n   Domain Status: ok https://icann.org/epp#ok\n   Name Server: NS1.HOST.TEST\n${lines}` +
  '>>> Last update of whois database: 2026-01-01T00:00:00Z <<<\n\nTERMS OF USE: 1) You agree ("the Terms") to use\nthis data for lawful ends only.\n';

/** Each has the DS of both KSKs. */
const DS_FORMS = {
  'no owner': each(({ dsData }, number) => `${['IN', '3600 IN'][number - 1]} DS ${dsData}`),
  'the type alone': each(({ dsData }) => `DS ${dsData}`),
  "the parent's zone": `$ORIGIN test.\n@ 60 SOA a b 1 1 1 1 1\nexample NS a\n${each(({ dsData }) => ` DS ${dsData}`)}`,
  whois: whois(`   DNSSEC: signedDelegation\n${each(({ dsData }) => `   DNSSEC DS Data: ${dsData}`)}`),
  "IANA's whois": `% A server\n\ndomain:       EXAMPLE.TEST\n\n${each(({ dsData }) => `ds-rdata:     ${dsData}`)}`,
  'numbered labels': each(
    ({ tag, digest }, n) =>
      `Key Tag ${n}....: ${tag}\nAlgorithm ${n}..: 13\nDigest Type ${n}: 2\nDigest ${n}: ${digest}`,
  ),
  'names for numbers': each(
    ({ tag, digest }) =>
      `Algorithm: ECDSAP256SHA256 (13)\nDigest type: 2 - SHA-256\nKey tag: ${tag}\nDigest: ${digest}`,
  ),
  'labels above their values': each(
    ({ tag, digest }) =>
      `Key Tag\n${tag}\nAlgorithm\n13\nDigest Type\nSHA256\nDigest\n${digest.slice(0, 32)}\n${digest.slice(32)}`,
  ),
  'labels and one space': each(({ tag, digest }) => `Key tag ${tag}\nAlgorithm 13\nDigest type 2\nDigest ${digest}`),
  'a table': `Key Tag\tAlgorithm\tDigest Type\tDigest\n${each(({ tag, digest }) => `${tag}\t13\t2\t${digest}`)}`,
  CSV: `Domain,Key Tag,Algorithm,Digest Type,Digest\n${each(({ tag, digest }) => `${Z},${tag},13,2,"${digest}"`)}`,
  'a table with empty cells': `Domain: ${Z}\nNote;Key Tag;Algorithm;Digest Type;Digest\n${each(({ tag, digest }) => `;${tag};13;2;${digest}`)}`,
  RDAP: rdap({ delegationSigned: true, dsData }),
  'Route 53': route53,
  'Google Cloud DNS': google,
  'a JSON reply of a resolver': JSON.stringify({
    Status: 0,
    Question: [{ name: Z, type: 43 }],
    Answer: [a, b].map((key) => ({ name: Z, type: 43, TTL: 60, data: key.dsData })),
  }),
};

/** Each has all three keys. */
const KEY_FORMS = {
  'Google Cloud DNS': google,
  'roles before the keys': each(
    (key) => `Key type: ${key === z ? 'ZSK' : 'KSK'}\nAlgorithm: 13\nPublic key: ${key.publicKey}`,
    [a, z, b],
  ),
  'tags and no flags': each((key) => `Key tag: ${key.tag}\nAlgorithm: 13\nPublic key: ${key.publicKey}`, [a, b, z]),
  whois: `Domain: example.test\n${each((key) => `Dnskey: ${key.keyData}`, [a, b, z])}Status: connect\n`,
  'record sets': json([{ name: Z, type: 'DNSKEY', rrdatas: [a, b, z].map((key) => key.keyData) }]),
  "Windows' zone file": `;\n;  Database file\n;\n$ORIGIN ${Z}\n@ IN SOA a. b. ( 1 9 6 8 3 )\npc [AGE:3636304] 1200 A 192.0.2.1\n\t[AGE:3636304] 600 AAAA 2001:db8::1\n${each((key) => `@ [AGE:3636305] 600 DNSKEY ${key.keyData}`, [a, b, z])}`,
};

const dsTable = (heading: string, state: string) =>
  `Domain,Key Tag,Algorithm,Digest Type,Digest,${heading}\n${Z},${a.dsData.replaceAll(' ', ',')},${state}\n`;

test("another zone's state in a table says nothing of this one", () => {
  assert.deepEqual(dsIn(`${dsTable('DNSSEC', 'Enabled')}other.test,,,,,Disabled\n`), [a.ds]);
});

test('DS records and keys in each form, however it was saved', () => {
  for (const [way, save] of Object.entries(SAVED)) {
    for (const [title, text] of Object.entries(DS_FORMS))
      assert.deepEqual(dsIn(save(text)), [a.ds, b.ds].sort(), `${title}, ${way}`);
    for (const [title, text] of Object.entries(KEY_FORMS))
      assert.deepEqual(keysIn(save(text)), [a, b, z].map((key) => `${Z} ${key.keyData}`).sort(), `${title}, ${way}`);
  }
  assert.deepEqual(dsIn(cloudflare('active')), [a.ds]);
  assert.deepEqual(keysIn(cloudflare('pending')), [`${Z} ${a.keyData}`]);
  assert.deepEqual(keysIn(route53), [a, b].map((key) => `${Z} ${key.keyData}`).sort());
});

test('a zone has no DS only where the file says so', () => {
  const parent = '$ORIGIN test.\n@ 60 SOA a b 1 1 1 1 1\n';
  for (const text of [
    '',
    '; none yet\n',
    whois('   DNSSEC: unsigned\n'),
    rdap({ delegationSigned: false }),
    `${parent}other DS ${a.dsData}\n`,
    `other.test. DS ${a.dsData}\n;${Z} IN DS\n`,
  ])
    assert.deepEqual(dsIn(text), [], text);
  const cases: [string, RegExp][] = [
    [`\nexample DS ${a.dsData}`, /f:2: This DS is for example\., /],
    [`$ORIGIN ${Z}\nIN DS ${a.dsData}`, /f:2: This DS is for in\.example\.test\./],
    [`${parent}example.test DS ${a.dsData}`, /f:3: This DS is for example\.test\.test\./],
    [`other.test. DS ${a.dsData}`, /f:1: This DS is for other\.test\./],
    [`@ 60 SOA a b 1 1 1 1 1\nexample DS ${a.dsData}`, /f:1: .*\$ORIGIN/],
    [`. 60 SOA a b 1 1 1 1 1\ntest. DS ${a.dsData}`, /delegates test\./],
    [`${Z} CDS ${a.dsData}`, /f:1: This is a CDS record/],
    [json({ cds: [a.dsData] }), /This is a CDS record/],
    [`${Z} 60 SOA a b 1 1 1 1 1`, /does not show the parent's DS/],
    [whois('   DNSSEC: signedDelegation\n'), /no key or DS record in it/],
    [rdap({ dsData }, 'other.test'), /This DS is for other\.test\./],
    [rdap({ delegationSigned: false }, 'other.test'), /does not show the parent's DS/],
    [json({ success: false, errors: [{ code: 10000 }] }), /JSON with no key or DS/],
    [cloudflare('pending'), /f:3: .*pending/],
    [dsTable('DNSSEC Status', 'Pending'), /f:2: .*pending/],
    [dsTable('DNSSEC', 'Pending'), /f:2: .*pending/],
    [dsTable('Registry Status', 'Failed'), /f:2: .*not in use/],
    [dsTable('DNSSEC', 'Disabled'), /f:2: .*says both/],
    [rdap({ delegationSigned: false, dsData }), /says both/],
    [`; A zone\n<<<<<<< HEAD\n${Z} DS ${a.dsData}`, /f:2: .*merge conflict/],
    [cloudflare('error'), /f:3: .*not in use/],
    [`${parent}; Transfer failed.\n`, /f:3: .*query that failed/],
    ['; <<>> DiG 9.18 <<>> test AXFR\n', /does not show the parent's DS/],
    ['# Query limit exceeded.\n', /does not show the parent's DS/],
    [whois('   DNSSEC: signedDelegation\n') + whois('   DNSSEC: unsigned\n'), /f:4: .*says both/],
    [json({ domain: Z, dnssec: false }), /JSON with no key or DS/],
  ];
  for (const [text, message] of cases) assert.throws(() => dsIn(text), message);
});

test('fields that are missing, unknown or at odds are refused by line', () => {
  const fields = `Key tag: ${a.tag}\nAlgorithm: 13\nDigest type: 2\nDigest: ${a.digest}\n`;
  assert.throws(() => dsIn(fields.replace(/Algorithm.*/, '')), /f:4: The algorithm is missing/);
  assert.throws(() => dsIn(`${fields}Fingerprint: ${b.digest}`), /f:5: .*label that is not known/);
  assert.throws(() => dsIn(`${fields}Key tag: ${b.tag}`), /f:5: The key tag has no digest/);
  assert.throws(() => dsIn(`${fields}Digest algorithm: SHA-1`), /f:3: .*given twice/);
  for (const tag of ['', '#REF!', '3 783'])
    assert.throws(() => dsIn(DS_FORMS['a table'].replace(`\n${b.tag}\t`, `\n${tag}\t`)), /f:3: The key tag is/);
  assert.throws(() => keysIn(google.replace('keySigning', 'zoneSigning')), /do not give key tag/);
  for (const text of [
    google.replace('true', 'false'),
    google.replace('"isActive": true', '"enabled": 0'),
    route53.replace('"SIGNING', '"NOT_SIGNING'),
    route53.replace('ACTIVE', 'ACTION_NEEDED'),
    `${KEY_FORMS['tags and no flags']}Status: Revoked\n`,
  ])
    assert.throws(() => keysIn(text), /not in use/, text);
});

test('a piece of a zone is no list of fields, though its hosts are named like labels', () => {
  assert.deepEqual(keysIn('www CNAME a\nstatus  CNAME b\ndata\tTXT "-----BEGIN"\n'), []);
  assert.deepEqual(keysIn(`domain  CNAME a\n${a.record}\n`), [`${Z} ${a.keyData}`]);
});

test('a damaged form is read or refused, and never becomes "no DS"', () => {
  const forms = fc.constantFrom(
    ...Object.entries(DS_FORMS).flatMap(([title, text]) => (/zone/.test(title) ? [] : text)),
  );
  fc.assert(
    fc.property(forms, fc.nat(), fc.nat(12), fc.stringMatching(/^[ -"$-:<-~\n]{0,3}$/), (text, at, cut, added) => {
      const start = at % text.length;
      try {
        assert.notDeepEqual(dsIn(text.slice(0, start) + added + text.slice(start + cut)), []);
      } catch (error) {
        if (!(error instanceof KeysetError)) throw error;
      }
    }),
    { numRuns: 2000 },
  );
});
