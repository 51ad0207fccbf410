// One scenario from its start to its end, and what must hold by then.
import assert from 'node:assert/strict';
import type { RRset } from './caches.ts';
import { inHours, Operator } from './operator.ts';
import { leastTime } from './rfc7583.ts';
import { type Scenario, scenarioOf } from './scenarios.ts';
import { isKsk } from './simulation.ts';
import { DAY, HOUR, START, type World, type Zone } from './world.ts';
import { signatureLifetime } from './world-evidence.ts';

function assertSteady({ files, world }: Operator, { kind, policy }: Scenario) {
  const names = Object.keys(files).sort();
  const roles = kind.keys[0] ? kind.keys.map((name) => name[0]) : policy.lifetimes.csk ? ['K'] : ['K', 'Z'];
  const suffix = policy.algorithm ? 'x' : '';
  assert.deepEqual(
    names.map((name) => name.replace(/\d+/, '')),
    roles.map((role) => role + suffix),
    `It ends with ${names}`,
  );
  assert.ok(!kind.leaving.some((name) => name in files), `It ends with the old keys among ${names}`);
  for (const { keySet } of world.servers) assert.deepEqual(keySet.keys, [...names, ...Object.keys(world.setup.own)]);
  for (const { keys } of world.parents) assert.deepEqual(keys, names.filter(isKsk));
}

/** When the old keys have left the zone, or the first DS has come. */
function endOf({ log }: World, leaving: string[]) {
  const [time] = log.find(([, where, what]) =>
    leaving[0]
      ? where === 'server 2' && !leaving.some((name) => (what as Zone).keySet.keys.includes(name))
      : where === 'parent 2' && (what as RRset).keys[0],
  )!;
  return time;
}

function assertPrompt({ world }: Operator, { kind, setup, policy, dnskeyTtl, interval, givesMaxZoneTtl }: Scenario) {
  const { ttls, resigning, refresh } = setup;
  // What a run is not told, it must take at its longest.
  const TTLsig = givesMaxZoneTtl ? ttls.data : Math.max(ttls.data, DAY);
  const terms = {
    TTLkey: dnskeyTtl,
    // Beside a ZSK without dates, the KSK may have signed the data until a moment ago.
    TTLds: kind.undated && kind.methods.join() === 'ksk' ? Math.max(ttls.ds, TTLsig) : ttls.ds,
    TTLsig,
    // A retired key's signature that is seen counts until it expires.
    Dsgn: Math.max(policy.resignTime ?? signatureLifetime(setup), resigning && resigning / 4 + refresh),
  };
  for (const method of kind.methods) {
    const leaving = kind.leaving.filter((name) => !kind.methods[1] || isKsk(name) === (method === 'ksk'));
    const [waits, steps] = method === 'first' ? [1, 2] : [2, 3];
    const [took, most] = [
      endOf(world, leaving) - START,
      leastTime(method, terms) + waits * policy.margin + steps * interval,
    ];
    assert.ok(took <= most, `It is slow: the ${method} rollover took ${took / HOUR} h, and not ${most / HOUR} h`);
  }
}

/** Throws with the whole story unless all went well. */
export function runCourse(name: string, seed: number, blinkers?: ConstructorParameters<typeof Operator>[1]) {
  const scenario = scenarioOf(name, seed);
  const operator = new Operator(scenario, blinkers);
  try {
    operator.finish();
    assertSteady(operator, scenario);
    if (!scenario.disturbances[0]) assertPrompt(operator, scenario);
  } catch (error) {
    const message = `${(error as Error).message}\nAt ${operator.world.now} of "${name}" with seed ${seed}: ${operator.story()}`;
    throw new Error(inHours(message), { cause: error });
  }
  return { disturbances: scenario.disturbances, alarms: operator.alarms };
}
