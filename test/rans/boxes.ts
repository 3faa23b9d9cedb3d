import { geometricSteps } from '../../src/numerics/spacing.js';

/** A grid on the given lines, whose inner sheet is the centreplane. `warp` may move each node. */
export function boxGrid(xs, ys, zs, wet = () => 0, warp = (...point) => point) {
  const nodes = xs.flatMap((x) => ys.flatMap((y) => zs.flatMap((z) => warp(x, y, z))));
  const shares = xs.slice(1).flatMap((x, i) => zs.slice(1).map(() => wet((x + xs[i]) / 2)));
  return {
    lengthwise: xs.length - 1,
    outward: ys.length - 1,
    girthwise: zs.length - 1,
    nodes: Float64Array.from(nodes),
    wet: Float64Array.from(shares),
  };
}

export const evenly = (from, to, cells) =>
  Array.from({ length: cells + 1 }, (_, k) => from + ((to - from) * k) / cells);

/** A plate of unit length and `span` in the centreplane, with nothing varying along its span. */
export function plateGrid(firstCell, span) {
  const ahead = geometricSteps(0.004, 0.5, 10).map((distance) => -distance);
  const astern = geometricSteps(0.02, 0.5, 8).map((distance) => 1 + distance);
  const plate = evenly(0, 1, 60).map((t) => t ** 1.35);
  const xs = [...ahead.reverse().slice(0, -1), ...plate, ...astern.slice(1)];
  return boxGrid(xs, geometricSteps(firstCell, 1.2, 36), evenly(-span, 0, 2), (x) => Number(x > 0 && x < 1));
}
