import { Tabulated } from '../numerics/tabulated.js';
import { entrainment, LEAST_SHAPE_FACTOR, massShapeFactor, plateFriction, skinFriction } from './closure.js';

/** Of `shape` = ln(H − 1.1). Only a trial step that odex goes on to reject leaves it. */
const SHAPES = [-9, 1.5] as const;
/** Of ln Re_θ. Beyond these a plate's friction is constant. */
const LOG_REYNOLDS = [-6, 27.625] as const;
/** Any will do, since it cancels. */
const SOME_FRICTION = 1e-3;

/** The formulas of closure.ts, in the form that the march evaluates them in. */
export interface ClosureTables {
  /** H, H₁, C_E, and c_f over what it would be at H = 0. */
  byShape: Tabulated;
  /** That c_f, on a smooth wall. */
  byLogReynolds: Tabulated;
}

function tabulate(): ClosureTables {
  const shapeFactor = (shape: number): number => LEAST_SHAPE_FACTOR + Math.exp(shape);
  const ofShape = [
    shapeFactor,
    massShapeFactor,
    (shape: number): number => entrainment(massShapeFactor(shape)),
    (shape: number): number => skinFriction(shapeFactor(shape), SOME_FRICTION) / skinFriction(0, SOME_FRICTION),
  ];
  return {
    byShape: new Tabulated(ofShape, ...SHAPES),
    byLogReynolds: new Tabulated([(log) => skinFriction(0, plateFriction(Math.exp(log)))], ...LOG_REYNOLDS),
  };
}

let tables: ClosureTables | undefined;

/** Made when first asked for. */
export function closureTables(): ClosureTables {
  return (tables ??= tabulate());
}
