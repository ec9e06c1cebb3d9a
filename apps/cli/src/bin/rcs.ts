import { dispatch } from '../dispatch.js';
import { commandLine } from '../terminal/environment.js';

void dispatch(commandLine());
