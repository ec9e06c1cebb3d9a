// The model of the page that `rcs browse` would write for a project, without a browser.
import { encodeText } from '@commav/format-grammar';
import type { Index } from '../../../apps/browse/src/data.js';
import type { Download } from '../../../apps/browse/src/page/model/downloads.js';
import { Project } from '../../../apps/browse/src/page/model/project.js';
import type { TestProject } from './project.js';

export function pageOf(project: TestProject, paths = ['.']): Project {
  const symbols = project.tags({ paths }).map(({ name, date, files }) => ({ name, time: date && +date / 1000, files }));
  const index: Index = JSON.parse(JSON.stringify({ ...project.outline({ paths }), title: 'project', symbols }));
  return new Project(index, async ({ rcsFile }) => encodeText(project.read(rcsFile)));
}

/** Runs all steps. As in the page, a file that fails is left out, and its path is added to `failed`. */
export async function downloaded({ steps, finish }: Download, failed: string[] = []): Promise<Buffer> {
  for (const { file, run } of steps) await run().catch(() => failed.push(file.path));
  return Buffer.concat(finish());
}
