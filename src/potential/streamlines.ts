import type { PanelGrid } from '../hull/panelling/grid.js';
import { hermite, knotSlopes } from '../numerics/hermite.js';
import { type EdgeFlow, edgeFlow } from './edge-flow.js';
import type { PotentialFlow } from './flow.js';
import { traceTubes } from './tracing.js';

const TUBES_PER_COLUMN = 1.7;
/** H + 2 in Himeno & Ishii's 4.6. */
const P2_FACTOR = 3.3;

/**
 * A streamline and the tube of flow that it stands for, with a value at each row of panels, in the inner frame.
 * The tubes tile the hull, so that no part of the layer is lost between streamlines.
 */
export interface Streamline {
  /** Distance along the line from the bow. */
  s: Float64Array;
  x: Float64Array;
  y: Float64Array;
  z: Float64Array;
  /** Share of the section's girth, from 0 at the keel to 1 at the waterline. */
  girth: Float64Array;
  /** U_e/U */
  edgeSpeed: Float64Array;
  /** The part of U_e/U along the section, positive towards the waterline: γ_nx of Himeno & Ishii's 3.6. */
  girthSpeed: Float64Array;
  /** Convergence, −(dw/ds)/w of the tube's width. */
  k1: Float64Array;
  /** Curvature, (∂U_e/∂n)/U_e with n towards the waterline (4.7). */
  k2: Float64Array;
  /** K₁ − 3.3 (∂U_e/∂s)/U_e (4.6). */
  p2: Float64Array;
  width: Float64Array;
  /** 1 on the hull, 0 where the line runs through open water in the centreplane. */
  wet: Float64Array;
}

/** The stream tubes of one flow. */
export interface Streamlines {
  /** From the keel to the waterline. */
  lines: Streamline[];
  /** For each row, the tubes' boundaries as y, z pairs. */
  boundaries: Float64Array[];
  /** For each row, the same boundaries in columns from the keel. */
  boundaryColumns: Float64Array[];
  /** The flow by panel, which they were traced through. */
  edge: EdgeFlow;
}

/** A potential flow with its stream tubes. */
export interface TracedFlow {
  potential: PotentialFlow;
  streamlines: Streamlines;
}

/** Tiles the hull with stream tubes, and gives each the mean of the flow across it. */
export function traceStreamlines({ grid, velocity }: PotentialFlow): Streamlines {
  const edge = edgeFlow(grid, velocity);
  const tubes = Math.round(TUBES_PER_COLUMN * edge.columns);
  const boundaryColumns = traceTubes(edge, tubes);
  const means = (field: Float64Array, positive: boolean): Float64Array[] =>
    acrossTubes({ edge, boundaryColumns }, field, positive);
  // By row and tube. The first three are those of a whole panel, where the tube crosses it.
  const panelAreas = means(edge.area, true);
  const panelWetAreas = means(
    edge.area.map((area, k) => area * edge.wet[k]),
    true,
  );
  const panelWidths = means(edge.width, true);
  const speeds = means(edge.speed, true);
  const girthSpeeds = means(edge.girthSpeed, false);
  const curvatures = means(edge.k2, false);
  const boundaries = boundaryColumns.map((ends, i) => pointsOnRow(grid, i, ends));
  const middles = boundaryColumns.map((ends) => ends.subarray(1).map((end, t) => (end + ends[t]) / 2));
  const points = middles.map((columns, i) => pointsOnRow(grid, i, columns));
  const girths = boundaries.map(girthShares);

  const lines = Array.from({ length: tubes }, (_, t): Streamline => {
    const length = new Float64Array(edge.rows);
    const width = new Float64Array(edge.rows);
    const wet = new Float64Array(edge.rows);
    for (let i = 0; i < edge.rows; i++) {
      length[i] = panelAreas[i][t] / panelWidths[i][t];
      width[i] = panelWidths[i][t] * (boundaryColumns[i][t + 1] - boundaryColumns[i][t]);
      wet[i] = panelWetAreas[i][t] / panelAreas[i][t];
    }
    const s = distances(length);
    const edgeSpeed = column(speeds, t);
    const k1 = convergence(s, width);
    const acceleration = knotSlopes(s, edgeSpeed.map(Math.log));
    return {
      s,
      x: edge.x,
      y: column(points, 2 * t),
      z: column(points, 2 * t + 1),
      girth: column(girths, t),
      edgeSpeed,
      girthSpeed: column(girthSpeeds, t),
      k2: column(curvatures, t),
      width,
      wet,
      k1,
      p2: k1.map((value, i) => value - P2_FACTOR * acceleration[i]),
    };
  });
  return { lines: lines.map((_, t) => withBandConvergence(lines, t)), boundaries, boundaryColumns, edge };
}

/** A field of the panels as its mean across each tube, by row and tube. */
export function acrossTubes(
  { edge: { columns }, boundaryColumns }: Pick<Streamlines, 'edge' | 'boundaryColumns'>,
  field: Float64Array,
  positive: boolean,
): Float64Array[] {
  return boundaryColumns.map((ends, i) => tubeMeans(field.subarray(i * columns, (i + 1) * columns), ends, positive));
}

/** K₁ = −(dw/ds)/w, by way of the width's square, which is what varies evenly behind a round nose. */
function convergence(s: Float64Array, width: Float64Array): Float64Array {
  const squares = width.map((value) => value * value);
  return knotSlopes(s, squares).map((slope, i) => -slope / (2 * squares[i]));
}

/** A tube is narrower than a panel, so its K₁ is that of the band between the streamlines on either side of it. */
function withBandConvergence(lines: Streamline[], t: number): Streamline {
  const below = lines[Math.max(t - 1, 0)];
  const line = lines[t];
  const above = lines[Math.min(t + 1, lines.length - 1)];
  const k1 = line.k1.map(
    (own, i) =>
      (below.width[i] * below.k1[i] + 2 * line.width[i] * own + above.width[i] * above.k1[i]) /
      (below.width[i] + 2 * line.width[i] + above.width[i]),
  );
  return { ...line, k1, p2: line.p2.map((p2, i) => p2 + k1[i] - line.k1[i]) };
}

function column(rows: Float64Array[], at: number): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = rows[i][at];
  return values;
}

/** The value between two panels, or at the keel or the waterline. */
function atNode(values: Float64Array, node: number, positive: boolean): number {
  const a = values[Math.max(node - 1, 0)];
  const b = values[Math.min(node, values.length - 1)];
  return positive ? (2 * a * b) / (a + b + 1e-300) : (a + b) / 2;
}

function distances(lengths: Float64Array): Float64Array {
  let passed = 0;
  return lengths.map((length) => (passed += length) - length / 2);
}

/** Means between the edges, of a smooth curve that keeps each panel's own mean, and its sign if it is `positive`. */
function tubeMeans(values: Float64Array, edges: Float64Array, positive: boolean): Float64Array {
  const last = values.length - 1;
  const means = new Float64Array(edges.length - 1);
  let j = 0;
  let before = 0;
  for (let t = 0; t < means.length; t++) {
    let sum = -before;
    while (j < last && j + 1 <= edges[t + 1]) sum += values[j++];
    before = hermite(edges[t + 1] - j, 0, values[j], atNode(values, j, positive), atNode(values, j + 1, positive));
    means[t] = (sum + before) / (edges[t + 1] - edges[t]);
    if (positive && means[t] < 1e-30) means[t] = 1e-30;
  }
  return means;
}

/** y, z pairs along the middle of a row of panels. */
function pointsOnRow({ nodes, columns }: PanelGrid, row: number, at: Float64Array): Float64Array {
  const stride = 3 * (columns + 1);
  const points = new Float64Array(2 * at.length);
  for (let n = 0; n < at.length; n++) {
    const j = Math.min(Math.floor(at[n]), columns - 1);
    const t = at[n] - j;
    for (let d = 0; d < 2; d++) {
      const k = row * stride + 3 * j + 1 + d;
      points[2 * n + d] = ((1 - t) * (nodes[k] + nodes[k + stride]) + t * (nodes[k + 3] + nodes[k + 3 + stride])) / 2;
    }
  }
  return points;
}

function girthShares(boundary: Float64Array): Float64Array {
  const lengths = new Float64Array(boundary.length / 2 - 1).map((_, t) =>
    Math.sqrt((boundary[2 * t + 2] - boundary[2 * t]) ** 2 + (boundary[2 * t + 3] - boundary[2 * t + 1]) ** 2),
  );
  const total = lengths.reduce((sum, length) => sum + length, 1e-300);
  return distances(lengths).map((distance) => distance / total);
}
