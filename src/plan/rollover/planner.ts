// Which rollovers a zone has under way or due, and the next step of each. The state is in the keys, and nowhere else.
import { groupBy } from '../../base/lists.ts';
import { HOUR, type Time } from '../../base/time.ts';
import type { RolloverKind } from '../../checks/verdict.ts';
import { ECDSAP256SHA256 } from '../../crypto/algorithms.ts';
import { usableDs } from '../../crypto/digests.ts';
import type { Observation } from '../../dns/observation.ts';
import { type Dnskey, hasKey, isRevoked, isSep, isZoneKey, ttlOf } from '../../records/dnskey.ts';
import { stateOf, type ZoneKey } from '../../records/key-dates.ts';
import type { Name } from '../../records/name.ts';
import { History } from '../../timeline/history.ts';
import { fileOf } from '../../timeline/roles.ts';
import { EntryRollover } from './entry.ts';
import {
  dateOf,
  dnskeysOf,
  dueByDate,
  ENDS,
  isActive,
  type Move,
  type Outcome,
  type Role,
  ROLES,
  type RolloverPolicy,
  unscheduled,
  type Wait,
  type WantedKey,
} from './moves.ts';
import { SeenOnServers } from './seen.ts';
import type { Scene } from './stages.ts';
import { ZskRollover } from './zsk.ts';

export interface Situation {
  zone: Name;
  now: Time;
  keys: readonly ZoneKey[];
  observation: Pick<Observation, 'parents' | 'views' | 'troubles'>;
  maxZoneTtl: number | undefined;
  /** Set where the server keeps the ZSKs and asks for their signing: their algorithm. */
  requested?: number | undefined;
}

export type Obstacle =
  'no-parent' | 'foreign-keys' | 'several-signers' | 'no-ksk' | 'two-algorithms' | 'server-algorithm';

export interface NextSteps {
  /** Why the zone is not driven at all. */
  obstacle?: Obstacle;
  moves: Move[];
  waits: Wait[];
  /** The roles of the zone's keys, where the policy asks for none of them or starts another. */
  unfit?: Role[];
  /** `start` made no key, since this one is still taking over. */
  unstarted?: Dnskey;
}

/**
 * Oldest first, in an order that no step changes, so that the successor stays the successor.
 * Of the same second, a key in use is older than a standby key, and that older than one that a rollover has taken up.
 */
function byAge(keys: readonly ZoneKey[]): ZoneKey[] {
  const published = (key: ZoneKey): Time => dateOf(key, 'Publish') ?? 0;
  const active = (key: ZoneKey): Time => (key.note ? 2 ** 41 : (dateOf(key, 'Activate') ?? 2 ** 40));
  return keys.toSorted(
    (a, b) => published(a) - published(b) || active(a) - active(b) || a.dnskey.keyTag - b.dnskey.keyTag,
  );
}

class Planner {
  private readonly now: Time;
  private readonly scene: Scene;
  /** Those that are in use or about to be. Revoked keys and those without a start are left to their owner. */
  private readonly keys: ZoneKey[];
  private readonly deleted: ZoneKey[];
  private readonly roles: Role[];
  /** The server has ZSKs that are in no file. */
  private readonly offline: boolean;

  constructor(
    private readonly situation: Situation,
    private readonly policy: RolloverPolicy,
  ) {
    const { zone, now, keys, observation, maxZoneTtl, requested } = situation;
    const history = new History({ now, given: { keys }, base: undefined, observation, maxZoneTtl });
    this.now = now;
    this.scene = { keys, history, sight: new SeenOnServers(zone, observation, now, maxZoneTtl), policy };
    const counts = (key: ZoneKey): boolean =>
      isZoneKey(key.dnskey) && !isRevoked(stateOf(key, now).dnskey) && dateOf(key, 'Publish') !== undefined;
    this.keys = byAge(keys.filter((key) => counts(key) && (key.timing.Delete ?? Infinity) > now));
    this.deleted = keys.filter(({ timing }) => (timing.Delete ?? Infinity) <= now);
    const hasZsk = !dnskeysOf(this.keys).every(isSep);
    this.offline = requested !== undefined || (!hasZsk && !history.live.unlisted.every(isSep));
    const { ksk, zsk, csk } = policy.lifetimes;
    const single = this.keys[0] ? !hasZsk : (ksk ?? zsk) === undefined && (csk !== undefined || policy.start === 'csk');
    this.roles = this.offline ? ['ksk'] : single ? ['csk'] : ['zsk', 'ksk'];
  }

  nextSteps(): NextSteps {
    const algorithm = this.algorithm();
    const obstacle = this.obstacle(algorithm);
    if (obstacle) return { obstacle, moves: [], waits: [] };
    const whole = this.whole(algorithm);
    const outcomes = [...(whole ?? this.roles.flatMap((role) => this.ofRole(role, algorithm))), ...this.removals()];
    const { lifetimes, start } = this.policy;
    const limited = ROLES.filter((role) => (lifetimes[role] ?? Infinity) < Infinity);
    const unfit = (limited[0] && !limited.some((role) => this.roles.includes(role))) ?? false;
    const asked = outcomes.filter(
      ({ kind }) => start && (whole ?? this.roles.some((role) => role === kind && this.starts(role))),
    );
    const unstarted = asked.some((one) => 'make' in one)
      ? undefined
      : asked.find(({ successor }) => successor)?.successor;
    return {
      ...(unstarted && { unstarted }),
      moves: outcomes.filter((one) => 'time' in one),
      waits: outcomes.filter((one) => 'what' in one),
      ...((unfit || (start && !this.roles.some((role) => this.starts(role)))) && { unfit: this.roles }),
    };
  }

  private inRole(role: Role, algorithm: number): ZoneKey[] {
    return this.keys.filter(({ dnskey }) => dnskey.algorithm === algorithm && isSep(dnskey) === (role !== 'zsk'));
  }

  private starts(role: Role): boolean {
    return this.policy.start !== undefined && (role === 'csk' || role === this.policy.start);
  }

  /** An algorithm rollover is finished before another starts, since the parent may still act on its request. */
  private algorithm(): number {
    const youngest = this.keys.at(-1);
    const mixed = this.keys.some(({ dnskey }) => dnskey.algorithm !== youngest?.dnskey.algorithm);
    const asked = mixed && youngest?.note ? undefined : this.policy.algorithm;
    return asked ?? youngest?.dnskey.algorithm ?? this.situation.requested ?? ECDSAP256SHA256;
  }

  private obstacle(algorithm: number): Obstacle | undefined {
    const { live, sources } = this.scene.history;
    const { parents } = this.situation.observation;
    if (!parents.some(({ servers, stop }) => servers[0] && !stop)) return 'no-parent';
    if (live.unlisted.some((key) => isSep(key) || !this.offline)) return 'foreign-keys';
    // Servers also differ while a switch spreads, but then one of the keys has retired.
    const apart = live.otherSigners.flat().map((key) => fileOf(sources.given, key)?.timing.Inactive ?? Infinity);
    if (apart.length > 0 && Math.min(...apart) > this.now) return 'several-signers';
    if (dnskeysOf(this.keys).some((key) => !isSep(key) && this.scene.history.hasDs(key))) return 'no-ksk';
    if (this.keys.every(({ dnskey }) => dnskey.algorithm === algorithm)) return undefined;
    if (this.offline) return 'server-algorithm';
    return this.policy.algorithm === undefined && !this.keys.at(-1)?.note ? 'two-algorithms' : undefined;
  }

  /** The first signing and a change of algorithm concern every key, so nothing else rolls beside them. */
  private whole(algorithm: number): Outcome[] | undefined {
    const entries = this.inRole('ksk', algorithm);
    const successor = entries.at(-1);
    const others = this.keys.filter(({ dnskey }) => dnskey.algorithm !== algorithm);
    const unrecorded =
      entries.length === 1 && successor?.note?.seen !== undefined && successor.timing.DSPublish === undefined;
    const unsigned = this.situation.observation.parents.some(({ ds, stop }) => !stop && usableDs(ds).length === 0);
    if (!others[0] && !unsigned && !unrecorded) return undefined;
    const kind = unsigned || !others[0] ? 'first' : 'algorithm';
    const missing = this.roles.filter((role) => !this.inRole(role, algorithm)[0]);
    if (successor && !missing[0])
      return [new EntryRollover(kind, successor, [...entries.slice(0, -1), ...others], this.scene).next()];
    // A rollover within the old algorithm ends first.
    const [old] = others;
    const busy =
      old &&
      !others.some((key) => key.dnskey.algorithm !== old.dnskey.algorithm) &&
      others.length === this.keys.length &&
      !unsigned;
    const running = busy ? this.roles.flatMap((role) => this.underWay(role, old.dnskey.algorithm) ?? []) : [];
    return running[0] ? running : [this.publish(kind, missing, algorithm, others)];
  }

  private dueAt(key: ZoneKey, role: Role): Time {
    const aged = (dateOf(key, 'Activate') ?? key.timing.Created ?? 0) + (this.policy.lifetimes[role] ?? Infinity);
    return this.starts(role) ? this.now : Math.min(aged, dueByDate(key, this.policy));
  }

  /** The youngest key takes over from the others, if it was made for that or they are due. */
  private underWay(role: Role, algorithm: number): Outcome | undefined {
    const olds = this.inRole(role, algorithm);
    const successor = olds.pop();
    const isDue = (key: ZoneKey): boolean => this.dueAt(key, role) <= this.now;
    if (!successor || !olds[0]) return undefined;
    if (!successor.note && (!olds.some(isDue) || (isActive(successor, this.now) && isDue(successor)))) return undefined;
    return new (role === 'zsk' ? ZskRollover : EntryRollover)(role, successor, olds, this.scene).next();
  }

  /** The last rollover's key is still served, so the next would pile up behind it. */
  private isEnding(role: Role): boolean {
    return this.deleted.some(
      ({ dnskey }) => isSep(dnskey) === (role !== 'zsk') && this.scene.sight.gone(dnskey).servers[0],
    );
  }

  private ofRole(role: Role, algorithm: number): Outcome[] {
    const running = this.underWay(role, algorithm);
    const olds = this.inRole(role, algorithm);
    // The successor has taken over, so it is the key that `start` means. Only once, or a `start` left on would pile keys up.
    const isOver =
      running?.step === 'withdraw' && (!('what' in running) || running.what === 'date') && olds.length === 2;
    if (running && !(isOver && this.starts(role))) return [running];
    const inUse = olds.filter((key) => dateOf(key, 'Activate') !== undefined);
    const until = Math.min(...inUse.map((key) => this.dueAt(key, role)));
    if (until <= this.now)
      return this.isEnding(role) && !this.starts(role) ? [] : [this.publish(role, [role], algorithm, olds)];
    const wait = { kind: role, olds: dnskeysOf(inUse), what: 'due', step: 'publish', since: this.now, until } as const;
    return until < Infinity ? [{ ...wait, servers: [] }] : [];
  }

  /** A ZSK is written before its KSK, which alone would be taken for a CSK. */
  private publish(kind: RolloverKind, roles: readonly Role[], algorithm: number, olds: readonly ZoneKey[]): Move {
    const { now } = this;
    const { sight, history } = this.scene;
    const served = history.live.keys.length > 0 ? history.live.keys : dnskeysOf(this.keys);
    const ttl = this.policy.dnskeyTtl ?? (served[0] ? ttlOf(served) : HOUR);
    const { ttls } = sight.noted(undefined);
    // The first keys bring their own TTL, which may be lowered again before a run has seen it served.
    const note = { ttls: { ...ttls, keySet: history.live.keys[0] ? ttls.keySet : ttl } };
    const make = roles.map((role): WantedKey => ({
      role,
      algorithm,
      like: this.inRole(role, algorithm).at(-1)?.dnskey,
      ttl,
      timing: { Created: now, Publish: now, ...(kind !== 'zsk' && { Activate: now }) },
      note,
    }));
    const changed = unscheduled(olds, ENDS, now);
    return { kind, olds: dnskeysOf(olds), step: 'publish', time: now, make, changed };
  }

  /** A key is gone for good once no server has it and no DS leads to it. */
  private removals(): Outcome[] {
    const { now } = this;
    const { sight, history } = this.scene;
    const stateOfRemoval = ({ dnskey }: ZoneKey): string =>
      sight.gone(dnskey).servers[0]
        ? 'served'
        : history.hasDs(dnskey) || hasKey(dnskeysOf(this.keys), dnskey)
          ? 'kept'
          : 'gone';
    return [...groupBy(this.deleted, stateOfRemoval)].flatMap(([state, keys]): Outcome[] => {
      const olds = dnskeysOf(keys);
      const kinds = new Set(olds.map((key) => (isSep(key) ? (this.roles.includes('csk') ? 'csk' : 'ksk') : 'zsk')));
      const replaced = olds.every((key) => !this.inRole('ksk', key.algorithm)[0]);
      const subject = { kind: replaced ? 'algorithm' : ([...kinds].sort()[0] ?? 'zsk'), olds, step: 'remove' } as const;
      if (state !== 'served') return state === 'gone' ? [{ ...subject, time: now, removed: keys }] : [];
      const since = Math.min(...keys.map(({ timing }) => timing.Delete ?? now));
      const servers = olds.flatMap((key) => sight.gone(key).servers);
      return [{ ...subject, what: 'gone', servers, since, until: since + this.policy.horizon }];
    });
  }
}

/** For a zone that is neither bogus nor indeterminate. */
export function nextSteps(situation: Situation, policy: RolloverPolicy): NextSteps {
  return new Planner(situation, policy).nextSteps();
}
