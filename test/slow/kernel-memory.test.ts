import { expect, test } from 'vitest';
import { solveSources } from '../../src/potential/sources/index.js';
import { simdModule } from '../../src/potential/sources/simd-module.js';
import { spheroid } from '../potential/sources/shapes.js';

// The kernel's memory never shrinks, so this test needs a process of its own, as the slow ones have.
test('a solve that spares memory gives the same digits in under a third of it', () => {
  const panels = spheroid(76, 24, 6);
  const spared = solveSources(panels, { sparesMemory: true });
  const sparedBytes = simdModule().memory.buffer.byteLength;
  expect(solveSources(panels)).toEqual(spared);
  expect(sparedBytes).toBeLessThan(simdModule().memory.buffer.byteLength / 3);
});
