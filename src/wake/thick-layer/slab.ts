import { CELLS, type CrossPlane, NODE_STEP, OUTWARD } from './planes.js';
import { GIRTHWISE } from './sections.js';

/** Between cells: first those that part two columns, then those within a column. */
export const FACES = (GIRTHWISE - 1) * OUTWARD + GIRTHWISE * (OUTWARD - 1);
/** The faces of each column on the wall, and at the outer edge, follow them. */
export const WALL = FACES;
/** See `WALL`. */
export const EDGE = WALL + GIRTHWISE;
const ALL_FACES = EDGE + GIRTHWISE;

/** A gradient within a plane, by cell. */
export interface PlaneGradient {
  y: Float64Array;
  z: Float64Array;
}

/** Room for one. */
export function planeGradient(): PlaneGradient {
  return { y: new Float64Array(CELLS), z: new Float64Array(CELLS) };
}

/** Half the difference across a cell, round the girth. Beyond a plane of symmetry the value is mirrored with a sign. */
function roundDifference(values: Float64Array, cell: number, keelSign: number, waterlineSign: number): number {
  const above = cell < CELLS - OUTWARD ? values[cell + OUTWARD] : waterlineSign * values[cell];
  const below = cell >= OUTWARD ? values[cell - OUTWARD] : keelSign * values[cell];
  return (above - below) / 2;
}

function outDifference(values: Float64Array, cell: number, k: number): number {
  if (k === 0) return values[cell + 1] - values[cell];
  return k === OUTWARD - 1 ? values[cell] - values[cell - 1] : (values[cell + 1] - values[cell - 1]) / 2;
}

/** The finite volumes between two cross planes. */
export class Slab {
  /** The cells that a face parts. Its normal points from the lower number to the higher. */
  readonly lower = new Int32Array(FACES);
  readonly higher = new Int32Array(FACES);
  /** The higher cell's weight in a value at the face. */
  readonly weight = new Float64Array(FACES);
  /** Each face's area, as a vector. Its axial part is what the grid sweeps from plane to plane. */
  readonly areaX = new Float64Array(ALL_FACES);
  readonly areaY = new Float64Array(ALL_FACES);
  readonly areaZ = new Float64Array(ALL_FACES);
  /** Its area within the plane, over the distance across it. */
  readonly conductance = new Float64Array(ALL_FACES);
  private readonly fromNode = new Int32Array(ALL_FACES);
  private readonly toNode = new Int32Array(ALL_FACES);
  private readonly perRound = planeGradient();
  private readonly perOut = planeGradient();

  constructor(private readonly heights: readonly number[]) {
    let face = 0;
    const addEdge = (from: number, to: number): void => {
      this.fromNode[face] = from;
      this.toNode[face++] = to;
    };
    for (const step of [OUTWARD, 1]) {
      for (let cell = step; cell < CELLS; cell++) {
        const k = cell % OUTWARD;
        if (step === 1 && k === 0) continue;
        const node = cell + Math.floor(cell / OUTWARD);
        this.lower[face] = cell - step;
        this.higher[face] = cell;
        this.weight[face] = step === 1 ? (heights[k] - heights[k - 1]) / (heights[k + 1] - heights[k - 1]) : 0.5;
        if (step === 1) addEdge(node, node + NODE_STEP);
        else addEdge(node + 1, node);
      }
    }
    for (const k of [0, OUTWARD]) {
      for (let j = 0; j < GIRTHWISE; j++) addEdge(j * NODE_STEP + k, (j + 1) * NODE_STEP + k);
    }
  }

  /** Measures the slab between these planes. */
  span(fore: CrossPlane, aft: CrossPlane): void {
    const { areaX, areaY, areaZ, conductance, lower, higher, heights } = this;
    const { cellY, cellZ } = aft;
    const length = aft.x - fore.x;
    for (let face = 0; face < ALL_FACES; face++) {
      const from = this.fromNode[face];
      const to = this.toNode[face];
      const normalY = (aft.nodeZ[to] - aft.nodeZ[from] + fore.nodeZ[to] - fore.nodeZ[from]) / 2;
      const normalZ = (aft.nodeY[from] - aft.nodeY[to] + fore.nodeY[from] - fore.nodeY[to]) / 2;
      const shiftY = (aft.nodeY[from] + aft.nodeY[to] - fore.nodeY[from] - fore.nodeY[to]) / 2;
      const shiftZ = (aft.nodeZ[from] + aft.nodeZ[to] - fore.nodeZ[from] - fore.nodeZ[to]) / 2;
      const sideSquared = normalY * normalY + normalZ * normalZ + 1e-24;
      areaX[face] = -normalY * shiftY - normalZ * shiftZ;
      areaY[face] = normalY * length;
      areaZ[face] = normalZ * length;
      if (face >= FACES) {
        conductance[face] = (2 * length * Math.sqrt(sideSquared)) / (heights[OUTWARD] - heights[OUTWARD - 1]);
        continue;
      }
      const apartY = cellY[higher[face]] - cellY[lower[face]];
      const apartZ = cellZ[higher[face]] - cellZ[lower[face]];
      const square = normalY * apartY + normalZ * apartZ;
      // The second term keeps it finite on a cell that is skewed flat.
      conductance[face] =
        (length * sideSquared) / Math.sqrt(square * square + 0.01 * sideSquared * (apartY * apartY + apartZ * apartZ));
    }
    this.invertMetrics(aft);
  }

  /** In the aft plane, of a value that is even about the planes of symmetry. */
  gradient(values: Float64Array, into: PlaneGradient): void {
    const { perRound, perOut } = this;
    for (let cell = 0, k = 0; cell < CELLS; cell++, k = k === OUTWARD - 1 ? 0 : k + 1) {
      const round = roundDifference(values, cell, 1, 1);
      const out = outDifference(values, cell, k);
      into.y[cell] = round * perRound.y[cell] + out * perOut.y[cell];
      into.z[cell] = round * perRound.z[cell] + out * perOut.z[cell];
    }
  }

  private invertMetrics({ cellY, cellZ }: CrossPlane): void {
    for (let cell = 0; cell < CELLS; cell++) {
      const roundY = roundDifference(cellY, cell, -1, 1);
      const roundZ = roundDifference(cellZ, cell, 1, -1);
      const outY = outDifference(cellY, cell, cell % OUTWARD);
      const outZ = outDifference(cellZ, cell, cell % OUTWARD);
      const determinant = roundY * outZ - roundZ * outY;
      const sides = (roundY * roundY + roundZ * roundZ) * (outY * outY + outZ * outZ);
      const inverse = determinant / (determinant * determinant + 0.01 * sides);
      this.perRound.y[cell] = outZ * inverse;
      this.perRound.z[cell] = -outY * inverse;
      this.perOut.y[cell] = -roundZ * inverse;
      this.perOut.z[cell] = roundY * inverse;
    }
  }
}
