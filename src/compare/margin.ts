import { mix } from '../hull/forms/blend.js';
import { smoothStep } from '../numerics/smooth.js';
import type { Model } from '../resistance/types.js';
import type { MarginBasis, Verdict } from './types.js';

/** What a comparison is of. */
export type Quantity = 'resistance' | 'power';

type Kinship = Exclude<MarginBasis, 'fit'>;

/**
 * The rms error of the default model's change against RANS's, on hulls held out: for a model, and for a ship.
 * docs/comparing.md says which are measured and which assumed.
 */
const ERRORS: Record<Kinship, Record<Quantity, [model: number, ship: number]>> = {
  variant: { resistance: [0.009, 0.021], power: [0.01, 0.018] },
  'plain-variant': { resistance: [0.014, 0.021], power: [0.014, 0.018] },
  unrelated: { resistance: [0.034, 0.044], power: [0.046, 0.04] },
};
/** The model `rans` against OpenFOAM, on variants. */
const RANS_ERRORS: Record<Quantity, number> = { resistance: 0.006, power: 0.009 };
/** The errors of variants grow with the change, by about this share of it. */
const GROWTH = 0.2;
/** log₁₀ Re of the fastest model that was compared, and of a small ship. */
const SCALES = [7.1, 9] as const;

/** The rms error that the model has had on changes of this kind and size. */
export function modelError(
  model: Model,
  kinship: Kinship,
  quantity: Quantity,
  reynolds: number,
  change: number,
): number {
  const atScale = (kind: Kinship): number =>
    mix(...ERRORS[kind][quantity], smoothStep(Math.log10(reynolds), ...SCALES));
  if (kinship === 'unrelated') return atScale(kinship);
  if (model === 'rans') return RANS_ERRORS[quantity];
  return Math.min(Math.hypot(atScale(kinship), GROWTH * change), atScale('unrelated'));
}

/** Twice the rms of errors that are independent. */
export function marginOf(errors: number[]): number {
  return 2 * Math.hypot(...errors);
}

/** How a change stands to its margin. */
export function verdictOf(change: number, margin: number | null): Verdict {
  if (margin === null) return 'unknown';
  if (margin === 0) return 'same';
  const direction = change < 0 ? 'lower' : 'higher';
  if (Math.abs(change) > margin) return direction;
  return Math.abs(change) > margin / 2 ? `probably-${direction}` : 'unclear';
}
