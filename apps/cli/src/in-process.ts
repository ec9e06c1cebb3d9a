// Runs any of the nine executables inside the calling process. Tests use it, since starting Node takes most of their time.
import type { Invocation } from '@commav/command-line';
import { commandRows } from './catalog.js';
import { main, SUBCOMMANDS } from './dispatch.js';

export interface InProcessCall extends Invocation {
  environment: Record<string, string | undefined>;
  directory: string;
}

function replaceEnvironment(variables: InProcessCall['environment']): void {
  for (const name of Object.keys(process.env)) if (!(name in variables)) Reflect.deleteProperty(process.env, name);
  for (const [name, value] of Object.entries(variables)) if (process.env[name] !== value) process.env[name] = value;
}

/**
 * Returns the exit status. The call borrows the process's environment and current directory, so only one may run at a
 * time. An editor or another outside program gets the process's own streams.
 */
export async function runInProcess({ environment, directory, ...invocation }: InProcessCall): Promise<number> {
  const name = commandRows.find(({ executable }) => executable === invocation.program)?.name;
  const load = SUBCOMMANDS.find(([names]) => names[0] === name)?.[1];
  const before = { environment: { ...process.env }, directory: process.cwd(), events: process.eventNames() };
  replaceEnvironment(environment);
  process.chdir(directory);
  try {
    return await (load ? (await load()).main : main)(invocation);
  } finally {
    process.chdir(before.directory);
    replaceEnvironment(before.environment);
    for (const event of process.eventNames()) {
      if (String(event).startsWith('SIG') && !before.events.includes(event)) process.removeAllListeners(event);
    }
  }
}
