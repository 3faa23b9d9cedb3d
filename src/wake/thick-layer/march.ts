import { ramp, smoothMax } from '../../numerics/smooth.js';
import { Continuity } from './continuity.js';
import { type PlaneFlow, pressureOf } from './outer-flow.js';
import { CELLS, type CrossPlane } from './planes.js';
import { planeGradient, Slab } from './slab.js';
import { type Fluid, Stresses } from './stresses.js';
import { Transport } from './transport.js';

/** Over U. Water slower than this stops feeling a rising pressure, so it never reverses: nor does it ahead of a propeller. */
const STALLING = 0.25;
const LEAST_SPEED = 0.03;
/** For each plane. A fixed number keeps the result smooth. */
const PASSES = 2;
/** A plate's layer thickens as this power of x. */
const GROWTH = 0.8;

/** What a march works on. */
export interface MarchProblem extends Fluid {
  planes: readonly CrossPlane[];
  heights: readonly number[];
  outer: readonly PlaneFlow[];
  /** The flow in the first plane, and the layer's mean thickness there. */
  start: PlaneFlow;
  thickness: number;
}

const copyOf = ({ u, v, w }: PlaneFlow): PlaneFlow => ({ u: u.slice(), v: v.slice(), w: w.slice() });

/** The share of a rise in pressure that water of this speed does not feel. */
function stalledShare(speed: number): number {
  return Math.exp(-(speed * speed) / (STALLING * STALLING));
}

class March {
  private readonly slab: Slab;
  private readonly continuity: Continuity;
  private readonly transport: Transport;
  private readonly stresses: Stresses;
  private readonly inflow = new Float64Array(CELLS);
  private readonly pressure: Float64Array;
  private outerPressure: Float64Array;
  private readonly outerGradient = planeGradient();
  /** That of the outer pressure across the slab, straight aft. */
  private readonly rise = new Float64Array(CELLS);
  private readonly source = new Float64Array(CELLS);

  constructor(private readonly problem: MarchProblem) {
    this.outerPressure = pressureOf(problem.outer[0]);
    this.pressure = this.outerPressure.slice();
    this.slab = new Slab(problem.heights);
    this.continuity = new Continuity(this.slab, this.inflow, this.pressure);
    this.transport = new Transport(this.slab, this.inflow);
    this.stresses = new Stresses(this.slab, problem.heights, problem);
  }

  /** The flow in plane i, from that in the one before. */
  step(i: number, before: PlaneFlow): PlaneFlow {
    const { planes, thickness } = this.problem;
    const { continuity, stresses } = this;
    const plane = planes[i];
    const length = plane.x - planes[i - 1].x;
    const flow = this.enter(i, before);
    continuity.prepare(plane, length);
    continuity.balance(plane, flow);
    for (let pass = 0; pass < PASSES; pass++) {
      stresses.update(plane, flow, thickness * (plane.x / planes[0].x) ** GROWTH);
      this.transport.assemble(continuity.flux, stresses.viscosity, stresses.wallDrag);
      this.solveMomentum(plane, length, before, flow);
      continuity.balance(plane, flow);
      continuity.correct(flow);
    }
    return flow;
  }

  /** Measures the slab ahead of plane i, and guesses the flow behind it by Bernoulli's equation. */
  private enter(i: number, before: PlaneFlow): PlaneFlow {
    const { slab, rise, outerGradient } = this;
    const fore = this.problem.planes[i - 1];
    const aft = this.problem.planes[i];
    const outerPressure = pressureOf(this.problem.outer[i]);
    const flow = copyOf(before);
    slab.span(fore, aft);
    slab.gradient(outerPressure, outerGradient);
    for (let cell = 0; cell < CELLS; cell++) {
      const change = outerPressure[cell] - this.outerPressure[cell];
      const speed = before.u[cell];
      const square = speed * speed;
      this.inflow[cell] = speed * fore.area[cell];
      this.pressure[cell] += change;
      rise[cell] =
        change -
        outerGradient.y[cell] * (aft.cellY[cell] - fore.cellY[cell]) -
        outerGradient.z[cell] * (aft.cellZ[cell] - fore.cellZ[cell]);
      const guess = square - 2 * rise[cell] * (1 - stalledShare(speed));
      flow.u[cell] = Math.sqrt(smoothMax(guess, 0.3 * square, 0.1 * square));
    }
    this.outerPressure = outerPressure;
    return flow;
  }

  private solveMomentum({ area }: CrossPlane, length: number, before: PlaneFlow, flow: PlaneFlow): void {
    const { source, inflow, rise, transport } = this;
    const { u } = flow;
    for (let cell = 0; cell < CELLS; cell++) {
      const felt = rise[cell] - ramp(rise[cell], 0.1 * length) * stalledShare(u[cell]);
      source[cell] = inflow[cell] * before.u[cell] - area[cell] * felt;
    }
    transport.solve(u, source);
    for (let cell = 0; cell < CELLS; cell++) u[cell] = LEAST_SPEED + ramp(u[cell] - LEAST_SPEED, 0.05);
    const across = (values: Float64Array, earlier: Float64Array, gradient: Float64Array): void => {
      for (let cell = 0; cell < CELLS; cell++) {
        source[cell] = inflow[cell] * earlier[cell] - area[cell] * length * gradient[cell];
      }
      transport.solve(values, source);
    };
    across(flow.v, before.v, this.continuity.pressureGradient.y);
    across(flow.w, before.w, this.continuity.pressureGradient.z);
  }
}

/**
 * The parabolised Reynolds equations, marched once from plane to plane. The axial pressure gradient is the potential
 * flow's, and the pressure within a plane follows from continuity, so the layer may be as thick as the hull is broad.
 */
export function marchPlanes(problem: MarchProblem): PlaneFlow[] {
  const march = new March(problem);
  const flows = [problem.start];
  for (let i = 1; i < problem.planes.length; i++) flows.push(march.step(i, flows[i - 1]));
  return flows;
}
