// The body of each thread of threads.ts.
import { parentPort } from 'node:worker_threads';
import { cached } from '../base/lists.ts';
import type { CurveName } from './algorithms.ts';
import type * as Curves from './curves.ts';
import { verifyBytes } from './verify.ts';

/** Octets travel as Latin-1, since a Buffer would take along the whole pool that it is a part of. */
export type Task =
  | [job: 'sign', curve: CurveName, secret: string, data: string]
  | [job: 'verify', algorithm: number, publicKey: string, data: string, signature: string];
export type Result = string | boolean;

const MOST_KEYS = 2048;
/** A key is imported once for each Buffer. */
const publicKeys = new Map<string, Buffer>();
let curves: Promise<typeof Curves> | undefined;

function octets(text: string): Buffer {
  return Buffer.from(text, 'latin1');
}

async function loadCurves(): Promise<typeof Curves> {
  const loaded = await import('./curves.ts');
  loaded.prepareForMany();
  return loaded;
}

async function perform(task: Task): Promise<Result> {
  if (task[0] === 'sign') {
    const { sign } = await (curves ??= loadCurves());
    return Buffer.from(sign(task[1], octets(task[2]), octets(task[3]))).toString('latin1');
  }
  const [, algorithm, key, data, signature] = task;
  if (publicKeys.size > MOST_KEYS) publicKeys.clear();
  const publicKey = cached(publicKeys, `${algorithm} ${key}`, () => octets(key));
  return verifyBytes({ algorithm, publicKey }, octets(data), octets(signature));
}

parentPort?.on('message', ([id, tasks]: [number, Task[]]) => {
  void Promise.all(tasks.map(perform)).then((results) => parentPort?.postMessage([id, results]));
});
