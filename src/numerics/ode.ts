import { Solver } from '#odex';
import { ComputationError } from '../errors.js';

/** Writes dy/dx into `rate`. */
export type Derivative = (x: number, y: number[], rate: number[]) => void;

/** A stretch takes a few dozen evaluations. One that odex cannot finish in this many is halved, so many times at most. */
const MOST_EVALUATIONS = 2000;
const MOST_HALVINGS = 14;

/**
 * A function that carries a state across x from 0 to 1 by Gragg-Bulirsch-Stoer extrapolation. Variables must be of
 * order one, since they share `tolerance` as an absolute one.
 */
export function unitStepper(derivative: Derivative, size: number, tolerance: number): (y: number[]) => number[] {
  let evaluations = 0;
  // odex's own step limit is not applied to a last step, which it would retry for ever.
  const counted: Derivative = (x, y, rate) => {
    if (++evaluations > MOST_EVALUATIONS) throw new Error('stalled');
    derivative(x, y, rate);
  };
  const solver = new Solver(counted, size, {
    rawFunction: true,
    denseOutput: false,
    absoluteTolerance: tolerance,
    // odex picks its first order from the first entry. A relative tolerance on all would accept a step that has blown up.
    relativeTolerance: Array.from({ length: size }, (_, k) => (k === 0 ? tolerance : 0)),
    initialStepSize: 1,
    // Its stability check compares each rate with the first, and stalls where the rates start from zero.
    stabilityCheckCount: 0,
    maxExtrapolationColumns: 6,
  });
  const attempt = (from: number, y: number[], to: number): number[] | undefined => {
    evaluations = 0;
    try {
      const next = solver.solve(from, y, to).y;
      // odex reports NaN as success.
      return next.every(Number.isFinite) ? next : undefined;
    } catch (error) {
      if (evaluations > MOST_EVALUATIONS) return undefined;
      throw error;
    }
  };
  const advance = (from: number, y: number[], to: number, halvings: number): number[] => {
    const next = attempt(from, y, to);
    if (next) return next;
    if (halvings === MOST_HALVINGS) {
      throw new ComputationError({
        code: 'march-failed',
        reason: 'the boundary-layer march broke down',
        remedy: 'Look for a step or a spike in the surface, or in the edge velocity',
      });
    }
    const middle = (from + to) / 2;
    return advance(middle, advance(from, y, middle, halvings + 1), to, halvings + 1);
  };
  return (y) => advance(0, y, 1, 0);
}
