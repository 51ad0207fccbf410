// The planner drives whole rollovers in a simulated world. With FUZZ_RUNS set, many more run, from FUZZ_SEED or a new seed.
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { test } from 'node:test';
import type { Observation } from '../../src/dns/observation.ts';
import { runCourse } from '../lab/course.ts';
import { inHours, Operator } from '../lab/operator.ts';
import { DISTURBANCES, KINDS, scenarioOf } from '../lab/scenarios.ts';
import { DAY, type KeyFile, START } from '../lab/world.ts';

const NAMES = Object.keys(KINDS);
// A rollover costs far more than a case of a parser's, and a thirtieth of `npm run fuzz` is 10,000.
const LONG = Number(process.env.FUZZ_RUNS) / 30;
const FEWER = Boolean(process.env.FEWER_CASES);
const EACH = Math.ceil((LONG || (FEWER ? 130 : 320)) / NAMES.length);
const SEED = Number(process.env.FUZZ_SEED ?? (LONG ? randomInt(2 ** 30) : 0));

const seedsOf = (name: string, count: number, from = SEED) =>
  Array.from({ length: count }, (_, index) => from + index * NAMES.length + NAMES.indexOf(name));

for (const name of NAMES)
  test(`${name}: no cache fails, each step passes the check, and the rollover ends in time`, (t) => {
    const courses = seedsOf(name, EACH).map((seed) => runCourse(name, seed));
    const met = new Set(courses.flatMap(({ disturbances }) => disturbances));
    const calm = courses.filter(({ disturbances }) => !disturbances[0]).length;
    assert.ok(met.size >= DISTURBANCES.length / (FEWER ? 2 : 1), `Only ${met.size} disturbances were met`);
    assert.ok(calm > 0, 'No rollover was timed');
    const alarmed = courses.filter(({ alarms }) => alarms > 0).length;
    t.diagnostic(
      `${EACH} zones from seed ${SEED}: ${calm} undisturbed, ${alarmed} with a right alarm after a raised TTL`,
    );
  });

function assertBreaks(name: string, blinkers: (observation: Observation) => Observation) {
  const all = () => seedsOf(name, 200, 0).forEach((seed) => runCourse(name, seed, blinkers));
  assert.throws(all, /^Error: Resolvers fail/);
}

test('a planner that overlooks the secondary breaks the zone', () => {
  assertBreaks('ZSK', (seen) => ({ ...seen, views: seen.views.slice(0, 1), troubles: [] }));
});

test("a planner that overlooks the parent's second server breaks the zone", () => {
  assertBreaks('KSK', (seen) => ({ ...seen, parents: seen.parents.slice(0, 1) }));
});

test('a doubled first signing waits for the TTL that its keys had, though it is lowered before a run sees it', () => {
  const { disturbances } = runCourse('first signing, KSK and ZSK', 2000174);
  assert.ok(disturbances.includes('doubled runs') && disturbances.includes('changing TTLs'));
});

test('the end of a KSK beside a ZSK without dates gives no warning as it comes near', () => {
  for (const seed of [1064, 1792, 3404])
    assert.deepEqual(runCourse('undated keys', seed), { disturbances: [], alarms: 0 });
});

test('an alarm after a raised TTL is one that the caches bear out', () => {
  assert.ok(runCourse('KSK', 100699).alarms > 0);
  assert.ok(runCourse('algorithm, KSK and ZSK', 3851).alarms > 0);
});

/** Each changes the files of a quiet zone. Its dates are older than its deployment, which is now. */
const [EARLIER, SOON] = [START - 20 * DAY, START + 60];
const BY_HAND: Record<string, [kind: string, dates: Record<string, KeyFile['dates']>, policy?: object]> = {
  'a CSK gets a ZSK': ['CSK', { Z99: { Publish: EARLIER, Activate: EARLIER } }, { lifetimes: { ksk: 365 * DAY } }],
  'a ZSK gets a successor': ['ZSK', { Z0: { Inactive: SOON }, Z99: { Publish: EARLIER, Activate: SOON } }],
  'a ZSK has handed over, and is to leave': [
    'ZSK',
    { Z0: { Inactive: EARLIER, Delete: SOON }, Z99: { Publish: EARLIER, Activate: EARLIER } },
  ],
};

for (const [name, [kind, dates, policy]] of Object.entries(BY_HAND))
  test(`no cache fails where ${name} by hand, later than the dates say`, () => {
    const scenarios = seedsOf(kind, 120).map((seed) => scenarioOf(kind, seed));
    const calm = scenarios.filter(({ disturbances }) => !disturbances[0]);
    assert.ok(calm.length > 9);
    for (const scenario of FEWER ? calm.slice(0, 10) : calm) {
      const { setup, dnskeyTtl: ttl } = scenario;
      // A key that signs at once must be in the caches already.
      if (dates.Z99.Activate === EARLIER)
        setup.files = { ...setup.files, Z99: { dates: { Publish: EARLIER }, ttl, notes: [] } };
      // No judge, since the check of a change trusts the base's dates.
      const operator = new Operator({ ...scenario, policy: { ...scenario.policy, ...policy } }, (seen) => seen);
      operator.world.advance(START + 1);
      for (const [key, more] of Object.entries(dates))
        operator.files = {
          ...operator.files,
          [key]: { dates: { ...setup.files[key]?.dates, ...more }, ttl, notes: [] },
        };
      operator.world.deploy(operator.files);
      operator.world.advance(START + 2);
      operator.finish();
      assert.ok(!(scenario.kind.leaving[0] in operator.files), inHours(operator.story()));
    }
  });

for (const kind of ['KSK', 'CSK'])
  test(`no cache fails where a ${kind} that was made with its CDS due is deployed after a run`, () => {
    const calm = seedsOf(kind, 240)
      .map((seed) => scenarioOf(kind, seed))
      .filter(({ disturbances, setup }) => !disturbances[0] && setup.readsCds);
    assert.ok(calm.length > 9);
    for (const scenario of FEWER ? calm.slice(0, 10) : calm) {
      const operator = new Operator(scenario, (seen) => seen);
      const dates = { Publish: EARLIER, Activate: EARLIER, SyncPublish: EARLIER };
      operator.files = { ...operator.files, K99: { dates, ttl: scenario.dnskeyTtl, notes: [] } };
      operator.world.at(START + 60, () => operator.world.deploy(operator.files));
      operator.finish();
      assert.ok(!('K0' in operator.files), inHours(operator.story()));
    }
  });
