import * as matrices from 'ml-matrix';

/** Stands in for matrices.ts, by the `browser` field of package.json: a bundler follows only imports. */
export function loadMatrices(): typeof matrices {
  return matrices;
}
