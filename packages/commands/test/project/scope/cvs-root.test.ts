import { describe, expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';

/** The expansion of a text in a repository with the given files in CVSROOT. Real cvs checks these in the CLI's tests. */
async function expanded(text, administrative, { comment } = {}) {
  const project = build(
    (p) => (p.commit('2020-01-01', 'Start', { 'd/f': text }).history('d/f').header.comment = comment),
    {
      shape: 'cvs',
    },
  );
  project.in('../CVSROOT').write({ config: null, ...administrative });
  return (await project.filesAt())['d/f'];
}

const FACTS = '1.1 2020/01/01 00:00:00 al Exp';

test.each(['config', 'modules,v', 'val-tags', 'cvsrc'])('a CVSROOT with %s makes a repository', async (name) => {
  expect(await expanded('$CVSHeader$', { [name]: '' })).toBe(`$CVSHeader: project/d/f,v ${FACTS} $`);
});

test.each(['notes', 'modules,v.old'])('a CVSROOT with only %s makes none', async (name) => {
  expect(await expanded('$CVSHeader$', { [name]: '' })).toBe('$CVSHeader$');
});

test('a history in an RCS directory is plain RCS, even below a CVSROOT', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: '$CVSHeader$' })).write({
    '../CVSROOT/config': '',
  });
  expect(await project.filesAt()).toEqual({ f: '$CVSHeader$' });
});

test.each([
  ['LocalKeyword=BSD=Id', '$BSD$', `$BSD: f,v ${FACTS} $`],
  ['LocalKeyword=BSD=CVSHeader', '$BSD$', `$BSD: project/d/f,v ${FACTS} $`],
  ['LocalKeyword=BSD=Header', '$BSD$', `$BSD: /top/project/d/f,v ${FACTS} $`],
  ['tag=BSD \r', '$BSD$', `$BSD: f,v ${FACTS} $`],
  ['#LocalKeyword=BSD', '$BSD$', '$BSD$'],
  ['tag=A\ntag=B\ntag=C', '$A$ $B$ $C$', `$A$ $B$ $C: f,v ${FACTS} $`],
  ['KeywordExpand=iAuthor,State', '$Author$ $State$ $Revision$', '$Author: al $ $State: Exp $ $Revision$'],
  ['tagexpand=eAuthor,State', '$Author$ $State$ $Revision$', '$Author$ $State$ $Revision: 1.1 $'],
])('the setting %j decides how keywords are expanded', async (config, text, expected) => {
  expect(await expanded(text, { config })).toBe(expected);
});

test('settings may stand in options, and those in config win', async () => {
  expect(await expanded('$A$ $Author$', { options: 'tag=A\ntagexpand=iA', config: 'tagexpand=iAuthor' })).toBe(
    '$A$ $Author: al $',
  );
  expect(await expanded('$A$', { options: 'tag=A', config: '#' })).toBe(`$A: f,v ${FACTS} $`);
});

describe('the leader of a log block', () => {
  const LONG = `${'-'.repeat(30)} `;

  test.each([
    ['', undefined],
    ['MaxCommentLeaderLength=30', undefined],
    ['MaxCommentLeaderLength=31', `${LONG}Start`],
    ['MaxCommentLeaderLength=unlimited', `${LONG}Start`],
    ['UseArchiveCommentLeader=yes', '# Start'],
    ['UseArchiveCommentLeader=no', undefined],
  ])('with %j', async (config, line) => {
    const text = await expanded(`${LONG}$Log$\n`, { config }, { comment: '# ' });
    expect(text.split('\n').find((each) => each.endsWith('Start'))).toBe(line);
  });
});

describe('a CVS working copy is explained', () => {
  const errorFor = (files) => () =>
    build(() => {})
      .write(files)
      .tags();
  const ELSEWHERE = 'on another machine; get a copy of that directory';

  test.each([
    ['/cvs\n', 'module\n', '/cvs/module'],
    [':local:/cvs\r\n', 'module\r\n', '/cvs/module'],
    [':fork:C:\\cvs', 'module', 'C:\\cvs/module'],
    ['/cvs', '/cvs/old/module', '/cvs/old/module'],
    ['al@example.org:/cvs', '/cvs/module', `al@example.org:/cvs/module, ${ELSEWHERE}`],
    [':pserver:al:secret@example.org:/cvs', 'module', `:pserver:al@example.org:/cvs/module, ${ELSEWHERE}`],
    [':ext:al@example.org:/cvs', 'module', `:ext:al@example.org:/cvs/module, ${ELSEWHERE}`],
    ['/cvs', null, '/cvs/'],
  ])('with the root %j and the module %j', (root, module, repository) => {
    const message = `.: is a CVS working copy, which holds no history; its repository is ${repository}`;
    expect(errorFor({ 'CVS/Root': root, 'CVS/Repository': module })).toThrow(
      expect.objectContaining({ code: 'not-found', message }),
    );
  });

  test('but not a directory that only has something named CVS', () => {
    expect(errorFor({ 'CVS/Entries': '' })).toThrow('no RCS files found');
    expect(errorFor({ CVS: '' })).toThrow('no RCS files found');
  });
});
