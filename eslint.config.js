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
    patterns.push({
      regex: '^@actions/',
      message: 'Only the Action loads @actions/*, except for exec and io on first use.',
    });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** In the job, only `apply` acts. The other two files write the reports and the recording that were asked for. */
const ONLY_APPLY_ACTS = {
  files: ['src/{run,config,forge,parent,repo}/**'],
  ignores: ['src/run/{apply,report-files,observe}.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '/system/write\\.ts$', allowImportNames: ['obstacleAt'] },
          { regex: '/system/files\\.ts$', importNames: ['removeFile'] },
          { regex: '/parent/send\\.ts$', importNames: ['sendToParent'] },
          { regex: '/zone/keyset\\.ts$', importNames: ['signRRset'] },
        ].map((pattern) => ({ ...pattern, message: 'Only run/apply.ts writes, deletes, signs or sends.' })),
      },
    ],
  },
};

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
  ONLY_APPLY_ACTS,
);
