import type { SpawnSyncReturns } from 'node:child_process';
import { causeOf, KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';

const BASIC = /^(PATH|HOME|TMPDIR|TEMP|TMP|SYSTEMROOT|USERPROFILE)$/i;

export type VariableTest = (name: string, value: string) => boolean;

export function environmentWhere(isKept: VariableTest): Record<string, string> {
  const variables = Object.entries(process.env as Record<string, string>);
  return Object.fromEntries(variables.filter(([name, value]) => isKept(name, value)));
}

/** The few variables that any program needs, and those that `also` names. No input and no secret is among them. */
export function bareEnvironment(also = BASIC): Record<string, string> {
  return { ...environmentWhere((name) => BASIC.test(name) || also.test(name)), LC_ALL: 'C' };
}

export interface RunOptions {
  cwd?: string;
  input?: Buffer | string | undefined;
  env?: Record<string, string>;
}

export type Exited = SpawnSyncReturns<Buffer>;

/** Runs a program to its end, without a shell. Throws only if it cannot be started or takes five minutes. */
export function runProgram(program: string, args: readonly string[], options: RunOptions = {}): Exited {
  const { cwd, input, env = bareEnvironment() } = options;
  // Loaded here because most runs start no program.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const result = spawnSync(program, args, { cwd, input, env, timeout: 300_000, maxBuffer: 2 * LIMITS.fileBytes - 1 });
  const cause = result.error && causeOf(result.error);
  if (cause === undefined || cause === 'EPIPE') return result;
  throw new KeysetError(`Cannot run ${program} (${cause}). Check that it is installed and on the PATH.`);
}
