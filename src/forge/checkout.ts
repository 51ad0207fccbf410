// The checkout that a pull request is made from: its branch, its files, and whether those are the merged ones.
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import type { Options } from '../config/options.ts';
import { findSecret } from '../custody/secret.ts';
import { kindOfName, zoneOfPortableName } from '../zone/file-names.ts';
import { isInside, realPath, refuseEscape } from '../system/tree.ts';
import { writeFiles } from '../system/write.ts';
import type { Files, Git } from './git.ts';
import { isKeyFile } from './proposal.ts';

export const BRANCH_PREFIX = 'dnssec-keyset/';

function beforeGlob(pattern: string): string {
  return /[*?[{]/.test(pattern) && !existsSync(pattern) ? beforeGlob(dirname(pattern)) : pattern;
}

export function refuseSecrets(files: Files): void {
  for (const [file, bytes] of files) {
    const found = bytes && findSecret(bytes.toString('latin1').split('\n'));
    if (found)
      throw new KeysetError(
        `This holds ${found.what} in the clear, which is never committed. Encrypt it with age, or give it as a secret.`,
        { file, line: found.line },
      );
  }
}

export class Checkout {
  private constructor(
    readonly git: Git,
    private readonly top: string,
    /** The branch that the pull request is for. */
    readonly branch: string,
    /** Its commit at origin. */
    readonly base: string,
  ) {}

  /** Throws unless the files that the job works on are those of a branch at origin. */
  static async open(git: Git, options: Options): Promise<Checkout> {
    const top = realPath(await git.goToTop());
    const branch =
      (await git.text('branch', '--show-current')) || /^refs\/heads\/(.+)/.exec(process.env.GITHUB_REF ?? '')?.[1];
    const base = branch === undefined || branch.startsWith(BRANCH_PREFIX) ? undefined : await git.fetch(branch);
    if (branch === undefined || base === undefined)
      throw new KeysetError(
        'The checkout is not of a branch at origin that takes pull requests. Check out the default branch.',
      );
    const checkout = new Checkout(git, top, branch, base);
    await checkout.refuseUnmerged(options);
    return checkout;
  }

  private async refuseUnmerged({ keys, ksr, zonesFiles, outputDir, policy, prefix }: Options): Promise<void> {
    const changing = [...(policy ? keys : []), outputDir ?? []].flat().map(beforeGlob);
    const outside = changing.find((path) => !this.holds(path));
    if (outside !== undefined)
      throw new KeysetError('This is outside the repository, so its files cannot be proposed. Name a path inside.', {
        file: outside,
      });
    const paths = [...keys, ...ksr, ...zonesFiles, outputDir ?? []]
      .flat()
      .map(beforeGlob)
      .filter((path) => this.holds(path))
      .map((path) => relative(this.top, realPath(resolve(path))) || '.');
    const named = new Set([...keys, ...ksr, ...zonesFiles].map((path) => this.nameOf(path)));
    const matters = (name: string): boolean =>
      named.has(name) || (kindOfName(name, prefix) ?? zoneOfPortableName(name, prefix)) !== undefined;
    const moved = await this.git.changed('HEAD', this.base, paths);
    if (moved.some(matters))
      throw new KeysetError(
        `The keys or their files differ from ${this.branch} at origin. Run again on its newest commit.`,
      );
    const status = await this.git.names('status', '--porcelain', '-z', '--no-renames', '-uall', '--', ...paths);
    const dirty = status.map((line) => line.slice(3)).filter(matters);
    if (dirty.length > 0)
      throw new KeysetError(
        `The checkout has changes that are not merged, in ${listed(dirty, 3)}. Start from a clean one.`,
      );
    // A step would write its dates there, where they outrank the .key file's and can never be merged.
    const all = policy ? await this.git.names('ls-files', '-z', '--cached', '--others', '--', ...paths) : [];
    refuseSecrets(this.read(all.filter((name) => isKeyFile(name) && name.endsWith('.private'))));
  }

  private holds(path: string): boolean {
    return isInside(realPath(resolve(path)), this.top);
  }

  /** The name that git has for a path. */
  nameOf(path: string): string {
    return relative(this.top, join(realPath(dirname(resolve(path))), basename(path)))
      .split(sep)
      .join('/');
  }

  read(names: Iterable<string>): Files {
    const bytesOf = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined);
    return new Map([...names].map((name) => [name, bytesOf(join(this.top, name))]));
  }

  /** Lays `files` over the working tree. Gives the way back, which covers the files named in `also` too. */
  overlay(files: Files, also: readonly string[]): () => void {
    const names = [...files.keys(), ...also];
    for (const name of names) refuseEscape(join(this.top, name), this.top, { trusted: false });
    const before = this.read(names);
    const modes = new Map(names.map((name) => [name, statSync(join(this.top, name), { throwIfNoEntry: false })?.mode]));
    const put = (contents: Files): void => {
      writeFiles(
        [...contents].flatMap(([name, bytes]) => {
          const mode = modes.get(name);
          return bytes ? [{ path: join(this.top, name), text: bytes, ...(mode !== undefined && { mode }) }] : [];
        }),
      );
      for (const [name, bytes] of contents) if (!bytes) rmSync(join(this.top, name), { force: true });
    };
    put(files);
    return () => put(before);
  }
}
