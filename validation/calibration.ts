import { schoenherr } from '../src/index.js';
import { leastSquares } from '../src/numerics/least-squares.js';
import { mean } from '../src/numerics/lists.js';
import { extended } from '../src/resistance/extended.js';
import { marchStreamlines, plateCoefficient } from '../src/resistance/layers.js';
import { ventilate } from '../src/wake/transom.js';
import { type RansHull, bySeries } from './rans-hulls.js';

/** Ranking sterns is the model's purpose, so a hull's departure from its series' mean counts this much more. */
const DIFFERENCE_WEIGHT = 4;
/**
 * The RANS friction lies 3.5% under Schoenherr's line, and so under what tanks measure. A plate on that line, counting
 * as this many hulls, keeps the model from taking over all of that bias.
 */
const PLATE_WEIGHT = 6;
const PLATE_REYNOLDS = 5e6;
const STANDOFFS = Array.from({ length: 30 }, (_, k) => 0.05 * (k + 1));

/** No calibration hull has a transom. */
const NO_BASE = ventilate([], 0);
const NO_TERMS = { layer: 0, shedding: 0, forefoot: 0, surviving: 1, standoff: 0 };

/** Where the layer's part of C_V comes from, before its constant. */
export interface LayerTerm {
  hull(hull: RansHull): number;
  plate(reynolds: number): number;
}

/** The constants on which C_V depends. */
export type Calibration = Record<'layer' | 'shedding' | 'standoff' | 'forefoot', number>;

function coefficient(hull: RansHull, constants: Partial<Calibration>): number {
  const { flow, reynolds } = hull;
  const layers = constants.layer ? marchStreamlines(flow, reynolds) : [];
  const { momentum, vortex } = extended(flow, layers, reynolds, NO_BASE, { ...NO_TERMS, ...constants })(1);
  return (2 * (momentum + vortex)) / flow.hull.particulars.wettedArea;
}

/** The model as it is. */
export const MARCH: LayerTerm = {
  hull: (hull) => coefficient(hull, { layer: 1 }),
  plate: (reynolds) => plateCoefficient(1, reynolds, {}),
};

/** The ablated model: a friction line on the wetted area in place of the march. */
export function frictionLine(line: (reynolds: number) => number): LayerTerm {
  return { hull: ({ reynolds }) => line(reynolds), plate: line };
}

/** The stern's part of C_V. */
export function sheddingPart(
  hull: RansHull,
  { shedding, standoff }: Pick<Calibration, 'shedding' | 'standoff'>,
): number {
  return coefficient(hull, { shedding, standoff });
}

/** C_V with these constants. */
export function predict(hull: RansHull, term: LayerTerm, constants: Calibration): number {
  return constants.layer * term.hull(hull) + coefficient(hull, { ...constants, layer: 0 });
}

/** Least squares for the three constants in which C_V is linear, at the standoff that fits best. */
export function calibrate(hulls: RansHull[], term: LayerTerm, plateWeight: number = PLATE_WEIGHT): Calibration {
  const allSeries = bySeries(hulls).map((series) =>
    series.map((hull) => ({ hull, layer: term.hull(hull), forefoot: coefficient(hull, { forefoot: 1 }) })),
  );
  const trials = STANDOFFS.map((standoff) => {
    const rows = [[term.plate(PLATE_REYNOLDS) / schoenherr(PLATE_REYNOLDS), 0, 0]];
    const targets = [1];
    const weights = [plateWeight];
    for (const series of allSeries) {
      const relative = series.map(({ hull, layer, forefoot }) =>
        [layer, sheddingPart(hull, { shedding: 1, standoff }), forefoot].map((part) => part / hull.cV),
      );
      const centre = [0, 1, 2].map((k) => mean(relative.map((row) => row[k])));
      for (const row of relative) {
        rows.push(
          row,
          row.map((value, k) => value - centre[k]),
        );
        targets.push(1, 0);
        weights.push(1, DIFFERENCE_WEIGHT);
      }
    }
    return { ...leastSquares(rows, targets, weights)!, standoff };
  });
  const { coefficients, standoff } = trials.reduce((best, trial) =>
    trial.sumOfSquares < best.sumOfSquares ? trial : best,
  );
  const [layer, shedding, forefoot] = coefficients;
  return { layer, shedding, standoff, forefoot };
}
