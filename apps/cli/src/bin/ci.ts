import { ciCommand } from '../commands/ci.js';
import { main } from '../main.js';
import { commandLine } from '../terminal/environment.js';

void main(ciCommand, 'ci', commandLine());
