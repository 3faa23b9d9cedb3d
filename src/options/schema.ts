/** The first is the default. Each has an entry in resistance/models.ts, which the compiler sees to. */
export const MODELS = ['extended', 'himeno-ishii', 'rans'] as const;
/** Those that march a boundary layer along streamlines. */
export const INTEGRAL_MODELS = MODELS.filter((model) => model !== 'rans');

/** The first is the default. */
export const WAVE_METHODS = ['michell', 'neumann-kelvin', 'dawson'] as const;

/** What an option acts on, in the pipeline's order. Cases that differ only after `flow` can share one solve. */
export type Stage = 'hull' | 'flow' | 'speed' | 'water' | 'viscous' | 'total' | 'propulsion';

/** All that the library, the command and a series file know of one option. */
export interface OptionSpec {
  /** A `list` is of numbers, a `ratio` may be written 1:58, and a `flag` is a `yes-no` with no value after it. */
  type: 'number' | 'ratio' | 'list' | 'word' | 'yes-no' | 'flag' | 'path';
  /** Or what else stands for the value in the help. */
  unit?: string;
  help: string;
  stage?: Stage;
  range?: 'positive' | readonly [number, number];
  /** The number is a count. */
  whole?: boolean;
  /** The words that it takes; for a number, those that it takes instead of one. */
  choices?: readonly string[];
  /** Absent if it depends on the hull, the model or a fit. */
  default?: number | string;
  /** Other names that users try. */
  aliases?: readonly string[];
  /** Programs older than the option may have a key of their own by its name, so the library only warns of a bad value. */
  lenient?: boolean;
}

/** Options by name. */
export type Specs = Record<string, OptionSpec>;

const number = (unit: string, help: string, range?: OptionSpec['range']): OptionSpec => {
  return { type: 'number', unit, help, range };
};
const positive = (unit: string, help: string): OptionSpec => number(unit, help, 'positive');
const word = (unit: string, help: string, choices: readonly string[]): OptionSpec => {
  return { type: 'word', unit, help, choices };
};
const lenient = (spec: OptionSpec): OptionSpec => ({ ...spec, lenient: true });

function at<Name extends string>(stage: Stage, specs: Record<Name, OptionSpec>): Record<Name, OptionSpec> {
  const staged = Object.entries<OptionSpec>(specs).map(([name, spec]) => [name, { ...spec, stage }]);
  return Object.fromEntries(staged);
}

const DIRECTIONS = ['+x', '-x', '+y', '-y', '+z', '-z'];

/** How a hull is read and floated. */
export const HULL_OPTIONS = at('hull', {
  draft: { ...positive('m', 'metres above the keel amidships'), aliases: ['draught'] },
  waterline: number('z', "the waterline's coordinate, in the file's own units"),
  volume: lenient(positive('m3', 'float to this displaced volume instead, after --scale')),
  trim: lenient(number('m', 'the draft aft less the draft forward')),
  submerged: lenient({ type: 'flag', help: 'a body far below the surface' }),
  units: word('unit', "the file's unit of length", ['m', 'mm', 'cm', 'ft', 'in']),
  bow: word('axis', 'where the bow points', DIRECTIONS),
  up: word('axis', 'which way is up', DIRECTIONS),
  lpp: positive('m', "length for Re, Fn and stations (default: the waterline's)"),
  beam: positive('m', 'beam of an offset table given as fractions, with --lpp and --draft'),
  scale: { ...positive('factor', 'resize the hull: 50, or 1:58 for a model'), type: 'ratio' },
  stations: lenient({
    type: 'list',
    unit: 'list',
    help: "an offset table's stations, in its units: 0,5,10 or 0:100:5",
  }),
  waterlines: lenient({ type: 'list', unit: 'list', help: "an offset table's waterlines, likewise" }),
});

/** A case has exactly one of these. */
export const SPEED_OPTIONS = at('speed', {
  reynolds: { ...positive('re', 'Reynolds number'), aliases: ['re', 'rn'] },
  speed: positive('m/s', 'speed in metres a second'),
  knots: { ...positive('kn', 'speed in knots'), aliases: ['kn', 'kts'] },
  froude: { ...positive('fn', 'Froude number'), aliases: ['fn', 'fr'] },
});

/** The same in every command. */
export const WATER_OPTIONS = at('water', {
  water: { ...word('kind', 'the water', ['fresh', 'sea']), default: 'fresh' },
  temperature: { ...number('celsius', "the water's temperature", [0, 40]), default: 15 },
  density: lenient({ ...number('kg/m3', "instead of that water's own density", [900, 1300]), aliases: ['rho'] }),
});

/** What the potential flow is solved with. The panelling checks its own limits. */
export const FLOW_OPTIONS = at('flow', {
  model: word('name', `the method, by default ${MODELS[0]}`, MODELS),
  panels: number('n', 'panels on one side'),
  crossCheck: lenient({
    type: 'yes-no',
    unit: 'yes|no',
    help: 'compare with half the panels (default: yes in run, no in a batch)',
  }),
});

/** The others need `propeller`. */
export const PROPELLER_OPTIONS = at('propulsion', {
  propeller: lenient({
    ...positive('m', "add the delivered power: the propeller's diameter, after --scale"),
    choices: ['auto'],
  }),
  propellerAt: lenient(number('x/L', 'where its disc stands (default: in the aperture)', [0.5, 1.2])),
  shaftHeight: lenient(number('m', 'its shaft above the keel amidships, after --scale (default: on the boss)')),
  blades: lenient({ ...number('n', 'blades of a Wageningen B propeller (default: 4)', [2, 7]), whole: true }),
  areaRatio: lenient(number('AE/A0', 'its expanded area ratio (default: 0.55)', [0.3, 1.05])),
  pitchRatio: lenient(number('P/D', 'its pitch ratio (default: the best)', [0.5, 1.4])),
  openWater: lenient({ type: 'path', unit: 'file.csv', help: 'a table of J, KT and KQ, instead of the B series' }),
});

/** How the viscous resistance is computed, and the propeller that overcomes it. */
export const METHOD_OPTIONS = {
  ...FLOW_OPTIONS,
  ...at('viscous', {
    station: number('x/L', 'where the resistance is evaluated (default: 1, or 0.9 for himeno-ishii)', [0.05, 1]),
    trip: { ...number('x/L', 'laminar up to here', [0, 0.8]), default: 0 },
    roughness: { ...number('microns', 'average hull roughness; a new ship has 150', [0, 10_000]), default: 0 },
    cells: lenient(number('n', 'cells of the RANS grid (default: 50000)', [8000, 300_000])),
    area: positive('m2', 'wetted area that coefficients refer to (default: the true one)'),
    fit: { type: 'path', unit: 'fit.json', help: "a series' constants, with their model, panels and station" },
  }),
  ...PROPELLER_OPTIONS,
};

/** The others need `waves`. */
export const TOTAL_OPTIONS = at('total', {
  waves: word('method', 'add the wave resistance, for the total', WAVE_METHODS),
  wavePanels: number('n', 'panels on one side for the waves'),
  allowances: word('kind', 'for roughness and correlation; by default ittc78 from 15 m', ['ittc78', 'none']),
  windage: { ...number('m2', 'area above water, seen from ahead, for the air resistance', [0, 1e5]), default: 0 },
});

/** Every option of a case. It imports nothing, so that the command's help loads no engine. */
export const OPTIONS = { ...HULL_OPTIONS, ...SPEED_OPTIONS, ...WATER_OPTIONS, ...METHOD_OPTIONS, ...TOTAL_OPTIONS };

/** Those of which the library only warns if their value is bad. */
export const LENIENT_OPTIONS: Specs = Object.fromEntries(Object.entries(OPTIONS).filter(([, spec]) => spec.lenient));

/** What a sweep of waves takes besides the hull, the speeds and the water. */
export const WAVE_OPTIONS = {
  method: word('name', `by default ${WAVE_METHODS[0]}`, WAVE_METHODS),
  panels: OPTIONS.panels,
  area: OPTIONS.area,
  workers: number('n', 'threads (default: one for each core)'),
};
