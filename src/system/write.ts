import { randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  lstatSync,
  statSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { fileError } from './files.ts';

const STAGED = /^\.[0-9a-f]{16}\.tmp$/;
/** No run that is still alive has kept a file staged for this long. */
const ABANDONED_SECONDS = 60;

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
    temporary: join(dirname(file.path), `.${randomBytes(8).toString('hex')}.tmp`),
  }));
  const leftovers: string[] = [];
  const created: string[] = [];
  let path = '';
  try {
    for (const { file, temporary } of staged) {
      path = file.path;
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

/** Removes what a killed `writeFiles` left. That may be a private key, under a name that git does not ignore. */
export function removeAbandoned(folder: string): void {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => STAGED.test(name)) : [];
  for (const path of names.map((name) => join(folder, name))) {
    const written = lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (written < Date.now() - ABANDONED_SECONDS * 1000) removeIfThere(path);
  }
}

function removeIfThere(path: string): void {
  try {
    rmSync(path);
  } catch {
    // It was never made; the failure that matters is already on its way.
  }
}
