// Scheduled runs and reviews on a simulated world. `plan` decides all; this file only carries its effects out.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import type { RolloverKind } from '../../src/checks/verdict.ts';
import type { Observation } from '../../src/dns/observation.ts';
import type { DsEntry, DsRequest } from '../../src/plan/effects.ts';
import type { ZoneFacts } from '../../src/plan/facts.ts';
import { type Plan, plan } from '../../src/plan/plan.ts';
import type { Move, RolloverPolicy } from '../../src/plan/rollover/moves.ts';
import type { Dnskey } from '../../src/records/dnskey.ts';
import { validates } from './caches.ts';
import { factsOf, folderOf, permitsAt, POLICY } from './facts.ts';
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
const waitsOf = ({ rollover }: Plan) => rollover?.waits ?? [];
const movesOf = ({ steps }: Plan) => steps.map(({ move }) => move);
const isUnderWay = (planned: Plan) => planned.steps.length > 0 || waitsOf(planned).some(({ what }) => what !== 'due');
const named = (moves: Move[]) => moves.map(({ kind, step }) => `${kind} ${step}`).join(', ');

export class Operator {
  readonly world: World;
  files: Files;
  /** The alarms that a raised TTL gave. Each was shown to be right for all that the run could know. */
  alarms = 0;
  /** The scheduled runs that had something to do. */
  readonly acts: { facts: ZoneFacts; now: number }[] = [];
  private policy: RolloverPolicy;
  private readonly open = new Set<PullRequest>();
  private begun = false;
  private made = 0;
  private removed = 0;

  /** With `blinkers`, the runs see something else than the DNS shows, and nobody reads their verdicts. */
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
      const due = Math.min(...waitsOf(found).map(({ until }) => until));
      if (settled && world.idle && !isUnderWay(found) && (due === Infinity || !this.policyHolds)) break;
      if (world.now >= START + PATIENCE)
        assert.fail(`It does not end: ${inspect([found.rollover, found.withheld], { depth: 3 })}`);
      // To save time, most runs are left out that would find all as it was and no date reached.
      const change = Math.min(world.nextEvent, due > world.now ? due : Infinity, START + PATIENCE);
      const quiet = settled && !dice.oneIn(8) ? Math.ceil((change - world.now) / interval) : 1;
      const skipped = this.has('skipped runs') ? Math.floor(dice.delay() / interval) : 0;
      world.advance(world.now + (Math.max(1, quiet) + skipped) * interval);
    }
    world.advance(Math.max(world.now, world.raisedUntil + this.policy.margin));
    this.assertPasses('The zone at the end', this.plan(this.files), this.files, true);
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

  /** With `base`, it is a pull request's run. */
  private plan(files: Files, base?: Files, made: ZoneFacts['made'] = {}) {
    const { now, ttls } = this.world;
    const { margin, horizon } = this.policy;
    const maxZoneTtl = this.scenario.givesMaxZoneTtl ? ttls.data : undefined;
    const rollover = base ? { ...this.policy, start: undefined } : this.policy;
    const stored = (some: Files) => folderOf(keysIn(some).map((key) => ({ ...key, encrypted: true })));
    const seen = observe(this.world);
    const facts = factsOf({
      zone: ZONE,
      policy: { ...POLICY, rollover, margin, horizon, maxZoneTtl, sendsDs: true },
      keys: stored(files),
      base: base && stored(base),
      live: this.blinkers?.(seen) ?? seen,
      made,
    });
    const planned = plan(facts, permitsAt(now, { event: base ? 'review' : 'other' }), now);
    if (planned.effects.length > 0) this.acts.push({ facts: { ...facts, made: {} }, now });
    return planned;
  }

  /** No error, and where all goes well no warning. Any other alarm is false, unless the caches bear it out. */
  private assertPasses(what: string, { verdict }: Plan, files: Files, strict = !this.scenario.disturbances[0]) {
    if (this.blinkers) return;
    const { findings, status, liveStatus } = verdict;
    const faults = findings.filter(({ severity }) => severity === 'error' || (strict && severity === 'warning'));
    const said = faults.map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
    if (said.length > 0) {
      assert.ok(this.world.failsUnderTodaysTtls(files), `${what} has a false alarm: ${withNames(said.join('\n'))}`);
      this.alarms++;
    }
    assert.ok(
      [status, liveStatus].every((one) => one === 'secure' || one === 'insecure'),
      `${what} is ${status}`,
    );
  }

  private review(what: string, files: Files, base: Files) {
    const planned = this.plan(files, base);
    assert.deepEqual(planned.effects, [], `${what}: a pull request's run acts`);
    this.assertPasses(what, planned, files);
  }

  private run(): Plan {
    const { files, world } = this;
    const planned = this.plan(files);
    const blocked = planned.verdict.findings.find(({ code }) => code === 'rollover-blocked');
    // A doubled run's spare key can be gone from the files before a late server first shows it.
    const isStray = (name: string) => !(name in files) && !(name in world.setup.own);
    const strays = world.servers.some(({ keySet }) => keySet.keys.some(isStray));
    if (blocked && strays && this.has('doubled runs')) return planned;
    assert.ok(!blocked, `It refuses: ${withNames(blocked?.message ?? '')}`);
    assert.ok(!waitsOf(planned).some(({ what }) => what === 'stuck'), 'It is stuck');
    const leftover = Object.keys(files).length > new Set(Object.keys(files).map((name) => name[0])).size;
    assert.ok(isUnderWay(planned) || (!leftover && world.parents[1].keys[0]), 'It stalls in silence');
    for (const effect of planned.effects) if (effect.kind === 'ChangeDs') this.ask(effect.request);
    if (planned.steps.length > 0) this.propose(planned);
    else this.assertPasses('The scheduled run', planned, files);
    return planned;
  }

  private ask(request: DsRequest) {
    const { world } = this;
    const names = (entries: DsEntry[]) => entries.map(({ dnskey }) => nameOf(dnskey!));
    const wanted = names(request.wanted);
    const works = world.servers.every(({ keySet, data }) => validates(wanted, keySet, data.deep));
    assert.ok(works && wanted.length > 0, `The request for ${wanted} leaves the parent without a working DS`);
    if (world.setup.readsCds) return;
    // The person comes back for the old DS once a run shows that the new one is there.
    const onlyAdds = this.has('DS in two steps') && request.add.length > 0;
    world.order(names(request.add), onlyAdds ? [] : names(request.remove));
  }

  /** As `apply` does, it makes the keys and plans again with them. */
  private withKeysMade(planned: Plan) {
    const wanted = planned.effects.flatMap((effect) => (effect.kind === 'MakeKey' ? effect.wanted : []));
    const made = wanted.map(({ role, algorithm, ttl }) => {
      const name = `${role === 'zsk' ? 'Z' : 'K'}${(this.made++ % 90) + 1}${algorithm === 15 ? 'x' : ''}`;
      return [role, { ...keyNamed(name), ttl }];
    });
    return made.length > 0 ? this.plan(this.files, undefined, Object.fromEntries(made)) : planned;
  }

  /** In the order in which `apply` writes them. */
  private writesOf({ effects }: Plan): Write[] {
    return (['MakeKey', 'SetDates', 'RemoveFile'] as const).flatMap((kind) =>
      effects.flatMap((effect): Write[] => {
        if (effect.kind !== kind) return [];
        const { dnskey } = effect.key;
        return [kind === 'RemoveFile' ? [nameOf(dnskey)] : [nameOf(dnskey), fileFor(effect.key, dnskey.ttl!)]];
      }),
    );
  }

  private propose(first: Plan) {
    const [{ files, world, open }, { dice }] = [this, this.scenario];
    // A pull request that is open stays as it is, unless this run opens one beside it.
    if (open.size > (this.has('doubled runs') && dice.oneIn(2) ? 1 : 0)) return;
    const planned = this.withKeysMade(first);
    const all = this.writesOf(planned);
    const moves = movesOf(planned);
    const steps = named(moves);
    const writes = this.has('killed runs') && dice.oneIn(2) ? all.slice(0, 1 + dice.below(all.length)) : all;
    world.log.push([world.now, `proposed ${steps}${writes.length < all.length ? ', killed' : ''}`, writes]);
    assert.ok(all[0], `The step ${steps} changes nothing`);
    // A doubled run's spare key that no server shows has none to wait for, and goes as fast as the runs come.
    const isSpare = (key: Dnskey) =>
      this.has('doubled runs') && !world.servers.some(({ keySet }) => keySet.keys.includes(nameOf(key)));
    // A step that ends a first signing or an algorithm rollover makes way for the rollovers that it held back.
    const wasHeld = ({ kind }: Move) => concernsAll(moves[0].kind) && !concernsAll(kind);
    const after = applied(files, all);
    const again = planned.rollover!.due.filter((move) => !wasHeld(move) && !(move.olds[0] && move.olds.every(isSpare)));
    assert.ok(again.length === 0, `After ${steps}, a second run takes another step: ${named(again)}`);
    this.assertPasses(`The run that takes ${steps}`, planned, after);
    this.review(`The step ${steps}`, after, files);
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
    if (differs || base !== request.base) this.review(`The merge of ${steps}`, files, base);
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
