// BIND's pair of files for one key, K<name>+<algorithm>+<tag>.key and .private, as it is read and rewritten.
import { existsSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { asLines } from '../base/text.ts';
import { toTimestamp } from '../base/time.ts';
import { HMAC_ALGORITHMS, keyAlgorithmName } from '../crypto/algorithms.ts';
import { datesDiffer, datesOfPair, eventNamed, EVENTS, type Timing } from '../records/key-dates.ts';
import { besideKey, formatKeyFile, type KeyFile } from '../records/key-file.ts';
import { type RolloverNote, withRolloverNote } from '../records/rollover-note.ts';
import { readText } from '../system/files.ts';
import { readKeyFile } from '../system/key-folder.ts';
import { type FileContent, followLink } from '../system/write.ts';
import type { StoredKey } from '../zone/files.ts';
import { FORMAT_FIELD, parsePrivateFile } from './private-file.ts';
import { type KeyFields, refuseOtherKey } from './private-key.ts';

export const PRIVATE_MODE = 0o600;

/** The lines of a .private file that are not dates. Printing it shows none. */
export class PrivateHalf {
  readonly #lines: readonly string[];

  constructor(lines: readonly string[]) {
    this.#lines = lines;
  }

  static of(algorithm: number, fields: KeyFields, name = keyAlgorithmName(algorithm)): PrivateHalf {
    const numbers = [...fields].map(([field, value]) => `${field}: ${value.toString('base64')}`);
    return new PrivateHalf([`${FORMAT_FIELD}: v1.3`, `Algorithm: ${algorithm} (${name})`, ...numbers]);
  }

  /** As `dnssec-importkey` writes it for a key that is kept elsewhere. */
  static external(algorithm: number): PrivateHalf {
    return new PrivateHalf([...PrivateHalf.of(algorithm, new Map()).#lines, 'External:']);
  }

  /** Format 1.2 has no place for dates. */
  get isLegacy(): boolean {
    return this.#lines.some((line) => /^\s*Private-key-format:\s*v1\.[012]\s*$/i.test(line));
  }

  get isInToken(): boolean {
    return this.#lines.some((line) => /^\s*Label:/i.test(line));
  }

  /** Sets a field that is not a date, where it stands or at the end. */
  with(name: string, value: string | number): PrivateHalf {
    const index = this.#lines.findIndex((line) => line.trim().toLowerCase().startsWith(`${name.toLowerCase()}:`));
    return new PrivateHalf(this.#lines.toSpliced(index < 0 ? this.#lines.length : index, 1, `${name}: ${value}`));
  }

  /** In a format that has dates. */
  upgraded(): PrivateHalf {
    return this.isLegacy ? this.with(FORMAT_FIELD, 'v1.3') : this;
  }

  text(timing: Timing): string {
    // BIND refuses a .private file that has DSRemoved.
    const dates = EVENTS.flatMap((event) =>
      timing[event] === undefined || event === 'DSRemoved' ? [] : `${event}: ${toTimestamp(timing[event])}`,
    );
    return asLines([...this.#lines, ...dates]);
  }
}

export interface KeyPair extends KeyFile {
  /** The path of both files, without the extension. */
  path: string;
  /** Undefined where there is no .private file. */
  half: PrivateHalf | undefined;
  /** The .key file had other dates than `timing`. */
  datesDiffer?: boolean;
}

/** `name` may have either extension, a final dot, or neither. A folder in it goes before `folder`, as in BIND. */
export function readKeyPair(name: string, folder = '.'): KeyPair {
  const where = name.includes('/') ? dirname(name) : folder.replace(/(?<=.)\/$/, '');
  const path = `${where}/${basename(name).replace(/\.(key|private|private\.age)?$/, '')}`;
  const pair = { ...readKeyFile(`${path}.key`), path, half: undefined };
  const file = `${path}.private`;
  if (!existsSync(file)) return pair;
  const text = readText(file);
  const { timing } = parsePrivateFile(text, { file, line: 1 });
  const lines = text
    .split('\n')
    .filter((line) => line.trim() !== '' && !eventNamed(/^\s*(\w+):/.exec(line)?.[1] ?? ''));
  if (lines.length < 2)
    throw new KeysetError('The file has lost its line breaks. Put each field on a line of its own.', { file });
  const half = new PrivateHalf(lines);
  return { ...pair, half, timing: datesOfPair(pair.timing, timing), datesDiffer: datesDiffer(pair.timing, timing) };
}

/** Whether the pair's .private file has the key or its label. It throws for a file that has another key. */
export async function canSign({ path, key, half }: KeyPair): Promise<boolean> {
  if (!half) return false;
  const file = `${path}.private`;
  const { open, label } = parsePrivateFile(readText(file), { file, line: 1 });
  if (open) refuseOtherKey((await open()).signer, key, file);
  return open !== undefined || label !== undefined;
}

export interface PairFile extends FileContent {
  /** The file on the disk has this content already. */
  isCurrent: () => boolean;
}

/** The text stays here. Whoever has the result can write it to a file, and cannot read it. */
function sealed(path: string, text: string, mode: number | undefined): PairFile {
  const isCurrent = (): boolean => existsSync(path) && readText(path) === text;
  return { path, mode, isCurrent, text: (descriptor) => writeFileSync(descriptor, text) };
}

export function filesOf(pair: KeyPair): PairFile[] {
  const { path, key, timing, half } = pair;
  // The record of an HMAC key is its secret.
  const mode = HMAC_ALGORITHMS.has(key.algorithm) ? PRIVATE_MODE : undefined;
  const keyFile = sealed(`${path}.key`, formatKeyFile(pair, { alone: !half }), mode);
  return half ? [keyFile, sealed(`${path}.private`, half.text(timing), PRIVATE_MODE)] : [keyFile];
}

/** The files of a key in the working tree, with new dates and a new note. */
export function withDates(key: StoredKey, timing: Timing, note: RolloverNote | undefined): FileContent[] {
  if (key.privateFile === 'locked') {
    throw new KeysetError(
      'The next step of a rollover changes the dates in this file, which is locked. Unlock it for the run, or keep the key as a .private.age file.',
      { file: besideKey(key.dnskey, '.private') },
    );
  }
  const old = readKeyPair(besideKey(key.dnskey, '.key'));
  const path = old.path.replace(/^\.\//, '');
  const notes = withRolloverNote(old.notes, note);
  return filesOf({ ...old, path, timing, notes, half: old.half?.upgraded() }).map(followLink);
}
