// The body of each thread of sign-pool.ts.
import { parentPort } from 'node:worker_threads';
import type { CurveName } from './algorithms.ts';
import { prepareForMany, sign } from './curves.ts';

export type Task = [curve: CurveName, secret: Uint8Array, data: Uint8Array];

prepareForMany();
parentPort?.on('message', (task: Task) => parentPort?.postMessage(sign(...task)));
