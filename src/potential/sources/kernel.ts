import type { LinearOperator } from '../../numerics/gmres.js';
import type { SourcePanels } from './panels.js';

/** The panels' influence on their own centroids. It holds until its kernel is next called. */
export interface Influence {
  /** From source strengths to the normal velocities they induce. */
  normalVelocity: LinearOperator;
  /** From source strengths to the velocities they induce (3n). */
  velocity(strength: Float64Array): Float64Array;
}

/** A way to sum the panels and their images in y = 0 and z = 0. The onset flow is not included. */
export interface Kernel {
  /** The relative residual to aim at, and the largest that the kernel's rounding can explain. */
  tolerance: number;
  acceptable: number;
  assemble(panels: SourcePanels, sparesMemory?: boolean): Influence;
  inducedVelocity(panels: SourcePanels, strength: Float64Array, points: Float64Array): Float64Array;
}
