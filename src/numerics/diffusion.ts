/** Where a line's entries lie in an array, and which of its ends may not move. */
export interface StridedLine {
  first: number;
  step: number;
  holdFirst: boolean;
  holdLast: boolean;
}

/** One implicit step of diffusion along a line, in place, by `amount` at each entry. A free end is mirrored. */
export function diffuseLine(
  values: Float64Array,
  { first, step, holdFirst, holdLast }: StridedLine,
  amount: Float64Array,
  scratch: Float64Array,
): void {
  const last = amount.length - 1;
  const opening = holdFirst ? 0 : 2 * amount[0];
  scratch[0] = opening / (1 + opening);
  values[first] /= 1 + opening;
  for (let n = 1, at = first + step; n <= last; n++, at += step) {
    const own = n === last && holdLast ? 0 : amount[n];
    const behind = n === last ? 2 * own : own;
    const inverse = 1 / (1 + 2 * own - behind * scratch[n - 1]);
    scratch[n] = own * inverse;
    values[at] = (values[at] + behind * values[at - step]) * inverse;
  }
  for (let n = last - 1, at = first + n * step; n >= 0; n--, at -= step) values[at] += scratch[n] * values[at + step];
}
