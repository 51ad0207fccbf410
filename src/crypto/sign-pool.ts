// A signature on a curve takes a millisecond of JavaScript, so a run that has many keys signs on other threads.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { CurveName } from './algorithms.ts';
import type { Task } from './sign-thread.ts';

/** Below this, starting the threads takes longer than they save. */
const MANY_KEYS = 200;
const MOST_THREADS = 4;

/** Undefined where the thread has failed. */
type Settle = (signature: Uint8Array | undefined) => void;

class Thread {
  /** A thread answers in the order in which it was asked. */
  readonly waiting: Settle[] = [];
  failed = false;
  private readonly worker = new (process.getBuiltinModule('node:worker_threads').Worker)(
    join(import.meta.dirname, 'sign-thread.js'),
  );

  constructor() {
    this.worker.on('message', (signature: Uint8Array) => {
      this.waiting.shift()?.(signature);
      if (this.waiting.length === 0) this.worker.unref();
    });
    this.worker.on('error', () => {
      this.failed = true;
      for (const settle of this.waiting.splice(0)) settle(undefined);
    });
    this.worker.unref();
  }

  sign(task: Task): Promise<Uint8Array | undefined> {
    this.worker.ref();
    this.worker.postMessage(task);
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}

const threads: Thread[] = [];
let keys = 0;

/** Notes one more key that may sign. */
export function expectKey(): void {
  if (++keys !== MANY_KEYS) return;
  try {
    while (threads.length < Math.min(MOST_THREADS, Math.max(1, availableParallelism() - 1))) threads.push(new Thread());
  } catch {
    // Node's permission model may forbid threads, and the main one gives the same bytes.
  }
}

/** Undefined where no thread took it, so that the caller signs. */
export async function signOnThread(
  curve: CurveName,
  secret: Uint8Array,
  data: Uint8Array,
): Promise<Uint8Array | undefined> {
  const [idlest] = threads.filter(({ failed }) => !failed).sort((a, b) => a.waiting.length - b.waiting.length);
  // A Buffer would take along the whole pool that it is a part of.
  return idlest?.sign([curve, new Uint8Array(secret), new Uint8Array(data)]);
}
