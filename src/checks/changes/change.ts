// What a change does to the key files. The planner's waits rest on the Rollover comment, so an edit of it is judged like one of a date.
import { listed } from '../../base/lists.ts';
import { type Time, toIso } from '../../base/time.ts';
import { type Dnskey, isRevoked, isSep, namedKeys, sameKey } from '../../records/dnskey.ts';
import { EVENTS, hasPassed, publicationOf, publishedAt, stateOf, type ZoneKey } from '../../records/key-dates.ts';
import { formatRolloverNote, type RolloverNote } from '../../records/rollover-note.ts';
import type { History } from '../../timeline/history.ts';
import { fileOf, type Revision } from '../../timeline/roles.ts';
import { finding } from '../finding.ts';
import type { Finding, KeyChange } from '../verdict.ts';

/** Each date, and the Rollover comment, that differs from `old`. A new key's comment goes without saying. */
function differences(old: ZoneKey | undefined, key: ZoneKey): string[] {
  const describe = (what: string, before = 'none', after = 'none'): string[] =>
    before === after ? [] : [`${what} ${before === 'none' ? '' : `from ${before} to `}${after}`];
  const date = (time: Time | undefined): string | undefined => (time === undefined ? undefined : toIso(time));
  const comment = ({ note }: ZoneKey): string | undefined => note && `"${formatRolloverNote(note)}"`;
  const events = EVENTS.filter((event) => event !== 'Created');
  const dates = events.flatMap((event) => describe(event, date(old?.timing[event]), date(key.timing[event])));
  return old ? [...dates, ...describe('Rollover comment', comment(old), comment(key))] : dates;
}

function keyChange(change: KeyChange['change'], { keyTag, algorithm, flags }: Dnskey, details: string[]): KeyChange {
  return { change, keyTag, algorithm, flags, detail: details.join(', ') };
}

/** What the change adds, removes, revokes and reschedules. */
export function changesOf(base: readonly ZoneKey[], keys: readonly ZoneKey[], now: Time): KeyChange[] {
  const changed = keys.flatMap((key) => {
    const old = fileOf({ keys: base }, key.dnskey);
    const details = differences(old, key);
    if (!old) return keyChange('added', key.dnskey, details);
    const was = stateOf(old, now).dnskey;
    const is = stateOf(key, now).dnskey;
    if (isRevoked(is) && !isRevoked(was)) return keyChange('revoked', was, [`its tag becomes ${is.keyTag}`]);
    if (details.length > 0) return keyChange('rescheduled', key.dnskey, details);
    return isRevoked(was) && !isRevoked(is) ? keyChange('rescheduled', key.dnskey, ['no longer revoked']) : [];
  });
  const removed = base.flatMap(({ dnskey }) => (fileOf({ keys }, dnskey) ? [] : keyChange('removed', dnskey, [])));
  return [...changed, ...removed].sort((a, b) => a.keyTag - b.keyTag);
}

/** A key that was taken from a zone file or a keyset has no comment, so it cannot have lost one. */
function hasKeyFile({ dnskey }: ZoneKey, given: Revision): boolean {
  return (given.sections !== undefined && isSep(dnskey)) || (dnskey.place?.file.endsWith('.key') ?? true);
}

/** A rollover is under way until the parent has its DS, and the keys that it replaces have left the key set. */
function isTakingOver(key: ZoneKey, base: Revision, history: History): boolean {
  const { dnskey, timing } = key;
  const { now } = history.sources;
  if (hasPassed(key, 'Delete', now)) return false;
  if (history.isUnsigned) return true;
  if (isSep(dnskey) && timing.DSPublish === undefined && !history.hasDs(dnskey)) return true;
  return publishedAt(base.keys, now).some(
    (old) =>
      !sameKey(old.dnskey, dnskey) &&
      !isRevoked(old.dnskey) &&
      (isSep(old.dnskey) === isSep(dnskey) || old.dnskey.algorithm !== dnskey.algorithm) &&
      (publicationOf(old.timing) ?? 0) <= (publicationOf(timing) ?? 0),
  );
}

/** Each way in which the key's note is less careful than `before`, as words that follow "The change". */
function shortcutsOf({ note, timing }: ZoneKey, before: RolloverNote | undefined): string[] {
  if (!note) return before ? ['removes it'] : [];
  const { ttls, seen = Infinity, safe } = note;
  const shortcuts: string[] = [];
  if (before && (ttls.ds < before.ttls.ds || ttls.keySet < before.ttls.keySet || ttls.data < before.ttls.data))
    shortcuts.push('lowers or removes the TTLs that it records');
  const start = Math.max(timing.Publish ?? 0, timing.Activate ?? 0);
  if (before?.seen !== undefined && seen < before.seen) shortcuts.push('moves "signs everywhere since" earlier');
  else if (seen !== before?.seen && seen < start) shortcuts.push('says that the key signed before its own start');
  if (safe && safe.step === before?.safe?.step && safe.from < before.safe.from)
    shortcuts.push('lets the older keys go earlier');
  return shortcuts;
}

export function judgeNotes(history: History): Finding[] {
  const { given, base } = history.sources;
  if (!base) return [];
  return given.keys.flatMap((key) => {
    const before = fileOf(base, key.dnskey)?.note;
    const shortcuts = shortcutsOf(key, before);
    if (shortcuts.length === 0 || !hasKeyFile(key, given) || !isTakingOver(key, base, history)) return [];
    const message = `The waits of a rollover rest on the Rollover comment of ${namedKeys([key.dnskey])}, and the change ${listed(shortcuts)}. A step could then come while resolvers hold older records.`;
    const remedy = before
      ? `Put the comment back as it was: "; Rollover: ${formatRolloverNote(before)}". To call the rollover off, retire the new key with settime.`
      : 'Take the comment out. A run writes it once it has seen the servers.';
    return finding('unsafe-change', message, { about: key.dnskey, remedy });
  });
}
