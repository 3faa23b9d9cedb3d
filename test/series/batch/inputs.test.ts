import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { openStudy } from '../../../src/optimize/study.js';
import { runBatch } from '../../../src/series/batch/index.js';
import { generateSeries } from '../../../src/series/generate.js';
import { scratchFolder } from '../../cli/command.js';

const folder = scratchFolder();
const TANKER = resolve('hulls/tanker.json');
const CURVES = 'J,KT,10KQ\n0.1,0.29,0.30\n0.4,0.1775,0.2094\n0.6,0.0868,0.1224\n';
const openWater = join(folder, 'curves.csv');
const options = { reynolds: 5e6, panels: 200, openWater };

function batch(lines, defaults) {
  writeFileSync(join(folder, 'series.csv'), lines.join('\n'));
  return runBatch(join(folder, 'series.csv'), { out: openWater, overwrite: true, defaults, workers: 1 });
}

test.each([
  ["a batch's option", () => batch(['hull', TANKER], options)],
  ["a row's column", () => batch(['hull,openWater', `${TANKER},curves.csv`], { reynolds: 5e6 })],
  ["a new series' option", () => generateSeries(TANKER, openWater, { grid: { beam: [1] }, options, overwrite: true })],
])('the open-water table of %s is not overwritten', async (_, write) => {
  writeFileSync(openWater, CURVES);
  await expect(write()).rejects.toThrow(/overwrite the input/);
  expect(readFileSync(openWater, 'utf8')).toBe(CURVES);
});

test('it is among the inputs that an optimisation protects', async () => {
  writeFileSync(openWater, CURVES);
  const { inputs, runner } = await openStudy(TANKER, { ...options, workers: 1 });
  await runner.close();
  expect(inputs).toEqual([TANKER, openWater]);
});
