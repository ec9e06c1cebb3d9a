import type { EntryPoint } from '@commav/command-line';
import { runIdent } from '@commav/ident';
import manifest from '../../package.json' with { type: 'json' };

export const main: EntryPoint = (invocation) => runIdent(invocation, manifest.version);
