// How Stryker runs the tests, once for each mutant.
import path from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { bundledSources } from '../support/bundled-sources.js';
import { TESTS } from './sources.js';

/** A run ends at its first failure. So the files that killed a mutant last time go first, and then the quick ones. */
class QuickestFailureFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ project, moduleId }: TestSpecification): number => {
      const last = this.ctx.cache.getFileTestResults(
        `${project.name}:${path.relative(this.ctx.config.root, moduleId)}`,
      );
      return last?.failed ? -1 : (last?.duration ?? 0);
    };
    return [...files].sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  root: path.resolve(import.meta.dirname, '../..'),
  plugins: [bundledSources()],
  test: {
    include: TESTS,
    setupFiles: 'tools/mutants/forget-coverage.ts',
    sequence: { sequencer: QuickestFailureFirst },
    isolate: false,
    unstubEnvs: true,
    testTimeout: 60_000,
  },
});
