import js from '@eslint/js';
import { builtinModules } from 'node:module';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const libraries = ['revnum', 'datetime', 'delta-engine', 'keywords', 'format-grammar', 'locking'];
const ours = (...names) => names.map((name) => `@commav/${name}`);

// What each folder's source may import besides its own files. See docs/architecture.md.
const layers = {
  'apps/cli': [...ours(...libraries, 'commands', 'command-line', 'ident'), 'yargs', 'node:.*'],
  'apps/ident': [...ours('keywords', 'command-line'), 'node:.*'],
  'packages/command-line': ['node:.*'],
  'packages/commands': [...ours(...libraries), 'node:.*'],
  'packages/locking': [...ours('revnum'), 'node:.*'],
  'packages/format-grammar': ours('revnum', 'datetime'),
  'packages/keywords': [],
  'packages/delta-engine': ['diff', 'node-diff3'],
  'packages/datetime': [],
  'packages/revnum': [],
};

const layerRules = Object.entries(layers).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: builtinModules,
        patterns: [
          { regex: `^(?!\\.|(${allowed.join('|')})$)`, message: `${folder} may not import this: imports go down.` },
          { regex: '^\\..*/(src|dist|packages|apps|tools)/', message: 'Import another package by its name.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/', '**/.turbo/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      // Typed arrays are indexed within bounds that the compiler cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // This project reads bytes, control characters included.
      'no-control-regex': 'off',
    },
  },
  {
    files: ['{apps,packages}/*/src/**/*.ts', 'tools/**/*.ts'],
    ignores: ['**/*.test.ts', '**/test/**'],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  layerRules,
);
