import { AWKWARD_FIELDS } from '../support/numbers.js';
import type { Random } from '../support/random.js';

const LINES = [
  'alpha',
  'beta',
  '',
  '}',
  'gamma @ delta',
  '\tindented',
  '$Id$',
  '$Revision$ $Locker$ $State$',
  '$Name$ $Author$',
];
const MODES = ['kv', 'kvl', 'k', 'o'];
const NAMES = ['A', 'B', 'C'];

/** Makes shell lines that use all the commands on one file, as two users might, mistakes included. */
export class StepMaker {
  private day = 0;
  /** What an earlier step has asked to be done next. */
  private readonly followUps: string[] = [];

  /** With `hasOthers`, some steps are taken by users who are not root, which needs root. */
  constructor(
    private readonly random: Random,
    private readonly hasOthers = false,
  ) {}

  /** `revisions` are those that exist by now. */
  next(revisions: string[]): string {
    if (this.followUps.length > 0) return this.followUps.shift()!;
    const { random } = this;
    const date = new Date(Date.UTC(2001, 0, ++this.day)).toISOString().slice(0, 10);
    const some = (probability: number, text: string): string => (random.chance(probability) ? ` ${text}` : '');
    const exact = (): string => random.pick(revisions.length > 0 ? revisions : ['1.1']);
    const branch = (): string => exact().replace(/\.\d+$/, '');
    const field = (): number => (random.chance(0.4) ? random.below(3) + 1 : random.pick(AWKWARD_FIELDS));
    const revision = (): string =>
      random.pick([
        exact,
        exact,
        exact,
        exact,
        branch,
        () => `${branch()}.`,
        () => `${exact()}.${field()}`,
        () => `${branch()}.${field()}`,
        () => random.pick(NAMES),
      ])();
    const optional = (): string => (random.chance(0.4) ? revision() : '');
    const range = (): string =>
      random.pick([
        revision(),
        revision(),
        `${exact()}:`,
        `:${exact()}`,
        `${exact()}:${exact()}`,
        `${branch()}:`,
        `:${branch()}`,
      ]);
    const mode = (): string => some(0.15, `-k${random.pick(MODES)}`);
    const login = random.chance(0.15) ? 'LOGNAME=bo ' : '';
    const id = this.hasOthers ? random.pick([0, 4321, 4321, 4322]) : 0;
    const user = id ? `${login}setpriv --reuid=${id} --regid=${id} --clear-groups ` : login;
    const edit = (): string => {
      const change = random.pick([
        `${random.below(9) + 1}d`,
        ...Array<string>(3).fill(`${random.below(5) + 1}i\\\n${random.pick([...LINES, `line ${this.day}`])}`),
      ]);
      return `{ cat f 2>/dev/null; echo 'end ${this.day}'; } | sed '${change}' >.new; rm -f f; mv .new f`;
    };
    const target = (): string =>
      random.pick(['', '', '', '', '', `${exact()}.${field()}`, branch(), `${branch()}.${field()}`, `${field()}`]);
    const ci = (): string =>
      `${user}ci -${random.pick(['l', 'l', 'u', 'q'])}${target()} -t-text -d${date} -m'log ${this.day}'` +
      `${some(0.1, '-f')}${some(0.15, `-N${random.pick(NAMES)}`)}${some(0.1, '-sRel')}${some(0.1, '-wcy')} f`;
    /** Starts three branches at one revision, with a number that is a prefix of another. Ranges on it come next. */
    const siblings = (): string => {
      const [point, short] = [exact(), field()];
      const [own, longer, other] = [short, `${short}${random.below(2)}`, field()].map(
        (last) => `${point}.${last}.${field()}`,
      );
      const order = random.pick([
        [own, longer, other],
        [longer, other, own],
        [other, own, longer],
      ]);
      const checkIns = order.map(
        (number) => `co -q -f -p${point} f >.new; rm -f f; mv .new f; ci -f -u${number} -d${date} -mside f`,
      );
      const end = random.pick([own!, own!, `${point}.${short}`]);
      this.followUps.push(`rlog -r${end}: f`, `${random.pick(['rlog -r', 'rcs -o'])}:${own} f`);
      return checkIns.join('; ');
    };
    const change = (): string =>
      random.pick([
        `-l${optional()}`,
        `-l${optional()}`,
        `-u${optional()}`,
        `-M -u${optional()}`,
        `-M -l${optional()}`,
        `-n${random.pick(NAMES)}:${optional()}`,
        `-N${random.pick(NAMES)}:${revision()}`,
        `-n${random.pick(NAMES)}`,
        `-sStab:${revision()}`,
        `-m${revision()}:changed`,
        `-b${random.pick(['', '', branch()])}`,
        '-aal,bo',
        '-ebo',
        '-abo',
        '-eal',
        '-e',
      ]);
    const style = (): string => random.pick(['', '-u', '-c', '-n', '-e', '-y', '-U1 -w', '-DX', '--brief']);

    const steps: [weight: number, make: () => string][] = [
      [8, () => `co -q -f -l${optional()} f; ${edit()}; ${ci()}`],
      [3, () => `${edit()}; ${ci()}`],
      [2, ci],
      [2, () => `${user}co -q -f -l${optional()} f; ${ci()}`],
      [1, () => `${user}rcs -q -l${exact()} -l${exact()} f`],
      [2, edit],
      [2, siblings],
      [
        4,
        () =>
          `${user}co -${random.pick(['l', 'u', 'r', 'p'])}${optional()}${some(0.6, '-f')}${mode()}${some(0.1, '-sExp')}${some(0.1, '-wcy')} f`,
      ],
      [4, () => `${user}rcs ${change()}${some(0.3, change())}${some(0.1, random.pick(['-U', '-L']))}${mode()} f`],
      [2, () => `rcs -o${range()} f`],
      [
        2,
        () =>
          `rlog${some(0.5, `-r${range()}`)}${some(0.2, random.pick(['-b', '-l', '-wcy', '-sRel', '-h', '-zLT']))} f`,
      ],
      [
        3,
        () =>
          `touch -c -d ${date} f; rcsdiff ${style()}${some(0.6, `-r${revision()}`)}${some(0.4, `-r${revision()}`)}${mode()} f`,
      ],
      [
        2,
        () => `rcsmerge${some(0.5, '-p')}${some(0.3, '-A')} -r${revision()}${some(0.7, `-r${revision()}`)}${mode()} f`,
      ],
      [1, () => `co -q -p${exact()} f >.a; co -q -p${exact()} f >.b; co -q -p f >.c; merge${some(0.3, '-A')} .a .b .c`],
      [1, () => `${user}rcsclean${some(0.6, '-u')}${some(0.3, '-n')}${some(0.3, `-r${revision()}`)} f`],
      [1, () => 'ident f'],
    ];
    return random.pick(steps.flatMap(([weight, make]) => Array<() => string>(weight).fill(make)))();
  }
}
