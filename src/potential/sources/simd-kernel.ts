import { FRAME_LENGTH, panelFrames } from './frames.js';
import type { Influence, Kernel } from './kernel.js';
import type { SourcePanels } from './panels.js';
import { forEachPlainInfluence } from './plain-kernel.js';
import { BLOCK_BYTES, doubles, GROUP, readBlocks, singles, slot, writeBlocks } from './simd-memory.js';
import { hasSimd, layOut, simdModule } from './simd-module.js';

/** Up to this many panels, all three components are kept (16·n² bytes in all) instead of being computed twice. */
const KEEP_VELOCITIES = 2048;

/** Panels and points in the kernel's memory. Vectors lie in blocks of four: see assembly/layout.ts. */
interface Workspace {
  /** The panels, padded to whole groups with ones of no area. */
  columns: number;
  pointCount: number;
  /** Of one vector at every point. */
  bytes: number;
  address: Record<'frames' | 'points' | 'normals' | 'list' | 'weights' | 'sum' | 'velocities' | 'matrix', number>;
}

function prepare(panels: SourcePanels, points: Float64Array, keep: 'nothing' | 'matrix' | 'velocities'): Workspace {
  const columns = GROUP * Math.ceil(panels.count / GROUP);
  const pointCount = points.length / 3;
  const bytes = BLOCK_BYTES * Math.ceil(pointCount / 4);
  const address = layOut({
    frames: 8 * FRAME_LENGTH * columns,
    points: 2 * bytes,
    normals: 2 * bytes,
    list: bytes / 12,
    weights: 4 * columns,
    sum: 2 * bytes,
    velocities: bytes * (keep === 'velocities' ? columns : GROUP),
    matrix: keep === 'nothing' ? 0 : (bytes / 3) * columns,
  });
  panelFrames(panels, doubles(address.frames, FRAME_LENGTH * columns).fill(0));
  writeBlocks(points, address.points, bytes);
  return { columns, pointCount, bytes, address };
}

function writeInfluence({ address, bytes }: Workspace, panel: number, velocity: number): void {
  const frame = address.frames + 8 * FRAME_LENGTH * panel;
  simdModule().panelInfluence(frame, address.points, bytes, velocity, address.list, bytes);
}

/** Loads the strengths, and returns the cleared sum. */
function startSum({ address, columns, bytes }: Workspace, strength: Float64Array): Float64Array {
  singles(address.weights, columns).fill(0).set(strength);
  return doubles(address.sum, bytes / 4).fill(0);
}

function sumVelocities(workspace: Workspace, strength: Float64Array, kept: boolean): Float64Array {
  const { address, columns, pointCount, bytes } = workspace;
  const { addProduct } = simdModule();
  const sum = startSum(workspace, strength);
  if (kept) {
    addProduct(address.velocities, bytes, columns, address.weights, address.sum);
  } else {
    for (let first = 0; first < columns; first += GROUP) {
      for (let k = 0; k < GROUP; k++) writeInfluence(workspace, first + k, address.velocities + k * bytes);
      addProduct(address.velocities, bytes, GROUP, address.weights + 4 * first, address.sum);
    }
  }
  return readBlocks(sum, pointCount);
}

function assemble(panels: SourcePanels, sparesMemory: boolean = false): Influence {
  const kept = !sparesMemory && panels.count <= KEEP_VELOCITIES;
  const workspace = prepare(panels, panels.centre, kept ? 'velocities' : 'matrix');
  const { address, columns, bytes } = workspace;
  const { normalComponents, addProduct } = simdModule();
  writeBlocks(panels.normal, address.normals, bytes);
  for (let k = 0; k < columns; k++) {
    const velocity = address.velocities + (kept ? k * bytes : 0);
    writeInfluence(workspace, k, velocity);
    normalComponents(velocity, address.normals, bytes, address.matrix + (k * bytes) / 3);
  }
  return {
    normalVelocity: (strength, product) => {
      const sum = startSum(workspace, strength);
      addProduct(address.matrix, bytes / 3, columns, address.weights, address.sum);
      product.set(sum.subarray(0, panels.count));
    },
    velocity: (strength) => sumVelocities(workspace, strength, kept),
  };
}

function inducedVelocity(panels: SourcePanels, strength: Float64Array, points: Float64Array): Float64Array {
  return sumVelocities(prepare(panels, points, 'nothing'), strength, false);
}

/**
 * Hands `visit` the velocity (3m) that each panel induces at the points at unit strength, with its images in y = 0 and,
 * if `lid`, in z = 0. The array is reused, and `visit` must not call the kernel.
 */
export function forEachInfluence(
  panels: SourcePanels,
  points: Float64Array,
  lid: boolean,
  visit: (velocity: Float64Array, panel: number) => void,
): void {
  if (!hasSimd()) return forEachPlainInfluence(panels, points, lid, visit);
  const { address, bytes, pointCount } = prepare(panels, points, 'nothing');
  const influence = lid ? simdModule().panelInfluence : simdModule().unliddedInfluence;
  const blocks = singles(address.velocities, bytes / 4);
  const velocity = new Float64Array(points.length);
  for (let k = 0; k < panels.count; k++) {
    influence(address.frames + 8 * FRAME_LENGTH * k, address.points, bytes, address.velocities, address.list, bytes);
    for (let point = 0; point < pointCount; point++) {
      const from = slot(point, 0);
      velocity[3 * point] = blocks[from];
      velocity[3 * point + 1] = blocks[from + 4];
      velocity[3 * point + 2] = blocks[from + 8];
    }
    visit(velocity, k);
  }
}

/** WebAssembly SIMD: coefficients in single precision, sums in double. */
export const simdKernel: Kernel = { tolerance: 5e-8, acceptable: 5e-7, assemble, inducedVelocity };
