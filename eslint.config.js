import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import layout from './scripts/lint-imports.js';

/** A folder imports only from the rows below its own (docs/architecture.md). */
const ROWS = [
  ['index.ts', 'cli.ts'],
  ['action', 'cli', 'library', 'tools'],
  ['run'],
  ['config', 'report'],
  ['forge', 'parent', 'repo', 'custody'],
  ['plan'],
  ['checks'],
  ['timeline', 'zone'],
  ['dns'],
  ['transport', 'pkcs11'],
  ['crypto', 'system'],
  ['records'],
  ['base'],
];
const PURE = ['report', 'plan', 'checks', 'timeline', 'zone', 'crypto', 'records', 'base'];

function restrictionsOf(folder) {
  const patterns = [];
  // The threads of crypto/ only compute.
  const harmless = `buffer|crypto|url|path${folder === 'crypto' ? '|os|worker_threads' : ''}`;
  if (PURE.includes(folder))
    patterns.push({ regex: `^node:(?!(${harmless})$)|/system/`, message: 'This folder does no input or output.' });
  if (folder !== 'action')
    patterns.push({ regex: '^@actions/', message: 'Only the Action loads @actions/*, except for exec on first use.' });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const ONE_THING_A_LINE = {
  selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
  message: 'Declare one thing a line.',
};

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**'],
    extends: [tseslint.configs.strictTypeChecked],
    plugins: { layout },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'layout/rows': ['error', ROWS],
      'layout/no-circle': 'error',
      'no-restricted-syntax': ['error', ONE_THING_A_LINE],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  { files: ['test/**', 'bench/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  ROWS.flat().map(restrictionsOf),
);
