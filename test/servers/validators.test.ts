// Our verdict on each delegation equals the stricter of Unbound's and BIND's.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { gostDs } from '../lab/gost.ts';
import { Key, ksk, zsk } from '../lab/keys.ts';
import { healthy, Lab, PARENT_1, PARENT_2, SPARE, type Zone } from '../lab/lab.ts';
import { codes, folder, tool } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

interface Keys {
  z: string;
  k1: Key;
  k2: Key;
  z1: Key;
  z2: Key;
}

/** The findings are those that must be there; the errors among them must be all the errors. */
type Row = [title: string, status: string, findings: string, make: (keys: Keys) => Zone, parent?: string];

const field = (ds: string, index: number, value: string | number) => ds.split(' ').with(index, String(value)).join(' ');
const wrongDigest = (ds: string) => ds.replace(/.$/, (digit) => (digit === '0' ? '1' : '0'));
const isSig = (line: string, type: string, key?: Key) =>
  line.includes(` RRSIG ${type} `) && (!key || line.includes(` ${key.tag} `));
const spoil = (line: string, at = 0) =>
  line
    .split(' ')
    .map((word, index) =>
      index === 12 ? word.slice(0, at) + (word[at] === 'A' ? 'B' : 'A') + word.slice(at + 1) : word,
    )
    .join(' ');
const spoiling = (type: string, key?: Key) => (lines: string[]) =>
  lines.map((line) => (isSig(line, type, key) ? spoil(line) : line));
const dropping = (pattern: RegExp) => (lines: string[]) => lines.filter((line) => !pattern.test(line));
const dsOfRecord = (record: string) =>
  tool('dnssec-dsfromkey', ['-A', '-2', '-f', `${folder({ key: `$TTL 60\n${record}\n` })}/key`, record.split(' ')[0]]);
const cds = (key: Key) => key.ds().replace(' DS ', ' CDS ');
const cdnskey = (key: Key) => key.record.replace(' DNSKEY ', ' CDNSKEY ');
const good = ({ k1, z1 }: Keys, more: Zone = {}): Zone => ({ signing: [k1, z1], ds: [k1], ...more });
const sync = (keys: Keys, records: string[], more: Zone = {}) => good(keys, { records, secondary: true, ...more });
const EXPIRED = '-s now-864000 -e now-172800';

function algorithmRollover(stage: (old: Key[], young: Key[]) => Zone) {
  return ({ z, k1, z1 }: Keys) => stage([k1, z1], healthy(z, '-a 15').signing);
}

function colliding(twinFirst: boolean) {
  return ({ z }: Keys): Zone => {
    const [entry, key] = [ksk(z, '-a 8'), zsk(z, '-a 8')];
    // Swapping two aligned pairs of octets keeps the tag, and any octets make an RSA modulus.
    const bytes = Buffer.from(key.record.split(' ').slice(6).join(''), 'base64');
    const swapped = (at: number) =>
      Buffer.concat([
        bytes.subarray(0, at),
        bytes.subarray(at + 2, at + 4),
        bytes.subarray(at, at + 2),
        bytes.subarray(at + 4),
      ]);
    const twin = Array.from({ length: 50 }, (_, index) => swapped(20 + 2 * index)).find(
      (one) => one.compare(bytes) === (twinFirst ? -1 : 1),
    )!;
    return { signing: [entry, key], records: [`${z} IN DNSKEY 256 3 8 ${twin.toString('base64')}`], ds: [entry] };
  };
}

// prettier-ignore
const ROWS: Row[] = [
  ...[5, 7].map((n): Row => [`algorithm ${n}`, 'secure', 'algorithm-deprecated', ({ z }) => healthy(z, `-a ${n}`)]),
  ...[8, 13, 14, 15, 16].map((n): Row => [`algorithm ${n}`, 'secure', '', ({ z }) => healthy(z, `-a ${n}`)]),
  ['algorithm 10', 'secure', 'algorithm-discouraged', ({ z }) => healthy(z, '-a 10')],
  ['a 1024-bit RSA key', 'secure', 'rsa-key-weak', ({ z }) => healthy(z, '-a 8 -b 1024')],
  ['one key for everything', 'secure', '', ({ k1 }) => ({ signing: [k1], ds: [k1], flags: '-z' })],
  ['a DS for a key without the SEP flag', 'secure', 'ds-not-sep', ({ z1 }) => ({ signing: [z1], ds: [z1], flags: '-z' })],
  ['NSEC3', 'secure', '', (k) => good(k, { flags: '-3 -' })],
  ['signatures that last hours', 'secure', '', (k) => good(k, { flags: '-e now+14400' })],
  ['only a SHA-1 DS', 'secure', 'ds-digest-deprecated', (k) => good(k, { ds: [k.k1.ds('SHA-1')] })],
  ['only a SHA-384 DS', 'secure', '', (k) => good(k, { ds: [k.k1.ds('SHA-384')] })],
  ['a wrong SHA-1 DS beside a right SHA-256', 'secure', 'ds-wrong-digest', (k) => good(k, { ds: [wrongDigest(k.k1.ds('SHA-1')), k.k1] })],
  ['a right SHA-1 DS beside a wrong SHA-256', 'bogus', 'ds-mismatch', (k) => good(k, { ds: [k.k1.ds('SHA-1'), wrongDigest(k.k1.ds())] })],
  ["a right SHA-1 DS beside another key's SHA-256", 'bogus', 'ds-mismatch', (k) => good(k, { ds: [k.k1.ds('SHA-1'), k.k2] })],
  ['a right SHA-256 DS beside a wrong SHA-384', 'secure', 'ds-orphan', (k) => good(k, { ds: [k.k1, wrongDigest(k.k1.ds('SHA-384'))] })],
  ['no DS', 'insecure', 'ds-absent', (k) => good(k, { ds: [] })],
  ['an unsigned zone', 'insecure', 'ds-absent', () => ({})],
  ['no DS, and expired signatures', 'insecure', 'ds-absent rrsig-expired', (k) => good(k, { ds: [], flags: EXPIRED })],
  ['a DS under NSEC3', 'secure', '', good, 'nsec3.test.'],
  ['no DS under NSEC3', 'insecure', 'ds-absent', () => ({}), 'nsec3.test.'],
  ['a DS under opt-out', 'secure', '', good, 'optout.test.'],
  ['no DS under opt-out', 'insecure', 'ds-absent', () => ({}), 'optout.test.'],
  ['no DS under opt-out, two labels down', 'insecure', 'ds-absent', () => ({}), 'empty.optout.test.'],
  ['a parent three labels up', 'secure', '', good, 'a.b.test.'],
  ['an unsigned parent', 'insecure', 'chain-insecure', good, 'unsigned.test.'],
  ['a bogus parent', 'bogus', 'chain-bogus', good, 'bogus.test.'],
  ["a parent server without a signature over the parent's keys", 'bogus', 'chain-bogus', good, 'halfsigned.test.'],
  ['a DS that the parent signed badly', 'bogus', 'ds-bogus', good, 'badds.test.'],
  ['a denial that the parent signed badly', 'bogus', 'ds-absence-unproven', () => ({}), 'badnsec.test.'],
  ['parent and child on one server', 'secure', '', (k) => good(k, { servers: [PARENT_1, PARENT_2] })],
  ['parent and child on one server, no DS', 'insecure', 'ds-absent', (k) => good(k, { servers: [PARENT_1, PARENT_2], ds: [] })],
  ['parent and child on one server, a wrong DS', 'bogus', 'ds-mismatch', (k) => good(k, { servers: [PARENT_1, PARENT_2], ds: [k.k2] })],
  ['a DS for another key', 'bogus', 'ds-mismatch', (k) => good(k, { ds: [k.k2] })],
  ['a DS for a published key that signs nothing', 'bogus', 'ds-mismatch ds-idle-key', (k) => good(k, { idle: [k.k2], ds: [k.k2] })],
  ['a DS, and an unsigned zone', 'bogus', 'ds-mismatch', ({ k1 }) => ({ ds: [k1] })],
  ['the wrong tag', 'bogus', 'ds-mismatch ds-wrong-tag', (k) => good(k, { ds: [field(k.k1.ds(), 3, k.k1.tag ^ 1)] })],
  ['the wrong algorithm', 'bogus', 'ds-mismatch ds-wrong-algorithm', (k) => good(k, { ds: [field(k.k1.ds(), 4, 8)] })],
  ['the wrong digest type', 'insecure', 'ds-unsupported ds-wrong-digest-type', (k) => good(k, { ds: [field(k.k1.ds(), 5, 3)] })],
  ['a mistyped digest', 'bogus', 'ds-mismatch ds-wrong-digest', (k) => good(k, { ds: [wrongDigest(k.k1.ds())] })],
  ['a DS made with flags 256', 'bogus', 'ds-mismatch ds-wrong-flags', (k) => good(k, { ds: [dsOfRecord(k.k1.record.replace(' 257 ', ' 256 '))] })],
  ['a DS made for another name', 'bogus', 'ds-mismatch ds-wrong-owner', (k) => good(k, { ds: [dsOfRecord(`www.${k.k1.record}`).slice(4)] })],
  ...[1, 3, 6, 12, 200].map((n): Row => [`only a DS of algorithm ${n}`, 'insecure', 'ds-unsupported', (k) => good(k, { ds: [field(k.k2.ds(), 4, n)] })]),
  ['only a GOST digest, which is right', 'insecure', 'ds-unsupported', (k) => good(k, { ds: [gostDs(k.k1.ds(), k.k1.record)] })],
  ['a right GOST digest beside a wrong SHA-256', 'bogus', 'ds-mismatch ds-unsupported ds-wrong-digest', (k) => good(k, { ds: [gostDs(k.k1.ds(), k.k1.record), wrongDigest(k.k1.ds())] })],
  ['an unknown digest beside a right one', 'secure', 'ds-unsupported', (k) => good(k, { ds: [k.k1, field(k.k2.ds(), 5, 99)] })],
  ['an unknown digest beside a wrong one', 'bogus', 'ds-mismatch', (k) => good(k, { ds: [k.k2, field(k.k1.ds(), 5, 99)] })],
  ['a DS algorithm that signs nothing', 'secure', 'ds-algorithm-unsigned', (k) => good(k, { ds: [k.k1, ksk(k.z, '-a 15')] })],
  ['a DS from before the key was revoked', 'bogus', 'ds-mismatch ds-revoked-key', (k) => good(k, { signing: [k.k1.revoked(), k.k2, k.z1] })],
  ['a revoked key beside a working one', 'secure', '', (k) => good(k, { signing: [k.k1, k.k2.revoked(), k.z1] })],
  ['a revoked key that does not sign', 'secure', 'revoked-key-unsigned', (k) => { const revoked = k.k2.revoked(); return good(k, { idle: [revoked], edit: (lines) => lines.filter((line) => !isSig(line, 'DNSKEY', revoked)) }); }],
  ['expired signatures', 'bogus', 'rrsig-expired', (k) => good(k, { flags: EXPIRED })],
  ['only the data has expired', 'bogus', 'rrsig-expired', (k) => good(k, { flags: `${EXPIRED} -X now+864000` })],
  ['premature signatures', 'bogus', 'rrsig-premature', (k) => good(k, { flags: '-s now+172800 -e now+864000' })],
  ['signatures that expire soon', 'secure', 'rrsig-expiring', (k) => good(k, { flags: '-s now-2592000 -e now+86400' })],
  ['signatures that last a year', 'secure', 'rrsig-long-validity', (k) => good(k, { flags: '-e now+31536000' })],
  ['a bad signature over the keys', 'bogus', 'rrsig-invalid', (k) => good(k, { edit: spoiling('DNSKEY') })],
  ['a bad signature over the SOA', 'bogus', 'rrsig-invalid', (k) => good(k, { edit: spoiling('SOA') })],
  ['no signature over the keys', 'bogus', 'rrsig-missing', (k) => good(k, { edit: dropping(/RRSIG DNSKEY/) })],
  ['no signature over the SOA', 'bogus', 'rrsig-missing', (k) => good(k, { edit: dropping(/RRSIG SOA/) })],
  ['a bad spare signature over the keys', 'secure', 'rrsig-invalid', (k) => good(k, { signing: [k.k1, k.k2, k.z1], ds: [k.k1, k.k2], edit: spoiling('DNSKEY', k.k2) })],
  ['a lost ZSK', 'bogus', 'rrsig-no-key', (k) => good(k, { edit: (lines) => [...lines.filter((line) => !isSig(line, 'SOA')), ...tool('sh', ['-c', 'dnssec-signzone -q -P -O full -o "$0" -f - zone "$1"', k.z, k.z2.path], { cwd: folder({ zone: `$TTL 3600\n${lines.find((line) => line.includes(' IN SOA '))}\n${k.z2.record}\n` }) }).split('\n').filter((line) => /RRSIG\s+SOA/.test(line))] })],
  ['many bad signatures', 'bogus', 'limit-reached', (k) => good(k, { edit: (lines) => lines.flatMap((line) => (isSig(line, 'SOA') ? Array.from({ length: 12 }, (_, at) => spoil(line, at)) : line)) })],
  ['colliding tags, the signer first', 'secure', 'key-tag-collision', colliding(false)],
  ['colliding tags, the other key first', 'bogus', 'key-tag-collision', colliding(true)],
  ['a key without the Zone Key flag', 'secure', 'key-invalid', (k) => good(k, { records: [k.z2.record.replace(' 256 ', ' 0 ')] })],
  ['a key of an unknown algorithm', 'secure', 'algorithm-unsupported', (k) => good(k, { records: [k.z2.record.replace(' 3 13 ', ' 3 200 ')] })],
  ['a parent server with an old DS', 'bogus', 'ds-mismatch parent-inconsistent', (k) => good(k, { second: { ds: [k.k2] } })],
  ['a parent server without the new DS', 'secure', 'parent-inconsistent', (k) => good(k, { ds: [k.k1, k.k2], second: { ds: [k.k1] } })],
  ['a parent server with no DS yet', 'insecure', 'ds-absent parent-inconsistent', (k) => good(k, { second: { ds: [] } })],
  ['a secondary with old keys', 'bogus', 'ds-mismatch dnskey-inconsistent', (k) => good(k, { second: { signing: [k.k2, k.z1] } })],
  ['a secondary with expired signatures', 'bogus', 'rrsig-expired', (k) => good(k, { second: { flags: EXPIRED } })],
  ['a lame server', 'secure', 'server-lame', (k) => good(k, { delegatedTo: [4, 5, SPARE] })],
  ['a dead server', 'secure', 'server-unreachable', (k) => good(k, { delegatedTo: [4, 5, 9] })],
  ['two providers', 'secure', '', (k) => ({ signing: [k.k1, k.z1], idle: [k.z2], ds: [k.k1, k.k2], second: { signing: [k.k2, k.z2], idle: [k.z1] } })],
  ['double-DS: the new DS is added', 'secure', 'ds-orphan', (k) => good(k, { ds: [k.k1, k.k2] })],
  ['double-DS: the key is swapped', 'secure', 'ds-orphan', (k) => ({ signing: [k.k2, k.z1], ds: [k.k1, k.k2] })],
  ['double-DS: the old DS is removed', 'secure', '', (k) => ({ signing: [k.k2, k.z1], ds: [k.k2] })],
  ['double-KSK: the new key signs too', 'secure', 'ds-missing', (k) => ({ signing: [k.k1, k.k2, k.z1], ds: [k.k1] })],
  ['double-KSK: both have a DS', 'secure', '', (k) => ({ signing: [k.k1, k.k2, k.z1], ds: [k.k1, k.k2] })],
  ['double-KSK: the DS is swapped', 'secure', 'ds-missing', (k) => ({ signing: [k.k1, k.k2, k.z1], ds: [k.k2] })],
  ['ZSK: the new key is published', 'secure', '', (k) => good(k, { idle: [k.z2] })],
  ['ZSK: both sign', 'secure', '', (k) => good(k, { signing: [k.k1, k.z1, k.z2] })],
  ['ZSK: the old key is retired', 'secure', '', (k) => good(k, { signing: [k.k1, k.z2], idle: [k.z1] })],
  ['algorithm: the new keys are published', 'secure', 'algorithm-unsigned', algorithmRollover((old, young) => ({ signing: old, idle: young, ds: [old[0]] }))],
  ['algorithm: both sign', 'secure', 'ds-missing', algorithmRollover((old, young) => ({ signing: [...old, ...young], ds: [old[0]] }))],
  ['algorithm: both have a DS', 'secure', '', algorithmRollover((old, young) => ({ signing: [...old, ...young], ds: [old[0], young[0]] }))],
  ['algorithm: the old DS is removed', 'secure', 'ds-missing', algorithmRollover((old, young) => ({ signing: [...old, ...young], ds: [young[0]] }))],
  ['algorithm: the old keys are removed', 'secure', '', algorithmRollover((_, young) => ({ signing: young, ds: [young[0]] }))],
  ['CDS and CDNSKEY as the parent has them', 'secure', '', (k) => sync(k, [cds(k.k1), cdnskey(k.k1)])],
  ['CDS before the first DS', 'insecure', 'ds-absent cds-pending', (k) => sync(k, [cds(k.k1), cdnskey(k.k1)], { ds: [] })],
  ['CDS alone, with a key to come', 'secure', 'cds-one-type cds-idle-key cds-pending', (k) => sync(k, [cds(k.k1), cds(k.k2)])],
  ['CDNSKEY alone', 'secure', 'cds-one-type', (k) => sync(k, [cdnskey(k.k1)])],
  ['CDS that would break the zone', 'secure', 'cds-would-break', (k) => sync(k, [cds(k.k2), cdnskey(k.k2)])],
  ['CDS and CDNSKEY that disagree', 'secure', 'cds-cdnskey-mismatch', (k) => sync(k, [cds(k.k1), cdnskey(k.k1), cdnskey(k.k2)])],
  ['CDS that differs between servers', 'secure', 'cds-inconsistent', (k) => sync(k, [cds(k.k1)], { second: { records: [] } })],
  ['CDS signed by no key with a DS', 'secure', 'cds-unsigned', (k) => sync(k, [cds(k.k1)], { signing: [k.k1, k.k2, k.z1], edit: (lines) => lines.filter((line) => !isSig(line, 'CDS', k.k1)) })],
  ['CDS that asks for deletion', 'secure', 'cds-delete', (k) => sync(k, [`${k.z} CDS 0 0 0 00`, `${k.z} CDNSKEY 0 3 0 AA==`])],
  ['CDS that asks for deletion and for a key', 'secure', 'cds-delete-mixed', (k) => sync(k, [`${k.z} CDS 0 0 0 00`, cds(k.k1)])],
];

const lab = new Lab();
const nameOf = (index: number) => `row${index}.${ROWS[index][4] ?? 'test.'}`;
let validators: Awaited<ReturnType<typeof startUnbound>>[] = [];
let direct: any;

before(async () => {
  const parent = (name: string, more: Zone) =>
    lab.add(name, { ...healthy(name), servers: [PARENT_1, PARENT_2], ...more });
  parent('nsec3.test.', { flags: '-3 ABCD -H 5' });
  parent('optout.test.', { flags: '-3 - -A' });
  parent('unsigned.test.', { signing: [], ds: [] });
  parent('bogus.test.', { ds: [ksk('bogus.test.')] });
  parent('halfsigned.test.', { second: { edit: dropping(/RRSIG DNSKEY/) } });
  parent('badds.test.', { edit: spoiling('DS') });
  parent('badnsec.test.', { edit: spoiling('NSEC') });
  for (const [index, [, , , make]] of ROWS.entries()) {
    const [z, dir] = [nameOf(index), folder()];
    lab.add(z, make({ z, k1: ksk(z, '', dir), k2: ksk(z, '', dir), z1: zsk(z, '', dir), z2: zsk(z, '', dir) }));
  }
  await lab.start();
  validators = await Promise.all([0, 1].map((side) => startUnbound(lab, side)));
  direct = (await lab.check(ROWS.map((_, index) => nameOf(index)))).json;
});
after(() => Promise.all([lab, ...validators].map((server) => server.stop())));

const strictest = (verdicts: string[]) => ['bogus', 'insecure', 'secure'].find((status) => verdicts.includes(status));

for (const [index, [title, status, findings]] of ROWS.entries()) {
  test(`${title}: ${status}`, async () => {
    const name = nameOf(index);
    const verdicts = await Promise.all(validators.flatMap(({ unbound, delv }) => [unbound(name), delv(name)]));
    const zone = direct.zones.find((one: any) => one.zone === name);
    const expected = findings.split(' ').filter(Boolean);
    assert.equal(strictest(verdicts), status, `the peers say ${verdicts}`);
    assert.equal(zone.status, status, JSON.stringify(zone.findings));
    assert.deepEqual(
      expected.filter((code) => !codes(zone).includes(code)),
      [],
      JSON.stringify(zone.findings),
    );
    assert.deepEqual(
      codes(zone, 'error').filter((code) => !expected.includes(code)),
      [],
    );
    assert.equal(codes(zone, 'error').length === 0, status === 'secure' && findings !== 'cds-would-break');
    if (findings === '') assert.deepEqual(codes(zone), []);
  });
}

test('through a resolver, each verdict is that of the servers behind it', async () => {
  const [{ resolver, unbound, delv }] = validators;
  const { json } = await lab.check(['--resolver', resolver, ...ROWS.map((_, index) => nameOf(index))]);
  for (const { zone, status, findings } of json.zones)
    assert.equal(status, strictest([await unbound(zone), await delv(zone)]), `${zone} ${JSON.stringify(findings)}`);
});
