import { ramp } from './smooth.js';

/** Slopes at the knots, from the parabola through each knot and its neighbours. They vary smoothly with the data. */
export function knotSlopes(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  slopes: Float64Array = new Float64Array(xs.length),
): Float64Array {
  const last = xs.length - 1;
  let before = (slopes[0] = (ys[1] - ys[0]) / (xs[1] - xs[0]));
  for (let k = 1; k < last; k++) {
    const after = (ys[k + 1] - ys[k]) / (xs[k + 1] - xs[k]);
    slopes[k] = (before * (xs[k + 1] - xs[k]) + after * (xs[k] - xs[k - 1])) / (xs[k + 1] - xs[k - 1]);
    before = after;
  }
  slopes[last] = before;
  return slopes;
}

/** The cubic on 0 ≤ t ≤ 1 with these end values and slopes. */
export function hermite(t: number, y0: number, y1: number, slope0: number, slope1: number): number {
  const rise = y1 - y0;
  return y0 + t * (slope0 + t * (3 * rise - 2 * slope0 - slope1 + t * (slope0 + slope1 - 2 * rise)));
}

/** The index k of the interval from xs[k] to xs[k + 1] that holds x, or of the nearest one. */
export function intervalOf(xs: ArrayLike<number>, x: number): number {
  let low = 0;
  for (let high = xs.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Piecewise linear interpolation, constant beyond the ends. */
export function interpolateLinear(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const k = intervalOf(xs, x);
  const t = Math.min(1, Math.max(0, (x - xs[k]) / (xs[k + 1] - xs[k])));
  return ys[k] + t * (ys[k + 1] - ys[k]);
}

/** The rows and weights that interpolate at x with a continuous slope, constant beyond the ends. */
export function cubicWeights(xs: ArrayLike<number>, x: number): { first: number; weights: number[] } {
  const k = intervalOf(xs, x);
  const first = Math.max(0, k - 1);
  const near = Array.from({ length: Math.min(xs.length, k + 3) - first }, (_, n) => xs[first + n]);
  const at = k - first;
  const step = near[at + 1] - near[at];
  const t = Math.min(1, Math.max(0, (x - near[at]) / step));
  const weights = near.map((_, n) => {
    const unit = near.map((_, m) => (m === n ? 1 : 0));
    const slopes = knotSlopes(near, unit);
    return hermite(t, unit[at], unit[at + 1], slopes[at] * step, slopes[at + 1] * step);
  });
  return { first, weights };
}

/** Interpolation with a continuous slope, constant beyond the ends. */
export function interpolateCubic(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const { first, weights } = cubicWeights(xs, x);
  return weights.reduce((sum, weight, n) => sum + weight * ys[first + n], 0);
}

/** Beside an interval this many times shorter, a long one takes no more of the short one's slope. */
const MOST_UNEVEN = 3;

/** As `knotSlopes`, but a steep short interval cannot throw the curve far out in a long one beside it. */
function steadySlopes(xs: ArrayLike<number>, ys: ArrayLike<number>, slopes: Float64Array): void {
  knotSlopes(xs, ys, slopes);
  for (let k = 1; k < xs.length - 1; k++) {
    const long = xs[k] - xs[k - 1] > xs[k + 1] - xs[k] ? k - 1 : k;
    const longStep = xs[long + 1] - xs[long];
    const excess = ramp(longStep / (xs[k + 1] - xs[k - 1] - longStep) - MOST_UNEVEN, 1);
    const secant = (ys[long + 1] - ys[long]) / longStep;
    slopes[k] += ((secant - slopes[k]) * excess) / (MOST_UNEVEN + excess);
  }
}

/** A piecewise cubic through a table, for a caller that works through it an interval at a time. */
export class PiecewiseCubic {
  private c0 = NaN;
  private c1 = NaN;
  private c2 = NaN;
  private c3 = NaN;

  /** `slopes` is room for a number at each knot. */
  constructor(
    private readonly xs: ArrayLike<number>,
    private readonly ys: ArrayLike<number>,
    private readonly slopes: Float64Array,
  ) {
    steadySlopes(xs, ys, slopes);
  }

  select(interval: number): void {
    const step = this.xs[interval + 1] - this.xs[interval];
    const rise = this.ys[interval + 1] - this.ys[interval];
    const endSlope = this.slopes[interval + 1] * step;
    this.c0 = this.ys[interval];
    this.c1 = this.slopes[interval] * step;
    this.c2 = 3 * rise - 2 * this.c1 - endSlope;
    this.c3 = this.c1 + endSlope - 2 * rise;
  }

  /** At the share t of the selected interval. */
  value(t: number): number {
    return this.c0 + t * (this.c1 + t * (this.c2 + t * this.c3));
  }

  /** Per unit of t. */
  slope(t: number): number {
    return this.c1 + t * (2 * this.c2 + 3 * t * this.c3);
  }
}
