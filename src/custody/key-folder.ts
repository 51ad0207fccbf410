// The key files that rollovers change.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { at, KeysetError } from '../base/error.ts';
import type { ZoneKey } from '../records/key-dates.ts';
import { type RolloverNote, rolloverNoteIn, withRolloverNote } from '../records/rollover-note.ts';
import { fileError } from '../system/files.ts';
import { ignoredByGit, isUnderGit } from '../system/git.ts';
import { realPath } from '../system/tree.ts';
import type { FileContent } from '../system/write.ts';
import type { StoredKey } from '../zone/files.ts';
import { filesOf, isLegacy, type KeyPair, readKeyFile, readKeyPair, setPrivateField } from './key-pair.ts';
import { FORMAT_FIELD } from './private-file.ts';

/** Undefined for a key that came from a zone file or a keyset. */
export function keyFileOf({ dnskey }: ZoneKey): string | undefined {
  return dnskey.place?.file.endsWith('.key') ? dnskey.place.file : undefined;
}

/** Needs only the .key file: the .private file may be locked. */
export function rolloverNoteOf(key: ZoneKey): RolloverNote | undefined {
  const file = keyFileOf(key) ?? '';
  return at({ file }, () => rolloverNoteIn(readKeyFile(file).notes));
}

/** `named` keeps them under dnssec-policy, and then rolls the keys itself. */
export function hasStateFiles(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => /^K.*\.state$/s.test(name));
}

/** A commit that takes a new key's .key file must take its private half too, or the key is published and lost. */
export function refuseIgnoredHalf({ path }: KeyPair, half: string): void {
  const folder = realPath(resolve(dirname(path)));
  if (!isUnderGit(folder)) return;
  const publicFile = join(folder, `${basename(path)}.key`);
  const privateFile = join(folder, basename(half));
  const ignored = ignoredByGit([publicFile, privateFile]);
  const place = { file: dirname(path) };
  if (!ignored) {
    throw new KeysetError(
      "No new key is made, since git does not say whether it would ignore the key's private half. See that git status works in this folder. If another user owns the checkout, set safe.directory.",
      place,
    );
  }
  if (!ignored.includes(privateFile) || ignored.includes(publicFile)) return;
  const end = half.slice(path.length);
  const content =
    end === '.private'
      ? 'names the key in the token, and holds no secret. Keep keys that are in the clear out of this folder, and add'
      : 'is encrypted. Add';
  throw new KeysetError(
    `No new key is made, since git would take its .key file and ignore its ${end} file, so the key would be published without its private half. That file ${content} the line !K*${end} to a .gitignore file in this folder.`,
    place,
  );
}

/** The key's files with its new dates. */
export function rewritten(key: StoredKey, note: RolloverNote | undefined): FileContent[] {
  const file = keyFileOf(key) ?? '';
  if (key.locked) {
    throw new KeysetError(
      'The next step of a rollover changes the dates in this file, which is locked. Unlock it for the run, or keep the key as a .private.age file.',
      { file: file.replace(/\.key$/, '.private') },
    );
  }
  const old = readKeyPair(file, dirname(file));
  const pair = { ...old, timing: key.timing, notes: withRolloverNote(old.notes, note) };
  if (isLegacy(pair)) setPrivateField(pair, FORMAT_FIELD, 'v1.3');
  return filesOf(pair).map((one) => ({ ...one, path: one.path.replace(/^\.\//, '') }));
}

/** Gives the paths. The .key file goes last, so that a run which is killed leaves the next one its work. */
export function removeKey(key: ZoneKey): string[] {
  const file = keyFileOf(key) ?? '';
  const paths = ['.private', '.private.age', '.key'].map((end) => file.replace(/\.key$/, end)).filter(existsSync);
  for (const path of paths) {
    try {
      rmSync(path);
    } catch (error) {
      throw fileError('write', path, error);
    }
  }
  return paths;
}
