// Everything that resolvers may hold, kept naively. It imports nothing from src/, so that the two cannot share a mistake.
import { algorithmOf } from './simulation.ts';

/** An RRset, by the names of the keys that it is for and of those that sign it. */
export interface RRset {
  keys: string[];
  signers: string[];
  ttl: number;
}

/** What all servers give out at one moment. */
export type Offer = Record<'ds' | 'keySet' | 'data', RRset[]>;

/** RFC 4035 §5, and strictly by §2.2: each algorithm of the DS set needs a whole chain. */
export function validates(ds: string[], keySet: RRset, data: RRset) {
  return ds.every((entry) => {
    const counts = (name: string) => algorithmOf(name) === algorithmOf(entry);
    return (
      ds.some((name) => counts(name) && keySet.signers.includes(name)) &&
      data.signers.some((name) => counts(name) && keySet.keys.includes(name))
    );
  });
}

export class Caches {
  private readonly held = {
    ds: new Map<string, Held>(),
    keySet: new Map<string, Held>(),
    data: new Map<string, Held>(),
  };

  /** `offer` is served from `from` until `until`. Gives a mix that fails, if a cache can hold one. */
  serve(offer: Offer, from: number, until: number) {
    const [dsSets, keySets, data] = (['ds', 'keySet', 'data'] as const).map((part) => {
      const held = this.held[part];
      for (const set of offer[part]) {
        const id = `${set.keys} ${set.signers}`;
        held.set(id, { ...set, expires: Math.max(until + set.ttl, held.get(id)?.expires ?? 0) });
      }
      return [...held.values()].filter(({ expires }) => from < expires);
    });
    for (const ds of dsSets)
      for (const keySet of keySets)
        for (const one of data) if (!validates(ds.keys, keySet, one)) return { ds, keySet, data: one };
    return undefined;
  }
}

type Held = RRset & { expires: number };
