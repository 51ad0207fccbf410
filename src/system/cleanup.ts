import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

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

/** Of mode 0700. The runner empties RUNNER_TEMP after the job, which covers even a SIGKILL. */
export function makePrivateFolder(): PrivateFolder {
  const path = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'dnssec-keyset-'));
  return { path, remove: onEveryPathOut(() => rmSync(path, { recursive: true, force: true })) };
}
