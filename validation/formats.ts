import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Hull, type HullOptions, InputError, loadHull, run, solveFlow, viscousResistance } from '../src/index.js';
import { METRES } from '../src/tables/units.js';
import { type Checks, markdownTable, percent } from './checks.js';
import { DISTINCT, PANELS } from './needs.js';

/** One file of the hulls' manifest. */
export interface ManifestEntry {
  file: string;
  units: string;
  bow: string;
  up_axis: string;
  waterline?: number;
  design_draft: number | string | null;
  computed?: { volume?: number; volume_m3?: number; Cb?: number };
}

interface Opened {
  hull: Hull;
  options: HullOptions;
}

/** Todd's parent of block coefficient 0.60, to which all three tables are sized. */
const SERIES_60 = { lpp: 121.92, beam: 16.256, draft: 6.5024 };
/** What the manifest does not give. Where it has no draft, one was chosen. */
const OTHER_FACTS: Record<string, HullOptions> = {
  'series60_cb060_todd.csv': SERIES_60,
  'series60_cb070_todd.csv': SERIES_60,
  'series60_cb080_todd.csv': SERIES_60,
  'ship100m_ghs.gf': { draft: 6 },
  'tug_offsets.xlsx': { draft: 2 },
};
/** Each file, the STL of the same ship, and how closely their C_V must agree. A table of offsets fixes the hull only loosely. */
const SAME_SHIP: [string, string, number][] = [
  ['kvlcc2m_wavebem.igs', 'kvlcc2m_half_mm.stl', PANELS],
  ['kcs_sva.igs', 'kcs_dirty_whole.stl', PANELS],
  ['dtmb5415_wavebem.igs', 'dtmb5415_navaltoolbox.stl.gz', PANELS],
  ['series60_wavebem.igs', 'series60_cb060_half_mm.stl', PANELS],
  ['series60_cb060_todd.csv', 'series60_cb060_half_mm.stl', DISTINCT],
];
const REYNOLDS = 5e6;
/** Metres: a draft at which the flow about the test ship's stern is past all belief. */
const AWASH = 5.6;

/** What the file's owner knows, and could give as options. */
export function factsOf({ file, units, bow, up_axis: up, waterline, design_draft: draft }: ManifestEntry): HullOptions {
  const isDirection = (text: string): boolean => /^[+-][xyz]$/.test(text);
  return {
    ...(units !== 'non-dimensional' && { units: /^(mm|ft)/.exec(units)?.[0] ?? 'm' }),
    ...(isDirection(bow) && { bow }),
    ...(isDirection(up) && { up }),
    ...(waterline === undefined ? typeof draft === 'number' && { draft } : { waterline }),
    ...OTHER_FACTS[file],
  } as HullOptions;
}

/** Whether the hull was read otherwise than a fact says. */
function contradicts({ orientation, particulars }: Hull, [key, value]: [string, unknown]): boolean {
  const slack = 1e-4 * particulars.length;
  if (key === 'waterline') return Math.abs(orientation.waterline - Number(value)) * METRES[orientation.units] > slack;
  if (key === 'draft') return Math.abs(particulars.draft - Number(value)) > slack;
  return key in orientation && orientation[key as keyof typeof orientation] !== value;
}

/** Opens a file as a user would: bare at first, then with each option that an error, or the warning of a wrong guess, names. */
async function openAsTold(path: string, facts: HullOptions, options: HullOptions = {}): Promise<Opened> {
  const named = (message: string): [string, unknown][] =>
    Object.entries(facts).filter(([key]) => !(key in options) && message.includes(`--${key}`));
  const outcome: Hull | Error = await loadHull(path, options).catch((error) => error);
  if (outcome instanceof Error) {
    const wanted = outcome instanceof InputError ? named(outcome.message) : [];
    // One message may name several options as things to check; the level of the water is tried alone first.
    const level = wanted.filter(([key]) => key === 'waterline' || key === 'draft');
    if (wanted.length === 0) throw outcome;
    return openAsTold(path, facts, { ...options, ...Object.fromEntries(level.length > 0 ? level : wanted) });
  }
  const wrong = named(outcome.warnings.map(({ message }) => message).join()).filter((fact) =>
    contradicts(outcome, fact),
  );
  if (wrong.length === 0) return { hull: outcome, options };
  return openAsTold(path, facts, { ...options, ...Object.fromEntries(wrong.slice(0, 1)) });
}

/** In cubic metres, where the manifest has one. */
function manifestVolume({ computed = {} }: ManifestEntry, { units = 'm' }: HullOptions): number | undefined {
  if (computed.Cb) return computed.Cb * SERIES_60.lpp * SERIES_60.beam * SERIES_60.draft;
  return computed.volume ? computed.volume * METRES[units] ** 3 : computed.volume_m3;
}

function checkFile(entry: ManifestEntry, { hull, options }: Opened, checks: Checks): string[] {
  const { file } = entry;
  const facts = factsOf(entry);
  // The toy boat has no bow to speak of.
  const misread = Object.entries(facts).filter((fact) => !file.startsWith('boat200') && contradicts(hull, fact));
  checks.expect(misread.length === 0, `${file} is misread in silence: ${misread.map(([key]) => key).join(', ')}`);
  const flags = Object.entries(options).map(([key, value]) => `--${key} ${value}`);
  const volume = hull.appendages.reduce((sum, appendage) => sum + appendage.volume, hull.particulars.volume);
  const expected = manifestVolume(entry, facts);
  // A table of offsets is held to its published Cb, which has two digits.
  if (expected) checks.within(volume / expected - 1, entry.computed?.Cb ? 0.015 : PANELS, `${file}, volume`);
  return [
    file,
    flags.length > 0 ? `\`${flags.join(' ')}\`` : '',
    expected ? percent(volume / expected - 1) : 'not given',
  ];
}

/** Every file of the manifest, opened as its owner would, against its volume and against the same ship's STL. */
export async function formats(folder: string, checks: Checks): Promise<string> {
  const manifest: ManifestEntry[] = JSON.parse(readFileSync(join(folder, 'hulls/manifest.json'), 'utf8'));
  const hulls = new Map<string, Hull>();
  const rows: string[][] = [];
  for (const entry of manifest) {
    const opened: Opened | Error = await openAsTold(join(folder, 'hulls', entry.file), factsOf(entry)).catch(
      (error) => error,
    );
    if (opened instanceof Error) {
      checks.expect(opened instanceof InputError && entry.file.startsWith('boat200'), opened.message);
      rows.push([entry.file, 'refused', '']);
    } else {
      hulls.set(entry.file, opened.hull);
      rows.push(checkFile(entry, opened, checks));
    }
  }

  const awash = await loadHull(join(folder, 'hulls/testship_xdyn.stl.gz'), { draft: AWASH });
  const { trust } = await run(awash, { reynolds: REYNOLDS });
  checks.expect(trust === 'unreliable', 'a hull whose flow is absurd is called unreliable');

  const againstStl = new Map<string, string>();
  for (const [file, stl, limit] of SAME_SHIP) {
    const [own, meshed] = [hulls.get(file), hulls.get(stl)].map((hull) =>
      hull ? viscousResistance(solveFlow(hull), { reynolds: REYNOLDS }).cV : NaN,
    );
    checks.within(own / meshed - 1, limit, `${file}, C_V against ${stl}`);
    againstStl.set(file, percent(own / meshed - 1));
  }
  const header = ['file', 'options needed', 'volume', 'C_V against STL, Re 5e6'];
  return markdownTable(
    header,
    rows.map((row) => [...row, againstStl.get(row[0]) ?? '']),
  );
}
