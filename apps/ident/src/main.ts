import manifest from '../package.json' with { type: 'json' };
import { runIdent } from './ident.js';
import { rawArguments } from '@commav/command-line';

process.exitCode = runIdent(rawArguments() ?? process.argv.slice(2).map((arg) => Buffer.from(arg)), manifest.version);
