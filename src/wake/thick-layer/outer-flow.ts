import { cubicWeights, interpolateLinear } from '../../numerics/hermite.js';
import type { PotentialFlow } from '../../potential/flow.js';
import { velocityAt } from '../../potential/sources/index.js';
import { CELLS, type CrossPlane, OUTWARD, withinCell } from './planes.js';
import { GIRTHWISE } from './sections.js';

/** The heights at which the panels are asked. The flow between them is interpolated. */
const LEVELS = 4;

/** The velocity over U in each cell of a plane: u aft, v to starboard and w up. */
export interface PlaneFlow {
  u: Float64Array;
  v: Float64Array;
  w: Float64Array;
}

/**
 * The potential flow in each cell, taken at least `standoff` from the wall. A thick layer displaces the flow, and so never
 * feels the potential flow's stagnation at the stern post.
 */
export function outerFlows(
  { panels, strength }: PotentialFlow,
  planes: readonly CrossPlane[],
  heights: readonly number[],
  standoff: number,
): PlaneFlow[] {
  const felt = heights.slice(1).map((top, k) => Math.log(Math.hypot((top + heights[k]) / 2, standoff)));
  const levels = Array.from({ length: LEVELS }, (_, n) => felt[0] + ((felt[OUTWARD - 1] - felt[0]) * n) / (LEVELS - 1));
  const places = levels.map((level) => interpolateLinear(heights, [...heights.keys()], Math.exp(level)));
  const points = new Float64Array(3 * planes.length * GIRTHWISE * LEVELS);
  let at = 0;
  for (const { x, nodeY, nodeZ } of planes) {
    for (let j = 0; j < GIRTHWISE; j++) {
      for (const place of places) {
        const k = Math.min(Math.floor(place), OUTWARD - 1);
        points[at++] = x;
        points[at++] = withinCell(nodeY, j * OUTWARD + k, 0.5, place - k);
        points[at++] = withinCell(nodeZ, j * OUTWARD + k, 0.5, place - k);
      }
    }
  }
  const velocity = velocityAt(panels, strength, points);
  const stencils = felt.map((level) => cubicWeights(levels, level));
  return planes.map((_, i) => {
    const [u, v, w] = [0, 1, 2].map((axis) => {
      const values = new Float64Array(CELLS);
      for (let cell = 0; cell < CELLS; cell++) {
        const { first, weights } = stencils[cell % OUTWARD];
        const lowest = (i * GIRTHWISE + Math.floor(cell / OUTWARD)) * LEVELS + first;
        for (let n = 0; n < weights.length; n++) values[cell] += weights[n] * velocity[3 * (lowest + n) + axis];
      }
      return values;
    });
    return { u, v, w };
  });
}

/** Bernoulli's pressure, over ρU². */
export function pressureOf({ u, v, w }: PlaneFlow): Float64Array {
  return u.map((_, cell) => (1 - u[cell] * u[cell] - v[cell] * v[cell] - w[cell] * w[cell]) / 2);
}
