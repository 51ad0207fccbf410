import type * as Gost from './gost.ts';

/** Not with `import()`, since the library's `verify` and `ds` give their results at once. */
export function loadGost(): typeof Gost {
  // The bundle is CommonJS, and has this path replaced. The sources are ES modules, which have no `require`.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (typeof module === 'object') return require('./gost.ts') as typeof Gost;
  return process.getBuiltinModule('node:module').createRequire(`${import.meta.dirname}/`)('./gost.ts') as typeof Gost;
}
