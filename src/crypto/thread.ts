// The body of each thread of threads.ts. It only verifies, so no private key ever reaches it.
import { parentPort } from 'node:worker_threads';
import { cached } from '../base/lists.ts';
import type { Task } from './threads.ts';
import { verifyBytes } from './verify.ts';

const MOST_KEYS = 2048;
/** A key is imported once for each Buffer. */
const publicKeys = new Map<string, Buffer>();

function octets(text: string): Buffer {
  return Buffer.from(text, 'latin1');
}

function verifies({ algorithm, key, data, signature }: Task): boolean {
  if (publicKeys.size > MOST_KEYS) publicKeys.clear();
  const publicKey = cached(publicKeys, `${algorithm} ${key}`, () => octets(key));
  return verifyBytes({ algorithm, publicKey }, octets(data), octets(signature));
}

parentPort?.on('message', ([id, tasks]: [number, Task[]]) => parentPort?.postMessage([id, tasks.map(verifies)]));
