import type { Hull } from '../../hull/hull.js';
import { gainOf, objectiveOf } from '../../optimize/objective.js';
import type { OptimizeResult, Trial, Shapes } from '../../optimize/types.js';
import { FAINT, PALETTE } from '../html/colours.js';
import { type Content, type Html, symbols } from '../html/markup.js';
import { columns, type Fact, note, page, section, table } from '../html/page.js';
import { type Point, xyPlot } from '../html/plots.js';
import { changeCells, controlRows, ENDINGS } from '../optimize-text.js';
import { withUnit } from '../propulsion-text.js';
import { formatNumber, formatPercent } from '../text-table.js';
import { AFT_STATIONS, bodyPlan, drawingFrame, FORE_STATIONS, linesOf } from './drawing.js';
import { alongLength } from './hull.js';
import { confirmationSection, powerSection } from './optimized-power.js';
import { ALONG } from './quantities.js';
import { conditionText, forceUnit, methodFacts } from './wording.js';

const BEFORE = { name: 'before', style: 'dashed', colour: PALETTE[1] } as const;
const AFTER = { name: 'after', colour: PALETTE[0] };

function bodyPlans(before: Hull, after: Hull): Html {
  const [old, best] = [before, after].map((hull) => bodyPlan(hull, [...FORE_STATIONS, ...AFT_STATIONS]));
  const caption = `Body plans before and after. The afterbody is on the left, at x/L = 0.5, ${AFT_STATIONS.slice(1).join(', ')}.`;
  return xyPlot({ ...drawingFrame(caption, [...old, ...best], 'm'), wide: true }, [
    { ...BEFORE, points: old },
    { ...AFTER, points: best },
  ]);
}

function areaCurves(before: Hull, after: Hull): Html {
  const areas = (hull: Hull): Point[] =>
    linesOf(hull)
      .areas()
      .map(([x, area]) => [x, area * hull.particulars.length ** 2]);
  return xyPlot({ caption: 'Sectional areas.', x: { label: ALONG }, y: { label: 'Area (m²)', zero: true } }, [
    { ...BEFORE, points: areas(before) },
    { ...AFTER, points: areas(after) },
  ]);
}

function history(trials: readonly Trial[], quantity: string): Html {
  const pointsOf = (chosen: Trial[]): Point[] => chosen.map(({ evaluation, gain }) => [evaluation, 100 * gain!]);
  const computed = trials.filter(({ gain }) => gain !== null);
  const descents = [...new Set(computed.map(({ descent }) => descent))].filter(Boolean);
  return xyPlot(
    {
      caption: "History, on the search's own panels. A trial shape may lie outside the constraints.",
      x: { label: 'Evaluation (number)', zero: true },
      y: { label: `${quantity} saved (%)`, zero: true },
    },
    [
      { name: 'trial shapes', points: pointsOf(computed), style: 'dots', colour: FAINT },
      ...descents.flatMap((descent, index) => {
        const steps = { points: pointsOf(computed.filter((row) => row.descent === descent)) };
        const colour = PALETTE[index % PALETTE.length];
        return [
          { ...steps, colour, name: `descent ${descent}` },
          { ...steps, colour, style: 'dots' as const },
        ];
      }),
    ],
  );
}

function comparison(result: OptimizeResult): Html {
  const { before } = result;
  const { unit, newtons } = forceUnit(before);
  const row = (label: string, of: Parameters<typeof changeCells>[1]): Content[] => [
    symbols(label),
    ...changeCells(result, of),
  ];
  return table(
    ['Quantity', 'Before', 'After', 'Change'],
    [
      ...(before.waves
        ? [
            row(`Total resistance, R_T (${unit})`, ({ rT }) => rT! / newtons),
            row(`Wave resistance, R_W (${unit})`, ({ rW }) => rW! / newtons),
          ]
        : []),
      row(`Viscous resistance, R_V (${unit})`, ({ rV }) => rV / newtons),
      row(`Momentum resistance, R_MOM (${unit})`, ({ rMom }) => rMom / newtons),
      row(`Vortex resistance, R_VOR (${unit})`, ({ rVor }) => rVor / newtons),
      row('Form factor, 1 + k', ({ formFactor }) => formFactor),
      row('Length, L (m)', ({ hull }) => hull.length),
      row('Beam, B (m)', ({ hull }) => hull.beam),
      row('Draft, T (m)', ({ hull }) => hull.draft),
      row('Wetted area (m²)', ({ hull }) => hull.wettedArea),
      row('Volume (m³)', ({ hull }) => hull.volume),
      row('Centre of buoyancy, x/L', ({ hull }) => hull.lcb),
    ],
  );
}

function headline(result: OptimizeResult): Fact[] {
  const { before, after, objective = 'resistance', powerChange } = result;
  const { unit, newtons } = forceUnit(before);
  const [kind, symbol] = before.waves ? ['Total', 'R_T'] : ['Viscous', 'R_V'];
  const by = result.confirmation ? ', by RANS' : '';
  const resistance: Fact = [by ? `Resistance saved${by}` : `${kind} resistance saved`, formatPercent(gainOf(before, after, 'resistance'))];
  const power: Fact[] = powerChange ? [[`Power saved${by}`, formatPercent(-powerChange.total)]] : [];
  const level = (when: 'before' | 'after'): Fact => {
    const value = objectiveOf(result[when], objective);
    if (objective === 'power') return [`P_D ${when}`, withUnit(value, 'W')];
    return [`${symbol} ${when}`, `${formatNumber(value / newtons, 4)} ${unit}`];
  };
  const levels = [level('before'), level('after')];
  const figures = objective === 'power' ? [...power, ...levels, resistance] : [resistance, ...levels, ...power];
  return [...figures, ['Shapes evaluated', result.evaluations]];
}

/** The page on an optimisation. */
export function optimizationPage(result: OptimizeResult, { original, best, trials }: Shapes): string {
  const { before, after, confirmation } = result;
  const components = alongLength([
    { ...BEFORE, result: before },
    { ...AFTER, result: after },
  ]);
  const quantity = result.objective === 'power' ? 'Power' : 'Resistance';
  const method = before.rans ? 'by RANS, each on a grid of its own' : 'on finer panels than the search used';
  return page({
    kind: 'Stern optimisation',
    title: before.name,
    subtitle: `For least ${quantity.toLowerCase()}, at ${conditionText(before)}`,
    headline: headline(result),
    warnings: result.warnings,
    sections: [
      section('Shape', columns(bodyPlans(original, best), areaCurves(original, best), history(trials, quantity))),
      powerSection(result),
      confirmation && confirmationSection(result, confirmation, quantity),
      section(
        'Before and after',
        note(
          `The viscous resistance of both hulls is computed ${method}.${before.waves ? '' : ' Waves are not included.'}`,
        ),
        comparison(result),
        columns(components),
      ),
      section('Controls', table(['Control', 'Limit', 'Value'], controlRows(result), 2)),
    ],
    settings: [
      ['Search', ENDINGS[result.stopped]],
      ['Failed evaluations', result.failedEvaluations],
      ['Gain in the search', formatPercent(result.searchGain)],
      ['Constraints reached', result.activeConstraints.join(', ') || 'none'],
      ...methodFacts(before),
    ],
  });
}
