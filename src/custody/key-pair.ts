// BIND's pair of files for one key, K<name>+<algorithm>+<tag>.key and .private, as the key tools read and write it.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { at, KeysetError } from '../base/error.ts';
import { asLines, textLines } from '../base/text.ts';
import { parseTimestamp, toCtime, toTimestamp } from '../base/time.ts';
import { HMAC_ALGORITHMS } from '../crypto/key-algorithms.ts';
import type { KeyFields } from '../crypto/signer.ts';
import { type Dnskey, isRevoked, isSep, REVOKE, toDnskey, withFlags } from '../records/dnskey.ts';
import {
  datesDiffer,
  datesOfPair,
  eventInComment,
  eventNamed,
  EVENTS,
  type KeyEvent,
  type Timing,
} from '../records/key-dates.ts';
import { type Name, nameToFileName, parseName } from '../records/name.ts';
import { TYPE, typeName } from '../records/types.ts';
import { readZoneText } from '../records/zone-file.ts';
import { fileError, readText } from '../system/files.ts';
import type { FileContent } from '../system/write.ts';
import { FORMAT_FIELD, parsePrivateFile } from './private-file.ts';

const HEADER = /^; This is a .*key, keyid /;
export const PRIVATE_MODE = 0o600;

export interface KeyPair {
  /** The path of both files, without the extension. */
  path: string;
  key: Dnskey;
  /** The owner with its letters' case. */
  spelling: string;
  recordClass: string;
  timing: Timing;
  /** The comments of the .key file that are not made from the key and its dates. */
  notes: string[];
  /** The lines of the .private file that are not dates. Undefined where there is no such file. */
  privateLines: string[] | undefined;
  /** The .key file had other dates than `timing`. */
  datesDiffer?: boolean;
}

export function pairName({ owner, algorithm, keyTag }: Dnskey): string {
  return `K${nameToFileName(owner)}+${String(algorithm).padStart(3, '0')}+${String(keyTag).padStart(5, '0')}`;
}

export function privateLinesOf(algorithm: number, name: string, fields: KeyFields, legacy: boolean): string[] {
  const numbers = [...fields].map(([field, value]) => `${field}: ${value.toString('base64')}`);
  return [`${FORMAT_FIELD}: v1.${legacy ? 2 : 3}`, `Algorithm: ${algorithm} (${name})`, ...numbers];
}

/** Format 1.2 has no place for dates. */
export function isLegacy({ privateLines }: KeyPair): boolean {
  return privateLines?.some((line) => /^\s*Private-key-format:\s*v1\.[012]\s*$/i.test(line)) ?? false;
}

/** Sets a field that is not a date, where it stands or at the end. */
export function setPrivateField({ privateLines: lines }: KeyPair, name: string, value: string | number): void {
  const index = lines?.findIndex((line) => line.trim().toLowerCase().startsWith(`${name.toLowerCase()}:`)) ?? -1;
  lines?.splice(index < 0 ? lines.length : index, 1, `${name}: ${value}`);
}

export function readKeyFile(file: string): Omit<KeyPair, 'path' | 'privateLines'> {
  const text = readText(file);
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
  if (!key || second)
    throw new KeysetError(
      'A .key file holds exactly one DNSKEY or KEY record. Give the file that keygen wrote.',
      second?.place ?? { file },
    );
  const [owner = '', ...words] = (text.split('\n')[(key.place?.line ?? 1) - 1] ?? '').trim().split(/\s+/);
  const recordClass =
    words
      .slice(0, 2)
      .find((word) => /^(CH|HS|CLASS\d+)$/i.test(word))
      ?.toUpperCase() ?? 'IN';
  return { key, spelling: owner.toLowerCase() === key.owner ? owner : key.owner, recordClass, timing, notes };
}

/** `name` may have either extension, a final dot, or neither. A folder in it goes before `folder`, as in BIND. */
export function readKeyPair(name: string, folder: string | undefined): KeyPair {
  const path = `${name.includes('/') ? dirname(name) : (folder?.replace(/(?<=.)\/$/, '') ?? '.')}/${basename(name).replace(/\.(key|private|private\.age)?$/, '')}`;
  const pair = { ...readKeyFile(`${path}.key`), path };
  const file = `${path}.private`;
  if (!existsSync(file)) return { ...pair, privateLines: undefined };
  const text = readText(file);
  const { timing } = parsePrivateFile(text, { file, line: 1 });
  const privateLines = text
    .split('\n')
    .filter((line) => line.trim() !== '' && !eventNamed(/^\s*(\w+):/.exec(line)?.[1] ?? ''));
  if (privateLines.length < 2)
    throw new KeysetError('The file has lost its line breaks. Put each field on a line of its own.', { file });
  return {
    ...pair,
    timing: datesOfPair(pair.timing, timing),
    privateLines,
    datesDiffer: datesDiffer(pair.timing, timing),
  };
}

function keyFileText({ key, spelling, recordClass, timing, notes, privateLines }: KeyPair): string {
  // BIND keeps DSPublish in the .private file alone, and refuses a .private file that has DSRemoved.
  const inComments = (event: KeyEvent): boolean =>
    !privateLines || event === 'DSRemoved' || (key.type === TYPE.DNSKEY && event !== 'DSPublish');
  const dates = EVENTS.filter(inComments).flatMap((event) =>
    timing[event] === undefined ? [] : `; ${event}: ${toTimestamp(timing[event])} (${toCtime(timing[event])})`,
  );
  const header = `; This is a ${isRevoked(key) ? 'revoked ' : ''}${isSep(key) ? 'key' : 'zone'}-signing key, keyid ${key.keyTag}, for ${spelling}`;
  const words = [
    spelling,
    ...(key.ttl ? [key.ttl] : []),
    recordClass,
    typeName(key.type),
    key.flags,
    key.protocol,
    key.algorithm,
    ...(key.publicKey.toString('base64').match(/.{1,56}/g) ?? []),
  ];
  return asLines([...(key.type === TYPE.DNSKEY ? [header] : []), ...dates, ...notes, words.join(' ')]);
}

export function filesOf(pair: KeyPair): FileContent[] {
  const { path, key, timing, privateLines } = pair;
  const keyFile = {
    path: `${path}.key`,
    text: keyFileText(pair),
    ...(HMAC_ALGORITHMS.has(key.algorithm) && { mode: PRIVATE_MODE }),
  };
  const dates = EVENTS.flatMap((event) =>
    timing[event] === undefined || event === 'DSRemoved' ? [] : `${event}: ${toTimestamp(timing[event])}`,
  );
  return privateLines
    ? [keyFile, { path: `${path}.private`, text: asLines([...privateLines, ...dates]), mode: PRIVATE_MODE }]
    : [keyFile];
}

/** A key's tag, and the one that it has once it is revoked or had before. */
export function tagsOfKey(key: Dnskey): number[] {
  return [key.keyTag, withFlags(key, key.flags ^ REVOKE).keyTag];
}

/** The names of the pairs that a folder holds for `owner`. */
export function pairsIn(folder: string, owner: Name): string[] {
  try {
    const start = `k${nameToFileName(parseName(owner))}+`.toLowerCase();
    const names = readdirSync(folder).filter(
      (name) => name.toLowerCase().startsWith(start) && /\.(key|private|private\.age)$/.test(name),
    );
    return [...new Set(names.map((name) => name.replace(/\.(key|private|private\.age)$/, '')))].sort();
  } catch (error) {
    throw fileError('read', folder, error);
  }
}

/** Where a file cannot be read, its name still gives one tag. */
export function tagsInUse(folder: string, owner: Name): Set<number> {
  return new Set(
    pairsIn(folder, owner).flatMap((name) => {
      const named = Number(name.split('+').at(-1));
      try {
        return [named, ...tagsOfKey(readKeyFile(join(folder, `${name}.key`)).key)];
      } catch (error) {
        if (error instanceof KeysetError) return [named];
        throw error;
      }
    }),
  );
}
