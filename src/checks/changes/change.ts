import { type Time, toIso } from '../../base/time.ts';
import { type Dnskey, isRevoked } from '../../records/dnskey.ts';
import { EVENTS, stateOf, type Timing, type ZoneKey } from '../../records/key-dates.ts';
import { formatRolloverNote, type RolloverNote } from '../../records/rollover-note.ts';
import { fileOf } from '../../timeline/roles.ts';
import type { KeyChange } from '../verdict.ts';

function describeDates(before: Timing, after: Timing): string[] {
  const show = (time: Time | undefined): string => (time === undefined ? 'none' : toIso(time));
  return EVENTS.filter((event) => event !== 'Created' && before[event] !== after[event]).map(
    (event) => `${event} ${before[event] === undefined ? '' : `from ${show(before[event])} to `}${show(after[event])}`,
  );
}

function describeNote(before: RolloverNote | undefined, after: RolloverNote | undefined): string[] {
  const show = (note: RolloverNote | undefined): string => (note ? `"${formatRolloverNote(note)}"` : 'none');
  if (show(before) === show(after)) return [];
  return [`Rollover comment ${before ? `from ${show(before)} to ` : ''}${show(after)}`];
}

function keyChange(change: KeyChange['change'], { keyTag, algorithm, flags }: Dnskey, details: string[]): KeyChange {
  return { change, keyTag, algorithm, flags, detail: details.join(', ') };
}

/** What the change adds, removes, revokes and reschedules. */
export function changesOf(base: readonly ZoneKey[], keys: readonly ZoneKey[], now: Time): KeyChange[] {
  const changed = keys.flatMap((key) => {
    const old = fileOf({ keys: base }, key.dnskey);
    if (!old) return keyChange('added', key.dnskey, describeDates({}, key.timing));
    const was = stateOf(old, now).dnskey;
    const is = stateOf(key, now).dnskey;
    if (isRevoked(is) && !isRevoked(was)) return keyChange('revoked', was, [`its tag becomes ${is.keyTag}`]);
    const details = [...describeDates(old.timing, key.timing), ...describeNote(old.note, key.note)];
    if (details.length > 0) return keyChange('rescheduled', key.dnskey, details);
    return isRevoked(was) && !isRevoked(is) ? keyChange('rescheduled', key.dnskey, ['no longer revoked']) : [];
  });
  const removed = base.filter(({ dnskey }) => !fileOf({ keys }, dnskey));
  return [...changed, ...removed.map(({ dnskey }) => keyChange('removed', dnskey, []))].sort(
    (a, b) => a.keyTag - b.keyTag,
  );
}
