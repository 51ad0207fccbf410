// The git commands that talk to the checkout's origin. None of them touches its branch, its index or its files.
import { KeysetError } from '../base/error.ts';
import type { Command, Ended } from '../system/command.ts';
import { gitEnvironment, gitFlags } from '../system/git.ts';
import type { Repository } from './repository.ts';

const SECONDS = 300;
const PUSH = ['push', '-q', '--recurse-submodules=no'] as const;

/** From custody, which adds the forge's token and takes it out of the error output. */
export type RunWithToken = (command: Command) => Promise<Ended>;

function remedyOf(stderr: string): string {
  if (/stale info/.test(stderr)) return 'Somebody pushed to the branch during the run, and that was kept. Run again.';
  if (/GH0\d\d|protected branch|rule violation|hook declined/i.test(stderr))
    return 'A rule of the repository refuses the push. Let the job create, force-push and delete dnssec-keyset/* branches.';
  if (/error: 40[13]|denied|Authentication failed|could not read Username|not found/i.test(stderr))
    return 'The job needs contents: write.';
  return 'Check the checkout and its origin.';
}

export class Origin {
  constructor(
    private readonly repository: Repository,
    private readonly runWithToken: RunWithToken,
  ) {}

  private async run(name: string, ...args: string[]): Promise<string> {
    const { top } = this.repository;
    const chunks: Buffer[] = [];
    const { how, status, stderr } = await this.runWithToken({
      line: 'git',
      args: ['-C', top, ...gitFlags(top), name, ...args],
      input: '',
      env: gitEnvironment(),
      seconds: SECONDS,
      onOutput: (chunk) => chunks.push(chunk),
    });
    if (how === 'exited' && status === 0) return Buffer.concat(chunks).toString();
    // A URL may hold a password.
    const said = stderr
      .replace(/\/\/[^/\s]*@/g, '//')
      .replace(/\s+/g, ' ')
      .trim();
    throw new KeysetError(`git ${name} failed (${said.slice(-400) || how}). ${remedyOf(said)}`);
  }

  /** The commit of one of origin's branches, fetched with its parent. No ref of the checkout changes. */
  async fetch(branch: string): Promise<string | undefined> {
    const ref = `refs/heads/${branch}`;
    const lines = (await this.run('ls-remote', 'origin', ref)).split('\n');
    const tip = lines.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
    if (tip === undefined || tip === this.repository.commit('HEAD')) return tip;
    await this.run('fetch', ...this.repository.fetchFlags(2), '--no-auto-gc', 'origin', tip);
    return tip;
  }

  /** Changes nothing, and throws where origin would take no push at all. */
  async tryPush(branch: string, commit: string): Promise<void> {
    await this.run(...PUSH, '--dry-run', 'origin', `+${commit}:refs/heads/${branch}`);
  }

  /** Sets the branch, or without `commit` deletes it, only if it is still at `expected`. */
  async push(branch: string, commit: string | undefined, expected: string | undefined): Promise<void> {
    const ref = `refs/heads/${branch}`;
    const lease = `--force-with-lease=${ref}:${expected ?? ''}`;
    await this.run(...PUSH, '--no-follow-tags', lease, 'origin', `${commit ?? ''}:${ref}`);
  }
}
