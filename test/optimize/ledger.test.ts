import { expect, it } from 'vitest';
import { Ledger } from '../../src/optimize/ledger.js';

it('computes only what it does not know, and nothing once interrupted', async () => {
  const computed = [];
  const compute = async (vectors) => (computed.push(...vectors), vectors.map(([x]) => (x < 0 ? null : 2 * x)));
  const shared = { known: new Map(), budget: 9, compute, save: async () => {} };
  await new Ledger(shared).evaluate([[1], [-1]]);
  const resumed = new Ledger({ ...shared, signal: AbortSignal.abort() });
  expect(await resumed.evaluate([[-1], [1]])).toEqual([null, 2]);
  expect(await resumed.evaluate([[3]])).toBeUndefined();
  expect([computed, resumed.refusal]).toEqual([[[1], [-1]], 'interrupted']);
});

it('saves a long batch in portions, and heeds the signal between them', async () => {
  const controller = new AbortController();
  const known = new Map();
  const compute = async (vectors) => vectors.map(([x]) => x);
  const save = async () => controller.abort();
  const ledger = new Ledger({ known, budget: 9, portion: 2, signal: controller.signal, compute, save });
  expect(await ledger.evaluate([[1], [2], [3]])).toBeUndefined();
  expect([...known.values(), ledger.refusal]).toEqual([1, 2, 'interrupted']);
});
