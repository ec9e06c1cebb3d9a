import { runAsProcess } from '@commav/command-line';
import manifest from '../package.json' with { type: 'json' };
import { runIdent } from './ident.js';

void runAsProcess('ident', (invocation) => runIdent(invocation, manifest.version));
