// What the planner refuses, and what it leaves alone.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Observation } from '../../src/dns/observation.ts';
import type { RolloverPolicy } from '../../src/plan/rollover/moves.ts';
import { type NextSteps, nextSteps } from '../../src/plan/rollover/planner.ts';
import { DAY, type Files, HOUR, type KeyFile, START as NOW, World } from '../lab/world.ts';
import { fileFor, keysIn, nameOf, observe, ZONE } from '../lab/world-evidence.ts';

const YEAR = 365 * DAY;
const NOTE = '; Rollover: longest TTLs DS 86400, DNSKEY 3600, data 3600';
const SEEN = `${NOTE}; signs everywhere since 20291220000000`;

const file = (dates: KeyFile['dates'], ...notes: string[]): KeyFile => ({ dates, ttl: HOUR, notes });
const since = (time: number) => ({ Created: time, Publish: time, Activate: time });
const [OLD, YOUNG] = [since(NOW - YEAR), since(NOW - 14 * DAY)];
const SPLIT = { K0: file(OLD), Z0: file(OLD) };

/** A zone that follows `files` on every server. */
function shown(files: Files, ds = ['K0']) {
  const none = () => 0;
  const delays = { signer: none, secondary: none, registry: none, parentSecondary: none };
  const signer = { own: {}, resigning: 0, refresh: DAY, zsksSignKeys: false };
  return observe(
    new World({ files, ds, ttls: { ds: DAY, apex: HOUR, data: HOUR }, delays, readsCds: false, ...signer }),
  );
}

function planFor(files: Files, policy: Partial<RolloverPolicy>, observation: Observation = shown(files)) {
  const usual = { lifetimes: {}, algorithm: undefined, start: undefined, dnskeyTtl: undefined, resignTime: 0 };
  const situation = { zone: ZONE, now: NOW, keys: keysIn(files), observation, maxZoneTtl: HOUR };
  return nextSteps(situation, { ...usual, margin: HOUR, horizon: 7 * DAY, ...policy });
}

const summary = ({ moves, waits }: NextSteps) => [
  ...moves.map(({ kind, step, olds }) => `${kind} ${step} ${olds.map(nameOf)}`),
  ...waits.map(({ kind, what, step }) => `${kind} waits for ${what} to ${step}`),
];

const datesAfter = ({ moves }: NextSteps, name: string) =>
  moves.flatMap(({ changed = [] }) => changed).find(({ dnskey }) => nameOf(dnskey) === name)?.timing;

const DUE = { lifetimes: { ksk: YEAR, zsk: YEAR } };

test('keys that have reached their lifetime start to roll, and not a second earlier', () => {
  assert.deepEqual(summary(planFor(SPLIT, DUE)), ['zsk publish Z0', 'ksk publish K0']);
  const early = planFor(SPLIT, { lifetimes: { zsk: YEAR + 1 } });
  assert.deepEqual(summary(early), ['zsk waits for due to publish']);
  assert.equal(early.waits[0].until, NOW + 1);
});

function assertRefused(found: NextSteps, obstacle: NextSteps['obstacle']) {
  assert.deepEqual(found, { obstacle, moves: [], waits: [] });
}

test("nothing rolls unless the parent's own servers are heard and believed", () => {
  const seen = shown(SPLIT);
  const stop = { status: 'bogus', code: 'ds-bogus', message: '' } as const;
  for (const parents of [[], [{ ...seen.parents[0], servers: [] }], [{ ...seen.parents[0], stop }]])
    assertRefused(planFor(SPLIT, DUE, { ...seen, parents }), 'no-parent');
});

test('nothing rolls in a zone that serves keys that are in no file', () => {
  for (const stranger of ['K1', 'Z1'])
    assertRefused(planFor(SPLIT, DUE, shown({ ...SPLIT, [stranger]: file(OLD) })), 'foreign-keys');
  assertRefused(planFor({}, DUE, shown(SPLIT)), 'foreign-keys');
});

test('nothing rolls in a zone with several signers', () => {
  const signedBy = (own: string, other: string) =>
    shown({ ...SPLIT, [own]: file(OLD), [other]: file({ Publish: OLD.Publish }) });
  const [one, two] = [signedBy('Z0', 'Z1'), signedBy('Z1', 'Z0')];
  const seen = { ...one, views: [...one.views, ...two.views] };
  assertRefused(planFor({ ...SPLIT, Z1: file(OLD) }, DUE, seen), 'several-signers');
});

test('nothing rolls where the DS is for a key without the SEP flag', () => {
  const files = { Z0: file(OLD) };
  assertRefused(planFor(files, DUE, shown(files, ['Z0'])), 'no-ksk');
});

test('of two algorithms that were set up by hand, the one to keep must be named', () => {
  const files = { ...SPLIT, K1x: file(YOUNG), Z2x: file(YOUNG) };
  assertRefused(planFor(files, DUE), 'two-algorithms');
  assert.deepEqual(
    summary(planFor(files, { algorithm: 15 })).map((line) => line.slice(0, 17)),
    ['algorithm request'],
  );
});

test("beside the server's own ZSKs, the KSK rolls and the algorithm does not", () => {
  const [files, seen] = [{ K0: file(OLD) }, shown(SPLIT)];
  assert.deepEqual(summary(planFor(files, DUE, seen)), ['ksk publish K0']);
  assertRefused(planFor(files, { algorithm: 15 }, seen), 'server-algorithm');
});

test('a policy for another kind of key rolls nothing, and says so', () => {
  const single = { K0: file(OLD) };
  const idle = { moves: [], waits: [] };
  assert.deepEqual(planFor(single, DUE), { ...idle, unfit: ['csk'] });
  assert.deepEqual(planFor(SPLIT, { lifetimes: { csk: YEAR } }), { ...idle, unfit: ['zsk', 'ksk'] });
  assert.deepEqual(planFor(SPLIT, { start: 'csk' }), { ...idle, unfit: ['zsk', 'ksk'] });
  assert.deepEqual(planFor(single, { start: 'zsk' }, shown(SPLIT)), { ...idle, unfit: ['ksk'] });
  assert.deepEqual(planFor(SPLIT, { lifetimes: { csk: Infinity } }), idle);
});

test('a revoked key and one that was never put to use are neither successors nor withdrawn', () => {
  const files = { ...SPLIT, K1: file({ ...YOUNG, Revoke: NOW - DAY }), Z2: file({ Created: NOW - DAY }) };
  const found = planFor(files, DUE, shown(SPLIT));
  assert.deepEqual(summary(found), ['zsk publish Z0', 'ksk publish K0']);
  assert.deepEqual(
    found.moves.flatMap(({ changed }) => changed),
    [],
  );
});

test('a standby key stays as it is until the key in use is due', () => {
  const files = { ...SPLIT, Z1: file({ Publish: YOUNG.Publish }) };
  assert.deepEqual(summary(planFor(files, { lifetimes: { zsk: 2 * YEAR } })), ['zsk waits for due to publish']);
  assert.deepEqual(summary(planFor(files, { lifetimes: { zsk: YEAR } })), ['zsk switch Z0']);
});

test('a switch that was scheduled by hand keeps its date while the servers have the new key', () => {
  const date = NOW + 3 * DAY;
  const files = { ...SPLIT, Z0: file({ ...OLD, Inactive: date }), Z1: file({ ...YOUNG, Activate: date }) };
  const kept = planFor(files, {});
  assert.deepEqual([summary(kept), datesAfter(kept, 'Z0')], [['zsk switch Z0'], files.Z0.dates]);
  const noted = planFor({ ...files, Z1: fileFor(kept.moves[0].changed![0], HOUR) }, {});
  assert.deepEqual([summary(noted), noted.waits[0].until], [['zsk waits for date to switch'], date]);
  const unserved = planFor(files, {}, shown(SPLIT));
  assert.deepEqual(summary(unserved), ['zsk postpone Z0']);
  assert.deepEqual(datesAfter(unserved, 'Z0'), OLD);
});

test('an end that a person has brought forward is put back', () => {
  const note = `${SEEN}; older keys may leave from 20300102000000`;
  const files = {
    ...SPLIT,
    K0: file({ ...OLD, DSRemoved: NOW - HOUR, Inactive: NOW + HOUR, Delete: NOW + HOUR }),
    K1: file({ ...YOUNG, SyncPublish: NOW - DAY, DSPublish: NOW - HOUR }, note),
  };
  // RFC 7583 §3.3.1: Iret is the DS TTL, and the margin is an hour.
  assert.equal(datesAfter(planFor(files, {}, shown(files, ['K1'])), 'K0')?.Delete, NOW + DAY);
});

test('a key whose end was set by hand gets a successor, and stays until that has taken over', () => {
  const ending = (time: number) => planFor({ ...SPLIT, Z0: file({ ...OLD, Inactive: time, Delete: time + DAY }) }, {});
  assert.deepEqual(summary(ending(NOW + YEAR)), ['zsk waits for due to publish']);
  assert.deepEqual(summary(ending(NOW + DAY)), ['zsk publish Z0']);
  assert.deepEqual(datesAfter(ending(NOW + DAY), 'Z0'), OLD);
});

test('a DS whose sync date was set by hand is not asked for before the key has signed for the DNSKEY TTL', () => {
  const files = { ...SPLIT, K1: file({ ...since(NOW - 1), SyncPublish: NOW - 1 }, NOTE) };
  const seen = { ...files, K1: file(files.K1.dates, `${NOTE}; signs everywhere since 20300101000000`) };
  for (const found of [planFor(files, {}), planFor(seen, {})]) {
    assert.deepEqual(summary(found), ['ksk request K0']);
    // RFC 7583 §3.3.1: IpubC is the DNSKEY TTL, and the margin is an hour too.
    assert.equal(datesAfter(found, 'K1')?.SyncPublish, NOW + 2 * HOUR);
  }
});

test('a key that the servers lack is taken out of the CDS set, so that it does not come with its request', () => {
  const asked = { ...YOUNG, SyncPublish: NOW - DAY };
  const ahead = { ...since(NOW + DAY), SyncPublish: NOW + DAY };
  for (const K1 of [file(asked, SEEN), file(asked, NOTE), file(ahead, NOTE)]) {
    const found = planFor({ ...SPLIT, K1 }, {}, shown(SPLIT));
    assert.deepEqual([summary(found), datesAfter(found, 'K1')?.SyncPublish], [['ksk postpone K0'], undefined]);
  }
});

test('a CDS set that only adds a DS stays, and the old key stays in it', () => {
  const synced = { ...OLD, SyncPublish: OLD.Publish };
  const files = {
    ...SPLIT,
    K0: file({ ...synced, SyncDelete: NOW + 1 }),
    K1: file({ ...YOUNG, SyncPublish: NOW }, NOTE),
  };
  assert.deepEqual(datesAfter(planFor(files, {}, shown(SPLIT)), 'K0'), synced);
  const found = planFor(files, {});
  assert.deepEqual([datesAfter(found, 'K0')?.SyncDelete, datesAfter(found, 'K1')?.SyncPublish], [NOW + 2 * HOUR, NOW]);
});

test('a new key takes over though it has an end of its own, which it keeps unless that is near', () => {
  const ending = (dates: KeyFile['dates'], days: number) =>
    file({ ...dates, Inactive: NOW + days * DAY, Delete: NOW + (days + 9) * DAY }, NOTE);
  for (const [step, name, more, policy] of [
    ['zsk switch Z0', 'Z1', (days: number) => ({ Z1: ending({ Publish: YOUNG.Publish }, days) }), {}],
    ['ksk request K0', 'K1', (days: number) => ({ K1: ending(YOUNG, days) }), {}],
    [
      'algorithm request K0,Z0',
      'Z2x',
      (days: number) => ({ K1x: file(YOUNG, NOTE), Z2x: ending(YOUNG, days) }),
      { algorithm: 15 },
    ],
  ] as const) {
    const far = planFor({ ...SPLIT, ...more(90) }, policy);
    assert.deepEqual(
      [summary(far).map((line) => line.replace('Z0,K0', 'K0,Z0')), far.moves[0].time],
      [[step], NOW + 2 * HOUR],
    );
    assert.equal((datesAfter(far, name) ?? (more(90) as Files)[name].dates).Inactive, NOW + 90 * DAY);
    const near = datesAfter(planFor({ ...SPLIT, ...more(9) }, policy), name)!;
    assert.deepEqual([near.Inactive, near.Delete], [undefined, undefined]);
  }
});

test('a switch that was put off still waits for the start that a person gave the new key', () => {
  const files = { ...SPLIT, Z1: file({ ...YOUNG, Activate: NOW + 3 * DAY }, NOTE) };
  const found = planFor(files, {});
  assert.deepEqual(
    [datesAfter(found, 'Z1')?.Activate, datesAfter(found, 'Z0')?.Inactive],
    [NOW + 3 * DAY, NOW + 3 * DAY],
  );
});

test('a TTL that only a doubled run saw before it was lowered still counts', () => {
  const twin = file({ Publish: NOW - 2 * HOUR }, NOTE.replace('DNSKEY 3600', 'DNSKEY 86400'));
  const found = planFor({ ...SPLIT, Z1: twin, Z2: file({ Publish: NOW - HOUR }, NOTE) }, {});
  // RFC 7583 §3.2.1: Ipub is the DNSKEY TTL.
  assert.equal(datesAfter(found, 'Z2')?.Activate, NOW + DAY + HOUR);
});

test('of two keys of a new algorithm, the successor waits its own time before it gets the DS', () => {
  const twin = file({ ...YOUNG, SyncPublish: NOW - 7 * DAY }, SEEN);
  const files = { K0: file(OLD), K1x: twin, K2x: file(since(NOW - 13 * DAY), NOTE) };
  const found = planFor(files, { algorithm: 15 }, shown(files, ['K1x']));
  assert.equal(datesAfter(found, 'K2x')?.SyncPublish, NOW + 2 * HOUR);
});

test('an algorithm rollover goes on to its end when algorithm changes halfway', () => {
  const files = { ...SPLIT, K1x: file({ ...YOUNG, SyncPublish: NOW - DAY }, SEEN), Z2x: file(YOUNG, NOTE) };
  for (const algorithm of [15, 13, 8, undefined]) {
    const found = planFor(files, { algorithm });
    assert.deepEqual(summary(found), ['algorithm waits for ds to withdraw']);
    assert.equal(nameOf(found.waits[0].successor!), 'K1x');
  }
});

test('the rollovers under way all go on before the algorithm changes', () => {
  const files = { ...SPLIT, K1: file(YOUNG, NOTE), Z2: file({ Publish: YOUNG.Publish }, NOTE) };
  assert.deepEqual(summary(planFor(files, { algorithm: 15 })), ['zsk switch Z0', 'ksk request K0']);
});

test('where the new DS has gone again, the old key stays', () => {
  const [swapped, end] = [NOW - HOUR, NOW + DAY];
  const files = {
    ...SPLIT,
    K0: file({ ...OLD, DSRemoved: swapped, Inactive: end, Delete: end }),
    K1: file(
      { ...YOUNG, SyncPublish: NOW - DAY, DSPublish: swapped },
      `${SEEN}; older keys may leave from 20300102000000`,
    ),
  };
  assert.deepEqual(summary(planFor(files, {}, shown(files, ['K1']))), ['ksk waits for date to withdraw']);
  const lost = planFor(files, {}, shown(files, ['K0']));
  assert.deepEqual(summary(lost), ['ksk postpone K0']);
  assert.deepEqual([datesAfter(lost, 'K0'), datesAfter(lost, 'K1')?.DSPublish], [OLD, undefined]);
});

test('the old key stays while a CDS set would bring its DS back', () => {
  const synced = { SyncPublish: NOW - DAY };
  const files = {
    ...SPLIT,
    K0: file({ ...OLD, ...synced, SyncDelete: NOW - HOUR }),
    K1: file({ ...YOUNG, ...synced }, SEEN),
  };
  const stale = shown({ ...files, K0: file({ ...OLD, ...synced }) }, ['K1']);
  assert.deepEqual(summary(planFor(files, {}, stale)), ['ksk waits for cds to withdraw']);
  assert.deepEqual(summary(planFor(files, {}, shown(files, ['K1']))), ['ksk withdraw K0']);
});

test('a signed zone that has lost its DS keeps its keys, and goes the way of a first signing', () => {
  assert.deepEqual(summary(planFor(SPLIT, DUE, shown(SPLIT, []))), ['first request ']);
});

test("a deleted key's files stay while a server has the key or a DS leads to it", () => {
  const files = { ...SPLIT, K0: file({ ...OLD, Delete: NOW - DAY }), K1: file(YOUNG) };
  const stale = shown({ ...files, K0: file(OLD) }, ['K1']);
  assert.deepEqual(summary(planFor(files, { lifetimes: { ksk: DAY } }, stale)), ['ksk waits for gone to remove']);
  assert.deepEqual(summary(planFor(files, {}, shown(files, ['K0', 'K1']))), []);
  assert.deepEqual(summary(planFor(files, {}, shown(files, ['K1']))), ['ksk remove K0']);
});
