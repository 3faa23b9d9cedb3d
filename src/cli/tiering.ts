import { setFlagsFromString } from 'node:v8';

/** Node 20's, which has no quick compiler between its plainest and its best. Other versions name their flags otherwise. */
const TUNED_V8 = '11.3.';
const FLAGS = [
  '--interrupt-budget=200000',
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
];

/**
 * Has V8 optimise later and less thoroughly, since for one answer that takes longer than the computation. Call it once
 * the modules are loaded: stored bytecode, Node's own too, is refused under other flags.
 */
export function tuneForOneAnswer(): void {
  if (process.versions.v8.startsWith(TUNED_V8)) setFlagsFromString(FLAGS.join(' '));
}
