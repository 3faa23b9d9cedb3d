import { rungeKuttaStepper, UnitStepper } from '../numerics/ode.js';
import { checkMarchInput, type EdgeTable, type Layer, type MarchOptions } from './table.js';
import { Tube, VARIABLES } from './tube.js';

const TOLERANCE = 1e-6;
/** Neighbouring tubes need much the same steps, and as one system they share the integrator's own work. */
const ABREAST = 7;
/** A step of Runge & Kutta's follows the layer well enough for slopes over what odex crosses in this many evaluations. */
const EVALUATIONS_PER_STEP = 22;

/** A streamline's outer flow, and how its layer is to be marched. */
export interface MarchInput {
  table: EdgeTable;
  options: MarchOptions;
}

/** A part of an interval, which ends at the share `to` of it, and the work that odex had with it. */
interface Stretch {
  to: number;
  evaluations: number;
}

/** The stretches that a march took, by band of tubes and interval. */
export type MarchPlan = Stretch[][][];

/** Tubes that are marched side by side. Their tables have equally many rows. */
class Band {
  readonly tubes: Tube[];
  private state: number[];
  private from = 0;
  private to = 1;

  constructor(private readonly inputs: readonly MarchInput[]) {
    this.tubes = inputs.map(({ table, options }, n) => new Tube(table, options, VARIABLES * n));
    this.state = this.tubes.flatMap((tube) => tube.start());
  }

  /** By odex. Returns the stretches of each interval. */
  march(): Stretch[][] {
    const stepper = new UnitStepper(this.rates, this.state.length, TOLERANCE);
    return this.eachInterval(() => {
      const stretches: Stretch[] = [];
      for (; this.from < 1; this.from = this.to) {
        let longest = Infinity;
        for (const tube of this.tubes) longest = Math.min(longest, tube.longestStretch(this.from, this.state));
        this.to = Math.min(1, this.from + Math.max(longest, 1e-6, this.from / 8));
        this.state = stepper.advance(this.state);
        stretches.push({ to: this.to, evaluations: stepper.evaluations });
      }
      return stretches;
    });
  }

  /** In fixed steps, over the stretches of another march. False if those begin behind this one's trip. */
  follow(plan: Stretch[][]): boolean {
    const advance = rungeKuttaStepper(this.rates, this.state.length);
    let isCovered = true;
    this.eachInterval((interval) => {
      isCovered &&= plan[interval].length > 0;
      for (const { to, evaluations } of plan[interval]) {
        this.to = to;
        advance(this.state, Math.ceil(evaluations / EVALUATIONS_PER_STEP));
        this.from = to;
      }
      return plan[interval];
    });
    return isCovered && this.state.every(Number.isFinite);
  }

  private readonly rates = (share: number, state: number[], rate: number[]): void => {
    const { tubes } = this;
    const stretch = this.to - this.from;
    const along = this.from + share * stretch;
    for (let n = 0; n < tubes.length; n++) tubes[n].rates(along, stretch, state, rate);
  };

  private eachInterval(cross: (interval: number) => Stretch[]): Stretch[][] {
    return Array.from({ length: this.inputs[0].table.s.length - 1 }, (_, interval) => {
      let isTurbulent = false;
      for (const tube of this.tubes) isTurbulent = tube.select(interval) || isTurbulent;
      if (!isTurbulent) return [];
      this.from = 0;
      const stretches = cross(interval);
      for (const tube of this.tubes) tube.finish(this.state);
      return stretches;
    });
  }
}

function inBands(inputs: readonly MarchInput[]): MarchInput[][] {
  const count = Math.ceil(inputs.length / ABREAST);
  const first = (band: number): number => Math.round((band * inputs.length) / count);
  return Array.from({ length: count }, (_, band) => inputs.slice(first(band), first(band + 1)));
}

function layersOf(bands: Band[]): Layer[] {
  return bands.flatMap(({ tubes }) => tubes.map(({ layer }) => layer));
}

/** Marches the integral boundary layer along a streamline: Himeno & Ishii's 4.4 and 4.5, closed by Head's entrainment. */
export function marchBoundaryLayer(table: EdgeTable, options: MarchOptions): Layer {
  return marchAbreast([{ table, options }]).layers[0];
}

/** The same along neighbouring streamlines, whose tables have equally many rows. */
export function marchAbreast(inputs: readonly MarchInput[]): { layers: Layer[]; plan: MarchPlan } {
  for (const { table, options } of inputs) checkMarchInput(table, options);
  const bands = inBands(inputs).map((band) => new Band(band));
  const plan = bands.map((band) => band.march());
  return { layers: layersOf(bands), plan };
}

/**
 * The layers in a flow very like that which a plan was made in, or nothing if the plan does not suit it. They are less
 * exact, but no step is chosen anew, so the difference between two such marches is free of noise.
 */
export function marchByPlan(inputs: readonly MarchInput[], plan: MarchPlan): Layer[] | undefined {
  const bands = inBands(inputs).map((band) => new Band(band));
  return bands.every((band, n) => band.follow(plan[n])) ? layersOf(bands) : undefined;
}
