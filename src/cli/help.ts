import { type Command, Help, type HelpConfiguration, type Option } from 'commander';
import { termsFor } from './terms.js';

/** Commander's own text, but that `helpOf` has named the choices, and a flag that must be given says so. */
function optionDescription(this: Help, option: Option): string {
  const text = option.argChoices ? option.description : Help.prototype.optionDescription.call(this, option);
  return option.mandatory ? `${text} (required)` : text;
}

/** A default stays on the line of its label. */
function boxWrap(this: Help, text: string, width: number): string {
  return Help.prototype.boxWrap.call(this, text.replaceAll('default: ', 'default:\0'), width).replaceAll('\0', ' ');
}

function formatHelp(command: Command, helper: Help): string {
  const text = Help.prototype.formatHelp.call(helper, command, helper);
  // The list of commands has room for few terms; each command's help has its own.
  const terms = termsFor(command.parent ? text : 'C1 RANS');
  const width = Math.max(...terms.map(([term]) => term.length));
  const items = terms.map(([term, meaning]) => helper.formatItem(term, width, meaning, helper));
  return items.length > 0 ? `${text}\nTerms:\n${items.join('\n')}\n` : text;
}

/** Every command's help, which ends with the terms that it uses. */
export const HELP: HelpConfiguration = { optionDescription, boxWrap, formatHelp };
