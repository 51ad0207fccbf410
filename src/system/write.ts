import {
  closeSync,
  existsSync,
  fchmodSync,
  fsync,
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

interface Manner {
  exclusive?: boolean;
  replacing?: readonly FileContent[];
}

/** With the folders above it. Node's `recursive` retries for ever under one that takes no children, as /proc or a deleted one. */
export function makeFolder(path: string, mode?: number): void {
  const isThere = (): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isThere()) return;
  const parent = dirname(path);
  if (parent !== path && !existsSync(parent)) makeFolder(parent);
  try {
    mkdirSync(path, { mode });
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!isThere()) throw error;
  }
}

function create({ path, mode }: FileContent, temporary: string): number {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false || path.startsWith('/dev/std')) {
    throw new KeysetError(
      'This is a folder, a device or a pipe, where a plain file belongs. Remove it, or name another path.',
      { file: path },
      'write',
    );
  }
  makeFolder(dirname(path));
  return openSync(temporary, 'wx', mode);
}

/** Yields the descriptor of each staged file, which the caller must flush to disk. */
function* writing(files: readonly FileContent[], { exclusive = false, replacing = [] }: Manner): Generator<number> {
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
      const descriptor = create(file, temporary);
      try {
        if (file.mode !== undefined) fchmodSync(descriptor, file.mode);
        writeFileSync(descriptor, file.text);
        yield descriptor;
      } finally {
        closeSync(descriptor);
      }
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

/**
 * Writes every file whole beside its place, and only then moves them in: a failure changes none, and a kill leaves each
 * one old or new. A symbolic link is replaced, never followed. With `exclusive`, an existing file is an error, except
 * for those in `replacing`.
 */
export function writeFiles(files: readonly FileContent[], manner: Manner = {}): void {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    try {
      fsyncSync(descriptor);
    } catch (error) {
      steps.throw(error);
    }
  }
}

/** The same, while other zones go on. The disk then takes many files in one flush. */
export async function writeFilesAsync(files: readonly FileContent[]): Promise<void> {
  const steps = writing(files, {});
  for (const descriptor of steps) {
    const error = await new Promise((resolve) => fsync(descriptor, resolve));
    if (error) steps.throw(error);
  }
}

function removeIfThere(path: string): void {
  try {
    rmSync(path);
  } catch {
    // It was never made; the failure that matters is already on its way.
  }
}
