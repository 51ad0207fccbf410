const AFTER_MS = 1000;
let ownsProcess = false;

/**
 * In a long run, Node 24 grows its young generation to 128 MB and is no faster for it. This stops the growth. It is for
 * the CLI and the Action, which own their process; a short run never loads node:v8.
 */
export function limitHeapGrowth(): void {
  ownsProcess = true;
  const stop = (): void => process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
  setTimeout(stop, AFTER_MS).unref();
}

/**
 * On a large machine V8 lets the heap grow fourfold between collections, so the records of one zone file would still be
 * there when the next is read. This has them collected sooner, unless the process is a library user's.
 */
export function collectSooner(): void {
  if (ownsProcess) process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=15');
}
