import { join } from 'node:path';
import { compareText } from '../records/lists.ts';
import type { Tree } from '../system/tree.ts';
import { kindOfName } from './file-names.ts';

export interface FoundFile {
  path: string;
  /** The user named this very file, so it must hold a key. */
  named: boolean;
}

function entries(tree: Tree, folder: string): [string, string][] {
  return [...tree.list(folder)].sort(([a], [b]) => compareText(a, b));
}

function* walk(tree: Tree, folder: string, depth: number): Generator<[path: string, kind: string]> {
  for (const [name, kind] of entries(tree, folder)) {
    if (name === '.git' || name === 'node_modules') continue;
    yield [join(folder, name), kind];
    if (kind === 'folder' && depth > 1) yield* walk(tree, join(folder, name), depth - 1);
  }
}

function inFolder(tree: Tree, folder: string, prefix: string): string[] {
  return [...walk(tree, folder, 1)]
    .filter(([path, kind]) => kind === 'file' && kindOfName(path, prefix))
    .map(([path]) => path);
}

async function expandGlob(tree: Tree, pattern: string, prefix: string): Promise<string[]> {
  const { default: picomatch } = await import('picomatch');
  // A key file's name has plus signs, which mean nothing here.
  const options = { noextglob: true, nonegate: true };
  const { base, glob } = picomatch.scan(pattern.replace(/\/$/, ''), options);
  const root = base || '.';
  if (glob === '' || tree.kind(root) !== 'folder') return [];
  const matches = picomatch(glob.replace(/\+/g, '\\+'), options);
  // A bare * says nothing of what the files are, so they are chosen as in a folder.
  const wanted = (path: string): boolean =>
    /(^|\/)\*+$/.test(glob) ? kindOfName(path, prefix) !== undefined : !/\.(private|state|ds|jnl)$/.test(path);
  const start = join(root, '_').length - 1;
  return [...walk(tree, root, glob.includes('**') ? Infinity : glob.split('/').length)]
    .filter(([path]) => matches(path.slice(start).replaceAll('\\', '/')))
    .flatMap(([path, kind]) => (kind === 'folder' ? inFolder(tree, path, prefix) : wanted(path) ? [path] : []));
}

/** The files that one item of `keys` stands for: itself, the key files of a folder, or a glob's matches. */
export async function findFiles(tree: Tree, pattern: string, prefix: string): Promise<FoundFile[]> {
  const kind = tree.kind(pattern);
  if (kind === 'file') return [{ path: join(pattern), named: true }];
  const paths =
    kind === 'folder'
      ? inFolder(tree, pattern, prefix)
      : /[*?[{]/.test(pattern)
        ? await expandGlob(tree, pattern, prefix)
        : [];
  return paths.map((path) => ({ path, named: false }));
}
