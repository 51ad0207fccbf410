// Keys and DS records as registries, consoles and providers give them. The right records are those of BIND's tools.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { KeysetError } from '../../src/base/error.ts';
import { decodeLines } from '../../src/base/text.ts';
import { ROOT_ANCHORS, parseTrustAnchors } from '../../src/dns/validation/trust-anchors.ts';
import { readParentFile } from '../../src/repo/parent-ds.ts';
import { readKeys } from '../../src/repo/read.ts';
import { formatDs } from '../../src/records/ds.ts';
import { type Key, ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { powerDnsDatabase } from '../lab/primaries.ts';
import { SAVED } from '../lab/saved.ts';
import { cli, codes, folder, read, REPO, report, run, tool, write } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const Z = 'example.test.';

function fieldsOf(key: Key) {
  const [flags, , algorithm, ...pieces] = key.record.split(' DNSKEY ')[1].split(' ');
  const ds = key.ds();
  const [digest, publicKey] = [ds.split(' ').at(-1)!, pieces.join('')];
  const [dsData, keyData] = [ds.split(' DS ')[1], `${flags} 3 ${algorithm} ${publicKey}`];
  return { tag: key.tag, flags: Number(flags), digest, publicKey, ds, dsData, keyData };
}

const [first, second, third] = [ksk(Z), ksk(Z), zsk(Z)];
const [a, b, z] = [first, second, third].map(fieldsOf);
type Fields = typeof a;
const each = (form: (key: Fields, number: number) => string, keys = [a, b]) =>
  keys.map((key, index) => `${form(key, index + 1)}\n`).join('');
const json = (value: unknown) => `${JSON.stringify(value, undefined, 2)}\n`;
const textOf = (text: string | Buffer) => ({ file: 'f', lines: decodeLines([Buffer.from(text)], 'f') });

function dsIn(text: string | Buffer) {
  const { dsSets, problems } = readParentFile(textOf(text), [Z]);
  if (problems[0]) throw problems[0].error;
  return (dsSets.get(Z) ?? []).map((ds) => formatDs(ds)).sort();
}

function keysIn(text: string | Buffer) {
  return readKeys(textOf(text), { zone: Z })
    .flatMap(({ keys }) => keys)
    .map(({ owner, flags, algorithm, publicKey }) => `${owner} ${flags} 3 ${algorithm} ${publicKey.toString('base64')}`)
    .sort();
}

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
  assert.deepEqual(keysIn(`domain  CNAME a\n${first.record}\n`), [`${Z} ${a.keyData}`]);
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

test('pdnsutil show-zone gives the KSK and the DS records that its export commands give', async () => {
  const pdnsutil = powerDnsDatabase(folder(), []);
  for (const role of ['ksk', 'zsk']) pdnsutil('add-zone-key', 'example', role, 'active', 'ecdsa256');
  const cwd = folder({ shown: pdnsutil('show-zone', 'example') });
  const { status, zone, log } = await report(['check', '--keys', 'shown', '--parent-ds', 'shown'], { cwd });
  assert.deepEqual([status, zone.status], [0, 'secure'], log);
  const lastWords = (lines: string[]) => lines.map((line) => line.replace(/ ;.*/, '').split(' ').at(-1)).sort();
  assert.deepEqual(lastWords(zone.dnskey), lastWords([pdnsutil('export-zone-dnskey', 'example', '1')]));
  assert.deepEqual(
    lastWords(zone.parentDs),
    lastWords(pdnsutil('export-zone-ds', 'example').toUpperCase().split('\n')),
  );
  pdnsutil('add-zone-key', 'example', 'zsk', 'inactive', 'ecdsa256');
  assert.equal(keysIn(pdnsutil('show-zone', 'example')).length, 1);
  pdnsutil('unpublish-zone-key', 'example', '1');
  assert.throws(() => keysIn(pdnsutil('show-zone', 'example')), /not in use/);
});

test('the replies of dig, kdig, drill and delv, and anchors as BIND writes them', async (t) => {
  const lab = new Lab();
  lab.add(Z, { signing: [first, third], ds: [first] });
  lab.add('bare.test.', { signing: [ksk('bare.test.'), zsk('bare.test.')] });
  await lab.start();
  t.after(() => lab.stop());
  const ask = async (program: string, server: number, name: string, ...flags: string[]) =>
    (await run(program, ['-p', String(lab.port), `@${lab.address(server)}`, ...flags, name, 'DS'])).stdout;
  for (const program of ['dig', 'kdig', 'drill']) {
    assert.deepEqual(dsIn(await ask(program, 2, Z)), [a.ds], program);
    const none = readParentFile(textOf(await ask(program, 2, 'bare.test.')), ['bare.test.']);
    assert.deepEqual([none.dsSets.size, none.problems], [0, []], program);
    for (const [server, message] of [
      [1, /referral/],
      [4, /does not show/],
      [6, /query that failed/],
    ] as const) {
      const reply = await ask(program, server, Z);
      assert.throws(() => dsIn(reply), message, `${program}: ${reply}`);
    }
  }
  const yaml = await ask('dig', 2, Z, '+yaml');
  assert.throws(() => dsIn(yaml), /This is YAML/);
  const failed = await run('delv', ['-p', String(lab.port), `@${lab.address(6)}`, '-i', Z, 'DS']);
  assert.throws(() => dsIn(failed.log), /query that failed/);

  const clause = (key: Key) => fieldsOf(key).keyData.replace(/\S+$/, '"$&"');
  const root = lab.zones.get('.')!.signing![0];
  const config = `// DS 1\noptions { directory "/"; };\ntrust-anchors {\n /* ours */ . static-key ${clause(root)};\n};\n`;
  const file = write(join(folder(), 'named.conf'), config);
  const digest = read(lab.anchor)
    .trim()
    .replace(/.* DS (.*) (\S+)/, '$1 "$2"');
  const check = (anchor: string) =>
    report([
      'check',
      Z,
      '--no-probes',
      '--root-hints',
      lab.hints,
      '--dns-port',
      String(lab.port),
      '--trust-anchor',
      anchor,
    ]);
  for (const anchor of [
    file,
    write(`${file}.printed`, tool('named-checkconf', ['-p', file])),
    `trust-anchors { "." initial-ds ${digest}; };`,
    `acl a { 127.0.0.1; };\nview a { trust-anchors { . static-ds ${digest}; }; };`,
    `managed-keys {\n. initial-key ${clause(root)};\n};`,
    `trusted-keys { . ${clause(root)}; };`,
  ])
    assert.equal((await check(anchor)).zone.status, 'secure', anchor);
  assert.deepEqual(codes((await check(`trust-anchors { . static-key ${clause(second)}; };`)).zone), ['chain-bogus']);
});

test("BIND's own bind.keys has IANA's anchors, and a damaged statement is refused", () => {
  const anchors = (text: string) => [...parseTrustAnchors(text, 'f', 0).values()].flat().map((ds) => formatDs(ds));
  assert.deepEqual(anchors(read('/etc/bind/bind.keys')), anchors(ROOT_ANCHORS));
  assert.throws(() => anchors('trust-anchors {\n. static-key 257 3;\n};'), /f:2: An anchor is a name/);
  assert.throws(() => anchors('\ntrust-anchors {'), /f:2: .*never closed/);
});

test('with an ownerless DS, keys that do not fit it fail; a doubt about one zone stops no other', async () => {
  const other = ksk('other.test.');
  const cwd = folder({
    key: second.record,
    other: other.record,
    ds: `IN DS ${a.dsData}`,
    both: `${b.ds}\nother DS ${a.dsData}`,
  });
  const wrong = await report(['check', '--keys', 'key', '--parent-ds', 'ds'], { cwd });
  assert.deepEqual([wrong.status, wrong.zone.status], [1, 'bogus']);
  const { status, json } = await report(['check', '--keys', 'key', '--keys', 'other', '--parent-ds', 'both'], { cwd });
  assert.deepEqual([status, json.zones.map((zone: any) => zone.status)], [2, ['secure', 'indeterminate']]);
  const alone = await report(['check', '--keys', 'key', '--parent-ds', 'both'], { cwd });
  assert.deepEqual([alone.status, codes(alone.zone, 'notice')], [0, ['input-unused']]);
});

test('a change that deletes every key fails against a DS with no owner', async () => {
  const cwd = folder({ 'keys/K.key': first.record, ds: `IN DS ${a.dsData}` });
  const git = (...args: string[]) => tool('git', ['-c', 'user.name=T', '-c', 'user.email=t@t.test', ...args], { cwd });
  for (const command of ['init', 'add .', 'commit -m keys', 'rm keys/K.key']) git(...command.split(' '));
  const { status, zone } = await report(['check', '--keys', 'keys', '--parent-ds', 'ds', '--base', 'HEAD'], { cwd });
  assert.deepEqual([status, zone.status, zone.parentDs], [1, 'bogus', [a.ds]]);
});

const RELATIVE = `$TTL 60\n@ SOA a. b. 1 1 1 1 1\n@ NS a.\n@ DNSKEY ${a.keyData}\n`;

test('what cannot be read is named for what it is', async () => {
  const cwd = folder({
    text: RELATIVE,
    'keys/K.key': first.record,
    gzip: gzipSync(first.record),
    html: '<!DOCTYPE html>\n<p>Sign in</p>',
    cut: route53.slice(0, 200),
    lfs: 'version https://git-lfs.github.com/spec/v1\n',
    prose: 'Here is the key you wanted\n',
  });
  for (const name of ['raw', 'keys/db.other.test'])
    tool('named-compilezone', ['-F', 'raw', '-o', name, Z, 'text'], { cwd });
  const messages = {
    raw: /raw format/,
    gzip: /compressed/,
    html: /HTML/,
    cut: /JSON that is cut short/,
    lfs: /Git LFS/,
    prose: /Write the name, the type/,
  };
  for (const [file, message] of Object.entries(messages)) {
    const { status, stderr } = await cli(['check', Z, '--keys', file, '--no-check-parent'], { cwd });
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
  const { json } = await report(['check', '--keys', 'keys', '--no-check-parent'], { cwd });
  const [{ code, severity, file }] = [...json.findings, ...json.zones[0].findings];
  assert.deepEqual([code, severity, file], ['input-unused', 'warning', 'keys/db.other.test']);
});

test("a zone that is taken from a file's name is said to be", async () => {
  const cwd = folder({ 'db.example': RELATIVE, 'db.example.test': RELATIVE });
  const getds = (...args: string[]) => cli(['getds', '-q', '-a', 'SHA256', '-f', ...args], { cwd });
  const guess = /taken to be example\. from the file's name/;
  assert.match((await getds('db.example')).stderr, guess);
  assert.match((await cli(['verify', 'db.example'], { cwd })).stderr, guess);
  const script = `require(${JSON.stringify(join(REPO, 'dist/index.js'))}).Keyset.fromFile('db.example', { verify: false })`;
  assert.match((await run(process.execPath, ['-e', script], { cwd })).stderr, guess);
  assert.equal((await getds('db.example', Z)).log, `${a.ds}\n`);
  for (const [file, severity] of [
    ['db.example', 'warning'],
    ['db.example.test', 'notice'],
  ]) {
    const { zone } = await report(['check', '--keys', file, '--no-check-parent'], { cwd });
    assert.ok(codes(zone, severity).includes('zone-guessed'), file);
  }
});

test('a PIN that ends in a line end opens the token', async () => {
  const token = new Token();
  token.env.PKCS11_PIN = `${PIN}\r\n`;
  const uri = token.generate('EC:prime256v1', 'ksk');
  const key = await token.keyFiles(['keyfromlabel', '-f', 'KSK', '-l', uri, Z]);
  const { zone } = await report(['check', '--keys', key.dir, '--no-check-parent'], { env: token.env });
  assert.deepEqual(zone.keyTags, [key.tag]);
  const script = `require(process.argv[1]).Keyset.sign([process.argv[2]], { pkcs11Uri: process.argv[3], pkcs11Pin: process.env.PKCS11_PIN })
    .then((set) => console.log(set.verify().join()))`;
  const { log } = await run(process.execPath, ['-e', script, join(REPO, 'dist/index.js'), key.record, uri], {
    env: token.env,
  });
  assert.equal(log, `${key.tag}\n`);
});
