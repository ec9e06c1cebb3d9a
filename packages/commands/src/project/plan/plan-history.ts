import type { Context } from '../../archive/context.js';
import type { Commit, Plan, Project, Ref } from '../model.js';
import { planBranch } from './branch.js';
import { BranchGroups, startsOf, tipsOf, type BranchGroup } from './branch-groups.js';
import { Graph } from './graph.js';
import { Placement } from './placement.js';
import { inOrderOfMaking } from './symbol-order.js';
import { planTrunk } from './trunk.js';
import { withMerges } from './merges.js';

const DEFAULT_WINDOW = 300;

/** Each branch after those that it starts on, and otherwise in the order of their making. */
function parentsFirst(groups: BranchGroups): BranchGroup[] {
  const ordered: BranchGroup[] = [];
  const seen = new Set<BranchGroup>();
  function visit(group: BranchGroup): void {
    if (seen.has(group)) return;
    seen.add(group);
    if (group.symbols[0]) groups.holding(startsOf(group.symbols[0])).forEach(visit);
    ordered.push(group);
  }
  groups.all.forEach(visit);
  return ordered;
}

/** Names that share a branch can leave its last commits to none of them. */
function headsForOrphans(commits: Commit[], heads: Ref[], groups: BranchGroup[]): Ref[] {
  const isReached = new Uint8Array(commits.length);
  for (const { commit } of heads) isReached[commit] = 1;
  for (let id = commits.length - 1; id >= 0; id--) {
    if (isReached[id]) for (const parent of commits[id]!.parents) isReached[parent] = 1;
  }
  return groups.flatMap(({ line, symbols }) => {
    const commit = line!.commits.at(-1);
    return commit === undefined || isReached[commit]
      ? []
      : { symbol: `unlabeled-${symbols[0]?.name ?? 'branch'}`, kind: 'unnamed', commit };
  });
}

/** Works out the whole history: commits, parents and refs. The same project always gives the same plan. */
export function planHistory(project: Project, context: Context, window = DEFAULT_WINDOW): Plan {
  const graph = new Graph(project);
  const symbols = inOrderOfMaking(project.symbols);
  const groups = new BranchGroups(symbols, project.revisions.length);
  const trunk = planTrunk(
    project,
    graph,
    groups.all.filter(({ isVendor }) => isVendor),
    window,
  );
  const placement = new Placement(graph, groups, trunk, symbols);
  const isEmpty = ({ tracks, symbols: [first] }: BranchGroup): boolean =>
    tracks.length === 0 && first!.points.ids.length === 0;
  const planned = parentsFirst(groups).filter((group) => !isEmpty(group));
  for (const group of planned) group.line ??= planBranch(group, graph, placement, window);

  const ownLines = new Map(
    planned.flatMap(({ symbols: [only, other], line }) => (only && !other ? [[only, line!] as const] : [])),
  );
  const heads: Ref[] = trunk.tip === undefined ? [] : [{ symbol: undefined, kind: 'branch', commit: trunk.tip }];
  for (const symbol of symbols) {
    const tips = tipsOf(symbol);
    const line = ownLines.get(symbol);
    // A vendor branch holds only what was imported, but its name may have been given to other files too.
    const isOwn =
      line && (symbol.kind === 'unnamed' || graph.withTree(graph.trees.fingerprintOf(tips)).includes(line.tip!));
    if (tips.length === 0) {
      const message = `symbol ${symbol.name} is left out: it names no revision of any file`;
      context.warn(message, undefined, 'bad-symbol', { topic: 'symbol left out', subject: symbol.name });
    } else {
      const commit = isOwn ? line.tip! : placement.snapshot(symbol, tips);
      const fitsSeveral = symbol.kind === 'tag' && placement.doubtful.has(symbol);
      heads.push({ symbol: symbol.name, kind: symbol.kind, commit, ...(fitsSeveral && { fitsSeveral }) });
    }
    symbol.points.clear();
  }
  const { commits, commitOf } = graph;
  const refs = [...heads, ...headsForOrphans(commits, heads, planned)];
  return withMerges(project, { files: project.files, revisions: project.revisions, commits, refs, commitOf }, context);
}
