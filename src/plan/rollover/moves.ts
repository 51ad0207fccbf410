// What the planner is given, and what it gives: changes to key files, and what each rollover waits for.
import type { Time } from '../../base/time.ts';
import type { RunningRollover } from '../../checks/context.ts';
import { type Dnskey, sameKey } from '../../records/dnskey.ts';
import type { Timing, ZoneKey } from '../../records/key-dates.ts';
import type { RolloverNote } from '../../records/rollover-note.ts';
import type { Server } from '../../transport/exchange.ts';

export const ROLES = ['ksk', 'zsk', 'csk'] as const;
export type Role = (typeof ROLES)[number];

export interface RolloverPolicy {
  /** Only the lifetimes that were given are here. Infinity is unlimited. */
  lifetimes: Partial<Record<Role, number>>;
  algorithm: number | undefined;
  start: Role | undefined;
  dnskeyTtl: number | undefined;
  resignTime: number | undefined;
  margin: number;
  /** A wait for the servers is overdue after this long. */
  horizon: number;
}

/** A key that a step needs, and that is still to be made. */
export interface WantedKey {
  role: Role;
  algorithm: number;
  /** The key whose size it takes. */
  like: Dnskey | undefined;
  ttl: number;
  timing: Timing;
  note: RolloverNote;
}

/** One step. It is written in order, `make` and then `changed`, and is safe wherever that stops, so a run may be killed between two files. */
export interface Move extends RunningRollover {
  /** When the step takes effect. */
  time: Time;
  make?: WantedKey[];
  changed?: ZoneKey[];
  removed?: ZoneKey[];
  /** The servers that have lost the successor since it was due to sign. */
  relapsed?: Server[];
}

/** A wait that ends in `step`. */
export interface Wait extends RunningRollover {
  /** The date of a step, or what the servers have yet to show. `stuck` is for a step that no wait makes safe. */
  what: 'due' | 'date' | 'published' | 'switched' | 'signing' | 'ds' | 'cds' | 'gone' | 'stuck';
  servers: Server[];
  since: Time;
  /** For the servers, the time from which they are overdue. */
  until: Time;
  /** It is safe to ask the parent for the successor's DS in place of the old keys'. */
  ask?: { announced: boolean } | undefined;
}

export type MoveOrWait = Move | Wait;

export function isMove(outcome: MoveOrWait): outcome is Move {
  return 'time' in outcome;
}

export function withChanges(keys: readonly ZoneKey[], changed: readonly ZoneKey[]): ZoneKey[] {
  return keys.map((key) => changed.find(({ dnskey }) => sameKey(dnskey, key.dnskey)) ?? key);
}
