import { type ResistanceResult, solveFlow, viscousResistance } from '../src/index.js';
import { type Checks, markdownTable } from './checks.js';
import { propellerOptions, readRecipes, recipeBuilder } from './rans-recipes.js';

const FIGURES = {
  '1+k': ({ formFactor }: ResistanceResult): number => formFactor,
  'nominal wake': ({ propulsion }: ResistanceResult): number => propulsion!.nominalWake,
  'effective wake': ({ propulsion }: ResistanceResult): number => propulsion!.effectiveWake,
  'thrust deduction': ({ propulsion }: ResistanceResult): number => propulsion!.thrustDeduction,
};

interface TankTest {
  recipe: string;
  name: string;
  reynolds: number;
  /** For a form factor: the published wetted area, in m² at the file's scale. */
  area?: number;
  measured: Partial<Record<keyof typeof FIGURES, number>>;
}

/** A tank's 1+k is C_T/C_F at a low speed, so it has a little wave resistance in it. */
const TESTS: TankTest[] = [
  {
    recipe: 'kvlcc2-parent',
    name: 'KVLCC2, Fn 0.142 (MOERI)',
    reynolds: 4.6e6,
    area: 8.0838,
    measured: { '1+k': 1.191 },
  },
  {
    recipe: 'kvlcc2-parent',
    name: 'KVLCC2 with rudder, Fn 0.142 (HMRI)',
    reynolds: 7.08e6,
    measured: { 'effective wake': 0.428, 'thrust deduction': 0.233 },
  },
  {
    recipe: 'kcs-parent',
    name: 'KCS with rudder, Fn 0.108 (KRISO)',
    reynolds: 5.244e6,
    area: 9424,
    measured: { '1+k': 1.127 },
  },
  // The thrust deduction is the figure usually quoted from the Tokyo workshop of 2005, and is not checked against it.
  {
    recipe: 'kcs-parent',
    name: 'KCS, Fn 0.26 (Tokyo workshops)',
    reynolds: 1.4e7,
    measured: { 'nominal wake': 0.314, 'effective wake': 0.209, 'thrust deduction': 0.147 },
  },
];

/** Our RANS and the default model against towing tanks. They have no rudder, swirl or free surface, so the figures are reported and held to no limit. */
export async function ransTanks(folder: string, checks: Checks): Promise<string> {
  const recipes = await readRecipes(folder);
  const build = recipeBuilder(folder);
  const rows: string[][] = [];
  for (const { recipe, name, reynolds, area, measured } of TESTS) {
    const hull = await build(recipes[recipe]);
    const propeller = 'effective wake' in measured ? propellerOptions(hull, recipes[recipe]) : {};
    const options = { model: 'rans', reynolds, area, ...propeller } as const;
    const result = checks.attempt(`RANS, ${name}`, () => viscousResistance(solveFlow(hull, options), options));
    if (!result) continue;
    const fast = viscousResistance(solveFlow(hull), { ...options, model: 'extended' });
    const holtrop: Record<string, number | undefined> = {
      'effective wake': fast.propulsion?.holtrop?.effectiveWake,
      'thrust deduction': fast.propulsion?.holtrop?.thrustDeduction,
    };
    for (const [figure, value] of Object.entries(measured)) {
      const figureOf = FIGURES[figure as keyof typeof FIGURES];
      const cells = [value, figureOf(result), figureOf(fast), holtrop[figure]].map((cell) => cell?.toFixed(3) ?? '');
      rows.push([name, figure, ...cells]);
    }
  }
  return markdownTable(['model', 'figure', 'measured', 'rans', 'extended', 'Holtrop'], rows);
}
