// What is said about keys and DS records: incomplete keysets, several signers, outgoing KSKs, and how keys are named.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { type Key, keyFolder, ksk, zsk } from '../lab/keys.ts';
import { Lab, PARENT_1, PARENT_2, type Zone } from '../lab/lab.ts';
import { startResolver } from '../lab/resolver.ts';
import { action } from '../lab/runner.ts';
import { cli, codes, filesUnder, findingOf, folder, read, report, tool, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

const lab = new Lab();
after(() => lab.stop());
const Z = 'advice.test.';
const [k1, z1, k2, z2] = [ksk(Z), zsk(Z), ksk(Z, '-P -9d -A -9d'), zsk(Z, '-P -9d -A -9d')];

/** Serves the zone, and requires that named, and delv and Unbound on each of its servers, all say `status`. */
async function serve(zone: Zone, status = 'secure') {
  lab.add(Z, zone);
  await lab.start();
  const [resolver, ...sides] = await Promise.all([startResolver(lab), startUnbound(lab, 0), startUnbound(lab, 1)]);
  try {
    const verdicts = await Promise.all([resolver.named(Z), ...sides.flatMap((one) => [one.delv(Z), one.unbound(Z)])]);
    assert.deepEqual([...new Set(verdicts)], [status]);
  } finally {
    await Promise.all([resolver, ...sides].map((server) => server.stop()));
  }
}

const dated = (key: Key, flags: string) => key.copyTo(folder(), true).settime(flags);
const check = async (keys?: Key[]) => (await lab.check(keys ? ['--keys', keyFolder(keys)] : [Z])).zone;
const build = (keys: string, out: string, flags = lab.flags) =>
  report(['build', ...flags, '--keys', keys, '--output-dir', out]);
const said = (zone: any) => zone.findings.map((one: any) => `${one.code}: ${one.message} ${one.remedy}`).join('\n');
const sync = (key: Key) => [key.ds().replace(' DS ', ' CDS '), key.record.replace(' DNSKEY ', ' CDNSKEY ')];

test('a keyset without the signing ZSK is not written, fails the check, and would break the zone', async () => {
  await serve({ signing: [k1, z1], idle: [z2], ds: [k1] });
  const [keys, out, offline] = [keyFolder([k1], true), folder(), folder()];
  assert.deepEqual(codes(await check([k1])), []);
  const refused = await build(keys, out);
  assert.deepEqual([refused.status, codes(refused.zone, 'error'), filesUnder(out)], [1, ['keyset-incomplete'], []]);

  await build(keys, offline, ['--no-check-parent']);
  const file = join(offline, `keyset-${Z}`);
  for (const given of [file, `${keyFolder([k1])}\n${file}`]) {
    const { status, zone } = await lab.check(['--keys', given]);
    assert.deepEqual([status, codes(zone, 'error')], [1, ['keyset-incomplete']]);
    assert.match(findingOf(zone, 'keyset-incomplete').file, /keyset-/);
  }

  const records = findingOf(refused.zone, 'keyset-incomplete').remedy.split('\n').slice(1);
  assert.equal(records.length, 2);
  for (const [index, record] of records.entries()) write(join(keys, `Kzsk${index}.key`), `${record}\n`);
  const mended = await build(keys, out);
  assert.equal(mended.status, 0, said(mended.zone));

  const inService = (dir: string): Zone => ({
    signing: [k1, z1],
    ds: [k1],
    edit: (lines) => [...lines.filter((line) => !/ (IN|RRSIG) DNSKEY /.test(line)), read(dir, `keyset-${Z}`)],
  });
  await serve(inService(offline), 'bogus');
  await serve(inService(out));
});

test('a key that signs everything needs no ZSK', async () => {
  await serve({ signing: [k1], ds: [k1], flags: '-z' });
  const out = folder();
  assert.equal((await build(keyFolder([k1], true), out)).status, 0);
  assert.equal((await lab.check(['--keys', out])).status, 0);
});

test('while no server answers, a keyset without a ZSK is renewed, but neither begun nor put over a whole one', async () => {
  await serve({ signing: [k1, z1], ds: [k1] });
  const [keys, whole, same] = [keyFolder([k1], true), folder(), folder()];
  await build(keyFolder([k1, z1], true), whole);
  await build(keys, same, ['--no-check-parent', '--validity', '2d', '--refresh', '1d']);
  await lab.stop();
  for (const out of [folder(), whole]) {
    const { status, zone } = await build(keys, out);
    assert.deepEqual([status === 0, zone.files, codes(zone).includes('keyset-incomplete')], [false, [], true]);
  }
  assert.equal((await build(keys, same)).zone.files.length, 1);
});

for (const bothKsks of [false, true]) {
  test(`RFC 8901 §2.1.2, with ${bothKsks ? 'both KSKs' : 'its own KSK'} at each provider: no DS is idle or stray`, async () => {
    const idle = (otherKsk: Key, otherZsk: Key) => (bothKsks ? [otherKsk, otherZsk] : [otherZsk]);
    const records = [...sync(k1), ...sync(k2)];
    await serve({
      signing: [k1, z1],
      idle: idle(k2, z2),
      ds: [k1, k2],
      records,
      second: { signing: [k2, z2], idle: idle(k1, z1) },
    });
    for (const keys of [undefined, [k1], [k1, z1, z2], [k1, k2, z1, z2]]) {
      const zone = await check(keys);
      assert.deepEqual([zone.status, zone.orphanDs, zone.missingDs], ['secure', [], []], said(zone));
      assert.doesNotMatch(said(zone), /ds-idle-key|ds-orphan|Remove/);
      assert.deepEqual(codes(zone, 'warning'), [], said(zone));
    }
  });
}

test("a provider's KSK without a DS is still a fault", async () => {
  lab.add(Z, { signing: [k1, z1], idle: [z2], ds: [k1], second: { signing: [k2, z2], idle: [z1] } });
  await lab.start();
  assert.equal((await check()).status, 'bogus');
});

const leaving = [dated(k1, '-I +9d -D +10d'), k2, z1];
const OUTGOING: [title: string, zone: Zone, keys?: Key[]][] = [
  ['by CDS, its DS gone', { signing: [k1, k2, z1], ds: [k2], records: sync(k2) }],
  ['by CDS, with key files', { signing: [k1, k2, z1], ds: [k2], records: sync(k2) }, [k1, k2, z1]],
  ['by CDS, idle with its DS', { signing: [k2, z1], idle: [k1], ds: [k1, k2], records: sync(k2) }],
  ['by dates, its DS gone', { signing: [k1, k2, z1], ds: [k2] }, leaving],
  ['by dates, idle with its DS', { signing: [k2, z1], idle: [k1], ds: [k1, k2] }, [dated(k1, '-I -3d'), k2, z1]],
];

for (const [title, live, keys] of OUTGOING) {
  test(`an outgoing KSK is not asked for: ${title}`, async () => {
    await serve(live);
    const { zone, summary, outputs } = await action({
      ...lab.inputs,
      ...(keys ? { keys: keyFolder(keys) } : { zone: Z }),
    });
    assert.deepEqual([zone.status, outputs['missing-ds']], ['secure', '']);
    assert.doesNotMatch(said(zone), /ds-missing|ds-idle-key/);
    assert.doesNotMatch(summary, /DS for your registrar/);
    assert.ok(!summary.includes(k1.ds().split(' ').at(-1)!));
  });
}

test('getds still shows the differences that a CDS set explains', async () => {
  const cases: [Zone, string][] = [
    [{ signing: [k1, k2, z1], ds: [k2], records: sync(k2) }, 'Not published at the parent'],
    [{ signing: [k2, z1], ds: [k1, k2], records: [...sync(k1), ...sync(k2)] }, 'At the parent, but matching no key'],
  ];
  for (const [zone, title] of cases) {
    await serve(zone);
    const { status, stdout } = await cli(['getds', ...lab.flags, '-a', 'SHA256', Z]);
    assert.equal(status, 1);
    assert.ok(stdout.includes(`; ${title}:\n${k1.ds()}\n`), stdout);
  }
});

test('the successor is still asked for, and an unexplained idle key is still named', async () => {
  await serve({ signing: [k1, k2, z1], ds: [k1], records: sync(k1) });
  const zone = await check(leaving);
  assert.deepEqual(zone.missingDs, [k2.ds()]);
  assert.ok(said(zone).includes(k2.ds()), said(zone));
  await serve({ signing: [k2, z1], idle: [k1], ds: [k1, k2] });
  assert.deepEqual(codes(await check()), ['ds-idle-key']);
});

test('RFC 4035 §2.2: given keys whose algorithm signs nothing get the warning that they would get live', async () => {
  const [entry, data] = [ksk(Z, '-a 15'), zsk(Z, '-a 15')];
  const given = async (keys: Key[]) =>
    findingOf((await report(['check', '--no-check-parent', '--keys', keyFolder(keys)])).zone, 'algorithm-unsigned');
  await serve({ signing: [k1, z1], idle: [data], ds: [k1] });
  assert.equal(findingOf(await check(), 'algorithm-unsigned').severity, 'warning');
  assert.match((await given([k1, z1, dated(data, '-A +9d')])).message, /would not sign the key set or the data/);
  assert.match((await given([k1, z1, entry, dated(data, '-I -1d')])).message, /would not sign the data/);
  assert.equal(await given([k1, z1, entry, data]), undefined);
});

test('RFC 8078 §4: the delete records name no key', async () => {
  const [cds, cdnskey] = [`${Z} CDS 0 0 0 00`, `${Z} CDNSKEY 0 3 0 AA==`];
  const cases: Zone[] = [
    { records: [cds, sync(k1)[1]] },
    { records: [sync(k1)[0], cdnskey] },
    { records: [cds, cdnskey], second: { records: sync(k1) } },
  ];
  for (const zone of cases) {
    await serve({ signing: [k1, z1], ds: [k1], secondary: true, ...zone });
    const text = said(await check());
    assert.match(text, /the delete record/);
    assert.doesNotMatch(text, /keys? (0|768)\b/);
  }
});

for (const type of ['DNSKEY', 'SOA']) {
  test(`RFC 6605 §4: a signature of 63 octets over the ${type} set is said to be short`, async () => {
    const shorten = (line: string) => {
      const words = line.split(' ');
      return [...words.slice(0, 12), Buffer.from(words.slice(12).join(''), 'base64').toString('base64', 1)].join(' ');
    };
    const edit = (lines: string[]) => lines.map((line) => (line.includes(` RRSIG ${type} `) ? shorten(line) : line));
    await serve({ signing: [k1, z1], ds: [k1], edit }, 'bogus');
    const zone = await check();
    assert.equal(zone.status, 'bogus');
    assert.match(findingOf(zone, 'rrsig-invalid').message, /63 octets.* takes 64/);
  });
}

test('keys that share a tag are told apart by their digests', async () => {
  const key = ksk(Z, '-a 8');
  // Swapping two aligned pairs of octets keeps the tag, and any octets make an RSA modulus.
  const bytes = Buffer.from(key.record.split(' ').slice(6).join(''), 'base64');
  bytes.subarray(20, 24).swap32().swap16();
  const file = write(join(folder(), 'twin'), `${Z} 60 IN DNSKEY 257 3 8 ${bytes.toString('base64')}\n`);
  const twinDs = tool('dnssec-dsfromkey', ['-2', '-f', file, Z]);
  const named = (ds: string) => `key ${key.tag} (digest ${ds.split(' ').at(-1)!.slice(0, 8)}…)`;
  await serve({ signing: [key], flags: '-z', records: [read(file)], ds: [twinDs] }, 'bogus');
  for (const zone of [await check(), await check([key])]) {
    const { message } = findingOf(zone, 'ds-mismatch') ?? { message: said(zone) };
    assert.ok(message.includes(`a DS for ${named(twinDs)}, but only ${named(key.ds())}`), message);
  }

  const child = `child.${Z}`;
  lab.add(Z, { signing: [key], flags: '-z', ds: [twinDs], servers: [PARENT_1, PARENT_2] });
  lab.add(child);
  await lab.start();
  const above = said((await lab.check([child])).zone);
  assert.ok(above.includes(`is for ${named(twinDs)}, and matches none of its keys (${named(key.ds())})`), above);
});
