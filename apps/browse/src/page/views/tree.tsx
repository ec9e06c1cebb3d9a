import type { JSX } from 'preact';
import { zipOf } from '../model/downloads.js';
import { DamageNotice } from '../parts/damage-notice.js';
import { useDownload } from '../parts/download.js';
import { FileList } from '../parts/file-list.js';
import { SearchField } from '../parts/filter-fields.js';
import { DirectoryTabs } from '../parts/path-title.js';
import { Breadcrumbs, Toggle, useTitle } from '../parts/small.js';
import type { ViewProps } from './view.js';

export function Tree(props: ViewProps): JSX.Element {
  const { project, state, path, query } = props;
  const { at, removed, only, q } = query;
  const [download, status] = useDownload(state);
  useTitle(path || 'Files', at ?? '', project.title);
  return (
    <>
      <div class="title">
        <Breadcrumbs root={project.title} path={path} query={{ removed }} />
        <SearchField name="q" value={q} label="Find a file" placeholder="Find a file: words or *.c" />
      </div>
      <DirectoryTabs {...{ project, path }} current="tree" />
      {!only && <DamageNotice {...{ project, path }} />}
      {status}
      <FileList {...props}>
        {!only && (
          <Toggle field="removed" isOn={!!removed}>
            Show removed
          </Toggle>
        )}
        <button
          class="button"
          disabled={!project.filesUnder(path).some((file) => state.revisions.has(file))}
          onClick={() => download(zipOf(project, state, path), `${path || project.title}${at ? `-${at}` : ''}.zip`)}
        >
          Download as zip
        </button>
      </FileList>
    </>
  );
}
