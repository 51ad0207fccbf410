// BIND's .key file, as the key tools read and write it: one record, with its dates and notes in comments.
import { at, KeysetError } from '../base/error.ts';
import { asLines, textLines } from '../base/text.ts';
import { parseTimestamp, toCtime, toTimestamp } from '../base/time.ts';
import { type Dnskey, isRevoked, isSep, REVOKE, toDnskey, withFlags } from './dnskey.ts';
import { eventInComment, EVENTS, type KeyEvent, type Timing, type ZoneKey } from './key-dates.ts';
import { nameToFileName } from './name.ts';
import { TYPE, typeName } from './types.ts';
import { readZoneText } from './zone-file.ts';

export const ENCRYPTED_SUFFIX = '.private.age';
const HEADER = /^; This is a .*key, keyid /;

export interface KeyFile {
  key: Dnskey;
  /** The owner with its letters' case. */
  spelling: string;
  recordClass: string;
  timing: Timing;
  /** The comments that are not made from the key and its dates. */
  notes: string[];
}

/** All of a new key but its numbers. What is left out is as for a DNSKEY of class IN. */
export interface KeyTemplate {
  folder: string;
  /** An absolute name. The files keep its letters' case. */
  owner: string;
  flags: number;
  ttl: number | undefined;
  timing: Timing;
  type?: number;
  protocol?: number;
  recordClass?: string;
  /** Write format 1.2. */
  legacy?: boolean;
}

/** The name of a key's files, without the extension. */
export function pairName({ owner, algorithm, keyTag }: Dnskey): string {
  return `K${nameToFileName(owner)}+${String(algorithm).padStart(3, '0')}+${String(keyTag).padStart(5, '0')}`;
}

/** Undefined for a key that came from a zone file or a keyset. */
export function keyFileOf({ dnskey }: ZoneKey): string | undefined {
  return dnskey.place?.file.endsWith('.key') ? dnskey.place.file : undefined;
}

/** The path of another file of a key that was read from a .key file. */
export function besideKey({ place }: Dnskey, extension: string): string {
  return (place?.file ?? '').replace(/\.key$/i, extension);
}

/** A key's tag, and the one that it has once it is revoked or had before. */
export function tagsOfKey(key: Dnskey): number[] {
  return [key.keyTag, withFlags(key, key.flags ^ REVOKE).keyTag];
}

export function parseKeyFile(text: string, file: string): KeyFile {
  const keys: Dnskey[] = [];
  const notes: string[] = [];
  const timing: Timing = {};
  readZoneText(
    { file, lines: textLines(text, file) },
    {
      types: [TYPE.DNSKEY, TYPE.KEY],
      onRecord: (record) => keys.push(toDnskey(record)),
      onComment(comment, place) {
        const { event, date } = eventInComment(comment);
        if (event) timing[event] = at(place, () => parseTimestamp(date));
        else if (!HEADER.test(comment)) notes.push(comment);
      },
    },
  );
  const [key, second] = keys;
  const fault = 'A .key file holds exactly one DNSKEY or KEY record. Give the file that keygen wrote.';
  if (!key || second) throw new KeysetError(fault, second?.place ?? { file });
  const [owner = '', ...words] = (text.split('\n')[(key.place?.line ?? 1) - 1] ?? '').trim().split(/\s+/);
  const otherClass = words.slice(0, 2).find((word) => /^(CH|HS|CLASS\d+)$/i.test(word));
  const recordClass = otherClass?.toUpperCase() ?? 'IN';
  return { key, spelling: owner.toLowerCase() === key.owner ? owner : key.owner, recordClass, timing, notes };
}

/** `alone` says that no .private file lies beside it. */
export function formatKeyFile(file: KeyFile, { alone }: { alone: boolean }): string {
  const { key, spelling, recordClass, timing, notes } = file;
  // BIND keeps DSPublish in the .private file alone, and refuses a .private file that has DSRemoved.
  const inComments = (event: KeyEvent): boolean =>
    alone || event === 'DSRemoved' || (key.type === TYPE.DNSKEY && event !== 'DSPublish');
  const dates = EVENTS.filter(inComments).flatMap((event) =>
    timing[event] === undefined ? [] : `; ${event}: ${toTimestamp(timing[event])} (${toCtime(timing[event])})`,
  );
  const header = `; This is a ${isRevoked(key) ? 'revoked ' : ''}${isSep(key) ? 'key' : 'zone'}-signing key, keyid ${key.keyTag}, for ${spelling}`;
  const head = `${spelling} ${key.ttl ? `${key.ttl} ` : ''}${recordClass} ${typeName(key.type)}`;
  const pieces = key.publicKey.toString('base64').match(/.{1,56}/g) ?? [];
  const record = [head, key.flags, key.protocol, key.algorithm, ...pieces].join(' ');
  return asLines([...(key.type === TYPE.DNSKEY ? [header] : []), ...dates, ...notes, record]);
}
