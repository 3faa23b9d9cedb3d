import { BandedMatrix } from '../../numerics/banded.js';
import type { PlaneFlow } from './outer-flow.js';
import { CELLS, type CrossPlane, OUTWARD } from './planes.js';
import { GIRTHWISE } from './sections.js';
import { EDGE, FACES, planeGradient, type Slab } from './slab.js';

/** The pressure within a plane, which makes the crossflow carry off what the axial flow leaves (Patankar & Spalding 1972). */
export class Continuity {
  /** Through each face of the slab, from its lower cell to its higher. */
  readonly flux = new Float64Array(FACES);
  readonly pressureGradient = planeGradient();
  /** The time that the water takes to cross the slab, which is the speed that a unit gradient gives it. */
  private readonly transit = new Float64Array(CELLS);
  private readonly response = new Float64Array(FACES);
  private readonly correction = new Float64Array(CELLS);
  private readonly correctionGradient = planeGradient();
  private readonly matrix = new BandedMatrix(CELLS, OUTWARD);

  /** `inflow` is what enters each cell through the fore plane. The march keeps it, and `pressure`, up to date. */
  constructor(
    private readonly slab: Slab,
    private readonly inflow: Float64Array,
    private readonly pressure: Float64Array,
  ) {}

  /** Once for each slab. The outer edge keeps the potential flow's pressure. */
  prepare({ area }: CrossPlane, length: number): void {
    const { matrix, transit, response } = this;
    const { lower, higher, weight, conductance } = this.slab;
    for (let cell = 0; cell < CELLS; cell++) transit[cell] = (area[cell] * length) / this.inflow[cell];
    matrix.clear();
    for (let face = 0; face < FACES; face++) {
      const low = lower[face];
      const high = higher[face];
      response[face] = conductance[face] * (transit[low] + weight[face] * (transit[high] - transit[low]));
      matrix.add(low, low, response[face]);
      matrix.add(high, high, response[face]);
      matrix.add(high, low, -response[face]);
    }
    for (let j = 0, cell = OUTWARD - 1; j < GIRTHWISE; j++, cell += OUTWARD) {
      matrix.add(cell, cell, conductance[EDGE + j] * transit[cell]);
    }
    matrix.factorise();
  }

  /** Fluxes that balance in every cell. They are interpolated as by Rhie & Chow (1983), lest the pressure zigzag. */
  balance({ area, cellY, cellZ }: CrossPlane, { u, v, w }: PlaneFlow): void {
    const { flux, response, correction, pressure } = this;
    const { lower, higher, weight, areaX, areaY, areaZ } = this.slab;
    const { y: byY, z: byZ } = this.pressureGradient;
    this.slab.gradient(pressure, this.pressureGradient);
    for (let cell = 0; cell < CELLS; cell++) correction[cell] = this.inflow[cell] - u[cell] * area[cell];
    for (let face = 0; face < FACES; face++) {
      const low = lower[face];
      const high = higher[face];
      const share = weight[face];
      const rest = 1 - share;
      const smoothRise =
        (rest * byY[low] + share * byY[high]) * (cellY[high] - cellY[low]) +
        (rest * byZ[low] + share * byZ[high]) * (cellZ[high] - cellZ[low]);
      flux[face] =
        (rest * u[low] + share * u[high]) * areaX[face] +
        (rest * v[low] + share * v[high]) * areaY[face] +
        (rest * w[low] + share * w[high]) * areaZ[face] -
        response[face] * (pressure[high] - pressure[low] - smoothRise);
      correction[low] -= flux[face];
      correction[high] += flux[face];
    }
    for (let face = EDGE, cell = OUTWARD - 1; cell < CELLS; face++, cell += OUTWARD) {
      correction[cell] -= u[cell] * areaX[face] + v[cell] * areaY[face] + w[cell] * areaZ[face];
    }
    this.matrix.solve(correction);
    for (let face = 0; face < FACES; face++) {
      flux[face] -= response[face] * (correction[higher[face]] - correction[lower[face]]);
    }
  }

  /** Gives the cells the crossflow and the pressure that go with the latest fluxes. */
  correct({ v, w }: PlaneFlow): void {
    const { correction, correctionGradient, pressureGradient, transit } = this;
    this.slab.gradient(correction, correctionGradient);
    for (let cell = 0; cell < CELLS; cell++) {
      v[cell] -= transit[cell] * correctionGradient.y[cell];
      w[cell] -= transit[cell] * correctionGradient.z[cell];
      this.pressure[cell] += correction[cell];
      pressureGradient.y[cell] += correctionGradient.y[cell];
      pressureGradient.z[cell] += correctionGradient.z[cell];
    }
  }
}
