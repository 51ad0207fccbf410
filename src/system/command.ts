// Runs git or a program of the user's, without a shell. Nothing that it prints reaches this process's own output.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { resolve } from 'node:path';
import { onEveryPathOut } from './cleanup.ts';

const KEPT_BYTES = 65536;

export interface Command {
  /** The program and its arguments. Double quotes hold an argument together. */
  line: string;
  /** More arguments, each taken as it is. */
  args?: string[];
  input: string | Buffer;
  env: Record<string, string>;
  seconds: number;
  /** Without it, the standard output is dropped. */
  onOutput?: (chunk: Buffer) => void;
}

export interface Ended {
  how: 'exited' | 'killed' | 'timed-out' | 'not-started';
  /** The exit status, or the signal. */
  status: number | string;
  /** The end of it. */
  stderr: string;
}

/** @actions/exec has no time limit and does not give out its process, so Node is asked for the one that `start` makes. */
async function watching<T>(start: () => Promise<T>, onSpawn: (child: ChildProcess) => void): Promise<T> {
  const context = new AsyncLocalStorage<boolean>();
  const listener = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    if (context.getStore()) child.once('spawn', () => onSpawn(child));
  };
  subscribe('child_process', listener);
  try {
    return await context.run(true, start);
  } finally {
    unsubscribe('child_process', listener);
    context.disable();
  }
}

export async function runCommand({ line, args = [], input, env, seconds, onOutput }: Command): Promise<Ended> {
  const { exec } = await import('@actions/exec');
  let stderr = Buffer.alloc(0);
  const seen: { child?: ChildProcess; late?: boolean; timer?: NodeJS.Timeout } = {};
  const end = onEveryPathOut(() => {
    seen.child?.kill('SIGKILL');
    // A program that it started may still hold the pipes.
    for (const pipe of seen.child?.stdio ?? []) pipe?.destroy();
  });
  const onSpawn = (child: ChildProcess): void => {
    seen.child = child;
    // A program may end without reading its input.
    child.stdin?.on('error', () => undefined);
    seen.timer = setTimeout(() => {
      seen.late = child.exitCode === null;
      end();
    }, seconds * 1000);
  };
  const listeners = {
    ...(onOutput && { stdout: onOutput }),
    stderr: (data: Buffer) => (stderr = Buffer.concat([stderr, data]).subarray(-KEPT_BYTES)),
  };
  const options = { input: Buffer.from(input), env, silent: true, ignoreReturnCode: true, delay: 1000, listeners };
  // It rejects only where the program cannot be started, and then there is no child.
  await watching(() => exec(line, args, options), onSpawn).catch(() => undefined);
  clearTimeout(seen.timer);
  end();
  const { child, late } = seen;
  const how = !child ? 'not-started' : late ? 'timed-out' : child.signalCode ? 'killed' : 'exited';
  return { how, status: child?.signalCode ?? child?.exitCode ?? -1, stderr: stderr.toString() };
}

/** It looks where @actions/exec would. */
export async function isProgram(program: string): Promise<boolean> {
  const { which } = await import('@actions/io');
  return (await which(/[/\\]/.test(program) ? resolve(program) : program)) !== '';
}
