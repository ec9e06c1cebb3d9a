// The top of a view that can be about the whole project, a directory or a file.
import type { ComponentChildren, JSX } from 'preact';
import type { Project } from '../model/project.js';
import { href, type Query } from '../route.js';
import { Breadcrumbs, Choices } from './small.js';

interface Props {
  project: Project;
  heading: string;
  page: string;
  path: string;
  query: Query;
  children?: ComponentChildren;
}

export function PathTitle({ project, heading, page, path, query, children }: Props): JSX.Element {
  return (
    <div class="title">
      {path ? (
        <Breadcrumbs heading={`${heading} of`} root={project.title} {...{ page, path, query }} />
      ) : (
        <h1>{heading}</h1>
      )}
      {path && <a href={href(page, '', query)}>Whole project</a>}
      <span class="grow" />
      {children}
    </div>
  );
}

export function DirectoryTabs({
  project,
  path,
  current,
}: Pick<Props, 'project' | 'path'> & { current: 'tree' | 'timeline' }): JSX.Element {
  const isDirectory = project.isDirectory(path);
  return (
    <div class="toolbar">
      <Choices
        label="Views of this path"
        items={[
          isDirectory
            ? ['Contents', href('tree', path), current === 'tree']
            : ['Text', href('file', path, { view: 'text' }), false],
          ['History', href('timeline', path), current === 'timeline'],
        ]}
      />
    </div>
  );
}
