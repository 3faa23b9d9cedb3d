import { Command } from 'commander';
import { badOption } from '../errors.js';
import { aliasedOption } from '../options/check.js';
import { VERSION } from '../version.js';
import { HELP } from './help.js';
import { reportError } from './output.js';
import { relaunchIfLimited } from './relaunch.js';

type AddCommand = (program: Command) => void;

/** Commands import their engines only when they run, so that help and usage errors come at once. */
export function createProgram(commands: AddCommand[]): Command {
  const program = new Command('sternflow')
    .description(
      "Resistance, wake and power of ship hulls. For a command's options, defaults and terms: sternflow COMMAND --help",
    )
    .version(VERSION)
    .exitOverride()
    .configureHelp(HELP)
    .configureOutput({ outputError: (text, write) => write(`${text.trim().replace(/\p{Cc}+/gu, ' ')}\n`) });
  for (const add of commands) add(program);
  return program;
}

/** Runs the command that the arguments name. An option may go by another of its names, as in `--re`. */
async function runProgram(commands: AddCommand[], args: string[]): Promise<void> {
  const program = createProgram(commands);
  const [first = ''] = args;
  if (/^(?!-).*[./\\]/.test(first)) {
    const remedy = `Put one first, as in "sternflow info ${first}" or "sternflow run ${first} --froude 0.15"`;
    throw badOption(undefined, `"${first}" is not a command`, `${remedy}; sternflow --help lists them`);
  }
  const named = args.map((arg) => arg.replace(/(?<=^--)\w+(?==|$)/, (name) => aliasedOption(name) ?? name));
  await program.parseAsync(named, { from: 'user' });
}

/** Runs the program as this process's one task, and sets its exit status. */
export async function startProgram(commands: AddCommand[], args: string[]): Promise<void> {
  await relaunchIfLimited();
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader that has seen enough, as `head` does, is no failure.
      if (error.code === 'EPIPE') return;
      if (stream === process.stdout) process.stderr.write(`error: cannot write the output: ${error.message}\n`);
      process.exit(1);
    });
  }
  try {
    await runProgram(commands, args);
  } catch (error) {
    process.exitCode = reportError(error);
  }
}
