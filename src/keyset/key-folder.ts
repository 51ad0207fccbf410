// The key files that rollovers change.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { at } from '../base/error.ts';
import { FORMAT_FIELD } from '../keys/private-file.ts';
import type { ZoneKey } from '../keys/timing.ts';
import { fileError } from '../system/files.ts';
import type { FileContent } from '../system/write.ts';
import { filesOf, isLegacy, type KeyPair, readKeyPair, setPrivateField } from './key-pair.ts';
import { type Progress, progressIn, withProgress } from './progress.ts';

/** Undefined for a key that came from a zone file or a keyset. */
export function keyFileOf({ dnskey }: ZoneKey): string | undefined {
  return dnskey.place?.file.endsWith('.key') ? dnskey.place.file : undefined;
}

function pairOf(key: ZoneKey): KeyPair {
  const file = keyFileOf(key) ?? '';
  return readKeyPair(file, dirname(file));
}

export function progressOf(key: ZoneKey): Progress | undefined {
  return at({ file: keyFileOf(key) ?? '' }, () => progressIn(pairOf(key).notes));
}

/** `named` keeps them under dnssec-policy, and then rolls the keys itself. */
export function hasStateFiles(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => /^K.*\.state$/s.test(name));
}

/** The key's files with its new dates. */
export function rewritten(key: ZoneKey, progress: Progress | undefined): FileContent[] {
  const old = pairOf(key);
  const pair = { ...old, timing: key.timing, notes: withProgress(old.notes, progress) };
  if (isLegacy(pair)) setPrivateField(pair, FORMAT_FIELD, 'v1.3');
  return filesOf(pair).map((file) => ({ ...file, path: file.path.replace(/^\.\//, '') }));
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
