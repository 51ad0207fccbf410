import {
  closeSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  statSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { fileError } from './files.ts';
import { removeAbandoned, temporaryIn } from './leftovers.ts';

export interface FileContent {
  path: string;
  text: string | Buffer;
  mode?: number;
}

function stage({ path, text, mode }: FileContent, temporary: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false || path.startsWith('/dev/std')) {
    throw new KeysetError(
      'This is a folder, a device or a pipe, where a plain file belongs. Remove it, or name another path.',
      { file: path },
      'write',
    );
  }
  mkdirSync(dirname(path), { recursive: true });
  const descriptor = openSync(temporary, 'wx', mode);
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Writes every file whole beside its place, and only then moves them in: a failure changes none, and a kill leaves each
 * one old or new. A symbolic link is replaced, never followed. With `exclusive`, an existing file is an error, except
 * for those in `replacing`.
 */
export function writeFiles(
  files: readonly FileContent[],
  { exclusive = false, replacing = [] }: { exclusive?: boolean; replacing?: readonly FileContent[] } = {},
): void {
  const staged = [...files, ...replacing].map((file) => ({
    file,
    temporary: temporaryIn(dirname(file.path)),
  }));
  const leftovers: string[] = [];
  const created: string[] = [];
  let path = '';
  try {
    for (const { file, temporary } of staged) {
      path = file.path;
      removeAbandoned(dirname(path));
      leftovers.push(temporary);
      stage(file, temporary);
    }
    for (const { file, temporary } of staged) {
      path = file.path;
      const isNew = exclusive && files.includes(file);
      (isNew ? linkSync : renameSync)(temporary, path);
      if (isNew) created.push(path);
    }
    if (!exclusive) leftovers.length = 0;
  } catch (error) {
    leftovers.push(...created);
    throw fileError('write', path, error);
  } finally {
    for (const leftover of leftovers) removeIfThere(leftover);
  }
}

function removeIfThere(path: string): void {
  try {
    rmSync(path);
  } catch {
    // It was never made; the failure that matters is already on its way.
  }
}
