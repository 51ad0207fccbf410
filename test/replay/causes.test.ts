// One cause, one finding: what a user is told in each situation, and where code scanning puts it.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { keyFolder } from '../lab/keys.ts';
import { action } from '../lab/runner.ts';
import { cli, codes, findingOf, folder, read, REPO, report, write } from '../lab/shell.ts';
import { situations } from '../lab/situations.ts';

const { lab, run, runs, fleet, zones } = situations();
type Result = Awaited<ReturnType<typeof run>>;
const seen = {} as Record<keyof typeof runs, Result>;
before(async () => {
  await lab.start();
  for (const [name, start] of Object.entries(runs)) seen[name as keyof typeof runs] = await start();
});
after(() => lab.stop());

const log = ({ shown }: Result) => shown.replace(/^::.*\n?/gm, '').trim();
const headline = (result: Result) => log(result).split('\n').at(-1)!;
const times = (text: string, part: string) => text.split(part).length - 1;
const digest = (key: { ds(): string }) => key.ds().split(' ').at(-1)!;
const annotations = ({ commands }: Result) =>
  commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name));
const causes = ({ findings }: any): string[] =>
  findings.filter((one: any) => one.followsFrom === undefined).map((one: any) => one.code);
const chain = ({ summary }: Result) => /flowchart LR\n([^`]*)/.exec(summary)![1];

const FOLDED: [keyof typeof runs, cause: string, consequences: string[]][] = [
  ['swappedKsk', 'ds-mismatch', []],
  ['swappedCsk', 'ds-mismatch', ['unsafe-change', 'unsafe-change']],
  ['retiredKsk', 'ds-mismatch', ['ds-idle-key']],
  ['swappedZsk', 'unsafe-change', ['unsafe-change']],
  ['expired', 'rrsig-expired', ['rrsig-expired']],
  ['expiredKeys', 'rrsig-expired', ['rrsig-expired', 'rollover-blocked']],
  ['mistyped', 'ds-mismatch', ['ds-wrong-digest']],
  ['built', 'ds-absent', ['keys-differ']],
  ['refused', 'future-break', ['skr-withheld', 'future-break']],
  ['futureBreak', 'future-break', ['ds-missing', 'rollover']],
  ['kskAdded', 'ds-missing', ['rollover']],
];

for (const [name, code, consequences] of FOLDED) {
  test(`${name}: every rendering has one instruction, and the JSON report every code`, () => {
    const { zone, summary } = seen[name];
    const index = zone.findings.findIndex((one: any) => one.followsFrom === undefined);
    const [cause, rest] = [zone.findings[index], zone.findings.toSpliced(index, 1)];
    assert.deepEqual(
      [cause.code, rest.map((one: any) => [one.code, one.followsFrom])],
      [code, consequences.map((one) => [one, index])],
    );
    assert.equal(annotations(seen[name]).length, 1);
    const words = (one: any) => one.remedy.split('\n')[0];
    for (const text of [log(seen[name]), summary, annotations(seen[name])[0].text]) {
      assert.deepEqual([times(text, cause.message), times(text, words(cause))], [1, 1], text);
      for (const one of rest) {
        assert.equal(times(text, one.message), 1, text);
        assert.ok(words(one) === words(cause) || !text.includes(words(one)), text);
      }
    }
  });
}

test('two mistakes stay two findings, and the instruction for a swap keeps the old key', () => {
  assert.deepEqual(causes(seen.swappedBoth.zone), ['ds-mismatch', 'unsafe-change']);
  assert.match(log(seen.swappedZsk), /Keep the present key signing until then, and published until/);
  for (const result of [seen.swappedKsk, seen.swappedAlgorithm]) {
    assert.match(log(result), new RegExp(`Keep key ${zones.good.k1.tag} signing.*Once every server.*add this DS`));
    assert.doesNotMatch(log(result), /Remove (that|the) DS/);
  }
});

test('ignoring a cause shows what followed from it, in a run and in a merge alike', async () => {
  const ignored = await runs.futureBreak({ ignore: 'future-break', 'fail-on': 'warning' });
  assert.deepEqual([ignored.status, causes(ignored.zone)], [1, ['ds-missing']]);
  const file = write(join(folder(), 'report.json'), JSON.stringify(seen.futureBreak.json));
  assert.deepEqual((await report(['merge', file])).json, seen.futureBreak.json);
  const { status, zone } = await report(['merge', file, '--ignore', 'future-break']);
  assert.deepEqual([status, zone.findings.map((one: any) => one.followsFrom)], [0, [undefined, 0]]);
});

test('an error is never folded under a warning, whatever a merged report claims', async () => {
  const json = structuredClone(seen.futureBreak.json);
  findingOf(json.zones[0], 'future-break').severity = 'warning';
  findingOf(json.zones[0], 'ds-missing').severity = 'error';
  const merged = await action({ 'merge-reports': folder({ 'report.json': JSON.stringify(json) }) });
  assert.deepEqual([merged.status, merged.errors.map(({ title }) => title)], [1, ['ds-missing: example.test.']]);
});

test('a report of the first release merges, and is folded too', async () => {
  const file = join(REPO, 'test/recordings/first-release-report.json');
  const [old, { status, json }] = [JSON.parse(read(file)), await report(['merge', file])];
  assert.deepEqual([status, json.version, json.zones.map(causes)], [1, 1, [[], ['rrsig-expired'], ['ds-mismatch']]]);
  assert.deepEqual(
    json.zones.map((zone: any) => codes(zone)),
    old.zones.map((zone: any) => codes(zone)),
  );
  assert.match((await cli(['merge', file, '--format', 'markdown'])).stdout, /DS for your registrar[^]*"signs"/);
});

test('the headline agrees with its verdict', async () => {
  const day = new Date(seen.futureBreak.outputs['break-at']).toLocaleDateString('en-GB', {
    day: 'numeric',
    month: 'long',
    timeZone: 'UTC',
  });
  for (const [result, expected] of [
    [seen.healthy, 'Passed: example.test. is secure'],
    [seen.futureBreak, `Failed: example.test. validates now, and breaks on ${day} (1 error)`],
    [seen.swappedKsk, 'Failed: example.test. validates now, and would break with this change (1 error)'],
    [seen.refused, 'Failed: example.test. validates now, but its key signing request is refused (1 error)'],
    [seen.expiredKeys, 'Failed: expired.test. is bogus now, though its keys fit its DS (1 error)'],
    [
      await run({ zone: 'rolling.test', 'fail-on': 'warning' }),
      'Failed: rolling.test. validates now, but has a fault to mend (1 warning)',
    ],
    [
      await run({ zone: 'rolling.test,example.test', 'fail-on': 'warning' }),
      'Failed: 2 zones, 1 to mend, 1 secure (1 warning)',
    ],
    [
      await run({ zone: 'stale.test', 'fail-on': 'never' }),
      'Passed: stale.test. is bogus, but fail-on is never (1 error)',
    ],
    [
      await run({ zone: 'fresh.test', ignore: 'ds-absent' }),
      'Passed: fresh.test. is insecure, which this run is set to accept',
    ],
  ] as const) {
    assert.equal(headline(result), expected);
    assert.ok(result.summary.split('\n')[0].endsWith(expected));
  }
  for (const result of Object.values(seen)) assert.doesNotMatch(headline(result), /^Failed: \S+ is secure/);
});

test('a DS appears once, and is for the registrar only when it is to be entered now', async () => {
  const due: Record<string, { ds(): string }[]> = {
    mistyped: [zones.mistyped.k1],
    stale: [zones.stale.k1],
    fresh: [zones.fresh.k1],
    kskByHand: [zones.rolling.k2],
    plannerAsks: [zones.rolling.k2],
    fleet: [zones.mistyped.k1, zones.stale.k1, zones.fresh.k1, zones.rolling.k2],
  };
  for (const [name, result] of Object.entries(seen)) {
    for (const text of [log(result), result.summary]) {
      const digests = text.match(/[0-9A-F]{64}/g) ?? [];
      assert.equal(new Set(digests).size, digests.length, text);
    }
    const asked = [...result.summary.matchAll(/DS for your registrar[^`]*`(\w+)`/g)].map(([, one]) => one);
    assert.deepEqual(asked.sort(), (due[name] ?? []).map(digest).sort(), name);
  }
  const { k2 } = zones.rolling;
  assert.deepEqual(seen.plannerAsks.zone.rollover.dsToEnter, [k2.ds()]);
  assert.ok(
    seen.plannerAsks.summary.includes(`| ${k2.tag} | 13 (ECDSAP256SHA256) | 2 (SHA-256) | \`${digest(k2)}\` |`),
  );
  assert.ok(!(log(seen.plannerWaits) + seen.plannerWaits.summary).includes(digest(k2)));

  const { k1, z1 } = zones.unsigned;
  const build = ['build', '--keys', keyFolder([k1, z1], true)];
  for (const more of [lab.flags, [...lab.flags, '--ignore', 'ds-absent'], ['--no-check-parent']])
    for (const format of ['text', 'markdown'])
      assert.equal(
        times((await cli([...build, ...more, '--format', format], { cwd: folder() })).stdout, digest(k1)),
        1,
      );
});

test('a healthy zone is a few lines', () => {
  assert.ok(log(seen.healthy).split('\n').length <= 8, log(seen.healthy));
  assert.equal(
    seen.healthy.summary.replace(/<details>[^]*<\/details>/, '').trim(),
    '## ✅ DNSSEC: Passed: example.test. is secure\n\n**Next step:** Nothing to do.',
  );
});

test('a fleet opens with one table: zone, status, what to do, by when', async () => {
  const rows = (summary: string) =>
    summary
      .split('\n\n')[1]
      .split('\n')
      .map((line) => line.slice(2, -2).split(' | '));
  const [head, , ...body] = rows(seen.fleet.summary);
  assert.deepEqual(head, ['Zone', 'Status', 'What to do', 'By when']);
  assert.deepEqual(
    body.map(([zone, status, , when]) => `${zone} ${status} ${when}`),
    [
      'expired.test. bogus now',
      'mistyped.test. bogus now',
      'stale.test. bogus now',
      'fresh.test. insecure now',
      'rolling.test. secure no deadline',
      'example.test. secure -',
    ],
  );
  assert.match(
    log(seen.fleet),
    /^Zone +Status +What to do +By when\nexpired\.test\. +bogus +Sign the zone again.* now\n/,
  );

  const parts = folder({ 'a.json': JSON.stringify(seen.futureBreak.json), 'b.json': JSON.stringify(seen.fresh.json) });
  const merged = await action({ 'merge-reports': parts });
  // The lab's DS TTL is two hours.
  const deadline = new Date(Date.parse(merged.outputs['break-at']) - 7200_000).toISOString();
  const [, status, , when] = rows(merged.summary).find(([zone]) => zone === 'example.test.')!;
  assert.deepEqual([status, when], ['due to break', `${deadline.slice(0, 10)} ${deadline.slice(11, 19)} UTC`]);
});

test('a rollover is a timeline with now and the next step, by hand and with the planner', () => {
  for (const [result, time] of [
    [seen.zskByHand, seen.zskByHand.zone.schedule.find((key: any) => key.keyTag === zones.good.z2.tag).dates.Activate],
    [seen.kskByHand, seen.kskByHand.json.now],
    [seen.plannerWaits, seen.plannerWaits.outputs['next-step-at']],
    [seen.plannerAsks, seen.plannerAsks.json.now],
  ] as const) {
    const marks = `now :milestone, ${result.json.now.slice(0, 19)}.*\n +next step.*:milestone, active, ${time.slice(0, 19)}`;
    assert.match(result.summary, new RegExp(marks));
    assert.match(log(result), new RegExp(`> ${result.json.now}  now\n[^]*${time}  next step`));
  }
  for (const result of [seen.healthy, seen.plannerIdle, seen.refused]) assert.doesNotMatch(result.summary, /gantt/);
});

test('in the chain every key hangs on the key set, and only what the servers show signs', () => {
  for (const [name, result] of Object.entries(seen))
    for (const [, id] of chain(result).matchAll(/^ {2}(key\d+)\[/gm))
      assert.match(chain(result), new RegExp(`^  (${id} .* keyset|keyset .* ${id})$`, 'm'), name);
  const signers = (result: Result) =>
    [...chain(result).matchAll(/(key\d+) -->\|"signs"\| (\w+)/g)].map(
      ([, id, what]) => `${new RegExp(`${id}\\["\\w+ (\\d+)`).exec(chain(result))![1]} ${what}`,
    );
  const { k1, z1, k2 } = zones.good;
  for (const result of [seen.swappedKsk, seen.swappedZsk, seen.swappedBoth, seen.plannerStarts])
    assert.deepEqual(signers(result), [`${k1.tag} keyset`, `${z1.tag} data`]);
  assert.deepEqual(signers(seen.expiredKeys), []);
  const signing = (keys: any[]) => keys.filter((key) => key.flags === 257 && key.signs).map((key) => key.keyTag);
  assert.deepEqual([signing(seen.swappedKsk.zone.keys), signing(seen.swappedKsk.zone.liveKeys)], [[k2.tag], [k1.tag]]);
});

async function sarif(inputs: Record<string, string>, workspace: string) {
  const env = { GITHUB_WORKFLOW_REF: 'o/r/.github/workflows/dns.yml@refs/heads/main' };
  await run({ ...inputs, 'sarif-file': 'out.sarif' }, { workspace, env });
  const results: any[] = JSON.parse(read(workspace, 'out.sarif')).runs[0].results;
  const places = results.map(({ message, locations: [{ physicalLocation: at }] }) =>
    [message.text.split(':')[0], at.artifactLocation.uri, at.region.startLine].join(' '),
  );
  return {
    places: [...new Set(places)].sort(),
    hashes: results.map((one) => one.partialFingerprints.primaryLocationLineHash),
  };
}

test("SARIF stands on each zone's own line, with a hash that tells findings apart and outlasts a move", async () => {
  const listed = await sarif({ 'zones-file': 'zones.txt' }, folder({ 'zones.txt': `# Ours\n${fleet.join('\n')}\n` }));
  assert.deepEqual(
    listed.places,
    fleet
      .map((zone, index) => `${zone} zones.txt ${index + 2}`)
      .slice(1)
      .sort(),
  );
  assert.deepEqual([listed.hashes.length, new Set(listed.hashes).size], [7, 7]);
  const now = new Date(Date.now() + 3600_000).toISOString();
  const moved = await sarif({ 'zones-file': 'other.txt', now }, folder({ 'other.txt': fleet.toReversed().join('\n') }));
  assert.deepEqual(moved.hashes, listed.hashes);

  const workflow = [
    'name: stale.test',
    '# fresh.test',
    'with:',
    '  ignore: ds-orphan:stale.test',
    '  zone: |',
    '    not-stale.test',
    '    "Fresh.Test"',
    '    stale.test.',
  ].join('\n');
  const named = await sarif({ zone: 'fresh.test stale.test' }, folder({ '.github/workflows/dns.yml': workflow }));
  assert.deepEqual(named.places, [
    'fresh.test. .github/workflows/dns.yml 7',
    'stale.test. .github/workflows/dns.yml 8',
  ]);

  const workspace = folder();
  const { k1, z1 } = zones.expired;
  keyFolder([k1, z1], false, join(workspace, 'keys'));
  assert.deepEqual(
    (await sarif({ keys: 'keys' }, workspace)).places,
    [k1, z1].map((key) => `expired.test. keys/${key.name}.key ${key.line}`).sort(),
  );
});
