// The model of time against a naive simulation of caches. With FUZZ_RUNS set, many more cases run, from a new seed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import type { Finding } from '../../src/checks/verdict.ts';
import { dnskeyOf, findingsOn, hourOf, revokedOf, type Telling } from '../lab/evidence.ts';
import { keysAfter, LONG_AGO, ROLLOVERS, stageOf, stepsOf } from '../lab/rollovers.ts';
import {
  algorithmOf,
  brokenHours,
  type Dates,
  hasSoundPast,
  isKsk,
  type Keys,
  servedAt,
  type Story,
  type Ttls,
} from '../lab/simulation.ts';

// A case here costs as much as thirty of a parser's.
const LONG = Number(process.env.FUZZ_RUNS) / 30;
// `npm run test:unit` sets FEWER_CASES, for a third of the random cases and of the TTLs. `npm test` runs them all.
const FEWER = Boolean(process.env.FEWER_CASES);
const RUNS = FEWER ? 160 : 500;
const settings = (share = 1) => (LONG ? { numRuns: Math.ceil(LONG * share) } : { numRuns: RUNS * share, seed: 1 });

/** Each TTL is the longest in one, and the shortest in another. */
const TTLS: Ttls[] = [
  { ds: 2, dnskey: 3, data: 7 },
  { ds: 7, dnskey: 2, data: 3 },
  { ds: 3, dnskey: 7, data: 2 },
].slice(0, FEWER ? 1 : 3);

const UNDATED = ['Created', 'Publish', 'Activate'];
const BREAKS = ['unsafe-change', 'future-break', 'ds-mismatch', 'no-active-zsk'];
const isWait = ({ code }: Finding) => code === 'change-needs-wait';
const liveOf = (story: Story) => servedAt({ ...story, change: undefined }, story.now);

/** A zone with no DS is `insecure`, which fails for that alone, as do files in which no key signs. */
function errorsIn(findings: Finding[], story: Story) {
  const beside = liveOf(story).ds.length === 0 ? ['ds-absent', 'no-signing-key', 'no-active-zsk'] : [];
  return findings.filter(({ code, severity }) => severity === 'error' && !beside.includes(code));
}

/** The first hour of which an error says that it is broken. */
function brokenFrom(findings: Finding[], story: Story) {
  const hours = errorsIn(findings, story).map(({ code, at }) => (code === 'future-break' ? hourOf(at!) : story.now));
  return Math.min(...hours);
}

function explain(what: string, story: Story, findings: Finding[], telling: Telling = {}) {
  const names = Object.keys({ ...story.keys, ...story.change?.keys });
  const said = findings
    .map(({ severity, code, at, message, remedy }) => `${severity} ${code} ${at ?? ''} ${message} ${remedy}`)
    .join('\n')
    .replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g, (time) => `hour ${hourOf(time)}`)
    .replace(/\b\d{3,5}\b/g, (tag) => names.find((name) => dnskeyOf(name).keyTag === Number(tag)) ?? tag);
  return `${what}\n${inspect({ ...story, ...telling }, { depth: 4, breakLength: 160 })}\n${said}`;
}

/** The TTL of a DS that has gone cannot be seen, and is taken to be a day. */
function withKnownDsTtl(story: Story): Story {
  return liveOf(story).ds.length > 0 ? story : { ...story, ttls: { ...story.ttls, ds: 24 } };
}

const firstBreak = (story: Story, standard: 'resolver' | 'rules') => Math.min(...brokenHours(story, standard));

/** A judge that is told everything names the very hour of the first break. Gives whether there is one. */
function assertExact(story: Story, telling?: Telling) {
  const findings = findingsOn(story, telling);
  const [said, real, ruled] = [brokenFrom(findings, story), firstBreak(story, 'resolver'), firstBreak(story, 'rules')];
  const fail = (what: string) => assert.fail(explain(what, story, findings, telling));
  if (said > real) fail(`A false pass or a late date: resolvers fail at hour ${real}.`);
  if (said > ruled) fail(`A documented rule is broken at hour ${ruled}.`);
  if (said < ruled) fail(`An error at hour ${said}, where nothing is broken.`);
  if (ruled < Infinity && !findings.some(({ code }) => BREAKS.includes(code))) fail('No finding names the break.');
  // A KSK that signs and has no DS dates may have had a DS until a moment ago.
  const known = liveOf(story).keySigners.every((name) => story.keys[name].DSPublish !== undefined);
  if (known && ruled === Infinity && findings.some(isWait)) fail('A wait, though all is known and sound.');
  return ruled < Infinity;
}

/** A judge that is told less may be unsure, but is neither silent on a break nor sure of one that does not come. */
function assertCautious(story: Story, telling: Telling) {
  const findings = findingsOn(story, telling);
  const [said, real, ruled] = [brokenFrom(findings, story), firstBreak(story, 'resolver'), firstBreak(story, 'rules')];
  const fail = (what: string) => assert.fail(explain(what, story, findings, telling));
  if (said > real && !findings.some(isWait)) fail(`Not even a warning, and resolvers fail at hour ${real}.`);
  if (said < ruled) fail(`An error at hour ${said}, where nothing is broken.`);
  return real < Infinity;
}

/** A property that held because nearly every case was of one kind would show little. */
function assertBothKinds(broken: boolean[]) {
  const share = broken.filter(Boolean).length / broken.length;
  assert.ok(share > 0.2 && share < 0.8, `${share} of ${broken.length} cases are broken`);
}

/** The change deletes the files of the keys that have left, where it would date them. */
function withoutOldFiles(story: Story): Story {
  const { now, change } = story;
  const kept = Object.entries(change?.keys ?? {}).filter(([, { Delete = Infinity }]) => Delete > now);
  return { ...story, change: change && { ...change, keys: Object.fromEntries(kept) } };
}

for (const [name, rollover] of Object.entries(ROLLOVERS)) {
  const { together } = rollover;
  const ttlSets = name === 'going insecure' ? TTLS.map((ttls) => ({ ...ttls, ds: 24 })) : TTLS;
  const waitSets = (ttls: Ttls) => {
    const right = rollover.waits(ttls);
    return [right, ...right.map((wait, index) => right.with(index, wait - 1))];
  };

  test(`${name}: the simulation finds the RFC's waits sound, and each an hour shorter broken`, () => {
    for (const ttls of ttlSets)
      for (const [index, waits] of waitSets(ttls).entries()) {
        const keys = keysAfter(stepsOf(rollover, waits));
        const last = waits.reduce((sum, wait) => sum + wait);
        // The parent acts only up to `now`, and a KSK signs beside a ZSK only as long as one is live.
        const story = { now: together ? last - 1 : last, keys, ttls, together };
        assert.equal(brokenHours(story, 'rules').length > 0, index > 0, inspect({ ttls, waits }));
      }
  });

  test(`${name}: every stage is judged as the simulation has it, as a change and as a schedule`, () => {
    const stories = ttlSets.flatMap((ttls) =>
      waitSets(ttls).flatMap((waits) => {
        const steps = stepsOf(rollover, waits);
        const hours = steps.slice(1).map(([, hour]) => hour);
        const moments = new Set(hours.flatMap((hour) => [hour - 1, hour]));
        return [...moments]
          .flatMap((now) => [now, ...hours.filter((hour) => hour > now)].map((until) => [now, until]))
          .flatMap(([now, until]) => {
            const change = stageOf(steps, ttls, now, until, true);
            return [stageOf(steps, ttls, now, until, false), change, withoutOldFiles(change)];
          })
          .map((story) => ({ ...story, together }))
          .filter(hasSoundPast);
      }),
    );
    const distinct = new Map(stories.map((story) => [JSON.stringify(story), story]));
    const broken = [...distinct.values()].map((story) => assertExact(story));
    assert.deepEqual(new Set(broken), new Set([true, false]));
  });
}

const between = (min: number, max: number) => fc.integer({ min, max });
const sometimes = <T>(value: fc.Arbitrary<T>, oneIn = 2) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary: value, weight: 1 });
const someTtls = fc.record(
  { ds: between(1, 8), dnskey: between(1, 8), data: between(1, 8) },
  { noNullPrototype: true },
);
const defined = <T extends object>(record: T) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));

/** A stage of a rollover whose waits are near the right ones. */
const nearRollovers = fc
  .record({
    rollover: fc.constantFrom(...Object.values(ROLLOVERS)),
    ttls: someTtls,
    slips: fc.tuple(between(-3, 3), between(-3, 3)),
    stage: between(1, 3),
    early: between(0, 3),
    ahead: between(0, 12),
    dnskeyTtl: sometimes(between(1, 12)),
    form: fc.constantFrom('schedule', 'change', 'deletion'),
  })
  .map(({ rollover, ttls, slips, stage, early, ahead, dnskeyTtl, form }): Story => {
    const steps = stepsOf(
      rollover,
      rollover.waits(ttls).map((wait, index) => Math.max(0, wait + slips[index])),
    );
    const now = (steps[stage] ?? steps[2])[1] - early;
    const story = stageOf(steps, ttls, now, now + early + ahead, form !== 'schedule');
    if (story.change && dnskeyTtl) story.change.dnskeyTtl = dnskeyTtl;
    return { ...(form === 'deletion' ? withoutOldFiles(story) : story), together: rollover.together };
  });

/** Never hour 0, at which the zone is looked at and the change is deployed. */
const someHour = (min: number, max: number) => between(min, max - 1).map((hour) => (hour < 0 ? hour : hour + 1));

function someLife(start: fc.Arbitrary<number>, idle: fc.Arbitrary<number | undefined>, hour: fc.Arbitrary<number>) {
  return fc
    .record({ start, idle, Inactive: sometimes(hour, 3), Delete: sometimes(hour, 3), Revoke: sometimes(hour, 12) })
    .map(({ start, idle, ...end }): Dates => ({
      Publish: start,
      ...defined({ Activate: idle === undefined ? undefined : start + idle, ...end }),
    }));
}

/** Keys with any dates at all, and a change that adds, deletes, reschedules and backdates them. */
const anySchedules = (() => {
  const [hour, past] = [someHour(-8, 14), between(-10, 0)];
  const idle = fc.oneof(fc.constant(0), between(0, 8), sometimes(between(0, 8)));
  const old = fc.tuple(someLife(fc.constant(LONG_AGO), fc.constant(0), hour), sometimes(past, 6));
  const young = fc.tuple(someLife(someHour(-12, 6), idle, hour), sometimes(past));
  const edit = sometimes(fc.oneof(fc.constant(null), someLife(between(-4, 4), idle, between(-2, 12))), 5);
  const ending = sometimes(fc.record({ event: fc.constantFrom('Inactive', 'Delete'), hour: between(-2, 4) }), 6);
  const entry = (life: fc.Arbitrary<[Dates, number | undefined] | undefined>) => fc.tuple(life, edit, ending);
  return fc
    .record({
      K1: entry(old),
      Z1: entry(fc.option(old, { nil: undefined, freq: 3 })),
      K2: entry(sometimes(young)),
      Z2: entry(sometimes(young)),
      Z3: entry(sometimes(young, 4)),
      K3x: entry(sometimes(young, 6)),
      Z3x: entry(sometimes(young, 8)),
      ttls: someTtls,
      dnskeyTtl: sometimes(between(1, 12)),
      asChange: fc.boolean(),
      together: sometimes(fc.constant(true), 5),
    })
    .map(({ ttls, dnskeyTtl = ttls.dnskey, asChange, together, ...entries }): Story => {
      const [keys, next]: Keys[] = [{}, {}];
      for (const [name, [life, edited, end]] of Object.entries(entries)) {
        const [dates, ds] = life ?? [];
        const parent =
          name === 'K1' ? { DSPublish: LONG_AGO, DSRemoved: ds } : { DSPublish: isKsk(name) ? ds : undefined };
        const fit = (own: Dates) => defined({ ...own, ...(isKsk(name) ? dates && parent : { Revoke: undefined }) });
        if (dates) keys[name] = fit(dates);
        const after = edited === undefined ? dates : edited;
        if (after) next[name] = fit({ ...after, ...(end && { [end.event]: end.hour }) });
      }
      return { now: 0, keys, ttls, together, ...(asChange && { change: { keys: next, dnskeyTtl } }) };
    })
    .filter(({ keys, change }) => !change || Object.values(keys).every(({ Activate }) => Activate !== 0));
})();

const STORIES = { 'rollovers with random waits': nearRollovers, 'random schedules': anySchedules };

for (const [kind, any] of Object.entries(STORIES)) {
  const stories = any.map(withKnownDsTtl).filter(hasSoundPast);

  test(`${kind}, with changing TTLs: no false pass, no late date, and no error without a break`, () => {
    const broken: boolean[] = [];
    fc.assert(
      fc.property(stories, between(1, 8), between(1, 8), (story, soa, ns) => {
        const apex = { soa: Math.min(soa, story.ttls.data), ns: Math.min(ns, story.ttls.data) };
        broken.push(assertExact(story, { apex }));
      }),
      settings(),
    );
    assertBothKinds(broken);
  });

  test(`${kind}: a break that hangs on a hidden date or TTL gets at least a warning`, () => {
    const broken: boolean[] = [];
    const names = fc.subarray(['K1', 'Z1', 'K2', 'Z2', 'Z3', 'K2x', 'Z2x', 'K3x', 'Z3x']);
    fc.assert(
      fc.property(stories, names, names, sometimes(between(8, 24)), (seen, undated, withoutDs, longest) => {
        const story = { ...seen, ttls: { ...seen.ttls, data: longest ?? seen.ttls.data } };
        fc.pre(hasSoundPast(story));
        // Files without a start say that the key is in use, so only a start that has passed can be left out.
        const hasStarted = (name: string) =>
          [story.keys, story.change?.keys ?? {}].every(
            (keys) => !keys[name] || (keys[name].Activate ?? Infinity) <= story.now,
          );
        const hidden: Record<string, string[]> = {};
        for (const name of undated.filter(hasStarted)) hidden[name] = UNDATED;
        for (const name of withoutDs) hidden[name] = [...(hidden[name] ?? []), 'DSPublish', 'DSRemoved'];
        const apex = { soa: seen.ttls.data, ns: 1 };
        broken.push(assertCautious(story, { hidden, apex, withoutMaxZoneTtl: longest !== undefined }));
      }),
      settings(0.5),
    );
    assertBothKinds(broken);
  });
}

/** Mixes that are too rare for every seed to find. The change is at hour 0, and each TTL is 4 h. */
const RARE: [name: string, past: [string, number][], change: string, hidden?: Telling['hidden']][] = [
  [
    'a KSK without dates may be the newer one, whose DS is the new one',
    [
      ['start K1, +ds K1, start Z1, start K2', LONG_AGO],
      ['+ds K2, -ds K1', -1],
    ],
    'remove K1',
    { K2: UNDATED, K1: ['DSPublish', 'DSRemoved'] },
  ],
  [
    'a KSK is revoked while the DS set that has only its DS is held',
    [
      ['start K1, +ds K1, start Z1, start K2', LONG_AGO],
      ['+ds K2, -ds K1', -1],
    ],
    'revoke K1',
  ],
  [
    'a DS without a date may have come only as the old one went',
    [
      ['start K1, +ds K1, start Z1, start K2', LONG_AGO],
      ['+ds K2, -ds K1', -1],
    ],
    'remove K1',
    { K2: ['DSPublish'] },
  ],
  [
    'a CSK without a date may have started only as the old one retired',
    [
      ['start K1, +ds K1, publish K2, +ds K2', LONG_AGO],
      ['activate K2, retire K1', -1],
    ],
    'remove K1',
    { K2: UNDATED },
  ],
  [
    'a ZSK without a date may only just have taken the data from a CSK',
    [
      ['start K1, +ds K1, publish K2, +ds K2, publish Z1', LONG_AGO],
      ['activate Z1, activate K2', -1],
    ],
    'remove K1',
    { Z1: UNDATED },
  ],
  [
    'a CSK of a new algorithm does not show that the old KSK signs data',
    [['start K1, +ds K1, start Z1, start K2x', LONG_AGO]],
    'start Z2, retire Z1',
  ],
  [
    'a key that never had a DS may go while another DS is new',
    [
      ['start K1, +ds K1, start Z1, start K2x', LONG_AGO],
      ['publish K3, +ds K3', -1],
    ],
    'remove K2x',
  ],
];

for (const [name, past, step, hidden] of RARE)
  test(name, () => {
    const change = { keys: keysAfter([...past, [step, 0]]), dnskeyTtl: 4 };
    const story = { now: 0, keys: keysAfter(past), ttls: { ds: 4, dnskey: 4, data: 4 }, change };
    assert.ok(hasSoundPast(story));
    if (hidden) assert.ok(assertCautious(story, { hidden }));
    else assertExact(story);
  });

/** Does what a notice says, at `hour`. Gives undefined where it says that the step is scheduled already. */
function follow({ remedy, keyTag }: Finding, keys: Keys, hour: number): Keys | undefined {
  const names = Object.keys(keys);
  const named = (tag: unknown) =>
    names.find((name) => [dnskeyOf(name), revokedOf(name)].some((key) => key.keyTag === Number(tag)))!;
  const key = named(keyTag);
  const next = structuredClone(keys);
  const ofItsAlgorithm = names.filter((name) => algorithmOf(name) === algorithmOf(key));
  if (remedy.includes('as scheduled')) return undefined;
  if (remedy.startsWith('Activate')) {
    for (const name of remedy.includes('the keys of the new algorithm') ? ofItsAlgorithm : [key]) {
      next[name].Activate ??= hour;
      next[name].Publish ??= hour;
    }
    const [, retired] = /retire \w+ (\d+)/.exec(remedy) ?? [];
    if (retired) next[named(retired)].Inactive = hour;
  } else if (remedy.startsWith('Add this DS')) next[key].DSPublish = hour;
  else if (/^Remove (the DS for key|that DS)/.test(remedy)) next[key].DSRemoved = hour;
  else if (/^Remove (ZSK|KSK|it)/.test(remedy)) next[key].Delete = hour;
  else if (remedy.startsWith('Remove the keys of the old algorithm'))
    for (const name of ofItsAlgorithm) next[name].Delete ??= hour;
  else return undefined;
  return next;
}

/** Follows the earliest advice until there is none, and gives the story that this makes. */
function followToTheEnd(start: Story, telling: Telling): Story {
  let story = start;
  for (let round = 0; round < 12; round++) {
    const findings = findingsOn(story, telling);
    const due = ({ at }: Finding) => (at ? Math.ceil(hourOf(at)) : story.now);
    const [notice] = findings.filter(({ code }) => code === 'rollover').sort((a, b) => due(a) - due(b));
    if (!notice) return story;
    const hour = due(notice);
    const keys = follow(notice, story.keys, hour);
    if (keys) {
      // A step at the parent shows in the DNS, and one in the zone is a change.
      const step = /DS/.test(notice.remedy.slice(0, 16))
        ? { ...story, now: hour, keys }
        : { ...story, now: hour, change: { keys, dnskeyTtl: story.ttls.dnskey } };
      const judged = findingsOn(step, telling);
      const refusals = [...errorsIn(judged, step), ...judged.filter(isWait)];
      const advice = explain('The advice:', story, [notice], telling);
      assert.ok(refusals.length === 0, `${advice}\n${explain('The check on that step:', step, refusals)}`);
      assert.deepEqual(brokenHours({ ...story, now: hour, keys }, 'rules'), [], advice);
      story = { ...story, now: hour + 1, keys };
    } else {
      const dates = Object.values(story.keys).flatMap((one) => Object.values(one));
      const now = Math.min(...dates.filter((date) => date > story.now));
      assert.ok(now < Infinity, explain('Advice that is no step, and nothing is scheduled.', story, findings));
      story = { ...story, now };
    }
  }
  assert.fail(explain('The advice does not end.', story, findingsOn(story, telling), telling));
}

for (const [name, rollover] of Object.entries(ROLLOVERS).filter(([name]) => name !== 'going insecure'))
  test(`${name}: the notice's advice leads from any stage to the end, with no break`, () => {
    const tellings: Telling[] = [{}, { margin: 1, withoutMaxZoneTtl: true }];
    for (const ttls of TTLS)
      for (const telling of tellings) {
        // Waits so long that no step which is scheduled already draws a warning.
        const steps = stepsOf(rollover, telling.margin ? [25, 25] : rollover.waits(ttls));
        const hours = steps.slice(1).map(([, hour]) => hour);
        const starts = hours
          .flatMap((hour, index) => [hour, hours[index + 1] ?? hour].map((until) => [hour + 1, until]))
          .map(([now, until]) => ({ ...stageOf(steps, ttls, now, until, false), together: rollover.together }))
          .filter((story) => brokenHours(story, 'rules').length === 0);
        assert.ok(starts.length >= hours.length);
        for (const start of starts) {
          const end = followToTheEnd(start, telling);
          const { ds, published, revoked, keySigners, dataSigners } = liveOf(end);
          // The newest key of each kind, unless the old ZSK has had no successor and has been removed.
          const newest = (names: string[]) => names.sort().slice(-1);
          const ksks = newest(Object.keys(end.keys).filter(isKsk));
          const zsks = newest(Object.keys(end.keys).filter((key) => !isKsk(key))).filter(
            (key) => key !== 'Z1' || published.includes(key),
          );
          assert.deepEqual(
            {
              ds,
              keySigners,
              published: published.sort(),
              revoked,
              idle: zsks.filter((key) => !dataSigners.includes(key)),
            },
            { ds: ksks, keySigners: ksks, published: [...ksks, ...zsks], revoked: [], idle: [] },
            explain('The advice ends too soon.', end, findingsOn(end, telling), telling),
          );
        }
      }
  });
