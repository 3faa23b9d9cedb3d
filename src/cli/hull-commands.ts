import { addInfoCommand } from './info.js';
import { startProgram } from './program.js';
import { addRunCommand } from './run.js';

/** The commands that answer for one hull. */
export const HULL_COMMANDS = [addRunCommand, addInfoCommand];

/** The program with those commands alone. */
export function start(args: string[]): Promise<void> {
  return startProgram(HULL_COMMANDS, args);
}
