// Notes which source a package was built from, so that packing can tell a current build from an old or a partial one.
import { writeFileSync } from 'node:fs';

/** The last step of every build. Turbo's hash covers the package's source, its dependencies and the build scripts. */
export function recordSourceHash(): void {
  writeFileSync('dist/source-hash.txt', process.env.TURBO_HASH ?? '');
}
