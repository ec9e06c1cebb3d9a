// The packages that are published, as directories relative to the root.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/programs.js';

interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  dependencies?: Record<string, string>;
}

export function manifestOf(directory: string): Manifest {
  return JSON.parse(fs.readFileSync(path.resolve(ROOT, directory, 'package.json'), 'utf8'));
}

export const LIBRARIES = fs
  .readdirSync(path.join(ROOT, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((directory) => !manifestOf(directory).private);
export const PACKAGES = [...LIBRARIES, 'apps/cli', 'apps/ident'];
