import type { Layer } from '../boundary-layer/table.js';
import { levelOff, smoothMax, smoothStep } from '../numerics/smooth.js';
import type { Streamlines } from '../potential/streamlines.js';
import { crossflowCirculation } from './layer-deficit.js';
import { CROSSFLOW_BLEND, midshipSize, RUN_BEGINS, wettedStep } from './shedding.js';

/** Over √A_m, and about a model's layer amidships: the flow this near the hull's end leaves it as it is. */
const EDGE_LENGTH = 0.1;
/** Of the weight, which ends the sum ahead of the edge. */
const NEGLIGIBLE = 1e-7;
/** Over U: about the most that a calibration hull has there. Round a sharp heel the potential flow has no limit. */
const MOST_SWEEP = 0.45;
const MOST_CROSSFLOW = 0.8;

/**
 * The energy of the sheet that leaves the trailing edge, by the aft end of each row, both sides, over ρU²L² and before
 * the model's coefficient:
 *
 *   √A_m ∫ V⁴ γ² exp(−d/ℓ)/ℓ dA,   with d the wall that a stream tube has still to cross, and ℓ = 0.1 √A_m.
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
    const { crossflowAngle, shapeFactor, layerSpeed } = layers[t];
    let nearness = 1;
    for (let i = edge.rows - 1; i > 0 && nearness > NEGLIGIBLE; i--) {
      // The weight is integrated over the row, which may be longer than ℓ.
      const weight = -nearness * Math.expm1(-wettedStep(line, i) / (EDGE_LENGTH * size));
      nearness -= weight;
      const sweep = levelOff(Math.abs(line.girthSpeed[i]), MOST_SWEEP);
      const against =
        Math.sign(line.girthSpeed[i]) * crossflowCirculation(crossflowAngle[i], shapeFactor[i], layerSpeed[i]);
      const crossflow = levelOff(smoothMax(-against, 0, CROSSFLOW_BLEND), MOST_CROSSFLOW);
      const share = weight * (1 - steep[i][t]) * smoothStep(edge.x[i], ...RUN_BEGINS);
      gained[i] += (sweep * sweep * crossflow) ** 2 * share * line.width[i];
    }
  });
  let energy = 0;
  return gained.map((gain) => (energy += size * gain));
}
