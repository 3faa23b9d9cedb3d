import { join } from 'node:path';
import { buildHull, holtropFormFactor, loadHull, run, schoenherr } from '../src/index.js';
import { readTable } from '../src/tables/index.js';
import { type Checks, markdownTable, percent } from './checks.js';
import { DIFFERENCE, DISTINCT, TANK } from './needs.js';
import { tankCases } from './tank-cases.js';

async function ships(folder: string, checks: Checks): Promise<string> {
  const rows: string[][] = [];
  for (const { name, file, options, reynolds, area, measured } of tankCases(folder)) {
    const hull = await loadHull(file, options);
    const ours = await run(hull, { reynolds, area });
    const published = await run(hull, { reynolds, area, model: 'himeno-ishii' });
    const holtrop = hull.submerged ? undefined : holtropFormFactor(hull.particulars);
    checks.within(ours.cV / measured - 1, TANK, `${name} against the tank`);
    const errors = [ours.cV, published.cV, holtrop && holtrop * ours.cF].map((cV) =>
      cV ? percent(cV / measured - 1, 1) : '',
    );
    const atSea = await run(hull, { reynolds: 2e9, area });
    rows.push([name, (1000 * measured).toFixed(3), ...errors, ours.formFactor.toFixed(3), atSea.formFactor.toFixed(3)]);
  }
  return markdownTable(['model', 'measured', 'extended', 'himeno-ishii', 'Holtrop', '1+k', '1+k at Re 2e9'], rows);
}

/** The series' Reynolds number and friction line are not recorded, so only differences are compared. */
async function series58(folder: string, checks: Checks): Promise<string> {
  const reynolds = 2e7;
  const { columns, rows } = await readTable(join(folder, 'measured/series58.csv'));
  const bodies: number[][] = [];
  for (const { cells } of rows.slice(0, 6)) {
    const value = (column: string): number => Number(cells[columns.indexOf(column)]);
    const coefficients = [1, 2, 3, 4, 5, 6].map((n) => value(`derived_a${n}`));
    const hull = buildHull({
      version: 1,
      form: 'polynomial-body',
      length: value('L_over_D'),
      diameter: 1,
      coefficients,
    });
    bodies.push([
      value('L_over_D'),
      value('Cr_x1e3'),
      1000 * ((await run(hull, { reynolds })).cV - schoenherr(reynolds)),
    ]);
  }
  checks.expect(
    bodies.slice(1).every(([, , ours], k) => ours < bodies[k][2]),
    "Series 58's resistance falls with L/D",
  );
  const [, lastMeasured, lastOurs] = bodies[bodies.length - 1];
  // A difference too small to choose by is held to the error allowed on the least one that is not.
  const leastDistinct = DISTINCT * (lastMeasured + 1000 * schoenherr(reynolds));
  for (const [fineness, measured, ours] of bodies.slice(0, -1)) {
    const difference = measured - lastMeasured;
    const error = (ours - lastOurs - difference) / Math.max(difference, leastDistinct);
    checks.within(error, DIFFERENCE, `Series 58, L/D ${fineness} less L/D 10`);
  }
  return markdownTable(
    ['L/D', 'measured (Gertler)', 'extended'],
    bodies
      .slice(0, -1)
      .map(([fineness, measured, ours]) => [
        String(fineness),
        (measured - lastMeasured).toFixed(3),
        (ours - lastOurs).toFixed(3),
      ]),
  );
}

/** Viscous resistance against towing tanks, as tables by title. */
export async function againstTanks(folder: string, checks: Checks): Promise<Record<string, string>> {
  return {
    'Against towing tanks, on the published areas, times 1000': await ships(folder, checks),
    'Series 58: C_V above that of L/D = 10, times 1000': await series58(folder, checks),
  };
}
