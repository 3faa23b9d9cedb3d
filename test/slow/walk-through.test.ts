import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { MAIN, scratchFolder } from '../cli/command.js';
import { shell } from './install.js';

const folder = scratchFolder();
const PAGE = readFileSync('docs/walk-through.md', 'utf8');
const NUMBER = /[-+]?\d+(?:\.\d+)?%?/g;

/** How far a figure may be from the quoted one: a share of itself, and for a change in per cent, points. */
const SINGLE_RUN = { share: 0.005, points: 0.1 };
/** A short search takes another path after any small change to the model. */
const SEARCH = { share: 0.02, points: 0.6 };

const wordsOf = (line) => line.replace(NUMBER, '#').replace(/\s+/g, ' ').trim();

function agrees(quoted, printed, { share, points }) {
  if (wordsOf(quoted) !== wordsOf(printed)) return false;
  const figures = (printed.match(NUMBER) ?? []).map(parseFloat);
  return (quoted.match(NUMBER) ?? []).every((text, k) => {
    const value = parseFloat(text);
    return Math.abs(figures[k] - value) <= (text.endsWith('%') ? points : share * Math.abs(value));
  });
}

test('the walk-through runs, and prints what it quotes', () => {
  cpSync('hulls', join(folder, 'hulls'), { recursive: true });
  for (const [, name, text] of PAGE.matchAll(/`([\w-]+\.json)`:\n\n```json\n(.*?)```/gs)) {
    writeFileSync(join(folder, name), text);
  }
  const steps = [...PAGE.matchAll(/```sh\n([^`]*)```\n\n```output\n([^`]*)```/g)];
  expect(steps).toHaveLength(PAGE.match(/```sh/g).length);
  expect(steps).toHaveLength(PAGE.match(/```output/g).length);

  for (const [, commands, quoted] of steps) {
    const printed = shell(`sternflow() { node '${resolve(MAIN)}' "$@" 2>&1; }\n${commands}`, folder);
    const tolerance = commands.startsWith('sternflow optimize') ? SEARCH : SINGLE_RUN;
    const isPrinted = (line) => printed.split('\n').some((other) => agrees(line, other, tolerance));
    const missing = quoted.split('\n').filter((line) => !isPrinted(line));
    expect.soft(missing, `${commands}\n${printed}`).toEqual([]);
    expect.soft(printed).not.toMatch(/NaN|undefined/);
  }
});
