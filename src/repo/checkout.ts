// The checkout that the job's pull request is made from. It is read and committed from, and never changed.
import { writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { asLines } from '../base/text.ts';
import { makePrivateFolder } from '../system/cleanup.ts';
import { isInside, realPath } from '../system/tree.ts';
import { kindOfName, zoneOfPortableName } from '../zone/file-names.ts';
import { beforeGlob } from './find-files.ts';
import { Origin, type RunWithToken } from './origin.ts';
import { Repository } from './repository.ts';

export const BRANCH_PREFIX = 'dnssec-keyset/';

/** By name from the top of the repository. Undefined for a file that is not there. */
export type Files = Map<string, Buffer | undefined>;

/** The inputs that name the job's files. */
export interface JobPaths {
  /** Where it writes. */
  changing: readonly string[];
  /** What it reads. */
  given: readonly string[];
  prefix: string;
}

export class Checkout {
  private constructor(
    readonly repository: Repository,
    readonly origin: Origin,
    /** The branch that the pull request is for. */
    readonly branch: string,
    /** Its commit at origin. */
    readonly base: string,
  ) {}

  /** Throws unless the checkout is of a branch at origin. */
  static async open(runWithToken: RunWithToken): Promise<Checkout> {
    const repository = Repository.open('.');
    const origin = repository && new Origin(repository, runWithToken);
    const branch =
      repository?.text('branch', '--show-current') || /^refs\/heads\/(.+)/.exec(process.env.GITHUB_REF ?? '')?.[1];
    const base = branch === undefined || branch.startsWith(BRANCH_PREFIX) ? undefined : await origin?.fetch(branch);
    if (repository && origin && branch && base) return new Checkout(repository, origin, branch, base);
    throw new KeysetError(
      'The checkout is not of a branch at origin that takes pull requests. Check out the default branch.',
    );
  }

  private holds(path: string): boolean {
    return isInside(realPath(resolve(path)), this.repository.top);
  }

  changed(from: string, to: string, paths: readonly string[] = []): string[] {
    return this.repository.entries('diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to, '--', ...paths);
  }

  /** Throws unless the job's files are the merged ones. Gives the paths of all that lie among them, ignored or not. */
  refuseUnmerged({ changing, given, prefix }: JobPaths): string[] {
    const outside = changing.map(beforeGlob).find((path) => !this.holds(path));
    if (outside !== undefined) {
      const reason = 'This is outside the repository, so its files cannot be proposed. Name a path inside.';
      throw new KeysetError(reason, { file: outside });
    }
    const inside = [...given, ...changing].map(beforeGlob).filter((path) => this.holds(path));
    const paths = inside.map((path) => relative(this.repository.top, realPath(resolve(path))) || '.');
    const named = new Set(given.map((path) => this.repository.nameOf(path)));
    const matters = (name: string): boolean =>
      named.has(name) || (kindOfName(name, prefix) ?? zoneOfPortableName(name, prefix)) !== undefined;
    if (this.changed('HEAD', this.base, paths).some(matters))
      throw new KeysetError(
        `The keys or their files differ from ${this.branch} at origin. Run again on its newest commit.`,
      );
    const status = this.repository.entries('status', '--porcelain', '-z', '--no-renames', '-uall', '--', ...paths);
    const dirty = status.map((line) => line.slice(3)).filter(matters);
    if (dirty.length > 0)
      throw new KeysetError(
        `The checkout has changes that are not merged, in ${listed(dirty, 3)}. Start from a clean one.`,
      );
    const all = this.repository.entries('ls-files', '-z', '--cached', '--others', '--', ...paths);
    return all.map((name) => this.repository.pathOf(name));
  }

  filesAt(commit: string, names: readonly string[]): Files {
    const tree = this.repository.treeAt(commit);
    const pathOf = (name: string): string => this.repository.pathOf(name);
    tree.prefetch?.(names.map(pathOf));
    const read = (path: string): Buffer | undefined =>
      tree.kind(path) === 'file' ? Buffer.concat([...tree.read(path)]) : undefined;
    return new Map(names.map((name) => [name, read(pathOf(name))]));
  }

  /** Those of `files` that `commit` has otherwise. */
  differing(files: Files, commit: string): Files {
    const there = this.filesAt(commit, [...files.keys()]);
    const isSame = (a: Buffer | undefined, b: Buffer | undefined): boolean => (a && b ? a.equals(b) : a === b);
    return new Map([...files].filter(([name, bytes]) => !isSame(bytes, there.get(name))));
  }

  /** One commit on the base, made in an index of its own. */
  makeCommit(files: Files, message: string, { name, email }: Record<'name' | 'email', string>): string {
    const scratch = makePrivateFolder();
    const env = {
      GIT_INDEX_FILE: join(scratch.path, 'index'),
      GIT_AUTHOR_NAME: name,
      GIT_AUTHOR_EMAIL: email,
      GIT_COMMITTER_NAME: name,
      GIT_COMMITTER_EMAIL: email,
    };
    const git = (args: string[], input = ''): string => this.repository.must(args, { input, env }).trim();
    try {
      const copies = [...files.values()].map((bytes, index) => {
        const copy = join(scratch.path, String(index));
        writeFileSync(copy, bytes ?? '');
        return copy;
      });
      const ids = git(['hash-object', '-w', '--no-filters', '--stdin-paths'], asLines(copies)).split('\n');
      // An entry of mode 0 removes its file.
      const entries = [...files].map(([path, bytes], index) => `${bytes ? 100644 : 0} ${ids[index] ?? ''}\t${path}\0`);
      git(['read-tree', this.base]);
      git(['update-index', '-z', '--index-info'], entries.join(''));
      return git(['commit-tree', '--no-gpg-sign', '-p', this.base, git(['write-tree'])], `${message}\n`);
    } finally {
      scratch.remove();
    }
  }
}
