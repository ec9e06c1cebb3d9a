// What is mutated, and which tests are to notice it.
const SOURCE = 'packages/commands/src';

const sources = (...names: string[]): string[] => names.map((name) => `${SOURCE}/${name}.ts`);

/** Each group is one run of Stryker. */
export const GROUPS: Record<string, string[]> = {
  scope: sources('project/scope/*', 'files/path-resolver', 'files/cvs-working-copy'),
  point: sources('project/point/*'),
  read: sources('project/*', 'project/content/*', 'project/read/*'),
  'working-copy': sources('working-copy/**/*', 'files/fingerprint', 'files/changing/shared-file'),
  plan: sources('project/plan/*'),
  operations: sources('operations/project/**/*'),
  // What `snapshot`, `save` and `restore` write with, and decide on permissions with, beyond the policy that all commands share.
  output: sources('files/output/*', 'files/readers', 'files/changing/in-place', 'archive/permissions'),
};

/** The library's own tests of these modules. The laws, the model and the transcripts are too slow to run for each mutant. */
export const TESTS = [
  'project/**/*',
  'working-copy/**/*',
  'operations/project/**/*',
  'files/output/*',
  'files/readers',
  'files/changing/in-place',
  'archive/permissions',
].map((name) => `packages/commands/test/${name}.test.ts`);
