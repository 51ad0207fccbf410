import { HOUR, type Time } from '../../base/time.ts';
import { type Dnskey, hasKey, isSep, without } from '../../records/dnskey.ts';
import { stateOf, type ZoneKey } from '../../records/key-dates.ts';
import type { Lag } from '../../timeline/earliest.ts';
import {
  dateOf,
  dnskeysOf,
  ENDS,
  latest,
  type Move,
  type Outcome,
  type Patch,
  patched,
  unlessPast,
  unscheduled,
  type Wait,
} from './moves.ts';
import type { Behind } from './seen.ts';
import { keySetWithout, Rollover } from './stages.ts';

/** For a key that gets a DS (RFC 6781 §4.1.2, §4.1.3 and §4.1.4): publish and sign, swap the DS, withdraw. */
export class EntryRollover extends Rollover {
  private readonly entries = dnskeysOf(this.olds).filter(isSep);

  protected stage(): Outcome {
    const { successor, olds, now, sight } = this;
    const published = dateOf(successor, 'Publish') ?? now;
    const active = dateOf(successor, 'Activate');
    if (active === undefined) {
      const time = Math.max(now, published);
      return this.move('activate', time, this.unasked({ Activate: time }));
    }
    const begun = Math.max(published, active);
    if (begun > now) return this.unask() ?? this.wait('date', 'activate', successor.timing.Created ?? now, begun);

    const signing = sight.signing(successor.dnskey, this.kind === 'csk');
    const parent = sight.atParent([successor.dnskey], this.entries);
    const synced = olds.filter(({ timing }) => timing.SyncPublish !== undefined);
    const seen = successor.note?.seen;
    const requested = latest([seen, successor.timing.SyncPublish, ...synced.map(({ timing }) => timing.SyncDelete)]);
    const undone = this.undo(signing.contradicts);
    if (undone) return undone;
    if (seen === undefined || requested === undefined) {
      if (!signing.servers[0]) return this.request(begun, Math.max(now, seen ?? 0), synced);
      const unasked = seen === undefined ? this.unask() : undefined;
      return unasked ?? this.postpone(ENDS) ?? this.waitFor('signing', 'request', begun, signing);
    }
    // The model is asked again on each run, since a sync date may have been set by hand, or a TTL raised.
    const due = parent.servers[0] && this.swapAt(seen);
    if (!parent.begun && (due ?? 0) > Math.max(now, requested)) return this.request(begun, seen, synced);
    const isProven = this.isProven('withdraw', ENDS);
    const isUnseen = isProven ? parent.contradicts : Boolean(parent.servers[0] ?? signing.servers[0]);
    const postponed = requested > now || isUnseen ? this.postpone(ENDS) : undefined;
    if (postponed) return postponed;
    if (requested > now) return this.wait('date', 'request', seen, requested);

    const withdrawn = olds[0] && latest(olds.map(({ timing }) => timing.Delete));
    if (withdrawn !== undefined && isProven)
      return this.wait('date', 'withdraw', successor.timing.DSPublish ?? requested, withdrawn);
    const step = parent.servers[0] ? 'request' : 'withdraw';
    if (signing.servers[0]) return this.waitFor('signing', step, requested, signing);
    return parent.servers[0] ? this.ask(requested, due, parent) : this.withdraw(requested, seen);
  }

  /** A server no longer signs with the successor, or its DS has gone again: what was seen counts no more. */
  private undo(unsigned: boolean): Move | undefined {
    const { successor, now, sight } = this;
    const lost = successor.timing.DSPublish !== undefined && sight.atParent([successor.dnskey], []).contradicts;
    if (!lost && !(unsigned && successor.note?.seen !== undefined)) return undefined;
    return this.move(
      'postpone',
      now,
      lost ? this.unasked({ DSPublish: undefined }, { DSRemoved: undefined }) : this.unasked(),
    );
  }

  /** The successor is in the CDS set, and does no harm there: the parent has acted, or the set only adds a DS of the same algorithm. */
  private get staysSynced(): boolean {
    const { successor, olds, now } = this;
    const adds = !this.isWhole && olds.some((key) => stateOf(key, now).sync);
    return stateOf(successor, now).sync && (adds || this.sight.atParent([successor.dnskey], this.entries).begun);
  }

  /** The keys as they are before any request. A sync date that has passed goes too, since a parent that reads CDS waits for nothing. */
  private unasked(ofSuccessor: Patch = {}, ofOlds: Patch = {}): ZoneKey[] {
    const { successor, olds, now } = this;
    const note = { ...this.sight.noted(successor.note), seen: undefined };
    return [
      ...olds.map((key) => patched(key, { ...unlessPast(key, [...ENDS, 'SyncDelete'], undefined, now), ...ofOlds })),
      patched(successor, { ...(!this.staysSynced && { SyncPublish: undefined }), ...ofSuccessor }, note),
    ];
  }

  /** Until the successor is seen to sign, no sync date can be known to be late enough. */
  private unask(): Move | undefined {
    const { successor, olds, now } = this;
    const asks = successor.timing.SyncPublish !== undefined && !this.staysSynced;
    return asks || unscheduled(olds, ['SyncDelete'], now)[0] ? this.move('postpone', now, this.unasked()) : undefined;
  }

  /** The zone as it was before the successor, which a server may have served until `seen`. */
  private lag(seen: Time): Omit<Lag, 'ttls'> {
    const { today } = this.scene.history;
    const { dnskey } = this.successor;
    const alike = (keys: readonly Dnskey[]): Dnskey[] => keys.filter(({ algorithm }) => algorithm === dnskey.algorithm);
    // A new algorithm signs everything at once (RFC 4035 §2.2), and a successor only as the old signatures age.
    const arrivals = [
      ...(this.isWhole ? [{ fresh: alike(today.keys), until: seen }] : []),
      ...(alike(this.entries)[0] ? [{ fresh: [dnskey], until: seen + this.resignTime }] : []),
    ];
    const keySet = arrivals.map(({ fresh }) => ({ served: keySetWithout(today, fresh), until: seen }));
    const data = arrivals.map(({ fresh, until }) => ({ served: without(today.dataSigners, fresh), until }));
    if (this.kind !== 'ksk') return { keySet, data };
    const formerCsks = dnskeysOf(this.olds.filter((key) => this.mayHaveSignedData(key)));
    return { keySet, data: formerCsks.map((key) => ({ served: [key], until: seen + this.resignTime })) };
  }

  /** A ZSK that a person brought in after the KSK may be the zone's first, and its date does not say when it was deployed. */
  private mayHaveSignedData(ksk: ZoneKey): boolean {
    const { keys, history } = this.scene;
    if (hasKey(history.live.dataSigners ?? [], ksk.dnskey)) return true;
    const start = (key: ZoneKey): Time => dateOf(key, 'Activate') ?? Infinity;
    const zsks = keys.filter(({ dnskey }) => !isSep(dnskey) && dnskey.algorithm === ksk.dnskey.algorithm);
    const [first] = zsks.filter((key) => start(key) < Infinity).sort((a, b) => start(a) - start(b));
    return first !== undefined && !first.note && start(first) >= start(ksk) + HOUR;
  }

  private swapAt(seen: Time): Time | undefined {
    return this.safeAt(
      { DSPublish: [this.successor.dnskey], DSRemoved: this.entries },
      this.lag(seen),
      unscheduled(this.olds, ENDS, this.now),
    );
  }

  /** The sync dates say when the DS is due, whichever way it then gets to the parent. */
  private request(begun: Time, seen: Time, synced: readonly ZoneKey[]): Outcome {
    const { successor, olds, now } = this;
    const dates = (key: ZoneKey, at: Time): ZoneKey =>
      patched(key, {
        ...unlessPast(key, ENDS, undefined, now),
        ...(synced.includes(key) && unlessPast(key, ['SyncDelete'], at, now)),
      });
    return this.schedule('request', begun, this.swapAt(seen), (at) => [
      patched(
        successor,
        { ...(!this.staysSynced && { SyncPublish: at }), SyncDelete: undefined },
        this.sight.noted(successor.note, seen),
      ),
      ...olds.map((key) => dates(key, at)),
    ]);
  }

  private ask(requested: Time, due: Time | undefined, parent: Behind & { begun: boolean }): Wait {
    const { successor, now } = this;
    if (due === undefined) return this.stuck('request', requested);
    if (due > now) return this.wait('date', 'request', requested, due);
    const announced = !this.sight.announced(successor.dnskey, this.entries, false).servers[0];
    return { ...this.waitFor('ds', 'withdraw', requested, parent), ask: parent.begun ? undefined : { announced } };
  }

  private withdraw(requested: Time, seen: Time): Outcome {
    const { successor, olds, now, sight } = this;
    const recorded = patched(successor, { DSPublish: successor.timing.DSPublish ?? now }, sight.noted(successor.note));
    if (!olds[0]) return this.move('record', now, [recorded]);
    // A parent that reads CDS would bring the old DS back.
    const behind = sight.announced(successor.dnskey, this.entries, true);
    if (behind.servers[0]) return this.postpone(ENDS) ?? this.waitFor('cds', 'withdraw', requested, behind);
    // The KSKs are written first, since their DSRemoved dates say when the ZSKs of their algorithm may go.
    const staying = olds.map((key) => patched(key, unlessPast(key, ENDS, undefined, now)));
    const leaving = [
      ...staying
        .filter(({ dnskey }) => isSep(dnskey))
        .map((key) => patched(key, { DSRemoved: key.timing.DSRemoved ?? now })),
      ...staying.filter(({ dnskey }) => !isSep(dnskey)),
    ];
    const time = this.endingAt('withdraw', { Delete: dnskeysOf(olds) }, this.lag(seen), [recorded, ...leaving]);
    return this.schedule('withdraw', requested, time, (at) => [
      patched(recorded, {}, this.noteSafe('withdraw', at)),
      ...leaving.map((key) => patched(key, unlessPast(key, ENDS, at, now))),
    ]);
  }
}
