// What a command of the key tools prints in place of changing files.
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { fileError } from './files.ts';

/** Throws as writing or removing the file would, so that a dry run has the real one's exit status. */
function refuseUnwritable(path: string): void {
  try {
    let folder = dirname(resolve(path));
    while (!existsSync(folder)) folder = dirname(folder);
    accessSync(folder, constants.W_OK);
    // For a path that leads through a file, this throws.
    const status = statSync(path, { throwIfNoEntry: false });
    if (!statSync(folder).isDirectory() || status?.isFile() === false)
      throw new KeysetError('This is not a place for a plain file. Name another path.', { file: path }, 'write');
  } catch (error) {
    throw fileError('write', path, error);
  }
}

export function wouldChange(written: readonly string[], removed: readonly string[] = []): string[] {
  for (const path of [...written, ...removed]) refuseUnwritable(path);
  return [...written.map((path) => `would write ${path}`), ...removed.map((path) => `would remove ${path}`)];
}
