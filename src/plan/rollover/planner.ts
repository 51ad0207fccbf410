// Which rollovers a zone has under way or due, and the next step of each. The state is in the keys, and nowhere else.
import { HOUR, type Time } from '../../base/time.ts';
import type { RolloverKind } from '../../checks/verdict.ts';
import { ECDSAP256SHA256 } from '../../crypto/algorithms.ts';
import { usableDs } from '../../crypto/digests.ts';
import { type Dnskey, hasKey, isRevoked, isSep, isZoneKey, ttlOf } from '../../records/dnskey.ts';
import { dnskeysOf, hasPassed, NEVER, stateOf, type ZoneKey } from '../../records/key-dates.ts';
import { History } from '../../timeline/history.ts';
import { fileOf } from '../../timeline/roles.ts';
import { dateOf, dueByDate, ENDS, unscheduled } from './dates.ts';
import { EntryRollover } from './entry.ts';
import { isMove, type Move, type MoveOrWait, type Role, ROLES, type RolloverPolicy, type Wait } from './moves.ts';
import { SeenOnServers, type ZoneNow } from './seen.ts';
import type { ZoneState } from './stages.ts';
import type { Obstacle } from './words.ts';
import { ZskRollover } from './zsk.ts';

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
  const active = (key: ZoneKey): Time => (key.note ? 2 * NEVER : (dateOf(key, 'Activate') ?? NEVER));
  return keys.toSorted(
    (a, b) => published(a) - published(b) || active(a) - active(b) || a.dnskey.keyTag - b.dnskey.keyTag,
  );
}

class Planner {
  private readonly now: Time;
  private readonly zone: ZoneState;
  /** The keys that are in use or about to be. Revoked keys and those without a start are left to their owner. */
  private readonly keys: ZoneKey[];
  private readonly deleted: ZoneKey[];
  private readonly roles: Role[];
  /** The server has ZSKs that are in no file. */
  private readonly offline: boolean;

  constructor(
    private readonly situation: ZoneNow,
    private readonly policy: RolloverPolicy,
  ) {
    const { now, keys, observation, maxZoneTtl, requested } = situation;
    const history = new History({ now, given: { keys }, base: undefined, observation, maxZoneTtl });
    this.now = now;
    this.zone = { keys, history, onServers: new SeenOnServers(situation), policy };
    const counts = (key: ZoneKey): boolean =>
      isZoneKey(key.dnskey) && !isRevoked(stateOf(key, now).dnskey) && dateOf(key, 'Publish') !== undefined;
    this.keys = byAge(keys.filter((key) => counts(key) && !hasPassed(key, 'Delete', now)));
    this.deleted = keys.filter((key) => hasPassed(key, 'Delete', now));
    const hasZsk = !dnskeysOf(this.keys).every(isSep);
    this.offline = requested !== undefined || (!hasZsk && !history.live.unlisted.every(isSep));
    const { ksk, zsk, csk } = policy.lifetimes;
    const asksForCsk = (ksk ?? zsk) === undefined && (csk !== undefined || policy.start === 'csk');
    const single = this.keys.length > 0 ? !hasZsk : asksForCsk;
    this.roles = this.offline ? ['ksk'] : single ? ['csk'] : ['zsk', 'ksk'];
  }

  nextSteps(): NextSteps {
    const algorithm = this.algorithm();
    const obstacle = this.obstacle(algorithm);
    if (obstacle) return { obstacle, moves: [], waits: [] };
    const ofAllKeys = this.ofAllKeys(algorithm);
    const outcomes = [...(ofAllKeys ?? this.roles.flatMap((role) => this.ofRole(role, algorithm))), ...this.removals()];
    const { lifetimes, start } = this.policy;
    const started: RolloverKind[] = this.roles.filter((role) => this.starts(role));
    const limited = ROLES.filter((role) => (lifetimes[role] ?? Infinity) < Infinity);
    const limitsOthers = limited.length > 0 && !limited.some((role) => this.roles.includes(role));
    const startsOther = start !== undefined && started.length === 0;
    const asked = outcomes.filter(({ kind }) => start && (ofAllKeys ?? started.includes(kind)));
    const makesKey = asked.some((one) => isMove(one) && one.make);
    const unstarted = makesKey ? undefined : asked.find(({ successor }) => successor)?.successor;
    return {
      moves: outcomes.filter(isMove),
      waits: outcomes.flatMap((one) => (isMove(one) ? [] : one)),
      ...((limitsOthers || startsOther) && { unfit: this.roles }),
      ...(unstarted && { unstarted }),
    };
  }

  private inRole(role: Role, algorithm: number): ZoneKey[] {
    return this.keys.filter(({ dnskey }) => dnskey.algorithm === algorithm && isSep(dnskey) === (role !== 'zsk'));
  }

  /** Whether `start` asks for a rollover of this role. Any start means a zone's CSK. */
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
    const { live, sources } = this.zone.history;
    const { parents } = this.situation.observation;
    if (!parents.some(({ servers, stop }) => servers.length > 0 && !stop)) return 'no-parent';
    if (live.unlisted.some((key) => isSep(key) || !this.offline)) return 'foreign-keys';
    // Servers also differ while a switch spreads, but then one of the keys has retired.
    const apart = live.otherSigners.flat().map((key) => fileOf(sources.given, key)?.timing.Inactive ?? Infinity);
    if (apart.length > 0 && Math.min(...apart) > this.now) return 'several-signers';
    if (dnskeysOf(this.keys).some((key) => !isSep(key) && this.zone.history.hasDs(key))) return 'no-ksk';
    if (this.keys.every(({ dnskey }) => dnskey.algorithm === algorithm)) return undefined;
    if (this.offline) return 'server-algorithm';
    return this.policy.algorithm === undefined && !this.keys.at(-1)?.note ? 'two-algorithms' : undefined;
  }

  /** A first signing or an algorithm rollover replaces all keys, so no other rollover runs beside it. Undefined where neither is due. */
  private ofAllKeys(algorithm: number): MoveOrWait[] | undefined {
    const ksks = this.inRole('ksk', algorithm);
    const successor = ksks.pop();
    const others = this.keys.filter(({ dnskey }) => dnskey.algorithm !== algorithm);
    const [old] = others;
    const isUnrecorded =
      ksks.length === 0 && successor?.note?.seen !== undefined && successor.timing.DSPublish === undefined;
    const isUnsigned = this.situation.observation.parents.some(({ ds, stop }) => !stop && usableDs(ds).length === 0);
    if (!old && !isUnsigned && !isUnrecorded) return undefined;
    const kind = old && !isUnsigned ? 'algorithm' : 'first';
    const missing = this.roles.filter((role) => this.inRole(role, algorithm).length === 0);
    if (successor && missing.length === 0)
      return [new EntryRollover(kind, successor, [...ksks, ...others], this.zone).next()];
    // A rollover within the old algorithm ends first.
    const hasOnlyOld = old && !isUnsigned && this.keys.every(({ dnskey }) => dnskey.algorithm === old.dnskey.algorithm);
    const running = hasOnlyOld ? this.roles.flatMap((role) => this.underWay(role, old.dnskey.algorithm) ?? []) : [];
    return running.length > 0 ? running : [this.publish(kind, missing, algorithm, others)];
  }

  private dueAt(key: ZoneKey, role: Role): Time {
    const aged = (dateOf(key, 'Activate') ?? key.timing.Created ?? 0) + (this.policy.lifetimes[role] ?? Infinity);
    return this.starts(role) ? this.now : Math.min(aged, dueByDate(key, this.policy.horizon));
  }

  /** The youngest key takes over from the others, if it was made for that or they are due. */
  private underWay(role: Role, algorithm: number): MoveOrWait | undefined {
    const olds = this.inRole(role, algorithm);
    const successor = olds.pop();
    const isDue = (key: ZoneKey): boolean => this.dueAt(key, role) <= this.now;
    if (!successor || olds.length === 0) return undefined;
    if (!successor.note && (!olds.some(isDue) || (stateOf(successor, this.now).active && isDue(successor))))
      return undefined;
    return new (role === 'zsk' ? ZskRollover : EntryRollover)(role, successor, olds, this.zone).next();
  }

  /** The last rollover's key is still served, so the next would pile up behind it. */
  private isEnding(role: Role): boolean {
    const ofRole = dnskeysOf(this.deleted).filter((key) => isSep(key) === (role !== 'zsk'));
    return ofRole.some((key) => !this.zone.onServers.gone(key).everywhere);
  }

  private ofRole(role: Role, algorithm: number): MoveOrWait[] {
    const running = this.underWay(role, algorithm);
    const olds = this.inRole(role, algorithm);
    // The successor has taken over, so it is the key that `start` means. Only once, or a `start` left on would pile keys up.
    const isOver = running?.step === 'withdraw' && (isMove(running) || running.what === 'date') && olds.length === 2;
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
    const { onServers, history } = this.zone;
    const served = history.live.keys.length > 0 ? history.live.keys : dnskeysOf(this.keys);
    const ttl = this.policy.dnskeyTtl ?? (served.length > 0 ? ttlOf(served) : HOUR);
    const { ttls } = onServers.noted(undefined);
    // The first keys bring their own TTL, which may be lowered again before a run has seen it served.
    const note = { ttls: { ...ttls, keySet: history.live.keys.length > 0 ? ttls.keySet : ttl } };
    const timing = { Created: now, Publish: now, ...(kind !== 'zsk' && { Activate: now }) };
    const like = (role: Role): Dnskey | undefined => this.inRole(role, algorithm).at(-1)?.dnskey;
    const make = roles.map((role) => ({ role, algorithm, like: like(role), ttl, timing, note }));
    const changed = unscheduled(olds, ENDS, now);
    return { kind, olds: dnskeysOf(olds), step: 'publish', time: now, make, changed };
  }

  /** The kind of rollover that these deleted keys were the last step of. */
  private kindOf(olds: readonly Dnskey[]): RolloverKind {
    if (olds.every((key) => this.inRole('ksk', key.algorithm).length === 0)) return 'algorithm';
    if (!olds.some(isSep)) return 'zsk';
    return this.roles.includes('csk') ? 'csk' : 'ksk';
  }

  /** A key is gone for good once no server has it and no DS leads to it. */
  private removals(): MoveOrWait[] {
    const { now } = this;
    const { onServers, history } = this.zone;
    const served = this.deleted.filter(({ dnskey }) => !onServers.gone(dnskey).everywhere);
    const isNeeded = ({ dnskey }: ZoneKey): boolean => history.hasDs(dnskey) || hasKey(dnskeysOf(this.keys), dnskey);
    const removed = this.deleted.filter((key) => !served.includes(key) && !isNeeded(key));
    const outcomes: MoveOrWait[] = [];
    if (removed.length > 0) {
      const olds = dnskeysOf(removed);
      outcomes.push({ kind: this.kindOf(olds), olds, step: 'remove', time: now, removed });
    }
    if (served.length > 0) {
      const olds = dnskeysOf(served);
      const since = Math.min(...served.map(({ timing }) => timing.Delete ?? now));
      const servers = olds.flatMap((key) => onServers.gone(key).lacking);
      const until = since + this.policy.horizon;
      outcomes.push({ kind: this.kindOf(olds), olds, step: 'remove', what: 'gone', servers, since, until });
    }
    return outcomes;
  }
}

/** The caller sees to it that the zone is neither bogus nor indeterminate. */
export function nextSteps(situation: ZoneNow, policy: RolloverPolicy): NextSteps {
  return new Planner(situation, policy).nextSteps();
}
