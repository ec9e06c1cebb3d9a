import { expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../tools/support/programs.js';
import { sandboxWith } from '../../../../tools/support/testing.js';

const SETTINGS = [
  '',
  'LocalKeyword=BSD=CVSHeader',
  'LocalKeyword=BSD=Id\nKeywordExpand=iBSD,Log',
  'KeywordExpand=eId,Log',
];

test.skipIf(lacks('cvs', findOnPath('cvs'))).each(SETTINGS)(
  'keywords are as cvs gives them, with the setting %j',
  (config) => {
    const sandbox = sandboxWith(`cvs -Q -d $PWD/root init; mkdir -p root/m/d; echo '${config}' >root/CVSROOT/config`);
    sandbox.write('k', '$CVSHeader$ $Mdocdate: x $ $BSD$ $Id$ $Id: open\n/* $Log$ */\n');
    sandbox.ok('ci -q -t-x -d2020-03-05 "-mone\n\ntwo" k root/m/d/k,v; rcs export -q --into=git root/m');
    expect(sandbox.read('git/d/k')).toBe(sandbox.ok('cvs -Q -d $PWD/root co -p m/d/k'));
  },
);
