// What a key does at each moment, by its dates or by the states that named gives it.
import type { Place } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import { type Dnskey, isRevoked, REVOKE, withFlags } from './dnskey.ts';
import type { RolloverNote } from './rollover-note.ts';

/** BIND's timing metadata, in the order of its files. */
export const EVENTS = [
  'Created',
  'Publish',
  'Activate',
  'Revoke',
  'Inactive',
  'Delete',
  'DSPublish',
  'SyncPublish',
  'SyncDelete',
  'DSRemoved',
] as const;
export type KeyEvent = (typeof EVENTS)[number];
export type Timing = Partial<Record<KeyEvent, Time>>;

/** The start of 2000, before any key of today's DNSSEC. */
const LONG_AGO = 946_684_800;
/** A time after every date, for sorting. Unlike Infinity, it can be subtracted from itself. */
export const NEVER = 2 ** 40;

/** Under dnssec-policy, named moves each of a key's records through four states, and those outrank the key's dates. */
export const STATES = ['hidden', 'rumoured', 'omnipresent', 'unretentive'] as const;

export interface RecordState {
  state: (typeof STATES)[number];
  /** When it got that state. */
  since: Time;
  place: Place;
}

export interface KeyStates {
  /** The key's goal is hidden, so named is taking it out of the zone. */
  leaving: boolean;
  DNSKEY: RecordState;
  /** A KSK's signature over the key set. */
  KRRSIG?: RecordState;
  /** A ZSK's signatures over the rest. */
  ZRRSIG?: RecordState;
  /** The DS that named asks for. Only the DSPublish and DSRemoved dates say what the parent did. */
  DS?: RecordState;
}

/** Whether named puts the record out. */
export function isIn(record: RecordState | undefined): boolean {
  return record?.state === 'rumoured' || record?.state === 'omnipresent';
}

/** Whether the record is on its way in or out, so that some caches have it and others do not. */
export function isMoving(record: RecordState | undefined): record is RecordState {
  return record?.state === 'rumoured' || record?.state === 'unretentive';
}

/** Whether named serves the record at `time`. A settled state counts for all of the past, and any state for the future. */
export function isServed(record: RecordState | undefined, time: Time): boolean {
  return isMoving(record) && time < record.since ? !isIn(record) : isIn(record);
}

/** The moments at which the zone changed, and that caches may still remember. */
export function movesOf({ DNSKEY, KRRSIG, ZRRSIG }: KeyStates): Time[] {
  return [DNSKEY, KRRSIG, ZRRSIG].filter(isMoving).map(({ since }) => since);
}

export interface ZoneKey {
  dnskey: Dnskey;
  timing: Timing;
  /** The states from a .state file say what the key does. `timing` then has only the dates that they bear out. */
  states?: KeyStates | undefined;
  /** What its rollover has seen, where a run made the key or took it up. */
  note?: RolloverNote | undefined;
  /** What the .private file beside the .key file holds. It is `locked` where it is encrypted, or may not be read. */
  privateFile?: 'key' | 'label' | 'nothing' | 'locked' | undefined;
  /** A .private.age file lies beside the .key file. */
  encrypted?: boolean | undefined;
  /**
   * What came of opening the private half. `opens`: custody has a Signer that matches. `shut`: identities were given, and
   * none opens it. `damaged`: its private numbers do not fit its public ones. Undefined where none was found.
   */
  half?: 'opens' | 'shut' | 'damaged' | undefined;
}

/** Custody has a Signer for the key. That of a damaged key gives signatures that do not verify. */
export function hasSigner({ half }: ZoneKey): boolean {
  return half === 'opens' || half === 'damaged';
}

/** What a key's dates make of it at one moment. */
export interface KeyState extends ZoneKey {
  published: boolean;
  /** The key is between Activate and Inactive and is not revoked, so it may sign the zone's data. */
  active: boolean;
  /** The key signs the key set, since it is active or revoked (RFC 5011 §2.1). */
  signs: boolean;
  /** The key is in the CDS and CDNSKEY sets. */
  sync: boolean;
}

export function eventNamed(name: string): KeyEvent | undefined {
  return EVENTS.find((event) => event.toLowerCase() === name.toLowerCase());
}

export function hasDates(timing: Timing): boolean {
  return Object.keys(timing).length > 0;
}

/** Whether two schedules contradict each other. Created and the DS dates only note the past, and BIND keeps them in one file or none. */
export function datesDiffer(a: Timing, b: Timing): boolean {
  const differs = (event: KeyEvent): boolean => event !== 'Created' && !event.startsWith('DS') && a[event] !== b[event];
  return hasDates(a) && hasDates(b) && EVENTS.some(differs);
}

/** Reads a line such as "; Publish: 20270105000000 (…)", which BIND writes above a key. */
export function eventInComment(comment: string): { event: KeyEvent | undefined; date: string } {
  const [, name = '', date = ''] = /^\s*;\s*(\w+):\s*(\d\S*)/.exec(comment) ?? [];
  return { event: eventNamed(name), date };
}

/** The .private file's dates win over the .key file's comments, which may add the DS dates. */
export function datesOfPair(comments: Timing, inPrivateFile: Timing): Timing {
  if (!hasDates(inPrivateFile)) return comments;
  const dsDates = Object.entries(comments).filter(([event]) => event.startsWith('DS'));
  return { ...Object.fromEntries(dsDates), ...inPrivateFile };
}

/** A key that was never given a start is in use from the beginning. One with only Created (`keygen -G`) is not in use. */
function startsUndated(timing: Timing): boolean {
  return timing.Created === undefined && timing.Publish === undefined && timing.Activate === undefined;
}

/**
 * What a key does at `time`: by its states, or else as `dnssec-signzone -S` reads its dates.
 * Once the key is revoked, `dnskey` has the REVOKE flag, and so a new tag.
 */
export function stateOf(key: ZoneKey, time: Time): KeyState {
  const { timing, states } = key;
  const past = (event: KeyEvent): boolean => hasPassed(key, event, time);
  const started = startsUndated(timing) || past('Activate');
  const inUse = started && !past('Inactive');
  const introduced = timing.Publish === undefined ? inUse || startsUndated(timing) : past('Publish');
  const published = states ? isServed(states.DNSKEY, time) : introduced && !past('Delete');
  const dnskey = past('Revoke') ? withFlags(key.dnskey, key.dnskey.flags | REVOKE) : key.dnskey;
  const revoked = isRevoked(dnskey);
  if (states) {
    const has = (record: 'KRRSIG' | 'ZRRSIG' | 'DS'): boolean =>
      published && !revoked && isServed(states[record], time);
    const signs = has('KRRSIG') || (published && revoked);
    return { ...key, dnskey, published, active: has('KRRSIG') || has('ZRRSIG'), signs, sync: has('DS') };
  }
  return {
    ...key,
    dnskey,
    published,
    active: published && inUse && !revoked,
    signs: published && (inUse || revoked),
    sync: published && !revoked && past('SyncPublish') && !past('SyncDelete'),
  };
}

/** Dates by which BIND does what `stateOf` says. It ignores a key that has no start, and signs with one that is not yet published. */
export function datesForBind(timing: Timing): Timing {
  if (startsUndated(timing)) return { ...timing, Publish: LONG_AGO, Activate: LONG_AGO };
  const { Publish = -Infinity, Activate = Infinity } = timing;
  return Activate < Publish ? { ...timing, Activate: Publish } : timing;
}

/** Dates by which BIND publishes a key when `stateOf` does, and never signs with it. */
export function datesToPublish(timing: Timing): Timing {
  const { Activate, Inactive, ...dates } = datesForBind(timing);
  delete dates.Revoke;
  if (dates.Publish !== undefined || Activate === undefined) return dates;
  // A key that has no Publish date is in the key set only while it is active.
  const end = Math.min(Inactive ?? Infinity, dates.Delete ?? Infinity);
  return { ...dates, Publish: Activate, ...(end < Infinity && { Delete: end }) };
}

export function dnskeysOf(keys: readonly ZoneKey[]): Dnskey[] {
  return keys.map(({ dnskey }) => dnskey);
}

export function hasPassed({ timing }: ZoneKey, event: KeyEvent, time: Time): boolean {
  return (timing[event] ?? Infinity) <= time;
}

export function publishedAt(keys: readonly ZoneKey[], time: Time): KeyState[] {
  return keys.map((key) => stateOf(key, time)).filter((state) => state.published);
}

export function syncedAt(keys: readonly ZoneKey[], time: Time): Dnskey[] {
  return publishedAt(keys, time).flatMap(({ sync, dnskey }) => (sync ? dnskey : []));
}

/** When the key enters the key set, where its dates say. */
export function publicationOf({ Publish, Activate }: Timing): Time | undefined {
  return Publish ?? Activate;
}
