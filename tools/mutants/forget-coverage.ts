// Stryker sends all the coverage that a worker has collected after each test file, and keeps every copy.
// Our test files share a worker, so without this the copies of a large group take gigabytes.
import { beforeAll } from 'vitest';

beforeAll(() => {
  const { __stryker__: stryker } = globalThis as { __stryker__?: { mutantCoverage?: { perTest: object } } };
  if (stryker?.mutantCoverage) stryker.mutantCoverage.perTest = {};
});
