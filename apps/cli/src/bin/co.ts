import { coCommand } from '../commands/co.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(coCommand, 'co', commandLine());
