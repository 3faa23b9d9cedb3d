import { dot, sumOf } from '../numerics/lists.js';
import { loadMatrices } from '../numerics/matrices.js';

/** By how much RANS's objective exceeds the fast model's at a point of the unit cube, each over its own parent's. */
export interface Difference {
  point: number[];
  value: number;
}

/** The models may part by about `SLOPE` over a control's range, and besides by `SPREAD` over a distance of `LENGTH`. */
const SLOPE = 0.05;
const SPREAD = 0.015;
const LENGTH = 0.7;
/** A RANS solution stops short of its steady state, which scatters its power by about this much. */
const SCATTER = 0.001;

/** The straight distance between two points. */
export function distance(from: number[], to: number[]): number {
  return Math.hypot(...from.map((value, axis) => value - to[axis]));
}

function covariance(from: number[], to: number[]): number {
  const alignment = sumOf(from, (value, axis) => (value - 0.5) * (to[axis] - 0.5));
  return SLOPE ** 2 * (1 + alignment) + SPREAD ** 2 * Math.exp(-((distance(from, to) / LENGTH) ** 2) / 2);
}

/** A smooth function through the differences, to within their scatter: the mean of a Gaussian process. There must be one. */
export function fitCorrection(differences: Difference[]): (point: number[]) => number {
  const { Matrix, solve } = loadMatrices();
  const covariances = (point: number[]): number[] => differences.map((known) => covariance(known.point, point));
  const matrix = new Matrix(differences.map(({ point }) => covariances(point)));
  matrix.add(Matrix.eye(differences.length, differences.length, SCATTER ** 2));
  const weights = solve(matrix, Matrix.columnVector(differences.map(({ value }) => value))).to1DArray();
  return (point) => dot(weights, covariances(point));
}
