// The rollovers of RFC 6781 §4.1 and §4.2.1.2 as tables, with the waits of RFC 7583 §3.
import type { Dates, Keys, Story, Ttls } from './simulation.ts';

/** Longer ago than any TTL. */
export const LONG_AGO = -30;

const EVENTS: Record<string, (keyof Dates)[]> = {
  publish: ['Publish'],
  activate: ['Activate'],
  start: ['Publish', 'Activate'],
  retire: ['Inactive'],
  remove: ['Delete'],
  revoke: ['Revoke'],
  '+ds': ['DSPublish'],
  '-ds': ['DSRemoved'],
};

export interface Rollover {
  from: string;
  steps: string[];
  /** Between each step and the next. */
  waits: (ttls: Ttls) => number[];
  together?: boolean;
}

const [SPLIT, SINGLE] = ['start K1, +ds K1, start Z1', 'start K1, +ds K1'];
const { max } = Math;

export const ROLLOVERS: Record<string, Rollover> = {
  'ZSK by pre-publication': {
    from: SPLIT,
    steps: ['publish Z2', 'activate Z2, retire Z1', 'remove Z1'],
    waits: ({ dnskey, data }) => [dnskey, data],
  },
  'ZSK by double signature': {
    from: SPLIT,
    steps: ['start Z2', 'remove Z1'],
    waits: ({ dnskey, data }) => [max(dnskey, data)],
  },
  'KSK by double KSK': {
    from: SPLIT,
    steps: ['start K2', '+ds K2, -ds K1', 'remove K1'],
    waits: ({ ds, dnskey }) => [dnskey, ds],
  },
  'KSK by double KSK, with a revocation': {
    from: SPLIT,
    steps: ['start K2', '+ds K2, -ds K1', 'revoke K1'],
    waits: ({ ds, dnskey }) => [dnskey, ds],
  },
  'KSK by double DS': {
    from: SPLIT,
    steps: ['+ds K2', 'start K2, remove K1', '-ds K1'],
    waits: ({ ds, dnskey }) => [ds, dnskey],
  },
  'KSK by double RRset': {
    from: SPLIT,
    steps: ['start K2, +ds K2', 'remove K1, -ds K1'],
    waits: ({ ds, dnskey }) => [max(ds, dnskey)],
  },
  'CSK by double signature': {
    from: SINGLE,
    steps: ['start K2', '+ds K2, -ds K1', 'remove K1'],
    waits: ({ ds, dnskey, data }) => [dnskey, max(ds, data - dnskey)],
  },
  'CSK by double DS': {
    from: SINGLE,
    steps: ['publish K2, +ds K2', 'activate K2, retire K1', 'remove K1, -ds K1'],
    waits: ({ ds, dnskey, data }) => [max(ds, dnskey), max(dnskey, data)],
  },
  'algorithm, with a KSK and a ZSK': {
    from: SPLIT,
    steps: ['start K2x, start Z2x', '+ds K2x, -ds K1', 'remove K1, remove Z1'],
    waits: ({ ds, dnskey, data }) => [max(dnskey, data), ds],
  },
  'algorithm, with a CSK': {
    from: SINGLE,
    steps: ['start K2x', '+ds K2x, -ds K1', 'remove K1'],
    waits: ({ ds, dnskey, data }) => [max(dnskey, data), ds],
  },
  'CSK to a KSK and a ZSK': {
    from: SINGLE,
    steps: ['publish K2, publish Z2, +ds K2', 'activate K2, activate Z2, retire K1', 'remove K1, -ds K1'],
    waits: ({ ds, dnskey, data }) => [max(ds, dnskey), max(dnskey, data)],
  },
  'KSK and ZSK to a CSK': {
    from: SPLIT,
    together: true,
    steps: ['start K2', '+ds K2, -ds K1', 'remove K1, remove Z1'],
    waits: ({ ds, dnskey, data }) => [dnskey, max(ds, data - dnskey)],
  },
  // The TTL of a DS that has gone cannot be seen, and is taken to be a day.
  'going insecure': { from: SPLIT, steps: ['-ds K1', 'remove K1, remove Z1'], waits: () => [24] },
};

/** A step such as "activate Z2, retire Z1", and its hour. */
type Step = [text: string, hour: number];

export function keysAfter(steps: Step[]): Keys {
  const keys: Keys = {};
  for (const [text, hour] of steps)
    for (const [verb, name] of text.split(', ').map((part) => part.split(' ')))
      for (const event of EVENTS[verb]) (keys[name] ??= { Created: LONG_AGO })[event] = hour;
  return keys;
}

/** The steps from hour 0 on. */
export function stepsOf({ from, steps }: Rollover, waits: number[]): Step[] {
  const hourOf = (index: number) => waits.slice(0, index).reduce((sum, wait) => sum + wait, 0);
  return [[from, LONG_AGO], ...steps.map((text, index): Step => [text, hourOf(index)])];
}

/** The parent's or the zone's part of each step, at the hours that are wanted. */
function partOf(steps: Step[], side: 'parent' | 'zone', wanted: (hour: number) => boolean): Step[] {
  return steps.flatMap(([text, hour]) =>
    text
      .split(', ')
      .filter((part) => wanted(hour) && part.includes('ds ') === (side === 'parent'))
      .map((part): Step => [part, hour]),
  );
}

/**
 * The rollover at `now`, with the zone's steps up to `until` in the files. They are there already, or else a change
 * brings those from now on. The parent has done only what was due.
 */
export function stageOf(steps: Step[], ttls: Ttls, now: number, until: number, asChange: boolean): Story {
  const upTo = (last: number) =>
    keysAfter([...partOf(steps, 'parent', (hour) => hour <= now), ...partOf(steps, 'zone', (hour) => hour <= last)]);
  return asChange
    ? { now, ttls, keys: upTo(now - 1), change: { keys: upTo(until), dnskeyTtl: ttls.dnskey } }
    : { now, ttls, keys: upTo(until) };
}
