import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A folder imports only from the rows below its own (docs/architecture.md).
const ROWS = [
  ['action', 'cli', 'library'],
  ['github'],
  ['job'],
  ['report'],
  ['checks'],
  ['rollover'],
  ['timeline'],
  ['keyset'],
  ['keys', 'dns'],
  ['transport'],
  ['crypto', 'system'],
  ['records'],
  ['base'],
];
const PURE = ['report', 'checks', 'rollover', 'timeline', 'crypto', 'records', 'base'];

const layers = ROWS.flatMap((row, depth) =>
  row.map((folder) => {
    const above = ROWS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Import only from the rows below.' }];
    if (PURE.includes(folder))
      patterns.push({
        // The threads of crypto/ only compute.
        regex: `^node:(?!(buffer|crypto|url${folder === 'crypto' ? '|os|path|worker_threads' : ''})$)|/system/`,
        message: 'This folder does no input or output.',
      });
    if (folder !== 'action')
      patterns.push({
        regex: '^@actions/',
        message: 'Only the Action loads @actions/*, except for exec on first use.',
      });
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  { files: ['test/**', 'bench/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  layers,
);
