import { roughnessShift } from '../../boundary-layer/closure.js';
import { saturate } from '../../numerics/smooth.js';
import type { PlaneFlow } from './outer-flow.js';
import { CELLS, type CrossPlane, OUTWARD } from './planes.js';
import { GIRTHWISE } from './sections.js';
import { planeGradient, type Slab, WALL } from './slab.js';

const KARMAN = 0.41;
/** E of the wall law u⁺ = ln(E y⁺)/κ. */
const WALL_LAW = 9;
/** The outer mixing length over a plate's thickness, as in any equilibrium layer. */
const OUTER_LENGTH = 0.085;
/** In U/δ: the shear that keeps the stream outside the layer slightly turbulent. */
const LEAST_SHEAR = 0.02;
/** A wall steeper than this to the planes, 63°, counts as no steeper. */
const STEEPEST = 2;

/** The water and the wall, over U and L. */
export interface Fluid {
  viscosity: number;
  sandRoughness: number;
}

/** The wall's shear by the law of the wall, and the eddy viscosity by Prandtl's mixing length. */
export class Stresses {
  readonly viscosity = new Float64Array(CELLS);
  /** Each column's shear force, per unit of its first cell's velocity. */
  readonly wallDrag = new Float64Array(GIRTHWISE);
  private readonly shear = planeGradient();

  constructor(
    private readonly slab: Slab,
    private readonly heights: readonly number[],
    private readonly fluid: Fluid,
  ) {}

  /** `thickness` is that which the layer would have on a plate. The stern's thickening does not lengthen its eddies. */
  update({ wet }: CrossPlane, { u, v, w }: PlaneFlow, thickness: number): void {
    const { slab, heights, shear } = this;
    const leastShear = LEAST_SHEAR / thickness;
    slab.gradient(u, shear);
    for (let j = 0, cell = 0; j < GIRTHWISE; j++) {
      const areaInPlane = Math.sqrt(slab.areaY[WALL + j] ** 2 + slab.areaZ[WALL + j] ** 2 + 1e-30);
      const secant = Math.sqrt(1 + saturate(slab.areaX[WALL + j] / areaInPlane, STEEPEST) ** 2);
      const speed = Math.sqrt(u[cell] * u[cell] + v[cell] * v[cell] + w[cell] * w[cell]);
      // A logarithm has its mean over the first cell at 1/e of its height.
      const frictionSpeed = this.frictionSpeed(speed, heights[1] / (Math.E * secant));
      this.wallDrag[j] = (wet[j] * areaInPlane * secant * frictionSpeed * frictionSpeed) / speed;
      for (let k = 0; k < OUTWARD; k++, cell++) {
        const byWall = ((2 * wet[j] * secant) / (KARMAN * (heights[k] + heights[k + 1]))) ** 2;
        const byLayer = 1 / (OUTER_LENGTH * thickness) ** 2;
        const rate = Math.sqrt(shear.y[cell] ** 2 + shear.z[cell] ** 2 + leastShear * leastShear);
        this.viscosity[cell] = this.fluid.viscosity + (secant * rate) / Math.sqrt(byWall * byWall + byLayer * byLayer);
      }
    }
  }

  private frictionSpeed(speed: number, height: number): number {
    const { viscosity, sandRoughness } = this.fluid;
    let frictionSpeed = 0.04 * speed;
    for (let pass = 0; pass < 3; pass++) {
      const heightInWallUnits = (frictionSpeed * height) / viscosity;
      const shift = roughnessShift((frictionSpeed * sandRoughness) / viscosity);
      // The constant keeps the logarithm positive in water that is all but still.
      frictionSpeed = (KARMAN * speed) / Math.log(20 + (WALL_LAW * heightInWallUnits) / shift);
    }
    return frictionSpeed;
  }
}
