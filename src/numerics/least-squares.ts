import { loadMatrices } from './matrices.js';

/** A linear fit, with what its uncertainty needs. */
export interface LeastSquares {
  coefficients: number[];
  /** Of the residuals, weighted. */
  sumOfSquares: number;
  /** (AᵀWA)⁻¹: the coefficients' covariance, once multiplied by the variance of an observation of unit weight. */
  unitCovariance: number[][];
}

/** Past this, with columns of unit length, rounding takes half of the digits. */
const WORST_CONDITION = 1e8;

/** Minimises Σ weight·(row·coefficients − target)². Undefined if the rows do not determine the coefficients. */
export function leastSquares(
  rows: readonly number[][],
  targets: readonly number[],
  weights: readonly number[] = rows.map(() => 1),
): LeastSquares | undefined {
  if (rows.length === 0 || rows.length < rows[0].length) return undefined;
  const { Matrix, SingularValueDecomposition } = loadMatrices();
  const roots = weights.map(Math.sqrt);
  const design = new Matrix(rows as number[][]).mulColumnVector(roots);
  const right = Matrix.columnVector(targets.map((target, i) => target * roots[i]));
  // Scaled columns make the test of rank independent of their units.
  const lengths = rows[0].map((_, j) => design.getColumnVector(j).norm());
  if (!lengths.every((length) => length > 0 && Number.isFinite(length))) return undefined;
  const svd = new SingularValueDecomposition(design.clone().divRowVector(lengths));
  if (!(svd.condition < WORST_CONDITION)) return undefined;
  const factor = svd.rightSingularVectors.clone().divRowVector(svd.diagonal).divColumnVector(lengths);
  const solution = factor.mmul(svd.leftSingularVectors.transpose().mmul(right));
  return {
    coefficients: solution.getColumn(0),
    sumOfSquares: design.mmul(solution).sub(right).norm() ** 2,
    unitCovariance: factor.mmul(factor.transpose()).to2DArray(),
  };
}
