import quadprog from 'quadprog';
import { dot } from '../numerics/lists.js';

/** value + slope · step ≥ 0 */
export interface LinearLimit {
  value: number;
  slope: number[];
}

/** The identity matrix times `scale`, by rows. */
export function identity(size: number, scale: number = 1): number[][] {
  return Array.from({ length: size }, (_, row) => Array.from({ length: size }, (_, at) => (at === row ? scale : 0)));
}

/** The step that minimises gradient · step + ½ step · hessian · step, or nothing if the limits leave no room. */
export function solveQuadratic(hessian: number[][], gradient: number[], limits: LinearLimit[]): number[] | undefined {
  const sized = limits.map((limit) => ({ ...limit, size: Math.hypot(...limit.slope) }));
  if (sized.some(({ value, size }) => size === 0 && value < 0)) return undefined;
  const rows = sized.filter(({ size }) => size > 0);
  // quadprog counts from one, and overwrites its arguments.
  const { solution, message } = quadprog.solveQP(
    [[], ...hessian.map((row) => [0, ...row])],
    [0, ...gradient.map((value) => -value)],
    [[], ...gradient.map((_, axis) => [0, ...rows.map(({ slope, size }) => slope[axis] / size)])],
    // Each is eased by a different trifle: the method of Goldfarb & Idnani can cycle where many limits meet.
    [0, ...rows.map(({ value, size }, row) => -value / size - 1e-12 * (1 + Math.sqrt(row)))],
  );
  const step = solution?.slice(1);
  return !message && step?.every(Number.isFinite) ? step : undefined;
}

/** The BFGS update, damped as by Powell (1978) so that the matrix stays positive definite. */
export function updateHessian(hessian: number[][], step: number[], slopeChange: number[]): number[][] {
  const expected = hessian.map((row) => dot(row, step));
  const modelled = dot(step, expected);
  const found = dot(step, slopeChange);
  if (!(modelled > 0)) return hessian;
  const share = found >= 0.2 * modelled ? 1 : (0.8 * modelled) / (modelled - found);
  const change = slopeChange.map((value, axis) => share * value + (1 - share) * expected[axis]);
  const curvature = dot(step, change);
  return hessian.map((row, i) =>
    row.map((value, j) => value - (expected[i] * expected[j]) / modelled + (change[i] * change[j]) / curvature),
  );
}
