// Keys and DS records as other programs give them, through the bundle. The right records are those of BIND's tools.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ROOT_ANCHORS, parseTrustAnchors } from '../../src/dns/validation/trust-anchors.ts';
import { formatDs } from '../../src/records/ds.ts';
import { ksk } from '../lab/keys.ts';
import { powerDnsDatabase } from '../lab/primaries.ts';
import { fieldsOf, keysIn } from '../lab/readers.ts';
import { cli, codes, folder, read, REPO, report, run, tool } from '../lab/shell.ts';
import { PIN, Token } from '../lab/token.ts';

const Z = 'example.test.';

const [first, second] = [ksk(Z), ksk(Z)];
const [a, b] = [first, second].map((key) => fieldsOf(key.record, key.ds()));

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
    cut: JSON.stringify({ KeySigningKeys: [{ DNSKEYRecord: a.keyData, DSRecord: a.dsData }] }).slice(0, 200),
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
