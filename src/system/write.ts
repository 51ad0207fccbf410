// The one writer of files. A file is written whole in a staging folder beside its place, and only then moved in.
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { KeysetError, orFault } from '../base/error.ts';
import { cached } from '../base/lists.ts';
import { fileError, ifPossible, onFile } from './files.ts';
import { inUse, removeAbandoned, temporaryIn } from './leftovers.ts';
import { realPath } from './tree.ts';

export interface FileContent {
  path: string;
  /** A private key comes as a function, with which custody fills the open file itself. */
  text: string | Buffer | ((descriptor: number) => void);
  mode?: number | undefined;
}

interface Manner {
  /** An existing file is an error, except for those in `replacing`. */
  exclusive?: boolean;
  replacing?: readonly FileContent[];
  /** Gets each path that has changed, also where a later one then fails. */
  changed?: string[];
}

/** By folder. The zones of a run write at the same time, and share one staging folder. */
const stages = new Map<string, { path: string; files: number }>();
let staged = 0;

/** With the folders above it. Node's `recursive` retries for ever under one that takes no children, as /proc or a deleted one. */
export function makeFolder(path: string, mode?: number): void {
  const isThere = (): boolean => fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isThere()) return;
  const parent = dirname(path);
  if (parent !== path && !fs.existsSync(parent)) makeFolder(parent);
  try {
    fs.mkdirSync(path, { mode });
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!isThere()) throw error;
  }
}

function leadsNowhere(folder: string): boolean {
  if (fs.existsSync(folder) || dirname(folder) === folder) return false;
  return fs.lstatSync(folder, { throwIfNoEntry: false }) !== undefined || leadsNowhere(dirname(folder));
}

/** Why no file can be written at `path`, where that shows without trying. */
export function obstacleAt(path: string): KeysetError | undefined {
  const status = orFault(() => onFile('write', path, () => fs.statSync(path, { throwIfNoEntry: false })));
  if (status instanceof KeysetError) return status;
  if (!status && leadsNowhere(dirname(path)))
    return new KeysetError('A folder on this path is a link that leads nowhere. Correct it.', { file: path }, 'write');
  if (status?.isFile() !== false && !path.startsWith('/dev/std')) return undefined;
  const reason = 'This is a folder, a device or a pipe, where a plain file belongs. Remove it, or name another path.';
  return new KeysetError(reason, { file: path }, 'write');
}

/** A link stays a link: the file that it leads to is the key, and a copy in its place might be committed. */
export function followLink(file: FileContent): FileContent {
  const isLink = fs.lstatSync(file.path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? { ...file, path: realPath(file.path) } : file;
}

/** git adds nothing below a folder named .git, so a private key that a kill leaves here cannot be committed. */
function openStage(folder: string): { path: string; files: number } {
  makeFolder(folder);
  removeAbandoned(folder);
  const path = temporaryIn(folder);
  fs.mkdirSync(path, { mode: 0o700 });
  inUse.add(path);
  fs.mkdirSync(join(path, '.git'));
  return { path, files: 0 };
}

/** A place to stage the file for `path`, and the way to give it up. */
function reserve(path: string): { temporary: string; release: () => void } {
  const obstacle = obstacleAt(path);
  if (obstacle) throw obstacle;
  const folder = resolve(dirname(path));
  const stage = cached(stages, folder, () => openStage(folder));
  stage.files++;
  const release = (): void => {
    if (--stage.files > 0) return;
    stages.delete(folder);
    inUse.delete(stage.path);
    ifPossible(() => fs.rmSync(stage.path, { recursive: true }));
  };
  return { temporary: join(stage.path, '.git', String(staged++)), release };
}

/** Yields the descriptor of each staged file, which the caller must flush to disk. */
function* writing(files: readonly FileContent[], { exclusive, replacing = [], changed }: Manner): Generator<number> {
  const reserved = new Map<FileContent, ReturnType<typeof reserve>>();
  const created: string[] = [];
  const replaced: string[] = [];
  let path = '';
  try {
    for (const file of [...files, ...replacing]) {
      path = file.path;
      const { temporary } = cached(reserved, file, () => reserve(path));
      const descriptor = fs.openSync(temporary, 'wx', file.mode);
      try {
        if (file.mode !== undefined) fs.fchmodSync(descriptor, file.mode);
        if (typeof file.text === 'function') file.text(descriptor);
        else fs.writeFileSync(descriptor, file.text);
        yield descriptor;
      } finally {
        fs.closeSync(descriptor);
      }
    }
    for (const [file, { temporary }] of reserved) {
      path = file.path;
      const mustBeNew = exclusive && files.includes(file);
      (mustBeNew ? fs.linkSync : fs.renameSync)(temporary, path);
      (mustBeNew ? created : replaced).push(path);
    }
  } catch (error) {
    for (const one of created.splice(0)) ifPossible(() => fs.rmSync(one));
    throw fileError('write', path, error);
  } finally {
    changed?.push(...created, ...replaced);
    for (const { release } of reserved.values()) release();
  }
}

/** A kill leaves each file old or new. A symbolic link is replaced, never followed. */
export function writeFiles(files: readonly FileContent[], manner: Manner = {}): void {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    try {
      fs.fsyncSync(descriptor);
    } catch (error) {
      steps.throw(error);
    }
  }
}

/** As `writeFiles`, while other zones go on. The disk then takes many files in one flush. */
export async function writeFilesAsync(files: readonly FileContent[], manner: Manner = {}): Promise<void> {
  const steps = writing(files, manner);
  for (const descriptor of steps) {
    const error = await new Promise((settle) => fs.fsync(descriptor, settle));
    if (error) steps.throw(error);
  }
}

/** Throws as writing or removing the file would. */
function refuseUnwritable(path: string): void {
  let folder = dirname(resolve(path));
  while (!fs.existsSync(folder)) folder = dirname(folder);
  fs.accessSync(folder, fs.constants.W_OK);
  // For a path that leads through a file, this throws.
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (!fs.statSync(folder).isDirectory() || status?.isFile() === false)
    throw new KeysetError('This is not a place for a plain file. Name another path.', { file: path }, 'write');
}

/** What a key tool prints in place of changing files. It throws where they could not be, to give the real run's exit status. */
export function wouldChange(written: readonly string[], removed: readonly string[] = []): string[] {
  for (const path of [...written, ...removed]) onFile('write', path, () => refuseUnwritable(path));
  return [...written.map((path) => `would write ${path}`), ...removed.map((path) => `would remove ${path}`)];
}
