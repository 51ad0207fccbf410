// The git repository that the keys are in.
import { existsSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { cached } from '../base/lists.ts';
import { asLines, quoted } from '../base/text.ts';
import { chunksOf, refuseLarge } from '../system/files.ts';
import { checkoutAround, nearestFolder, runGit } from '../system/git.ts';
import type { RunOptions } from '../system/processes.ts';
import { entryPath, type Kind, realPath, type Tree } from '../system/tree.ts';

const LINK_MODE = '120000';

export const BASE = { file: 'base' };

const QUIETLY = ['--quiet', '--no-tags', '--no-recurse-submodules'];

const WHOLE_DIFF = ['diff', '--no-renames', '--no-ext-diff', '--no-textconv', '--ignore-submodules'];

const DIFF = [...WHOLE_DIFF, '--diff-filter=d'];

const DEEPER = ['--deepen=32', '--deepen=512', '--unshallow'];

const OBJECTS_AT_ONCE = 64;

export class Repository {
  private gap: KeysetError | undefined;
  private readonly here = realPath(resolve());

  private constructor(readonly top: string) {}

  /** The repository that `path` lies in, or would lie in if it existed. Undefined only where there is no `.git`. */
  static open(path: string): Repository | undefined {
    const found = new Repository(nearestFolder(path)).text('rev-parse', '--show-toplevel');
    if (found) return new Repository(realPath(found));
    const top = checkoutAround(nearestFolder(path));
    if (top === undefined) return undefined;
    const remedy = runGit(top, ['rev-parse', '--git-dir']).stderr.includes('safe.directory')
      ? "Another user owns it. Run as that user, or add the folder to git's safe.directory"
      : 'See that git status works there';
    throw new KeysetError(
      `git does not open the repository in ${quoted(top)}, so the change was not checked. ${remedy}.`,
      BASE,
    );
  }

  private run(args: readonly string[], input?: string): Buffer | undefined {
    const { status, stdout } = runGit(this.top, args, { input });
    return status === 0 ? stdout : undefined;
  }

  must(args: readonly string[], options?: RunOptions): string {
    const { status, stdout } = runGit(this.top, args, options);
    if (status === 0) return stdout.toString();
    const command = args.find((word) => !word.startsWith('-')) ?? '';
    throw new KeysetError(`git ${command} failed. Check that the checkout is whole.`);
  }

  /** The entries that a command prints with -z. A path among its arguments is no pattern. */
  entries(...args: string[]): string[] {
    const output = this.must(['--literal-pathspecs', ...args]);
    return output.split('\0').filter(Boolean);
  }

  /** Undefined if git fails. */
  text(...args: string[]): string | undefined {
    return this.run(args)?.toString().replace(/\n$/, '');
  }

  commit(revision: string): string | undefined {
    return this.text('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
  }

  /** A shallow checkout hides a commit's parents, but the commit itself still names them. */
  readCommit(revision: string): { parents: string[]; committer: string; message: string } {
    const [header = '', ...message] = this.text('cat-file', 'commit', revision)?.split('\n\n') ?? [];
    return {
      parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent),
      committer: /^committer (.*>)/m.exec(header)?.[1] ?? '',
      message: message.join('\n\n'),
    };
  }

  private isShallow(): boolean {
    return this.text('rev-parse', '--is-shallow-repository') === 'true';
  }

  /** --depth would make a whole clone shallow. */
  fetchFlags(depth: number): string[] {
    return [...QUIETLY, ...(this.isShallow() ? [`--depth=${depth}`] : [])];
  }

  fetch(revision: string): string | undefined {
    return this.run(['fetch', ...this.fetchFlags(1), '--', 'origin', revision]) && this.commit('FETCH_HEAD');
  }

  /** Undefined while the history that is cut off could hold a later one. */
  private knownMergeBase(commit: string): string | undefined {
    const found = this.text('merge-base', commit, 'HEAD');
    if (!this.isShallow()) return found ?? commit;
    if (found === undefined || found === commit) return found;
    return this.text('rev-list', '--max-parents=0', commit, 'HEAD', `^${found}`) === '' ? found : undefined;
  }

  /** Where HEAD left the history of `commit`. Fetches what that takes, with `head` as origin's name for HEAD. */
  mergeBase(commit: string, head: string): string | undefined {
    let found = this.readCommit('HEAD').parents.includes(commit) ? commit : this.knownMergeBase(commit);
    for (const depth of DEEPER) {
      if (found !== undefined || !this.run(['fetch', ...QUIETLY, depth, '--', 'origin', commit, head])) break;
      found = this.knownMergeBase(commit);
    }
    return found;
  }

  /** The name that git has for a path. */
  nameOf(path: string): string {
    return relative(this.top, entryPath(path)).split(sep).join('/');
  }

  /** The path, from the working folder, for a name of git's. */
  pathOf(name: string): string {
    return relative(this.here, join(this.top, name));
  }

  private namesIn(diff: readonly string[], commit: string): string[] {
    return this.entries(...diff, '--name-only', '-z', commit, '--').map((name) => this.pathOf(name));
  }

  /** The tracked files that were added or edited since `commit`, as paths from the working folder. */
  changedSince(commit: string): string[] {
    return this.namesIn(DIFF, commit);
  }

  deletedSince(commit: string): string[] {
    return this.namesIn([...WHOLE_DIFF, '--diff-filter=D'], commit);
  }

  /** The files that HEAD adds or edits since `commit` and the working tree lacks, as a sparse checkout does. */
  *changedOffDisk(commit: string): Generator<[path: string, bytes: Buffer]> {
    const raw = this.must([...DIFF, '--raw', '--no-abbrev', '-z', commit, 'HEAD', '--']);
    const files = [...raw.matchAll(/:\d+ (\d+) \w+ (\w+) \w+\0([^\0]+)\0/g)]
      .map(([, mode = '', id = '', name = '']) => ({ mode, id, path: this.pathOf(name) }))
      .filter(({ mode, path }) => mode.startsWith('100') && !existsSync(path));
    // To count lines, a partial clone fetches all that it lacks at once. cat-file would fetch file by file.
    if (files.length > 1) this.run([...DIFF, '--shortstat', commit, 'HEAD', '--']);
    while (files.length > 0) {
      const batch = files.splice(0, OBJECTS_AT_ONCE);
      const contents = this.readObjects(batch.map(({ id }) => id));
      for (const [index, { path }] of batch.entries()) yield [path, contents[index] ?? this.failOnGap()];
    }
  }

  /** The tracked files that a sparse checkout leaves out, as real paths. */
  leftOut(): Set<string> {
    if (this.text('config', '--bool', 'core.sparseCheckout') !== 'true') return new Set();
    const skipped = this.entries('ls-files', '-t', '-z').filter((entry) => entry.startsWith('S '));
    return new Set(skipped.map((entry) => join(this.top, entry.slice(2))).filter((path) => !existsSync(path)));
  }

  private failOnGap(): never {
    this.gap = new KeysetError(
      'The content of a file is not in the checkout, and cannot be fetched from origin, so the change was not checked. Keep the credentials of the checkout, or check out without sparse-checkout and filter.',
      BASE,
    );
    throw this.gap;
  }

  /** A reader of a tree may take any error for a fault of one file. Content that could not be had is more than that. */
  refuseGaps(): void {
    if (this.gap) throw this.gap;
  }

  /** Undefined for a link that leads to no file. */
  private readObjects(names: readonly string[]): (Buffer | undefined)[] {
    const output = this.run(['cat-file', '--batch', '--follow-symlinks'], asLines(names)) ?? this.failOnGap();
    let offset = 0;
    return names.map(() => {
      const start = output.indexOf('\n', offset) + 1;
      const [, kind, size] = /(\w+) (\d+)\n$/.exec(output.toString('latin1', offset, start)) ?? this.failOnGap();
      offset = start + Number(size) + 1;
      return kind === 'blob' ? output.subarray(start, offset - 1) : undefined;
    });
  }

  /** The files of a commit, under the paths that they have in the working tree. */
  treeAt(commit: string): Tree {
    const folders = new Map<string, Map<string, Kind>>([['.', new Map()]]);
    const objects = new Map<string, string>();
    for (const entry of this.entries('ls-tree', '-r', '-t', '-z', '--full-tree', commit)) {
      const [, mode, type, id = '', path = ''] = /^(\d+) (blob|tree) (\w+)\t([^]+)$/.exec(entry) ?? [];
      if (type === undefined) continue;
      const siblings = cached(folders, posix.dirname(path), () => new Map());
      siblings.set(posix.basename(path), type === 'tree' ? 'folder' : 'file');
      if (type === 'blob') objects.set(path, mode === LINK_MODE && !/[\r\n]/.test(path) ? `${commit}:${path}` : id);
    }
    const folderName = (path: string): string => this.nameOf(realPath(resolve(path))) || '.';
    const fileName = (path: string): string => this.nameOf(path);
    const contents = new Map<string, Buffer | undefined>();
    const prefetch = (paths: readonly string[]): void => {
      const names = paths.map(fileName).filter((name) => objects.has(name) && !contents.has(name));
      const read = names.length > 0 ? this.readObjects(names.map((name) => objects.get(name) ?? '')) : [];
      names.forEach((name, index) => contents.set(name, read[index]));
    };
    return {
      prefetch,
      kind: (path) => (folders.has(folderName(path)) ? 'folder' : objects.has(fileName(path)) ? 'file' : undefined),
      list: (folder) => folders.get(folderName(folder)) ?? new Map<string, Kind>(),
      read(path, limit = LIMITS.fileBytes) {
        prefetch([path]);
        const bytes = contents.get(fileName(path));
        if (!bytes) throw new KeysetError('The base does not have this file.', { file: path });
        refuseLarge(path, bytes.length, limit);
        return chunksOf(bytes);
      },
    };
  }
}
