// The timing options that keygen, keyfromlabel and settime share, with BIND 9.18's rules for them.
import { at, KeysetError } from '../base/error.ts';
import { DAY, parseDuration, parseTime, parseTtl, type Time } from '../base/time.ts';
import { type Arguments, type Flag, flag } from '../config/flags.ts';
import { type KeyPair, readKeyPair } from '../custody/key-pair.ts';
import { type Dnskey, isSep } from '../records/dnskey.ts';
import type { KeyEvent, Timing } from '../records/key-dates.ts';
import { warn } from '../system/terminal.ts';

const SUCCESSOR_INTERVAL = 30 * DAY;
/** BIND keeps a date in 32 bits. */
const LAST_DATE = 2 ** 32 - 1;

/** In BIND's order. `label` is what its settime prints. */
export const DATES: { event: KeyEvent; name: string; label: string; help: string }[] = [
  { event: 'Publish', name: '-P', label: 'Publish', help: 'When the key enters the key set.' },
  { event: 'Activate', name: '-A', label: 'Activate', help: 'When it starts to sign.' },
  { event: 'Revoke', name: '-R', label: 'Revoke', help: 'When it is revoked (RFC 5011).' },
  { event: 'Inactive', name: '-I', label: 'Inactive', help: 'When it stops signing.' },
  { event: 'Delete', name: '-D', label: 'Delete', help: 'When it leaves the key set.' },
  { event: 'SyncPublish', name: '-P sync', label: 'SYNC Publish', help: 'When its CDS and CDNSKEY are published.' },
  { event: 'SyncDelete', name: '-D sync', label: 'SYNC Delete', help: 'When they are withdrawn.' },
  { event: 'DSPublish', name: '-P ds', label: 'DS Publish', help: 'When its DS was seen at the parent.' },
  { event: 'DSRemoved', name: '-D ds', label: 'DS Delete', help: 'When its DS was seen to be gone.' },
];

export const DATE_FORMS = 'A DATE is YYYYMMDD[HHMMSS], now, an offset such as +30d (y, mo, w, d, h, mi), or none.';

/** Null unsets a date. */
export type DateEdits = Partial<Record<KeyEvent, Time | null>>;

export function timingFlags(withDs: boolean): Flag[] {
  return [
    ...DATES.filter(({ name }) => withDs || !name.endsWith('ds')).map(({ name, help }) => flag(name, 'DATE', help)),
    flag('-S', 'KEY', 'Succeed this key: activate when it retires, and publish an interval before.'),
    flag('-i', 'TIME', 'The least time from publication to activation. Default: 30d with -S, else 0.'),
    flag('-L', 'TTL', 'The TTL of the record, or none.'),
    flag('-K', 'FOLDER', 'The folder of the key files.'),
    flag('-v', 'LEVEL', 'Accepted. There is no more to show.'),
    flag('-V', '', 'Print the version.'),
  ];
}

/** In a repository, a pull can bring newer dates to the .key file than the .private file beside it has. */
export function readNamedKey(name: string, args: Arguments): KeyPair {
  const pair = readKeyPair(name, args.last('-K'));
  if (pair.datesDiffer)
    warn(
      `${pair.path}.key has other dates than its .private file. Those of the .private file are used, and any change writes them to both. To keep those of the .key file, move the .private file away.`,
    );
  return pair;
}

export function predecessorOf(args: Arguments): KeyPair | undefined {
  const name = args.last('-S');
  return name === undefined ? undefined : readNamedKey(name, args);
}

export function linkSuccessor(predecessor: KeyPair, successor: KeyPair): void {
  successor.half = successor.half?.with('Predecessor', predecessor.key.keyTag);
  predecessor.half = predecessor.half?.with('Successor', successor.key.keyTag);
}

export function parseDates(args: Arguments, now: Time): DateEdits {
  const edits: DateEdits = {};
  for (const { event, name } of DATES) {
    const [text, again] = args.all(name);
    if (again !== undefined) throw new KeysetError(`${name} is given more than once.`);
    if (text !== undefined)
      edits[event] = /^(none|never|unset)$/i.test(text) ? null : at({ file: name }, () => parseTime(text, now));
    if ((edits[event] ?? 0) > LAST_DATE)
      throw new KeysetError('BIND cannot read a date after 2106. Leave it out, or write none.', { file: name });
  }
  return edits;
}

export function parseKeyTtl(text: string): number | undefined {
  if (/^none$/i.test(text)) return undefined;
  return at({ file: '-L' }, () => (/^(\d+[wdhs]?)+$/i.test(text) ? parseTtl(text) : parseDuration(text))) || undefined;
}

export function parseInterval(args: Arguments): number {
  const text = args.last('-i');
  return text === undefined ? (args.has('-S') ? SUCCESSOR_INTERVAL : 0) : at({ file: '-i' }, () => parseDuration(text));
}

/** Sets the one of Publish and Activate that was left out from the other. */
export function withInterval(edits: DateEdits, interval: number, now: Time): DateEdits {
  const activate = edits.Activate ?? (typeof edits.Publish === 'number' ? edits.Publish + interval : undefined);
  if (interval === 0 || activate === undefined) return edits;
  const publish = edits.Publish ?? activate - interval;
  if (activate - interval < publish)
    throw new KeysetError(
      'Publication and activation are closer together than the prepublication interval. Move one, or shorten -i.',
    );
  if (activate - interval < now)
    throw new KeysetError(
      'The time until activation is shorter than the prepublication interval. Move -A, or shorten -i.',
    );
  return { ...edits, Publish: publish, Activate: activate };
}

/** `earliest` is the first moment at which the successor may be published. */
export function succeeding(predecessor: KeyPair, edits: DateEdits, interval: number, earliest: Time): DateEdits {
  const { Activate, Inactive, Delete } = predecessor.timing;
  const name = `Key ${predecessor.key.keyTag}`;
  if ('Publish' in edits || 'Activate' in edits)
    throw new KeysetError('-S sets the publication and activation dates. Leave out -P and -A.');
  if (predecessor.half?.isLegacy)
    throw new KeysetError(`${name} is in the old format 1.2, which has no dates. Upgrade it with settime -f.`);
  if (Activate === undefined) throw new KeysetError(`${name} has no activation date. Set one with settime -A.`);
  if (Inactive === undefined) throw new KeysetError(`${name} has no inactivation date. Set one with settime -I.`);
  if (Inactive - interval < earliest)
    throw new KeysetError(
      `${name} becomes inactive before the prepublication interval ends. Move that date with settime -I, or shorten -i.`,
    );
  if (Delete === undefined)
    warn(`${name} has no deletion date, so it stays in the zone after the rollover. Set one with settime -D.`);
  return { ...edits, Publish: Inactive - interval, Activate: Inactive };
}

export function applyDates(timing: Timing, edits: DateEdits, key: Pick<Dnskey, 'flags'>): Timing {
  const result: Timing = Object.fromEntries(
    Object.entries({ ...timing, ...edits }).filter(([, time]) => time !== null),
  );
  if (typeof edits.Revoke === 'number' && !isSep(key))
    warn('The key is not a KSK. Revoking a ZSK is legal, but means nothing.');
  if ((result.Delete ?? Infinity) < (result.Inactive ?? 0) && ('Delete' in edits || 'Inactive' in edits))
    warn('The key is to be deleted before it becomes inactive.');
  return result;
}
