import { type Refusal, refusal } from '../errors.js';

const refuse: Refusal = refusal('edge-table');

/** The outer flow along one streamline, in any consistent units. */
export interface EdgeTable {
  /** Rising distance from the leading edge. */
  s: ArrayLike<number>;
  edgeSpeed: ArrayLike<number>;
  /** Convergence of the streamlines; default 0. */
  k1?: ArrayLike<number>;
  /** Their spacing, such as the radius of a body of revolution. It takes the place of `k1`. */
  width?: ArrayLike<number>;
  /** Their curvature, (∂U_e/∂n)/U_e; default 0. */
  k2?: ArrayLike<number>;
  /**
   * For an infinite swept wing: the streamline's angle to the chord, in degrees towards n. With it, the march keeps the
   * terms that the small-crossflow equations drop.
   */
  sweep?: ArrayLike<number>;
  /** 1 on a wall, 0 in open water; default 1. */
  wet?: ArrayLike<number>;
}

/** The fluid, the wall and the layer's start. */
export interface MarchOptions {
  /** Kinematic, in the table's units. */
  viscosity: number;
  /** The layer at the first row; by default that of a flat plate as long as the first `s`. */
  start?: { theta: number; shapeFactor?: number; crossflowAngle?: number };
  /** The wall's equivalent sand roughness; default 0. */
  sandRoughness?: number;
  /** The `s` up to which the layer is laminar. */
  trip?: number;
}

/** The layer at each row of the table. */
export interface Layer {
  theta: Float64Array;
  shapeFactor: Float64Array;
  /** β_w in degrees, from the outer streamline to the wall's, positive towards n. */
  crossflowAngle: Float64Array;
  /** On the edge speed. */
  skinFriction: Float64Array;
  /** The speed that goes with the layer's pressure: the edge speed, except in and after a separation. */
  layerSpeed: Float64Array;
  /** From 0 where attached to 1 where fully separated. */
  separation: Float64Array;
}

/** Throws `edge-table`, naming the row or the option at fault. */
export function checkMarchInput(table: EdgeTable, { viscosity, start, trip, sandRoughness }: MarchOptions): void {
  const rows = table.s.length;
  if (rows < 2) refuse('the table has fewer than two rows', 'Give the edge speed at two or more distances', 's');
  for (const name of ['s', 'edgeSpeed', 'k1', 'width', 'k2', 'sweep', 'wet'] as const) {
    const column = table[name];
    if (column === undefined && name !== 'edgeSpeed') continue;
    if (column?.length !== rows)
      refuse(`it lacks a value for each of the ${rows} rows`, 'Make the columns equally long', name);
    const mustBePositive = name === 'edgeSpeed' || name === 'width';
    const mustRise = name === 's';
    for (let k = 0; k < rows; k++) {
      if (!Number.isFinite(column[k]))
        refuse(`${column[k]} is not a finite number`, 'Correct the row', `${name}[${k}]`);
      if (mustBePositive && column[k] <= 0) {
        refuse(
          `${column[k]} is not positive`,
          'Start and end the table just clear of a stagnation point',
          `${name}[${k}]`,
        );
      }
      if (mustRise && k > 0 && column[k] <= column[k - 1])
        refuse('the distance does not rise', 'Sort the rows', `s[${k}]`);
    }
  }
  const within = (name: string, value: number | undefined, low: number, high: number): void => {
    if (value === undefined || (value > low && value < high)) return;
    refuse(`${value} is out of range`, `Give a value between ${low} and ${high}`, name);
  };
  within('viscosity', viscosity ?? NaN, 0, Infinity);
  within('sandRoughness', sandRoughness || undefined, 0, Infinity);
  within('trip', trip, -Infinity, Infinity);
  within('start.theta', start && (start.theta ?? NaN), 0, Infinity);
  within('start.shapeFactor', start?.shapeFactor, 1.11, 3);
  within('start.crossflowAngle', start?.crossflowAngle, -60, 60);
}

/** Fills `logs` with those of a column. */
export function logarithms(values: ArrayLike<number>, logs: Float64Array): Float64Array {
  for (let k = 0; k < logs.length; k++) logs[k] = Math.log(values[k]);
  return logs;
}

/** Fills `logs`, which are zero, with ln w of the stream tube, to within a constant. */
export function logWidths({ s, k1, width }: EdgeTable, logs: Float64Array): Float64Array {
  if (width) return logarithms(width, logs);
  for (let k = 1; k1 && k < s.length; k++) logs[k] = logs[k - 1] - ((k1[k] + k1[k - 1]) / 2) * (s[k] - s[k - 1]);
  return logs;
}
