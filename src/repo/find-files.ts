import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { orFault } from '../base/error.ts';
import { compareText } from '../base/lists.ts';
import type { Name } from '../records/name.ts';
import { isTemporary } from '../system/leftovers.ts';
import type { Tree } from '../system/tree.ts';
import { DSSET_PREFIX, isStateFile, kindOfName, zoneOfPortableName, zonePath } from '../zone/file-names.ts';
import { openText } from './read.ts';

const GLOB = /[*?[{]/;

export interface FoundFile {
  path: string;
  /** The user named this very file, so it must hold what is sought. */
  named: boolean;
}

/** Which files a folder stands for. */
export interface Choice {
  depth: number;
  isWanted: (path: string) => boolean;
}

function* walk(tree: Tree, folder: string, depth: number): Generator<[path: string, kind: string]> {
  for (const [name, listed] of [...tree.list(folder)].sort(([a], [b]) => compareText(a, b))) {
    if (name === '.git' || name === 'node_modules' || isTemporary(name)) continue;
    // As in a shell, a link to a folder is followed except by **, where it could loop.
    const kind = depth > 1 && depth < Infinity ? (tree.kind(join(folder, name)) ?? listed) : listed;
    yield [join(folder, name), kind];
    if (kind === 'folder' && depth > 1) yield* walk(tree, join(folder, name), depth - 1);
  }
}

function inFolder(tree: Tree, folder: string, { depth, isWanted }: Choice): string[] {
  return [...walk(tree, folder, depth)]
    .filter(([path, kind]) => kind === 'file' && isWanted(path))
    .map(([path]) => path);
}

async function expandGlob(tree: Tree, pattern: string, choice: Choice): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  // A key file's name has plus signs, which mean nothing here.
  const options = { noextglob: true, nonegate: true };
  const { base, glob } = picomatch.scan(pattern.replace(/\/$/, ''), options);
  const root = base || '.';
  if (glob === '' || tree.kind(root) !== 'folder') return [];
  const matches = picomatch(glob.replace(/\+/g, '\\+'), options);
  // A bare * says nothing of what the files are, so they are chosen as in a folder.
  const isWanted = /(^|\/)\*+$/.test(glob)
    ? choice.isWanted
    : (path: string) => !/\.(private|age|state|ds|jnl)$/.test(path);
  const start = join(root, '_').length - 1;
  return [...walk(tree, root, glob.includes('**') ? Infinity : glob.split('/').length)]
    .filter(([path]) => matches(path.slice(start).replaceAll('\\', '/')))
    .flatMap(([path, kind]) => (kind === 'folder' ? inFolder(tree, path, choice) : isWanted(path) ? [path] : []));
}

/** The files that one item of a list stands for: itself, the chosen files of a folder, or a glob's matches. */
export async function findFiles(tree: Tree, pattern: string, choice: Choice): Promise<FoundFile[]> {
  const kind = tree.kind(pattern);
  if (kind === 'file') return [{ path: join(pattern), named: true }];
  if (kind === undefined && !GLOB.test(pattern)) return [];
  const paths = kind === 'folder' ? inFolder(tree, pattern, choice) : await expandGlob(tree, pattern, choice);
  return paths.map((path) => ({ path, named: false }));
}

/** The part of a pattern that is a plain path. */
export function beforeGlob(pattern: string): string {
  return GLOB.test(pattern) && !existsSync(pattern) ? beforeGlob(dirname(pattern)) : pattern;
}

function holdsKeysOf(tree: Tree, path: string, zone: Name, prefix: string): boolean {
  let isEmpty = true;
  for (const line of openText(tree, path).lines) {
    if (/\sDNSKEY\s/i.test(line) && line.split(/\s/, 1)[0]?.toLowerCase() === zone) return true;
    isEmpty &&= line.trim() === '';
  }
  // A file that has lost its records is for its reader to refuse.
  return isEmpty && prefix !== '';
}

/** Without its final dot, skr-example.md may be a zone's response or somebody's notes. Its records tell, or its dsset. */
function isPortableFile(tree: Tree, path: string, prefix: string): boolean {
  const zone = zoneOfPortableName(path, prefix);
  if (zone === undefined) return false;
  // A run writes the two together, so this one counts even if it is damaged.
  if (tree.kind(zonePath(dirname(path), DSSET_PREFIX, zone, 'portable')) === 'file') return true;
  return orFault(() => holdsKeysOf(tree, path, zone, prefix)) === true;
}

/** The files of a folder that hold keys. */
export function keyFilesIn(tree: Tree, prefix: string): Choice {
  const isWanted = (path: string): boolean =>
    kindOfName(path, prefix) !== undefined || isStateFile(path) || isPortableFile(tree, path, prefix);
  return { depth: 1, isWanted };
}
