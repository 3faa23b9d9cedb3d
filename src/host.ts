// The core imports nothing from Node, so that it can be bundled for a browser. It asks for Node's modules here, when it
// needs them, and has another way or a plain refusal where there are none.
import type * as Buffers from 'node:buffer';
import type { once } from 'node:events';
import type * as Fs from 'node:fs';
import type * as Modules from 'node:module';
import type * as Path from 'node:path';
import type * as Threads from 'node:worker_threads';
import type * as Zlib from 'node:zlib';

interface NodeModules {
  buffer: typeof Buffers;
  events: { once: typeof once };
  fs: typeof Fs;
  module: typeof Modules;
  path: typeof Path;
  worker_threads: typeof Threads;
  zlib: typeof Zlib;
}

/** One of Node's own modules, or undefined in a browser. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  const found: unknown = globalThis.process?.getBuiltinModule?.(name);
  return found as NodeModules[Name] | undefined;
}
