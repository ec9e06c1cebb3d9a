// The main branch, together with the vendor branches, whose imports it shows until a file is changed locally.
import type { FileRevision, Project } from '../model.js';
import type { BranchGroup } from './branch-groups.js';
import { changesets, type Changeset } from './changesets.js';
import { checkIn, madeUp, type Graph } from './graph.js';
import { Line } from './line.js';
import { ABSENT } from './trees.js';
import { byPlace, witnessesOf } from './witnesses.js';

interface Import {
  vendor: Vendor;
  index: number;
}

class Vendor {
  readonly imports: Changeset[];

  constructor(
    readonly group: BranchGroup,
    private readonly graph: Graph,
    private readonly trunk: Line,
    window: number,
  ) {
    this.imports = [
      ...changesets(
        group.tracks.map(({ revisions }) => revisions),
        { window },
      ),
    ];
  }

  /** Plans the imports up to one, and gives its commit. The branch holds only the vendor's files, but shares the root. */
  commitFor(index: number): number {
    const { group, imports, graph } = this;
    const line = (group.line ??= new Line(graph, group.symbols[0]?.name, this.planStart(), true));
    while (line.commits.length <= index) line.add(checkIn(imports[line.commits.length]!));
    return line.commits[index]!;
  }

  /**
   * The parent of the first import. If the trunk then has files that the import lacks, a made-up commit takes them out
   * first, since the importer did not remove them.
   */
  private planStart(): number | undefined {
    const { group, graph, trunk } = this;
    const { time, revisions } = this.imports[0]!;
    const fork = trunk.at(time) ?? (graph.commits.length > 0 ? 0 : undefined);
    const imported = new Set(revisions.map(({ file }) => file));
    if (graph.trees.at(fork).every((id, file) => id === ABSENT || imported.has(file))) return fork;
    const symbol = group.symbols[0]?.name;
    const draft = madeUp(`Start the vendor branch ${symbol === undefined ? '' : `${symbol} `}with no files`, time, []);
    return graph.add({ ...draft, parents: [fork!], symbol, clears: true });
  }
}

/** An import is one commit, on the vendor branch. The trunk moves on to it if it can, and else merges it. */
function takeImport(graph: Graph, trunk: Line, changeset: Changeset, { vendor, index }: Import): void {
  const commit = vendor.commitFor(index);
  const draft = checkIn(changeset);
  const [parent] = graph.commits[commit]!.parents;
  if (parent === trunk.tip && graph.withTree(trunk.fingerprintAfter(draft.changes)).includes(commit)) {
    trunk.share(commit, draft.changes);
  } else {
    const message = `Merge the vendor branch ${vendor.group.symbols[0]?.name ?? ''}`.trim();
    trunk.add({ ...draft, kind: 'merge', message: `${message}\n` }, commit);
  }
}

/** A file that was moved to the Attic by hand goes right after the last sign of it. */
function atticRemovals(project: Project, graph: Graph, sets: Changeset[]): Map<number | undefined, FileRevision[]> {
  const lastSeen = new Map(project.liveInAttic.map(({ id }) => [id, 0]));
  sets.forEach(({ revisions }, index) =>
    revisions.forEach(({ id }) => lastSeen.has(id) && lastSeen.set(id, index + 1)),
  );
  for (const { place, seen } of witnessesOf(sets, project.symbols, project.liveInAttic, graph.trees)) {
    for (const id of seen) lastSeen.set(id, Math.max(lastSeen.get(id)!, place));
  }
  return byPlace(project.liveInAttic, ({ id }) => lastSeen.get(id));
}

export function planTrunk(project: Project, graph: Graph, vendorGroups: BranchGroup[], window: number): Line {
  const trunk = new Line(graph, undefined, undefined);
  const vendors = vendorGroups.map((group) => new Vendor(group, graph, trunk, window));
  const importOf = new Map<FileRevision, Import>();
  for (const vendor of vendors) {
    vendor.imports.forEach(({ revisions }, index) => {
      const entry = { vendor, index };
      for (const revision of revisions) importOf.set(revision, entry);
    });
  }

  const sets = [...changesets(project.trunk, { window, markOf: (revision) => importOf.get(revision) })];
  const removals = atticRemovals(project, graph, sets);
  sets.forEach((changeset, index) => {
    const imported = importOf.get(changeset.revisions[0]!);
    if (imported) takeImport(graph, trunk, changeset, imported);
    else trunk.add(checkIn(changeset));
    const gone = removals.get(index + 1);
    if (gone) {
      trunk.add(
        madeUp(
          'Remove files that were moved to the Attic',
          changeset.time,
          gone.map(({ file }) => ~file),
        ),
      );
    }
  });
  trunk.finish();
  for (const vendor of vendors) {
    vendor.commitFor(vendor.imports.length - 1);
    vendor.group.line!.finish();
  }
  return trunk;
}
