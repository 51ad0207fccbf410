import { accessSync, constants, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { cached } from '../base/lists.ts';
import { quoted } from '../base/text.ts';
import { chunksOf, ifPossible, onFile, readChunks } from './files.ts';

export type Kind = 'file' | 'folder';

/** Files to read keys from: the working tree, or a git revision. */
export interface Tree {
  kind(path: string): Kind | undefined;
  /** The names in a folder. A symbolic link counts as a file here, so that a walk cannot loop. */
  list(folder: string): Map<string, Kind>;
  read(path: string, limit?: number): Iterable<Buffer>;
  /** This user may not read the file. */
  isLocked?(path: string): boolean;
  /** Says that these files are about to be read. */
  prefetch?(paths: readonly string[]): void;
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where a path leads, even if its last parts do not exist yet. */
export function realPath(path: string): string {
  const parent = dirname(path);
  const real = ifPossible(() => realpathSync.native(path));
  return real ?? (parent === path ? path : resolve(realPath(parent), relative(parent, path)));
}

/**
 * Guards against a pull request's files. A path that is written inside the workspace must not lead out of it, or into
 * `.git`, which holds the job's credentials. Only the workflow can write a path that is outside.
 */
export function refuseEscape(path: string, workspace: string | undefined, { trusted = true } = {}): void {
  if (workspace === undefined || (trusted && !isInside(resolve(path), workspace))) return;
  const root = realPath(workspace);
  const real = realPath(resolve(path));
  if (isInside(real, root) && !relative(root, real).split(sep).includes('.git')) return;
  throw new KeysetError(
    `${quoted(path)} leads outside the workspace's files, so it is not used. Keep the file itself in the repository.`,
  );
}

export function workingTree(workspace?: string): Tree {
  // A signed zone is read twice, and a pipe gives its bytes once.
  const piped = new Map<string, Buffer[]>();
  return {
    kind(path) {
      // Most files that are looked for are not there, and an error takes long to make.
      const status = ifPossible(() => statSync(path, { throwIfNoEntry: false }));
      return status && (status.isDirectory() ? 'folder' : 'file');
    },
    isLocked(path) {
      try {
        accessSync(path, constants.R_OK);
        return false;
      } catch {
        return true;
      }
    },
    list(folder) {
      refuseEscape(folder, workspace);
      const entries = onFile('read', folder, () => readdirSync(folder, { withFileTypes: true }));
      return new Map(entries.map((entry) => [entry.name, entry.isDirectory() ? 'folder' : 'file']));
    },
    read(path, limit) {
      refuseEscape(path, workspace);
      if (!ifPossible(() => statSync(path).isFIFO())) return readChunks(path, limit);
      return cached(piped, path, () => Array.from(readChunks(path, limit), (chunk) => Buffer.from(chunk)));
    },
  };
}

export function readSmall(tree: Tree, file: string): Buffer {
  return Buffer.concat([...tree.read(file, LIMITS.smallFileBytes)]);
}

/** Undefined for a file that another user owns, or that a tool such as git-crypt has encrypted. */
export function readUnlocked(tree: Tree, file: string): Buffer | undefined {
  if (tree.isLocked?.(file)) return undefined;
  const bytes = readSmall(tree, file);
  return /^(\0GITCRYPT|\$ANSIBLE_VAULT|age-encryption|-----BEGIN (AGE|PGP))/.test(bytes.toString('latin1', 0, 20))
    ? undefined
    : bytes;
}

/** The absolute path of a folder's entry. Links to the folder are followed, and the entry's own is not. */
export function entryPath(path: string): string {
  return join(realPath(dirname(resolve(path))), basename(path));
}

/** Contents by `entryPath`. Undefined for a file that is taken away. */
export type Changes = ReadonlyMap<string, Buffer | undefined>;

/** `tree` as it would be with `changes`, which stay in memory. */
export function treeWith(tree: Tree, changes: Changes): Tree {
  const added = new Map<string, Map<string, Kind>>();
  const add = (path: string, kind: Kind): void => {
    if (dirname(path) === path) return;
    cached(added, dirname(path), () => new Map()).set(basename(path), kind);
    add(dirname(path), 'folder');
  };
  for (const [path, bytes] of changes) if (bytes) add(path, 'file');
  return {
    kind(path) {
      if (changes.has(entryPath(path))) return changes.get(entryPath(path)) && 'file';
      return added.has(realPath(resolve(path))) ? 'folder' : tree.kind(path);
    },
    list(folder) {
      const real = realPath(resolve(folder));
      const kept = tree.kind(folder) ? [...tree.list(folder)].filter(([name]) => !changes.has(join(real, name))) : [];
      return new Map([...kept, ...(added.get(real) ?? [])]);
    },
    read(path, limit) {
      const bytes = changes.get(entryPath(path));
      return bytes ? chunksOf(bytes) : tree.read(path, limit);
    },
    isLocked: (path) => !changes.has(entryPath(path)) && tree.isLocked?.(path) === true,
  };
}
