import { expect, it } from 'vitest';
import { fitCorrection } from '../../src/optimize/correction.js';
import { Refinement } from '../../src/optimize/refine.js';

const ORIGIN = [0.5, 0.5, 0.5];
const bowl = (centre) => (point) => 1 + 0.2 * point.reduce((sum, value, axis) => sum + (value - centre[axis]) ** 2, 0);
const FAST_OPTIMUM = [0.1, 0.9, 0.5];

async function refine(rans, margins = () => [], most = Infinity) {
  let asked = 0;
  const refinement = new Refinement({
    fast: async (points) => points.map(bowl(FAST_OPTIMUM)),
    rans: async (points) => ((asked += points.length) > most ? undefined : points.map(rans)),
    margins,
  });
  await refinement.check([ORIGIN, FAST_OPTIMUM]);
  await refinement.improve();
  return refinement;
}

it("finds RANS's optimum where the fast model's lies the other way", async () => {
  const rans = bowl([0.8, 0.4, 0.2]);
  expect(rans(FAST_OPTIMUM)).toBeGreaterThan(rans(ORIGIN));
  const refinement = await refine(rans);
  expect(refinement.best().rans).toBeLessThan(1.001);
  expect(refinement.checks.length).toBeLessThan(25);
});

it('gives RANS no shape outside the margins, and ends on the limit', async () => {
  const refinement = await refine(bowl([0.9, 0.5, 0.5]), ([x]) => [100 * (0.7 - x)]);
  for (const { point } of refinement.checks) expect(point[0]).toBeLessThan(0.7001);
  expect(refinement.best().point[0]).toBeCloseTo(0.7, 3);
});

it('draws back from where RANS does not settle, and still gains', async () => {
  const rans = (point) => (point[0] < 0.35 ? null : bowl(FAST_OPTIMUM)(point));
  const best = (await refine(rans)).best();
  expect(best.point[0]).toBeGreaterThanOrEqual(0.35);
  expect(best.rans - 1).toBeLessThan((rans(ORIGIN) - 1) / 2);
});

it('has no best where nothing settles, and keeps what it has when it is stopped', async () => {
  expect((await refine(() => null)).best()).toBeUndefined();
  const stopped = await refine(bowl([0.2, 0.9, 0.5]), () => [], 3);
  expect([stopped.isCutShort, stopped.checks.length, stopped.best().point]).toEqual([true, 2, FAST_OPTIMUM]);
});

it('the correction follows a slope between its points, and averages their scatter', () => {
  const differences = [0.2, 0.4, 0.4, 0.8].map((x, n) => ({ point: [x], value: 0.05 * x + [0, 1e-3, -1e-3, 0][n] }));
  for (const x of [0.4, 0.6]) expect(fitCorrection(differences)([x])).toBeCloseTo(0.05 * x, 3);
});
