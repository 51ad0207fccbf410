// Whole rollovers as commits against BIND: every right step passes, and every step out of order fails.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Keyset } from '../../dist/index.js';
import { type Dated, Repo } from '../lab/git.ts';
import { countedFrom, type Key, keyFolder, ksk, zsk } from '../lab/keys.ts';
import { Lab, type Zone } from '../lab/lab.ts';
import { action } from '../lab/runner.ts';
import { codes, DAY, findingOf, folder, iso, read, report, seconds, stamp, tool, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

const lab = new Lab();
after(() => lab.stop());
const Z = 'roll.test.';
const [k1, z1] = [ksk(Z), zsk(Z)];
const [k2, z2, k3, z3] = [
  ksk(Z, '-P -9d -A -9d'),
  zsk(Z, '-P -9d -A -9d'),
  ksk(Z, '-a 15 -P -9d -A -9d'),
  zsk(Z, '-a 15 -P -9d -A -9d'),
];
const SIGNING_NOW = '-P now -A now';

/** The repository and the servers as they stand. `change` judges a commit on top of that. */
async function stage(keys: Dated[], live: Zone) {
  const repo = new Repo();
  const base = repo.commitKeys(keys);
  lab.add(Z, live);
  await lab.start();
  const change = (next: Dated[]) => {
    repo.commitKeys(next);
    return lab.check(['--keys', 'dns/keys', '--base', base], { cwd: repo.dir });
  };
  return {
    async passes(next: Dated[], expected?: RegExp) {
      const { status, zone } = await change(next);
      assert.deepEqual([status, zone.status], [0, 'secure'], JSON.stringify(zone.findings));
      if (expected)
        assert.match(zone.findings.map((one: any) => `${one.code}: ${one.message} ${one.remedy}`).join('\n'), expected);
      return zone;
    },
    async fails(next: Dated[], code: string, message: RegExp, key?: Key) {
      const { status, zone } = await change(next);
      const found = zone.findings.find(
        (one: any) => one.code === code && one.severity === 'error' && message.test(one.message),
      );
      assert.ok(status === 1 && found, JSON.stringify(zone.findings));
      if (key) assert.equal(found.file, `dns/keys/${key.name}.key`);
    },
    change,
  };
}

test('a ZSK rollover by pre-publication', async () => {
  let at = await stage([[k1], [z1]], { signing: [k1, z1], ds: [k1] });
  assert.deepEqual((await at.passes([[k1], [z1]])).findings, []);
  await at.fails([[k1], [z1, '-I now'], [z2, SIGNING_NOW]], 'unsafe-change', /take over/, z2);
  await at.fails([[k1], [z2, '-P -9d -A -9d']], 'unsafe-change', /take over/, z2);
  await at.fails([[k1]], 'unsafe-change', /still signs/, z1);
  await at.fails([[k1], [z1, '-I now']], 'unsafe-change', /No ZSK/, z1);
  await at.fails([[k1], [z1, '-I +30mi'], [z2, '-P now -A +30mi']], 'future-break', /take over/, z2);
  const added = await at.passes([[k1], [z1], [z2, '-P now -A none']], /rollover: ZSK.*Activate it/);
  assert.deepEqual(
    added.changes.map(({ change, keyTag }: any) => [change, keyTag]),
    [['added', z2.tag]],
  );

  const takeover = (published: string): Dated[] => [[k1], [z1, '-I now'], [z2, `-P ${published} -A now`]];
  at = await stage([[k1], [z1], [z2, '-P -10mi -A none']], { signing: [k1, z1], idle: [z2], ds: [k1] });
  await at.fails(takeover('-10mi'), 'unsafe-change', /1 h \(the DNSKEY TTL\)/);
  await at.fails(takeover('-9d'), 'unsafe-change', /take over/);
  at = await stage([[k1], [z1], [z2, '-P -2h -A none']], { signing: [k1, z1], idle: [z2], ds: [k1] });
  await at.fails([[k1], [z2, '-P -2h -A now']], 'unsafe-change', /still signs/, z1);
  await at.passes(takeover('-2h'), /Remove ZSK \d+ after/);

  const retired = (since: string): Dated[] => [[k1], [z1, `-I ${since}`], [z2, `-A ${since}`]];
  const live = { signing: [k1, z2], idle: [z1], ds: [k1] };
  await (await stage(retired('-10mi'), live)).fails([[k1], [z2, '-A -10mi']], 'unsafe-change', /signed the data until/);
  await (
    await stage(retired('-2h'), { signing: [k1, z1], idle: [z2], ds: [k1] })
  ).fails([[k1], [z2, '-A -2h']], 'unsafe-change', /still signs/);
  await (await stage(retired('-2h'), live)).passes([[k1], [z2, '-A -2h']], /change-needs-wait.*longest TTL/);
  assert.deepEqual((await (await stage(retired('-2d'), live)).passes([[k1], [z2, '-A -2d']])).findings, []);
  await (await stage([[k1], [z1], [z2]], live)).passes([[k1], [z2]], /change-needs-wait/);
});

test('a ZSK rollover by double signature', async () => {
  await (
    await stage([[k1], [z1]], { signing: [k1, z1], ds: [k1] })
  ).passes([[k1], [z1], [z2, SIGNING_NOW]], /both sign/);
  const both = { signing: [k1, z1, z2], ds: [k1] };
  await (
    await stage([[k1], [z1], [z2, '-P -5mi -A -5mi']], both)
  ).fails([[k1], [z2, '-P -5mi -A -5mi']], 'unsafe-change', /take over/);
  await (await stage([[k1], [z1], [z2]], both)).passes([[k1], [z2]]);
});

test('a KSK rollover by double KSK', async () => {
  let at = await stage([[k1], [z1]], { signing: [k1, z1], ds: [k1] });
  await at.fails([[k2], [z1]], 'ds-mismatch', /only key/, k2);
  await at.fails([[k1, '-R now'], [k2], [z1]], 'ds-mismatch', /only key/, k2);
  await at.passes(
    [[k1], [k2, SIGNING_NOW], [z1]],
    /KSK rollover.*no DS yet. Add this DS at your registrar 1 h after every server/,
  );
  const both: Dated[] = [[k1], [k2], [z1]];
  await (
    await stage(both, { signing: [k1, k2, z1], ds: [k1] })
  ).fails([[k1, '-I now'], [k2], [z1]], 'ds-mismatch', /only key/);
  for (const ds of [[k1, k2], [k2]]) {
    at = await stage(both, { signing: [k1, k2, z1], ds });
    await at.passes(both, /KSK rollover.*Remove KSK/);
    await at.passes([[k2], [z1]], /change-needs-wait.*2 h \(the DS TTL\)/);
    await at.fails([[k2, '-P ds -10mi'], [z1]], 'unsafe-change', /older DS set/, k1);
    assert.ok(!codes(await at.passes([[k2, '-P ds -3h'], [z1]])).includes('change-needs-wait'));
  }
  assert.equal((await at.passes([[k1, '-R now'], [k2], [z1]], /is revoked/)).changes[0].change, 'revoked');
});

test('a KSK rollover by double DS, in a repository that holds only KSKs', async () => {
  await (await stage([[k1]], { signing: [k1, z1], ds: [k1] })).fails([[k2]], 'ds-mismatch', /only key/);
  const at = await stage([[k1]], { signing: [k1, z1], ds: [k1, k2] });
  await at.passes([[k1], [k2, '-P none -A none']], /has its DS, and does not sign yet/);
  assert.deepEqual(codes(await at.passes([[k2, SIGNING_NOW]])), ['change-needs-wait', 'ds-orphan']);
  await (
    await stage([[k1, '-D -1d'], [k2]], { signing: [k2, z1], ds: [k1, k2] })
  ).passes([[k1, '-D -1d'], [k2]], /Remove that DS at your registrar now/);
});

test('an algorithm rollover', async () => {
  const [old, young]: Dated[][] = [
    [[k1], [z1]],
    [[k3], [z3]],
  ];
  let at = await stage(old, { signing: [k1, z1], ds: [k1] });
  await at.fails(young, 'unsafe-change', /algorithm 13/, k1);
  await at.passes([...old, [k3, SIGNING_NOW], [z3, SIGNING_NOW]], /Algorithm rollover.*Add this DS/);
  const signing = [k1, z1, k3, z3];
  await (await stage([...old, ...young], { signing, ds: [k1] })).fails(young, 'ds-mismatch', /only key/);
  at = await stage([...old, ...young], { signing, ds: [k1, k3] });
  await at.passes([...old, ...young], /Remove the DS for key/);
  await at.fails(young, 'unsafe-change', /algorithm 13.*still has a DS/, k1);
  await at.fails([[k1], [z1, '-I now'], ...young], 'unsafe-change', /algorithm 13/, z1);
  await (await stage([...old, ...young], { signing, ds: [k3] })).passes(young);
});

test('all keys may go only once the DS has gone', async () => {
  const keys: Dated[] = [[k1], [z1]];
  const at = await stage(keys, { signing: [k1, z1], ds: [k1] });
  await at.fails([], 'unsafe-change', /All keys/, k1);
  await at.fails(
    [
      [k1, '-D now'],
      [z1, '-D now'],
    ],
    'unsafe-change',
    /All keys/,
    k1,
  );
  const { status, zone } = await (await stage(keys, { signing: [k1, z1], ds: [] })).change([]);
  assert.deepEqual([status, zone.status], [0, 'insecure']);
});

test('a change that mends a bogus zone passes, and the same keys fail where there is no change', async () => {
  const zone = await (await stage([[k2], [z1]], { signing: [k2, z1], ds: [k1] })).passes([[k1], [z1]]);
  assert.deepEqual([zone.liveStatus, codes(zone, 'warning').includes('ds-mismatch')], ['bogus', true]);
  const { status, zone: scheduled } = await lab.check(['--keys', keyFolder([k1, z1])]);
  assert.deepEqual([status, scheduled.status, codes(scheduled, 'notice')], [1, 'secure', ['keys-differ']]);
});

test('one broken server does not excuse an unsafe change', async () => {
  const at = await stage([[k1], [z1]], { signing: [k1, z1], ds: [k1], second: { flags: '-s now-9000 -e now-5000' } });
  await at.fails([[k1], [z2, SIGNING_NOW]], 'unsafe-change', /take over/);
  await at.passes([[k1], [z1], [z2, '-A none']], /after every server has it/);
});

test('a zone that one key signs: its first ZSK is published first, and an old ZSK file changes nothing', async () => {
  const gone: Dated = [z1, '-I -50d -D -40d'];
  const at = await stage([[k1], gone], { signing: [k1], flags: '-z', ds: [k1, k2] });
  await at.fails([[k1], gone, [z2, SIGNING_NOW]], 'unsafe-change', /take over/, z2);
  await at.passes([[k1, '-I +3d -D +5d'], gone, [k2, '-P now -A +3d']]);
  const offline = await report([
    'check',
    '--keys',
    keyFolder([ksk(Z, '-I +3d'), zsk(Z, '-I -50d -D -40d')]),
    '--no-check-parent',
  ]);
  assert.deepEqual(codes(offline.zone, 'error'), ['future-break']);
});

test("a KSK swap is no takeover where a ZSK signs the data, be it another's or a moment younger", async () => {
  await (await stage([[k1]], { signing: [k1, z1], flags: '-z', ds: [k1, k2] })).passes([[k2, SIGNING_NOW]]);
  const young: Dated = [z1, '-P -9mi -A -9mi'];
  await (
    await stage([[k1, '-P -10mi -A -10mi'], young], { signing: [k1, z1], ds: [k1, k2] })
  ).passes([[k2, SIGNING_NOW], young]);
});

test("with two providers, the other's ZSK hides no takeover, and the DS set has both KSKs", async () => {
  const theirs = zsk(Z, '-C');
  const at = await stage([[k1], [z1], [theirs]], {
    signing: [k1, z1],
    idle: [theirs],
    ds: [k1, k2],
    second: { signing: [k2, theirs], idle: [z1] },
  });
  await at.fails([[k1], [z1, '-I now'], [theirs], [z2, SIGNING_NOW]], 'unsafe-change', /take over/, z2);
  const out = folder();
  assert.deepEqual(codes((await lab.check([Z, '--output-dir', out])).zone), []);
  assert.deepEqual(read(out, `dsset-${Z}`).trim().split('\n').sort(), [k1.ds(), k2.ds()].sort());
});

test('signed files say who signs: as the source, and beside key files', async () => {
  const signed = (idle: Key[], signing: Key[]) => {
    const cwd = folder({
      zone: `$TTL 3600\n@ SOA a. b. 1 1 1 1 1\n@ NS a.\n${[...idle, ...signing].map(({ record }) => `${record}\n`).join('')}`,
    });
    return tool('dnssec-signzone', ['-q', '-P', '-x', '-o', Z, '-f', '-', 'zone', ...signing.map(({ path }) => path)], {
      cwd,
    });
  };
  await stage([], { signing: [k1, z1], ds: [k1] });
  const repo = new Repo();
  write(`${repo.dir}/a.signed`, signed([], [k1, z1]));
  repo.commit();
  for (const [idle, signing, errors] of [
    [[z2], [k1, z1], []],
    [[z1], [k1, z2], ['unsafe-change']],
  ] as [Key[], Key[], string[]][]) {
    write(`${repo.dir}/a.signed`, signed(idle, signing));
    assert.deepEqual(
      codes((await lab.check(['--keys', '.', '--base', 'HEAD'], { cwd: repo.dir })).zone, 'error'),
      errors,
    );
  }
  for (const name of ['a.signed', `keyset-${Z}`]) {
    const text = signed([k1], [k2, z1]);
    const dir = keyFolder(
      [k1, k2, z1],
      false,
      folder({ [name]: name === 'a.signed' ? text : String(Keyset.fromText(text)) }),
    );
    assert.deepEqual(codes((await lab.check(['--keys', dir])).zone, 'error'), ['keyset-stale']);
  }
});

test('a CDS set that will ask for a break is found ahead', async () => {
  const { zone } = await report([
    'check',
    '--keys',
    keyFolder([k1, ksk(Z, '-P -1d -A none -P sync +1d')]),
    '--no-check-parent',
  ]);
  assert.deepEqual([codes(zone, 'error'), typeof zone.findings[0].at], [['cds-would-break'], 'string']);
});

test('a CDS set may not ask for a DS before the caches are ready for it', async () => {
  const at = await stage([[k1], [z1]], { signing: [k1, z1], ds: [k1] });
  const early = (next: Dated[], key: Key) => at.fails(next, 'cds-would-break', /too early/, key);
  // RFC 7583 §3.3.1: the DS is swapped a DNSKEY TTL after the key is published, which is an hour here.
  for (const date of ['now', '+30mi']) await early([[k1], [z1], [k2, `${SIGNING_NOW} -P sync ${date}`]], k2);
  await at.passes([[k1], [z1], [k2, `${SIGNING_NOW} -P sync +2h`]]);
  // RFC 7583 §3.3.3: a second DS may come at once, unless it is of a new algorithm (RFC 6781 §4.1.4).
  const both = `${SIGNING_NOW} -P sync now`;
  await at.passes([[k1, '-P sync now'], [z1], [k2, both]]);
  await early([[k1, '-P sync now -D sync +30mi'], [z1], [k2, both]], k2);
  await early([[k1, '-P sync now'], [z1], [k3, both], [z3, SIGNING_NOW]], k3);
});

test('keys without dates get a warning with the wait', async () => {
  const [entry, one, other] = [ksk(Z, '-C'), zsk(Z, '-C'), zsk(Z, '-C')];
  const at = await stage([[entry], [one], [other]], { signing: [entry, other], idle: [one], ds: [entry] });
  await at.passes([[entry], [other]], /change-needs-wait.*1 h/);
});

test('an Unbound with a warm cache really fails on an unsafe change, and not on the safe one', async () => {
  for (const [published, verdict] of [
    [[], 'bogus'],
    [[z2], 'secure'],
  ] as [Key[], string][]) {
    const at = await stage([[k1], [z1], ...published.map((key): Dated => [key, '-A none'])], {
      signing: [k1, z1],
      idle: published,
      ds: [k1],
    });
    const { unbound, stop } = await startUnbound(lab);
    try {
      assert.equal(await unbound(Z), 'secure');
      const { zone } = await at.change([[k1], [z1, '-I now'], [z2, '-A now']]);
      lab.add(Z, { signing: [k1, z2], idle: [z1], ds: [k1], records: ['www A 192.0.2.1'] });
      await lab.start();
      assert.deepEqual(
        [await unbound(`www.${Z}`, 'A'), codes(zone, 'error')],
        [verdict, verdict === 'bogus' ? ['unsafe-change'] : []],
      );
    } finally {
      await stop();
    }
  }
});

test('a zone that BIND signs by the dates validates before the predicted time, and not after it', async () => {
  const T = seconds() + 20;
  const schedules: Record<string, (name: string) => Key[]> = {
    'retires.test.': (name) => [ksk(name, `-I ${stamp(T)}`), ksk(name, `-P -9d -A ${stamp(T)}`), zsk(name)],
    'deleted.test.': (name) => [ksk(name, `-D ${stamp(T)}`), ksk(name), zsk(name)],
    'revoked.test.': (name) => [ksk(name, `-R ${stamp(T)}`), ksk(name), zsk(name)],
    'gap.test.': (name) => [ksk(name), zsk(name, `-I ${stamp(T)}`), zsk(name, '-P -9d -A +2d')],
    'sound.test.': (name) => [ksk(name), zsk(name, `-I ${stamp(T)}`), zsk(name, `-P -9d -A ${stamp(T)}`)],
  };
  const names = Object.keys(schedules).sort();
  const workspace = folder();
  for (const name of names) {
    const keys = schedules[name](name);
    keyFolder(keys, false, workspace);
    lab.add(name, { smart: keyFolder(keys, true), ds: [keys[0]] });
  }
  const verdicts = async () => {
    await lab.start();
    const { unbound, stop } = await startUnbound(lab);
    return Promise.all(names.map((name) => unbound(name))).finally(stop);
  };
  assert.deepEqual(
    await verdicts(),
    names.map(() => 'secure'),
  );
  const { json, outputs } = await action({ ...lab.inputs, keys: '.', now: iso(T - 1) }, { workspace });
  assert.equal(outputs['break-at'], iso(T));
  await sleep((T + 1) * 1000 - Date.now());
  assert.deepEqual(
    await verdicts(),
    json.zones.map((zone: any) => (findingOf(zone, 'future-break')?.at === iso(T) ? 'bogus' : 'secure')),
  );
  assert.deepEqual(
    json.zones.map((zone: any) => codes(zone, 'error').length),
    names.map((name) => (name === 'sound.test.' ? 0 : 1)),
  );
  for (const name of names) lab.zones.delete(name);
});

test('a break gives its deadline, and is an error only within the horizon', async () => {
  const T = seconds() + 10 * DAY;
  const [old, young] = [ksk(Z, `-I ${stamp(T)}`), ksk(Z, `-P +1d -A ${stamp(T)}`)];
  const parent = `${folder({ ds: old.ds().replace(' IN ', ' 2d IN ') })}/ds`;
  const check = (keys: Key[], ...more: string[]) =>
    report(['check', '--keys', keyFolder(keys), '--parent-ds', parent, ...more]);
  const { status, zone } = await check([old, young]);
  const { at, severity, remedy, line } = findingOf(zone, 'future-break');
  assert.deepEqual([status, at, severity, line], [0, iso(T), 'warning', old.line]);
  assert.ok(remedy.includes(`by ${iso(T - 2 * DAY)}`) && remedy.includes(young.ds()));
  assert.equal((await check([old, young], '--horizon', '11d')).status, 1);
  assert.match(findingOf((await check([old], '--no-check-parent')).zone, 'future-break').message, /No KSK/);
  const made = seconds();
  const hasty = [
    k1,
    ...['-L 1d -I +20d -D +490h', '-L 1d -P +10d -A +20d'].map((flags) => zsk(Z, countedFrom(made, flags))),
  ];
  assert.match(
    findingOf((await check(hasty, '--no-check-parent')).zone, 'future-break').message,
    /would leave the key set/,
  );
});
