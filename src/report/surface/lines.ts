import type { Spot, Surface } from './surface.js';

/** As in `findSeparation`. */
export const SEPARATED = 0.5;
/** Wall streamlines start this many to the midship section's diagonal, and merge at a share of that spacing. */
const LINES_ACROSS = 10;
const MERGED = 0.15;
/** In rows. */
const SHORTEST = 3;
/** Nearer the stem, the tubes are too narrow to step across. */
const FIRST_X = 0.02;
const STEPS_PER_ROW = 8;
/** A wall streamline that runs nearly along the section cannot be followed from row to row. */
const LEAST_ADVANCE = 0.1;

/** A few of the outer streamlines, evenly chosen. */
export function evenTubes({ tubes }: Surface, count: number): number[] {
  return [...new Set(Array.from({ length: count }, (_, index) => Math.floor(((index + 0.5) * tubes) / count)))];
}

/** The stretches of one outer streamline that lie on the hull. */
export function outerStreamline(surface: Surface, tube: number): Spot[][] {
  const stretches: Spot[][] = [[]];
  for (let row = 0; row < surface.rows; row++) {
    if (surface.isWet({ row, tube })) stretches.at(-1)!.push(surface.spot(row, tube));
    else stretches.push([]);
  }
  return stretches.filter((spots) => spots.length > 1);
}

/**
 * Tubes crossed per length of outer streamline. With that line at ψ to the sections' normal and the wall's at ψ + β_w,
 * it is cos ψ sin β_w / (w cos(ψ + β_w)). NaN where the line cannot be followed.
 */
function drift(surface: Surface, row: number, tube: number): number {
  const at = { row, tube };
  const psi = Math.asin(surface.value('girthSpeed', at) / surface.value('edgeSpeed', at));
  const beta = (surface.value('crossflowAngle', at) * Math.PI) / 180;
  const advance = Math.cos(psi + beta);
  return advance > LEAST_ADVANCE ? (Math.cos(psi) * Math.sin(beta)) / (advance * surface.value('width', at)) : NaN;
}

/** Where the wall streamline through a spot meets the next row, by the midpoint rule; nothing if it ends before. */
function nextSpot(surface: Surface, { row, tube }: Spot): Spot | undefined {
  const { s } = surface.flow.streamlines.lines[Math.min(Math.max(Math.round(tube), 0), surface.tubes - 1)];
  const length = (s[row + 1] - s[row]) / STEPS_PER_ROW;
  const rate = (step: number, at: number): number =>
    (1 - step / STEPS_PER_ROW) * drift(surface, row, at) + (step / STEPS_PER_ROW) * drift(surface, row + 1, at);
  for (let step = 0; step < STEPS_PER_ROW; step++) {
    const middle = tube + (length / 2) * rate(step, tube);
    if (Number.isNaN(middle)) return undefined;
    tube += length * rate(step + 0.5, middle);
    if (!(tube >= -0.5 && tube <= surface.tubes - 0.5)) return undefined;
  }
  return isAttached(surface, row + 1, tube) ? surface.spot(row + 1, tube) : undefined;
}

function isAttached(surface: Surface, row: number, tube: number): boolean {
  return surface.isWet({ row, tube }) && surface.value('separation', { row, tube }) <= SEPARATED;
}

const apart = ({ position: a }: Spot, { position: b }: Spot): number => Math.hypot(a[1] - b[1], a[2] - b[2]);

/**
 * Lines along the wall's shear, evenly spaced: one starts wherever there is room, and ends
 * where it runs into an older one, or at a separation.
 */
export function wallStreamlines(surface: Surface, across = LINES_ACROSS): Spot[][] {
  const { beam, draft, length } = surface.flow.hull.particulars;
  const spacing = Math.hypot(beam / 2, draft) / length / across;
  const { sections } = surface;
  const lines: Spot[][] = [];
  let running: Spot[][] = [];
  const isClear = (spot: Spot, room: number): boolean => running.every((line) => apart(line.at(-1)!, spot) > room);
  for (let row = 0; row < surface.rows - 1; row++) {
    if (surface.fields.x.get(0, row) < FIRST_X) continue;
    for (const spot of sections[row + 1].slice(1, -1)) {
      if (!isAttached(surface, row, spot.tube) || !isClear(spot, spacing)) continue;
      lines.push([spot]);
      running.push(lines.at(-1)!);
    }
    const arriving = running;
    running = [];
    for (const line of arriving) {
      const next = nextSpot(surface, line.at(-1)!);
      if (!next) continue;
      line.push(next);
      if (isClear(next, MERGED * spacing)) running.push(line);
    }
  }
  return lines.filter((line) => line.length > SHORTEST);
}
