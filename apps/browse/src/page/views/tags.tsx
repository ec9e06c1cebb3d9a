import type { JSX } from 'preact';
import { counted, dayOf } from '../format.js';
import type { Project, ProjectSymbol } from '../model/project.js';
import { visible } from '../model/text.js';
import { LongList } from '../parts/long-list.js';
import { Icon, useTitle } from '../parts/small.js';
import { href, refine, type Query } from '../route.js';

function row({ name, kind, commit, time, files }: ProjectSymbol): [JSX.Element] {
  return [
    <>
      <Icon name={kind} />
      <a class="name grow" href={href('tree', '', { at: name })} data-row>
        <bdi>{visible(name)}</bdi>
      </a>
      <span class="muted optional">
        {kind}
        {files !== undefined && ` · ${counted(files, 'file')}`}
      </span>
      <a href={kind === 'tag' ? href('commit', commit.id) : href('', '', { branch: name })}>
        {kind === 'tag' ? 'Commit' : 'Commits'}
      </a>
      <a class="optional" href={href('compare', '', { from: name })}>
        Compare
      </a>
      <time class="muted">{dayOf(time)}</time>
    </>,
  ];
}

export function Tags({ project, query: { q = '' } }: { project: Project; query: Query }): JSX.Element {
  const shown = [...project.symbols.values()].filter(({ name }) => name.toLowerCase().includes(q.toLowerCase()));
  const tags = shown.filter(({ kind }) => kind === 'tag').length;
  useTitle('Tags and branches', project.title);
  return (
    <>
      <div class="title">
        <h1>Tags and branches</h1>
        <input
          type="search"
          aria-label="Find a name"
          placeholder="Find a name"
          value={q}
          onInput={(event) => refine({ q: event.currentTarget.value }, { replaces: !!q })}
        />
      </div>
      <section class="box">
        <div class="box-head">
          <h2 aria-live="polite">
            {counted(tags, 'tag')}, {counted(shown.length - tags, 'branch')}
          </h2>
        </div>
        <LongList
          class="items"
          label="Tags and branches"
          count={shown.length}
          rowHeight={40}
          mostDrawn={1000}
          row={(index) => row(shown[index]!)}
        />
      </section>
    </>
  );
}
