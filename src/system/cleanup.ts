import { mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { removeAbandoned, temporaryIn } from './leftovers.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending = new Set<() => void>();

function runPending(): void {
  for (const task of [...pending].reverse()) task();
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that uses the library and handles the signal itself decides when to stop; 'exit' covers that.
  if (process.listenerCount(signal) > 1) return;
  runPending();
  process.kill(process.pid, signal);
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', runPending);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** Has `task` run once: when the result is called, or else when the process exits or is told to stop. */
export function onEveryPathOut(task: () => void): () => void {
  const once = (): void => {
    if (!pending.delete(once)) return;
    task();
    if (pending.size === 0) listen('off');
  };
  if (pending.size === 0) listen('on');
  pending.add(once);
  return once;
}

export interface PrivateFolder {
  path: string;
  remove: () => void;
}

/** Of mode 0700. After a SIGKILL the next run removes it, or the runner, which empties RUNNER_TEMP after the job. */
export function makePrivateFolder(): PrivateFolder {
  const parent = process.env.RUNNER_TEMP || tmpdir();
  // A private folder lasts as long as its run, so its age says nothing.
  removeAbandoned(parent, false);
  const path = temporaryIn(parent);
  mkdirSync(path, { mode: 0o700 });
  return { path, remove: onEveryPathOut(() => rmSync(path, { recursive: true, force: true })) };
}
