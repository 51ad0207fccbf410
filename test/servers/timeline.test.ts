// Cases of timing against BIND. Each expected time is a date of the case plus a TTL, by RFC 7583 §3.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { type Dated, Repo } from '../lab/git.ts';
import { keyFolder, ksk, zsk } from '../lab/keys.ts';
import { Lab, type Zone } from '../lab/lab.ts';
import { findingOf, iso, read, report, seconds, stamp, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

const lab = new Lab();
after(() => lab.stop());
const Z = 'time.test.';
const HOUR = 3600;
const [k1, z2] = [ksk(Z), zsk(Z)];
const [k3, z3] = [ksk(Z, '-P -9d -A -9d'), zsk(Z, '-P -9d -A -9d')];
const EXACT = ['--max-zone-ttl', '4h', '--margin', '0'];

/** Every run is as of this moment, so that times are exact. Signatures made later start an hour before their making. */
const NOW = seconds();
const at = (hours: number) => iso(NOW + hours * HOUR);

/** "P-1 A+2" as settime's flags, in hours from now. */
const dates = (text: string) =>
  text.replace(/([PAID])(ds)?([+-]?[\d.]+)/g, (_, event, ds, hours) =>
    [`-${event}`, ...(ds ? [ds] : []), stamp(NOW + Math.round(hours * HOUR))].join(' '),
  );

/** Serves the zone with TTLs of 4 h, and a DS TTL of 2 h. Gives a function that judges a commit on top of `keys`. */
async function stage(keys: Dated[], live: Zone) {
  const repo = new Repo();
  const commit = (next: Dated[]) => {
    const flagged = next.map(([key, text = '']): Dated => [key, `-L 4h ${dates(text)}`.trim()]);
    repo.commitKeys(flagged);
    // BIND keeps DSRemoved out of the .key file.
    for (const [key, flags] of flagged) {
      const [file, removed] = [`${repo.dir}/dns/keys/${key.name}.key`, /-D ds (\d+)/.exec(flags!)];
      if (removed) write(file, `; DSRemoved: ${removed[1]}\n${read(file)}`);
    }
    return repo.commit();
  };
  const base = commit(keys);
  lab.add(Z, { ttl: 4 * HOUR, ...live });
  await lab.start();
  return async (next: Dated[], flags = EXACT) => {
    commit(next);
    const args = ['--keys', 'dns/keys', '--base', base, '--now', iso(NOW), ...flags];
    return (await lab.check(args, { cwd: repo.dir })).zone;
  };
}

const TIMING = ['unsafe-change', 'future-break', 'change-needs-wait'];
const textOf = (findings: any[]) => findings.map((one) => `${one.code}: ${one.message} ${one.remedy}`).join('\n');

/** The findings on timing are these and no others, each as "severity code". */
function assertTiming(zone: any, ...expected: string[]) {
  const found = zone.findings.filter(({ code }: any) => TIMING.includes(code));
  assert.deepEqual(
    [...new Set(found.map((one: any) => `${one.severity} ${one.code}`))],
    expected,
    textOf(zone.findings),
  );
}

function assertBreaksAt(zone: any, hours: number) {
  const { severity, at: time } = findingOf(zone, 'future-break') ?? {};
  assert.deepEqual([severity, time], ['error', at(hours)], textOf(zone.findings));
}

test('a CSK that has handed over to a KSK and a ZSK stays until its signatures have left the caches', async () => {
  const successors: Dated[] = [
    [k3, 'A-1 Pds-99'],
    [z2, 'A-1'],
  ];
  const change = await stage([[k1, 'I-1'], ...successors], { signing: [k3, z2], idle: [k1], ds: [k1, k3] });
  const zone = await change(successors);
  assertTiming(zone, 'error unsafe-change');
  assert.match(textOf([findingOf(zone, 'unsafe-change')]), new RegExp(at(3)));
  assertBreaksAt(await change([[k1, 'I-1 D+2'], ...successors]), 2);
  assertTiming(await change([[k1, 'I-1 D+3'], ...successors]));
});

test('a takeover that the base dates in the past, and the servers never saw, breaks at the next deployment', async () => {
  const keys: Dated[] = [[k1], [z2, 'I-2'], [z3, 'P-9 A-2']];
  const zone = await (await stage(keys, { signing: [k1, z2], ds: [k1] }))(keys);
  const errors = zone.findings.filter((one: any) => one.severity === 'error' && TIMING.includes(one.code));
  assert.match(textOf(errors), new RegExp(`\\b${z3.tag}\\b`), textOf(zone.findings));
});

test('a DNSKEY TTL that the change raises counts for the steps after it', async () => {
  const change = await stage(
    [
      [k1, '-L 2h'],
      [z2, '-L 2h'],
    ],
    { signing: [k1, z2], ds: [k1], ttl: 2 * HOUR },
  );
  const schedule = (ttl: string): Dated[] => [
    [k1, `-L ${ttl}`],
    [z2, `-L ${ttl} I+7`],
    [z3, `-L ${ttl} P+4 A+7`],
  ];
  assertBreaksAt(await change(schedule('8h')), 7);
  assertTiming(await change(schedule('2h')));
});

test("the NS set's longer TTL counts, through a resolver as when the servers are asked", async (t) => {
  const keys: Dated[] = [[k1], [z2, 'I+4 D+9'], [z3, 'A+4']];
  const live = { signing: [k1, z2], idle: [z3], ds: [k1] };
  // The lab gives a zone one TTL, so the NS set comes from another signing.
  const isNs = (line: string) => line.startsWith(Z) && / IN (RRSIG )?NS /.test(line);
  let longer: string[] = [];
  await stage(keys, { ...live, ttl: 8 * HOUR, edit: (lines) => ((longer = lines.filter(isNs)), lines) });
  const change = await stage(keys, { ...live, edit: (lines) => [...lines.filter((line) => !isNs(line)), ...longer] });
  const { resolver, stop } = await startUnbound(lab);
  t.after(stop);
  assertBreaksAt(await change(keys, []), 9);
  assertBreaksAt(await change(keys, ['--resolver', resolver]), 9);
});

test('offline, a CSK whose successor takes over within the DNSKEY TTL does not pass in silence', async () => {
  // The successor's DS is old enough, so that only the key set is in question.
  const keys = keyFolder([ksk(Z, dates('-L 4h I+2')), ksk(Z, dates('-L 4h P0 A+2')).settime(dates('Pds-99'))], true);
  const { zone } = await report(['check', '--keys', keys, '--no-check-parent', '--now', iso(NOW)]);
  if (findingOf(zone, 'future-break')) assertBreaksAt(zone, 2);
  else assertTiming(zone, 'warning change-needs-wait');
});

test('a change cannot vouch for the past of a key that the base lacks', async () => {
  const change = await stage([[k1], [z2]], { signing: [k1, z2], idle: [z3], ds: [k1] });
  assertTiming(await change([[k1], [z2, 'I0'], [z3, 'P-99 A0']]), 'warning change-needs-wait');
});

test('the keys stay for a day after the last DS went, since its TTL can no longer be seen', async () => {
  const removed = `Dds-${1 / 6}`;
  const change = await stage([[k1, removed], [z2]], { signing: [k1, z2], ds: [] });
  const leaving = (hours: number): Dated[] => [
    [k1, `${removed} D${hours}`],
    [z2, `D${hours}`],
  ];
  const [deleted, dated, scheduled] = [await change([]), await change(leaving(0)), await change(leaving(1))];
  for (const zone of [deleted, dated]) {
    assertTiming(zone, 'error unsafe-change');
    assert.match(textOf([findingOf(zone, 'unsafe-change')]), new RegExp(iso(NOW - 600 + 24 * HOUR)));
  }
  assertBreaksAt(scheduled, 1);
  for (const zone of [deleted, dated, scheduled]) assert.doesNotMatch(textOf(zone.findings), /add this DS| IN DS /i);
  assertTiming(await change(leaving(24)));
});

test('a ZSK that still alone signs the NS set stays, however long it has been inactive', async () => {
  const isOverNs = (line: string) => line.includes(' RRSIG NS ') && line.startsWith(Z);
  const isBy = (line: string, tag: number) => line.includes(` ${tag} ${Z}`);
  const successor: Dated[] = [[k1], [z3, 'A-120']];
  const servedWith = (nsSigner: number) =>
    stage([...successor, [z2, 'I-120']], {
      signing: [k1, z2, z3],
      ds: [k1],
      edit: (lines) => lines.filter((line) => (isOverNs(line) ? isBy(line, nsSigner) : !isBy(line, z2.tag))),
    });
  assertTiming(await (await servedWith(z2.tag))(successor), 'error unsafe-change');
  assertTiming(await (await servedWith(z3.tag))(successor));
});

test('without max-zone-ttl a step that needs every TTL to be as short as those seen is a wait, and with it exact', async () => {
  const successor: Dated[] = [[k1], [z3, 'A-6']];
  const change = await stage([...successor, [z2, 'I-6']], { signing: [k1, z3], idle: [z2], ds: [k1] });
  const leaving = (hours: number): Dated[] => [...successor, [z2, `I-6 D${hours}`]];
  const longest = (ttl: string) => ['--max-zone-ttl', ttl, '--margin', '0'];
  for (const next of [successor, leaving(17)])
    assertTiming(await change(next, ['--margin', '0']), 'warning change-needs-wait');
  assertTiming(await change(leaving(18), ['--margin', '0']));
  assertTiming(await change(successor, longest('6h')));
  assertTiming(await change(successor, longest('7h')), 'error unsafe-change');
  assertTiming(await change(leaving(42), longest('2d')));
  assertBreaksAt(await change(leaving(41), longest('2d')), 41);
});

test('a step with less than the margin to spare gets a warning, and the margin is an hour unless given', async () => {
  const change = await stage([[k1], [z2], [z3, 'P-4.5 -A none']], { signing: [k1, z2], idle: [z3], ds: [k1] });
  const takeover = (hours: number, ...margin: string[]) =>
    change([[k1], [z2, `I${hours}`], [z3, `P-4.5 A${hours}`]], ['--max-zone-ttl', '4h', ...margin]);
  for (const hours of [0, 0.25]) assertTiming(await takeover(hours), 'warning change-needs-wait');
  assertTiming(await takeover(0.5));
  assertTiming(await takeover(0, '--margin', '30mi'));
  assertTiming(await takeover(2, '--margin', '3h'), 'warning change-needs-wait');
});

test('in a CSK rollover, the notice advises the removal for a time at which the check allows it', async () => {
  // The new DS is older than its TTL, but data that only the old key signed can be held until +3.
  const successor: Dated = [k3, 'A-1 Pds-9'];
  const change = await stage([[k1, 'I-1'], successor], { signing: [k3], idle: [k1], flags: '-z', ds: [k1, k3] });
  const advice = findingOf(await change([[k1, 'I-1'], successor]), 'rollover');
  assert.match(advice.remedy, new RegExp(`^Remove KSK ${k1.tag}`));
  assert.equal(advice.at, at(3));
  assertTiming(await change([successor]), 'error unsafe-change');
  assertTiming(await change([[k1, 'I-1 D+3'], successor]));
});

test('a DS that was swapped too early is a warning for as long as resolvers fail', async () => {
  const keys: Dated[] = [[k1], [z2], [k3, 'P-1 A-1']];
  const zone = await (await stage(keys, { signing: [k1, k3, z2], ds: [k3] }))(keys);
  assert.ok(findingOf(zone, 'change-needs-wait').remedy.includes(at(3)), JSON.stringify(zone.findings));
});

test('the notice does not repeat a scheduled date that breaks the zone', async () => {
  const keys: Dated[] = [[k1], [z2, 'I-1 D+2'], [z3, 'A-1']];
  const zone = await (await stage(keys, { signing: [k1, z3], idle: [z2], ds: [k1] }))(keys);
  assert.deepEqual([findingOf(zone, 'future-break').at, findingOf(zone, 'rollover').at], [at(2), at(3)]);
});
