import { rcsmergeCommand } from '../commands/rcsmerge.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(rcsmergeCommand, 'rcsmerge', commandLine());
