// Properties of the gate, over facts from simulated rollovers and every kind of run. FUZZ_RUNS and FUZZ_SEED give more cases.
import assert from 'node:assert/strict';
import { randomInt } from 'node:crypto';
import { test } from 'node:test';
import { finding } from '../../src/checks/finding.ts';
import { deriveDs } from '../../src/crypto/digests.ts';
import { stopFor } from '../../src/dns/observation.ts';
import { leavesADs } from '../../src/plan/conditions.ts';
import type { ZoneEffect } from '../../src/plan/effects.ts';
import type { ZoneFacts } from '../../src/plan/facts.ts';
import { allows, GATE } from '../../src/plan/gate.ts';
import type { Occasion } from '../../src/plan/permits.ts';
import { plan } from '../../src/plan/plan.ts';
import { isSep } from '../../src/records/dnskey.ts';
import type { StoredKey } from '../../src/zone/files.ts';
import { folderOf, permitsAt } from '../lab/facts.ts';
import { Operator } from '../lab/operator.ts';
import { Dice, KINDS, scenarioOf } from '../lab/scenarios.ts';
import { DAY } from '../lab/world.ts';
import { keyNamed, ZONE } from '../lab/world-evidence.ts';

type Kind = ZoneEffect['kind'];
const STEPS: Kind[] = ['MakeKey', 'SetDates', 'RemoveFile'];
const SENDS: Kind[] = ['ChangeDs', 'Notify'];
const WRITES: Kind[] = ['WriteKeyset', 'WriteCds', 'AnswerRequest'];
const ALL = [...STEPS, ...SENDS, ...WRITES];

const LONG = Number(process.env.FUZZ_RUNS) / 10;
const RUNS = LONG || (process.env.FEWER_CASES ? 300 : 1500);
const SEED = Number(process.env.FUZZ_SEED ?? (LONG ? randomInt(2 ** 30) : 0));

/** Moments at which something is due. */
const MOMENTS = Object.keys(KINDS).flatMap((name, index) =>
  [0, 1].flatMap((round) => {
    const operator = new Operator(scenarioOf(name, 100 * round + index));
    operator.finish();
    return operator.acts;
  }),
);

const withKeys = (facts: ZoneFacts, change: (keys: StoredKey[]) => StoredKey[]): ZoneFacts => ({
  ...facts,
  keys: { ...facts.keys!, keys: change(facts.keys!.keys) },
});
const opened = (facts: ZoneFacts) => withKeys(facts, (keys) => keys.map((key) => ({ ...key, half: 'opens' })));
const emptyFile = (name: string) => ({ path: `out/${name}`, exists: false, bytes: undefined, isParentDs: false });

function withOutputDir(facts: ZoneFacts): ZoneFacts {
  const [keyset, dsset, cdsset, response] = ['keyset', 'dsset', 'cdsset', 'skr'].map(emptyFile);
  return { ...opened(facts), outputs: { keyset, dsset, cdsset, response, previousResponse: undefined } };
}

/** The ZSKs are the name server's, which asks for signatures over them. */
function withRequest(facts: ZoneFacts, now: number): ZoneFacts {
  const served = facts.live.views[0].dnskey!.records.filter((key) => !isSep(key));
  if (served.length === 0 || !facts.keys!.keys.some(({ dnskey }) => isSep(dnskey))) return facts;
  const section = (time: number) => ({ time, place: { file: 'ksr' }, keys: served, rrsigs: [], cds: [], cdnskey: [] });
  const ksks = withKeys(withOutputDir(facts), (keys) => keys.filter(({ dnskey }) => isSep(dnskey)));
  const request = { kind: 'request', dialect: 'knot', path: 'ksr', zone: ZONE, toAnswer: true } as const;
  return {
    ...ksks,
    policy: { ...facts.policy, rollover: undefined },
    keys: { ...ksks.keys!, request: { ...request, sections: [section(now), section(now + 30 * DAY)] } },
  };
}

/** Ways to set a job up, none of which is a fault. */
const SETUPS: ((facts: ZoneFacts, now: number) => ZoneFacts)[] = [
  (facts) => facts,
  opened,
  withOutputDir,
  withOutputDir,
  withRequest,
  (facts) => ({ ...facts, policy: { ...facts.policy, sendsDs: false } }),
];

interface Fault {
  /** What must not happen under it, by docs/security.md and whatever else is so. Nothing was signed before, so nothing is a renewal. */
  forbids: Kind[];
  occasion?: (now: number) => Partial<Occasion>;
  facts?: (facts: ZoneFacts) => Partial<ZoneFacts>;
}

const stranger = { dnskey: keyNamed('K98'), timing: {} };
const troubled = (trouble: 'checkout' | 'forge' | 'foreign') => () => ({
  pullRequest: { name: 'pull request 1', trouble, recipients: '' },
});

const FAULTS: Record<string, Fault> = {
  "a pull request's run": { forbids: [...STEPS, ...SENDS], occasion: () => ({ event: 'review' }) },
  'a check': { forbids: [...STEPS, ...SENDS], occasion: () => ({ isCheck: true }) },
  'a replay': { forbids: SENDS, occasion: () => ({ isReplay: true }) },
  'now is ahead': { forbids: [...SENDS, 'RemoveFile'], occasion: (now) => ({ now, clock: now - 2000 * DAY }) },
  'a file is unread': { forbids: ALL, facts: () => ({ hasUnreadFile: true }) },
  'through a resolver': { forbids: [...STEPS, ...SENDS], facts: () => ({ throughResolver: true }) },
  'named rolls the keys': { forbids: [...STEPS, ...SENDS], facts: () => ({ hasStateFiles: true }) },
  'the keys are not merged': {
    forbids: [...STEPS, ...SENDS],
    facts: ({ keys }) => ({ base: folderOf([...keys!.keys, stranger]) }),
  },
  'the checkout is not the branch': { forbids: ALL, facts: troubled('checkout') },
  "the job's pull request is somebody else's": { forbids: [...STEPS, ...WRITES], facts: troubled('foreign') },
  'the parent has only a DS for another key': {
    forbids: ALL,
    facts: ({ live }) => {
      const parents = live.parents.map((view) => ({ ...view, ds: [deriveDs(stranger.dnskey, 2)], ttl: DAY }));
      return { live: { ...live, parents: live.parents.some(({ stop }) => stop) ? live.parents : parents } };
    },
  },
  'the parent cannot be seen': {
    forbids: ALL,
    facts: ({ live }) => {
      const stop = stopFor('unreachable', 'No server answers.');
      return { live: { ...live, parents: [{ servers: [], ds: [], ttl: 0, stop }], views: [] } };
    },
  },
  'all is ignored': {
    forbids: [],
    facts: ({ policy }) => {
      const codes = ['ds-mismatch', 'unsafe-change', 'unreachable', 'rollover-blocked', 'withheld'] as const;
      return { policy: { ...policy, ignore: codes.map((code) => ({ code, zone: undefined })) } };
    },
  },
};

function caseOf(seed: number, withFaults = true) {
  const dice = new Dice(seed);
  const { now, facts: found } = dice.pick(MOMENTS);
  const faults = Object.keys(FAULTS).filter(() => withFaults && dice.oneIn(9));
  let facts = dice.pick(SETUPS)(found, now);
  let occasion: Partial<Occasion> = { event: dice.pick(['other', undefined] as const), dryRun: dice.oneIn(2) };
  for (const name of faults) {
    facts = { ...facts, ...FAULTS[name].facts?.(facts) };
    occasion = { ...occasion, ...FAULTS[name].occasion?.(now) };
  }
  const kinds = (more?: Partial<Occasion>) =>
    plan(facts, permitsAt(now, { ...occasion, ...more }), now).effects.map(({ kind }) => kind);
  return { facts, now, occasion, faults, kinds, about: `Seed ${seed}, with ${faults.join(', ') || 'no fault'}` };
}

test("no effect passes under a fault that forbids it, and a pull request's run takes no step and sends nothing", () => {
  const passed = new Set<Kind>();
  const met = new Set<string>();
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const { faults, kinds, about } = caseOf(seed);
    const forbidden = faults.flatMap((name) => FAULTS[name].forbids);
    for (const name of faults) met.add(name);
    for (const kind of kinds()) {
      assert.ok(!forbidden.includes(kind), `${about}: ${kind} passes`);
      passed.add(kind);
    }
  }
  assert.deepEqual([...passed].sort(), [...ALL, 'TryKeys'].sort());
  assert.equal(met.size, Object.keys(FAULTS).length);
});

test('each condition of the gate, alone, stops each effect of its row', (t) => {
  const sound = Array.from({ length: 200 }, (_, index) => caseOf(SEED + index, false)).map((one) => ({
    ...one,
    passing: one.kinds(),
  }));
  for (const kind of [...ALL, 'TryKeys'] as const) {
    const cases = sound.filter(({ passing }) => passing.includes(kind)).slice(0, 2);
    assert.ok(cases.length > 0, `No case has ${kind}`);
    for (const condition of GATE[kind].when) {
      const unmet = t.mock.method(condition, 'unmet', () => finding('withheld', 'It is not met.'));
      for (const { kinds, about } of cases) assert.ok(!kinds().includes(kind), `${about}: ${kind}, ${condition.says}`);
      unmet.mock.restore();
    }
  }
});

test('a dry run has the plan of a real one, and planning changes no fact', () => {
  for (let seed = SEED; seed < SEED + 100; seed++) {
    const { facts, now, occasion, about } = caseOf(seed);
    // Facts that held a function could not be cloned.
    const before = structuredClone(facts);
    const [dry, real] = [true, false].map((dryRun) => plan(facts, permitsAt(now, { ...occasion, dryRun }), now));
    assert.deepEqual(dry, real, about);
    assert.deepEqual(structuredClone(facts), before, about);
  }
});

test("a pull request's run comments, and keeps no pull request or issue; any other does the reverse", () => {
  const allowed = (event: Occasion['event']) =>
    (['Propose', 'KeepIssue', 'Comment'] as const).filter((kind) => allows(kind, permitsAt(0, { event })));
  assert.deepEqual(allowed('review'), ['Comment']);
  for (const event of ['other', undefined] as const) assert.deepEqual(allowed(event), ['Propose', 'KeepIssue']);
});

test('the parent is never asked to have no DS, and hears of no CDS set that the servers do not all have', () => {
  const asking = MOMENTS.flatMap(({ facts, now }) => {
    const { effects } = plan({ ...facts, policy: { ...facts.policy, sendsDs: false } }, permitsAt(now), now);
    return effects.flatMap((effect) => ('request' in effect ? { effect, views: facts.live.views } : []));
  });
  assert.ok(asking.length > 0);
  for (const { effect, views } of asking) {
    const digests = (records: { digest: Buffer }[]) => records.map(({ digest }) => digest.toString('hex')).sort();
    const wanted = digests(effect.request.wanted.map(({ ds }) => ds));
    assert.equal(effect.kind, 'Notify');
    for (const { cds } of views) assert.deepEqual(digests(cds!.records), wanted);
    const emptied = { effect: { ...effect, request: { ...effect.request, wanted: [] } } };
    assert.equal(leavesADs.unmet(emptied as any)?.code, 'ds-request-failed');
  }
});
