import { loadHull, solveFlow } from '../../src/index.js';
import { bySeries, ransHulls } from '../rans-hulls.js';
import { tankCases } from '../tank-cases.js';
import { type Terms, termsOf } from './terms.js';

/** Coarser grids diffuse the vortices. */
const FINE_CELLS = 100_000;

/** The hulls with plain sterns that have this role, by series. */
export async function plainTerms(role: string): Promise<Terms[][]> {
  const hulls = await ransHulls((own) => own === role);
  return bySeries(hulls).map((series) =>
    series.map(({ flow, reynolds, cells, cV, cVortex }) =>
      termsOf(flow, reynolds, cells > FINE_CELLS ? { cV, cVortex } : { cV }),
    ),
  );
}

/** The models that towing tanks measured. */
export async function tankTerms(folder?: string): Promise<Terms[]> {
  const terms: Terms[] = [];
  for (const { file, options, reynolds, area, measured } of tankCases(folder)) {
    terms.push(termsOf(solveFlow(await loadHull(file, options)), reynolds, { cV: measured, area }));
  }
  return terms;
}
