import type * as Matrices from 'ml-matrix';
import { nodeModule } from '../host.js';

/** ml-matrix takes 10 MB and as long to load as a hull takes to solve, which a program that fits nothing should not pay. */
export function loadMatrices(): typeof Matrices {
  return nodeModule('module')!.createRequire(import.meta.url)('ml-matrix') as typeof Matrices;
}
