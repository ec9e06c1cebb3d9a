import { ESLint } from 'eslint';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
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
  ['packages/commands/src/working-copy/probe.ts', "import '../project/model.js';", 0],
  ['packages/commands/src/working-copy/probe.ts', "import '../operations/log.js';", 1],
  ['packages/commands/src/working-copy/record/probe.ts', "import '../../fsck/leftovers.js';", 1],
  ['packages/commands/src/working-copy/probe.ts', "import '../export/names.js';", 1],
  ['packages/commands/src/working-copy/probe.ts', "import '../files/node/process.js';", 1],
  ['packages/commands/src/working-copy/probe.ts', "context.fs.remove('f');", 1],
  ['packages/commands/src/operations/probe.ts', "import '../working-copy/base.js';", 0],
  ['packages/commands/src/operations/probe.ts', "context.fs.remove('f');", 1],
  ['packages/commands/src/operations/probe.ts', "import '../files/node/process.js';", 1],
  ['packages/commands/src/files/probe.ts', 'process.pid;', 1],
  ['packages/commands/src/files/probe.ts', "import 'node:path';", 1],
  ['packages/format-grammar/src/probe.ts', "import '@commav/delta-engine';", 1],
  ['packages/format-grammar/src/probe.ts', "import './revisions/select.js';", 1],
  ['packages/format-grammar/src/revisions/probe.ts', "import '@commav/delta-engine';", 0],
  ['packages/format-grammar/src/revisions/probe.ts', "import '../index.js';", 0],
  ['packages/format-grammar/src/revisions/probe.ts', "import '../rcs-string.js';", 1],
  ['packages/format-grammar/src/revisions/public/probe.ts', "import '../../rcs-string.js';", 1],
  ['apps/cli/src/probe.ts', "import '@commav/ident/reports';", 1],
  ['apps/cli/src/options/table.ts', "import type { Run } from '../run.js';", 1],
])('the linter on %s with %s', async (file, code, errors) => {
  const [{ errorCount }] = await eslint.lintText(code, { filePath: path.join(ROOT, file) });
  expect(errorCount).toBe(errors);
});

async function errorsForImport(directory, specifier) {
  const filePath = path.join(ROOT, 'packages/commands/src', directory, 'probe.ts');
  const [{ errorCount }] = await eslint.lintText(`import '${specifier}';`, { filePath });
  return errorCount;
}

test.each(['base', 'history', 'files', 'archive', 'project', 'fsck', 'export'])(
  'the layer %s may not import the working copy',
  async (layer) => expect(await errorsForImport(layer, '../working-copy/base.js')).toBe(1),
);

const PROJECT_DIRECTORIES = ['scope', 'read', 'content', 'plan', 'point'];

describe.each(PROJECT_DIRECTORIES)('project/%s', (name) => {
  const directory = `project/${name}`;

  test.each(PROJECT_DIRECTORIES.filter((other) => other !== name))(
    'may import %s only if that is lower',
    async (other) => {
      const errors = PROJECT_DIRECTORIES.indexOf(other) < PROJECT_DIRECTORIES.indexOf(name) ? 0 : 1;
      expect(await errorsForImport(directory, `../${other}/any.js`)).toBe(errors);
      expect(await errorsForImport(`${directory}/inner`, `../../${other}/any.js`), 'from a subdirectory').toBe(errors);
    },
  );

  test('may import the files beside it, which may not import it', async () => {
    expect(await errorsForImport(directory, '../model.js')).toBe(0);
    expect(await errorsForImport('project', `./${name}/any.js`)).toBe(1);
  });

  test.each(['working-copy/base.js', 'operations/log.js', 'files/node/process.js'])(
    'keeps to the rules of its layer, and may not import %s',
    async (file) => expect(await errorsForImport(directory, `../../${file}`)).toBe(1),
  );
});

test('every directory of the project layer has its place in the order', () => {
  const entries = fs.readdirSync(path.join(ROOT, 'packages/commands/src/project'), { withFileTypes: true });
  const directories = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(directories.sort()).toEqual(PROJECT_DIRECTORIES.toSorted());
});
