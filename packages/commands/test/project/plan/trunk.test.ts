import { describe, expect, test } from 'vitest';
import { build, commitLines, removed } from '../../../../../tools/support/project/index.js';

const inCvs = (describe) => build(describe, { shape: 'cvs' });

describe('an import is one commit on the vendor branch', () => {
  test('the trunk moves on to it while nothing has been changed locally', () => {
    const project = inCvs((p) => {
      p.import('2020-01-01', 'First', { a: '1\n', b: '1\n' }, 'R1');
      p.import('2020-02-01', 'Second', { a: '2\n', b: '2\n' }, 'R2');
      p.commit('2020-03-01', 'Local', { a: 'ours\n' });
    });
    expect(commitLines(project)).toEqual([
      'First: a 1.1.1.1, b 1.1.1.1; on VENDOR; tag R1',
      'Second: a 1.1.1.2, b 1.1.1.2; on VENDOR; tip of VENDOR; tag R2',
      'Local: a 1.2',
    ]);
  });

  test('after a local change, the trunk merges the files that still follow the vendor', () => {
    const project = inCvs((p) => {
      p.import('2020-01-01', 'First', { a: '1\n', b: '1\n' }, 'R1');
      p.commit('2020-02-01', 'Local', { a: 'ours\n' });
      p.import('2020-03-01', 'Second', { a: '2\n', b: '2\n' }, 'R2').tag('MERGED');
    });
    expect(commitLines(project)).toEqual([
      'First: a 1.1.1.1, b 1.1.1.1; on VENDOR; tag R1',
      'Local: a 1.2',
      'Second: a 1.1.1.2, b 1.1.1.2; on VENDOR; after First; tip of VENDOR; tag R2',
      'Merge the vendor branch VENDOR: b 1.1.1.2; after Local and Second; tag MERGED',
    ]);
    expect(project.readTimeline().commits[3]).toMatchObject({
      kind: 'merge',
      message: 'Merge the vendor branch VENDOR\n',
    });
  });

  test('an import that reaches no file of the trunk stays on its branch', () => {
    const project = inCvs((p) => {
      p.import('2020-01-01', 'First', { a: '1\n' }, 'R1').commit('2020-02-01', 'Local', { a: 'ours\n' });
      p.import('2020-03-01', 'Second', { a: '2\n' }, 'R2');
    });
    expect(commitLines(project).at(-1)).toBe('Second: a 1.1.1.2; on VENDOR; after First; tip of VENDOR; tag R2');
  });

  test("an import into an older project shares its root, but holds only the vendor's files", () => {
    const project = inCvs((p) => {
      p.commit('2020-01-01', 'Start', { own: '1\n' }).commit('2020-02-01', 'Grow', { own: '2\n' });
      p.import('2020-03-01', 'First', { lib: '1\n' }, 'R1').import('2020-04-01', 'Second', { lib: '2\n' }, 'R2');
    });
    expect(commitLines(project).slice(2)).toEqual([
      'Start the vendor branch VENDOR with no files: only ; on VENDOR',
      'First: only lib 1.1.1.1; on VENDOR; tag R1',
      'Merge the vendor branch VENDOR: lib 1.1.1.1; after Grow and First',
      'Second: lib 1.1.1.2; on VENDOR; after First; tip of VENDOR; tag R2',
      'Merge the vendor branch VENDOR: lib 1.1.1.2; after Merge the vendor branch VENDOR and Second',
    ]);
  });

  test('an import that leaves no file of the trunk behind needs no made-up commit', () => {
    const project = inCvs((p) => {
      p.commit('2020-01-01', 'Start', { own: '1\n' }).commit('2020-02-01', 'Drop', { own: removed });
      p.import('2020-03-01', 'First', { lib: '1\n' }, 'R1');
    });
    expect(commitLines(project).slice(2)).toEqual(['First: only lib 1.1.1.1; on VENDOR; tip of VENDOR; tag R1']);
  });

  test('a branch that starts with no files does not fork from the start of a vendor branch', () => {
    const project = inCvs((p) => {
      p.commit('2020-01-01', 'Start', { own: '1\n' }).import('2020-02-01', 'First', { lib: '1\n' }, 'R1');
      p.branch('NEW', []).commit('2020-03-01', 'Add', { fresh: '1\n' });
    });
    const { commits } = project.readTimeline();
    expect(commits[commits.find(({ message }) => message === 'Add\n').parents[0]].branch).toBe('NEW');
  });

  test('without commit ids, imports are told apart by the window', () => {
    const project = build(
      (p) =>
        p.import('2020-01-01 10:00', 'Import', { a: '' }, 'R1').import('2020-01-01 11:00', 'Import', { b: '' }, 'R2'),
      { shape: 'cvs', commitIds: false },
    );
    expect(project.timeline()).toHaveLength(2);
    expect(project.timeline({ window: 3600 })).toHaveLength(1);
  });
});

describe('a file that was moved to the Attic by hand', () => {
  function withAttic(describe) {
    const project = inCvs(describe);
    project.fs.rename('moved,v', 'Attic/moved,v');
    return project;
  }

  test('leaves the trunk after its last revision', () => {
    const project = withAttic((p) => {
      p.commit('2020-01-01', 'One', { a: '1\n', moved: '1\n' }).commit('2020-02-01', 'Two', { moved: '2\n' });
      p.commit('2020-03-01', 'Three', { a: '3\n' });
    });
    expect(commitLines(project)).toEqual([
      'One: a 1.1, moved 1.1',
      'Two: moved 1.2',
      'Remove files that were moved to the Attic: moved removed',
      'Three: a 1.2',
    ]);
    expect(project.takeMessages()).toEqual([
      "warning attic: Attic/moved,v: in the Attic without having been removed; as in CVS, it is not on the main branch's tip",
    ]);
  });

  test('leaves it after its last tag, if that is later', () => {
    const project = withAttic((p) => {
      p.commit('2020-01-01', 'One', { a: '1\n', moved: '1\n' }).commit('2020-02-01', 'Two', { a: '2\n' }).tag('WITH');
      p.commit('2020-03-01', 'Three', { a: '3\n' }).tag('WITHOUT', ['a']);
    });
    expect(commitLines(project)).toEqual([
      'One: a 1.1, moved 1.1',
      'Two: a 1.2; tag WITH',
      'Remove files that were moved to the Attic: moved removed',
      'Three: a 1.3; tag WITHOUT',
    ]);
  });
});
