import { expect, test } from 'vitest';
import { marchAbreast, marchBoundaryLayer, marchByPlan } from '../../src/boundary-layer/march.js';

const s = Array.from({ length: 31 }, (_, row) => 0.01 + row / 30);
const inputsFor = (trip) =>
  Array.from({ length: 9 }, (_, n) => ({
    table: { s, edgeSpeed: s.map((x) => 1 - 0.03 * n * x ** 4), k2: s.map((x) => 0.1 * n * x) },
    options: { viscosity: 2e-7, trip: trip + 0.01 * n },
  }));
const inputs = inputsFor(0.05);
const { layers, plan } = marchAbreast(inputs);

test('a layer does not depend on those that are marched beside it', () => {
  inputs.forEach(({ table, options }, n) => {
    const alone = marchBoundaryLayer(table, options);
    expect(Math.abs(layers[n].theta[30] / alone.theta[30] - 1)).toBeLessThan(1e-5);
    expect(layers[n].crossflowAngle[30]).toBeCloseTo(alone.crossflowAngle[30], 3);
  });
});

test("fixed steps over odex's stretches give its layers", () => {
  marchByPlan(inputs, plan).forEach(({ theta }, n) => {
    expect(Math.abs(theta[30] / layers[n].theta[30] - 1)).toBeLessThan(1e-4);
  });
});

test('a plan is refused for layers that trip ahead of it', () => {
  expect(marchByPlan(inputs, marchAbreast(inputsFor(0.3)).plan)).toBeUndefined();
});
