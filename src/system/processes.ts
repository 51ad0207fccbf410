import type { SpawnSyncReturns } from 'node:child_process';
import { causeOf, KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';

const BASIC = /^(PATH|HOME|TMPDIR|TEMP|TMP|SYSTEMROOT|USERPROFILE)$/i;

/** The few variables that any program needs, and those that `also` names. No input and no secret is among them. */
export function bareEnvironment(also?: RegExp): Record<string, string> {
  const kept = Object.entries(process.env).filter(([name]) => BASIC.test(name) || also?.test(name));
  return { ...(Object.fromEntries(kept) as Record<string, string>), LC_ALL: 'C' };
}

export interface RunOptions {
  cwd?: string;
  input?: Buffer | string | undefined;
  env?: Record<string, string>;
}

/** Runs a program to its end, without a shell. Throws only if it cannot be started or takes five minutes. */
export function runProgram(
  program: string,
  args: readonly string[],
  { cwd, input, env = bareEnvironment() }: RunOptions = {},
): SpawnSyncReturns<Buffer> {
  // Loaded here because most runs start no program.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const result = spawnSync(program, args, { cwd, input, env, timeout: 300_000, maxBuffer: 2 * LIMITS.fileBytes - 1 });
  if (result.error && causeOf(result.error) !== 'EPIPE') {
    throw new KeysetError(
      `Cannot run ${program} (${causeOf(result.error)}). Check that it is installed and on the PATH.`,
    );
  }
  return result;
}
