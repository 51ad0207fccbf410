// Scheduled runs on a simulated world, as the job makes them: judge, plan, judge the step, and ask the parent.
import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { judge } from '../../src/checks/judge.ts';
import type { RolloverKind } from '../../src/checks/verdict.ts';
import type { Observation } from '../../src/dns/observation.ts';
import type { Move, RolloverPolicy, Wait } from '../../src/plan/rollover/moves.ts';
import { type NextSteps, nextSteps } from '../../src/plan/rollover/planner.ts';
import { judgeWait } from '../../src/plan/rollover/words.ts';
import type { Dnskey } from '../../src/records/dnskey.ts';
import { validates } from './caches.ts';
import { type Disturbance, type Scenario, TTLS } from './scenarios.ts';
import { fileFor, keyNamed, keysIn, nameOf, observe, withNames, ZONE } from './world-evidence.ts';
import { DAY, type Files, HOUR, type KeyFile, START, World } from './world.ts';

/** A file's new content, or none where it is removed. */
type Write = [name: string, file?: KeyFile];

interface PullRequest {
  base: Files;
  writes: Write[];
}

/** Far more than the delays can add up to. */
const PATIENCE = 1000 * DAY;

function applied(files: Files, writes: Write[]): Files {
  const all = Object.entries({ ...files, ...Object.fromEntries(writes.map(([name, file]) => [name, file])) });
  return Object.fromEntries(all.filter(([, file]) => file)) as Files;
}

const concernsAll = (kind: RolloverKind) => kind === 'first' || kind === 'algorithm';
const running = ({ waits }: NextSteps) => waits.filter(({ what }) => what !== 'due');

export class Operator {
  readonly world: World;
  files: Files;
  falseAlarms = 0;
  private policy: RolloverPolicy;
  private readonly open = new Set<PullRequest>();
  private begun = false;
  private made = 0;
  private removed = 0;

  /** With `blinkers`, the planner sees something else than the DNS shows, and no judge stops it. */
  constructor(
    private readonly scenario: Scenario,
    private readonly blinkers?: (observation: Observation) => Observation,
  ) {
    this.world = new World(scenario.setup);
    this.files = scenario.setup.files;
    this.policy = scenario.policy;
  }

  /** Runs until nothing is left to do. */
  finish() {
    const [{ world }, { dice, interval }] = [this, this.scenario];
    if (this.has('silent secondary')) this.silence();
    for (;;) {
      const found = this.run();
      if (this.has('doubled runs') && dice.oneIn(3)) this.run();
      const version = world.version;
      world.advance(world.now);
      const settled = version === world.version;
      const due = Math.min(...found.waits.map(({ until }) => until));
      if (settled && world.idle && !found.moves[0] && !running(found)[0] && (due === Infinity || !this.policyHolds))
        break;
      if (world.now >= START + PATIENCE) assert.fail(`It does not end: ${inspect(found, { depth: 2 })}`);
      // To save time, most runs are left out that would find all as it was and no date reached.
      const change = Math.min(world.nextEvent, due > world.now ? due : Infinity, START + PATIENCE);
      const quiet = settled && !dice.oneIn(8) ? Math.ceil((change - world.now) / interval) : 1;
      const skipped = this.has('skipped runs') ? Math.floor(dice.delay() / interval) : 0;
      world.advance(world.now + (Math.max(1, quiet) + skipped) * interval);
    }
    world.advance(Math.max(world.now, world.raisedUntil + this.policy.margin));
    this.assertPasses('The zone at the end', this.files, undefined, true);
  }

  /** What happened, with times in hours from the start. */
  story() {
    const { disturbances, kind, policy, setup, interval, givesMaxZoneTtl, dnskeyTtl } = this.scenario;
    const line = (value: unknown) =>
      inspect(value, { depth: 6, breakLength: Infinity, compact: true }).replace(/'/g, '');
    const { ttls, resigning, readsCds } = setup;
    const head = line({ disturbances, kind, policy, ttls, dnskeyTtl, resigning, readsCds, interval, givesMaxZoneTtl });
    return [
      head,
      ...this.world.log.map(([time, what, detail]) => `${time} ${what} ${detail ? line(detail) : ''}`),
    ].join('\n');
  }

  private get policyHolds() {
    return this.removed < (this.scenario.kind.rounds ?? 0);
  }

  /** A run's note of the TTLs counts only once it is merged, and a later run's may be merged in its place. */
  private get firstStepsRace() {
    return this.has('doubled runs') && this.has('late merge');
  }

  private has(disturbance: Disturbance) {
    return this.scenario.disturbances.includes(disturbance);
  }

  private delay(disturbance: Disturbance) {
    return this.has(disturbance) ? this.scenario.dice.delay() : 0;
  }

  private silence() {
    const [{ world }, { dice }] = [this, this.scenario];
    let time = START;
    for (const silent of [true, false, true, false])
      world.at((time += dice.delay()), () => {
        world.log.push([world.now, silent ? 'server 2 falls silent' : 'server 2 answers']);
        world.silent = silent;
        world.version++;
      });
  }

  /** Each TTL changes once at most. max-zone-ttl follows the zone's. */
  private changeTtls() {
    if (!this.has('changing TTLs')) return;
    const [{ world }, { dice, givesMaxZoneTtl }] = [this, this.scenario];
    for (const part of (['ds', 'dnskey', 'data'] as const).filter(() => !dice.oneIn(3))) {
      const seen = part !== 'data' || givesMaxZoneTtl || world.ttls.apex === world.ttls.data;
      const ttl = dice.pick(TTLS.filter((one) => seen || one <= DAY));
      world.at(world.now + 1 + dice.delay(), () => world.setTtl(part, ttl));
    }
  }

  private situation(observation: Observation) {
    const { now, ttls } = this.world;
    return { zone: ZONE, now, observation, maxZoneTtl: this.scenario.givesMaxZoneTtl ? ttls.data : undefined };
  }

  private plan(files: Files, observation: Observation) {
    const situation = this.situation(this.blinkers?.(observation) ?? observation);
    return nextSteps({ ...situation, keys: keysIn(files) }, this.policy);
  }

  /** No error, and where all goes well no warning. */
  private assertPasses(what: string, files: Files, base: Files | undefined, strict = !this.scenario.disturbances[0]) {
    if (this.blinkers) return;
    const [observation, { margin, horizon }] = [observe(this.world), this.policy];
    const found = this.plan(files, observation);
    const { findings, status, liveStatus } = judge({
      ...this.situation(observation),
      siblings: [],
      horizon,
      margin,
      digests: [2],
      offCurve: [],
      given: { keys: keysIn(files) },
      base: base && { keys: keysIn(base) },
      underReview: base !== undefined,
      rollovers: [...running(found), ...found.moves],
    });
    const faults = [...findings, ...running(found).flatMap((wait) => judgeWait(wait, this.world.now))].filter(
      ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
    );
    const said = faults.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
    assert.ok(!said.some((line) => line.includes('Rollover comment')), `${what} has ${said}`);
    // The check knows only today's TTLs. Such a step is merged all the same, and the caches show that it was safe.
    const early = faults.every(
      ({ code, message }) =>
        code === 'unsafe-change' ||
        code === 'future-break' ||
        (code === 'cds-would-break' && message.includes('too early')),
    );
    if (said[0] && early && this.world.now < this.world.raisedUntil) this.falseAlarms++;
    else if (said[0]) assert.fail(`${what} has ${withNames(said.join('\n'))}`);
    assert.ok(
      [status, liveStatus].every((one) => one === 'secure' || one === 'insecure'),
      `${what} is ${status}`,
    );
  }

  private run(): NextSteps {
    const { files, world } = this;
    const observation = observe(world);
    const found = this.plan(files, observation);
    // A doubled run's spare key can be gone from the files before a late server first shows it.
    const isStray = (name: string) => !(name in files) && !(name in world.setup.own);
    const strays = world.servers.some(({ keySet }) => keySet.keys.some(isStray));
    if (found.obstacle === 'foreign-keys' && strays && this.has('doubled runs')) return found;
    assert.deepEqual([found.obstacle, found.unfit], [undefined, undefined], `It refuses: ${found.obstacle}`);
    assert.ok(!found.waits.some(({ what }) => what === 'stuck'), 'It is stuck');
    const leftover = Object.keys(files).length > new Set(Object.keys(files).map((name) => name[0])).size;
    const underWay = leftover || !world.parents[1].keys[0];
    assert.ok(!underWay || (found.moves[0] ?? running(found)[0]), 'It stalls in silence');
    for (const wait of found.waits) if (wait.ask) this.ask(wait);
    if (found.moves[0]) this.propose(found.moves, observation);
    return found;
  }

  private ask({ successor, olds }: Wait) {
    const { world } = this;
    const [add, remove] = [[nameOf(successor!)], olds.map(nameOf)];
    const left = [...add, ...world.parents[0].keys.filter((name) => !remove.includes(name))];
    const works = world.servers.every(({ keySet, data }) => validates(left, keySet, data.deep));
    assert.ok(works, `The request for ${left} leaves the parent without a working DS`);
    if (world.setup.readsCds) return;
    // The person comes back for the old DS once a run shows that the new one is there.
    const onlyAdds = this.has('DS in two steps') && !world.parents[0].keys.includes(add[0]);
    world.order(add, onlyAdds ? [] : remove);
  }

  /** In the order in which the job writes them. */
  private writesOf(moves: Move[]): Write[] {
    const made = moves
      .flatMap(({ make = [] }) => make)
      .map((key): Write => {
        const name = `${key.role === 'zsk' ? 'Z' : 'K'}${(this.made++ % 90) + 1}${key.algorithm === 15 ? 'x' : ''}`;
        keyNamed(name);
        return [name, fileFor(key, key.ttl)];
      });
    const changed = moves
      .flatMap((move) => move.changed ?? [])
      .map((key): Write => [nameOf(key.dnskey), fileFor(key, key.dnskey.ttl!)]);
    const removed = moves.flatMap((move) => move.removed ?? []).map(({ dnskey }): Write => [nameOf(dnskey)]);
    return [...made, ...changed.filter(([name, file]) => !isDeepStrictEqual(file, this.files[name])), ...removed];
  }

  private propose(moves: Move[], observation: Observation) {
    const [{ files, world, open }, { dice }] = [this, this.scenario];
    // A pull request that is open stays as it is, unless this run opens one beside it.
    if (open.size > (this.has('doubled runs') && dice.oneIn(2) ? 1 : 0)) return;
    const all = this.writesOf(moves);
    const steps = moves.map(({ kind, step }) => `${kind} ${step}`).join(', ');
    const writes = this.has('killed runs') && dice.oneIn(2) ? all.slice(0, 1 + dice.below(all.length)) : all;
    world.log.push([world.now, `proposed ${steps}${writes.length < all.length ? ', killed' : ''}`, writes]);
    assert.ok(all[0], `The step ${steps} changes nothing`);
    // A doubled run's spare key that no server shows has none to wait for, and goes as fast as the runs come.
    const isSpare = (key: Dnskey) =>
      this.has('doubled runs') && !world.servers.some(({ keySet }) => keySet.keys.includes(nameOf(key)));
    // A step that ends a first signing or an algorithm rollover makes way for the rollovers that it held back.
    const wasHeld = ({ kind }: Move) => concernsAll(moves[0].kind) && !concernsAll(kind);
    const again = this.plan(applied(files, all), observation)
      .moves.filter((move) => !wasHeld(move) && !(move.olds[0] && move.olds.every(isSpare)))
      .map(({ kind, step }) => `${kind} ${step}`);
    assert.ok(!again[0], `After ${steps}, a second run takes another step: ${again}`);
    if (dice.oneIn(4)) this.assertPasses(`The zone before ${steps}`, files, undefined);
    this.assertPasses(`The step ${steps}`, applied(files, all), files);
    if (!this.begun && open.size === 0 && !this.firstStepsRace) this.changeTtls();
    const [request, delay] = [{ base: files, writes }, this.delay('late merge')];
    open.add(request);
    world.at(world.now + delay, () => this.merge(request, steps, delay > 0 || writes.length < all.length));
  }

  private merge(request: PullRequest, steps: string, differs: boolean) {
    const [{ files: base, world }, { kind }] = [this, this.scenario];
    this.open.delete(request);
    world.version++;
    // Git merges two changes unless they are to the same file.
    if (request.writes.some(([name]) => base[name] !== request.base[name])) return;
    const files = applied(base, request.writes);
    world.log.push([world.now, `merged ${steps}`, request.writes.map(([name]) => name)]);
    // `start` is given by hand, for one step.
    this.policy = { ...this.policy, start: undefined };
    if (differs || base !== request.base) this.assertPasses(`The merge of ${steps}`, files, base);
    this.files = files;
    if (!this.begun && this.firstStepsRace) this.changeTtls();
    this.begun = true;
    this.removed += request.writes.filter(([, file]) => !file).length;
    if (kind.rounds && !this.policyHolds) this.policy = { ...this.policy, lifetimes: {} };
    world.queue('deployment', this.delay('late deployment'), () => world.deploy(files));
  }
}

/** Times in hours from the start, for a person who reads a failure. */
export function inHours(text: string) {
  const hours = (time: number) => `@${Number(((time - START) / HOUR).toFixed(3))}`;
  return text
    .replace(/\b1[89]\d{8}\b/g, (time) => hours(Number(time)))
    .replace(/\d{4}-\d\d-\d\dT[\d:]+Z/g, (time) => hours(Date.parse(time) / 1000));
}
