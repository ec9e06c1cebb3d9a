import type { JSX } from 'preact';
import { counted } from '../format.js';
import type { Project } from '../model/project.js';
import { href } from '../route.js';
import { Notice } from './small.js';

export function DamageNotice({ project, path }: { project: Project; path: string }): JSX.Element | null {
  const count = project.filesUnder(path).filter(({ isDamaged }) => isDamaged).length;
  if (count === 0) return null;
  return (
    <Notice>
      <a href={project.isDirectory(path) ? href('tree', path, { only: 'damage' }) : href('file', path)}>
        {counted(count, 'file')}
      </a>{' '}
      {count === 1 ? 'is' : 'are'} damaged, so some revisions may be missing here and in downloads.
    </Notice>
  );
}
