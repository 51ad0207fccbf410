// What a rollover has seen, kept in the comments of its new key's file.
import { parseTimestamp, type Time, toTimestamp } from '../base/time.ts';

const NOTE =
  /^\s*;\s*Rollover: longest TTLs DS (\d{1,9}), DNSKEY (\d{1,9}), data (\d{1,9})(?:; signs everywhere since (\d{14}))?(?:; older keys may (retire|leave) from (\d{14}))?\s*$/;
/** If the note is deleted, this line keeps the rollover going, and it waits anew. Release 1.1 wrote only the note. */
const MARK = '; Successor: made or taken up by a rollover';

export interface RolloverNote {
  /** The longest that any step has seen. A TTL that is lowered on the way says nothing of what caches already hold. */
  ttls: Record<'ds' | 'keySet' | 'data', number>;
  /** When every server was first seen to sign with the key. */
  seen?: Time | undefined;
  /** What the run that scheduled a step worked out. It tells that run's dates from those that were set by hand. */
  safe?: { step: 'switch' | 'withdraw'; from: Time } | undefined;
}

function isMark(line: string): boolean {
  return line.trim() === MARK;
}

export function rolloverNoteIn(notes: readonly string[]): RolloverNote | undefined {
  const match = notes.map((line) => NOTE.exec(line)).find(Boolean);
  if (!match && !notes.some(isMark)) return undefined;
  const [, ds = 0, keySet = 0, data = 0, seen, step, from] = match ?? [];
  const ttls = { ds: Number(ds), keySet: Number(keySet), data: Number(data) };
  const safe: RolloverNote['safe'] =
    from === undefined ? undefined : { step: step === 'retire' ? 'switch' : 'withdraw', from: parseTimestamp(from) };
  return { ttls, seen: seen === undefined ? undefined : parseTimestamp(seen), safe };
}

/** The note as it stands in the file, after "; Rollover: ". */
export function formatRolloverNote({ ttls, seen, safe }: RolloverNote): string {
  const parts = [`longest TTLs DS ${ttls.ds}, DNSKEY ${ttls.keySet}, data ${ttls.data}`];
  if (seen !== undefined) parts.push(`signs everywhere since ${toTimestamp(seen)}`);
  if (safe) parts.push(`older keys may ${safe.step === 'switch' ? 'retire' : 'leave'} from ${toTimestamp(safe.from)}`);
  return parts.join('; ');
}

export function withRolloverNote(notes: readonly string[], note: RolloverNote | undefined): string[] {
  const others = notes.filter((line) => !NOTE.test(line) && !isMark(line));
  return note ? [...others, MARK, `; Rollover: ${formatRolloverNote(note)}`] : others;
}
