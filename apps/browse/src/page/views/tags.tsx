import type { JSX } from 'preact';
import { counted, dayOf } from '../format.js';
import type { Project, ProjectSymbol } from '../model/project.js';
import { branchOf, forkOf } from '../model/forks.js';
import { visible } from '../model/text.js';
import { CommitsWithId } from '../parts/commits-with-id.js';
import { SearchField } from '../parts/filter-fields.js';
import { LongList } from '../parts/long-list.js';
import { Choices, Icon, useTitle } from '../parts/small.js';
import { href } from '../route.js';
import type { ViewProps } from './view.js';

const KINDS = [['All'], ['Tags', 'tag'], ['Branches', 'branch']] as [text: string, kind?: string][];

function originOf(project: Project, branch: ProjectSymbol): string {
  const { commit } = forkOf(project, branch) ?? {};
  return commit
    ? `forked from ${branchOf(project, commit)?.name ?? 'the trunk'} on ${dayOf(commit.time)}`
    : 'began empty';
}

function row(project: Project, symbol: ProjectSymbol): [JSX.Element] {
  const { name, kind, time, files } = symbol;
  const facts = [kind, files !== undefined && counted(files, 'file'), kind === 'branch' && originOf(project, symbol)];
  return [
    <>
      <Icon name={kind} />
      <div class="two-lines">
        <a class="name" href={href('release', '', { at: name })} data-row>
          <bdi>{visible(name)}</bdi>
        </a>
        <span class="muted">{visible(facts.filter(Boolean).join(' · '))}</span>
      </div>
      <a href={href('tree', '', { at: name })}>Files</a>
      <a class="optional" href={href('compare', '', { at: name })}>
        Compare
      </a>
      <time class="muted">{dayOf(time)}</time>
    </>,
  ];
}

export function Tags({ project, query: { q = '', only } }: ViewProps): JSX.Element {
  const shown = [...project.symbols.values()].filter(
    ({ name, kind }) => name.toLowerCase().includes(q.toLowerCase()) && (!only || kind === only),
  );
  const tags = shown.filter(({ kind }) => kind === 'tag').length;
  useTitle('Tags and branches', project.title);
  return (
    <>
      <div class="title">
        <h1>Tags and branches</h1>
        <SearchField name="q" value={q} label="Find a name" placeholder="Find a name" />
      </div>
      <CommitsWithId project={project} text={q} hasRivals={shown.length > 0} />
      <section class="box">
        <div class="box-head wrapping">
          <h2 aria-live="polite">
            {counted(tags, 'tag')}, {counted(shown.length - tags, 'branch')}
          </h2>
          <Choices
            label="Kinds"
            items={KINDS.map(([text, kind]) => [text, href('tags', '', { q, only: kind }), kind === only])}
          />
        </div>
        <LongList
          class="items"
          label="Tags and branches"
          count={shown.length}
          rowHeight={52}
          mostDrawn={1000}
          row={(index) => row(project, shown[index]!)}
        />
      </section>
    </>
  );
}
