import { runIdent } from '@commav/ident';
import { rawArguments } from '@commav/command-line';
import manifest from '../../package.json' with { type: 'json' };

process.exitCode = runIdent(rawArguments() ?? process.argv.slice(2).map((arg) => Buffer.from(arg)), manifest.version);
