// A real named rolls its keys under dnssec-policy. Each stage's key folder is judged against a recording of that stage's DNS.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { check, type CheckOptions } from '../../src/index.ts';
import { Repo } from '../lab/git.ts';
import { ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { liveParent } from '../lab/parent.ts';
import { type Stage, stagesOf, statesOf } from '../lab/policy-rollovers.ts';
import { POLICY_TTL, policySigner } from '../lab/policy-signer.ts';
import { codes, DAY, findingOf, folder, read, report, seconds, stamp, stopDaemons, tool, write } from '../lab/shell.ts';

type Files = Stage['files'];

const lab = new Lab();
const parent = liveParent(lab, 'parent.test.', 7, POLICY_TTL);
const split = (algorithm: number) =>
  `ksk lifetime P1Y algorithm ${algorithm}; zsk lifetime P20D algorithm ${algorithm};`;
const CSK = 'csk lifetime P20D algorithm 13;';

/** The policy's keys, and then the role that is rolled or the new policy. */
const KINDS: Record<string, string[]> = {
  zsk: [split(13), 'ZSK'],
  ksk: [split(13), 'KSK'],
  csk: [CSK, 'KSK'],
  algorithm: [split(13), split(15)],
  'csk-to-split': [CSK, split(13)],
  // Its parent gives the DS set a longer TTL than the policy says.
  hasty: [split(13), 'KSK'],
};
const HEALTHY = { 18: ['ksk'], 20: ['zsk', 'csk', 'algorithm', 'csk-to-split'] };
const ZONES = { 18: [...HEALTHY[18], 'hasty'], 20: HEALTHY[20] };
const zoneOf = (kind: string) => `${kind}.parent.test.`;
const stages: Record<string, Stage[]> = {};

// Two providers, each with a KSK and a ZSK, and each with the other's ZSK in its key set (RFC 8901 §2.1.2).
const [ours, theirs] = [0, 1].map(() => [ksk('two.test.'), zsk('two.test.')]);
lab.add('two.test.', {
  signing: ours,
  idle: [theirs[1]],
  second: { signing: theirs, idle: [ours[1]] },
  ds: [ours[0], theirs[0]],
});

before(async () => {
  await parent.start();
  const settings = Object.entries(ZONES).map(([version, kinds], index) => {
    const policies = Object.fromEntries(kinds.map((kind) => [zoneOf(kind), KINDS[kind][0]]));
    for (const zone of Object.keys(policies)) parent.delegate(zone, 8 + index);
    const named = policySigner(lab.address(8 + index), lab.port, policies, version === '20');
    return { lab, parent, named, server: 8 + index, kinds };
  });
  await Promise.all([lab.start(), ...settings.map(({ named }) => named.start())]);
  const rollovers = settings.flatMap((setting) =>
    setting.kinds.map(async (kind) => {
      const [zone, { named }, [, next]] = [zoneOf(kind), setting, KINDS[kind]];
      const dsTtl = kind === 'hasty' ? DAY : POLICY_TTL;
      stages[zone] = await stagesOf(zone, { ...setting, dsTtl }, (keys) =>
        next.includes(';')
          ? named.changePolicy(zone, next)
          : named.rndc('dnssec', '-rollover', '-key', String(keys.find((key) => key.has(next, /yes/))!.tag), zone),
      );
    }),
  );
  await Promise.all(rollovers);
});
after(stopDaemons);

const mapFiles = (files: Files, edit: (text: string, name: string) => string | undefined): Files =>
  Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) => {
      const edited = edit(text, name);
      return edited === undefined ? [] : [[name, edited]];
    }),
  );

const LAST_YEAR = stamp(seconds() - 365 * DAY);

/** The public files. The zone's first keys are made a year old, since the first hour of a zone is judged more mildly. */
function committed(zone: string, { files }: Stage) {
  return mapFiles(files, (text, name) => {
    if (name.endsWith('.private')) return undefined;
    return name in stages[zone][0].files
      ? text.replace(/^(Generated|Published|Active): .*/gm, `$1: ${LAST_YEAR}`)
      : text;
  });
}

// The signatures live for seconds, so that named replaces them soon.
const ignore = 'rrsig-expiring';

async function judged(stage: Stage, keys: Files | string, more: CheckOptions = {}) {
  const path = typeof keys === 'string' ? keys : folder(keys);
  return (await check({ keys: path, replay: stage.recording, trustAnchor: lab.anchor, ignore, ...more })).zones[0];
}

function assertQuiet(zone: any, { files }: Stage, how: string) {
  const alarms = zone.findings.filter((one: any) => one.severity !== 'notice' || one.code === 'keys-differ');
  const states = statesOf(files).map(({ name }) => files[name]);
  assert.deepEqual([zone.status, alarms], ['secure', []], `${how}\n${JSON.stringify(alarms)}\n${states.join('\n')}`);
}

/** The last stage in which some key has all these values. */
function stageWith(zone: string, values: Record<string, RegExp>) {
  const fits = (key: ReturnType<typeof statesOf>[0]) => Object.entries(values).every((pair) => key.has(...pair));
  const stage = stages[zone].findLast(({ files }) => statesOf(files).some(fits));
  assert.ok(stage, `${zone} has a stage with ${Object.entries(values).join(' ')}`);
  const key = statesOf(stage.files).find(fits)!;
  const files = committed(zone, stage);
  const edited = (edit: (text: string) => string) => ({ ...files, [key.name]: edit(files[key.name]) });
  return { stage, key, files, edited };
}

/** DNSKEY and CDS records by their data, and signatures over the key set by their key tags. */
function contentOf(text: string) {
  const records = text.split('\n').map((line) => line.replace(/;.*/, '').trim().split(/\s+/));
  const shown = records.flatMap((fields) => {
    const [type, ...data] = fields.slice(fields.indexOf('IN') + 1);
    if (type === 'RRSIG') return data[0] === 'DNSKEY' ? `RRSIG ${data[6]}` : [];
    return ['DNSKEY', 'CDS'].includes(type) ? `${type} ${data.join('')}` : [];
  });
  return shown.sort();
}

for (const [version, kinds] of Object.entries(HEALTHY)) {
  for (const kind of kinds) {
    const zone = zoneOf(kind);
    describe(`BIND 9.${version}, ${kind} rollover`, () => {
      test('no stage gets a warning, live or under the DS alone', async () => {
        assert.ok(stages[zone].length >= 3);
        for (const stage of stages[zone]) {
          const files = committed(zone, stage);
          assertQuiet(await judged(stage, files), stage, 'live');
          const now = new Date(JSON.parse(read(stage.recording)).now);
          const parentDs = write(join(folder(), 'parent.ds'), stage.ds.join('\n'));
          assertQuiet((await check({ keys: folder(files), parentDs, now })).zones[0], stage, 'offline');
        }
      });

      test('nor does a commit of it, over the stage before or over the first', async () => {
        const repo = new Repo();
        const keys = join(repo.dir, 'keys');
        const commits: string[] = [];
        for (const stage of stages[zone]) {
          rmSync(keys, { recursive: true, force: true });
          for (const [name, text] of Object.entries(committed(zone, stage))) write(join(keys, name), text);
          for (const base of new Set([...commits.slice(0, commits.length % 2), ...commits.slice(-1)]))
            assertQuiet(await judged(stage, keys, { base }), stage, `over stage ${commits.indexOf(base)}`);
          commits.push(repo.commit());
        }
      });

      test('build gives the keys, the signers and the CDS set that named serves', async () => {
        for (const stage of stages[zone]) {
          const outputDir = folder();
          assertQuiet(await judged(stage, stage.files, { outputDir }), stage, 'build');
          const served = contentOf(stage.served);
          assert.deepEqual(contentOf(read(outputDir, `keyset-${zone}`) + read(outputDir, `cdsset-${zone}`)), served);
          assert.deepEqual(
            contentOf(read(outputDir, `dsset-${zone}`).replaceAll('DS', 'CDS')),
            served.filter((one) => one.startsWith('CDS')),
          );
        }
      });
    });
  }
}

describe('what is wrong is found', () => {
  const [KSK, ZSK, ALGORITHM] = ['ksk', 'zsk', 'algorithm'].map((kind) => zoneOf(kind));
  const offline = async (files: Files, ds: string[]) =>
    (await check({ keys: folder(files), parentDs: write(join(folder(), 'parent.ds'), ds.join('\n')) })).zones[0];

  test('a DS for another key, or for one that named has withdrawn', async () => {
    const { files } = stageWith(KSK, { DNSKEYState: /hidden/ });
    for (const ds of [[ksk(KSK).ds()], stages[KSK][0].ds]) {
      const zone = await offline(files, ds);
      assert.equal(zone.status, 'bogus');
      assert.ok(codes(zone, 'error').includes('ds-mismatch'));
    }
  });

  test('named was told of a DS that the parent lacks', async () => {
    const { key, edited } = stageWith(KSK, { DSState: /rumoured/, DSPublish: /^$/ });
    const files = edited((text) => `${text}DSPublish: ${LAST_YEAR}\n`);
    const zone = await offline(files, stages[KSK][0].ds);
    assert.deepEqual(codes(zone, 'error'), ['state-contradicted']);
    assert.equal(findingOf(zone, 'state-contradicted').keyTag, key.tag);
  });

  test("named was told that the old algorithm's DS is gone, and it is not", async () => {
    const { stage, edited } = stageWith(ALGORITHM, { DSState: /unretentive/, DSRemoved: /^$/ });
    const files = edited((text) => `${text}DSRemoved: ${LAST_YEAR}\n`);
    const zone = await offline(files, [...stage.ds, ...stages[ALGORITHM][0].ds]);
    assert.deepEqual(codes(zone, 'error'), ['state-contradicted']);
  });

  test("named withdrew a KSK before the parent's real DS TTL had passed", async () => {
    const { stage, files } = stageWith(zoneOf('hasty'), { GoalState: /hidden/, DNSKEYState: /hidden/ });
    assert.deepEqual(codes(await judged(stage, files), 'warning'), ['change-needs-wait']);
  });

  test('a key is omnipresent by its state, and is not served', async () => {
    const { files, key } = stageWith(ZSK, { Predecessor: /./, DNSKEYState: /omnipresent/ });
    const first = committed(ZSK, stages[ZSK][0]);
    const zone = await judged(stages[ZSK][0], { ...files, ...first });
    assert.ok(codes(zone, 'error').includes('state-contradicted'));
    assert.equal(findingOf(zone, 'state-contradicted').keyTag, key.tag);
  });

  test('a key is hidden by its state, and signs the zone', async () => {
    const { files } = stageWith(ZSK, { GoalState: /hidden/, DNSKEYState: /hidden/ });
    const zone = await judged(stages[ZSK][0], files);
    assert.deepEqual(codes(zone, 'error'), ['state-contradicted', 'unsafe-change']);
  });

  test('a folder that is a rollover behind', async () => {
    const zone = await judged(stages[ZSK].at(-1)!, committed(ZSK, stages[ZSK][0]));
    assert.deepEqual(codes(zone, 'error'), ['state-contradicted', 'unsafe-change']);
  });

  test('a change cannot make a key omnipresent that the base and the zone do not know', async () => {
    const repo = new Repo();
    const put = (stage: Stage) =>
      Object.entries(committed(ZSK, stage)).forEach(([name, text]) => write(join(repo.dir, 'keys', name), text));
    put(stages[ZSK][0]);
    const base = repo.commit();
    put(stages[ZSK].at(-1)!);
    assert.ok(codes(await judged(stages[ZSK][0], join(repo.dir, 'keys'), { base }), 'error').includes('unsafe-change'));
  });

  const DAMAGE: [string, (text: string) => string, RegExp][] = [
    ['is empty', () => '', /no Algorithm line/],
    ['is cut short', (text) => text.slice(0, text.indexOf('GoalState')), /no GoalState line/],
    ['has lost its states', (text) => text.slice(0, text.indexOf('DNSKEYState')), /no DNSKEYState line/],
    ['has an unknown state', (text) => text.replace('DSState: rumoured', 'DSState: rumored'), /DSState must be/],
    ['gives a state twice', (text) => `${text}DNSKEYState: hidden\n`, /given twice/],
    ['has a merge conflict', (text) => `<<<<<<< HEAD\n${text}`, /not of the form/],
    ['has a bad date', (text) => text.replace(/DSChange: \d{8}/, 'DSChange: 20261399'), /does not exist/],
    ['has no date for a step', (text) => text.replace(/DSChange.*\n/, ''), /No DSChange line/],
    ["is another key's", (text) => text.replace(/of key \d+/, 'of key 70000'), /another key/],
    ['is encrypted', (text) => `\0GITCRYPT\0${text}`, /encrypted/],
  ];
  for (const [what, damage, message] of DAMAGE) {
    test(`a .state file that ${what}`, async () => {
      const { stage, key, edited } = stageWith(KSK, { DSState: /rumoured/ });
      const one = findingOf(await judged(stage, edited(damage)), 'bad-input');
      assert.match(one.message, message);
      assert.ok(one.file.endsWith(key.name));
    });
  }

  test('a .state file without its key is refused, unless the key is hidden', async () => {
    for (const [state, wanted] of [
      ['hidden', []],
      ['omnipresent', ['bad-input']],
    ] as const) {
      const { stage, key, files } = stageWith(KSK, { GoalState: /hidden/, DNSKEYState: new RegExp(state) });
      const left = mapFiles(files, (text, name) => (name === key.name.replace(/state$/, 'key') ? undefined : text));
      assert.deepEqual(codes(await judged(stage, left), 'error'), wanted);
    }
  });
});

test("the CLI takes a shell's K*, and says which DS named waits for", async () => {
  const zone = zoneOf('csk');
  const { stage, key, files } = stageWith(zone, { Predecessor: /./, DSState: /rumoured/, DSPublish: /^$/ });
  const cwd = folder({ ...files, 'parent.ds': stages[zone][0].ds.join('\n') });
  const keys = Object.keys(files).flatMap((name) => ['--keys', name]);
  const now = JSON.parse(read(stage.recording)).now;
  const result = await report(['check', ...keys, '--parent-ds', 'parent.ds', '--now', now, '--fail-on', 'warning'], {
    cwd,
  });
  assert.equal(result.status, 0, result.log);
  const { remedy } = result.zone.findings.find((one: any) => one.code === 'rollover' && one.keyTag === key.tag);
  assert.match(remedy, new RegExp(`-checkds -key ${key.tag} published [^]* DS ${key.tag} `));
});

test("states from dnssec-settime are read, and another provider's servers do not contradict them", async () => {
  const keys = folder();
  for (const [index, key] of ours.entries()) {
    const flags = index === 0 ? ['-k', '-r', '-d'] : ['-k', '-z'];
    const states = flags.flatMap((flag) => [flag, 'omnipresent', 'now']);
    // By this date alone, the key would be gone.
    tool('dnssec-settime', ['-s', '-D', '-1d', '-g', 'omnipresent', ...states, key.copyTo(keys, true).path]);
  }
  const { status, zone, log } = await lab.check(['--keys', keys, '--fail-on', 'warning']);
  assert.deepEqual([status, zone.status], [0, 'secure'], log);
});
