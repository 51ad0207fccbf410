import type { Time } from '../../base/time.ts';
import { hasKey } from '../../records/dnskey.ts';
import { dnskeysOf } from '../../records/key-dates.ts';
import { dateOf, ENDS, latest, patched, rescheduled, unscheduled } from './dates.ts';
import type { Move, MoveOrWait } from './moves.ts';
import { keySetWithout, Rollover } from './stages.ts';

/** RFC 6781 §4.1.1.1: publish, switch, withdraw. */
export class ZskRollover extends Rollover {
  /** A key that never signed has nothing to hand over. */
  private readonly signing = this.olds.filter((key) => dateOf(key, 'Activate') !== undefined);

  protected stage(): MoveOrWait {
    const { successor, signing, now } = this;
    const published = dateOf(successor, 'Publish') ?? now;
    if (published > now) return this.wait('date', 'publish', successor.timing.Created ?? now, published);
    const switched = latest([dateOf(successor, 'Activate'), ...signing.map(({ timing }) => timing.Inactive)]);
    if (switched === undefined || switched > now) return this.switch(published, switched);
    return this.recall() ?? this.withdraw(switched);
  }

  /** A server has gone back to the time before the successor. Its next deployment must not switch at once. */
  private recall(): Move | undefined {
    const { dataSigners = [] } = this.zone.history.live;
    const needed = this.signing.filter(({ dnskey }) => hasKey(dataSigners, dnskey));
    const spread = this.onServers.published(this.successor.dnskey);
    if (needed.length === 0 || !spread.contradicted) return undefined;
    const recalled = needed.map((key) => patched(key, { Inactive: undefined, Delete: undefined }));
    const move = this.move('postpone', this.now, recalled);
    // Dates that were set by hand may never have been deployed.
    return this.successor.note?.safe ? { ...move, relapsed: spread.lacking } : move;
  }

  /** The successor takes over once every cache has it. A date that was set by hand stays, unless it is too early. */
  private switch(published: Time, scheduled: Time | undefined): MoveOrWait {
    const { successor, olds, now, onServers } = this;
    const spread = onServers.published(successor.dnskey);
    const isProven = this.isProven('switch', ['Inactive']) && unscheduled(olds, ['Delete'], now).length === 0;
    if (scheduled !== undefined && isProven && !spread.contradicted)
      return this.wait('date', 'switch', published, scheduled);
    // The successor keeps its start. It does no harm beside the old key, and a change that is merged late must not stop it.
    if (!spread.everywhere) return this.postpone(ENDS) ?? this.waitFor('published', 'switch', published, spread);
    const active = (dateOf(successor, 'Activate') ?? Infinity) <= now;
    const step = { Activate: active ? [] : [successor.dnskey], Inactive: dnskeysOf(olds) };
    const lag = { keySet: [{ served: keySetWithout(this.zone.history.today, [successor.dnskey]), until: now }] };
    const safe = this.endingAt('switch', step, lag, unscheduled(olds, ENDS, now));
    if (safe === undefined) return this.postpone(ENDS) ?? this.stuck('switch', published);
    const at = Math.max(safe, scheduled ?? (successor.note && successor.timing.Activate) ?? 0);
    return this.move('switch', at, [
      patched(successor, active || scheduled !== undefined ? {} : { Activate: at }, this.noteSafe('switch', safe)),
      ...olds.map((key) => patched(rescheduled(key, ['Inactive'], at, now), { Delete: undefined })),
    ]);
  }

  /** The old keys leave once no cache holds their signatures. */
  private withdraw(switched: Time): MoveOrWait {
    const { successor, olds, now } = this;
    const spread = this.onServers.switched(successor.dnskey, dnskeysOf(olds));
    const scheduled = latest(olds.map(({ timing }) => timing.Delete));
    if (scheduled !== undefined && this.isProven('withdraw', ['Delete']) && !spread.contradicted)
      return this.wait('date', 'withdraw', switched, scheduled);
    if (!spread.everywhere) return this.postpone(['Delete']) ?? this.waitFor('switched', 'withdraw', switched, spread);
    const signed = dnskeysOf(this.signing);
    const lag = signed.length > 0 ? { data: [{ served: signed, until: now + this.resignTime }] } : {};
    const safe = this.endingAt('withdraw', { Delete: dnskeysOf(olds) }, lag, unscheduled(olds, ['Delete'], now));
    if (safe === undefined) return this.postpone(['Delete']) ?? this.stuck('withdraw', switched);
    const at = Math.max(safe, scheduled ?? 0);
    return this.move('withdraw', at, [
      patched(successor, {}, this.noteSafe('withdraw', safe)),
      ...olds.map((key) => patched(key, { Delete: at })),
    ]);
  }
}
