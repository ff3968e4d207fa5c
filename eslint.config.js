import javascript from '@eslint/js';
import nx from '@nx/eslint-plugin';
import globals from 'globals';
import typescript from 'typescript-eslint';
import * as imports from './scripts/import-rules.mjs';

const boundaries = {
  depConstraints: [
    { sourceTag: 'core', onlyDependOnLibsWithTags: [] },
    { sourceTag: 'dialect', onlyDependOnLibsWithTags: ['core'] },
    { sourceTag: 'conformance', onlyDependOnLibsWithTags: ['core'] },
    { sourceTag: 'tool', onlyDependOnLibsWithTags: ['core', 'dialect', 'conformance'] },
  ],
};

export default typescript.config(
  { ignores: ['**/dist', '**/.reports', '.nx'] },
  javascript.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.cjs', '**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/src/**/*.ts'],
    plugins: { '@nx': nx, imports: { rules: imports.rules } },
    rules: {
      'imports/no-circle': 'error',
      'imports/no-upward': 'error',
      '@nx/enforce-module-boundaries': ['error', boundaries],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The main entry points run in a browser.
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/core/src/node/**', 'packages/*/src/cli.ts', 'packages/*/src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*', '@lvalue/core/node'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  },
);
