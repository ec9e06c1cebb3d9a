import { decodeText, encodeText } from '@commav/format-grammar';
import { compareNumbers } from '@commav/revnum';
import type { Context } from '../../archive/context.js';
import { confirmPrivate } from '../../archive/privacy.js';
import type { FileRevision, Plan, Project } from '../../project/model.js';

interface Conversion {
  context: Context;
  project: Project;
  plan: Plan;
  isPrivateFor(output: string): boolean;
}
import { quotePath } from '../../base/quoting.js';

export function isRevisionMap(bytes: Uint8Array): boolean {
  return /^[^\t\n]+\t[\d.]+\t[\da-f]{40,64}\n/.test(decodeText(bytes.subarray(0, 5000)));
}

/** A line for each exported revision: path, number and the commit that first holds it. */
export function writeRevisionMap(file: string, conversion: Conversion, ids: string[]): void {
  const { context, project, plan } = conversion;
  const rows = new Map<FileRevision, number>(plan.revisions.map((revision) => [revision, plan.commitOf[revision.id]!]));
  for (const [copy, original] of project.copies) {
    if ((rows.get(copy) ?? -1) < 0) rows.set(copy, plan.commitOf[original.id]!);
  }
  const lines = [...rows]
    .filter(([, commit]) => commit >= 0)
    .sort(([a], [b]) => a.file - b.file || compareNumbers(a.number, b.number))
    .map(([revision, commit]) => `${quotePath(plan.files[revision.file]!.path)}\t${revision.number}\t${ids[commit]}\n`);
  const isPrivate = conversion.isPrivateFor(file);
  context.changes.publish(file, { bytes: encodeText(lines.join('')), isOpen: !isPrivate }, isRevisionMap);
  if (isPrivate) confirmPrivate(context, file);
}
