// Zones whose keys are due, and what goes wrong on the way, drawn from a seed.
import type { RolloverPolicy } from '../../src/plan/rollover/moves.ts';
import { DAY, type Files, HOUR, type KeyFile, type Setup, START } from './world.ts';

const YEAR = 365 * DAY;
const LONGEST_DELAY = 10 * DAY;

export class Dice {
  constructor(private state: number) {}

  /** A Weyl sequence through MurmurHash3's finalizer, so that neighbouring seeds have nothing in common. */
  below(limit: number) {
    let value = (this.state = (this.state + 0x9e3779b9) | 0);
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return Math.floor((((value ^ (value >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)];
  }

  /** From none to ten days, and as often short as long. */
  delay() {
    return this.below(this.pick([0, 2 * HOUR, DAY, 3 * DAY, LONGEST_DELAY]));
  }
}

export type Method = 'zsk' | 'ksk' | 'csk' | 'algorithm' | 'first';

interface Kind {
  /** The keys in use. */
  keys: string[];
  /** Those that must be gone at the end. */
  leaving: string[];
  methods: Method[];
  policy: Partial<RolloverPolicy>;
  /** The server's own ZSK. */
  own?: string;
  /** Published, and never active. */
  standby?: string;
  undated?: boolean;
  /** The lifetimes hold until this many keys are gone. */
  rounds?: number;
}

const [SPLIT, SINGLE] = [['K0', 'Z0'], ['K0']];
const ZSK: Kind = { keys: SPLIT, leaving: ['Z0'], methods: ['zsk'], policy: { lifetimes: { zsk: YEAR } } };
const KSK: Kind = { keys: SPLIT, leaving: ['K0'], methods: ['ksk'], policy: { lifetimes: { ksk: YEAR } } };
const CSK: Kind = { keys: SINGLE, leaving: SINGLE, methods: ['csk'], policy: { lifetimes: { csk: YEAR } } };
const BOTH: Kind = {
  keys: SPLIT,
  leaving: SPLIT,
  methods: ['zsk', 'ksk'],
  policy: { lifetimes: { zsk: YEAR, ksk: YEAR } },
};

export const KINDS: Record<string, Kind[]> = {
  ZSK: [ZSK],
  KSK: [KSK],
  CSK: [CSK],
  'algorithm, KSK and ZSK': [{ ...BOTH, methods: ['algorithm'], policy: { algorithm: 15 } }],
  'algorithm, CSK': [{ ...CSK, methods: ['algorithm'], policy: { algorithm: 15 } }],
  'first signing, KSK and ZSK': [{ ...BOTH, keys: [], leaving: [], methods: ['first'] }],
  'first signing, CSK': [{ ...CSK, keys: [], leaving: [], methods: ['first'] }],
  "KSK beside the server's own ZSK": [{ ...KSK, keys: SINGLE, own: 'Z0' }],
  start: [
    { ...ZSK, policy: { start: 'zsk' } },
    { ...KSK, policy: { start: 'ksk' } },
    { ...CSK, policy: { start: 'csk' } },
  ],
  'ZSK and KSK together': [BOTH],
  'several in a row': [
    { ...BOTH, rounds: 5, policy: { lifetimes: { zsk: 20 * DAY, ksk: 30 * DAY } } },
    { ...CSK, rounds: 3, policy: { lifetimes: { csk: 20 * DAY } } },
  ],
  'undated keys': [
    ZSK,
    KSK,
    CSK,
    BOTH,
    { ...BOTH, methods: ['algorithm'], policy: { algorithm: 15 } } satisfies Kind,
  ].map((kind) => ({ ...kind, undated: true })),
  'a standby key': [
    { ...ZSK, standby: 'Z99' },
    { ...KSK, standby: 'K99' },
    { ...CSK, standby: 'K99' },
  ],
};

export const DISTURBANCES = [
  'late merge',
  'late deployment',
  'late signer',
  'skipped runs',
  'doubled runs',
  'killed runs',
  'lagging secondary',
  'silent secondary',
  'slow parent',
  'DS in two steps',
  'changing TTLs',
] as const;
export type Disturbance = (typeof DISTURBANCES)[number];

export interface Scenario {
  dice: Dice;
  kind: Kind;
  disturbances: Disturbance[];
  setup: Setup;
  policy: RolloverPolicy;
  dnskeyTtl: number;
  /** Between two runs. */
  interval: number;
  givesMaxZoneTtl: boolean;
}

export const TTLS = [HOUR / 12, HOUR, 5 * HOUR, DAY, 2 * DAY, 4 * DAY];

/** A quarter have no disturbance, and the others few or many. */
export function scenarioOf(name: string, seed: number): Scenario {
  const dice = new Dice(seed);
  const [kind, odds] = [dice.pick(KINDS[name]), dice.pick([0, 6, 3, 2])];
  const disturbances = DISTURBANCES.filter(() => odds > 0 && dice.oneIn(odds));
  const delay = (one: Disturbance) => () => (disturbances.includes(one) ? dice.delay() : 0);
  const [ds, dnskeyTtl, data, givesMaxZoneTtl] = [dice.pick(TTLS), dice.pick(TTLS), dice.pick(TTLS), dice.oneIn(2)];
  // Without max-zone-ttl, a TTL of more than a day must be on a record that is seen.
  const apex = !givesMaxZoneTtl && data > DAY ? data : Math.min(data, dice.pick(TTLS));
  const resigning = dice.pick([0, 0, DAY, 6 * DAY]);
  // No run can see that a secondary stopped halfway through the re-signing, so resign-time must allow for it.
  const lag = resigning && disturbances.includes('lagging secondary') ? LONGEST_DELAY : 0;
  const [born, readsCds] = [START - YEAR, dice.oneIn(3)];
  const synced = readsCds && dice.oneIn(2);
  const file = (dates: KeyFile['dates']): KeyFile => ({ dates, ttl: dnskeyTtl, notes: [] });
  const inUse = (key: string) => ({
    Created: born,
    Publish: born,
    Activate: born,
    ...(synced && key === 'K0' && { SyncPublish: born }),
  });
  const files: Files = {
    ...Object.fromEntries(kind.keys.map((key) => [key, file(kind.undated ? {} : inUse(key))])),
    ...(kind.standby && { [kind.standby]: file({ Created: born, Publish: born + dice.pick([0, DAY]) }) }),
  };
  const setup: Setup = {
    files,
    own: kind.own ? { [kind.own]: file({}) } : {},
    ds: kind.keys.slice(0, 1),
    ttls: { ds, apex, data },
    resigning,
    refresh: 2 * DAY + lag,
    zsksSignKeys: dice.oneIn(2),
    delays: {
      signer: delay('late signer'),
      secondary: delay('lagging secondary'),
      registry: delay('slow parent'),
      parentSecondary: delay('slow parent'),
    },
    readsCds,
  };
  const policy: RolloverPolicy = {
    lifetimes: {},
    algorithm: undefined,
    start: undefined,
    dnskeyTtl: kind.keys[0] ? undefined : dnskeyTtl,
    resignTime: dice.oneIn(4) ? undefined : resigning + lag,
    margin: dice.pick([0, HOUR, HOUR]),
    horizon: 7 * DAY,
    ...kind.policy,
  };
  return {
    dice,
    kind,
    disturbances,
    setup,
    policy,
    dnskeyTtl,
    interval: dice.pick([HOUR, 6 * HOUR, DAY]),
    givesMaxZoneTtl,
  };
}
