import { tags } from '@commav/commands';
import { entryPoint } from '../main.js';
import { noPager, projectRows } from '../options/project-rows.js';
import { colorRow, json } from '../options/shared-rows.js';
import { painter } from '../terminal/color.js';
import { printPaged } from '../terminal/paged.js';
import { printable } from '../terminal/printable.js';
import { isoDate, printJson } from '../views/json.js';
import { counted, localTime } from '../views/wording.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

export const tagsCommand = projectCommand<ProjectSettings>({
  name: 'tags',
  operands: '[PATH...]',
  summary: 'List the tags and branches of a project.',
  details: [
    'Lists the tags and branches of the files under the paths, by default the current directory, newest first. Each has ' +
      'the number of files that the project holds there. RCS stores no date for a name, so the date is that of the ' +
      'newest revision that it stands for, in local time.',
  ],
  options: [json, colorRow('always'), noPager, ...projectRows('dates')],
  async run({ run: { terminal }, paths, options }) {
    const found = tags(paths, options);
    if (options.json) return printJson(terminal, found, (array, tag) => array.add({ ...tag, date: isoDate(tag.date) }));
    const paint = painter(terminal, options.colorChoice);
    const width = found.reduce((widest, { name }) => Math.max(widest, name.length), 0);
    await printPaged(terminal, found, ({ name, kind, date, files }) => {
      const label = paint(kind === 'tag' ? 'magenta' : 'green', printable(name).padEnd(width));
      const time = date ? localTime(date, options.zone) : '-'.padEnd('2020-01-31 23:59:59'.length);
      terminal.out.text(`${label}  ${kind.padEnd('branch'.length)}  ${time}  ${counted(files, 'file')}\n`);
    });
    if (found.length === 0) terminal.hint('there are no tags or branches; "rcs tag NAME" makes a tag');
  },
});

export const main = entryPoint(tagsCommand);
