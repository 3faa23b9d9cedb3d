import { type Kinship, marginOf, modelError, type Quantity, verdictOf } from '../../src/compare/margin.js';
import { viscousResistance } from '../../src/index.js';
import { markdownTable } from '../checks.js';
import { ransHulls, rms } from '../rans-hulls.js';
import { solvedSterns } from './cases.js';
import { SHIP_REYNOLDS } from './recipes.js';

// Prints how often the verdicts of `sternflow compare` have the wrong sign against RANS, on every pair of hulls held out.

/** A hull's resistance and any power, in a measure that all of its set share. */
interface Entry {
  family: string;
  reynolds: number;
  ours: Record<Quantity, number>;
  rans: Record<Quantity, number>;
}

function row(label: string, entries: Entry[], kinship: Kinship, quantity: Quantity): string[] {
  const pairs = entries.flatMap((first, index) =>
    entries
      .slice(index + 1)
      .filter(({ family }) => (family === first.family) === (kinship !== 'unrelated'))
      .map(({ ours, rans }) => {
        const changes = { resistance: ours.resistance / first.ours.resistance - 1, power: ours.power / first.ours.power - 1 };
        const margin = marginOf([modelError({ model: 'extended', kinship, reynolds: first.reynolds, changes }, quantity)]);
        const change = changes[quantity];
        return { change, margin, truth: rans[quantity] / first.rans[quantity] - 1, verdict: verdictOf(change, margin) };
      }),
  );
  const wrong = (verdicts: RegExp): string => {
    const given = pairs.filter(({ verdict }) => verdicts.test(verdict));
    return `${given.filter(({ change, truth }) => change * truth < 0).length} of ${given.length}`;
  };
  const within = pairs.filter(({ change, truth, margin }) => Math.abs(change - truth) <= margin).length / pairs.length;
  const error = rms(pairs.map(({ change, truth }) => (1 + change) / (1 + truth) - 1));
  const signs = [/^(lower|higher)/, /^probably/, /^unclear/].map(wrong);
  return [label, quantity, (100 * error).toFixed(1), `${(100 * within).toFixed(0)}%`, ...signs];
}

const sterns = await solvedSterns(process.argv[2], ['held out'], (flow, options) => {
  const { rV, density, speed, hull, propulsion } = viscousResistance(flow, options);
  const force = density * (speed * hull.length) ** 2;
  return { ours: { resistance: rV / force, power: propulsion!.deliveredPower / (force * speed) } };
});
const real = sterns.map(({ parent, reynolds, ours, drag, rans }): Entry => {
  return { family: parent, reynolds, ours, rans: { resistance: drag, power: rans.power } };
});
const plain = (await ransHulls((role) => role === 'held out')).map(({ series, reynolds, cV, flow }): Entry => {
  const ours = viscousResistance(flow, { reynolds });
  return { family: series, reynolds, ours: { resistance: ours.rV, power: NaN }, rans: { resistance: (ours.rV * cV) / ours.cV, power: NaN } };
});

const rows = (['variant', 'unrelated'] as const).flatMap((kinship) =>
  ['model', 'ship'].flatMap((scale) => {
    const entries = real.filter(({ reynolds }) => reynolds < SHIP_REYNOLDS === (scale === 'model'));
    const label = `${kinship === 'variant' ? 'variants' : kinship}, ${scale}`;
    return (['resistance', 'power'] as const).map((quantity) => row(label, entries, kinship, quantity));
  }),
);
rows.push(row('plain variants, model', plain, 'plain-variant', 'resistance'));
console.log(markdownTable(['pairs', 'change in', 'rms error', 'within the margin', 'sure', 'probably', 'too close'], rows));
