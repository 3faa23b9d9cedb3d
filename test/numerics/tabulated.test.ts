import { expect, test } from 'vitest';
import { Tabulated } from '../../src/numerics/tabulated.js';

const table = new Tabulated([Math.exp, Math.cos], -2, 1);

test('it meets smooth functions between its knots', () => {
  for (let x = -2; x <= 1; x += 0.0137) {
    const [exponential, cosine] = table.at(x);
    expect(Math.abs(exponential / Math.exp(x) - 1)).toBeLessThan(3e-9);
    expect(Math.abs(cosine - Math.cos(x))).toBeLessThan(3e-9);
  }
});

test('it is constant beyond its ends', () => {
  expect(table.at(-1e9)[0]).toBe(Math.exp(-2));
  expect(table.at(1e9)[0]).toBe(Math.exp(1));
});
