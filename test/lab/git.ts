import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { countedFrom, type Key } from './keys.ts';
import { attempt, folder, read, seconds, tool, write } from './shell.ts';

export const git = (cwd: string, ...args: string[]) =>
  tool(
    'git',
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'advice.detachedHead=false', ...args],
    { cwd },
  );

/** The environment in which git takes a checkout for another user's. Only root can give it away; git's own switch serves the rest. */
export function asAnotherUser(checkout: string) {
  const bin = folder();
  const env = { PATH: `${bin}:${process.env.PATH}` };
  if (process.getuid!() === 0) tool('chown', ['-R', '1001', checkout]);
  else {
    // The origin that git serves for a fetch is still the user's own.
    const script = `export GIT_TEST_ASSUME_DIFFERENT_OWNER=1\nexec ${tool('which', ['git'])} -c 'remote.origin.uploadpack=env -u GIT_TEST_ASSUME_DIFFERENT_OWNER git-upload-pack' "$@"`;
    chmodSync(write(join(bin, 'git'), `#!/bin/sh\n${script}\n`), 0o755);
  }
  if (!attempt('git', ['status'], { cwd: checkout, env }).stderr.includes('dubious ownership'))
    throw new Error('git still trusts the checkout.');
  return env;
}

/** A key with the dates that a commit gives it, as settime's flags. */
export type Dated = [Key, string?];

export class Repo {
  readonly dir = folder({ README: 'keys\n' });

  constructor() {
    git(this.dir, 'init', '-q', '-b', 'main');
    this.commit();
  }

  commit() {
    git(this.dir, 'add', '-A');
    git(this.dir, 'commit', '-q', '--allow-empty', '-m', 'Change the keys');
    return git(this.dir, 'rev-parse', 'HEAD');
  }

  /** Commits these public keys, and no others, as dns/keys. BIND sets their dates. */
  commitKeys(keys: Dated[]) {
    rmSync(join(this.dir, 'dns/keys'), { recursive: true, force: true });
    const now = seconds();
    for (const [key, flags] of keys) {
      const copy = key.copyTo(folder(), true);
      if (flags) copy.settime(countedFrom(now, flags));
      const file = join(this.dir, 'dns/keys', `${key.name}.key`);
      // BIND keeps DSPublish out of the .key file.
      write(file, (/DSPublish: \d+\n/.exec(copy.secret)?.[0].replace(/^/, '; ') ?? '') + read(`${copy.path}.key`));
    }
    return this.commit();
  }

  /** Makes `change` on a branch, and checks its merge out as actions/checkout does: at depth 1. */
  pullRequest(change: () => unknown, meanwhile?: () => unknown) {
    const stale = git(this.dir, 'rev-parse', 'main');
    git(this.dir, 'checkout', '-q', '-B', 'topic', 'main');
    change();
    const head = this.commit();
    git(this.dir, 'checkout', '-q', 'main');
    meanwhile?.();
    git(this.dir, 'checkout', '-q', '-B', 'merge', 'main');
    git(this.dir, 'merge', '-q', '--no-ff', '-m', 'Merge', 'topic');
    git(this.dir, 'checkout', '-q', 'main');
    return {
      workspace: this.clone('merge'),
      event: {
        name: 'pull_request',
        payload: { pull_request: { number: 7, base: { sha: stale }, head: { sha: head } } },
      },
    };
  }

  clone(branch: string) {
    const workspace = folder();
    git(workspace, 'clone', '-q', '--depth=1', '-b', branch, `file://${this.dir}`, '.');
    return workspace;
  }
}
