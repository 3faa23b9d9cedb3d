/** `count` + 1 distances from 0 to `total`, whose steps grow from `first` by one ratio. */
export function geometricSteps(first: number, total: number, count: number): number[] {
  let low = 0.5;
  let high = 8;
  const distance = (ratio: number, steps: number): number => (first * (ratio ** steps - 1)) / (ratio - 1);
  for (let halving = 0; halving < 50; halving++) {
    const ratio = (low + high) / 2;
    if (distance(ratio, count) > total) high = ratio;
    else low = ratio;
  }
  return Array.from({ length: count + 1 }, (_, k) => distance(high, k));
}

/** Gaussian smoothing with a standard deviation of `spread` entries. The ends are held beyond the list. */
export function blur(values: Float64Array, spread: number): Float64Array {
  const reach = Math.ceil(3 * spread);
  const weights = Float64Array.from({ length: 2 * reach + 1 }, (_, k) => Math.exp(-(((k - reach) / spread) ** 2) / 2));
  const total = weights.reduce((sum, weight) => sum + weight);
  const blurred = new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) {
    let sum = 0;
    for (let n = -reach; n <= reach; n++)
      sum += weights[n + reach] * values[Math.min(values.length - 1, Math.max(0, k + n))];
    blurred[k] = sum / total;
  }
  return blurred;
}
