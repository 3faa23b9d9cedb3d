import { simdModule } from './simd-module.js';

/** The kernel's product takes this many columns at a time. */
export const GROUP = 8;
/** Of four vectors, which lie together: see assembly/layout.ts. */
export const BLOCK_BYTES = 48;

/** A view of the kernel's memory, which holds until the next `layOut`. */
export function singles(address: number, length: number): Float32Array {
  return new Float32Array(simdModule().memory.buffer, address, length);
}

/** See `singles`. */
export function doubles(address: number, length: number): Float64Array {
  return new Float64Array(simdModule().memory.buffer, address, length);
}

/** The place of a point's coordinate among blocks. */
export function slot(point: number, axis: number): number {
  return 12 * (point >> 2) + 4 * axis + (point & 3);
}

/** Writes vectors as blocks of singles, then what rounding left of them. The last one fills up its block. */
export function writeBlocks(vectors: Float64Array, address: number, bytes: number, order?: Int32Array): void {
  const length = bytes / 4;
  const blocks = singles(address, 2 * length);
  const last = vectors.length / 3 - 1;
  for (let point = 0; 3 * point < length; point++) {
    const place = Math.min(point, last);
    const from = 3 * (order ? order[place] : place);
    for (let axis = 0; axis < 3; axis++) {
      const to = slot(point, axis);
      blocks[to] = vectors[from + axis];
      blocks[length + to] = vectors[from + axis] - blocks[to];
    }
  }
}

/** The vectors that blocks of doubles hold, each put back in its place. */
export function readBlocks(blocks: Float64Array, count: number, order?: Int32Array): Float64Array {
  const vectors = new Float64Array(3 * count);
  for (let point = 0; point < count; point++) {
    const to = 3 * (order ? order[point] : point);
    for (let axis = 0; axis < 3; axis++) vectors[to + axis] = blocks[slot(point, axis)];
  }
  return vectors;
}
