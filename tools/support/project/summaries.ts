// Results as lines of text, which are quick to write in a test and easy to compare when it fails.
import type { FileChange, GrepResult, ProjectOptions, TimelineCommit } from '@commav/commands';
import { decodeText } from '@commav/format-grammar';
import type { TestProject } from './project.js';

/** Such as `modified lib/a.c`. */
export function changeLines(changes: FileChange[]): string[] {
  return changes.map(({ status, path }) => `${status} ${path}`);
}

/** Such as `a.c 1.2 added: some line`. */
export function matchLines(results: GrepResult[]): string[] {
  return results.flatMap(({ path, revision, lines }) =>
    lines.map(({ change, text }) => `${path} ${revision} ${change}: ${decodeText(text)}`),
  );
}

/**
 * The planned commits, parents first, each such as `Fix: a.c 1.1.2.1, b.c removed; on B; after Start; tip of B; tag V1`.
 * A commit goes by the first line of its log. `after` is left out where the only parent is the line above.
 */
export function commitLines(project: TestProject, options: ProjectOptions = {}): string[] {
  const { commits, files } = project.readTimeline(options);
  const subjectOf = (index: number): string => commits[index]!.message.split('\n')[0]!;
  function describe({ edits, startsEmpty, branch, parents, tips, tags }: TimelineCommit, index: number): string {
    const changes = edits.toSorted(([a], [b]) => a - b).map(([file, to]) => `${files[file]!.path} ${to ?? 'removed'}`);
    const followsLineAbove = parents.join() === (index === 0 ? '' : String(index - 1));
    const facts = [
      `${subjectOf(index)}: ${startsEmpty ? 'only ' : ''}${changes.join(', ')}`,
      branch !== undefined && `on ${branch}`,
      !followsLineAbove && `after ${parents.map(subjectOf).join(' and ') || 'nothing'}`,
      ...tips.map((name) => `tip of ${name}`),
      ...tags.map((name) => `tag ${name}`),
    ];
    return facts.filter(Boolean).join('; ');
  }
  return commits.map(describe);
}
