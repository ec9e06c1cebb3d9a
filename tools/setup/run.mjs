// The root npm scripts. Plain JavaScript, because it runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import { isCurrentBuild } from './build-stamp.mjs';
import { holdLock } from './build-lock.mjs';

const root = path.resolve(import.meta.dirname, '../..');
const [task = '', ...taskArguments] = process.argv.slice(2);

// `npm install -g` hands these down; they would send our own install to the global directory.
const inheritedSetting = /^npm_config_(global|prefix|location|install_links|omit|production|dry_run)$/i;
const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inheritedSetting.test(name))),
  PATH: [path.join(root, 'node_modules/.bin'), process.env.PATH].join(path.delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  COMMAV_SETTING_UP: '1',
};

// Windows needs a shell to run npx.cmd, and Node joins the arguments for it without quoting them.
const shell = process.platform === 'win32';

/** @param {string} argument */
const quoted = (argument) => (shell && /[^\w@./:=\\-]/.test(argument) ? `"${argument}"` : argument);

/**
 * Runs a tool in the root and ends this script if it fails. Returns the standard output of a silent run.
 * @param {string[]} commandLine
 * @param {{ silent?: boolean }} [options] `silent` shows the output only on failure.
 */
function run([program = '', ...args], { silent = false } = {}) {
  const result = spawnSync(program, args.map(quoted), {
    cwd: root,
    env: environment,
    stdio: silent ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    shell,
  });
  if (result.status === 0) return String(result.stdout);
  if (silent) process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  if (result.error) process.stderr.write(`${program}: ${result.error.message}\n`);
  process.exit(result.status ?? 1);
}

/**
 * Runs tools side by side. This script fails if any of them does.
 * @param {string[][]} commandLines
 */
function runTogether(commandLines) {
  for (const [program = '', ...args] of commandLines) {
    spawn(program, args.map(quoted), { cwd: root, env: environment, stdio: 'inherit', shell }).on('close', (status) => {
      if (status !== 0) process.exitCode = 1;
    });
  }
}

function install() {
  const stamp = path.join(root, 'node_modules/.commav-installed');
  const lockfile = createHash('sha256')
    .update(readFileSync(path.join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return;
  const { packageManager } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  process.stderr.write('Installing and building (first run only)...\n');
  // From an empty prefix, so that npx never picks a pnpm inside the node_modules being replaced.
  const prefix = path.join(root, 'tools/setup');
  run(['npx', '--yes', '--prefix', prefix, packageManager, 'install', '--frozen-lockfile', '--prod=false'], {
    silent: true,
  });
  writeFileSync(stamp, lockfile);
}

/** @param {{ silent?: boolean }} [options] */
function build(options) {
  install();
  run(['turbo', 'run', 'build', '--output-logs=errors-only'], options);
}

/**
 * Builds the packages unless each was built from its present source. Turbo alone would restore its cached files at
 * every call, while another package is being packed, and would leave the files of an older build among them.
 */
async function buildForPacking() {
  await holdLock(path.join(root, '.turbo/packing.lock'));
  install();
  /** @type {{ tasks: { directory: string, hash: string, command: string }[] }} */
  const plan = JSON.parse(run(['turbo', 'run', 'build', '--dry=json'], { silent: true }));
  const outdated = plan.tasks.filter(
    ({ directory, hash, command }) =>
      command !== '<NONEXISTENT>' && !isCurrentBuild(path.join(root, directory, 'dist'), hash),
  );
  for (const { directory } of outdated) rmSync(path.join(root, directory, 'dist'), { recursive: true, force: true });
  if (outdated.length > 0) build({ silent: true });
}

/** @param {string} script */
function buildAndRun(script) {
  build({ silent: true });
  run(['tsx', script, ...taskArguments]);
}

function start() {
  const [command, ...args] = taskArguments;
  if (command === undefined) return buildAndRun('tools/setup/tour.ts');
  build({ silent: true });
  const executable = path.join(root, 'apps/cli/dist/bin', path.basename(command));
  if (!existsSync(executable)) {
    process.stderr.write(`${command}: not one of ci co ident merge rcs rcsclean rcsdiff rcsmerge rlog\n`);
    process.exit(2);
  }
  // npm moves to the root; the user's file names are relative to where they stood.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const env = { ...process.env, PWD: cwd };
  process.exit(spawnSync(process.execPath, [executable, ...args], { cwd, env, stdio: 'inherit' }).status ?? 1);
}

/** @type {Record<string, () => unknown>} */
const tasks = {
  // npm runs this when installing from Git. pnpm runs it after its own install, where it would loop.
  prepare() {
    if (process.env.COMMAV_SETTING_UP || process.env.npm_config_user_agent?.startsWith('pnpm')) return;
    build({ silent: true });
  },
  // Each published package runs this before it is packed.
  prepack: buildForPacking,
  build,
  start,
  test() {
    build();
    run(['vitest', 'run', ...taskArguments]);
  },
  'test:update'() {
    build();
    Object.assign(environment, { COMMAV_UPDATE: '1' });
    run(['vitest', 'run', 'transcripts.test', ...taskArguments]);
  },
  'test:slow'() {
    build();
    Object.assign(environment, { COMMAV_SLOW: '1' });
    run(['vitest', 'run', ...(taskArguments.length > 0 ? taskArguments : ['.slow.test', '.sampled.test'])]);
  },
  // The libraries' tests run on the source, so nothing needs building.
  'test:quick'() {
    install();
    Object.assign(environment, { COMMAV_QUICK: '1' });
    run(['vitest', 'run', ...taskArguments]);
  },
  'test:mutants'() {
    install();
    run(['tsx', 'tools/mutants/run.ts', ...taskArguments]);
  },
  lint() {
    install();
    runTogether([
      ['eslint', '.'],
      ['tsc', '-p', '.'],
      ['tsc', '-p', 'apps/browse/src/page'],
      ['prettier', '--check', '--log-level=warn', '{apps,packages,tools}/**/*.{ts,tsx,mjs,css}', '*.{ts,js}'],
    ]);
  },
  changeset() {
    install();
    // Each package's `prepack` would build too, but not for a user who has told npm to ignore scripts.
    if (taskArguments.includes('publish')) run([process.execPath, import.meta.filename, 'prepack']);
    run(['changeset', ...taskArguments]);
  },
  async tarball() {
    await buildForPacking();
    run(['tsx', 'tools/packaging/tarball.ts', ...taskArguments]);
  },
  docs() {
    build({ silent: true });
    run([
      process.execPath,
      'tools/node_modules/typedoc/bin/typedoc',
      '--options',
      'tools/typedoc.json',
      ...taskArguments,
    ]);
  },
  standalone: () => buildAndRun('tools/platforms/build-standalone.ts'),
  'test:platforms': () => buildAndRun('tools/platforms/run-tests.ts'),
  api: () => buildAndRun('tools/packaging/api-reports.ts'),
  bench: () => buildAndRun('tools/bench/main.ts'),
  record: () => buildAndRun('tools/conformance/record.ts'),
  agreement: () => buildAndRun('tools/conformance/agreement.ts'),
};

await tasks[task]?.();
