import { diffuseLine } from '../../numerics/diffusion.js';
import { GIRTHWISE, type Section } from './sections.js';

/** Cells of a cross plane from the hull outwards. Cell (j, k) is at j · OUTWARD + k. */
export const OUTWARD = 10;
/** In one plane. */
export const CELLS = GIRTHWISE * OUTWARD;
/** From a node to the next one round the girth. */
export const NODE_STEP = OUTWARD + 1;

const SUBSTEPS = 2;
/** The first node stays on the centreplane, and the last on the waterplane. */
const BREADTHS = { first: 0, step: 1, holdFirst: true, holdLast: false };
const DEPTHS = { first: 0, step: 1, holdFirst: false, holdLast: true };

/** The cells round a section, in the quarter below the waterplane and to starboard. */
export interface CrossPlane extends Pick<Section, 'x' | 'wet'> {
  nodeY: Float64Array;
  nodeZ: Float64Array;
  cellY: Float64Array;
  cellZ: Float64Array;
  area: Float64Array;
}

/** A section on its way outwards. Smoothing that grows with the height keeps its lines from crossing in a hollow. */
class Ring {
  readonly y: Float64Array;
  readonly z: Float64Array;
  private readonly normalY = new Float64Array(GIRTHWISE + 1);
  private readonly normalZ = new Float64Array(GIRTHWISE + 1);
  /** One over the product of a node's two sides. */
  private readonly closeness = new Float64Array(GIRTHWISE + 1);
  private readonly amount = new Float64Array(GIRTHWISE + 1);
  private readonly scratch = new Float64Array(GIRTHWISE + 1);

  constructor({ y, z }: Section) {
    this.y = y.slice();
    this.z = z.slice();
  }

  advance(step: number, height: number): void {
    const { y, z, normalY, normalZ } = this;
    this.measure();
    this.smooth(normalY, normalZ, 0.25, 0.25 * height * height);
    for (let j = 0; j <= GIRTHWISE; j++) {
      const scale = step / Math.sqrt(normalY[j] * normalY[j] + normalZ[j] * normalZ[j] + 1e-30);
      y[j] += scale * normalY[j];
      z[j] += scale * normalZ[j];
    }
    this.smooth(y, z, 0, 0.3 * step * height);
  }

  private measure(): void {
    const { y, z, normalY, normalZ, closeness } = this;
    closeness[0] = 1;
    for (let j = 1; j <= GIRTHWISE; j++) {
      const across = y[j] - y[j - 1];
      const up = z[j] - z[j - 1];
      const inverse = 1 / Math.sqrt(across * across + up * up + 1e-12);
      normalY[j] = up * inverse;
      normalZ[j] = -across * inverse;
      normalY[j - 1] += normalY[j];
      normalZ[j - 1] += normalZ[j];
      closeness[j - 1] *= j === 1 ? inverse * inverse : inverse;
      closeness[j] = j === GIRTHWISE ? inverse * inverse : inverse;
    }
    normalY[0] = 0;
    normalZ[0] = -2;
    normalY[GIRTHWISE] = 2;
    normalZ[GIRTHWISE] = 0;
  }

  private smooth(breadths: Float64Array, depths: Float64Array, least: number, area: number): void {
    for (let j = 0; j <= GIRTHWISE; j++) this.amount[j] = least + area * this.closeness[j];
    diffuseLine(breadths, BREADTHS, this.amount, this.scratch);
    diffuseLine(depths, DEPTHS, this.amount, this.scratch);
  }
}

/** The cells between a section and its copies at these heights, the first of which is zero. */
export function crossPlane(section: Section, heights: readonly number[]): CrossPlane {
  const nodeY = new Float64Array((GIRTHWISE + 1) * NODE_STEP);
  const nodeZ = new Float64Array((GIRTHWISE + 1) * NODE_STEP);
  const ring = new Ring(section);
  for (let k = 0; k <= OUTWARD; k++) {
    for (let substep = 1; k > 0 && substep <= SUBSTEPS; substep++) {
      const step = (heights[k] - heights[k - 1]) / SUBSTEPS;
      ring.advance(step, heights[k - 1] + substep * step);
    }
    for (let j = 0; j <= GIRTHWISE; j++) {
      nodeY[j * NODE_STEP + k] = ring.y[j];
      nodeZ[j * NODE_STEP + k] = ring.z[j];
    }
  }
  const cellY = new Float64Array(CELLS);
  const cellZ = new Float64Array(CELLS);
  const area = new Float64Array(CELLS);
  for (let cell = 0; cell < CELLS; cell++) {
    const low = cell + Math.floor(cell / OUTWARD);
    const high = low + NODE_STEP;
    const k = cell % OUTWARD;
    cellY[cell] = (nodeY[low] + nodeY[low + 1] + nodeY[high] + nodeY[high + 1]) / 4;
    cellZ[cell] = (nodeZ[low] + nodeZ[low + 1] + nodeZ[high] + nodeZ[high + 1]) / 4;
    const signed =
      ((nodeY[high + 1] - nodeY[low]) * (nodeZ[high] - nodeZ[low + 1]) -
        (nodeZ[high + 1] - nodeZ[low]) * (nodeY[high] - nodeY[low + 1])) /
      2;
    // In a narrow tunnel a cell may fold. It keeps a positive area, so that the march goes on.
    const least = 0.02 * (heights[k + 1] - heights[k]) ** 2;
    area[cell] = Math.sqrt(signed * signed + least * least);
  }
  return { x: section.x, wet: section.wet, nodeY, nodeZ, cellY, cellZ, area };
}

/** The point of a cell that lies at these shares of the way round and out, in one coordinate of the nodes. */
export function withinCell(nodes: Float64Array, cell: number, round: number, out: number): number {
  const low = cell + Math.floor(cell / OUTWARD);
  const high = low + NODE_STEP;
  return (
    (1 - round) * (nodes[low] + out * (nodes[low + 1] - nodes[low])) +
    round * (nodes[high] + out * (nodes[high + 1] - nodes[high]))
  );
}
