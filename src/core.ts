// What runs in a browser as well as in Node: no disk, threads or queue.
export { ComputationError, InputError, type Problem, SternflowError, type Warning } from './errors.js';
export type { HullDefinition } from './hull/forms/index.js';
export type { Hull, HullOptions, Particulars } from './hull/hull.js';
export { buildHull, hullFromTriangles, parseHull } from './hull/load.js';
export type { Control, ControlSpec } from './hull/reshape/controls.js';
export { writeStl } from './hull/write-stl.js';
export { type PreparedHull, prepareHull } from './optimize/prepared.js';
export { type SurfaceFields, surfaceFields } from './resistance/fields.js';
export { type HullFlow, solveFlow } from './resistance/hull-flow.js';
export { run, viscousResistance } from './resistance/resistance.js';
export type { ResistanceOptions, ResistanceResult as RunResult, RunOptions } from './resistance/types.js';
export type { PrepareOptions } from './resistance/variant.js';
export type { Trust } from './trust.js';
export { VERSION } from './version.js';
