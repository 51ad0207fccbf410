// The checkout's git, for the commands that commit and push. None of them touches its branch, its index or its files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { makePrivateFolder } from '../system/cleanup.ts';
import { type Command, runCommand } from '../system/command.ts';
import { GIT_ENVIRONMENT, trustFlags, withGitSetting } from '../system/git.ts';
import { bareEnvironment } from '../system/processes.ts';
import type { ForgeAccess } from './access.ts';
import { ACTIONS_BOT } from './api.ts';

const SECONDS = 300;
const EMAIL = `41898282+${ACTIONS_BOT}@users.noreply.github.com`;
export const COMMITTER = `${ACTIONS_BOT} <${EMAIL}>`;

/** By path from the top of the repository. Undefined for a file that is not there. */
export type Files = Map<string, Buffer | undefined>;

export interface Commit {
  parents: string[];
  committer: string;
  message: string;
}

function remedyOf(stderr: string): string {
  if (/stale info/.test(stderr)) return 'Somebody pushed to the branch during the run, and that was kept. Run again.';
  if (/GH0\d\d|protected branch|rule violation|hook declined/i.test(stderr))
    return 'A rule of the repository refuses the push. Let the job create, force-push and delete dnssec-keyset/* branches.';
  if (/error: 40[13]|denied|Authentication failed|could not read Username|not found/i.test(stderr))
    return 'The job needs contents: write.';
  return 'Check the checkout and its origin.';
}

export class Git {
  constructor(
    private readonly access: ForgeAccess,
    private folder = '.',
  ) {}

  private environment(): Record<string, string> {
    return {
      ...withGitSetting(bareEnvironment(GIT_ENVIRONMENT) as Record<string, string>, 'core.hooksPath', '/dev/null'),
      LC_ALL: 'C',
      GIT_TERMINAL_PROMPT: '0',
      GIT_LITERAL_PATHSPECS: '1',
      GIT_OPTIONAL_LOCKS: '0',
    };
  }

  private async run(args: readonly string[], input: Buffer | string = '', more = {}): Promise<Buffer> {
    const [name = '', chunks]: [string | undefined, Buffer[]] = [args[0], []];
    const command: Command = {
      line: 'git',
      args: ['-C', this.folder, ...trustFlags(this.folder), ...args],
      input,
      env: { ...this.environment(), ...more },
      seconds: SECONDS,
      onOutput: (chunk) => chunks.push(chunk),
    };
    const isRemote = ['ls-remote', 'fetch', 'push'].includes(name);
    const { how, status, stderr } = await (isRemote ? this.access.runGitWithToken(command) : runCommand(command));
    if (how === 'exited' && status === 0) return Buffer.concat(chunks);
    if (how === 'not-started') throw new KeysetError('Cannot run git. Check that it is installed and on the PATH.');
    const said = stderr
      .replace(/\/\/[^/\s]*@/g, '//')
      .replace(/\s+/g, ' ')
      .trim();
    throw new KeysetError(`git ${name} failed (${said.slice(-400) || how}). ${remedyOf(said)}`);
  }

  async text(...args: string[]): Promise<string> {
    return (await this.run(args)).toString().replace(/\n$/, '');
  }

  /** For a command that is given -z. */
  async names(...args: string[]): Promise<string[]> {
    return (await this.run(args)).toString().split('\0').filter(Boolean);
  }

  /** From here on, paths count from the top of the repository, which it gives. */
  async goToTop(): Promise<string> {
    return (this.folder = await this.text('rev-parse', '--show-toplevel'));
  }

  /** The commit of one of origin's branches, fetched with its parent. No ref of the checkout changes. */
  async fetch(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const lines = (await this.text('ls-remote', 'origin', ref)).split('\n');
    const tip = lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
    if (tip === undefined || tip === (await this.text('rev-parse', 'HEAD'))) return tip;
    // --depth would make a whole clone shallow.
    const depth = (await this.text('rev-parse', '--is-shallow-repository')) === 'true' ? ['--depth=2'] : [];
    await this.run(['fetch', '-q', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', ...depth, 'origin', tip]);
    return tip;
  }

  async commit(id: string): Promise<Commit> {
    const [header = '', ...message] = (await this.text('cat-file', 'commit', id)).split('\n\n');
    return {
      parents: [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent),
      committer: /^committer (.*>)/m.exec(header)?.[1] ?? '',
      message: message.join('\n\n'),
    };
  }

  changed(from: string, to: string, paths: readonly string[] = []): Promise<string[]> {
    return this.names('diff-tree', '-r', '-z', '--name-only', '--no-renames', from, to, '--', ...paths);
  }

  async read(commit: string, paths: readonly string[]): Promise<Files> {
    const output = await this.run(['cat-file', '--batch'], paths.map((path) => `${commit}:${path}\n`).join(''));
    let offset = 0;
    return new Map(
      paths.map((path) => {
        const start = output.indexOf('\n', offset) + 1;
        const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('latin1', offset, start))?.[1];
        offset = size === undefined ? start : start + Number(size) + 1;
        return [path, size === undefined ? undefined : output.subarray(start, offset - 1)];
      }),
    );
  }

  /** One commit on `parent`, made in an index of its own. */
  async makeCommit(parent: string, files: Files, message: string): Promise<string> {
    const scratch = makePrivateFolder();
    const env = {
      GIT_INDEX_FILE: join(scratch.path, 'index'),
      GIT_AUTHOR_NAME: ACTIONS_BOT,
      GIT_AUTHOR_EMAIL: EMAIL,
      GIT_COMMITTER_NAME: ACTIONS_BOT,
      GIT_COMMITTER_EMAIL: EMAIL,
    };
    const run = async (args: string[], input?: string): Promise<string> =>
      (await this.run(args, input, env)).toString().trim();
    try {
      const staged = [...files].map(([path, bytes], index) => ({ path, bytes, copy: join(scratch.path, `${index}`) }));
      const present = staged.filter(({ bytes }) => bytes);
      for (const { copy, bytes } of present) writeFileSync(copy, bytes ?? '');
      const copies = present.map(({ copy }) => `${copy}\n`).join('');
      const ids = (await run(['hash-object', '-w', '--no-filters', '--stdin-paths'], copies)).split('\n');
      const entries = [
        ...present.map(({ path }, index) => `100644 ${ids[index] ?? ''}\t${path}\0`),
        ...staged.filter(({ bytes }) => !bytes).map(({ path }) => `0 ${'0'.repeat(parent.length)}\t${path}\0`),
      ];
      await run(['read-tree', parent]);
      await run(['update-index', '-z', '--index-info'], entries.join(''));
      return await run(['commit-tree', '--no-gpg-sign', '-p', parent, await run(['write-tree'])], message);
    } finally {
      scratch.remove();
    }
  }

  /** Throws where origin would take no push at all. */
  async tryPush(branch: string, commit: string): Promise<void> {
    await this.run(['push', '-q', '--dry-run', '--recurse-submodules=no', 'origin', `+${commit}:refs/heads/${branch}`]);
  }

  /** Sets the branch, or without `commit` deletes it, only if it is still at `expected`. */
  async push(branch: string, commit: string | undefined, expected: string | undefined): Promise<void> {
    const ref = `refs/heads/${branch}`;
    const lease = `--force-with-lease=${ref}:${expected ?? ''}`;
    await this.run([
      'push',
      '-q',
      '--no-follow-tags',
      '--recurse-submodules=no',
      lease,
      'origin',
      `${commit ?? ''}:${ref}`,
    ]);
  }
}
