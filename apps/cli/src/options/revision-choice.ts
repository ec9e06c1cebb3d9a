import type { RevisionChoice } from '@commav/commands';
import type { Run } from '../run.js';
import { readDate } from './shared-rows.js';
import type { Option, Settings } from './table.js';

export interface ChoiceSettings extends Settings, RevisionChoice {}

/** The conditions by which `co` and `blame` choose a revision. An empty author stands for the user. */
export const choiceRows: Option<ChoiceSettings>[] = [
  {
    letter: 'd',
    long: 'date',
    value: 'DATE',
    summary: 'Take the latest revision on the branch at or before this date.',
    apply(settings, value, use) {
      if (value) use.define('-d option');
      settings.date = value ? readDate(value, settings, use) : undefined;
    },
  },
  {
    letter: 's',
    long: 'state',
    value: 'STATE',
    summary: 'Take the latest in this state.',
    apply(settings, value, use) {
      if (!value) return;
      use.define('-s option');
      settings.state = value;
    },
  },
  {
    letter: 'w',
    long: 'author',
    value: '[LOGIN]',
    summary: 'Take the latest by this author; without LOGIN, by you.',
    apply(settings, value, use) {
      use.define('-w option');
      settings.author = value;
    },
  },
];

/** The author to look for, once a bare `-w` has been made the user. */
export function chosenAuthor({ author }: RevisionChoice, run: Pick<Run, 'login'>): string | undefined {
  return author === '' ? run.login : author;
}
