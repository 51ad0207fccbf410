import { type Time, toIso } from '../../base/time.ts';
import { EVENTS, stateOf, type Timing, type ZoneKey } from '../../records/key-dates.ts';
import { among, type Dnskey, isRevoked, sameKey } from '../../records/dnskey.ts';
import type { KeyChange } from '../verdict.ts';

function describeDates(before: Timing, after: Timing): string {
  const show = (time: Time | undefined): string => (time === undefined ? 'none' : toIso(time));
  return EVENTS.filter((event) => event !== 'Created' && before[event] !== after[event])
    .map(
      (event) =>
        `${event} ${before[event] === undefined ? '' : `from ${show(before[event])} to `}${show(after[event])}`,
    )
    .join(', ');
}

/** What the change adds, removes, revokes and reschedules. */
export function changesOf(base: readonly ZoneKey[], keys: readonly ZoneKey[], now: Time): KeyChange[] {
  const row = (change: KeyChange['change'], { keyTag, algorithm, flags }: Dnskey, detail: string): KeyChange => ({
    change,
    keyTag,
    algorithm,
    flags,
    detail,
  });
  const kept = keys.map(({ dnskey }) => dnskey);
  const changes = keys.flatMap((key) => {
    const old = base.find(({ dnskey }) => sameKey(dnskey, key.dnskey));
    const dates = describeDates(old?.timing ?? {}, key.timing);
    if (!old) return [row('added', key.dnskey, dates)];
    const was = stateOf(old, now).dnskey;
    const is = stateOf(key, now).dnskey;
    if (isRevoked(is) && !isRevoked(was)) return [row('revoked', was, `its tag becomes ${is.keyTag}`)];
    return dates === '' && isRevoked(is) === isRevoked(was)
      ? []
      : [row('rescheduled', key.dnskey, dates || 'no longer revoked')];
  });
  return [
    ...changes,
    ...base.filter(({ dnskey }) => !among(kept, dnskey)).map(({ dnskey }) => row('removed', dnskey, '')),
  ].sort((a, b) => a.keyTag - b.keyTag);
}
