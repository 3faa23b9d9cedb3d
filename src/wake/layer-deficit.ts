/** Of a positive base. V8's own operator takes twice as long, and these run at every point of every tube. */
function power(base: number, exponent: number): number {
  return Math.exp(exponent * Math.log(base));
}

/** Squire & Young's far-wake momentum thickness θ∞ (Himeno & Ishii's 4.1); `speed` is U_e/U. */
export function farWakeThickness(theta: number, shapeFactor: number, speed: number): number {
  return theta * power(speed, (shapeFactor + 5) / 2);
}

/** γ_s of 3.8: minus the peak of the crossflow, for a power-law profile with Mager's crossflow. β_w is in degrees. */
export function crossflowCirculation(crossflowAngle: number, shapeFactor: number, speed: number): number {
  const k = (16 / (shapeFactor + 3) ** 2) * power((shapeFactor - 1) / (shapeFactor + 3), (shapeFactor - 1) / 2);
  return -k * speed * Math.tan((crossflowAngle * Math.PI) / 180);
}
