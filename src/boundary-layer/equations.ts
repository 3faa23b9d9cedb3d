import { massShapeSlope } from './closure.js';
import { crossflowPerRatio } from './crossflow.js';

/** tan β_w levels off here (63°), far beyond where the small-crossflow equations hold. */
export const CROSSFLOW_LIMIT = 2;

/** The layer and the outer flow at one point of the march. */
export class Point {
  /** 1/θ */
  perTheta = NaN;
  h = NaN;
  /** Head's H₁ = (δ − δ*)/θ. */
  h1 = NaN;
  /** Head's C_E. */
  entrainment = NaN;
  cf = NaN;
  /** θ₂₁/θ */
  ratio = NaN;
  k1 = NaN;
  k2 = NaN;
  /** g = (dU/ds)/U */
  acceleration = NaN;
  /** The same of the outer flow. */
  outerAcceleration = NaN;
  /** c_f/2θ, on the wetted share of the tube. */
  friction = NaN;
  /** 1 on the hull, 0 on a web. */
  wall = NaN;
  /** 1 where attached, 0 on the plateau. */
  attached = NaN;
}

/**
 * Streamwise momentum (4.4),    dθ/ds = c_f/2 + θ [K₁ − (H + 2) g].
 * With K₁ = −d ln w/ds,         d ln(θw)/ds = c_f/2θ − (H + 2) g.
 * Off the wall H is frozen and H + 2 gives way to Squire & Young's (H + 5)/2, which keeps the far wake's deficit.
 */
export function streamwiseMomentum({ h, acceleration, friction, wall }: Point): number {
  const exponent = wall * (h + 2) + ((1 - wall) * (h + 5)) / 2;
  return friction - exponent * acceleration;
}

/**
 * Crosswise momentum (4.5),     d(U²θ₂₁)/ds − 2 K₁ U²θ₂₁ = ½ c_f U² tan β_w − K₂ U²θ (1 + H).
 * Over U²θ, and less r × 4.4,   dr/ds = r (K₁ + H g) − K₂ (1 + H) + (c_f/2θ)(tan β_w − r).
 * The outer flow's terms fade on a web, on the plateau, and as tan β_w passes its limit.
 */
export function crosswiseMomentum({ h, ratio, k1, k2, acceleration, friction, wall, attached }: Point): number {
  const tanBeta = ratio * crossflowPerRatio(h);
  const limiter = 1 / (1 + (tanBeta / CROSSFLOW_LIMIT) ** 2 * (tanBeta / CROSSFLOW_LIMIT) ** 2);
  const outerTerms = ratio * (k1 + h * acceleration) - k2 * (1 + h);
  return wall * attached * limiter * outerTerms + friction * (tanBeta - ratio);
}

/**
 * Head's entrainment equation,  d(U θ H₁ w)/ds = U w C_E.
 * Over Uθw, and less H₁ × 4.4,  dH₁/ds = (C_E − H₁ c_f/2)/θ + H₁ (H + 1) g,
 * which dH₁/d ln(H − 1.1) turns into the rate of ln(H − 1.1).
 */
export function headEntrainment({ perTheta, h, h1, entrainment, cf, acceleration, wall }: Point): number {
  return (wall * ((entrainment - (h1 * cf) / 2) * perTheta + h1 * (h + 1) * acceleration)) / massShapeSlope(h1);
}
