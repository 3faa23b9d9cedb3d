import type { Layer } from '../boundary-layer/table.js';
import { dot } from '../numerics/lists.js';
import { levelOff, smoothMax, smoothStep } from '../numerics/smooth.js';
import type { Streamline, Streamlines } from '../potential/streamlines.js';
import { crossflowCirculation } from './layer-deficit.js';
import { CROSSFLOW_BLEND, midshipSize, RUN_BEGINS, wettedStep } from './shedding.js';

/** Over √A_m, and about a model's layer amidships: the flow this near the hull's end leaves it as it is. */
const EDGE_LENGTH = 0.1;
/** Of the weight, which ends the sum ahead of the edge. */
const NEGLIGIBLE = 1e-7;
/** Over U: about the most that a calibration hull has there. */
const MOST_SWEEP = 0.45;
const MOST_LAYER_CROSSFLOW = 0.8;

/** By row, a tube's width times the integral of exp(−d/ℓ)/ℓ over the row, which may be longer than ℓ. */
function edgeWidths(line: Streamline, edgeLength: number, attached: (row: number) => number): Float64Array {
  const widths = new Float64Array(line.s.length);
  let nearness = 1;
  for (let i = widths.length - 1; i > 0 && nearness > NEGLIGIBLE; i--) {
    const weight = -nearness * Math.expm1(-wettedStep(line, i) / edgeLength);
    nearness -= weight;
    widths[i] = weight * attached(i) * smoothStep(line.x[i], ...RUN_BEGINS) * line.width[i];
  }
  return widths;
}

/** V⁴γ² of the means over these widths. A layer does not feel the spikes that potential flow has at a flat end. */
function sheetStrength({ girthSpeed }: Streamline, layer: Layer, widths: Float64Array): number {
  const { crossflowAngle, shapeFactor, layerSpeed } = layer;
  const width = widths.reduce((sum, part) => sum + part, 1e-300);
  const crossflows = widths.map(
    (part, i) => part && crossflowCirculation(crossflowAngle[i], shapeFactor[i], layerSpeed[i]),
  );
  const sweep = dot(widths, girthSpeed) / width;
  const withSweep = (-Math.sign(sweep) * dot(widths, crossflows)) / width;
  const crossflow = levelOff(smoothMax(withSweep, 0, CROSSFLOW_BLEND), MOST_LAYER_CROSSFLOW);
  return (levelOff(Math.abs(sweep), MOST_SWEEP) ** 2 * crossflow) ** 2;
}

/**
 * The energy of the sheet that leaves the trailing edge, by the aft end of each row, both sides, over ρU²L² and before
 * the model's coefficient:
 *
 *   √A_m ∫ V⁴ γ² dn,   with V and γ as means along each stream tube, weighted by exp(−d/ℓ) of the wall d still to cross.
 *
 * Over a long run the layer's crossflow γ (Himeno & Ishii's 3.8) turns against the outer sweep V, and sheds at the bilge.
 * Where the hull ends first, as at the heel of a full stern post, γ still runs with V, and both leave the edge. `steep` is
 * the share in dead water, by row and tube, which sheds nothing.
 */
export function trailingEdgeShedding(
  { lines, edge }: Streamlines,
  layers: Layer[],
  steep: Float64Array[],
): Float64Array {
  const size = midshipSize(edge);
  const gained = new Float64Array(edge.rows);
  lines.forEach((line, t) => {
    const widths = edgeWidths(line, EDGE_LENGTH * size, (i) => 1 - steep[i][t]);
    const strength = sheetStrength(line, layers[t], widths);
    for (let i = 0; i < edge.rows; i++) gained[i] += strength * widths[i];
  });
  let energy = 0;
  return gained.map((gain) => (energy += size * gain));
}
