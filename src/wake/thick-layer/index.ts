import type { Layer } from '../../boundary-layer/table.js';
import { mean } from '../../numerics/lists.js';
import { geometricSteps } from '../../numerics/spacing.js';
import type { TracedFlow } from '../../potential/streamlines.js';
import { midshipSize } from '../shedding.js';
import { layerAtColumns, layerProfiles } from './handover.js';
import { marchPlanes } from './march.js';
import { outerFlows, type PlaneFlow } from './outer-flow.js';
import { type CrossPlane, crossPlane, OUTWARD } from './planes.js';
import { sternSections } from './sections.js';
import type { Fluid } from './stresses.js';

/** δ/θ of a plate's layer. */
const THICKNESS = 10;
/** Over δ amidships: the first cell's height, and how far from the wall the outer pressure is taken. */
const FIRST_CELL = 0.08;
const STANDOFF = 0.9;
/** How far out the planes reach: over the root of the half area amidships, and on a slender hull over δ. */
const REACH = { hull: 2.2, layer: 5 };

/** The stern's thick layer and near wake, plane by plane, with the potential flow that drives it. */
export interface ThickLayer {
  planes: CrossPlane[];
  flows: PlaneFlow[];
  outer: PlaneFlow[];
}

/** Takes over the integral layer's θ, H and β_w amidships, and carries the flow to just behind x/L = `reach`. */
export function solveThickLayer(
  { potential, streamlines }: TracedFlow,
  layers: readonly Layer[],
  fluid: Fluid,
  reach: number,
): ThickLayer {
  const sections = sternSections(potential.grid, reach);
  const columns = layerAtColumns(streamlines.lines, layers, sections[0].x);
  const thickness = THICKNESS * mean(columns.map(({ theta }) => theta));
  const far = Math.hypot(REACH.hull * midshipSize(streamlines.edge), REACH.layer * thickness);
  const heights = geometricSteps(FIRST_CELL * thickness, far, OUTWARD);
  const planes = sections.map((section) => crossPlane(section, heights));
  const outer = outerFlows(potential, planes, heights, STANDOFF * thickness);
  const start = layerProfiles(columns, planes[0], heights, outer[0]);
  return { planes, outer, flows: marchPlanes({ ...fluid, planes, heights, outer, start, thickness }) };
}
