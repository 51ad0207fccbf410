// One run at a time changes a folder. A lock is an empty folder inside it, which git never adds.
import { existsSync, mkdirSync, readdirSync, rmdirSync, utimesSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf, KeysetError } from '../base/error.ts';
import { onEveryPathOut } from './cleanup.ts';
import { ifPossible } from './files.ts';
import { inUse, isAbandoned, isTemporary, removeAbandoned, temporaryIn, UNTOUCHED_MS } from './leftovers.ts';
import { realPath } from './tree.ts';
import { makeFolder } from './write.ts';

/** This outlasts the lock of a run that died on another machine. */
const PATIENCE_MS = 1.5 * UNTOUCHED_MS;

/** The folder and those above it, as far as they do not exist. */
function missingFolders(folder: string): string[] {
  return existsSync(folder) ? [] : [folder, ...missingFolders(dirname(folder))];
}

function touch(lock: string): void {
  const now = Date.now() / 1000;
  ifPossible(() => utimesSync(lock, now, now));
}

/** Each run puts its own lock down first and looks for others afterwards, so two can never both find none. */
function tryLock(folder: string, lock: string): boolean {
  makeFolder(folder);
  mkdirSync(lock);
  touch(lock);
  const others = readdirSync(folder).filter((name) => name.endsWith('.lock') && name !== basename(lock));
  if (!others.some((name) => isTemporary(name) && !isAbandoned(folder, name))) return true;
  rmdirSync(lock);
  return false;
}

async function waitForLock(folder: string, lock: string): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  let misses = 0;
  while (performance.now() < deadline) {
    try {
      if (tryLock(folder, lock)) return;
    } catch (error) {
      // A run that ends takes an empty folder along. One that takes no lock takes no file, and writing will say why.
      if (causeOf(error) !== 'ENOENT' || ++misses > 3) return;
    }
    await sleep(50 + 200 * Math.random());
  }
  throw new KeysetError('The folder is in use by another run. Run again once that has ended.', { file: folder });
}

/** Runs `work` with the folders locked. All runs lock in the same order, so that none waits for one that waits for it. */
export async function withLocks<T>(folders: readonly string[], work: () => Promise<T>): Promise<T> {
  const [folder, ...rest] = [...new Set(folders.map((path) => realPath(resolve(path))))].sort();
  if (folder === undefined) return work();
  const lock = temporaryIn(folder, 'lock');
  const madeForTheLock = [lock, ...missingFolders(folder)];
  const heartbeat = setInterval(touch, UNTOUCHED_MS / 8, lock).unref();
  inUse.add(lock);
  const release = onEveryPathOut(() => {
    clearInterval(heartbeat);
    inUse.delete(lock);
    // A folder that now holds a file stays.
    for (const path of madeForTheLock) ifPossible(() => rmdirSync(path));
  });
  try {
    await waitForLock(folder, lock);
    removeAbandoned(folder);
    return await withLocks(rest, work);
  } finally {
    release();
  }
}
