// Drives the real cvs at random, and notes what was done, so that an export's shape can be checked.
import type { Random } from '../support/random.js';
import type { Sandbox } from '../support/sandbox.js';

const TRUNK = 'HEAD';

export interface Made {
  name: string;
  /** The log of the latest commit on its line when it was made; undefined if it was not made of a clean check-out. */
  at: string | undefined;
}

export class CvsProject {
  readonly tags: Made[] = [];
  readonly branches: Made[] = [];
  readonly imports: string[] = [];
  /** For each log, the line that it was committed on. */
  readonly lineOf = new Map<string, string>();
  private readonly tips = new Map<string, string | undefined>();
  private readonly vendorFiles = new Map<string, number>();
  private readonly everAdded: string[] = [];
  private step = 0;

  constructor(
    private readonly sandbox: Sandbox,
    private readonly random: Random,
  ) {
    sandbox.ok('cvs -Q -d "$PWD/root" init; mkdir -p root/m/d');
    if (random.chance(0.6)) this.importRelease();
    else this.commit(TRUNK, () => this.adding(['a', 'b', 'd/c']));
  }

  act(): void {
    const { random } = this;
    const line = random.chance(0.5) ? TRUNK : random.pick([...this.tips.keys()]);
    const some = (files: string[]): string[] => [
      ...new Set([random.pick(files), ...files.filter(() => random.chance(0.2))]),
    ];
    const acts: [weight: number, act: () => void][] = [
      [
        8,
        () =>
          this.commit(line, (files) =>
            some(files)
              .map((file) => `echo $LOG >>${file}`)
              .join('; '),
          ),
      ],
      [3, () => this.commit(line, () => this.adding([`${random.pick(['', 'd/'])}n${this.step + 1}`]))],
      [2, () => this.commit(line, (files) => files.length > 2 && `cvs rm -f ${random.pick(files)}`)],
      // A re-add, or a backport.
      [
        3,
        () =>
          this.commit(line, (files) =>
            this.adding(this.everAdded.filter((file) => !files.includes(file) && random.chance(0.4)).slice(0, 2)),
          ),
      ],
      [
        1,
        () =>
          this.commit(
            line,
            () =>
              `cvs up -kk -j ${random.pick([...this.tips.keys()])} || true; find . -name '.#*' -delete; sed -i 's/merge+[^/]*/merge/' CVS/Entries d/CVS/Entries`,
          ),
      ],
      [
        4,
        () =>
          this.name(
            line,
            this.tags,
            `T${this.step}`,
            random.chance(0.3) ? `cvs rtag -r ${line} NAME m` : 'cvs tag NAME',
          ),
      ],
      [
        1,
        () => this.name(line, this.tags, `P${this.step}`, `cvs tag NAME ${some(this.checkOut(line)).join(' ')}`, false),
      ],
      [2, () => this.name(line, this.branches, `B${this.step}`, 'cvs tag -b NAME')],
      [1, () => this.importRelease()],
    ];
    random.pick(acts.flatMap(([weight, act]) => Array<() => void>(weight).fill(act)))();
  }

  /** Each step happens an hour after the last. The fast clock spares cvs its sleeping. */
  private shell(script: string): string {
    const date = new Date(Date.UTC(2005, 0, 1, this.step)).toISOString().slice(0, 19).replace('T', ' ');
    const cvs = `cvs() { TZ=UTC timeout 60 faketime -f '@${date} x40' cvs -Q "$@"; }`;
    return this.sandbox.ok(`export CVSROOT="$PWD/root" LOG=step${this.step}; ${cvs}; ${script}`);
  }

  private checkOut(line: string): string[] {
    const script = `rm -rf w; cvs co ${line === TRUNK ? '' : `-r ${line}`} -d w m; cd w; [ -d d ] || cvs up -d d; find . -name CVS -prune -o -type f -print`;
    return this.shell(script)
      .split('\n')
      .filter(Boolean)
      .map((file) => file.slice(2))
      .sort();
  }

  private adding(files: string[]): string | false {
    for (const file of files) if (!this.everAdded.includes(file)) this.everAdded.push(file);
    return files.length > 0 && files.map((file) => `printf '$Id$\\n%s\\n' $LOG >${file}; cvs add ${file}`).join('; ');
  }

  private commit(line: string, change: (files: string[]) => string | false): void {
    const script = change(this.checkOut(line));
    this.step++;
    // cvs notices a change by the file's time.
    const touch = `find . -name CVS -prune -o -type f -exec touch -d 2001-01-01 {} +`;
    const findLog = 'grep -rl "^@$LOG$" ../root/m || true';
    if (!script || !this.shell(`cd w; { ${script}; ${touch}; cvs ci -m $LOG; } >&2; ${findLog}`)) return;
    this.lineOf.set(`step${this.step}`, line);
    this.tips.set(line, `step${this.step}`);
  }

  private name(line: string, list: Made[], name: string, command: string, isWhole = true): void {
    this.checkOut(line);
    this.step++;
    this.shell(`cd w; ${command.replace('NAME', name)}`);
    list.push({ name, at: isWhole ? this.tips.get(line) : undefined });
    if (list === this.branches) this.tips.set(name, this.tips.get(line));
  }

  private importRelease(): void {
    const { random, vendorFiles } = this;
    const trunkNow = (): string => this.shell('cvs rls -R -e m');
    const before = trunkNow();
    const step = ++this.step;
    const fresh = vendorFiles.size === 0 ? ['v1', 'v2', 'd/v3'] : random.chance(0.3) ? [`v${step + 3}`] : [];
    const changed = [
      random.pick([...vendorFiles.keys(), ...fresh]),
      ...[...vendorFiles.keys()].filter(() => random.chance(0.3)),
    ];
    for (const file of [...fresh, ...changed]) vendorFiles.set(file, step);
    this.everAdded.push(...fresh);
    const writes = [...vendorFiles]
      .map(([file, version]) => `printf '$Id$\\n${file} ${version}\\n' >${file}`)
      .join('; ');
    this.shell(`rm -rf v; mkdir -p v/d; cd v; ${writes}; cvs import -m $LOG m VENDOR V${step}`);
    this.imports.push(`step${step}`);
    this.tags.push({ name: `V${step}`, at: `step${step}` });
    if (trunkNow() !== before) this.tips.set(TRUNK, `step${step}`);
  }
}
