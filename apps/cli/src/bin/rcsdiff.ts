import { diffCommand } from '../commands/diff.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(diffCommand, 'rcsdiff', commandLine());
