import { BLOCK_BYTES, GROUP } from './simd-memory.js';
import { LUMPS, type Slabs } from './slabs.js';

/** What some sources induce at some points. */
export interface Part {
  /** The first one's place among all the sources, and how many there are. */
  source: number;
  count: number;
  /** In bytes: the first block of points, the length of them all, and the place of the velocities. */
  first: number;
  bytes: number;
  velocities: number;
  isFixed: boolean;
}

/** How the kernel's memory is shared out among some slabs. */
export interface SlabLayout {
  /** Each source's frame: the panels slab by slab, filled up to whole groups by a blank, and then the point sources. */
  frames: Int32Array;
  /** Among the sources: where each slab's panels begin, and lastly where the point sources do. */
  starts: number[];
  parts: Part[];
  /** Of one vector at every point, of all the velocities, and of the fixed parts' velocities, which come first. */
  bytes: number;
  velocityBytes: number;
  fixedBytes: number;
  /** Those velocities, once they have been computed. */
  fixed?: Float32Array;
}

const layouts = new WeakMap<Slabs, SlabLayout>();

function newLayout({ order, slabs }: Slabs): SlabLayout {
  const starts = [0];
  for (const { own } of slabs) starts.push(starts.at(-1)! + GROUP * Math.ceil((own[1] - own[0]) / GROUP));
  const firstLump = starts.at(-1)!;
  const frames = new Int32Array(firstLump + LUMPS * slabs.length).fill(order.length);
  slabs.forEach(({ own }, n) => frames.set(order.subarray(...own), starts[n]));
  for (let lump = 0; lump < LUMPS * slabs.length; lump++) frames[firstLump + lump] = order.length + 1 + lump;

  const bytes = BLOCK_BYTES * Math.ceil(order.length / 4);
  const wanted = slabs.flatMap(({ near, isFixed }, n) => {
    const first = BLOCK_BYTES * Math.floor(near[0] / 4);
    const end = BLOCK_BYTES * Math.ceil(near[1] / 4);
    const lumps = { source: firstLump + LUMPS * n, count: LUMPS, isFixed: false };
    return [
      { source: starts[n], count: starts[n + 1] - starts[n], first, bytes: end - first, isFixed },
      { ...lumps, first: 0, bytes: first },
      { ...lumps, first: end, bytes: bytes - end },
    ].filter((part) => part.bytes > 0);
  });
  const layout: SlabLayout = { frames, starts, parts: [], bytes, velocityBytes: 0, fixedBytes: 0 };
  for (const part of wanted.sort((one, other) => Number(other.isFixed) - Number(one.isFixed))) {
    const { source, count, first, isFixed } = part;
    layout.parts.push({ source, count, first, bytes: part.bytes, velocities: layout.velocityBytes, isFixed });
    layout.velocityBytes += part.bytes * count;
    if (isFixed) layout.fixedBytes = layout.velocityBytes;
  }
  return layout;
}

/** It is made once for all the variants that share these slabs. */
export function layoutOf(slabs: Slabs): SlabLayout {
  if (!layouts.has(slabs)) layouts.set(slabs, newLayout(slabs));
  return layouts.get(slabs)!;
}
