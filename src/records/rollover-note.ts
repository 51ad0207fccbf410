// What a rollover has seen, kept as one comment in its new key's file. Without it, a run looks again and waits anew.
import { parseTimestamp, type Time, toTimestamp } from '../base/time.ts';

const NOTE =
  /^\s*;\s*Rollover: longest TTLs DS (\d{1,9}), DNSKEY (\d{1,9}), data (\d{1,9})(?:; signs everywhere since (\d{14}))?(?:; older keys may (retire|leave) from (\d{14}))?\s*$/;

export interface RolloverNote {
  /** The longest that any step has seen. A TTL that is lowered on the way says nothing of what caches already hold. */
  ttls: Record<'ds' | 'keySet' | 'data', number>;
  /** When every server was first seen to sign with the key. */
  seen?: Time | undefined;
  /** What the run that scheduled a step worked out. It tells that run's dates from those that were set by hand. */
  safe?: { step: 'switch' | 'withdraw'; from: Time } | undefined;
}

export function rolloverNoteIn(notes: readonly string[]): RolloverNote | undefined {
  const [, ds, keySet, data, seen, step, from] = notes.map((line) => NOTE.exec(line)).find(Boolean) ?? [];
  if (ds === undefined) return undefined;
  const ttls = { ds: Number(ds), keySet: Number(keySet), data: Number(data) };
  const safe: RolloverNote['safe'] =
    from === undefined ? undefined : { step: step === 'retire' ? 'switch' : 'withdraw', from: parseTimestamp(from) };
  return { ttls, seen: seen === undefined ? undefined : parseTimestamp(seen), safe };
}

export function withRolloverNote(notes: readonly string[], note: RolloverNote | undefined): string[] {
  const others = notes.filter((line) => !NOTE.test(line));
  if (!note) return others;
  const { ttls, seen, safe } = note;
  const since = seen === undefined ? '' : `; signs everywhere since ${toTimestamp(seen)}`;
  const next = safe
    ? `; older keys may ${safe.step === 'switch' ? 'retire' : 'leave'} from ${toTimestamp(safe.from)}`
    : '';
  return [...others, `; Rollover: longest TTLs DS ${ttls.ds}, DNSKEY ${ttls.keySet}, data ${ttls.data}${since}${next}`];
}
