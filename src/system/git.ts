import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { cached } from '../base/lists.ts';
import { refuseLarge } from './files.ts';
import { runProgram } from './processes.ts';
import { type Kind, realPath, type Tree } from './tree.ts';

/** What git needs to find its settings and its remote. The SSH command of actions/checkout names RUNNER_TEMP. */
export const GIT_ENVIRONMENT =
  /^(GIT_(CONFIG|SSH|SSL|EXEC|CEILING)\w*|XDG_CONFIG_HOME|SSH_AUTH_SOCK|RUNNER_TEMP|(HTTPS?|ALL|NO)_PROXY)$/i;
const LINK_MODE = '120000';

/** Starts no git, so that a machine which has none needs none. `folder` is a real path. */
export function isUnderGit(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isUnderGit(dirname(folder)));
}

export class Repository {
  private constructor(readonly top: string) {}

  /** The repository that `path` lies in, or would lie in if it existed. */
  static around(path: string): Repository | undefined {
    let folder = resolve(path);
    while (!existsSync(folder) || !statSync(folder).isDirectory()) folder = dirname(folder);
    const top = new Repository(folder).text('rev-parse', '--show-toplevel');
    return top ? new Repository(realPath(top)) : undefined;
  }

  private run(args: readonly string[], input?: string): Buffer | undefined {
    // In a container's job, the workspace belongs to another user.
    const { GITHUB_WORKSPACE: workspace } = process.env;
    const trusting = workspace ? ['-c', `safe.directory=${workspace}`] : [];
    const { status, stdout } = runProgram('git', [...trusting, ...args], {
      cwd: this.top,
      input,
      environment: GIT_ENVIRONMENT,
    });
    return status === 0 ? stdout : undefined;
  }

  private must(args: readonly string[], input?: string): Buffer {
    const output = this.run(args, input);
    if (!output)
      throw new KeysetError(`git ${args[0] ?? ''} failed. Check that the checkout is whole.`, { file: 'base' });
    return output;
  }

  /** Undefined if git fails. */
  text(...args: string[]): string | undefined {
    return this.run(args)?.toString().replace(/\n$/, '');
  }

  /** False also if git fails. */
  ignoresAll(paths: readonly string[]): boolean {
    return paths.every((path) => this.run(['check-ignore', '--quiet', '--', path]));
  }

  /** Those of `paths` that git ignores. Undefined if git fails. */
  ignored(paths: readonly string[]): string[] | undefined {
    const options = { cwd: this.top, input: paths.join('\0'), environment: GIT_ENVIRONMENT };
    const { status, stdout } = runProgram('git', ['check-ignore', '--stdin', '-z'], options);
    return status === 0 || status === 1 ? stdout.toString().split('\0').filter(Boolean) : undefined;
  }

  commit(revision: string): string | undefined {
    return this.text('rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`);
  }

  /** A shallow checkout hides HEAD^1, but the commit itself still names its parents. */
  parentsOfHead(): string[] {
    const header = this.text('cat-file', 'commit', 'HEAD')?.split('\n\n')[0] ?? '';
    return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map(([, id = '']) => id);
  }

  fetch(revision: string): string | undefined {
    // --depth would make a whole clone shallow.
    const depth = this.text('rev-parse', '--is-shallow-repository') === 'true' ? ['--depth=1'] : [];
    const fetched = this.run([
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...depth,
      '--',
      'origin',
      revision,
    ]);
    return fetched && this.commit('FETCH_HEAD');
  }

  /** The tracked files that were added or edited since `commit`, as paths from the working folder. */
  changedSince(commit: string): string[] {
    const names = this.must([
      'diff',
      '--name-only',
      '-z',
      '--no-renames',
      '--no-ext-diff',
      '--diff-filter=d',
      commit,
      '--',
    ])
      .toString()
      .split('\0');
    const here = realPath(resolve());
    return names.filter(Boolean).map((name) => relative(here, join(this.top, name)));
  }

  private readObjects(names: readonly string[]): (Buffer | undefined)[] {
    const output = this.must(['cat-file', '--batch', '--follow-symlinks'], names.map((name) => `${name}\n`).join(''));
    let offset = 0;
    return names.map(() => {
      const start = output.indexOf('\n', offset) + 1;
      const [, kind, size] = /(\w+) (\d+)\n$/.exec(output.toString('latin1', offset, start)) ?? [];
      offset = size === undefined ? start : start + Number(size) + 1;
      return kind === 'blob' ? output.subarray(start, offset - 1) : undefined;
    });
  }

  /** The files of a commit, under the paths that they have in the working tree. */
  treeAt(commit: string): Tree {
    const folders = new Map<string, Map<string, Kind>>([['.', new Map()]]);
    const objects = new Map<string, string>();
    for (const entry of this.must(['ls-tree', '-r', '-t', '-z', '--full-tree', commit]).toString().split('\0')) {
      const [, mode, type, id = '', path = ''] = /^(\d+) (blob|tree) (\w+)\t([^]+)$/.exec(entry) ?? [];
      if (type === undefined) continue;
      cached(folders, posix.dirname(path), () => new Map()).set(
        posix.basename(path),
        type === 'tree' ? 'folder' : 'file',
      );
      if (type === 'blob') objects.set(path, mode === LINK_MODE && !/[\r\n]/.test(path) ? `${commit}:${path}` : id);
    }
    const inside = (real: string): string => relative(this.top, real).split(sep).join('/') || '.';
    const folderName = (path: string): string => inside(realPath(resolve(path)));
    const fileName = (path: string): string => inside(join(realPath(dirname(resolve(path))), basename(path)));
    const contents = new Map<string, Buffer | undefined>();
    const prefetch = (paths: readonly string[]): void => {
      const names = paths.map(fileName).filter((name) => objects.has(name) && !contents.has(name));
      if (names.length > 0)
        this.readObjects(names.map((name) => objects.get(name) ?? '')).forEach((bytes, index) =>
          contents.set(names[index] ?? '', bytes),
        );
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
        return Array.from({ length: Math.ceil(bytes.length / 2 ** 16) }, (_, index) =>
          bytes.subarray(index * 2 ** 16, (index + 1) * 2 ** 16),
        );
      },
    };
  }
}
