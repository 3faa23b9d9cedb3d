/** Preston's least Re_θ for a turbulent layer. The first millimetres of a bow are given the friction that it has. */
const LEAST_REYNOLDS = 320;
/** The fit turns negative at Re_θ = 3e14; no ship passes 1e9, but an integrator's trial step may. */
const MOST_DECADES = 12;

/** c_f of a flat plate at this Re_θ: Green, Weeks & Brooman's fit (ARC R&M 3791), which holds to ship scale. */
export function plateFriction(thetaReynolds: number): number {
  const decades = Math.log(thetaReynolds * thetaReynolds + LEAST_REYNOLDS * LEAST_REYNOLDS) / (2 * Math.LN10);
  return 0.01013 / (Math.min(decades, MOST_DECADES) - 1.02) - 0.00075;
}

/**
 * Full roughness lowers the wall law by ln(0.26 k_s⁺)/κ, and this is that argument. It is blended with the smooth wall's 1
 * by the root of their squares, since Colebrook's plain sum charges too much for a k_s that is measured as sand.
 */
export function roughnessShift(sandInWallUnits: number): number {
  const fullyRough = 0.26 * sandInWallUnits;
  return Math.sqrt(1 + fullyRough * fullyRough);
}

/** `plateFriction` on a rough wall, which is that at an Re_θ smaller by the shift. `sandReynolds` is U_e k_s/ν. */
export function roughPlateFriction(thetaReynolds: number, sandReynolds: number): number {
  let friction = plateFriction(thetaReynolds);
  for (let pass = 0; pass < 2 && sandReynolds > 0; pass++) {
    friction = plateFriction(thetaReynolds / roughnessShift(sandReynolds * Math.sqrt(friction / 2)));
  }
  return friction;
}

/** The H at which Head's entrainment balances a plate's growth, C_E = H₁ c_f/2: a fit, within 0.01 for c_f under 0.005. */
export function plateShapeFactor(plate: number): number {
  return 1.178 + 63 * plate;
}

/** c_f on the edge speed: the plate's, falling with H as in Ludwieg & Tillmann's law, 10^(−0.678 H). */
export function skinFriction(h: number, plate: number): number {
  return plate * Math.exp(-1.561 * (h - plateShapeFactor(plate)));
}

/** H approaches this from above as a layer is accelerated. */
export const LEAST_SHAPE_FACTOR = 1.1;

/**
 * Head's H₁ = (δ − δ*)/θ is 3.3 + 0.8234 (H − 1.1)^−1.287 by Cebeci & Bradshaw's fit for H < 1.6. It is used beyond
 * that too, since their second branch meets it with a step and a kink, and differs by under 10% up to separation.
 * The argument, here and in the march, is `shape` = ln(H − 1.1).
 */
export function massShapeFactor(shape: number): number {
  return 3.3 + 0.8234 * Math.exp(-1.287 * shape);
}

/** dH₁/d`shape` */
export function massShapeSlope(h1: number): number {
  return -1.287 * (h1 - 3.3);
}

/** Head's C_E. */
export function entrainment(h1: number): number {
  return 0.0306 * Math.exp(-0.6169 * Math.log(h1 - 3));
}
