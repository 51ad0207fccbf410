// Temporary folders and locks carry their maker in their name, so that a later run can remove what a killed one left.
import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join, resolve } from 'node:path';
import { ifPossible } from './files.ts';

/** The second form is that of release 1.0. */
const TEMPORARY = /^\.dnssec-keyset-([0-9a-f]{8})-(\d{1,9})-[0-9a-f]{16}\.(?:tmp|lock)$|^\.[0-9a-f]{16}\.tmp$/;
/** A maker on another machine cannot be asked whether it lives, so what it has not touched for this long is abandoned. */
export const UNTOUCHED_MS = 120_000;
/** After this long, a process with the maker's id is taken for another one. */
const ID_REUSED_MS = 3_600_000;

/** The paths that this process is using. */
export const inUse = new Set<string>();
const sweptAt = new Map<string, number>();
let thisMachine: string | undefined;

/** Where a process id means something: containers and machines may share a folder. */
function machine(): string {
  if (thisMachine !== undefined) return thisMachine;
  const namespace = ifPossible(() => readlinkSync('/proc/self/ns/pid')) ?? '';
  return (thisMachine = createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8));
}

export function temporaryIn(folder: string, ending: 'tmp' | 'lock' = 'tmp'): string {
  return resolve(folder, `.dnssec-keyset-${machine()}-${process.pid}-${randomBytes(8).toString('hex')}.${ending}`);
}

export function isTemporary(name: string): boolean {
  return TEMPORARY.test(name);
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

/** Without `byAge`, only what an ended process of this machine left counts. */
export function isAbandoned(folder: string, name: string, byAge = true): boolean {
  const path = resolve(folder, name);
  const status = lstatSync(path, { throwIfNoEntry: false });
  if (!status) return true;
  if (inUse.has(path)) return false;
  const age = byAge ? Date.now() - status.mtimeMs : 0;
  const [, maker, pid] = TEMPORARY.exec(name) ?? [];
  const canBeAsked = maker === machine() && Number(pid) !== process.pid;
  return canBeAsked ? hasEnded(Number(pid)) || age > ID_REUSED_MS : age > UNTOUCHED_MS;
}

function removeUnlessForeign(path: string): void {
  const status = lstatSync(path);
  // Another user could turn parts of their folder into links while it is removed.
  const isOwn = status.uid === (process.getuid?.() ?? status.uid);
  if (status.isFile() || isOwn) rmSync(path, { recursive: true });
}

/** What a killed run left may be a private key. */
export function removeAbandoned(folder: string, byAge = true): void {
  // Thousands of zones write into one folder.
  if (Date.now() - (sweptAt.get(resolve(folder)) ?? 0) < UNTOUCHED_MS) return;
  sweptAt.set(resolve(folder), Date.now());
  const isLeft = (name: string): boolean => isTemporary(name) && isAbandoned(folder, name, byAge);
  const abandoned = ifPossible(() => readdirSync(folder).filter(isLeft)) ?? [];
  for (const name of abandoned) ifPossible(() => removeUnlessForeign(join(folder, name)));
}
