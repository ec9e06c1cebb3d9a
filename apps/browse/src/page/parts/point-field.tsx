import type { JSX } from 'preact';
import type { Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { refine, type Query } from '../route.js';
import { Notice } from './small.js';

export function PointField({
  project,
  label,
  field,
  query,
}: {
  project: Project;
  label: string;
  field: string;
  query: Query;
}): JSX.Element {
  return (
    <label>
      {label}{' '}
      <input
        key={query[field]}
        list={`points-${field}`}
        placeholder="Tag, branch, date or commit"
        defaultValue={query[field] ?? ''}
        onChange={(event) => refine({ [field]: event.currentTarget.value.trim() })}
      />
      <datalist id={`points-${field}`}>
        {['trunk', ...project.symbols.keys()].map((name) => (
          <option value={name} />
        ))}
      </datalist>
    </label>
  );
}

export function UnknownPoint({ reason }: { reason: string }): JSX.Element {
  return <Notice isBad>{visible(reason)}</Notice>;
}
