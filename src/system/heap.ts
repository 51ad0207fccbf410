const AFTER_MS = 1000;

/**
 * In a long run, Node 24 grows its young generation to 128 MB and is no faster for it. This stops the growth. It is for
 * the CLI and the Action, which own their process; a short run never loads node:v8.
 */
export function limitHeapGrowth(): void {
  const stop = (): void => process.getBuiltinModule('node:v8').setFlagsFromString('--semi-space-growth-factor=1');
  setTimeout(stop, AFTER_MS).unref();
}
