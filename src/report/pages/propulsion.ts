import type { Propulsion } from '../../propulsion/types.js';
import type { Html } from '../html/markup.js';
import { columns, type Fact, facts, note, section, table } from '../html/page.js';
import { type Propelled, propellerEntries, propulsionEntries, propulsionRows, withUnit } from '../propulsion-text.js';
import { wakeAroundDisc, wakeDisc } from './nominal-wake.js';
import { capitalised } from './wording.js';

/** The figure that the reader of a page with a propeller came for. */
export function propulsionHeadline({ deliveredPower }: Propulsion): Fact {
  return ['Delivered power, P_D', withUnit(deliveredPower, 'W')];
}

const BY_RANS = 'The effective wake and the thrust deduction are from RANS with a body force at self-propulsion.';
const BY_MARCH =
  "The wakes are from the stern's boundary layer, and the thrust deduction from the potential flow. The map is only a sketch, without the bilge vortex's hook: to design a propeller, use --model rans.";

/** The section on the propeller and its inflow. `shown` is the speed that is drawn. */
export function propulsionSection(results: Propelled[], { propulsion, model }: Propelled): Html {
  const { nominalFlow } = propulsion;
  const [headings, ...rows] = propulsionRows(results);
  const entries = [...propellerEntries(propulsion), ...propulsionEntries(propulsion)];
  return section(
    'Propulsion',
    note(
      `The nominal wake is that behind the towed hull. ${model === 'rans' ? BY_RANS : BY_MARCH} η_H = (1 − t)/(1 − w), and η_D = η_O η_H, with a relative rotative efficiency of 1.`,
    ),
    facts(entries.map(([label, value]) => [capitalised(label), value])),
    results.length > 1 && table(headings, rows, 0),
    nominalFlow && columns(wakeDisc(nominalFlow), wakeAroundDisc(nominalFlow)),
  );
}
