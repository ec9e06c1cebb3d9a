import js from '@eslint/js';
import { builtinModules } from 'node:module';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noImportCycle } from './tools/lint/no-import-cycle.mjs';

const libraries = ['revnum', 'datetime', 'delta-engine', 'keywords', 'format-grammar', 'locking'];
const ours = (...names) => names.map((name) => `@commav/${name}`);

// What each package's source may import besides its own files. See docs/architecture.md.
const packages = {
  'apps/cli': [
    ...ours(...libraries, 'commands', 'commands/internal', 'command-line', 'ident', 'browse'),
    'yargs',
    'node:.*',
  ],
  'apps/browse': [
    ...ours(...libraries, 'commands', 'commands/internal'),
    'preact(/hooks)?',
    'diff',
    'prismjs/components/.*',
    'prismjs',
    'node:.*',
  ],
  'apps/ident': [...ours('keywords', 'command-line'), 'node:.*'],
  'packages/command-line': [...ours('commands/text-lines'), 'damerau-levenshtein', 'node:.*'],
  'packages/commands': [...ours(...libraries, 'format-grammar/revisions/internal'), 'tinyqueue', 'fflate/browser'],
  'packages/locking': ours('revnum'),
  'packages/format-grammar': ours('revnum', 'datetime', 'delta-engine'),
  'packages/keywords': [],
  'packages/delta-engine': ['diff', 'node-diff3', 'get-east-asian-width'],
  'packages/datetime': [],
  'packages/revnum': [],
};

// The layers of packages/commands, and the others that each may import.
const layers = {
  base: [],
  history: ['base'],
  files: ['base'],
  archive: ['base', 'history', 'files'],
  project: ['base', 'history', 'files', 'archive'],
  'working-copy': ['base', 'history', 'files', 'archive', 'project'],
  operations: ['base', 'history', 'files', 'archive', 'project', 'working-copy'],
  fsck: ['base', 'history', 'files', 'archive', 'project'],
  export: ['base', 'history', 'files', 'archive', 'project'],
};

// The directories of the project layer, from the lowest up. Each may import those before it, and the files beside them.
const projectDirectories = ['scope', 'read', 'content', 'plan', 'point'];

function importRule(directory, ...patterns) {
  const outside = {
    regex: `^(?!\\.|(${packages[directory].join('|')})$)`,
    message: `${directory} may not import this: imports go down.`,
  };
  const byPath = { regex: '^\\..*/(src|dist|packages|apps|tools)/', message: 'Import another package by its name.' };
  return { 'no-restricted-imports': ['error', { paths: builtinModules, patterns: [outside, byPath, ...patterns] }] };
}

const COMMANDS = 'packages/commands/src';
const behindHost = { regex: '/node/', message: 'What only Node has is reached through files/host.ts.' };

function layerRule(layer, ...patterns) {
  const closed = Object.keys(layers).filter((other) => other !== layer && !layers[layer].includes(other));
  const above = {
    regex: `^(\\.\\./)+(${closed.join('|')}|index|internal)[/.]`,
    message: `${layer} may not import this: imports go down.`,
  };
  return importRule('packages/commands', above, ...patterns);
}

function projectRule(files, prefix, closed) {
  const above = {
    regex: `^${prefix}(${closed.join('|')})/`,
    message: 'Imports go down, also within the project layer.',
  };
  return { files: [`${COMMANDS}/project/${files}`], rules: layerRule('project', behindHost, above) };
}

// The parser's main entry loads nothing of its second entry, which in turn shares the main entry's classes.
const GRAMMAR = 'packages/format-grammar';
const entryRules = [
  {
    files: [`${GRAMMAR}/src/**`],
    ignores: [`${GRAMMAR}/src/revisions/**`],
    rules: importRule(GRAMMAR, { regex: 'delta-engine|/revisions/', message: 'The main entry stays small.' }),
  },
  ...[
    ['*', '\\.\\./'],
    ['public/*', '\\.\\./\\.\\./'],
  ].map(([files, up]) => ({
    files: [`${GRAMMAR}/src/revisions/${files}`],
    rules: importRule(GRAMMAR, {
      regex: `^${up}(?!(index|node-order)\\.js$)`,
      message: 'Import the main entry: this directory is bundled apart from it.',
    }),
  })),
];

const layerRules = [
  ...Object.keys(packages).map((directory) => ({ files: [`${directory}/src/**`], rules: importRule(directory) })),
  ...entryRules,
  ...Object.keys(layers).map((layer) => ({ files: [`${COMMANDS}/${layer}/**`], rules: layerRule(layer, behindHost) })),
  projectRule('*.ts', '\\./', projectDirectories),
  ...projectDirectories
    .slice(0, -1)
    .map((name, index) => projectRule(`${name}/**`, '(\\.\\./)+', projectDirectories.slice(index + 1))),
  { files: [`${COMMANDS}/files/host.ts`], rules: layerRule('files') },
  {
    files: [`${COMMANDS}/**`, 'packages/locking/src/**'],
    ignores: [`${COMMANDS}/files/node/**`],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'setImmediate', 'require'] },
  },
  {
    files: [`${COMMANDS}/**`],
    ignores: [`${COMMANDS}/files/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "CallExpression > MemberExpression.callee:matches([object.name='fs'], [object.property.name='fs'])",
          message: 'All I/O belongs in files/.',
        },
      ],
    },
  },
  {
    files: ['{apps,packages}/*/src/**', 'tools/**'],
    plugins: { commav: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'commav/no-import-cycle': 'error' },
  },
];

export default defineConfig(
  { ignores: ['**/dist/', '**/.turbo/', '.stryker-tmp/'] },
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
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}', 'tools/**/*.ts'],
    ignores: ['**/*.test.ts', '**/test/**'],
    languageOptions: {
      parserOptions: {
        project: ['./tsconfig.json', './apps/browse/src/page/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "MemberExpression[property.name!='toContainEqual'] > CallExpression[callee.name='expect'] > ArrayExpression.arguments:first-child[elements.length>1]",
          message: 'A tuple does not say which value is wrong. Assert on each, or name them in an object.',
        },
      ],
    },
  },
  layerRules,
);
