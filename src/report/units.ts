import type { ResistanceResult } from '../resistance/types.js';
import { KNOT } from '../water/constants.js';
import { formatNumber } from './text-table.js';

/** The models are good to a percent or so, and a change of a tenth of that should still show. */
const DIGITS = 4;
/** From here on, newtons and watts take the prefix kilo. */
const KILO_FROM = 1e4;
/** Metres. Anything shorter is taken for a model, as it is for the allowances. */
const SHORTEST_SHIP = 15;

/** The unit in which one kind of quantity is shown. Its methods take SI values. */
export class Unit {
  constructor(
    readonly symbol: string,
    private readonly size: number,
  ) {}

  /** For a plot. */
  of(value: number): number {
    return value / this.size;
  }

  /** For a table whose heading has the symbol. */
  digits(value: number): string {
    return formatNumber(this.of(value), DIGITS);
  }

  /** As in 1363 kN. */
  text(value: number): string {
    return `${this.digits(value)} ${this.symbol}`;
  }
}

/** Those that hold through one page, or one command's text. */
export interface Units {
  force: Unit;
  power: Unit;
  speed: Unit;
}

/** The options that a speed was given by. */
export interface GivenSpeed {
  knots?: unknown;
  speed?: unknown;
}

/** One unit for all these values: with the prefix kilo for a ship, and none for a model. */
export function unitFor(symbol: string, values: readonly (number | undefined)[]): Unit {
  const isLarge = values.some((value = 0) => Math.abs(value) >= KILO_FROM);
  return isLarge ? new Unit(`k${symbol}`, 1000) : new Unit(symbol, 1);
}

/** The unit that the speed was given in; or else knots for a ship, and metres a second for a model. */
export function speedUnit(length: number, { knots, speed }: GivenSpeed = {}): Unit {
  const inKnots = knots !== undefined || (speed === undefined && length >= SHORTEST_SHIP);
  return inKnots ? new Unit('knots', KNOT) : new Unit('m/s', 1);
}

/** The units for results that are shown together. */
export function unitsOf(results: readonly ResistanceResult[], given?: GivenSpeed): Units {
  const forces = results.flatMap(({ rV, rT, propulsion }) => [rV, rT, propulsion?.thrust]);
  const powers = results.flatMap(({ effectivePower, propulsion }) => [effectivePower, propulsion?.deliveredPower]);
  return { force: unitFor('N', forces), power: unitFor('W', powers), speed: speedUnit(results[0].hull.length, given) };
}
