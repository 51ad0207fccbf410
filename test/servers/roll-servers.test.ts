// Every kind of rollover runs to its end on real servers, with TTLs of seconds, while a caching Unbound is asked.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ageIdentity } from '../lab/age.ts';
import { Key, ksk, zsk } from '../lab/keys.ts';
import { Lab } from '../lab/lab.ts';
import { offlineKnot } from '../lab/offline-signers.ts';
import { liveParent } from '../lab/parent.ts';
import { servedDs, tsigKey } from '../lab/primaries.ts';
import { codes, DAY, filesUnder, folder, report, run, stopDaemons, write } from '../lab/shell.ts';
import { smartSigner } from '../lab/smart-signer.ts';
import { startUnbound } from '../lab/validators.ts';
import { verdictOf, watch } from '../lab/watch.ts';

// They differ, so that the three do not leave the cache together.
const TTL = { ds: 5, keySet: 4, data: 3 };
const PARENT = 7;
const [lab, age, tsig] = [new Lab(), ageIdentity(), tsigKey('ds-key')];
const parent = liveParent(lab, 'parent.test.', PARENT, TTL.ds, tsig);

before(() => Promise.all([lab.start(), parent.start()]));
after(stopDaemons);

const DUE = `-L ${TTL.keySet} -P -400d -A -400d`;
const YOUNG = `-L ${TTL.keySet}`;
const SPLIT = ['--ksk-lifetime', '1y', '--zsk-lifetime', '1y'];
const BY_UPDATE = ['--ds-update', lab.address(PARENT)];
const COMMON = [
  ...['--encrypt-to', age.recipient, '--margin', '1', '--resign-time', '0'],
  ...['--dnskey-ttl', String(TTL.keySet), '--max-zone-ttl', String(TTL.data)],
];

async function until(what: string, holds: () => Promise<boolean> | boolean) {
  for (const end = Date.now() + 300_000; !(await holds()); await sleep(400)) assert.ok(Date.now() < end, what);
}

async function servedKeys(server: number, zone: string) {
  const flags = [`@${lab.address(server)}`, '-p', String(lab.port), '-r', '+multi'];
  const { stdout } = await run('dig', [...flags, zone, 'DNSKEY']);
  return [...stdout.matchAll(/; ([KZ]SK); alg = (\w+) ; key id = (\d+)/g)].map(([, role, algorithm, tag]) => ({
    kind: `${role} ${algorithm}`,
    tag: Number(tag),
  }));
}

interface Case {
  zone: string;
  /** The first has the DS. */
  keys: Key[];
  /** Those that are to be replaced. */
  going: Key[];
  /** The kinds of the keys at the end, in dig's words. */
  wanted: string[];
  /** For dnssec-signzone. */
  flags: string[];
}

const P256 = ['KSK ECDSAP256SHA256', 'ZSK ECDSAP256SHA256'];

function split(label: string, kskDates: string, zskDates: string, more: Partial<Case> = {}): Case {
  const zone = `${label}.parent.test.`;
  const keys = [ksk(zone, kskDates), zsk(zone, zskDates)];
  const going = more.wanted ? keys : keys.filter((_, index) => [kskDates, zskDates][index] === DUE);
  return { zone, keys, going, wanted: P256, flags: [], ...more };
}

function single(label: string, dates: string, wanted = P256[0]): Case {
  const zone = `${label}.parent.test.`;
  const keys = [ksk(zone, dates)];
  return { zone, keys, going: keys, wanted: [wanted], flags: ['-z'] };
}

const unsigned = (label: string, wanted = P256, flags: string[] = []): Case => ({
  zone: `${label}.parent.test.`,
  keys: [],
  going: [],
  wanted,
  flags,
});

interface Fleet {
  server: number;
  cases: Case[];
  keys: string;
  args: string[];
  deploy: () => Promise<unknown>;
  /** Acts on a zone's report, as a person would. */
  attend?: (zone: any) => void;
  /** A warning that the set-up itself brings. */
  usual?: RegExp;
}

/** Runs roll and deploys until no rollover is under way, and then compares the files, the zone and the parent. */
async function rollToTheEnd({ server, cases, keys, args, deploy, attend, usual }: Fleet) {
  for (const { zone, keys: olds } of cases) {
    parent.delegate(zone, server);
    if (olds[0]) parent.setDs(zone, [olds[0]]);
  }
  // Without restarts, Unbound cannot mend a failure by fetching again what it has cached.
  const unbound = await startUnbound(lab, 0, 'val-max-restart: 0');
  const watches = cases.map(({ zone }) => watch(unbound.resolver, zone));
  const steps: string[] = [];
  try {
    await until('the rollovers end', async () => {
      const { status, json } = await report(
        ['roll', ...cases.map(({ zone }) => zone), ...lab.flags, '--keys', keys, ...COMMON, ...args],
        {
          env: { TSIG_KEY: tsig.short, ...(args.includes('--ksr') && { DNSSEC_PRIVATE_KEYS: age.text }) },
        },
      );
      for (const zone of json.zones)
        steps.push(...(zone.rollover?.steps ?? []).map((step: string) => `${json.now} ${zone.zone} ${step}`));
      const findings = [json, ...json.zones].flatMap((part) =>
        part.findings.map((one: any) => ({ zone: part.zone, ...one })),
      );
      const loud = findings.filter(({ severity, message }) => severity !== 'notice' && !usual?.test(message));
      assert.deepEqual([status, loud], [0, []], [...steps, json.now, JSON.stringify(loud, null, 1)].join('\n'));
      for (const zone of json.zones) attend?.(zone);
      await deploy();
      return json.zones.every((zone: any) => zone.files.length === 0 && !codes(zone).includes('rollover'));
    });
    // By then, the cache holds nothing from before the last step.
    const end = Date.now() + (TTL.ds + 1) * 1000;
    await until(
      'Unbound validates',
      () => Date.now() > end && watches.every(({ seen }) => seen.verdicts.at(-1) !== 'insecure'),
    );
  } finally {
    await Promise.all(watches.map(({ stop }) => stop()));
    await unbound.stop();
  }

  for (const [index, { zone, keys: olds, going, wanted }] of cases.entries()) {
    const { verdicts, answers } = watches[index].seen;
    const story = steps.filter((step) => step.includes(` ${zone} `)).join('\n');
    assert.ok(answers > 30);
    assert.deepEqual(
      new Set(verdicts),
      new Set(olds[0] ? ['secure'] : ['insecure', 'secure']),
      `${verdicts}\n${story}`,
    );
    assert.equal(verdicts.at(-1), 'secure');

    const served = await servedKeys(server, zone);
    assert.deepEqual(served.map(({ kind }) => kind).sort(), wanted, story);
    for (const old of olds)
      assert.equal(
        served.some(({ tag }) => tag === old.tag),
        !going.includes(old),
        `key ${old.tag}\n${story}`,
      );
    const files = filesUnder(keys).filter((name) => name.startsWith(`K${zone}`));
    const kept = files.filter((name) => name.endsWith('.key')).map((name) => new Key(keys, name.slice(0, -4)));
    const own = served.filter(({ kind }) => !args.includes('--ksr') || kind.startsWith('KSK'));
    assert.deepEqual(kept.map(({ tag }) => tag).sort(), own.map(({ tag }) => tag).sort());
    assert.deepEqual(
      files,
      kept.flatMap(({ name }) => [`${name}.key`, `${name}.private.age`]),
    );
    assert.deepEqual(
      servedDs(lab.address(PARENT), lab.port, zone).map((line) => line.replace(/^\d+ /, '')),
      kept.filter(({ record }) => record.includes(' 257 ')).map((key) => key.ds().split(' DS ')[1]),
    );
  }
  return steps.join('\n');
}

async function signedByBind(server: number, cases: Case[], args: string[], attend?: Fleet['attend']) {
  const keys = age.keyFolder(cases.flatMap((one) => one.keys));
  const flags = Object.fromEntries(cases.map((one) => [one.zone, one.flags]));
  const signer = smartSigner(lab.address(server), lab.port, flags, TTL.data);
  await signer.deploy(
    keys,
    age.text,
    cases.filter((one) => !one.keys[0]).map(({ zone }) => zone),
  );
  return rollToTheEnd({ server, cases, keys, args, attend, deploy: () => signer.deploy(keys, age.text) });
}

describe('with no failed query and no warning', { concurrency: true }, () => {
  test('a fleet goes through a first signing, and ZSK, KSK, CSK and joint rollovers, by ds-update', async () => {
    const cases = [
      unsigned('first'),
      split('zsk', YOUNG, DUE),
      split('ksk', DUE, YOUNG),
      split('both', DUE, DUE),
      split('both-x', DUE, DUE, { flags: ['-x'] }),
      single('csk', DUE),
      { ...single('csk-x', DUE), flags: ['-z', '-x'] },
    ];
    await signedByBind(8, cases, [...SPLIT, '--csk-lifetime', '1y', ...BY_UPDATE]);
  });

  test('zones change their algorithm, and a new one gets a CSK, by ds-update', async () => {
    const cases = [
      split('algorithm-x', YOUNG, YOUNG, { wanted: ['KSK ED25519', 'ZSK ED25519'], flags: ['-x'] }),
      split('algorithm', YOUNG, YOUNG, { wanted: ['KSK ED25519', 'ZSK ED25519'] }),
      single('algorithm-csk', YOUNG, 'KSK ED25519'),
      unsigned('first-csk', ['KSK ED25519'], ['-z']),
    ];
    await signedByBind(9, cases, ['--algorithm', 'ED25519', '--csk-lifetime', 'unlimited', ...BY_UPDATE]);
  });

  test('a KSK rolls by ds-command', async () => {
    const script = write(
      join(folder(), 'registrar.cjs'),
      `const { zone, wanted } = JSON.parse(require('fs').readFileSync(0, 'utf8'));
       const lines = ['server ${lab.address(PARENT)} ${lab.port}', 'zone parent.test.', 'del ' + zone + ' DS',
         ...wanted.map(({ ds }) => 'add ' + zone + ' ${TTL.ds} DS ' + ds), 'send', ''];
       require('child_process').execFileSync('knsupdate', { input: lines.join('\\n') });`,
    );
    const args = [...SPLIT, '--ds-command', `"${process.execPath}" "${script}"`];
    assert.match(await signedByBind(10, [split('command', DUE, YOUNG)], args), /Gave the DS change to ds-command/);
  });

  test('a KSK rolls with a person who enters the DS as soon as it is shown', async () => {
    await signedByBind(11, [split('person', DUE, YOUNG)], SPLIT, ({ zone, rollover: { dsToEnter } }) => {
      const added = dsToEnter.map((ds: string) => `add ${ds.replace(' IN DS ', ` ${TTL.ds} DS `)}`);
      if (added[0]) parent.update([`del ${zone} DS`, ...added]);
    });
  });

  test("a repository that holds only the KSK rolls it, and Knot's key set follows the response", async () => {
    const [zone, server, out] = ['offline.parent.test.', 12, folder()];
    const old = ksk(zone, DUE);
    const keys = age.keyFolder([old]);
    const signer = offlineKnot(zone, lab.address(server), lab.port, {
      ttl: TTL.data,
      zskLifetime: 20 * DAY,
      ahead: 30 * DAY,
    });
    const answering = ['--ksr', write(join(folder(), 'request'), signer.request()), '--output-dir', out];
    const deploy = () => signer.deploy(join(out, `skr-${zone}`));
    await report(['build', '--keys', keys, ...answering, '--no-check-parent'], {
      env: { DNSSEC_PRIVATE_KEYS: age.text },
    });
    await deploy();
    // Knot gets the margin to turn to the next section by itself, also on a busy machine.
    const margin = ['--margin', '5'];
    const cases = [{ zone, keys: [old], going: [old], wanted: P256, flags: [] }];
    await rollToTheEnd({
      server,
      cases,
      keys,
      args: ['--ksk-lifetime', '1y', ...margin, ...answering, ...BY_UPDATE],
      deploy,
      usual: /when the response has run out/,
    });
  });

  test('the same watch does see a ZSK that is replaced at once', async () => {
    const [zone, server] = ['hasty.parent.test.', 13];
    const [entry, old, young] = [ksk(zone, '-L 3600'), zsk(zone, '-L 3600'), zsk(zone, '-L 3600')];
    const signer = smartSigner(lab.address(server), lab.port, { [zone]: [] }, TTL.data);
    await signer.deploy(age.keyFolder([entry, old]), age.text);
    parent.delegate(zone, server);
    parent.update([`add ${entry.ds().replace(' IN DS ', ' 3600 DS ')}`]);
    const { resolver, stop } = await startUnbound(lab, 0, 'val-max-restart: 0');
    assert.equal(await verdictOf(resolver, zone, 'SOA'), 'secure');
    const watching = watch(resolver, zone);
    try {
      await signer.deploy(age.keyFolder([entry, young]), age.text);
      await until('Unbound fails', () => watching.seen.verdicts.includes('bogus'));
    } finally {
      await watching.stop();
      await stop();
    }
  });
});
