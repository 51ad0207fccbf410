import { causeOf } from '../base/error.ts';

const PAUSES_MS = [100, 200, 400, 800, 1600];

/** The name of a module's result, such as CKR_PIN_INCORRECT. pkcs11js adds its number for some functions only. */
export function resultOf(error: unknown): string {
  return causeOf(error).replace(/^(CKR_\w+):\d+$/, '$1');
}

/** AWS CloudHSM answers CKR_DEVICE_ERROR when it throttles. Only the worker waits so, and it has nothing else to do. */
export function patiently<T>(work: (again: boolean) => T): T {
  for (let tries = 0; ; tries++) {
    try {
      return work(tries > 0);
    } catch (error) {
      const pause = PAUSES_MS[tries];
      if (pause === undefined || resultOf(error) !== 'CKR_DEVICE_ERROR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
