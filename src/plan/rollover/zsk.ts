import type { Time } from '../../base/time.ts';
import { hasKey } from '../../records/dnskey.ts';
import { dateOf, dnskeysOf, ENDS, latest, type Move, type Outcome, patched, unlessPast, unscheduled } from './moves.ts';
import { keySetWithout, Rollover } from './stages.ts';

/** RFC 6781 §4.1.1.1: publish, switch, withdraw. */
export class ZskRollover extends Rollover {
  /** A key that never signed has nothing to hand over. */
  private readonly signing = this.olds.filter((key) => dateOf(key, 'Activate') !== undefined);

  protected stage(): Outcome {
    const { successor, signing, now } = this;
    const published = dateOf(successor, 'Publish') ?? now;
    if (published > now) return this.wait('date', 'publish', successor.timing.Created ?? now, published);
    const switched = latest([dateOf(successor, 'Activate'), ...signing.map(({ timing }) => timing.Inactive)]);
    if (switched === undefined || switched > now) return this.switch(published, switched);
    return this.recall() ?? this.withdraw(switched);
  }

  /** A server has gone back to the time before the successor. Its next deployment must not switch at once. */
  private recall(): Move | undefined {
    const { dataSigners = [] } = this.scene.history.live;
    const needed = this.signing.filter(({ dnskey }) => hasKey(dataSigners, dnskey));
    const behind = this.sight.published(this.successor.dnskey);
    if (!needed[0] || !behind.contradicts) return undefined;
    const recalled = needed.map((key) => patched(key, { Inactive: undefined, Delete: undefined }));
    const move = this.move('postpone', this.now, recalled);
    // Dates that were set by hand may never have been deployed.
    return this.successor.note?.safe ? { ...move, relapsed: behind.servers } : move;
  }

  /** A date that was set by hand stays, unless it is too early. */
  private switch(published: Time, scheduled: Time | undefined): Outcome {
    const { successor, olds, now, sight } = this;
    const behind = sight.published(successor.dnskey);
    const isProven = this.isProven('switch', ['Inactive']) && !unscheduled(olds, ['Delete'], now)[0];
    if (scheduled !== undefined && isProven && !behind.contradicts)
      return this.wait('date', 'switch', published, scheduled);
    // The successor keeps its start. It does no harm beside the old key, and a change that is merged late must not stop it.
    if (behind.servers[0]) return this.postpone(ENDS) ?? this.waitFor('published', 'switch', published, behind);
    const active = (dateOf(successor, 'Activate') ?? Infinity) <= now;
    const safe = this.endingAt(
      'switch',
      { Activate: active ? [] : [successor.dnskey], Inactive: dnskeysOf(olds) },
      { keySet: [{ served: keySetWithout(this.scene.history.today, [successor.dnskey]), until: now }] },
      unscheduled(olds, ENDS, now),
    );
    if (safe === undefined) return this.postpone(ENDS) ?? this.stuck('switch', published);
    const at = Math.max(safe, scheduled ?? (successor.note && successor.timing.Activate) ?? 0);
    return this.move('switch', at, [
      patched(successor, active || scheduled !== undefined ? {} : { Activate: at }, this.noteSafe('switch', safe)),
      ...olds.map((key) => patched(key, { ...unlessPast(key, ['Inactive'], at, now), Delete: undefined })),
    ]);
  }

  private withdraw(switched: Time): Outcome {
    const { successor, olds, now } = this;
    const behind = this.sight.switched(successor.dnskey, dnskeysOf(olds));
    const scheduled = latest(olds.map(({ timing }) => timing.Delete));
    if (scheduled !== undefined && this.isProven('withdraw', ['Delete']) && !behind.contradicts)
      return this.wait('date', 'withdraw', switched, scheduled);
    if (behind.servers[0]) return this.postpone(['Delete']) ?? this.waitFor('switched', 'withdraw', switched, behind);
    const signed = dnskeysOf(this.signing);
    const lag = signed[0] ? { data: [{ served: signed, until: now + this.resignTime }] } : {};
    const safe = this.endingAt('withdraw', { Delete: dnskeysOf(olds) }, lag, unscheduled(olds, ['Delete'], now));
    if (safe === undefined) return this.postpone(['Delete']) ?? this.stuck('withdraw', switched);
    const at = Math.max(safe, scheduled ?? 0);
    return this.move('withdraw', at, [
      patched(successor, {}, this.noteSafe('withdraw', safe)),
      ...olds.map((key) => patched(key, { Delete: at })),
    ]);
  }
}
