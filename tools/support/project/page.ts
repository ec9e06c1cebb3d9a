// The model of the page that `rcs browse` would write for a project, without a browser.
import { encodeText } from '@commav/format-grammar';
import type { Index } from '../../../apps/browse/src/data.js';
import type { Download } from '../../../apps/browse/src/page/model/downloads.js';
import { Project } from '../../../apps/browse/src/page/model/project.js';
import type { TestProject } from './project.js';

export function pageOf(project: TestProject, paths = ['.']): Project {
  const index: Index = JSON.parse(JSON.stringify({ ...project.outline({ paths }), title: 'project' }));
  return new Project(index, async ({ rcsFile }) => encodeText(project.read(rcsFile)));
}

/** As in the page and the commands, a file that fails is left out. */
export async function downloaded({ steps, finish }: Download): Promise<Buffer> {
  for (const { run } of steps) await run().catch(() => {});
  return Buffer.concat(finish());
}
