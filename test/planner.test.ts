// The planner drives whole rollovers in a simulated world. With FUZZ_RUNS set, many more run, from FUZZ_SEED or a new seed.
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { test } from 'node:test';
import type { Observation } from '../src/dns/observation.ts';
import { runCourse } from './lab/course.ts';
import { DISTURBANCES, KINDS } from './lab/scenarios.ts';

const NAMES = Object.keys(KINDS);
// A rollover costs far more than a case of a parser's, and a thirtieth of `npm run fuzz` is 10,000.
const LONG = Number(process.env.FUZZ_RUNS) / 30;
const EACH = Math.ceil((LONG || 320) / NAMES.length);
const SEED = Number(process.env.FUZZ_SEED ?? (LONG ? randomInt(2 ** 30) : 0));

const seedsOf = (name: string, count: number, from = SEED) =>
  Array.from({ length: count }, (_, index) => from + index * NAMES.length + NAMES.indexOf(name));

for (const name of NAMES)
  test(`${name}: no cache fails, each step passes the check, and the rollover ends in time`, (t) => {
    const courses = seedsOf(name, EACH).map((seed) => runCourse(name, seed));
    const met = new Set(courses.flatMap(({ disturbances }) => disturbances));
    const calm = courses.filter(({ disturbances }) => !disturbances[0]).length;
    assert.equal(met.size, DISTURBANCES.length);
    assert.ok(calm > 0, 'No rollover was timed');
    const alarms = courses.filter(({ falseAlarms }) => falseAlarms).length;
    t.diagnostic(`${EACH} zones from seed ${SEED}: ${calm} undisturbed, ${alarms} with an alarm after a raised TTL`);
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
