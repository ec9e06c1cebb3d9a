import { logCommand } from '../commands/log.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(logCommand, 'rlog', commandLine());
