import type { JSX } from 'preact';
import { dayOf, subjectOf } from '../format.js';
import type { Project } from '../model/project.js';
import { visible } from '../model/text.js';
import { href } from '../route.js';
import { Notice } from './small.js';

/** A shorter start of an id may well be a word, such as `face` or `added`. */
const SURELY_AN_ID = 7;

interface Props {
  project: Project;
  /** What the reader has typed. */
  text: string | undefined;
  /** The text has found something else too, which Enter opens unless the text is surely an id. */
  hasRivals?: boolean;
}

/** Leads to each commit whose id starts with a text, whatever the point, the path and the filters are. */
export function CommitsWithId({ project, text = '', hasRivals }: Props): JSX.Element {
  const isRow = !hasRivals || text.trim().length >= SURELY_AN_ID;
  return (
    <>
      {project.commitsWithId(text).map(({ id, message, time }) => (
        <Notice>
          <a href={href('commit', id)} data-row={isRow || undefined}>
            Commit {id}: {visible(subjectOf(message))}
          </a>{' '}
          <time>{dayOf(time)}</time>
        </Notice>
      ))}
    </>
  );
}
