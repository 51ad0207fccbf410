import { type Time, toIso } from '../base/time.ts';
import { EVENTS, stateOf, type Timing, type ZoneKey } from '../keys/timing.ts';
import { type Dnskey, isRevoked, sameKey } from '../records/dnskey.ts';
import { among } from '../timeline/roles.ts';
import { finding } from './finding.ts';
import { hazardsOf } from './hazards.ts';
import type { World } from './timeline.ts';
import type { Finding, KeyChange } from './verdict.ts';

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
    const [was, is] = [stateOf(old, now).dnskey, stateOf(key, now).dnskey];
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

/** The way from the base to the given keys, for a resolver that holds today's records. */
export function judgeChange(world: World): Finding[] {
  const { timeline } = world;
  return hazardsOf({ ...world, time: timeline.now, before: timeline.beforeChange, after: timeline.current }).map(
    ({ certain, key, message, remedy }) => {
      // The key's line as the change leaves it, or else as the base had it.
      const about = key && { keyTag: key.keyTag, place: (timeline.given(key)?.dnskey ?? key).place };
      return finding(certain ? 'unsafe-change' : 'change-needs-wait', message, { about, remedy });
    },
  );
}
