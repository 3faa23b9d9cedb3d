import type * as Fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

// A single answer takes less time to compute than its modules take to load. So scripts/build-command.mjs joins
// hull-commands.ts and all that it imports into one script, and stores V8's bytecode for it.

const require = createRequire(import.meta.url);
// An import would load all that the module offers, streams too.
const { readFileSync } = require('node:fs') as typeof Fs;

/** The script, which is one function of `require` and the address of `dist`. */
export const BUNDLE = fileURLToPath(new URL('bundle/hull-commands.js', import.meta.url));
/** V8 does not tell Node's patches of one version apart, so the name does. Any other Node compiles the script. */
export const BYTECODE = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}.bytecode`;

interface Bundle {
  start(args: string[]): Promise<void>;
  script: Script;
}

/** Reports are left out: they are drawn by packages that such a script cannot load. */
export function isBundled(args: string[]): boolean {
  return ['run', 'info'].includes(args[0]) && !args.some((arg) => arg.startsWith('--report'));
}

function readBytecode(): Uint8Array | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

/** Writes nothing, so the package may be read-only. */
export function loadBundle(): Bundle {
  const script = new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData: readBytecode() });
  const { start } = script.runInThisContext()(require, new URL('..', import.meta.url));
  return { start, script };
}
