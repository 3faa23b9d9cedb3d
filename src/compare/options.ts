import type { Specs } from '../options/schema.js';

/** What a comparison takes besides the options of a case. It imports no engine, so that the command's help loads none. */
export const COMPARE_OPTIONS = {
  scaleTo: {
    type: 'word',
    unit: 'measure',
    help: "resize the other hulls to the first's length or displacement",
    otherwise: 'they keep their size',
    choices: ['length', 'displacement'],
  },
} satisfies Specs;
