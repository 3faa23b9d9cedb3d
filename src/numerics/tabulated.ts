/** Knots to a unit of the argument. A function that varies like eˣ is then met to within 3e-9. */
const DENSITY = 32;
const NUDGE = 1e-4;

/** Smooth functions of one argument as cubic pieces with a continuous slope, which are several times faster than `Math.exp`. */
export class Tabulated {
  /** Four coefficients for each knot and function. */
  private readonly pieces: Float64Array;
  private readonly lastKnot: number;
  private readonly values: Float64Array;

  constructor(
    functions: ((x: number) => number)[],
    private readonly from: number,
    to: number,
  ) {
    const stride = 4 * functions.length;
    this.lastKnot = Math.ceil((to - from) * DENSITY);
    this.values = new Float64Array(functions.length);
    const pieces = (this.pieces = new Float64Array(stride * (this.lastKnot + 1)));
    for (let knot = 0, at = 0; knot <= this.lastKnot; knot++) {
      const x = from + knot / DENSITY;
      for (let n = 0; n < functions.length; n++, at += 4) {
        pieces[at] = functions[n](x);
        pieces[at + 1] = (functions[n](x + NUDGE) - functions[n](x - NUDGE)) / (2 * NUDGE * DENSITY);
      }
    }
    for (let at = 0; at < stride * this.lastKnot; at += 4) {
      const rise = pieces[at + stride] - pieces[at];
      pieces[at + 2] = 3 * rise - 2 * pieces[at + 1] - pieces[at + stride + 1];
      pieces[at + 3] = pieces[at + 1] + pieces[at + stride + 1] - 2 * rise;
    }
  }

  /** Each function's value, which is constant beyond the table's ends. The array is reused. */
  at(x: number): Float64Array {
    const { pieces, values, lastKnot } = this;
    const scaled = (x - this.from) * DENSITY;
    const place = scaled < 0 ? 0 : scaled > lastKnot ? lastKnot : scaled;
    const knot = place | 0;
    const t = place - knot;
    for (let n = 0, at = 4 * values.length * knot; n < values.length; n++, at += 4) {
      values[n] = pieces[at] + t * (pieces[at + 1] + t * (pieces[at + 2] + t * pieces[at + 3]));
    }
    return values;
  }
}
