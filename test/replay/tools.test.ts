// keygen, settime and getds, given the same flags as BIND's tools.
import assert from 'node:assert/strict';
import { cpSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { Key, ksk, perlVerify, zsk } from '../lab/keys.ts';
import { cli, DAY, filesUnder, folder, read, report, run, seconds, tool, write } from '../lab/shell.ts';

const ZONE = 'example.test.';
const START = seconds();
const toSeconds = (text: string) => Date.parse(text.replace(/(....)(..)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:$6Z')) / 1000;

/** The two tools run moments apart, so a time that is not on the hour is taken in hours from the start of the test. */
function relative(text: string) {
  const hours = (time: number) =>
    time % 3600 === 0 && Math.abs(time - START) > 5 * 365 * DAY ? `@${time}` : `${Math.round((time - START) / 3600)}h`;
  // Past 2038, BIND's settime -u prints a negative number.
  return text
    .replace(/: (-\d{10})$/gm, (_, time) => `: ${Number(time) + 2 ** 32}`)
    .replace(/\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}/g, (time) => `ctime ${hours(Date.parse(`${time} UTC`) / 1000)}`)
    .replace(/\b\d{14}\b/g, (time) => hours(toSeconds(time)))
    .replace(/\b\d{10}\b/g, (time) => `unix ${hours(Number(time))}`);
}

/** All that the tool printed and wrote, without what is random in a new key. */
async function outcome(program: 'bind' | 'ours', command: string, args: string[], seed: string) {
  const cwd = folder();
  cpSync(seed, cwd, { recursive: true });
  const { status, stdout } = await (program === 'ours'
    ? cli([command, ...args], { cwd })
    : run(`dnssec-${command}`, args, { cwd }));
  const tag = command === 'keygen' && status === 0 ? stdout.trim().split('+').at(-1)! : undefined;
  const plain = (text: string) =>
    tag
      ? relative(text)
          .replace(`+${tag}`, '+TAG')
          .replace(new RegExp(`(keyid|Successor:) ${Number(tag)}\\b`), '$1 TAG')
      : relative(text);
  const shape = (text: string) =>
    text
      .replace(/^((?:Private\w+|Modulus|Prime.*|Exponent\d|Coefficient|P\w+_value.*)): .*/gm, '$1')
      .replace(
        /(KEY \d+ \d+ (\d+)) (.*)/,
        (_, head, algorithm, key) => `${head} ${algorithm === '2' ? '' : key.replace(/\S/g, 'x')}`,
      );
  const files = filesUnder(cwd).map((name) => [
    plain(name),
    statSync(join(cwd, name)).mode & 0o777,
    plain(tag && name.includes(tag) ? shape(read(cwd, name)) : read(cwd, name)),
  ]);
  return { refused: status !== 0, stdout: plain(stdout), files: files.sort() };
}

async function compare(command: string, cases: string[], seed = folder()) {
  const refusals = new Set();
  for (const flags of cases) {
    const [bind, ours] = await Promise.all(
      (['bind', 'ours'] as const).map((program) => outcome(program, command, flags.split(' ').filter(Boolean), seed)),
    );
    assert.deepEqual(ours, bind, `${command} ${flags}\nours: ${JSON.stringify(ours)}\nBIND: ${JSON.stringify(bind)}`);
    refusals.add(bind.refused);
  }
  assert.equal(refusals.size, 2, 'some cases are refused, and some are not');
}

function spread(seed: number, count: number, choices: string[]) {
  const date = fc.constantFrom(
    'none',
    'never',
    '+2h',
    '-3d',
    '+40d',
    '+2w',
    '+3mo',
    '+1y',
    '+600mi',
    '+86400',
    'now+5d',
    '20400101',
    '20400601120000',
    '20400101+3d',
  );
  const flag = (name: string) =>
    fc.option(
      date.map((value) => `${name} ${value}`),
      { nil: '', freq: 2 },
    );
  const flags = fc.tuple(
    ...['-P', '-A', '-R', '-I', '-D', '-P sync', '-D sync'].map(flag),
    fc.constantFrom('', '', '', '-i 1d', '-i 30d', '-i 0'),
    fc.constantFrom(...choices),
  );
  return fc.sample(flags, { seed, numRuns: count }).map((parts) => parts.join(' '));
}

test("keygen's dates are BIND's, refusals included", () =>
  compare(
    'keygen',
    spread(1, 120, ['', '', '-f KSK', '-G', '-C', '-L 1h']).map((flags) => `-q -a 13 ${flags} ${ZONE}`),
  ));

test("keygen's other flags are BIND's", () => {
  const curve = [
    '-C',
    '-G',
    '-i 1d',
    '-f ksk',
    '-f REVOKE',
    '-f KSK -f REVOKE',
    '-f x',
    '-n HOST',
    '-n other -f KSK',
    '-T KEY',
    '-T KEY -n HOST',
    '-T key -n ZONE -f KSK',
    '-T KEY -n USER -t NOAUTH -s 3 -p 7',
    '-T KEY -n entity -t NOCONF',
    '-T KEY -n HOST -t NOAUTHCONF',
    '-T KEY -n OTHER',
    '-t NOAUTH',
    '-p 9',
    '-s 5',
    '-s 16',
    '-c CH',
    '-L 0',
    '-L none',
    '-L 300',
    '-b 100',
    '-g 2',
    '-3',
    '-v 0',
    '-m usage',
    '-K absent',
    '-P now -P now',
    '-P 20400230',
    '-P +1m',
    '-P 2040',
    '-P +1days',
    '-P 2208988800',
    '-P now -A now',
  ];
  const others = [
    'RSASHA256',
    'rsasha512 -b 1024',
    'RSASHA1 -3 -b 1024',
    'NSEC3RSASHA1 -b 1024',
    '8 -b 512',
    '8 -b 4097',
    'ECDSAP384SHA384',
    'ed25519',
    'ED448',
    'DH -b 768 -n HOST',
    'DH -b 512 -g 5 -n USER',
    'DH -b 768',
    'DH -b 768 -n ZONE',
    'DH -n HOST',
    'NONSENSE',
    'RSA',
  ];
  const names = ['Example.TEST', '.', '0/25.2.0.192.in-addr.arpa', 'a..b', 'a b'];
  return compare('keygen', [
    ...curve.map((flags) => `-q -a 13 ${flags} ${ZONE}`),
    ...others.map((flags) => `-q -a ${flags} ${ZONE}`),
    ...names.map((name) => `-qa13 ${name}`),
  ]);
});

test("successors are BIND's, from keygen and from settime", async () => {
  const dir = folder();
  const olds = ['-I +60d -D +70d -L 300', '-I +10d', '-I -1d', '', '-G -I +60d', '-C'].map((flags) =>
    ksk(ZONE, flags, dir),
  );
  const [fitting, unfitting] = [ksk(ZONE, '-G', dir), zsk(ZONE, '-G', dir)];
  const cases = [
    ...olds.flatMap(({ name }) => ['', '-i 0', '-i 5d'].map((flags) => `-S ${name} ${flags}`)),
    ...['-P +1d', '-A none', '-I +100d -L 5'].map((flags) => `-S ${olds[0].name}.key ${flags}`),
  ];
  const flagged = ['-f KSK', '-f REVOKE'].map((flags) => `-S ${zsk(ZONE, '-I +60d', dir).name} ${flags}`);
  await compare('keygen', [...cases, ...flagged, `-S ${olds[0].name} -G`], dir);
  await compare(
    'settime',
    [...cases.map((flags) => `${flags} ${fitting.name}`), `-S ${olds[0].name} ${unfitting.name}`],
    dir,
  );
});

test("settime's files and output are BIND's, refusals included", async () => {
  const dir = folder();
  const [dated, legacy] = [ksk('Example.TEST', '-L 600 -I +50d -P sync +1d', dir), zsk(ZONE, '-C', dir)];
  const spreadCases = spread(2, 100, [
    '',
    '-p all',
    '-u -p all',
    '-p PA -p Dsync',
    '-L none',
    '-L 2h',
    '-P ds +1d -p Pds',
    '-f',
  ]).map((flags) => `${flags} ${dated.name}`);
  const legacyCases = ['-P now', '-p all', '-f', '-f -I +1d', '-f -L 60'].map((flags) => `${flags} ${legacy.name}`);
  await compare(
    'settime',
    [
      ...spreadCases,
      ...legacyCases,
      dated.name,
      `-f ${dated.name}`,
      `-p C ${dated.name}.`,
      `-K . -I none ${dated.name}.private`,
      '-I now Kabsent.+013+00001',
    ],
    dir,
  );
});

test('the key tools say when a .key file has other dates than its .private file, or lacks one', async () => {
  const key = ksk(ZONE, '-I +60d -D +70d');
  const lone = key.copyTo(folder());
  await cli(['settime', '-I', '+50d', lone.path]);
  for (const args of [
    ['settime', '-L', '300'],
    ['keygen', '-K', key.dir, '-S'],
  ]) {
    cpSync(`${lone.path}.key`, `${key.path}.key`);
    assert.match((await cli([...args, key.path])).stderr, /other dates than its \.private file/);
    assert.equal((await cli(['settime', '-p', 'I', key.path])).stderr, '');
  }
  assert.match((await cli(['settime', '-P', 'ds', 'now', key.path])).stderr, /\.private file alone/);
  assert.equal((await cli(['settime', '-P', 'ds', 'now', lone.path])).stderr, '');
});

test('settime keeps what it does not know, edits a lone .key file, and writes both files or neither', async () => {
  const key = ksk(ZONE);
  write(`${key.path}.private`, `${key.secret}Custodian: team a\n`);
  write(`${key.path}.key`, `; kept in the safe\n${read(`${key.path}.key`)}`);
  await cli(['settime', '-I', '20400101', '-D', 'ds', '20400202', key.path]);
  assert.match(key.secret, /Custodian: team a\n[^]*Inactive: 20400101000000/);
  assert.match(read(`${key.path}.key`), /; kept in the safe\n/);
  assert.equal((await cli(['settime', '-up', 'Dds', key.path])).stdout, `DS Delete: ${toSeconds('20400202000000')}\n`);

  const lone = key.copyTo(folder());
  await cli(['settime', '-D', '20410101', '-P', 'ds', '20200101', lone.path]);
  assert.deepEqual(filesUnder(lone.dir), [`${key.name}.key`]);
  assert.match(
    (await cli(['settime', '-p', 'all', lone.path])).stdout,
    /Inactive: Sun Jan {2}1 00:00:00 2040\nDelete: Tue Jan {2}1 00:00:00 2041[^]*DS Publish: Wed Jan {2}1/,
  );

  const before = read(`${key.path}.key`);
  write(`${key.path}.private`, key.secret.replace(/Inactive: \d+/, 'Inactive: 20401301000000'));
  assert.deepEqual([(await cli(['settime', '-D', 'now', key.path])).status, read(`${key.path}.key`)], [2, before]);
});

const keygen = async (flags: string, dir = folder()) => {
  const { stdout, stderr, status } = await cli(['keygen', '-K', dir, ...flags.split(' ').filter(Boolean), ZONE]);
  assert.equal(status, 0, stderr);
  return Object.assign(new Key(dir, stdout.trim()), { stderr });
};

for (const algorithm of [
  '',
  '-a RSASHA256',
  '-a RSASHA512',
  '-a ECDSAP384SHA384',
  '-a ED25519',
  '-a ED448',
  '-a RSASHA1',
  '-3 -a RSASHA1',
]) {
  test(`dnssec-signzone -S signs with our keys (${algorithm || 'the default'}), and dnssec-verify accepts the zone`, async () => {
    const cwd = folder({ zone: '$TTL 60\n@ SOA a. b. 1 1 1 1 1\n@ NS a.\n' });
    const [key] = [await keygen(`${algorithm} -f KSK`, cwd), await keygen(algorithm, cwd)];
    await cli(['settime', '-P', 'ds', 'now', '-D', 'ds', '+1y', key.path]);
    tool('dnssec-signzone', ['-q', '-S', '-o', ZONE, 'zone'], { cwd });
    tool('dnssec-verify', ['-q', '-o', ZONE, 'zone.signed'], { cwd });
    assert.equal(/deprecated/.test(key.stderr), algorithm.includes('SHA1'));
    if (algorithm === '') assert.match(key.name, /^Kexample\.test\.\+013\+\d{5}$/);
    if (algorithm.includes('RSA'))
      assert.equal(Buffer.from(/Modulus: (.*)/.exec(key.secret)![1], 'base64').length, 256);
  });
}

for (const flags of ['-a RSAMD5', '-a DSA -b 512', '-a DSA -b 768', '-a NSEC3DSA']) {
  test(`${flags}: ldns signs with our key, and each side verifies the other`, async () => {
    const key = await keygen(`${flags} -f KSK`);
    assert.match(key.stderr, /deprecated/);
    const cwd = folder({ zone: `$ORIGIN ${ZONE}\n@ 3600 SOA a. b. 1 1 1 1 1\n@ 3600 NS a.\n` });
    tool('ldns-signzone', ['zone', key.path], { cwd });
    assert.equal((await cli(['verify', join(cwd, 'zone.signed')])).stdout, `${key.tag}\n`);
    const { zone } = await report(['build', '--keys', key.dir, '--output-dir', cwd, '--no-check-parent']);
    assert.equal(
      zone.ds[0].split(' ').at(-1).toLowerCase(),
      tool('ldns-key2ds', ['-n', '-2', `${key.path}.key`])
        .split(' ')
        .at(-1),
    );
    assert.deepEqual(perlVerify(join(cwd, `keyset-${ZONE}`)), [key.tag]);
  });
}

test('HMAC keys are secret in both files, and Net::DNS signs with them', async () => {
  for (const [name, number] of Object.entries({
    MD5: 157,
    SHA1: 161,
    SHA224: 162,
    SHA256: 163,
    SHA384: 164,
    SHA512: 165,
  })) {
    const key = await keygen(`-a HMAC-${name} -b 256 -n HOST`);
    assert.match(key.record, new RegExp(` IN KEY 512 3 ${number} \\S{44}$`));
    assert.equal(statSync(`${key.path}.key`).mode & 0o777, 0o600);
    const script =
      'my $packet = Net::DNS::Packet->new("a."); $packet->sign_tsig(shift); $packet->data; print $packet->sigrr->algorithm';
    assert.match(tool('perl', ['-MNet::DNS', '-e', script, `${key.path}.private`]), new RegExp(`^HMAC-${name}`));
  }
});

test('an ECCGOST key gets the DS that ldns gives it, and -r and -e get a note', async () => {
  const file = write(join(folder(), 'gost.key'), zsk(ZONE).record.replace(' 256 3 13 ', ' 257 3 12 '));
  const [, tag, digest] = /DS\s+(\d+) 12 2 (\w+)/.exec(tool('ldns-key2ds', ['-n', '-2', file]))!;
  assert.equal(
    (await cli(['getds', '-q', '-a', 'SHA256', '-f', file])).stdout,
    `${ZONE} IN DS ${tag} 12 2 ${digest.toUpperCase()}\n`,
  );
  assert.match((await keygen('-r /dev/urandom -e')).stderr, /-r is accepted[^]*-e is accepted/);
  assert.match((await keygen('-k -n HOST')).record, / IN KEY 512 /);
  assert.match((await cli(['keygen', `https://${ZONE}/`], { cwd: folder() })).stdout, /^Kexample\.test\.\+/);
  assert.match((await cli(['settime', '-f', '-I', '+30d', ksk(ZONE, '-C').path])).stderr, /no longer published/);
});

test("keygen avoids other keys' tags, revoked or not", async () => {
  // With every other run of 128 tags taken, a key's own tag or its revoked one nearly always collides.
  const taken = (tag: number) => tag % 256 < 120;
  const dir = folder(
    Object.fromEntries(
      Array.from({ length: 8192 }, (_, tag) => tag)
        .filter(taken)
        .map((tag) => [`K${ZONE}+013+${String(tag).padStart(5, '0')}.private`, '']),
    ),
  );
  for (let round = 0; round < 25; round++) {
    const key = await keygen('-f KSK', dir);
    assert.ok(![key.tag, key.revoked().tag].some((tag) => tag < 8192 && taken(tag)));
    for (const extension of ['.key', '.private']) rmSync(key.path + extension);
  }
});
