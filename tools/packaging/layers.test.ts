import { ESLint } from 'eslint';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';

const eslint = new ESLint({
  cwd: ROOT,
  ruleFilter: ({ ruleId }) => /^no-restricted|^commav/.test(ruleId),
  overrideConfig: { languageOptions: { parserOptions: { project: false } } },
});

test.each([
  ['packages/format-grammar', '@commav/revnum', 0],
  ['packages/revnum', '@commav/format-grammar', 1],
  ['packages/keywords', 'node:fs', 1],
  ['packages/commands', 'yargs', 1],
  ['apps/ident', '@commav/commands', 1],
  ['packages/datetime', '../../revnum/src/index.js', 1],
])('the linter on %s importing %s', async (directory, specifier, errors) => {
  const [{ errorCount }] = await eslint.lintText(`import '${specifier}';`, {
    filePath: path.join(ROOT, directory, 'src/probe.ts'),
  });
  expect(errorCount).toBe(errors);
});

test.each([
  ['packages/commands/src/history/probe.ts', "import '../base/error.js';", 0],
  ['packages/commands/src/history/probe.ts', "import '../files/paths.js';", 1],
  ['packages/commands/src/history/probe.ts', "import type { Archive } from '../archive/archive.js';", 1],
  ['packages/commands/src/files/changing/probe.ts', "import '../../history/history.js';", 1],
  ['packages/commands/src/project/probe.ts', "import '../export/names.js';", 1],
  ['packages/commands/src/export/probe.ts', "import '../project/model.js';", 0],
  ['packages/commands/src/fsck/probe.ts', "import '../operations/log.js';", 1],
  ['packages/commands/src/operations/probe.ts', "context.fs.remove('f');", 1],
  ['packages/commands/src/operations/probe.ts', "import '../files/node/process.js';", 1],
  ['packages/commands/src/files/probe.ts', 'process.pid;', 1],
  ['packages/commands/src/files/probe.ts', "import 'node:path';", 1],
  ['apps/cli/src/probe.ts', "import '@commav/ident/reports';", 1],
  ['apps/cli/src/options/table.ts', "import type { Run } from '../run.js';", 1],
])('the linter on %s with %s', async (file, code, errors) => {
  const [{ errorCount }] = await eslint.lintText(code, { filePath: path.join(ROOT, file) });
  expect(errorCount).toBe(errors);
});
