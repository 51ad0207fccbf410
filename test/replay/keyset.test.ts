// Building, verifying and regenerating keysets, against Perl's Net::DNS::SEC and BIND.
import assert from 'node:assert/strict';
import { createPrivateKey } from 'node:crypto';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { Key, keyFolder, ksk, perlVerify, tags, zsk } from '../lab/keys.ts';
import { cli, codes, DAY, filesUnder, folder, read, report, seconds, stamp, tool, write } from '../lab/shell.ts';

const ZONE = 'example.test.';
const build = (keys: string, out: string, ...more: string[]) =>
  report(['build', '--keys', keys, '--output-dir', out, '--no-check-parent', ...more]);
const verified = async (...args: string[]) =>
  (await cli(['verify', ...args])).stdout.split('\n').filter(Boolean).map(Number);

function perlKeyset(keys: Key[], dir: string) {
  const script =
    'my $dir = shift; my $set = Net::DNS::SEC::Keyset->new([map Net::DNS::RR->new($_), @ARGV], $dir) or die Net::DNS::SEC::Keyset->keyset_err; print $set->string';
  return write(
    join(folder(), `keyset-${ZONE}`),
    tool('perl', [
      '-MNet::DNS',
      '-MNet::DNS::SEC',
      '-MNet::DNS::SEC::Keyset',
      '-e',
      script,
      dir,
      ...keys.map(({ record }) => record),
    ]),
  );
}

for (const algorithm of [5, 7, 8, 10, 13, 14, 15, 16]) {
  test(`algorithm ${algorithm}: Perl accepts our keyset, we accept Perl's, and the DS is BIND's`, async () => {
    const [dir, out] = [folder(), folder()];
    const keys = [ksk(ZONE, `-a ${algorithm}`, dir), zsk(ZONE, `-a ${algorithm}`, dir)];
    const { status, zone } = await build(dir, out, '--digests', 'SHA-1,sha256,4');
    assert.deepEqual([status, zone.keyTags], [0, tags(keys)]);
    assert.deepEqual(perlVerify(join(out, `keyset-${ZONE}`)), tags(keys));
    assert.equal(
      read(out, `dsset-${ZONE}`),
      ['SHA-1', 'SHA-256', 'SHA-384'].map((digest) => `${keys[0].ds(digest)}\n`).join(''),
    );
    assert.deepEqual(await verified(perlKeyset(keys, dir)), tags(keys));
  });
}

test('PEM keys of every kind sign, several in one secret, paired by public key', async () => {
  const keys = [8, 13, 14, 15, 16].map((algorithm) => ksk(ZONE, `-a ${algorithm}`));
  const pem = (key: Key, index: number) => {
    const fields = Object.fromEntries(
      key.secret
        .trim()
        .split('\n')
        .map((line) => line.split(': ')),
    );
    const url = (text: string, size = 0) =>
      Buffer.concat([
        Buffer.alloc(Math.max(0, size - Buffer.from(text, 'base64').length)),
        Buffer.from(text, 'base64'),
      ]).toString('base64url');
    const point = Buffer.from(key.record.split(' ').slice(6).join(''), 'base64');
    const half = point.length / 2;
    const rsa = {
      n: 'Modulus',
      e: 'PublicExponent',
      d: 'PrivateExponent',
      p: 'Prime1',
      q: 'Prime2',
      dp: 'Exponent1',
      dq: 'Exponent2',
      qi: 'Coefficient',
    };
    const crv = ['', 'P-256', 'P-384', 'Ed25519', 'Ed448'][index];
    const jwk =
      index === 0
        ? { kty: 'RSA', ...Object.fromEntries(Object.entries(rsa).map(([short, name]) => [short, url(fields[name])])) }
        : index < 3
          ? {
              kty: 'EC',
              crv,
              d: url(fields.PrivateKey, half),
              x: point.toString('base64url', 0, half),
              y: point.toString('base64url', half),
            }
          : { kty: 'OKP', crv, d: url(fields.PrivateKey), x: point.toString('base64url') };
    return createPrivateKey({ format: 'jwk', key: jwk }).export({
      format: 'pem',
      type: (['pkcs1', 'sec1'] as const)[index] ?? 'pkcs8',
    });
  };
  const out = folder();
  await report(['build', '--keys', keyFolder(keys), '--output-dir', out, '--no-check-parent'], {
    env: { DNSSEC_PRIVATE_KEYS: keys.map(pem).reverse().join('') },
  });
  assert.deepEqual(perlVerify(join(out, `keyset-${ZONE}`)), tags(keys));
});

test('verify is strict, as Perl is', async () => {
  const dir = folder();
  const keys = [ksk(ZONE, '', dir), zsk(ZONE, '', dir)];
  await build(dir, dir);
  const lines = read(dir, `keyset-${ZONE}`).trim().split('\n');
  const by = (key: Key) => (line: string) => line.includes(' RRSIG ') && line.includes(` ${key.tag} `);
  const badSpare = lines.map((line) => (by(keys[1])(line) ? line.replace(/ 3600 (\d{14})/, ' 3601 $1') : line));
  const broken = {
    'a bad spare signature': badSpare,
    'no signature by the KSK': lines.filter((line) => !by(keys[0])(line)),
    'no signature': lines.filter((line) => !line.includes('RRSIG')),
    'an added key': [...lines, zsk(ZONE).record],
  };
  for (const [title, text] of Object.entries(broken)) {
    const file = write(join(folder(), 'keyset'), text.join('\n'));
    const { status, stdout, stderr } = await cli(['verify', file]);
    assert.deepEqual([status, stdout], [1, ''], title);
    assert.match(stderr, /keyset:\d+: /);
    assert.throws(() => perlVerify(file), title);
  }
  const file = write(join(folder(), 'keyset'), badSpare.join('\n'));
  assert.deepEqual(await verified(file, '--key-tag', String(keys[0].tag)), [keys[0].tag]);
  assert.equal((await cli(['verify', file, '--key-tag', String(keys[1].tag)])).status, 1);
  assert.deepEqual(codes((await report(['check', '--keys', file, '--no-check-parent'])).zone, 'error'), [
    'keyset-invalid',
  ]);
  for (const [now, status] of [
    ['-59mi', 0],
    ['-62mi', 1],
    ['+29d', 0],
    ['+31d', 1],
  ] as const)
    assert.equal((await cli(['verify', join(dir, `keyset-${ZONE}`), '--now', now])).status, status, now);
});

test('the dates publish and sign as they do in dnssec-signzone -S', async () => {
  const date = fc.constantFrom('none', '-10d', '+10d');
  const dir = folder({ zone: `$TTL 60\n@ SOA a. b. 1 1 1 1 1\n@ NS a.\n` });
  const keys = [ksk(ZONE, '', dir), zsk(ZONE, '', dir)];
  for (const [P, A, R, I, D] of fc.sample(
    fc.tuple(date, date, date, date, fc.constantFrom('none', 'none', '-10d', '+10d')),
    { seed: 7, numRuns: 70 },
  )) {
    keys.push(ksk(ZONE, `-P ${P} -A ${A} -R ${R} -I ${I} -D ${D}`, dir));
  }
  keys.push(ksk(ZONE, '-G', dir));
  const [ours, ourPublic] = [
    (await build(dir, folder())).zone,
    (await report(['check', '--keys', keyFolder(keys), '--no-check-parent'])).zone,
  ];
  const signed = tool('dnssec-signzone', ['-q', '-P', '-S', '-O', 'full', '-o', ZONE, '-f', '-', 'zone'], { cwd: dir })
    .replace(/[ \t]+/g, ' ')
    .split('\n');
  const rdata = (line: string) => line.split(' DNSKEY ')[1].replaceAll(' ', '');
  // BIND also signs with a key that is active before it is published. A keyset cannot hold such a signature.
  const published = (tag: number) => ours.keys.some(({ keyTag }: any) => keyTag === tag);
  const signers = signed
    .filter((line) => line.includes('RRSIG DNSKEY'))
    .map((line) => Number(line.split(' ')[10]))
    .filter(published)
    .sort((a, b) => a - b);
  assert.deepEqual(
    ours.dnskey.map(rdata).sort(),
    signed
      .filter((line) => line.includes(' IN DNSKEY '))
      .map(rdata)
      .sort(),
  );
  assert.deepEqual(ours.keyTags, signers);
  assert.deepEqual(
    ourPublic.keys.map(({ keyTag, signs }: any) => [keyTag, signs]),
    ours.keys.map(({ keyTag, signs }: any) => [keyTag, signs]),
  );
});

test('files are rewritten only when the keys or signers change, or less than refresh is left', async () => {
  const [dir, out] = [folder(), folder()];
  const later = zsk(ZONE, '-P +3d -A +5d', dir);
  const [, data] = [ksk(ZONE, '', dir), zsk(ZONE, '', dir)];
  const filesAt = async (now: string, ...more: string[]) =>
    (await build(dir, out, '--now', now, ...more)).zone.files.map((file: string) => file.slice(out.length + 1));
  const keyset = [`keyset-${ZONE}`];
  assert.deepEqual(await filesAt('now'), [...keyset, `dsset-${ZONE}`]);
  const bytes = read(out, keyset[0]);
  assert.deepEqual([await filesAt('+1d'), read(out, keyset[0])], [[], bytes]);
  assert.deepEqual(
    [await filesAt('+4d'), await filesAt('+6d'), await filesAt('+25d'), await filesAt('+27d')],
    [keyset, keyset, [], keyset],
  );
  assert.deepEqual(await filesAt('+30d', '--refresh', '28d'), keyset);
  rmSync(`${data.path}.private`);
  assert.deepEqual(await filesAt('+30d'), keyset);
  assert.ok((await verified(join(out, keyset[0]), '--now', '+30d')).includes(later.tag));
});

test('the same inputs give the same bytes', async () => {
  const [dir, one, other, now] = [
    keyFolder([ksk(ZONE), ksk(ZONE, '-a 15'), ksk(ZONE, '-a 8')], true),
    folder(),
    folder(),
    stamp(seconds()),
  ];
  for (const out of [one, other]) await build(dir, out, '--now', now);
  assert.equal(read(one, `keyset-${ZONE}`), read(other, `keyset-${ZONE}`));
});

test('a Revoke date sets the flag, changes the tag and keeps the key signing', async () => {
  const [old, young, out] = [ksk(ZONE, '-R -1d -I -1d'), ksk(ZONE), folder()];
  const { zone } = await build(keyFolder([old, young], true), out);
  assert.deepEqual(perlVerify(join(out, `keyset-${ZONE}`)), tags([old.revoked(), young]));
  assert.deepEqual(zone.ds, [young.ds()]);
});

test("the sync dates give signed CDS and CDNSKEY records, from which BIND's dnssec-cds makes the new DS", async () => {
  const [old, young, out] = [ksk(ZONE), ksk(ZONE, '-P sync -1d -D sync +5d'), folder()];
  const dir = keyFolder([old, young], true);
  const { zone } = await build(dir, out);
  assert.deepEqual(zone.cds, [young.ds().replace(' DS ', ' CDS ')]);
  const cwd = folder({ child: read(out, `keyset-${ZONE}`) + read(out, `cdsset-${ZONE}`), ds: `${old.ds()}\n` });
  for (const source of [[], ['-D']])
    assert.equal(
      tool('dnssec-cds', [...source, '-s', stamp(seconds() - DAY), '-f', 'child', '-d', 'ds', ZONE], { cwd }),
      young.ds(),
    );
  assert.deepEqual((await build(dir, out, '--now', '+1d')).zone.files, []);
  assert.deepEqual((await build(dir, out, '--now', '+6d')).zone.files, [join(out, `cdsset-${ZONE}`)]);
  assert.deepEqual(filesUnder(out), [`dsset-${ZONE}`, `keyset-${ZONE}`]);
});

test('a keyset beside changed key files is stale, unless this run rewrites it', async () => {
  const dir = keyFolder([ksk(ZONE), zsk(ZONE)], true);
  await build(dir, dir);
  const check = () => report(['check', '--keys', dir, '--no-check-parent']);
  assert.equal((await check()).status, 0);
  zsk(ZONE, '', dir);
  const { status, zone } = await check();
  assert.deepEqual(
    [status, zone.findings[0].code, zone.findings[0].file],
    [1, 'keyset-stale', join(dir, `keyset-${ZONE}`)],
  );
  assert.deepEqual([(await build(dir, dir)).status, (await check()).status], [0, 0]);
});

test('nothing is written without a KSK that signs, and a failed write leaves every file as it was', async () => {
  const [entry, data, out] = [ksk(ZONE), zsk(ZONE), folder()];
  assert.deepEqual(codes((await build(keyFolder([entry, data]), out)).zone, 'error'), ['keyset-unsigned']);
  assert.deepEqual(codes((await build(keyFolder([data], true, keyFolder([entry])), out)).zone, 'error'), [
    'keyset-invalid',
  ]);
  assert.deepEqual(filesUnder(out), []);
  write(join(out, `keyset-${ZONE}`), 'old');
  mkdirSync(join(out, `dsset-${ZONE}`));
  assert.equal((await build(keyFolder([entry], true), out)).status, 2);
  assert.deepEqual([filesUnder(out), read(out, `keyset-${ZONE}`)], [[`keyset-${ZONE}`], 'old']);
});

test('no zone name, prefix or link writes outside output-dir', async () => {
  const top = folder({ victim: 'whole' });
  const out = join(top, 'out');
  const keys = keyFolder([ksk('0/25.2.0.192.in-addr.arpa.'), ksk('\\.\\./\\.\\./x.'), ksk(ZONE)], true);
  mkdirSync(out);
  symlinkSync('../victim', join(out, `keyset-${ZONE}`));
  assert.equal((await build(keys, out)).status, 0);
  assert.deepEqual(
    [filesUnder(top).filter((file) => !/^out\/[^/]+$/.test(file)), read(top, 'victim')],
    [['victim'], 'whole'],
  );
  assert.ok(filesUnder(out).includes('keyset-0%2F25.2.0.192.in-addr.arpa.'));
  for (const prefix of ['../', '..', 'a/b'])
    assert.equal(
      (await cli(['build', '--keys', keys, '--no-check-parent', '--output-dir', out, '--keyset-prefix', prefix]))
        .status,
      2,
    );
});

test("committed dates win over a secret's, with a notice", async () => {
  const key = ksk(ZONE, '-I -1d');
  const dir = keyFolder([key]);
  await cli(['settime', '-K', dir, '-I', 'none', key.name]);
  const { status, zone } = await report(['check', '--keys', dir, '--no-check-parent'], {
    env: { DNSSEC_PRIVATE_KEYS: key.secret },
  });
  assert.deepEqual([status, zone.keyTags, codes(zone)], [0, [key.tag], ['dates-differ']]);
});
