// The steps of one rollover, in order. Each is scheduled only once the one before it is seen, at the time that the model gives.
import { HOUR, type Time } from '../base/time.ts';
import { type KeyEvent, stateOf } from '../keys/timing.ts';
import type { Progress } from '../keyset/progress.ts';
import { type Dnskey, hasKey, isSep, without } from '../records/dnskey.ts';
import { earliest, type Lag, type Step } from '../timeline/earliest.ts';
import { History } from '../timeline/history.ts';
import type { Cache } from '../timeline/model.ts';
import type { Roles } from '../timeline/roles.ts';
import {
  dateOf,
  dnskeysOf,
  dueByDate,
  ENDS,
  type KeptKey,
  type Kind,
  latest,
  type Move,
  type Outcome,
  type Patch,
  patched,
  type Policy,
  type StepName,
  unlessPast,
  unscheduled,
  type Wait,
  withChanges,
} from './moves.ts';
import type { Behind, Sight } from './sight.ts';

/** The steps that take something from the old keys. */
type Ending = NonNullable<Progress['safe']>['step'];

export interface Scene {
  keys: readonly KeptKey[];
  history: History;
  sight: Sight;
  policy: Policy;
}

function keySetWithout({ keys, signers }: Roles, fresh: readonly Dnskey[]): Cache['keySet']['served'] {
  return { keys: without(keys, fresh), signers: without(signers, fresh) };
}

abstract class Rollover {
  protected readonly now: Time;
  protected readonly sight: Sight;

  constructor(
    protected readonly kind: Kind,
    protected readonly heir: KeptKey,
    protected readonly olds: readonly KeptKey[],
    protected readonly scene: Scene,
  ) {
    this.now = scene.history.sources.now;
    this.sight = scene.sight;
  }

  next(): Outcome {
    const { now, scene } = this;
    const ending = this.comers.filter((key) => dueByDate(key, scene.policy) <= now);
    return ending[0] ? this.move('postpone', now, unscheduled(ending, ENDS, now)) : this.stage();
  }

  protected abstract stage(): Outcome;

  /** The keys that take over. No successor is made for one meanwhile, so its own end must not come near. */
  private get comers(): KeptKey[] {
    const { heir, olds, now } = this;
    const isWhole = this.kind === 'first' || this.kind === 'algorithm';
    const keys = isWhole ? this.scene.keys.filter((key) => !olds.includes(key)) : [heir];
    const isNew = (key: KeptKey): boolean => key === heir || !isSep(key.dnskey);
    return keys.filter((key) => isNew(key) && ENDS.every((end) => (key.timing[end] ?? Infinity) > now));
  }

  protected get resignTime(): number {
    return this.scene.policy.resignTime ?? this.sight.signatureLifetime;
  }

  /** A run that was doubled or killed leaves its note in another key than the heir, and may have seen longer TTLs. */
  private get notedTtls(): Lag['ttls'] {
    const { keys } = this.scene;
    const longest = (part: keyof Cache): number => Math.max(...keys.map(({ progress }) => progress?.ttls[part] ?? 0));
    return { ds: longest('ds'), keySet: longest('keySet'), data: longest('data') };
  }

  protected move(step: StepName, time: Time, changed: KeptKey[]): Move {
    return { kind: this.kind, heir: this.heir.dnskey, olds: dnskeysOf(this.olds), step, time, changed };
  }

  protected wait(what: Wait['what'], step: StepName, since: Time, until: Time, behind?: Behind): Wait {
    const subject = { kind: this.kind, heir: this.heir.dnskey, olds: dnskeysOf(this.olds) };
    return { ...subject, what, step, since, until, servers: behind?.servers ?? [] };
  }

  protected waitFor(what: Wait['what'], step: StepName, since: Time, behind: Behind): Wait {
    return this.wait(what, step, since, since + this.scene.policy.horizon, behind);
  }

  /** When `step` is safe, if the servers went on as in `lag`. `changed` are dates that this run records. */
  protected safeAt(step: Step, lag: Omit<Lag, 'ttls'>, changed: readonly KeptKey[] = []): Time | undefined {
    const { history, policy } = this.scene;
    const { given } = history.sources;
    // A new key's own end is for the next rollover to meet.
    const dated = withChanges(given.keys, changed);
    const endless = unscheduled(
      dated.filter(({ dnskey }) => hasKey(dnskeysOf(this.comers), dnskey)),
      ENDS,
      this.now,
    );
    const keys = withChanges(dated, endless);
    const recorded =
      (changed[0] ?? endless[0]) ? new History({ ...history.sources, given: { ...given, keys } }) : history;
    return earliest(recorded, step, policy.margin, { ...lag, ttls: this.notedTtls })?.time;
  }

  /** Whether a run saw the servers ready for `step`, and no old key's date is ahead of the time that it found safe. */
  protected isProven(step: Ending, events: readonly KeyEvent[]): boolean {
    const safe = this.heir.progress?.safe;
    const ahead = this.olds.flatMap(({ timing }) => events.flatMap((event) => timing[event] ?? []));
    return safe?.step === step && ahead.every((date) => date <= this.now || date >= safe.from);
  }

  protected noteSafe(step: Ending, from: Time): Progress {
    return { ...this.sight.noted(this.heir.progress), safe: { step, from } };
  }

  /** Takes back the old keys' dates that are ahead, if there are any, and first the note that vouched for them. */
  protected postpone(events: readonly KeyEvent[]): Move | undefined {
    const [{ heir, now }, ahead] = [this, unscheduled(this.olds, events, this.now)];
    return ahead[0] && this.move('postpone', now, [patched(heir, {}, this.sight.noted(heir.progress)), ...ahead]);
  }

  protected schedule(step: StepName, since: Time, time: Time | undefined, changed: (time: Time) => KeptKey[]): Outcome {
    return time === undefined ? this.stuck(step, since) : this.move(step, time, changed(time));
  }

  protected stuck(step: StepName, since: Time): Wait {
    return this.wait('stuck', step, since, this.now);
  }
}

/** RFC 6781 §4.1.1.1: publish, switch, withdraw. */
export class ZskRollover extends Rollover {
  /** A key that never signed has nothing to hand over. */
  private readonly signing = this.olds.filter((key) => dateOf(key, 'Activate') !== undefined);

  protected stage(): Outcome {
    const { heir, signing, now } = this;
    const published = dateOf(heir, 'Publish') ?? now;
    if (published > now) return this.wait('date', 'publish', heir.timing.Created ?? now, published);
    const switched = latest([dateOf(heir, 'Activate'), ...signing.map(({ timing }) => timing.Inactive)]);
    if (switched === undefined || switched > now) return this.switch(published, switched);
    return this.recall() ?? this.withdraw(switched);
  }

  /** A server has gone back to the time before the heir. Its next deployment must not switch at once. */
  private recall(): Move | undefined {
    const { dataSigners = [] } = this.scene.history.live;
    const needed = this.signing.filter(({ dnskey }) => hasKey(dataSigners, dnskey));
    const behind = this.sight.published(this.heir.dnskey);
    if (!needed[0] || !behind.contradicts) return undefined;
    const recalled = needed.map((key) => patched(key, { Inactive: undefined, Delete: undefined }));
    const move = this.move('postpone', this.now, recalled);
    // Dates that were set by hand may never have been deployed.
    return this.heir.progress?.safe ? { ...move, relapsed: behind.servers } : move;
  }

  /** A date that was set by hand stays, unless it is too early. */
  private switch(published: Time, scheduled: Time | undefined): Outcome {
    const { heir, olds, now, sight } = this;
    const behind = sight.published(heir.dnskey);
    const isProven = this.isProven('switch', ['Inactive']) && !unscheduled(olds, ['Delete'], now)[0];
    if (scheduled !== undefined && isProven && !behind.contradicts)
      return this.wait('date', 'switch', published, scheduled);
    // The heir keeps its start. It does no harm beside the old key, and a change that is merged late must not stop it.
    if (behind.servers[0]) return this.postpone(ENDS) ?? this.waitFor('published', 'switch', published, behind);
    const active = (dateOf(heir, 'Activate') ?? Infinity) <= now;
    const safe = this.safeAt(
      { Activate: active ? [] : [heir.dnskey], Inactive: dnskeysOf(olds) },
      { keySet: [{ served: keySetWithout(this.scene.history.today, [heir.dnskey]), until: now }] },
      unscheduled(olds, ENDS, now),
    );
    if (safe === undefined) return this.postpone(ENDS) ?? this.stuck('switch', published);
    const at = Math.max(safe, scheduled ?? (heir.progress && heir.timing.Activate) ?? 0);
    return this.move('switch', at, [
      patched(heir, active || scheduled !== undefined ? {} : { Activate: at }, this.noteSafe('switch', safe)),
      ...olds.map((key) => patched(key, { ...unlessPast(key, ['Inactive'], at, now), Delete: undefined })),
    ]);
  }

  private withdraw(switched: Time): Outcome {
    const { heir, olds, now } = this;
    const [behind, scheduled] = [
      this.sight.switched(heir.dnskey, dnskeysOf(olds)),
      latest(olds.map(({ timing }) => timing.Delete)),
    ];
    if (scheduled !== undefined && this.isProven('withdraw', ['Delete']) && !behind.contradicts)
      return this.wait('date', 'withdraw', switched, scheduled);
    if (behind.servers[0]) return this.postpone(['Delete']) ?? this.waitFor('switched', 'withdraw', switched, behind);
    const signed = dnskeysOf(this.signing);
    const lag = signed[0] ? { data: [{ served: signed, until: now + this.resignTime }] } : {};
    const safe = this.safeAt({ Delete: dnskeysOf(olds) }, lag, unscheduled(olds, ['Delete'], now));
    if (safe === undefined) return this.postpone(['Delete']) ?? this.stuck('withdraw', switched);
    const at = Math.max(safe, scheduled ?? 0);
    return this.move('withdraw', at, [
      patched(heir, {}, this.noteSafe('withdraw', safe)),
      ...olds.map((key) => patched(key, { Delete: at })),
    ]);
  }
}

/** For a key that gets a DS (RFC 6781 §4.1.2, §4.1.3 and §4.1.4): publish and sign, swap the DS, withdraw. */
export class EntryRollover extends Rollover {
  private readonly entries = dnskeysOf(this.olds).filter(isSep);

  protected stage(): Outcome {
    const { heir, olds, now, sight } = this;
    const [published, active] = [dateOf(heir, 'Publish') ?? now, dateOf(heir, 'Activate')];
    if (active === undefined) {
      const time = Math.max(now, published);
      return this.move('activate', time, this.unasked({ Activate: time }, {}));
    }
    const begun = Math.max(published, active);
    if (begun > now) return this.unask() ?? this.wait('date', 'activate', heir.timing.Created ?? now, begun);

    const signing = sight.signing(heir.dnskey, this.kind === 'csk');
    const parent = sight.atParent([heir.dnskey], this.entries);
    const synced = olds.filter(({ timing }) => timing.SyncPublish !== undefined);
    const requested = latest([
      heir.progress?.seen,
      heir.timing.SyncPublish,
      ...synced.map(({ timing }) => timing.SyncDelete),
    ]);
    const undone = this.undo(signing.contradicts);
    if (undone) return undone;
    if (requested === undefined && !signing.servers[0]) return this.request(begun, now, synced);
    const seen = heir.progress?.seen;
    const unasked = seen === undefined ? this.unask() : undefined;
    if (unasked) return unasked;
    // A sync date may have been set by hand, or a TTL raised.
    const due = seen === undefined || requested === undefined || parent.begun ? undefined : this.swapAt(seen);
    if (seen !== undefined && (due ?? 0) > Math.max(now, requested ?? 0)) return this.request(begun, seen, synced);
    const isProven = this.isProven('withdraw', ENDS);
    const isUnseen = isProven ? parent.contradicts : Boolean(parent.servers[0] ?? signing.servers[0]);
    const postponed = requested === undefined || requested > now || isUnseen ? this.postpone(ENDS) : undefined;
    if (postponed) return postponed;
    if (requested === undefined) return this.waitFor('signing', 'request', begun, signing);
    if (requested > now) return this.wait('date', 'request', heir.progress?.seen ?? begun, requested);

    const withdrawn = olds[0] && latest(olds.map(({ timing }) => timing.Delete));
    if (withdrawn !== undefined && isProven)
      return this.wait('date', 'withdraw', heir.timing.DSPublish ?? requested, withdrawn);
    const step = parent.servers[0] ? 'request' : 'withdraw';
    if (signing.servers[0]) return this.waitFor('signing', step, requested, signing);
    return parent.servers[0] ? this.ask(requested, parent) : this.withdraw(requested);
  }

  /** A server no longer signs with the heir, or its DS has gone again: what was seen counts no more. */
  private undo(unsigned: boolean): Move | undefined {
    const { heir, now, sight } = this;
    const lost = heir.timing.DSPublish !== undefined && sight.atParent([heir.dnskey], []).contradicts;
    if (!lost && !(unsigned && heir.progress?.seen !== undefined)) return undefined;
    return this.move(
      'postpone',
      now,
      lost ? this.unasked({ DSPublish: undefined }, { DSRemoved: undefined }) : this.unasked({}, {}),
    );
  }

  /** The heir is in the CDS set, and does no harm there: the parent has acted, or the set only adds a DS of the same algorithm. */
  private get staysSynced(): boolean {
    const { heir, olds, now } = this;
    const adds = (this.kind === 'ksk' || this.kind === 'csk') && olds.some((key) => stateOf(key, now).sync);
    return stateOf(heir, now).sync && (adds || this.sight.atParent([heir.dnskey], this.entries).begun);
  }

  /** The keys as they are before any request. A sync date that has passed goes too, since a parent that reads CDS waits for nothing. */
  private unasked(ofHeir: Patch, ofOlds: Patch): KeptKey[] {
    const { heir, olds, now } = this;
    const progress = { ...this.sight.noted(heir.progress), seen: undefined };
    return [
      ...olds.map((key) => patched(key, { ...unlessPast(key, [...ENDS, 'SyncDelete'], undefined, now), ...ofOlds })),
      patched(heir, { ...(!this.staysSynced && { SyncPublish: undefined }), ...ofHeir }, progress),
    ];
  }

  /** Until the heir is seen to sign, no sync date can be known to be late enough. */
  private unask(): Move | undefined {
    const { heir, olds, now } = this;
    const asks = heir.timing.SyncPublish !== undefined && !this.staysSynced;
    return asks || unscheduled(olds, ['SyncDelete'], now)[0]
      ? this.move('postpone', now, this.unasked({}, {}))
      : undefined;
  }

  /** The zone as it was before the heir, which a server may have served until `seen`. */
  private lag(seen: Time): Omit<Lag, 'ttls'> {
    const [{ today }, { dnskey }] = [this.scene.history, this.heir];
    const alike = (keys: readonly Dnskey[]): Dnskey[] => keys.filter(({ algorithm }) => algorithm === dnskey.algorithm);
    // A new algorithm signs everything at once (RFC 4035 §2.2), and a successor only as the old signatures age.
    const arrivals = [
      ...(this.kind === 'first' || this.kind === 'algorithm' ? [{ fresh: alike(today.keys), until: seen }] : []),
      ...(alike(this.entries)[0] ? [{ fresh: [dnskey], until: seen + this.resignTime }] : []),
    ];
    const keySet = arrivals.map(({ fresh }) => ({ served: keySetWithout(today, fresh), until: seen }));
    const data = arrivals.map(({ fresh, until }) => ({ served: without(today.dataSigners, fresh), until }));
    if (this.kind !== 'ksk') return { keySet, data };
    const formerCsks = dnskeysOf(this.olds.filter((key) => this.mayHaveSignedData(key)));
    return { keySet, data: formerCsks.map((key) => ({ served: [key], until: seen + this.resignTime })) };
  }

  /** A ZSK that a person brought in after the KSK may be the zone's first, and its date does not say when it was deployed. */
  private mayHaveSignedData(ksk: KeptKey): boolean {
    const { keys, history } = this.scene;
    if (hasKey(history.live.dataSigners ?? [], ksk.dnskey)) return true;
    const start = (key: KeptKey): Time => dateOf(key, 'Activate') ?? Infinity;
    const zsks = keys.filter(({ dnskey }) => !isSep(dnskey) && dnskey.algorithm === ksk.dnskey.algorithm);
    const [first] = zsks.filter((key) => start(key) < Infinity).sort((a, b) => start(a) - start(b));
    return first !== undefined && !first.progress && start(first) >= start(ksk) + HOUR;
  }

  private swapAt(seen: Time): Time | undefined {
    return this.safeAt(
      { DSPublish: [this.heir.dnskey], DSRemoved: this.entries },
      this.lag(seen),
      unscheduled(this.olds, ENDS, this.now),
    );
  }

  /** The sync dates say when the DS is due, whichever way it then gets to the parent. */
  private request(begun: Time, seen: Time, synced: readonly KeptKey[]): Outcome {
    const { heir, olds, now } = this;
    const dates = (key: KeptKey, at: Time): KeptKey =>
      patched(key, {
        ...unlessPast(key, ENDS, undefined, now),
        ...(synced.includes(key) && unlessPast(key, ['SyncDelete'], at, now)),
      });
    return this.schedule('request', begun, this.swapAt(seen), (at) => [
      patched(
        heir,
        { ...(!this.staysSynced && { SyncPublish: at }), SyncDelete: undefined },
        this.sight.noted(heir.progress, seen),
      ),
      ...olds.map((key) => dates(key, at)),
    ]);
  }

  private ask(requested: Time, parent: Behind & { begun: boolean }): Wait {
    const { heir, now } = this;
    const time = this.swapAt(heir.progress?.seen ?? now);
    if (time === undefined) return this.stuck('request', requested);
    if (time > now) return this.wait('date', 'request', requested, time);
    const announced = !this.sight.announced(heir.dnskey, this.entries, false).servers[0];
    return { ...this.waitFor('ds', 'withdraw', requested, parent), ask: parent.begun ? undefined : { announced } };
  }

  private withdraw(requested: Time): Outcome {
    const { heir, olds, now, sight } = this;
    const recorded = patched(heir, { DSPublish: heir.timing.DSPublish ?? now }, sight.noted(heir.progress));
    if (!olds[0]) return this.move('record', now, [recorded]);
    // A parent that reads CDS would bring the old DS back.
    const behind = sight.announced(heir.dnskey, this.entries, true);
    if (behind.servers[0]) return this.postpone(ENDS) ?? this.waitFor('cds', 'withdraw', requested, behind);
    // The KSKs are written first, since their DSRemoved dates say when the ZSKs of their algorithm may go.
    const staying = olds.map((key) => patched(key, unlessPast(key, ENDS, undefined, now)));
    const leaving = [
      ...staying
        .filter(({ dnskey }) => isSep(dnskey))
        .map((key) => patched(key, { DSRemoved: key.timing.DSRemoved ?? now })),
      ...staying.filter(({ dnskey }) => !isSep(dnskey)),
    ];
    const time = this.safeAt({ Delete: dnskeysOf(olds) }, this.lag(heir.progress?.seen ?? now), [recorded, ...leaving]);
    return this.schedule('withdraw', requested, time, (at) => [
      patched(recorded, {}, this.noteSafe('withdraw', at)),
      ...leaving.map((key) => patched(key, unlessPast(key, ENDS, at, now))),
    ]);
  }
}
