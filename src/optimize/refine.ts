import { greatest } from '../numerics/lists.js';
import { distance, fitCorrection } from './correction.js';
import { makeFeasible, type Margins } from './feasible.js';
import { type Iterate, search, type SearchProblem } from './search.js';

/** A cost by two models, over the unit cube. Each is null where it has no value, and gives nothing to end the work. */
export interface TwoModels {
  fast: SearchProblem['costs'];
  rans: SearchProblem['costs'];
  margins: Margins;
}

/** A point that meets the margins, with its cost by both models. */
export interface Check {
  round: number;
  point: number[];
  fast: number | null;
  rans: number | null;
}

/** With the first, which checks the fast model's own optimum. */
const MOST_ROUNDS = 8;
/** RANS's slope along every axis is found at first, and again where progress stalls far from there. */
const MOST_PROBINGS = 2;
/** Long, since RANS's cost is rough. */
const PROBE = 0.15;
const FIRST_RADIUS = 0.25;
const LEAST_RADIUS = 0.03;
const LEAST_GAIN = 5e-4;
/** Of the corrected model, in one round. */
const MOST_STEPS = 6;
const SAME_POINT = 0.01;

/** Whether RANS could tell nothing new of the one, once it has solved the other. */
export function isSamePoint(one: number[], other: number[]): boolean {
  return distance(one, other) <= SAME_POINT;
}

/** Checks points by RANS, and corrects the fast model by them to find better ones. */
export class Refinement {
  readonly checks: Check[] = [];
  round = 1;
  /** A model has ended the work. */
  isCutShort = false;

  constructor(
    private readonly models: TwoModels,
    private readonly onChecked: () => void = () => {},
  ) {}

  /** That of least cost by RANS, among those that have one. */
  best(among: Check[] = this.checks): Check | undefined {
    const settled = among.filter(({ rans }) => rans !== null);
    return greatest(settled, ({ rans }) => -rans!);
  }

  /** The point halfway between two, brought within the margins, if it can be. */
  halfway(from: number[], to: number[]): number[][] {
    const middle = from.map((value, axis) => (value + to[axis]) / 2);
    const point = makeFeasible(this.models.margins, middle);
    return point ? [point] : [];
  }

  /** Adds the checks of those points that are new. */
  async check(points: number[][]): Promise<void> {
    const fresh: number[][] = [];
    for (const point of points) {
      const taken = [...this.checks.map((check) => check.point), ...fresh];
      if (!taken.some((other) => isSamePoint(other, point))) fresh.push(point);
    }
    const fast = this.isCutShort ? undefined : await this.models.fast(fresh);
    const rans = fast && (await this.models.rans(fresh));
    if (!fast || !rans) {
      this.isCutShort = true;
      return;
    }
    this.checks.push(...fresh.map((point, at) => ({ round: this.round, point, fast: fast[at], rans: rans[at] })));
    this.onChecked();
  }

  /** The rounds after the first: a trust region about the best check, in which the corrected model is searched. */
  async improve(): Promise<void> {
    let radius = FIRST_RADIUS;
    let isStalled = true;
    let isSpent = false;
    const probed: number[][] = [];
    while (this.round < MOST_ROUNDS && !this.isCutShort) {
      // Where nothing has settled, the stern that the fast model likes best is the likeliest to.
      const { point } = this.best() ?? greatest(this.checks, ({ fast }) => -(fast ?? Infinity));
      const isUnexplored = probed.length < MOST_PROBINGS && probed.every((other) => distance(other, point) > PROBE);
      if (isSpent && !isUnexplored) return;
      this.round++;
      if (isStalled && isUnexplored) {
        probed.push(point);
        radius = Math.max(radius, PROBE);
        await this.check(this.probesAt(point));
      }
      const centre = this.best();
      const proposal = centre && (await this.propose(centre.point, radius));
      if (!proposal) return;
      const isWorthwhile = proposal.promised > LEAST_GAIN;
      if (isWorthwhile) await this.check([proposal.point, ...this.halfway(centre.point, proposal.point)]);
      const agreement = isWorthwhile ? (centre.rans! - this.best()!.rans!) / proposal.promised : 0;
      const length = Math.max(...proposal.point.map((value, axis) => Math.abs(value - centre.point[axis])));
      isStalled = agreement < 0.25;
      if (isStalled) radius = length / 2;
      else if (agreement > 0.6) radius = Math.max(radius, 1.5 * length);
      isSpent = !isWorthwhile || radius < LEAST_RADIUS;
    }
  }

  /** A step along each axis that the margins leave room for, to the side with more. */
  private probesAt(centre: number[]): number[][] {
    return centre.flatMap((value, axis) => {
      const room = (point: number[]): number => Math.abs(point[axis] - value);
      const sides = [PROBE, -PROBE].map((step) => makeFeasible(this.models.margins, centre.with(axis, value + step)));
      const probes = sides
        .filter((point) => point !== undefined)
        .filter((point) => room(point) > PROBE / 5 && distance(point, centre) < 3 * PROBE);
      return probes.length > 0 ? [greatest(probes, room)] : [];
    });
  }

  /** The corrected model's optimum near the centre, and what it saves there. */
  private async propose(centre: number[], radius: number): Promise<{ point: number[]; promised: number } | undefined> {
    const known = this.checks.filter(({ fast, rans }) => fast !== null && rans !== null);
    if (known.length === 0 || this.isCutShort) return undefined;
    const correction = fitCorrection(known.map(({ point, fast, rans }) => ({ point, value: rans! - fast! })));
    const steps: Iterate[] = [];
    const problem: SearchProblem = {
      costs: async (points) => {
        if (steps.length > MOST_STEPS) return undefined;
        const costs = await this.models.fast(points);
        this.isCutShort ||= !costs;
        return costs?.map((cost, at) => (cost === null ? null : cost + correction(points[at])));
      },
      margins: (point) => [
        ...this.models.margins(point),
        ...point.flatMap((value, axis) => [radius + value - centre[axis], radius - value + centre[axis]]),
      ],
    };
    await search(problem, centre, { starts: 1, seed: 0 }, (step) => steps.push(step));
    const last = steps.at(-1);
    return last && { point: last.point, promised: steps[0].cost - last.cost };
  }
}
