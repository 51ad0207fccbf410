// Signed zone files, verified whole. BIND and ldns sign them, and dnssec-verify and ldns-verify-zone judge them.
import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { judgeSignedZone } from '../../src/checks/zone-file/signed-zone.ts';
import { readKeysetFile, readSignedZone } from '../../src/repo/read.ts';
import { workingTree } from '../../src/system/tree.ts';
import { Repo } from '../lab/git.ts';
import { type Key, keyFolder, ksk, tags, zsk } from '../lab/keys.ts';
import {
  CLI,
  cli,
  codes,
  DAY,
  filesUnder,
  findingOf,
  folder,
  iso,
  report,
  run,
  seconds,
  stamp,
  write,
} from '../lab/shell.ts';
import { HEAD, judges, SHAPES, type Signing, signWithBind, signWithLdns, zoneFile } from '../lab/signed-zones.ts';

const Z = 'file.test.';
const [k1, z1, z2] = [ksk(Z), zsk(Z), zsk(Z)];
const KEYS = [k1, z1];
const PARENT = ['--parent-ds', write(join(folder(), 'ds'), `${k1.ds()}\n`)];
const BOTH = { bind: true, ldns: true };
const NEITHER = { bind: false, ldns: false };

const bind = (signing?: Signing, keys = KEYS) => signWithBind(Z, keys, signing);
const CHAINS = {
  NSEC: bind(),
  NSEC3: bind({ flags: '-3 - -H 0' }),
  'opt-out': bind({ flags: '-3 - -H 0 -A' }),
};

const check = (keys: string, ...more: string[]) => report(['check', '--keys', keys, ...PARENT, ...more]);

/** In this process, which is far quicker than the CLI. */
async function findingsOf(file: string) {
  const records = readKeysetFile(file);
  return { findings: await judgeSignedZone(readSignedZone(workingTree(), file, records.zone), records, seconds()) };
}

/** Each record as its words: owner, TTL, class, type and RDATA. */
const rowsOf = (text: string) =>
  text
    .split('\n')
    .filter((line) => /^[^;\s]/.test(line))
    .map((line) => line.split(/\s+/));
const fileOf = (rows: string[][]) => zoneFile(rows.map((row) => `${row.join(' ')}\n`).join(''));
const isSig = (row: string[], type: string) => row[3] === 'RRSIG' && row[4] === type;
const flip = (word: string) => (word[0] === 'A' ? 'B' : 'A') + word.slice(1);
const spoilSig = (row: string[]) => row.with(12, flip(row[12]));

test('what BIND and ldns sign verifies, with each kind of chain and in any order', async () => {
  const rsa = [ksk(Z, '-a 8 -b 1024'), zsk(Z, '-a 8 -b 1024')];
  for (const text of [
    ...Object.values(CHAINS),
    bind({ flags: '-O text' }),
    bind({}, [...KEYS, ...rsa]),
    bind({}, [ksk(Z, '-a 15'), zsk(Z, '-a 15')]),
    bind({ records: ['@ DNAME example.net.'], flags: '-3 - -H 0' }),
    signWithLdns(Z, KEYS),
    signWithLdns(Z, KEYS, { flags: '-n -t 0' }),
    signWithLdns(Z, KEYS, { flags: '-n -t 0 -p' }),
    CHAINS.NSEC3.split('\n').reverse().join('\n'),
  ]) {
    const file = zoneFile(text);
    assert.ok(Object.values(await judges(Z, file)).includes(true), text);
    assert.deepEqual((await findingsOf(file)).findings, [], text);
  }
  const salted = zoneFile(bind({ flags: '-3 c0ffee -H 5' }));
  assert.deepEqual([await judges(Z, salted), codes(await findingsOf(salted))], [BOTH, ['nsec3-parameters']]);
});

test('verify prints the tags of a good zone, from a file or a pipe, and check calls it secure', async () => {
  const file = zoneFile(CHAINS.NSEC3);
  const piped = await run('sh', ['-c', 'cat "$1" | "$2" "$3" verify /dev/stdin', 'sh', file, process.execPath, CLI]);
  for (const { status, log } of [await cli(['verify', file]), piped])
    assert.deepEqual([status, log], [0, `${tags([k1]).join()}\n`]);
  const { zone } = await check(file);
  assert.deepEqual([zone.status, zone.findings], ['secure', []]);
});

// prettier-ignore
const TYPES = [
  'A 192.0.2.1', 'AAAA ::ffff:192.0.2.1', 'AAAA 2001:db8::', 'PTR Host.Example.', 'MB Host', 'MG Host', 'MR Host',
  'MINFO A B', 'RP A.Example. B', 'AFSDB 1 Host', 'RT 1 Host', 'KX 1 Host', 'PX 1 A B', 'LP 1 Host', 'TALINK A B',
  'TXT "a;b" "q\\"\\\\" "" "\\255\\000" "é"', 'SPF "v=spf1 -all"', 'HINFO "PC 1" Linux', 'X25 311061700956',
  'ISDN 150862028003217 004', 'GPOS -32.6882 116.8652 10.0', 'NINFO "a"', 'AVC "a"', 'SRV 1 2 443 Host',
  'NAPTR 1 2 "U" "E2U+sip" "!^.*$!sip:A@b!" Host', 'URI 1 2 "https://Example.net/"', 'CAA 128 issue "ca.example; a=b"',
  'CAA 0 issue ""', 'LOC 52 22 23.5 N 4 53 32 W -2.5m 20m 3000m 0.1m', 'LOC 0 S 180 E 0', `SSHFP 4 2 ${'ab'.repeat(32)}`,
  `TLSA 3 1 1 ${'cd'.repeat(32)}`, `SMIMEA 3 1 1 ${'cd'.repeat(32)}`, 'CERT PGP 0 0 AQID', 'CERT 9 1 RSASHA256 AQID',
  'IPSECKEY 1 0 2 . AQID', 'IPSECKEY 1 1 2 192.0.2.1 AQID', 'IPSECKEY 1 2 2 2001:db8::1 AQID', 'IPSECKEY 1 3 2 Host AQID',
  'DHCID AAIBY2/AuCccgoJbsaxcQc9TUapptP69lOjxfNuVAA2kjEA=', 'OPENPGPKEY AQID', 'EID 12ab', 'NIMLOC 12ab',
  'NSAP 0x47.0005.80', 'NSAP-PTR host', 'APL 1:192.0.2.0/24 !2:2001:db8::/32 1:0.0.0.0/0', 'NID 1 14:4fff:ff20:ee64',
  'L64 1 2001:db8:1140:1000', 'L32 1 192.0.2.1', 'EUI48 00-00-5e-00-53-2a', 'EUI64 00-00-5e-ef-10-00-00-2a',
  'CSYNC 1 3 A NS AAAA', 'KEY 512 3 13 AQID', `DLV 1 13 2 ${'ab'.repeat(32)}`, 'HTTPS 0 Host', 'NULL \\# 1 00',
  'HTTPS 1 . alpn=h2,h3 no-default-alpn port=8443 ipv4hint=192.0.2.1,192.0.2.2 ech=AQID ipv6hint=::1 mandatory=port,alpn',
  'SVCB 1 Host alpn="a\\\\,b" key667="x\\210 y" key7="/q{?dns}"', 'TYPE65280 \\# 2 abcd', 'TYPE1234 \\# 0',
];

test("BIND's signature over each type of record verifies", async () => {
  const records = TYPES.map((record, index) => `T${index} ${record}`);
  for (const flags of ['', '-O text'])
    assert.deepEqual((await findingsOf(zoneFile(bind({ records, flags })))).findings, []);
});

test('records that cannot be verified are counted and named, and still need a signature', async () => {
  const records = ['a WKS 192.0.2.1 6 25', 'b WKS 192.0.2.1 6 25', 'c AMTRELAY 1 0 1 192.0.2.1'];
  const rows = [...rowsOf(bind({ records })), ['other.test.', '1', 'IN', 'A', '192.0.2.1']];
  const { zone } = await check(fileOf(rows));
  assert.deepEqual(
    zone.findings.map(({ code, severity, message, line }: any) => [code, severity, message, line]),
    [
      [
        'records-unchecked',
        'warning',
        'Not verified: 2 records of type WKS, 1 record of type AMTRELAY and 1 record outside the zone.',
        rows.findIndex((row) => row[3] === 'WKS') + 1,
      ],
    ],
  );
  const bare = fileOf(rows.filter((row) => !isSig(row, 'WKS')));
  assert.deepEqual(codes(await findingsOf(bare), 'error'), ['rrsig-missing']);
  const renamed = fileOf(rows.map((row) => row.map((word) => (word === 'WKS' ? 'FUTURE' : word))));
  const unknown = await findingsOf(renamed);
  assert.deepEqual(codes(unknown), ['records-unchecked']);
  assert.match(unknown.findings[0].message, /2 records of type FUTURE/);
});

test('a wrong, expired or absent signature over the SOA is bogus, and nothing is written', async () => {
  const rows = rowsOf(CHAINS.NSEC);
  const at = rows.findIndex((row) => isSig(row, 'SOA'));
  const old = rowsOf(bind({ flags: `-s ${stamp(seconds() - 9 * DAY)} -e ${stamp(seconds() - DAY)}` }));
  for (const [code, line, spoiled] of [
    ['rrsig-invalid', at + 1, rows.with(at, spoilSig(rows[at]))],
    [
      'rrsig-expired',
      at + 1,
      rows.with(
        at,
        old.find((row) => isSig(row, 'SOA'))!,
      ),
    ],
    [
      'rrsig-no-key',
      at + 1,
      rows.with(
        at,
        rowsOf(bind({}, [k1, z2])).find((row) => isSig(row, 'SOA'))!,
      ),
    ],
    ['rrsig-missing', 1, rows.toSpliced(at, 1)],
  ] as [string, number, string[][]][]) {
    const [file, out] = [fileOf(spoiled), folder()];
    assert.deepEqual(await judges(Z, file), NEITHER);
    const [checked, built, verified] = await Promise.all([
      check(file),
      report(['build', '--keys', file, '--no-check-parent', '--output-dir', out]),
      cli(['verify', file]),
    ]);
    assert.deepEqual([checked.status, checked.zone.status, codes(checked.zone)], [1, 'bogus', [code]]);
    assert.equal(findingOf(checked.zone, code).line, line);
    assert.deepEqual([built.zone.status, filesUnder(out)], ['bogus', []]);
    assert.deepEqual([verified.status, verified.stdout], [1, '']);
    assert.match(verified.stderr, new RegExp(`a\\.zone:${line}: .*\\(${code}\\)`));
  }
});

test('a broken signed zone beside key files is bogus, and the keyset that may mend it is still written', async () => {
  const [dir, out] = [keyFolder(KEYS, true), folder()];
  write(join(dir, 'a.signed'), CHAINS.NSEC.replace('192.0.2.3', '192.0.2.9'));
  const { zone } = await report(['build', '--keys', dir, ...PARENT, '--output-dir', out]);
  assert.deepEqual([zone.status, codes(zone, 'error')], ['bogus', ['rrsig-invalid']]);
  assert.ok(filesUnder(out).includes(`keyset-${Z}`));
});

test("a signer's input and dig's answers are not taken for whole signed zones, and say so", async () => {
  const rows = rowsOf(CHAINS.NSEC);
  const only = (...types: string[]) => rows.filter((row) => types.some((type) => row[3] === type || isSig(row, type)));
  const input = [`$ORIGIN ${Z}`, ...HEAD, ...only('DNSKEY').map((row) => row.join(' ')), ''].join('\n');
  const apex = rows.filter(([owner]) => owner === Z);
  for (const file of [zoneFile(input), fileOf(only('SOA', 'DNSKEY')), fileOf([[';; ANSWER SECTION:'], ...apex])]) {
    const { zone } = await check(file);
    assert.deepEqual([zone.status, codes(zone)], ['secure', ['records-unchecked']]);
  }
  const { zone } = await check(write(join(folder(), 'a.signed'), input));
  assert.deepEqual([zone.status, codes(zone, 'error')], ['bogus', ['denial-invalid', 'rrsig-missing']]);
  const headless = await check(fileOf(rows.filter((row) => row[3] !== 'SOA')));
  assert.match(findingOf(headless.zone, 'bad-input').message, /without its SOA/);
});

test('the first faults come with their lines, and the rest are counted', async () => {
  const records = Array.from({ length: 40 }, (_, index) => `h${index} A 192.0.2.1`);
  const rows = rowsOf(bind({ records })).map((row) => (isSig(row, 'A') ? spoilSig(row) : row));
  const { findings } = await findingsOf(fileOf(rows));
  assert.deepEqual(
    findings.map(({ line }) => line),
    rows.flatMap((row, index) => (isSig(row, 'A') ? index + 1 : [])).slice(0, 5),
  );
  assert.match(findings[4].message, /35 more faults/);
});

test('a record that cannot be read is bad input, with its file and line, also where it is included', async () => {
  const dir = folder({ 'a.zone': `${CHAINS.NSEC}$INCLUDE more\n`, more: `\nx.${Z} 1 IN A 192.0.2\n` });
  const { zone } = await check(join(dir, 'a.zone'));
  const { file, line, message } = findingOf(zone, 'bad-input');
  assert.deepEqual([file, line], [join(dir, 'more'), 2]);
  assert.match(message, /not IPv4. Write it as/);
});

test('a chain that is well signed, but for other content, is broken', async () => {
  const isChain = (row: string[]) => /^NSEC3?$/.test(row[3] === 'RRSIG' ? row[4] : row[3]);
  const without = (start: string) => SHAPES.filter((record) => !record.startsWith(start));
  for (const flags of ['', '-3 - -H 0', '-3 - -H 0 -A']) {
    const chain = rowsOf(bind({ flags })).filter(isChain);
    for (const records of [
      [...SHAPES, 'new A 192.0.2.9'],
      [...SHAPES, 'Mail TXT "new"'],
      [...SHAPES, 'c.deep A 192.0.2.9'],
      [...SHAPES, `plain DS 1 13 2 ${'ab'.repeat(32)}`],
      [...SHAPES, 'new NS ns.invalid.'],
      [...SHAPES, 'deep NS ns.invalid.'],
      [...SHAPES, 'more.safe A 192.0.2.9'],
      without('www'),
      without('Mail AAAA'),
      without('safe DS'),
    ]) {
      const file = fileOf([...rowsOf(bind({ flags, records })).filter((row) => !isChain(row)), ...chain]);
      const passes = !Object.values(await judges(Z, file)).includes(false);
      assert.deepEqual(
        codes(await findingsOf(file), 'error'),
        passes ? [] : ['denial-invalid'],
        `${flags} ${records.at(-1)}`,
      );
    }
  }
});

test('ZONEMD covers the glue, which no signature does', async () => {
  for (const flags of ['-z 1:1', '-z 1:2']) {
    const text = signWithLdns(Z, KEYS, { flags });
    for (const [file, expected] of [
      [zoneFile(text), []],
      [zoneFile(text.replace('192.0.2.4', '192.0.2.9')), ['zonemd-mismatch']],
    ] as [string, string[]][]) {
      assert.equal((await judges(Z, file)).ldns, expected.length === 0);
      assert.deepEqual(codes(await findingsOf(file)), expected);
    }
  }
});

test('with one record spoiled at random, the verdict is that of the stricter judge', async () => {
  const [rounds, seed] = process.env.FUZZ_RUNS ? [3000, seconds()] : [150, 1];
  let state = seed;
  const below = (count: number) => (state = (state * 48271) % 2147483647) % count;
  const bump = (word: string) => word.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + 1) % 10));
  const spoilers: Record<string, (row: string[]) => string[][]> = {
    drop: () => [],
    repeat: (row) => [row, row],
    rename: (row) => [row.with(0, `x.${row[0]}`)],
    shout: (row) => [row.with(0, row[0].toUpperCase())],
    change(row) {
      if (row[3] === 'RRSIG') {
        const field = [6, 7, 8, 9, 10, 12][below(6)];
        return [field === 12 ? spoilSig(row) : row.with(field, bump(row[field]))];
      }
      if (row[3].startsWith('NSEC') && row.length > 6 && row[3] !== 'NSEC3PARAM') return [[...row, 'SRV']];
      return [row.with(-1, /\.$/.test(row.at(-1)!) ? `x.${row.at(-1)}` : bump(row.at(-1)!))];
    },
  };
  const verdicts = { true: 0, false: 0 };
  for (let round = 0; round < rounds; round++) {
    const [chain, text] = Object.entries(CHAINS)[round % 3];
    const [rows, [how, spoil]] = [rowsOf(text), Object.entries(spoilers)[below(5)]];
    const at = below(rows.length);
    const file = fileOf(rows.toSpliced(at, 1, ...spoil(rows[at])));
    const [theirs, ours] = await Promise.all([
      judges(Z, file),
      findingsOf(file).then(
        (result) => codes(result, 'error'),
        (error) => (error.name === 'KeysetError' ? ['bad-input'] : Promise.reject(error)),
      ),
    ]);
    const what = `seed ${seed}, ${chain}: ${how} ${rows[at].join(' ')}: ${JSON.stringify({ theirs, ours })}`;
    // ldns takes a repeated NSEC3 record for a second link. Servers drop it (RFC 2181 §5).
    const excused = how === 'repeat' && rows[at][3] === 'NSEC3';
    assert.equal(ours.length === 0, theirs.bind && (theirs.ldns || excused), what);
    verdicts[`${ours.length === 0}`]++;
  }
  assert.ok(verdicts.true > 10 && verdicts.false > 10);
});

/** Judges a pull request from one signed zone to another. */
async function change(before: string, after: string, parent = PARENT) {
  const repo = new Repo();
  write(join(repo.dir, 'a.signed'), before);
  repo.commit();
  write(join(repo.dir, 'a.signed'), after);
  return (await report(['check', '--keys', '.', '--base', 'HEAD', ...parent], { cwd: repo.dir })).zone;
}

test('a key that signs one set of the base may not leave, and the wait is the longest TTL of the file', async () => {
  const records = ['long 432000 TXT "five days"'];
  const [old, young] = [bind({ records, idle: [z2] }), bind({ records, idle: [z1] }, [k1, z2])];
  const mixed = [
    ...rowsOf(young).filter((row) => !isSig(row, 'TXT')),
    ...rowsOf(old).filter((row) => isSig(row, 'TXT')),
  ];
  assert.deepEqual(await judges(Z, fileOf(mixed)), BOTH);
  const after = bind({ records }, [k1, z2]);
  const unsafe = await change(mixed.map((row) => `${row.join(' ')}\n`).join(''), after);
  assert.match(findingOf(unsafe, 'unsafe-change').remedy, /5 days/);
  assert.deepEqual(codes(await change(young, after), 'error'), []);
});

test('key files beside a signed zone do not hide what a change does to it', async () => {
  async function beside(keys: Key[], before: string, after: string, name = 'a.signed') {
    const repo = new Repo();
    keyFolder(keys, false, repo.dir);
    write(join(repo.dir, name), before);
    repo.commit();
    write(join(repo.dir, name), after);
    return report(['check', '--keys', '.', '--base', 'HEAD', ...PARENT], { cwd: repo.dir });
  }
  for (const keys of [KEYS, [k1]]) {
    // RFC 6781 §4.1.1: a new ZSK is published before it signs.
    assert.deepEqual(codes((await beside(keys, CHAINS.NSEC, bind({}, [k1, z2]))).zone, 'error'), ['unsafe-change']);
    for (const safe of [CHAINS.NSEC3, bind({ idle: [z2] })]) {
      const { zone } = await beside(keys, CHAINS.NSEC, safe);
      assert.deepEqual([...codes(zone, 'error'), ...codes(zone, 'warning')], []);
    }
  }
  const unsigned = rowsOf(CHAINS.NSEC).filter((row) => !['RRSIG', 'NSEC', 'DNSKEY'].includes(row[3]));
  for (const text of ['', unsigned.map((row) => `${row.join(' ')}\n`).join('')]) {
    const { status, stderr } = await beside(KEYS, CHAINS.NSEC, text);
    assert.deepEqual([status, stderr.includes('a.signed: The file has no DNSKEY')], [2, true]);
    assert.deepEqual(codes((await beside(KEYS, CHAINS.NSEC, text, 'a.zone')).zone, 'warning'), ['rrsig-missing']);
  }
});

test('a change that moves the keys is still compared with the base', async () => {
  const other = ksk('other.test.');
  const parent = write(join(folder(), 'ds'), `${k1.ds()}\n${other.ds()}\n`);
  async function moved(edit: (dir: string) => unknown) {
    const repo = new Repo();
    keyFolder([...KEYS, other], false, join(repo.dir, 'old'));
    const base = repo.commit();
    renameSync(join(repo.dir, 'old'), join(repo.dir, 'new'));
    edit(join(repo.dir, 'new'));
    repo.commit();
    const { json } = await report(['check', '--keys', 'new', '--base', base, '--parent-ds', parent], { cwd: repo.dir });
    return json.zones.map((zone: any) => codes(zone, 'error'));
  }
  const remove = (key: Key) => (dir: string) => rmSync(join(dir, `${key.name}.key`));
  assert.deepEqual(await moved(() => undefined), [[], []]);
  assert.deepEqual(await moved((dir) => remove(z1)(keyFolder([z2], false, dir))), [['unsafe-change'], []]);
  assert.deepEqual(await moved(remove(other)), [[], ['unsafe-change']]);
  assert.deepEqual(await moved((dir) => remove(other)(dir) ?? other.copyTo(join(dir, '../elsewhere'))), [[]]);
});

test('the first signature to expire is named, wherever it is', async () => {
  const end = seconds() + DAY;
  const soon = rowsOf(bind({ flags: `-s ${stamp(end - 30 * DAY)} -e ${stamp(end)}` }));
  const rows = rowsOf(CHAINS.NSEC).map((row) => (isSig(row, 'AAAA') ? soon.find((one) => isSig(one, 'AAAA'))! : row));
  const { findings } = await findingsOf(fileOf(rows));
  assert.deepEqual(codes({ findings }), ['rrsig-expiring']);
  assert.match(findings[0].message, new RegExp(`AAAA set of mail\\.${Z} expires at ${iso(end)}`));
});

test('advice for a signed zone speaks of signing again, and never of key dates', async () => {
  const k2 = ksk(Z);
  const signed = (signing: Key[], idle: Key[] = []) => bind({ records: [], idle }, signing);
  const bothDs = ['--parent-ds', write(join(folder(), 'ds'), `${k1.ds()}\n${k2.ds()}\n`)];
  const [published, switched] = [signed(KEYS, [z2]), signed([k1, z2], [z1])];
  const expired = (await check(zoneFile(signed(KEYS)), '--now', '+60d')).zone;
  const waiting = await change(signed(KEYS), published);
  assert.match(findingOf(waiting, 'rollover').remedy, /^Sign the zone again with it in place of ZSK/);
  assert.match(findingOf(expired, 'keyset-invalid').remedy, /^Sign the zone again/);
  for (const zone of [
    expired,
    waiting,
    await change(signed(KEYS), switched),
    await change(published, switched),
    await change(switched, signed([k1, z2])),
    await change(signed(KEYS), signed(KEYS, [k2]), bothDs),
    await change(signed(KEYS), signed([k1, k2, z1]), bothDs),
    await change(signed([k1, k2, z1]), signed([k2, z1]), bothDs),
  ]) {
    const words = zone.findings.map(({ message, remedy }: any) => `${message} ${remedy}`).join('\n');
    assert.notEqual(words, '');
    assert.doesNotMatch(words, /\bdates?\b|settime|activate/i);
  }
});
