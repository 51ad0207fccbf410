// Temporary files and folders carry their maker in their name, so that a later run can remove what a killed one left.
import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import type { Kind } from './tree.ts';

/** The second form is that of earlier versions. */
const TEMPORARY = /^\.dnssec-keyset-([0-9a-f]{8})-(\d{1,9})-[0-9a-f]{16}\.tmp$|^\.[0-9a-f]{16}\.tmp$/;
/** A file is staged only for the moment of writing. */
const STAGED_MS = 60_000;

const sweptAt = new Map<string, number>();
let thisMachine: string | undefined;

function pidNamespace(): string {
  try {
    return readlinkSync('/proc/self/ns/pid');
  } catch {
    return '';
  }
}

/** Where a process id means something: containers and machines may share a folder. */
function machine(): string {
  return (thisMachine ??= createHash('sha256').update(`${hostname()} ${pidNamespace()}`).digest('hex').slice(0, 8));
}

export function temporaryIn(folder: string): string {
  return join(folder, `.dnssec-keyset-${machine()}-${process.pid}-${randomBytes(8).toString('hex')}.tmp`);
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

function isAbandoned(path: string, kind: Kind, [, maker, pid]: RegExpExecArray): boolean {
  const status = lstatSync(path);
  // Another user could turn parts of their folder into links while it is removed.
  const isOwnFolder = status.isDirectory() && status.uid === (process.getuid?.() ?? status.uid);
  if (kind === 'file' ? !status.isFile() : !isOwnFolder) return false;
  if (maker === machine() && Number(pid) !== process.pid) return hasEnded(Number(pid));
  // Its maker cannot be asked. A folder's age says nothing, since it lasts as long as its run.
  return kind === 'file' && status.mtimeMs < Date.now() - STAGED_MS;
}

function ifPossible(task: () => void): void {
  try {
    task();
  } catch {
    // It is gone already, or is another user's. Neither concerns this run's own files.
  }
}

/** What a killed run left may be a private key, under a name that git does not ignore. */
export function removeAbandoned(folder: string, kind: Kind = 'file'): void {
  const place = `${kind} ${resolve(folder)}`;
  // Thousands of zones write into one folder.
  if (Date.now() - (sweptAt.get(place) ?? 0) < STAGED_MS) return;
  sweptAt.set(place, Date.now());
  ifPossible(() => {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      const parts = TEMPORARY.exec(name);
      if (!parts) continue;
      ifPossible(() => {
        if (isAbandoned(path, kind, parts)) rmSync(path, { recursive: true });
      });
    }
  });
}
