// What a run does, and refuses to do, with zones that stand still at each stage of a rollover.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { ageIdentity } from '../lab/age.ts';
import { git, Repo } from '../lab/git.ts';
import { Key, keyFolder, ksk, perlVerify, tags, zsk } from '../lab/keys.ts';
import { CHILD_1, CHILD_2, Lab, PARENT_1, PARENT_2 } from '../lab/lab.ts';
import { killedAt, later } from '../lab/preloads.ts';
import { action } from '../lab/runner.ts';
import {
  cli,
  codes,
  DAY,
  filesUnder,
  findingOf,
  folder,
  iso,
  read,
  report,
  type RunOptions,
  stopDaemons,
  tool,
  write,
} from '../lab/shell.ts';
import { Token } from '../lab/token.ts';
import { startUnbound } from '../lab/validators.ts';

const HOUR = 3600;
/** The lab's DNSKEY and DS TTLs, and the default margin. */
const [KEY_TTL, DS_TTL, MARGIN] = [HOUR, 2 * HOUR, HOUR];
const [lab, age] = [new Lab(), ageIdentity()];
const [OLD, NEW] = ['-P -400d -A -400d', '-P -2d -A -2d'];

/** Serves a zone whose first key has the DS, and gives its keys. */
function stage(label: string, make: (zone: string) => Key[], serve = (keys: Key[]): object => ({ signing: keys })) {
  const zone = `${label}.test.`;
  const keys = make(zone);
  lab.add(zone, { ds: keys.slice(0, 1), ...serve(keys) });
  return { zone, keys };
}
type Stage = ReturnType<typeof stage>;

const twoKsks = (zone: string) => [ksk(zone, OLD), zsk(zone), ksk(zone, NEW)];
const twoZsks = (zone: string) => [ksk(zone), zsk(zone, OLD), zsk(zone, '-P -2d -A none')];
const bothDue = (zone: string) => [ksk(zone, OLD), zsk(zone, OLD)];

const calm = stage('calm', (zone) => [ksk(zone), zsk(zone)]);
const bare = stage('bare', () => []);
const due = stage('due', bothDue);
const single = stage(
  'single',
  (zone) => [ksk(zone, OLD)],
  (keys) => ({ signing: keys, flags: '-z' }),
);
const island = stage(
  'island',
  (zone) => [ksk(zone, NEW), zsk(zone, NEW)],
  (keys) => ({ signing: keys, ds: [] }),
);
const published = stage('published', twoZsks, (keys) => ({ signing: keys.slice(0, 2), idle: [keys[2]] }));
const switched = stage(
  'switched',
  (zone) => [ksk(zone), zsk(zone, `${OLD} -I -1d`), zsk(zone, '-P -2d -A -1d')],
  ([entry, old, young]) => ({ signing: [entry, young], idle: [old] }),
);
const rolledBack = stage(
  'rolled-back',
  (zone) => [ksk(zone), zsk(zone, `${OLD} -I -1d -D +9d`), zsk(zone, '-P -2d -A -1d')],
  (keys) => ({ signing: keys.slice(0, 2) }),
);
const signing = stage('signing', twoKsks);
const swapped = stage('swapped', twoKsks, (keys) => ({ signing: keys, ds: [keys[2]] }));
const swappedTwin = stage(
  'swapped-twin',
  (zone) => [...bothDue(zone), ksk(zone, NEW)],
  (keys) => ({ signing: keys, ds: [keys[2]] }),
);
const swappedCsk = stage(
  'swapped-csk',
  (zone) => [ksk(zone, OLD), ksk(zone, NEW)],
  (keys) => ({ signing: keys, ds: [keys[1]], flags: '-z' }),
);
const swappedAlgorithm = stage(
  'swapped-algorithm',
  (zone) => [...bothDue(zone), ksk(zone, `-a 15 ${NEW}`), zsk(zone, `-a 15 ${NEW}`)],
  (keys) => ({ signing: keys, ds: [keys[2]] }),
);
const gone = stage(
  'gone',
  (zone) => [ksk(zone), zsk(zone, '-P -9d -A -8d'), zsk(zone, `${OLD} -I -8d -D -1d`)],
  (keys) => ({ signing: keys.slice(0, 2) }),
);
const lagging = stage('lagging', twoZsks, (keys) => ({
  signing: keys.slice(0, 2),
  idle: [keys[2]],
  second: { idle: [] },
}));
const bogus = stage('bogus', bothDue, (keys) => ({ signing: keys, ds: [ksk('bogus.test.')] }));
const silent = stage('silent', bothDue, (keys) => ({ signing: keys, servers: [30] }));

before(() => lab.start());
after(stopDaemons);

const LIFETIMES = { 'ksk-lifetime': '1y', 'zsk-lifetime': '1y' };
const POLICY = { ...LIFETIMES, 'encrypt-to': age.recipient };
type Inputs = Record<string, string>;

const flagsOf = (inputs: Inputs) =>
  Object.entries({ ...lab.inputs, ...inputs }).flatMap(([name, value]) => [`--${name}`, value]);
const roll = (keys: string, inputs: Inputs = {}, options?: RunOptions) =>
  report(['roll', ...flagsOf({ keys, ...POLICY, ...inputs })], options);
const folderOf = (...stages: Stage[]) => age.keyFolder(stages.flatMap(({ keys }) => keys));
const contents = (dir: string) =>
  Object.fromEntries(
    filesUnder(dir)
      .filter((name) => !name.startsWith('.git/'))
      .map((name) => [name, read(dir, name)]),
  );
const keysIn = (dir: string) =>
  filesUnder(dir)
    .filter((name) => name.endsWith('.key'))
    .map((name) => new Key(dir, name.slice(0, -4)));
const madeIn = (dir: string, { keys }: Stage) =>
  keysIn(dir).filter(({ name }) => !keys.some((key) => key.name === name));
const timeOf = (text: string) => Date.parse(text) / 1000;
const zoneIn = (json: any, { zone }: Stage) => json.zones.find((one: any) => one.zone === zone);

function copyOf(dir: string, to = folder()) {
  cpSync(dir, to, { recursive: true });
  return to;
}

/** A ds-command that only keeps what it is given. */
function registrar() {
  const dir = folder({ requests: '' });
  const script = write(join(dir, 'registrar.sh'), 'cat >> "$1"\n');
  return {
    inputs: { 'ds-command': `sh "${script}" "${join(dir, 'requests')}"` },
    requests: () =>
      read(dir, 'requests')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
  };
}

/** The keys of `signing`, once a run has seen the new KSK. Its DS is due at DS_DUE. */
let seen: Promise<string> | undefined;
const DS_DUE = later(KEY_TTL + MARGIN + 60);
async function requested(to = folder()) {
  const keys = seen ? '' : folderOf(signing);
  seen ??= roll(keys).then(() => keys);
  return copyOf(await seen, to);
}

describe('no step is taken', { concurrency: 2 }, () => {
  async function refused(keys: string, why: RegExp, inputs?: Inputs) {
    const before = contents(keys);
    const result = await roll(keys, inputs);
    assert.match(findingOf(result.zone, 'rollover-blocked')?.message ?? result.log, why);
    assert.deepEqual([contents(keys), result.zone.files, result.zone.rollover.steps], [before, [], []]);
    return result;
  }

  test('while the zone is bogus', async () => {
    const { status, zone } = await refused(folderOf(bogus), /zone is bogus/);
    assert.equal(status, 1);
    // The key that the DS is for does not sign, so nobody can keep it signing.
    assert.match(findingOf(zone, 'ds-mismatch').remedy, /^Sign the key set with key \d+ again, or add this DS/);
  });

  test('while the zone is indeterminate', () => refused(folderOf(silent), /zone is indeterminate/));

  test("in a folder with BIND's .state files", async () => {
    const keys = folderOf(due);
    tool('dnssec-settime', ['-s', '-g', 'omnipresent', calm.keys[0].copyTo(keys, true).path]);
    await refused(keys, /\.state files/, { zone: due.zone });
  });

  test('where the zone serves keys that are in no file', async () => {
    await refused(age.keyFolder(signing.keys.slice(0, 2)), /keys that are in no key file/);
    await refused(folder(), /would be bogus with these key files/, { zone: due.zone });
  });

  test('through a resolver', async () => {
    const { resolver, stop } = await startUnbound(lab);
    assert.equal(
      (await refused(folderOf(due), /a resolver does not show/, { resolver }).finally(stop)).zone.status,
      'secure',
    );
  });

  test('by the check command, whatever lifetimes it is given', async () => {
    const keys = folderOf(due);
    const before = contents(keys);
    const { status, zone } = await report(['check', ...flagsOf({ keys, ...POLICY })]);
    assert.deepEqual([status, zone.rollover.steps, contents(keys)], [0, [], before]);
  });

  test('with parent-ds', () =>
    refused(folderOf(due), /parent's servers/, { 'parent-ds': write(join(folder(), 'ds'), due.keys[0].ds()) }));

  test('at a time in the past', () => refused(folderOf(due), /now is in the past/, { now: '-10mi' }));

  test('for keys that are not in K*.key files', async () => {
    const keys = folder({ 'due.test.zone': due.keys.map(({ record }) => `${record}\n`).join('') });
    await refused(keys, /not in a K\*\.key file/);
  });

  test('by a lifetime for a kind of key that the zone lacks', () =>
    refused(folderOf(due), /hold a ZSK and a KSK/, {
      'ksk-lifetime': 'unlimited',
      'zsk-lifetime': 'unlimited',
      'csk-lifetime': '1d',
    }));
});

describe('new private keys', { concurrency: 2 }, () => {
  test('are refused with neither encrypt-to nor a token, while the keyset is still signed', async () => {
    const [keys, out] = [folderOf(due), folder()];
    const before = contents(keys);
    const { status, stderr, zone } = await report(['roll', ...flagsOf({ keys, ...LIFETIMES, 'output-dir': out })], {
      env: { DNSSEC_PRIVATE_KEYS: age.text },
    });
    assert.match(stderr, /Set encrypt-to to an age recipient, or pkcs11-uri to a token/);
    assert.deepEqual([status, zone.status, contents(keys)], [2, 'secure', before]);
    assert.ok(perlVerify(join(out, `keyset-${due.zone}`)).includes(due.keys[0].tag));
  });

  test('are what an unsigned zone is told about first, where they have no place', async () => {
    const { status, zone } = await report(['roll', ...flagsOf({ keys: folder(), zone: bare.zone, ...LIFETIMES })]);
    const causes = zone.findings.filter((one: any) => one.followsFrom === undefined).map((one: any) => one.code);
    assert.deepEqual([status, causes], [2, ['bad-input']]);
  });

  test('fail the export at once where they were made for a wrong recipient', async () => {
    const keys = folderOf(calm);
    await roll(keys, { start: 'zsk', 'encrypt-to': ageIdentity().recipient });
    const env = { DNSSEC_PRIVATE_KEYS: age.text };
    const { status, stderr } = await cli(['export', '--keys', keys, '--to', folder()], { env });
    assert.deepEqual([status, /must sign the zone's data/.test(stderr)], [1, true]);
  });

  test('must still be there when a ZSK is to take over', async () => {
    const keys = folderOf(published);
    const { name, tag } = published.keys[2];
    write(
      join(keys, `${name}.key`),
      `; Rollover: longest TTLs DS 7200, DNSKEY 3600, data 3600\n${read(keys, `${name}.key`)}`,
    );
    const [lost, foreign] = [copyOf(keys), copyOf(keys)];
    rmSync(join(lost, `${name}.private.age`));
    for (const [dir, env, why] of [
      [lost, {}, /is not at hand/],
      [foreign, { DNSSEC_PRIVATE_KEYS: ageIdentity().text }, /no identity/],
    ] as const) {
      const { status, zone } = await roll(dir, {}, { env });
      assert.deepEqual([status, zone.files, findingOf(zone, 'rollover-blocked').keyTag], [1, [], tag]);
      assert.match(findingOf(zone, 'rollover-blocked').message, why);
    }
    assert.match((await roll(keys)).zone.rollover.steps[0], /takes over signing/);

    await cli(['settime', '-K', lost, '-D', 'now', name]);
    const { status, log } = await roll(lost, {}, later(60));
    assert.equal(status, 0, log);
  });

  test('open with the age program, and are in the clear in no file and no output', async () => {
    const workspace = folder();
    const keys = copyOf(folderOf(due), join(workspace, 'keys'));
    const inputs = {
      ...lab.inputs,
      ...POLICY,
      keys: 'keys',
      'private-keys': age.text,
      'output-dir': 'out',
      'sarif-file': 'sarif',
      record: 'recording',
    };
    const result = await action(inputs, { workspace });
    assert.equal(result.status, 0, result.shown);
    const made = madeIn(keys, due);
    assert.equal(made.length, 2);
    const everything = JSON.stringify([
      result.shown,
      result.summary,
      result.outputs,
      contents(workspace),
      contents(result.temp),
    ]);
    for (const key of made) {
      const secret = /^PrivateKey: (.*)/m.exec(age.open(`${key.path}.private.age`))![1];
      assert.ok(!everything.includes(secret));
    }
    assert.doesNotMatch(everything, /PrivateKey:|AGE-SECRET-KEY/);
  });

  test('are made in the token, where a later build finds them', async () => {
    const [token, keys, out] = [new Token(), keyFolder(due.keys), folder()];
    const { status, log } = await report(
      ['roll', ...flagsOf({ keys, ...LIFETIMES, 'pkcs11-uri': 'pkcs11:token=dns' })],
      { env: token.env },
    );
    assert.equal(status, 0, log);
    const made = madeIn(keys, due);
    for (const { secret } of made)
      assert.deepEqual([/^Label:/m.test(secret), /^PrivateKey:/m.test(secret)], [true, false]);
    assert.equal(token.pkcs11Tool(['-O', '--type', 'privkey']).match(/never extractable/g)?.length, 2);
    const built = await report(['build', ...flagsOf({ keys, 'output-dir': out })], {
      env: { ...token.env, DNSSEC_PRIVATE_KEYS: due.keys[0].secret },
    });
    assert.equal(built.status, 0, built.log);
    const young = made.filter(({ record }) => record.includes(' 257 '));
    assert.deepEqual(perlVerify(join(out, `keyset-${due.zone}`)), tags([due.keys[0], ...young]));

    const repo = new Repo();
    keyFolder(due.keys, false, join(repo.dir, 'keys'));
    repo.commit();
    const request = repo.pullRequest(() => copyOf(keys, join(repo.dir, 'keys')));
    const checked = await action({ ...lab.inputs, ...LIFETIMES, keys: 'keys', 'fail-on': 'warning' }, request);
    assert.deepEqual([checked.status, checked.zone.changes.length], [0, 2], checked.shown);
  });

  test("stay in the token where their files are written, and an old key's then cannot be removed", async () => {
    const [token, keys] = [new Token(), keyFolder(gone.keys)];
    mkdirSync(join(keys, `${gone.keys[2].name}.private`));
    const { status, stderr } = await report(
      ['roll', ...flagsOf({ keys, start: 'ksk', 'pkcs11-uri': 'pkcs11:token=dns' })],
      { env: token.env },
    );
    assert.deepEqual(
      [status, stderr.includes(`${gone.keys[2].name}.private`), madeIn(keys, gone).length],
      [2, true, 1],
      stderr,
    );
    assert.match(token.pkcs11Tool(['-O', '--type', 'privkey']), /gone\.test-ksk/);
  });

  function ignoring(rules: string) {
    const { dir } = new Repo();
    write(join(dir, '.gitignore'), rules);
    return { dir, keys: keyFolder(due.keys, false, join(dir, 'dns/keys')) };
  }

  test('are refused where git would ignore the encrypted half alone, until the remedy is followed', async () => {
    const { dir, keys } = ignoring('*.private*\n');
    const before = contents(keys);
    const { status, stderr } = await roll('dns/keys', {}, { cwd: dir });
    assert.deepEqual([status, contents(keys)], [2, before]);
    assert.match(stderr, /dns\/keys: .*ignore its \.private\.age file/);
    write(join(keys, '.gitignore'), /the line (\S+) to a \.gitignore file in this folder/.exec(stderr)![1]);
    assert.equal((await roll('dns/keys', {}, { cwd: dir })).status, 0);
    git(dir, 'add', '-A');
    assert.equal(git(dir, 'ls-files', '*.private.age').split('\n').length, 2);
  });

  test('are refused, and taken out of the token again, where git would ignore the label alone', async () => {
    const [token, { keys }] = [new Token(), ignoring('*.private\n')];
    const { status, stderr } = await report(
      ['roll', ...flagsOf({ keys, ...LIFETIMES, 'pkcs11-uri': 'pkcs11:token=dns' })],
      { env: token.env },
    );
    assert.match(stderr, /the line !K\*\.private to/);
    assert.deepEqual([status, madeIn(keys, due), token.pkcs11Tool(['-O'])], [2, [], '']);
  });

  test('are made where git ignores only clear keys, or the whole folder', async () => {
    for (const { keys } of [ignoring('*.private\n'), ignoring('dns/\n')]) {
      assert.equal((await roll(keys)).status, 0);
      assert.equal(madeIn(keys, due).length, 2);
    }
  });

  test('are refused where git cannot say what it ignores', async () => {
    const { dir, keys } = ignoring('');
    rmSync(join(dir, '.git/HEAD'));
    const { status, stderr } = await roll(keys);
    assert.match(stderr, /git does not say/);
    assert.deepEqual([status, madeIn(keys, due)], [2, []]);
  });
});

describe('a fleet', { concurrency: 2 }, () => {
  const rounds: [string, Inputs, [Stage, RegExp?][]][] = [
    [
      'has each zone at its own step',
      { 'csk-lifetime': '1y' },
      [
        [bare, /First signing: ZSK \d+ and KSK/],
        [calm],
        [due, /ZSK \d+ is published; .*KSK \d+ is published/],
        [gone, /are removed/],
        [island, /First signing: .* is asked for the DS/],
        [published, /takes over/],
        [signing, /is asked for the DS/],
        [single, /CSK \d+ is published/],
        [swapped, /KSK rollover: .* leaves the zone/],
        [switched, /ZSK rollover: .* leaves the zone/],
      ],
    ],
    [
      'starts a change of algorithm',
      { algorithm: 'RSASHA256', 'csk-lifetime': 'unlimited', 'ksk-lifetime': '', 'zsk-lifetime': '' },
      [
        [calm, /Algorithm rollover: ZSK \d+ and KSK/],
        [single, /Algorithm rollover: CSK/],
      ],
    ],
  ];

  for (const [name, more, zones] of rounds) {
    test(`${name}, in files that pass the check of their pull request, and a second run changes nothing`, async () => {
      const [repo, stages] = [new Repo(), zones.map(([one]) => one)];
      const inputs = {
        ...lab.inputs,
        ...POLICY,
        ...more,
        keys: 'dns/keys',
        zone: stages.map(({ zone }) => zone).join(),
        'fail-on': 'warning',
      };
      const keys = copyOf(folderOf(...stages), join(repo.dir, 'dns/keys'));
      if (stages.includes(swapped)) await roll(keys, { zone: swapped.zone });
      repo.commit();
      const workspace = repo.clone('main');
      const { status, shown, outputs } = await action(inputs, { workspace });
      assert.equal(status, 0, shown);
      for (const [{ zone }, step] of zones)
        assert.match(outputs.step.split('\n').find((line) => line.startsWith(`${zone} `)) ?? '', step ?? /^$/);
      git(workspace, 'add', '-A');
      assert.deepEqual(
        [outputs.changed, outputs.files.split('\n').sort()],
        ['true', git(workspace, 'diff', '--cached', '--name-only', '--no-renames').split('\n')],
      );

      const request = repo.pullRequest(() => {
        rmSync(keys, { recursive: true });
        copyOf(join(workspace, 'dns/keys'), keys);
      });
      // A review takes its time.
      const checked = await action(inputs, { ...request, env: later(1200) });
      assert.equal(checked.status, 0, checked.shown);
      assert.ok(checked.json.zones.some((zone: any) => zone.changes.length > 0));
      assert.equal(git(request.workspace, 'status', '--porcelain'), '');

      const again = await action(inputs, { workspace, env: later(60) });
      assert.deepEqual(
        [again.status, again.outputs.changed, again.outputs.files, again.outputs.step],
        [0, 'false', '', ''],
        again.shown,
      );
      assert.equal(git(workspace, 'diff', '--name-only') + git(workspace, 'ls-files', '-o'), '');
    });
  }

  test('goes on beside a zone that is bogus, and one whose file cannot be read', async () => {
    const keys = folderOf(bogus, calm, due);
    write(join(keys, `${calm.keys[0].name}.key`), `${calm.zone} IN DNSKEY 257 3 13 !\n`);
    const { status, json } = await roll(keys);
    assert.equal(status, 2);
    assert.deepEqual(
      json.zones.map((zone: any) => [zone.zone, zone.files.length]),
      [
        [bogus.zone, 0],
        [calm.zone, 0],
        [due.zone, 4],
      ],
    );
  });

  test('gives the same report in parts as in one run', async () => {
    const keys = await requested(folderOf(calm, lagging));
    const now = iso(Math.floor(Date.now() / 1000) + 60);
    const parts = [];
    for (const shard of ['1/2', '2/2'])
      parts.push(write(join(folder(), 'part.json'), (await roll(keys, { shard, now })).stdout));
    const [merged, whole] = [await report(['merge', ...parts]), await roll(keys, { now })];
    assert.deepEqual(merged.json, whole.json);
    assert.ok(merged.json.zones.every((zone: any) => zone.rollover.nextStepAt));
  });
});

describe('the times of the steps', { concurrency: 2 }, () => {
  test('are those of RFC 7583, plus the margin', async () => {
    const workspace = folderOf(published, switched);
    const inputs = {
      ...lab.inputs,
      ...POLICY,
      keys: '.',
      'max-zone-ttl': 'PT5H',
      'resign-time': 'P2D',
      margin: 'PT30M',
    };
    const { json, outputs } = await action(inputs, { workspace });
    const now = timeOf(json.now);
    const dateOf = (one: Stage, index: number, event: string) =>
      timeOf(zoneIn(json, one).schedule.find(({ keyTag }: any) => keyTag === one.keys[index].tag).dates[event]);
    // §3.2.1: Ipub = Dprp + TTLkey, and Iret = Dsgn + Dprp + TTLsig. The servers were seen, so Dprp is over.
    assert.equal(dateOf(published, 2, 'Activate'), now + KEY_TTL + 1800);
    assert.equal(dateOf(switched, 1, 'Delete'), now + 2 * DAY + 5 * HOUR + 1800);
    assert.equal(outputs['next-step-at'], iso(now + KEY_TTL + 1800));
  });

  test('keep an old KSK for the DS TTL after the swap is seen', async () => {
    const [keys, inputs] = [folderOf(swappedTwin), { 'zsk-lifetime': 'unlimited' }];
    await roll(keys, inputs);
    const { json, zone } = await roll(keys, inputs, { env: DS_DUE });
    assert.equal(timeOf(zone.rollover.nextStepAt), timeOf(json.now) + DS_TTL + MARGIN);
  });

  test('keep a KSK that is older than the ZSK until the data that it may have signed has gone', async () => {
    const [keys, inputs] = [folderOf(swapped), { 'max-zone-ttl': '12h', 'resign-time': '1d' }];
    const first = await roll(keys, inputs);
    const { zone } = await roll(keys, inputs, { env: DS_DUE });
    assert.equal(timeOf(zone.rollover.nextStepAt), timeOf(first.json.now) + DAY + 12 * HOUR + MARGIN);
  });

  test('follow a lifetime in ISO 8601, read as BIND reads it', async () => {
    const { zone } = await roll(folderOf(calm), { 'ksk-lifetime': 'P1Y', 'zsk-lifetime': 'P3M2W1DT1H1M1S' });
    const start = timeOf(zone.schedule.find(({ keyTag }: any) => keyTag === calm.keys[1].tag).dates.Activate);
    assert.equal(timeOf(zone.rollover.nextStepAt), start + (3 * 31 + 15) * DAY + 3661);
    assert.equal(zone.rollover.upcoming.length, 2);
  });

  test('bring no warning as they draw near, nor while the signer is a little late', async () => {
    const groups: [Stage[], Inputs][] = [
      [[published, swapped, swappedCsk, switched], {}],
      [[swappedAlgorithm], { algorithm: 'ED25519' }],
    ];
    for (const [stages, more] of groups) {
      const keys = folderOf(...stages);
      const inputs = { ...more, 'csk-lifetime': '1y', 'resign-time': '1h', 'max-zone-ttl': '1h' };
      await roll(keys, inputs);
      const { json } = await roll(keys, inputs, { env: later(60) });
      for (const { zone, rollover } of json.zones) {
        assert.ok(timeOf(rollover.nextStepAt) > timeOf(json.now) + HOUR, zone);
        for (const offset of [-600, 600]) {
          const result = await roll(keys, { ...inputs, zone, now: iso(timeOf(rollover.nextStepAt) + offset) });
          assert.deepEqual(
            [zone, offset, result.zone.findings.filter(({ severity }: any) => severity !== 'notice')],
            [zone, offset, []],
          );
        }
      }
    }
  });

  test('say so where they count on a TTL that was not seen', async () => {
    const says = async (inputs: Inputs) =>
      /give max-zone-ttl/.test(findingOf((await roll(folderOf(switched), inputs)).zone, 'rollover').message);
    assert.deepEqual([await says({}), await says({ 'max-zone-ttl': '1d' })], [true, false]);
  });

  test('start rolls a young key, and only once', async () => {
    const keys = folderOf(calm);
    for (const files of [2, 0]) {
      const { zone } = await roll(keys, { start: 'zsk' });
      assert.deepEqual([zone.files.length, /start made no key/.test(JSON.stringify(zone))], [files, files === 0]);
    }
    const both = await cli(['roll', ...flagsOf({ keys, ...POLICY }), '--start', 'ksk', '--start', 'zsk']);
    assert.deepEqual([both.status, /--start takes one key/.test(both.stderr)], [2, true]);
  });

  test('start rolls a key that has just taken over, while the one before it is still published', async () => {
    for (const [one, start] of [
      [switched, 'zsk'],
      [swapped, 'ksk'],
    ] as const) {
      const keys = folderOf(one);
      await roll(keys);
      for (const made of [1, 1]) {
        const { status, log } = await roll(keys, { start });
        assert.deepEqual([status, madeIn(keys, one).length], [0, made], log);
      }
    }
  });

  test('an old ZSK signs again where the servers have gone back to the time before its successor', async () => {
    const keys = folderOf(rolledBack);
    const first = await roll(keys);
    assert.match(first.zone.rollover.steps[0] ?? first.log, /put off/);
    const { status, zone, log } = await roll(keys);
    assert.deepEqual([status, zone.files], [0, []], log);
    assert.ok(zone.keys.find((key: any) => key.keyTag === rolledBack.keys[1].tag).signsData);
  });

  test('a run warns where that has happened after the switch that it scheduled', async () => {
    const keys = folderOf(rolledBack);
    assert.doesNotMatch((await roll(folderOf(rolledBack))).log, /no longer served/);
    const path = join(keys, `${rolledBack.keys[2].name}.key`);
    const note = '; Rollover: longest TTLs DS 3600, DNSKEY 3600, data 3600; older keys may leave from 20300101000000';
    write(path, `${note}\n${read(path)}`);
    const { zone, log } = await roll(keys);
    assert.match(zone.rollover.steps[0] ?? log, /put off/);
    assert.ok(
      zone.findings.some(
        ({ severity, message }: any) => severity === 'warning' && /no longer served by .* fail now/.test(message),
      ),
      log,
    );
  });

  test('a wait names the server that is behind, and warns once it is overdue', async () => {
    const keys = folderOf(lagging);
    for (const [horizon, code, severity] of [
      ['7d', 'rollover', 'notice'],
      ['1d', 'rollover-overdue', 'warning'],
    ]) {
      const { status, zone } = await roll(keys, { horizon });
      const found = findingOf(zone, code);
      assert.deepEqual([status, zone.files, found?.severity], [0, [], severity], JSON.stringify(zone.findings));
      assert.deepEqual(
        [CHILD_1, CHILD_2].map((server) => found.message.includes(lab.address(server))),
        [false, true],
      );
      assert.match(found.message, new RegExp(`since \\d{4}-.* to serve key ${lagging.keys[2].tag}`));
    }
  });

  test("a wait for the parent that is overdue names the parent's servers", async () => {
    for (const [inputs, advice] of [
      [{}, signing.keys[2].ds()],
      [registrar().inputs, 'Ask the registrar'],
    ] as const) {
      const { zone } = await roll(await requested(), inputs, { env: later(8 * DAY) });
      const { message, remedy } = findingOf(zone, 'rollover-overdue');
      for (const server of [PARENT_1, PARENT_2]) assert.ok(message.includes(lab.address(server)), message);
      assert.ok(remedy.includes(advice), remedy);
    }
  });
});

describe('the new DS', { concurrency: 2 }, () => {
  const [old, , young] = signing.keys;
  const digest = young.ds().split(' ').at(-1)!;

  test('is shown to a person only once every cache has the key', async () => {
    const workspace = folderOf(signing);
    const run = (env = {}) => action({ ...lab.inputs, ...POLICY, keys: '.' }, { workspace, env });
    for (const early of [await run(), await run(later(KEY_TTL - 60))]) {
      assert.ok(!(early.summary + early.shown).includes(digest), early.summary + early.shown);
      assert.deepEqual([early.status, early.outputs['missing-ds'], early.zone.rollover.dsToEnter], [0, '', []]);
    }
    const { status, summary, shown, outputs } = await run(DS_DUE);
    assert.deepEqual(
      [status, outputs['missing-ds'], summary.includes(digest), shown.includes(young.ds())],
      [0, young.ds(), true, true],
    );
  });

  test('is not shown for the first keys of a zone, which no server has yet', async () => {
    const workspace = folder();
    const { status, summary, shown, outputs } = await action(
      { ...lab.inputs, ...POLICY, keys: 'new/keys', zone: bare.zone },
      { workspace },
    );
    const entry = keysIn(join(workspace, 'new/keys')).find(({ record }) => record.includes(' 257 '))!;
    assert.deepEqual([status, outputs['missing-ds']], [0, '']);
    assert.ok(!(summary + shown).includes(entry.ds().split(' ').at(-1)!), summary + shown);
  });

  test('goes to ds-command when it is due, and not before', async () => {
    const [keys, { inputs, requests }] = [await requested(), registrar()];
    await roll(keys, inputs, { env: later(KEY_TTL - 60) });
    assert.deepEqual(requests(), []);
    await roll(keys, inputs, { env: DS_DUE });
    const rdata = (key: Key) => [key.ds().split(' DS ')[1]];
    assert.deepEqual(
      requests().map((one) => [one.add, one.remove, one.wanted].map((list) => list.map(({ ds }: any) => ds))),
      [[rdata(young), rdata(old), rdata(young)]],
    );
  });

  test("is not sent by a pull request's run, which writes no key either", async () => {
    const [repo, { inputs, requests }] = [new Repo(), registrar()];
    await requested(copyOf(folderOf(due), join(repo.dir, 'keys')));
    repo.commit();
    const request = repo.pullRequest(() => write(join(repo.dir, 'README'), 'More.\n'));
    const { workspace: cwd } = request;
    const runs: { status: number | null; log: string }[] = [
      await action({ ...lab.inputs, ...POLICY, ...inputs, keys: 'keys' }, { ...request, env: DS_DUE }),
    ];
    for (const GITHUB_EVENT_NAME of ['pull_request', 'pull_request_target', 'merge_group'])
      runs.push(await roll('keys', inputs, { cwd, env: { ...DS_DUE, GITHUB_EVENT_NAME } }));
    for (const { status, log } of runs) assert.equal(status, 0, log);
    assert.deepEqual([requests(), git(cwd, 'status', '--porcelain')], [[], '']);

    await roll('keys', inputs, { cwd, env: { ...DS_DUE, GITHUB_EVENT_NAME: 'schedule' } });
    assert.equal(requests().length, 1);
    assert.notEqual(git(cwd, 'status', '--porcelain'), '');
  });

  test('is not sent for keys that differ from the base', async () => {
    const [repo, { inputs, requests }] = [new Repo(), registrar()];
    const keys = copyOf(folderOf(signing), join(repo.dir, 'keys'));
    repo.commit();
    await roll(await requested(keys), { ...inputs, base: 'main' }, { env: DS_DUE });
    assert.deepEqual(requests(), []);
    repo.commit();
    await roll(keys, { ...inputs, base: 'main' }, { env: DS_DUE });
    assert.equal(requests().length, 1);
  });

  test('is not sent by a replay, nor where now is set', async () => {
    const [keys, recording, { inputs, requests }] = [await requested(), join(folder(), 'recording'), registrar()];
    await roll(keys, { ...inputs, record: recording }, { env: DS_DUE });
    assert.equal(requests().length, 1);
    for (const [more, why] of [
      [{ replay: recording }, /this is a replay/],
      [{ now: '+3h' }, /now is set/],
    ] as const)
      assert.match(findingOf((await roll(keys, { ...inputs, ...more })).zone, 'rollover').remedy, why);
    assert.equal(requests().length, 1);
  });

  test('is still sent while another key of the zone cannot be made', async () => {
    const [keys, { inputs, requests }] = [await requested(), registrar()];
    const { status } = await report(['roll', ...flagsOf({ keys, ...LIFETIMES, ...inputs, start: 'zsk' })], {
      env: DS_DUE,
    });
    assert.deepEqual([status, requests().length], [2, 1]);
  });
});

test('a first key that was given as a secret may outlive its files', async () => {
  const [keys, env] = [folderOf(gone), { DNSSEC_PRIVATE_KEYS: `${age.text}${gone.keys[2].secret}` }];
  for (const unused of [false, true]) {
    const { status, json, log } = await roll(keys, { 'output-dir': folder(), 'fail-on': 'warning' }, { env });
    assert.equal(status, 0, log);
    assert.equal(codes(json.zones[0]).includes('private-key-unused'), unused);
    const exported = await cli(['export', '--keys', keys, '--to', folder()], { env });
    assert.deepEqual([exported.status, /fits no DNSKEY/.test(exported.stderr)], [0, true], exported.log);
  }
});

test('a locked .private file does not hide a wait, and keeps its dates from being changed', async () => {
  for (const [one, status] of [
    [lagging, 0],
    [published, 2],
  ] as const) {
    const keys = keyFolder(one.keys);
    for (const { name } of one.keys) write(join(keys, `${name}.private`), '\0GITCRYPT\0locked');
    const before = contents(keys);
    const result = await roll(keys);
    assert.deepEqual([result.status, result.zone.status, contents(keys)], [status, 'secure', before], result.log);
    assert.ok(
      status === 0 ? codes(result.zone).includes('rollover') : /\.private: .*is locked/.test(result.stderr),
      result.log,
    );
  }
});

describe('bad input names its place', { concurrency: 2 }, () => {
  const cases: [Inputs, RegExp][] = [
    [{ 'ksk-lifetime': '0' }, /ksk-lifetime: .*longer than 0/],
    [{ 'zsk-lifetime': '3m' }, /zsk-lifetime: .*mi for minutes or mo for months/],
    [{ 'csk-lifetime': 'P1H' }, /csk-lifetime: .*not a length of time/],
    [{ 'zsk-lifetime': 'P' }, /zsk-lifetime: .*not a length of time/],
    [{ algorithm: 'RSASHA1' }, /algorithm: .*Use ECDSAP256SHA256/],
    [{ start: 'all' }, /start: .*not ksk, zsk or csk/],
    [{ 'dnskey-ttl': 'soon' }, /dnskey-ttl: /],
    [{ 'encrypt-to': 'age1nothing' }, /encrypt-to/],
    [{ 'encrypt-to': age.recipient, keys: '' }, /keys: Rollovers need a folder/],
  ];
  for (const [inputs, message] of cases) {
    test(JSON.stringify(inputs).replace(age.recipient, 'age1…'), async () => {
      const keys = keyFolder(due.keys);
      const { status, stderr } = await cli(['roll', due.zone, ...flagsOf({ keys, ...POLICY, ...inputs })]);
      assert.match(stderr, message);
      assert.deepEqual([status, madeIn(keys, due)], [2, []]);
    });
  }

  test('an input of rollovers, where they are off', async () => {
    for (const name of ['resign-time', 'encrypt-to']) {
      const { status, stderr } = await cli([
        'check',
        ...flagsOf({ keys: keyFolder(due.keys), [name]: name === 'encrypt-to' ? age.recipient : '1d' }),
      ]);
      assert.deepEqual([status, stderr.includes(`${name}: It is for rollovers, which are off`)], [2, true], stderr);
    }
  });
});

describe('killed at any point, the next run goes on and no key is lost', { concurrency: 2 }, () => {
  const cases: [string, Stage, () => string | Promise<string>][] = [
    ['making the first keys', bare, () => folder()],
    ['making two successors', due, () => folderOf(due)],
    ['setting dates in clear pairs', published, () => keyFolder(published.keys, true)],
    ['withdrawing a KSK', swapped, async (keys = folderOf(swapped)) => roll(keys).then(() => keys)],
    ['removing a key', gone, () => folderOf(gone)],
  ];
  /** Which dates each kind of key has. The tags and the times differ from run to run. */
  const shapeOf = ({ schedule }: any) =>
    schedule.map(({ flags, dates }: any) => `${flags} ${Object.keys(dates)}`).sort();
  const hasHalf = ({ path }: Key) => existsSync(`${path}.private.age`) || existsSync(`${path}.private`);

  for (const [name, { zone, keys: olds }, make] of cases) {
    test(name, async () => {
      const start = await make();
      const whole = await roll(copyOf(start), { zone });
      for (let n = 1; ; n++) {
        const keys = copyOf(start);
        const killed = await cli(['roll', ...flagsOf({ keys, zone, ...POLICY })], { env: killedAt(n) });
        if (killed.status !== null) return assert.deepEqual([killed.status, n > 2], [0, true]);
        // A key that is gone for good loses its .key file last, since that is what makes the next run finish the job.
        const needed = keysIn(keys).filter((key) => key.name !== gone.keys[2].name);
        assert.ok(needed.every(hasHalf), `${n}: ${filesUnder(keys)}`);
        const next = await roll(keys, { zone, 'fail-on': 'warning' }, { env: later(120) });
        assert.equal(next.status, 0, `${n}: ${JSON.stringify(next.zone.findings)}`);
        assert.deepEqual(shapeOf(next.zone), shapeOf(whole.zone), `${n}`);
        assert.ok(keysIn(keys).every(hasHalf));
        for (const old of olds.filter((key) => key !== gone.keys[2])) assert.ok(hasHalf(new Key(keys, old.name)));
        assert.deepEqual(
          filesUnder(keys).filter((file) => !file.startsWith('K')),
          [],
          `${n}`,
        );
      }
    });
  }
});
