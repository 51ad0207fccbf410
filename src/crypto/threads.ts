// With thousands of zones the main thread is the limit, so other threads verify signatures, a batch at a time.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { PublicKey } from './public-key.ts';

/** For fewer tasks, to start the threads takes longer than they save. */
const MANY_TASKS = 200;
const MOST_THREADS = 4;
const BATCH = 16;

/** A signature to verify. Octets travel as Latin-1, since a Buffer would take along the whole pool that it is a part of. */
export interface Task {
  algorithm: number;
  key: string;
  data: string;
  signature: string;
}

interface Job {
  task: Task;
  settle: (result: boolean | undefined) => void;
}

class Thread {
  readonly batches = new Map<number, Job[]>();
  failed = false;
  private sent = 0;
  private readonly worker = new (process.getBuiltinModule('node:worker_threads').Worker)(
    join(import.meta.dirname, 'thread.js'),
  );

  constructor() {
    this.worker.on('message', ([id, results]: [number, boolean[]]) => this.finish(id, results));
    this.worker.on('error', () => {
      this.failed = true;
      for (const id of this.batches.keys()) this.finish(id, []);
    });
    this.worker.unref();
  }

  take(jobs: Job[]): void {
    this.worker.ref();
    this.batches.set(++this.sent, jobs);
    this.worker.postMessage([this.sent, jobs.map(({ task }) => task)]);
  }

  private finish(id: number, results: readonly boolean[]): void {
    this.batches.get(id)?.forEach(({ settle }, index) => settle(results[index]));
    this.batches.delete(id);
    if (this.batches.size === 0) this.worker.unref();
  }
}

const threads: Thread[] = [];
const queue: Job[] = [];
let tasks = 0;

function start(): void {
  // One core is left to the main thread.
  const count = Math.min(MOST_THREADS, Math.max(1, availableParallelism() - 1));
  try {
    while (threads.length < count) threads.push(new Thread());
  } catch {
    // Node's permission model may forbid threads, and the main one gives the same results.
  }
}

function flush(): void {
  const jobs = queue.splice(0);
  const [idlest] = threads.filter(({ failed }) => !failed).sort((a, b) => a.batches.size - b.batches.size);
  if (!idlest) for (const { settle } of jobs) settle(undefined);
  else if (jobs.length > 0) idlest.take(jobs);
}

/** Undefined where no thread has done the task, so that the caller does. */
export function onThread(key: PublicKey, data: Buffer, signature: Buffer): Promise<boolean | undefined> | undefined {
  if (++tasks === MANY_TASKS) start();
  if (threads.every(({ failed }) => failed)) return undefined;
  const text = (bytes: Buffer): string => bytes.toString('latin1');
  const task = { algorithm: key.algorithm, key: text(key.publicKey), data: text(data), signature: text(signature) };
  return new Promise((settle) => {
    if (queue.push({ task, settle }) === 1) setImmediate(flush);
    else if (queue.length === BATCH) flush();
  });
}
