import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { bareEnvironment, type Exited, type RunOptions, runProgram } from './processes.ts';
import { isInside, realPath } from './tree.ts';

/** What git needs to find its settings and its remote. The SSH command of actions/checkout names RUNNER_TEMP. */
const GIT_ENVIRONMENT =
  /^(GIT_(CONFIG|SSH|SSL|EXEC|CEILING)\w*|XDG_CONFIG_HOME|SSH_AUTH_SOCK|RUNNER_TEMP|(HTTPS?|ALL|NO)_PROXY)$/i;

/** Starts no git, so that a machine which has none needs none. `folder` is a real path. */
export function checkoutAround(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : checkoutAround(dirname(folder));
}

/**
 * In a container job another user owns the workspace, and git refuses it. The job made that checkout itself, so it is
 * trusted. No other is, since a repository's settings can run programs. Every call of git in `folder` takes these flags.
 */
function trustFlags(folder: string): string[] {
  const top = checkoutAround(realPath(resolve(folder)));
  const workspace = process.env.GITHUB_WORKSPACE;
  if (top === undefined || !workspace || !isInside(top, realPath(resolve(workspace)))) return [];
  // Before 2.38, git takes safe.directory from no flag, but does take a repository that is named outright.
  return ['-c', `safe.directory=${top}`, `--git-dir=${join(top, '.git')}`, `--work-tree=${top}`];
}

/** git runs no hook of the repository's, and does not touch the index merely to refresh it. */
export function gitFlags(folder: string): string[] {
  return [...trustFlags(folder), '-c', 'core.hooksPath=/dev/null', '--no-optional-locks'];
}

export function gitEnvironment(): Record<string, string> {
  return { ...bareEnvironment(GIT_ENVIRONMENT), GIT_TERMINAL_PROMPT: '0' };
}

export function runGit(cwd: string, args: readonly string[], { input, env }: RunOptions = {}): Exited {
  return runProgram('git', [...gitFlags(cwd), ...args], { cwd, input, env: { ...gitEnvironment(), ...env } });
}

export function nearestFolder(path: string): string {
  let folder = resolve(path);
  while (!existsSync(folder) || !statSync(folder).isDirectory()) folder = dirname(folder);
  return realPath(folder);
}

/** Those of `paths` that git ignores. They are real paths in one folder. Undefined if git does not say. */
export function ignoredByGit(paths: readonly string[]): string[] | undefined {
  const folder = nearestFolder(dirname(paths[0] ?? '.'));
  const { status, stdout } = runGit(folder, ['check-ignore', '--stdin', '-z'], { input: paths.join('\0') });
  return status === 0 || status === 1 ? stdout.toString().split('\0').filter(Boolean) : undefined;
}

/** Adds a setting to git's environment. git reads it as it does -c, which would show it to every process. */
export function withGitSetting(env: Record<string, string>, key: string, value: string): Record<string, string> {
  const count = Number(env.GIT_CONFIG_COUNT) || 0;
  const setting = { [`GIT_CONFIG_KEY_${count}`]: key, [`GIT_CONFIG_VALUE_${count}`]: value };
  return { ...env, ...setting, GIT_CONFIG_COUNT: String(count + 1) };
}
