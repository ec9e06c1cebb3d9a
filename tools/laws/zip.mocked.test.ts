// What the page puts into its zip is what a snapshot writes.
import { decodeText, encodeText } from '@commav/format-grammar';
import { describe, expect, test, vi } from 'vitest';
import { checkedOut } from '../../apps/browse/src/page/model/operations.js';
import { stateAt } from '../../apps/browse/src/page/model/points.js';
import { Project as Page } from '../../apps/browse/src/page/model/project.js';
import { build, removed, SHAPES } from '../support/project/index.js';

vi.mock('../../apps/browse/src/page/model/unpack.js', () => ({ readArchive: async ({ bytes }) => bytes }));

const KEYWORDS = '$Name$ $Id$ $CVSHeader$ $Own$\n# $Log$\n';

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(
    (p) => {
      p.commit('2020-01-01', 'Start', { 'd/text': KEYWORDS, binary: `\0${KEYWORDS}`, gone: KEYWORDS }).tag('V1');
      p.branch('FIX').commit('2020-03-01', 'Fix', { 'd/text': `${KEYWORDS}fixed\n` });
      p.commit('2020-02-01', 'Drop', { gone: removed });
    },
    { shape },
  );
  if (shape === 'cvs') project.write({ '../CVSROOT/config': 'LocalKeyword=Own=CVSHeader\n' });

  test.each(['trunk', 'V1', 'FIX', 'FIX@2020-02', '2020-01', 'HEAD~1'])('at %s', async (point) => {
    for (const paths of [['.'], ['d'], ['..']]) {
      const timeline = project.readTimeline({ paths });
      const files = timeline.files.map((file) => ({ ...file, bytes: encodeText(project.read(file.rcsFile)) }));
      // The page knows only the commits of its own files.
      if (point === 'HEAD~1' && paths[0] === 'd') continue;
      const state = stateAt(new Page({ ...timeline, files, symbols: [] }), point);
      const zip = {};
      for (const file of state.revisions.keys()) zip[file.path] = decodeText((await checkedOut(file, state)).bytes);
      expect(zip, paths[0]).toEqual(await project.filesAt(point, { paths }));
    }
  });
});
