import { HOUR, type Time } from '../../base/time.ts';
import { type Dnskey, hasKey, isSep, without } from '../../records/dnskey.ts';
import { dnskeysOf, stateOf, type ZoneKey } from '../../records/key-dates.ts';
import type { Lag } from '../../timeline/earliest.ts';
import { dateOf, ENDS, latest, type Patch, patched, rescheduled, unscheduled } from './dates.ts';
import type { Move, MoveOrWait, Wait } from './moves.ts';
import type { Spread } from './seen.ts';
import { keySetWithout, Rollover } from './stages.ts';

/** The rollover of a key that gets a DS (RFC 6781 §4.1.2, §4.1.3 and §4.1.4): publish and sign, swap the DS, withdraw. */
export class EntryRollover extends Rollover {
  private readonly oldKsks = dnskeysOf(this.olds).filter(isSep);
  /** The old keys that have been in the CDS set. */
  private readonly synced = this.olds.filter(({ timing }) => timing.SyncPublish !== undefined);
  /** Where the parent has the successor's DS in place of the old keys'. */
  private readonly swapped = this.onServers.atParent([this.successor.dnskey], this.oldKsks);

  protected stage(): MoveOrWait {
    const { successor, olds, now, swapped } = this;
    const published = dateOf(successor, 'Publish') ?? now;
    const active = dateOf(successor, 'Activate');
    if (active === undefined) {
      const time = Math.max(now, published);
      return this.move('activate', time, this.withoutRequest({ Activate: time }));
    }
    const begun = Math.max(published, active);
    if (begun > now) return this.dropRequest() ?? this.wait('date', 'activate', successor.timing.Created ?? now, begun);

    // The successor is due to sign. Once it does so everywhere, the request to the parent gets its date.
    const signing = this.onServers.signing(successor.dnskey, this.kind === 'csk');
    const undone = this.undo(signing);
    if (undone) return undone;
    const seen = successor.note?.seen;
    const unsynced = this.synced.map(({ timing }) => timing.SyncDelete);
    const requested = latest([seen, successor.timing.SyncPublish, ...unsynced]);
    if (seen === undefined || requested === undefined) {
      if (signing.everywhere) return this.request(begun, Math.max(now, seen ?? 0));
      const dropped = seen === undefined ? this.dropRequest() : undefined;
      return dropped ?? this.postpone(ENDS) ?? this.waitFor('signing', 'request', begun, signing);
    }

    // The request has a date. The model is asked again on each run, since that may have been set by hand, or a TTL raised.
    const due = swapped.everywhere ? undefined : this.swapAt(seen);
    if (!swapped.somewhere && (due ?? 0) > Math.max(now, requested)) return this.request(begun, seen);
    const isProven = this.isProven('withdraw', ENDS);
    const isUnseen = isProven ? swapped.contradicted : !swapped.everywhere || !signing.everywhere;
    const postponed = requested > now || isUnseen ? this.postpone(ENDS) : undefined;
    if (postponed) return postponed;
    if (requested > now) return this.wait('date', 'request', seen, requested);

    // The request is due. Once the parent has acted everywhere, the old keys get their end.
    const withdrawn = olds.length > 0 ? latest(olds.map(({ timing }) => timing.Delete)) : undefined;
    if (withdrawn !== undefined && isProven)
      return this.wait('date', 'withdraw', successor.timing.DSPublish ?? requested, withdrawn);
    if (!signing.everywhere)
      return this.waitFor('signing', swapped.everywhere ? 'withdraw' : 'request', requested, signing);
    return swapped.everywhere ? this.withdraw(requested, seen) : this.ask(requested, due);
  }

  /** Where a server no longer signs with the successor, or its DS has gone again, what was seen counts no more. */
  private undo(signing: Spread): Move | undefined {
    const { successor, now } = this;
    if (successor.timing.DSPublish !== undefined && this.onServers.atParent([successor.dnskey], []).contradicted)
      return this.move('postpone', now, this.withoutRequest({ DSPublish: undefined }, { DSRemoved: undefined }));
    const hasStopped = signing.contradicted && successor.note?.seen !== undefined;
    return hasStopped ? this.move('postpone', now, this.withoutRequest()) : undefined;
  }

  /** The successor is in the CDS set, and does no harm there: the parent has acted, or the set only adds a DS of the same algorithm. */
  private get staysSynced(): boolean {
    const { successor, olds, now } = this;
    const adds = !this.replacesAll && olds.some((key) => stateOf(key, now).sync);
    return stateOf(successor, now).sync && (adds || this.swapped.somewhere);
  }

  /** The keys as they are before any request. A sync date that has passed goes too, since a parent that reads CDS waits for nothing. */
  private withoutRequest(ofSuccessor: Patch = {}, ofOlds: Patch = {}): ZoneKey[] {
    const { successor, olds, now } = this;
    const note = { ...this.onServers.noted(successor.note), seen: undefined };
    return [
      ...olds.map((key) => patched(rescheduled(key, [...ENDS, 'SyncDelete'], undefined, now), ofOlds)),
      patched(successor, { ...(!this.staysSynced && { SyncPublish: undefined }), ...ofSuccessor }, note),
    ];
  }

  /** Until the successor is seen to sign, no sync date can be known to be late enough, so any that is set is taken back. */
  private dropRequest(): Move | undefined {
    const { successor, olds, now } = this;
    const adds = successor.timing.SyncPublish !== undefined && !this.staysSynced;
    const removes = unscheduled(olds, ['SyncDelete'], now).length > 0;
    return adds || removes ? this.move('postpone', now, this.withoutRequest()) : undefined;
  }

  /** The zone as it was before the successor, which a server may have served until `seen`. */
  private lag(seen: Time): Lag {
    const { today } = this.zone.history;
    const { dnskey } = this.successor;
    const isAlike = ({ algorithm }: Dnskey): boolean => algorithm === dnskey.algorithm;
    // A new algorithm signs everything at once (RFC 4035 §2.2), and a successor only as the old signatures age.
    const arrivals = [
      ...(this.replacesAll ? [{ fresh: today.keys.filter(isAlike), until: seen }] : []),
      ...(this.oldKsks.some(isAlike) ? [{ fresh: [dnskey], until: seen + this.resignTime }] : []),
    ];
    const keySet = arrivals.map(({ fresh }) => ({ served: keySetWithout(today, fresh), until: seen }));
    const data = arrivals.map(({ fresh, until }) => ({ served: without(today.dataSigners, fresh), until }));
    if (this.kind !== 'ksk') return { keySet, data };
    const formerCsks = dnskeysOf(this.olds.filter((key) => this.mayHaveSignedData(key)));
    return { keySet, data: formerCsks.map((key) => ({ served: [key], until: seen + this.resignTime })) };
  }

  /** A ZSK that a person brought in after the KSK may be the zone's first, and its date does not say when it was deployed. */
  private mayHaveSignedData(ksk: ZoneKey): boolean {
    const { keys, history } = this.zone;
    if (hasKey(history.live.dataSigners ?? [], ksk.dnskey)) return true;
    const start = (key: ZoneKey): Time => dateOf(key, 'Activate') ?? Infinity;
    const zsks = keys.filter(({ dnskey }) => !isSep(dnskey) && dnskey.algorithm === ksk.dnskey.algorithm);
    const [first] = zsks.filter((key) => start(key) < Infinity).sort((a, b) => start(a) - start(b));
    return first !== undefined && !first.note && start(first) >= start(ksk) + HOUR;
  }

  /** When the parent may safely swap the DS. */
  private swapAt(seen: Time): Time | undefined {
    const step = { DSPublish: [this.successor.dnskey], DSRemoved: this.oldKsks };
    return this.safeAt(step, this.lag(seen), unscheduled(this.olds, ENDS, this.now));
  }

  /** The sync dates say when the DS is due, whichever way it then gets to the parent. */
  private request(begun: Time, seen: Time): MoveOrWait {
    const { successor, olds, now } = this;
    const at = this.swapAt(seen);
    if (at === undefined) return this.stuck('request', begun);
    const syncDates = { ...(!this.staysSynced && { SyncPublish: at }), SyncDelete: undefined };
    const unsynced = olds.map((key) => (this.synced.includes(key) ? rescheduled(key, ['SyncDelete'], at, now) : key));
    return this.move('request', at, [
      patched(successor, syncDates, this.onServers.noted(successor.note, seen)),
      ...unsynced.map((key) => rescheduled(key, ENDS, undefined, now)),
    ]);
  }

  /** The parent is asked until one of its servers shows that it has acted. */
  private ask(requested: Time, due: Time | undefined): Wait {
    const { successor, now, swapped } = this;
    if (due === undefined) return this.stuck('request', requested);
    if (due > now) return this.wait('date', 'request', requested, due);
    const announced = this.onServers.announced(successor.dnskey, this.oldKsks, false).everywhere;
    const wait = this.waitFor('ds', 'withdraw', requested, swapped);
    return { ...wait, ask: swapped.somewhere ? undefined : { announced } };
  }

  /** Records that the parent has acted, and lets the old keys go once no cache holds the old DS. */
  private withdraw(requested: Time, seen: Time): MoveOrWait {
    const { successor, olds, now, onServers } = this;
    const { DSPublish = now } = successor.timing;
    const recorded = patched(successor, { DSPublish }, onServers.noted(successor.note));
    if (olds.length === 0) return this.move('record', now, [recorded]);
    // A parent that reads CDS would bring the old DS back.
    const announced = onServers.announced(successor.dnskey, this.oldKsks, true);
    if (!announced.everywhere) return this.postpone(ENDS) ?? this.waitFor('cds', 'withdraw', requested, announced);
    // The KSKs are written first, since their DSRemoved dates say when the ZSKs of their algorithm may go.
    const endless = olds.map((key) => rescheduled(key, ENDS, undefined, now));
    const ksks = endless.filter(({ dnskey }) => isSep(dnskey));
    const zsks = endless.filter(({ dnskey }) => !isSep(dnskey));
    const leaving = [...ksks.map((key) => patched(key, { DSRemoved: key.timing.DSRemoved ?? now })), ...zsks];
    const at = this.endingAt('withdraw', { Delete: dnskeysOf(olds) }, this.lag(seen), [recorded, ...leaving]);
    if (at === undefined) return this.stuck('withdraw', requested);
    const ended = leaving.map((key) => rescheduled(key, ENDS, at, now));
    return this.move('withdraw', at, [patched(recorded, {}, this.noteSafe('withdraw', at)), ...ended]);
  }
}
