import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  buildHull,
  type Hull,
  type HullDefinition,
  type HullOptions,
  loadHull,
  prepareHull,
  type ResistanceOptions,
} from '../src/index.js';
import { readTable } from '../src/tables/index.js';

/** A hull that OpenFOAM was given: a file or a definition, and how its stern was reshaped. */
export interface Recipe {
  series: string;
  file?: string;
  options?: HullOptions;
  definition?: HullDefinition;
  controls?: Record<string, number>;
  reynolds: number;
  /** The disc's x, depth and diameter, over L. */
  propeller: number[] | null;
}

/** A path among the ships that OpenFOAM solved. */
export function shipsPath(folder: string, name: string): string {
  return join(folder, 'rans/ships', name);
}

/** The recipes by name. */
export async function readRecipes(folder: string): Promise<Record<string, Recipe>> {
  return JSON.parse(await readFile(shipsPath(folder, 'recipes.json'), 'utf8'));
}

/** A table's rows, each by its columns' names. */
export async function readRecords(path: string): Promise<Record<string, string>[]> {
  const { columns, rows } = await readTable(path);
  return rows.map(({ cells }) => Object.fromEntries(columns.map((column, k) => [column, cells[k]])));
}

/** Builds recipes' hulls, and reads each file only once. */
export function recipeBuilder(folder: string): (recipe: Recipe) => Promise<Hull> {
  const parents = new Map<string, Hull>();
  return async ({ file, options, definition, controls }) => {
    const key = JSON.stringify([file, options, definition]);
    const parent =
      parents.get(key) ?? (file ? await loadHull(shipsPath(folder, file), options) : buildHull(definition!));
    parents.set(key, parent);
    if (!controls) return parent;
    return prepareHull(parent, { reynolds: 5e6, controls: Object.keys(controls) }).reshape(Object.values(controls));
  };
}

/** A recipe's disc, with the Wageningen B4-50 from which OpenFOAM's power was worked out. */
export function propellerOptions(
  { particulars: { length, draft } }: Hull,
  { propeller }: Pick<Recipe, 'propeller'>,
): ResistanceOptions {
  if (!propeller) return {};
  const [x, depth, diameter] = propeller;
  const disc = { propeller: diameter * length, propellerAt: x, shaftHeight: draft - depth * length };
  return { ...disc, blades: 4, areaRatio: 0.5, pitchRatio: 0.75 };
}
