// Input as people really have it gives the clean result, and broken input is refused by file, line and cause.
import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { keyFolder, ksk } from '../lab/keys.ts';
import { SAVED } from '../lab/saved.ts';
import { cli, CLI, codes, folder, read, report, run, tool, write } from '../lab/shell.ts';

const Z = 'example.test.';
const [key, other] = [ksk(Z), ksk(Z, '-a 8')];
const base64 = key.record.split(' ').slice(6).join('');
const hex = Buffer.from(base64, 'base64').toString('hex');
const SOA = `$ORIGIN ${Z}\n$TTL 1h30m\n@ SOA ns hostmaster ( 1 ; serial\n 1h 1h 1w 1h )\n`;

async function assertClean(files: Record<string, string | Buffer>, args: string[], title: string, env = {}) {
  const { status, zone, log } = await report(['check', '--parent-ds', 'ds', ...args], {
    cwd: folder({ ds: key.ds(), key: key.record, ...files }),
    env,
  });
  assert.deepEqual([status, zone?.zone, zone?.status, zone?.ds], [0, Z, 'secure', [key.ds()]], `${title}: ${log}`);
  return zone;
}

test('keys, private keys, DS files and zone lists, however they were saved', async () => {
  for (const [title, save] of Object.entries(SAVED)) {
    const files = {
      'K.key': save(read(`${key.path}.key`)),
      'K.private': save(key.secret),
      ds: save(`${key.ds()}\n${key.ds()}\n`),
      zones: save(`${Z}\n# a note\n${Z}\n`),
    };
    assert.deepEqual((await assertClean(files, ['--keys', 'K.key', '--zones-file', 'zones'], title)).keyTags, [
      key.tag,
    ]);
  }
});

test('a key in each way that it is written', async () => {
  const texts = {
    mnemonic: `${Z} 1d IN DNSKEY 257 3 ECDSAP256SHA256 ${base64}`,
    generic: `${Z} CLASS1 60 TYPE48 \\# 68 0101030d ${hex}`,
    repeated: `${key.record}\n${key.record}`,
    indented: `    ${key.record}`,
    'a whole zone': `${SOA} NS ns\ntxt TXT "a;b (" "\\""\n$GENERATE 1-9 h$ A 192.0.2.$\nnew WALLET "x"\nn TYPE65000 \\# 0\n$ORIGIN sub\nx A 192.0.2.1\n$INCLUDE part ${Z}\n`,
  };
  for (const [title, text] of Object.entries(texts))
    await assertClean({ key: text, part: `@ DNSKEY 257 3 13 (\n${base64} ) ; KSK` }, ['--keys', 'key'], title);
});

test('secrets, after whatever a shell or a vault did to them', async () => {
  const both = other.secret + key.secret;
  const encoded = (text: string, encoding: BufferEncoding = 'utf8') => Buffer.from(text, encoding).toString('base64');
  const secrets = [
    encoded(both),
    encoded(both).replace(/.{76}/g, '$&\n'),
    `${encoded(other.secret)}\n${encoded(key.secret)}`,
    encoded(`\ufeff${both}`, 'utf16le'),
    both.replace(/^/gm, '    '),
    both.replaceAll('\n', '\\n'),
    both.replaceAll('\n', ' '),
    both.replaceAll('\n', '\r\n'),
    `"${both}"`,
    `# the KSKs\n${encoded(both)}`,
    [other, key].map((one) => read(`${one.path}.key`) + one.secret).join(''),
  ];
  for (const [index, DNSSEC_PRIVATE_KEYS] of secrets.entries()) {
    const { zone, log } = await report(['check', '--keys', keyFolder([key, other]), '--no-check-parent'], {
      env: { DNSSEC_PRIVATE_KEYS },
    });
    assert.equal(zone.keyTags.length, 2, `form ${index}: ${log}`);
  }
});

test('broken input is refused by file, line and cause', async () => {
  const record = (bytes: string, algorithm = 13) =>
    `\n${Z} DNSKEY 257 3 ${algorithm} ${Buffer.from(bytes, 'hex').toString('base64')}`;
  const encrypted = generateKeyPairSync('ed25519').privateKey.export({
    format: 'pem',
    type: 'pkcs8',
    cipher: 'aes-128-cbc',
    passphrase: 'x',
  }) as string;
  const cases: [files: Record<string, string>, message: RegExp, args?: string[], secret?: string][] = [
    [{ key: `\n${key.record}!` }, /key:2: .*base64/],
    [{ key: record(hex.slice(2)) }, /key:2: .*63 octets/],
    [{ key: record(`${hex.slice(0, -2)}${hex.endsWith('00') ? '01' : '00'}`) }, /key:2: .*curve/],
    [{ key: record(`02${'00'.repeat(31)}`, 15) }, /key:2: .*curve/],
    [{ key: key.secret }, /key:1: .*private/],
    [{ key: `; Publish: 20270230000000\n${key.record}` }, /key:1: .*does not exist/],
    [{ key: `${Z} DNSKEY 257 3 13 (\n${base64}` }, /key:1: .*never closed/],
    [{ key: `${Z} DNSKY 257 3 13 ${base64}` }, /key:1: .*no known type/],
    [{ key: `${SOA}example.test DNSKEY 257 3 13 ${base64}` }, /key:5: .*final dot/],
    [{ key: `${SOA}$INCLUDE key` }, /key:5: .*10 deep/],
    [{ key: 'x'.repeat(2 ** 20 + 1) }, /key:1: .*longer than/],
    [
      { key: Array.from({ length: 257 }, (_, flags) => `${Z} DNSKEY ${flags} 3 13 ${base64}`).join('\n') },
      /key:257: .*limit of 256/,
    ],
    [{ key: '' }, /key: .*no DNSKEY/],
    [{ ds: `${key.ds().slice(0, -1)}G` }, /ds:1: .*hex/],
    [{ ds: `\n${key.ds().slice(0, -2)}` }, /ds:2: .*64 hex digits/],
    [{ ds: key.record }, /ds:1: .*DNSKEY record/],
    [{ zones: `${Z}\na..b` }, /zones:2: .*empty label/, ['--zones-file', 'zones']],
    [{}, /keys: .*matches no file/, ['--keys', 'absent/*.key']],
    [{ ds: '' }, /keys: .*no DNSKEY for other\.test/, ['other.test']],
    [{}, /now: .*does not exist/, ['--now', '2027-02-29']],
    [{}, /ignore: .*not a finding code/, ['--ignore', 'ds-mismatched']],
    [{}, /validity: .*ambiguous/, ['--validity', '1m']],
    [{}, /pkcs11-uri:1: .*runs into a pin-value/, ['--pkcs11-uri', 'pkcs11:object=a&pin-value=1']],
    [
      {},
      /"absent-averylongsecondleveldomainname" matches no file/,
      ['--keys', 'absent-averylongsecondleveldomainname'],
    ],
    [{ 'a.signed': '\0\0\0\x02)' }, /a.signed: .*raw format/, ['--keys', 'a.signed']],
    [{}, /shard: /, ['--shard', '0/2']],
    [{}, /--private-keys.*not an option/, ['--private-keys=x']],
    [{ tape: '{"version":1' }, /tape: .*JSON/, ['--replay', 'tape']],
    [{}, /private-keys:1: .*encrypted/, [], encrypted],
    [{}, /private-keys:1: .*fits no DNSKEY/, [], other.secret],
    [{}, /private-keys:3: .*base64/, [], key.secret.replace('PrivateKey: ', 'PrivateKey: !')],
    [{}, /private-keys:1: .*public key/, [], key.record],
  ];
  for (const [files, message, args = [], DNSSEC_PRIVATE_KEYS] of cases) {
    const { status, stderr } = await cli(['check', '--keys', 'key', '--parent-ds', 'ds', ...args], {
      cwd: folder({ key: key.record, ds: key.ds(), ...files }),
      env: { DNSSEC_PRIVATE_KEYS },
    });
    assert.match(stderr, message);
    assert.deepEqual([status, stderr.trim().split('\n').length], [2, 1], stderr);
  }
  const huge = write(join(folder(), 'huge'), '');
  truncateSync(huge, 2 ** 30 + 1);
  assert.match((await cli(['verify', huge])).stderr, /larger than the limit/);
});

test('a folder as operators have it: raw zones, fragments, encrypted private keys and links', async () => {
  const files = {
    'all/a.signed': '\0\0\0\x02)',
    'all/db.common': 'x IN RP a. b.',
    'all/K.key': key.record,
    'all/K.private': '\0GITCRYPT\0(',
  };
  assert.deepEqual(
    codes(
      await assertClean(
        files,
        ['--keys', 'all', '--zone', `- ${Z} # ours`, '--ignore', `ds-missing: ${Z}`],
        'a folder',
      ),
    ),
    ['input-unused', 'private-key-absent'],
  );
  await assertClean(
    { 'db.example.test.external': `@ 60 SOA a b 1 1 1 1 1\n@ DNSKEY 257 3 13 ${base64}` },
    [Z, '--keys', 'db.example.test.external'],
    'a view',
  );
  const links = folder();
  symlinkSync(keyFolder([key]), join(links, 'linked'));
  await assertClean({}, ['--keys', `${links}/*/K*.key`], 'a link');
});

test("build overwrites neither the parent's DS nor a pipe, and needs no PIN where there is no token", async () => {
  const cwd = keyFolder([key], true, folder({ [`dsset-${Z}`]: '' }));
  assert.deepEqual(
    [(await cli(['build', '--keys', '.', '--parent-ds', `dsset-${Z}`], { cwd })).status, read(cwd, `dsset-${Z}`)],
    [2, ''],
  );
  tool('mkfifo', ['pipe'], { cwd });
  assert.match(
    (await cli(['check', '--keys', '.', '--no-check-parent', '--sarif-file', 'pipe'], { cwd })).stderr,
    /a pipe/,
  );
  const { status, zone } = await report(['build', '--keys', keyFolder([other], false, cwd), '--no-check-parent'], {
    cwd,
    env: { PKCS11_PIN: '' },
  });
  assert.deepEqual([status, codes(zone)], [0, ['algorithm-unsigned', 'private-key-absent', 'secret-empty']]);
});

test('one bad file stops no other zone', async () => {
  const dir = keyFolder([key], true, folder({ 'Kbad.test.+013+00001.key': 'bad.test. DNSKEY 257 3 13 ???' }));
  const { status, json } = await report(['build', '--keys', dir, '--output-dir', dir, '--no-check-parent']);
  assert.deepEqual(
    [status, json.zones.map((zone: any) => [zone.zone, zone.status, zone.files.length])],
    [
      2,
      [
        ['bad.test.', 'indeterminate', 0],
        [Z, 'unchecked', 2],
      ],
    ],
  );
});

test('a zone of a million records is read in a heap too small to hold it', async () => {
  const records = Array.from(
    { length: 1e6 },
    (_, index) => `host-number-${index} 3600 IN TXT "some text that takes room"\n`,
  ).join('');
  const cwd = folder({ zone: `${SOA}${records}${key.record}` });
  const { stdout } = await run(
    process.execPath,
    ['--max-old-space-size=24', CLI, 'getds', '-q', '-a', 'SHA256', '-f', 'zone'],
    { cwd },
  );
  assert.equal(stdout, `${key.ds()}\n`);
});
