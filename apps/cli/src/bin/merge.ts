import { mergeCommand } from '../commands/merge.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(mergeCommand, 'merge', commandLine());
