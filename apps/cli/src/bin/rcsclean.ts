import { cleanCommand } from '../commands/clean.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(cleanCommand, 'rcsclean', commandLine());
