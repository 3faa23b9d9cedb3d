import { InputError, type Warning } from '../errors.js';
import { floatHull } from '../hull/float.js';
import type { Hull, HullMesh, HullOptions } from '../hull/hull.js';
import { readHullFile } from '../hull/load.js';
import { type CheckedHullOptions, checkHullOptions } from '../hull/options.js';
import { readMesh } from '../hull/read/index.js';
import { greatest } from '../numerics/lists.js';
import { figure } from '../wording.js';
import { areaMismatch, areVariants } from './likeness.js';

/** A hull, and what was done to make it comparable. */
export interface Reading {
  hull: Hull;
  notes: Warning[];
}

/** A reading is borrowed only if it leaves the sectional areas within this share of the first hull's. */
const AKIN = 0.15;
/** A later reading must be this much nearer than an earlier one, which is more than a stern's reshaping decides. */
const CLEARLY_NEARER = 0.005;
/** The forward halves of two hulls with one forebody differ by less than this, however they were meshed. */
const SAME_FOREBODY = 0.01;

/** What the file would otherwise leave to a guess, as the first hull has it: in its coordinates, or else at its draft. */
function borrowings({ orientation, particulars, submerged }: Hull, known: HullOptions): HullOptions[] {
  const { units, bow, up, waterline } = orientation;
  const unknown = Object.entries({ units, bow, up }).filter(([key]) => known[key as keyof HullOptions] === undefined);
  const axes: HullOptions = Object.fromEntries(unknown);
  const isAfloat = submerged || (known.draft ?? known.waterline ?? known.volume ?? known.submerged) !== undefined;
  if (isAfloat) return unknown.length > 0 ? [axes] : [];
  return [{ ...axes, waterline }, { draft: particulars.draft / (known.scale ?? 1) }];
}

function borrowedNote(borrowed: HullOptions): Warning {
  const taken = Object.entries(borrowed).map(([key, value]) => `${key} ${value === +value ? figure(value) : value}`);
  const message = `Its file does not say how to read it, so it is read as the first hull is: ${taken.join(', ')}.`;
  return { code: 'read-as-first', message };
}

interface Candidate {
  hull: Hull;
  borrowed?: HullOptions;
  mismatch: number;
}

/** The reading that is most like the first hull. One that is borrowed must be akin to it, or the file is read by itself. */
function nearestReading(first: Hull, mesh: HullMesh, options: CheckedHullOptions, path: string): Candidate {
  const candidates: Candidate[] = [];
  let refusal: InputError | undefined;
  const [inItsCoordinates, ...atItsDraft] = borrowings(first, { ...mesh.stated, ...options });
  for (const borrowed of new Set([inItsCoordinates, undefined, ...atItsDraft])) {
    try {
      const hull = floatHull(mesh, { ...options, ...borrowed }, path);
      const mismatch = areaMismatch(first, hull);
      if (!borrowed || mismatch < AKIN) candidates.push({ hull, borrowed, mismatch });
      if (mismatch < CLEARLY_NEARER) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!borrowed) refusal = error;
    }
  }
  if (candidates.length === 0) throw refusal;
  return greatest(candidates, (candidate) => -candidate.mismatch - CLEARLY_NEARER * candidates.indexOf(candidate));
}

/**
 * Reads a file that is to be compared with `first`. A reshaped mesh may lead the guesses elsewhere than its parent did, and
 * its waterline may end elsewhere, and neither must pass for a change in the flow.
 */
export async function readAlike(first: Hull, path: string, given: HullOptions): Promise<Reading> {
  const options = checkHullOptions(given);
  const mesh = await readMesh(await readHullFile(path), path, options);
  const { hull, borrowed } = nearestReading(first, mesh, options, path);
  const notes = borrowed ? [borrowedNote(borrowed)] : [];
  const lpp = first.particulars.length;
  const isFree = (options.lpp ?? mesh.stated?.lpp) === undefined && hull.particulars.length !== lpp;
  if (!isFree || !areVariants(first, hull) || areaMismatch(first, hull, 0.5) > SAME_FOREBODY) return { hull, notes };
  if (Math.abs(hull.particulars.length / lpp - 1) > 1e-4) {
    const message = `It has the first hull's forebody, so its stations are measured by that hull's L, ${figure(lpp, 5)} m, and not by its own waterline of ${figure(hull.particulars.length, 5)} m.`;
    notes.push({ code: 'length-as-first', message });
  }
  return { hull: floatHull(mesh, { ...options, ...borrowed, lpp }, path), notes };
}
