import { fileURLToPath } from 'node:url';
import { type HullFlow, solveFlow } from '../src/index.js';
import { mean } from '../src/numerics/lists.js';
import { readTable } from '../src/tables/index.js';
import { FAMILY_KEYS, type FamilyForm, familyHull } from './family.js';

/** A double-body RANS solution: computed, not measured. docs/validation.md says how. */
export interface RansHull {
  name: string;
  series: string;
  role: 'calibration' | 'held out' | 'scale';
  cells: number;
  reynolds: number;
  cV: number;
  /** The vortices' energy just astern. */
  cVortex: number;
  flow: HullFlow;
}

/** The hulls of rans-hulls.csv in the wanted roles, each with its flow solved. */
export async function ransHulls(wanted: (role: string) => boolean = (): boolean => true): Promise<RansHull[]> {
  const { columns, rows } = await readTable(fileURLToPath(new URL('rans-hulls.csv', import.meta.url)));
  return rows.flatMap(({ cells }) => {
    const text = (column: string): string => cells[columns.indexOf(column)];
    if (!wanted(text('role'))) return [];
    const numbers = (keys: readonly string[]): object =>
      Object.fromEntries(keys.map((key) => [key, Number(text(key))]));
    const flow = solveFlow(familyHull(numbers(FAMILY_KEYS) as FamilyForm, text('name')));
    const labels = { name: text('name'), series: text('series'), role: text('role') };
    return { ...labels, ...numbers(['cells', 'reynolds', 'cV', 'cVortex']), flow } as RansHull;
  });
}

/** Groups hulls by their series. */
export function bySeries<Item extends { series: string }>(items: Item[]): Item[][] {
  return [...new Set(items.map(({ series }) => series))].map((name) => items.filter(({ series }) => series === name));
}

/** The root mean square. */
export const rms = (values: number[]): number => Math.sqrt(mean(values.map((value) => value * value)));

/** Each error less the mean of its series: what is left to mislead a choice between that series' sterns. */
export function withinSeries(errors: number[][]): number[] {
  return errors.flatMap((series) => series.map((error) => error - mean(series)));
}
