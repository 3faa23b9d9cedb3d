import { CELLS, OUTWARD } from './planes.js';
import { GIRTHWISE } from './sections.js';
import { FACES, type Slab } from './slab.js';

/** Of the axial flux. A face's flux changes its upwind side smoothly within this. */
const UPWIND_BLEND = 0.002;
/** Differences of speed smaller than its root are not limited. */
const SMALL_SQUARE = 1e-4;

/** Van Albada's limited slope, which has no switch in it. */
function limitedSlope(behind: number, ahead: number): number {
  return (behind * ahead * (behind + ahead)) / (behind * behind + ahead * ahead + SMALL_SQUARE);
}

/** Convection and diffusion of one component of the velocity through a slab. The three components share its matrix. */
export class Transport {
  private readonly diagonal = new Float64Array(CELLS);
  /** A cell's coefficients for its neighbours towards the keel, the waterline, the wall and the outer edge. */
  private readonly below = new Float64Array(CELLS);
  private readonly above = new Float64Array(CELLS);
  private readonly inner = new Float64Array(CELLS);
  private readonly outer = new Float64Array(CELLS);
  /** The flux that leaves each face's lower cell, and that which leaves its higher. */
  private readonly rising = new Float64Array(FACES);
  private readonly falling = new Float64Array(FACES);
  /** Each column's tridiagonal factors. */
  private readonly pivot = new Float64Array(CELLS);
  private readonly ratio = new Float64Array(CELLS);

  constructor(
    private readonly slab: Slab,
    private readonly inflow: Float64Array,
  ) {}

  /** `wallDrag` is each column's shear force per unit of its first cell's velocity. */
  assemble(flux: Float64Array, viscosity: Float64Array, wallDrag: Float64Array): void {
    const { diagonal, inflow, rising, falling, inner, outer, pivot, ratio } = this;
    const { lower, higher, conductance } = this.slab;
    diagonal.set(inflow);
    for (let face = 0; face < FACES; face++) {
      const low = lower[face];
      const high = higher[face];
      const diffusion = conductance[face] * Math.sqrt(viscosity[low] * viscosity[high]);
      const blend = UPWIND_BLEND * (inflow[low] + inflow[high]);
      const size = Math.sqrt(flux[face] * flux[face] + blend * blend);
      rising[face] = (size + flux[face]) / 2;
      falling[face] = (size - flux[face]) / 2;
      (high - low === 1 ? inner : this.below)[high] = diffusion + rising[face];
      (high - low === 1 ? outer : this.above)[low] = diffusion + falling[face];
      diagonal[high] += diffusion + rising[face];
      diagonal[low] += diffusion + falling[face];
    }
    for (let j = 0, cell = 0; j < GIRTHWISE; j++) {
      for (let k = 0; k < OUTWARD; k++, cell++) {
        pivot[cell] = 1 / (diagonal[cell] + (k === 0 ? wallDrag[j] : -inner[cell] * ratio[cell - 1]));
        ratio[cell] = outer[cell] * pivot[cell];
      }
    }
  }

  /** Improves `values` by a sweep of the columns each way. `source` is what enters each cell besides, and is used up. */
  solve(values: Float64Array, source: Float64Array): void {
    this.addSecondOrder(values, source);
    for (let j = 0; j < GIRTHWISE; j++) this.solveColumn(values, source, j);
    for (let j = GIRTHWISE - 2; j >= 0; j--) this.solveColumn(values, source, j);
  }

  private addSecondOrder(values: Float64Array, source: Float64Array): void {
    const { lower, higher, weight } = this.slab;
    for (let face = 0; face < FACES; face++) {
      const low = lower[face];
      const high = higher[face];
      const step = high - low;
      const hasLower = step === 1 ? low % OUTWARD > 0 : low >= OUTWARD;
      const hasHigher = step === 1 ? high % OUTWARD < OUTWARD - 1 : high < CELLS - OUTWARD;
      const across = values[high] - values[low];
      const fromLow = hasLower ? limitedSlope(values[low] - values[low - step], across) : 0;
      const fromHigh = hasHigher ? limitedSlope(values[high + step] - values[high], across) : 0;
      const carried = this.rising[face] * weight[face] * fromLow + this.falling[face] * (1 - weight[face]) * fromHigh;
      source[low] -= carried;
      source[high] += carried;
    }
  }

  private solveColumn(values: Float64Array, source: Float64Array, j: number): void {
    const { below, above, inner, pivot, ratio } = this;
    const first = j * OUTWARD;
    for (let cell = first; cell < first + OUTWARD; cell++) {
      let sum = source[cell];
      if (j > 0) sum += below[cell] * values[cell - OUTWARD];
      if (j < GIRTHWISE - 1) sum += above[cell] * values[cell + OUTWARD];
      if (cell > first) sum += inner[cell] * values[cell - 1];
      values[cell] = sum * pivot[cell];
    }
    for (let cell = first + OUTWARD - 2; cell >= first; cell--) values[cell] += ratio[cell] * values[cell + 1];
  }
}
