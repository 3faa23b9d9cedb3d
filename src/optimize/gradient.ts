import { badOption } from '../errors.js';
import { type Control, checkValues, modeOf } from '../hull/reshape/controls.js';
import type { ResistanceResult } from '../resistance/types.js';

/** Derivatives by each control, from central differences. */
export interface Gradient {
  /** Newtons per unit of the control. */
  rV: number[];
  cV: number[];
  /** Only with the option `waves`. */
  rT?: number[];
  /** These three only with a propeller. The power is in watts. */
  deliveredPower?: number[];
  effectiveWake?: number[];
  thrustDeduction?: number[];
  /** The step taken to either side, in each control's own unit. */
  steps: number[];
}

/** As a share of a control's default reach. Near 1e-3 the rounding of the solve, about 1e-7 of C_V, begins to show. */
const DEFAULT_STEP = 0.01;

/** The shapes that a gradient needs, and how to make it from their results in the same order. */
export function gradientPlan(
  controls: readonly Control[],
  values: readonly number[],
  step: number = DEFAULT_STEP,
): { vectors: number[][]; combine(results: ResistanceResult[]): Gradient } {
  checkValues(controls, values);
  if (!(step >= 1e-6 && step <= 0.1)) {
    const remedy = "Give a share of the controls' reach, from 1e-6 to 0.1";
    throw badOption('step', `${step} is out of range`, remedy);
  }
  const steps = controls.map(({ name }) => step * modeOf(name).reach);
  return {
    vectors: steps.flatMap((size, k) => [size, -size].map((by) => Array.from(values).with(k, values[k] + by))),
    combine: (results) => {
      const slopes = (of: (result: ResistanceResult) => number): number[] =>
        steps.map((size, k) => (of(results[2 * k]) - of(results[2 * k + 1])) / (2 * size));
      return {
        rV: slopes(({ rV }) => rV),
        cV: slopes(({ cV }) => cV),
        ...(results[0].waves && { rT: slopes(({ rT }) => rT!) }),
        ...(results.every(({ propulsion }) => propulsion) && {
          deliveredPower: slopes(({ propulsion }) => propulsion!.deliveredPower),
          effectiveWake: slopes(({ propulsion }) => propulsion!.effectiveWake),
          thrustDeduction: slopes(({ propulsion }) => propulsion!.thrustDeduction),
        }),
        steps,
      };
    },
  };
}
