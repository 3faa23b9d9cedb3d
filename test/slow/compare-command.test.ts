import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { compareHulls } from '../../src/index.js';
import { expectRefusal, scratchFolder, sternflow, sternflowJson } from '../cli/command.js';

const folder = scratchFolder();
const NAMES = ['old_1/hull.json', '<b>&"new/hull.json'];
const paths = [0.2, -0.8].map((sternFrames, index) => {
  const path = join(folder, NAMES[index]);
  mkdirSync(join(path, '..'));
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync('hulls/tanker.json', 'utf8')), sternFrames }));
  return path;
});

test("each of a list of speeds gives the library's changes", async () => {
  const { comparisons } = sternflowJson('compare', ...paths, '--knots', '1.5,2', '--panels', '400');
  const { hulls } = await compareHulls(paths, { knots: 2, panels: 400 });
  expect(comparisons).toHaveLength(2);
  expect(comparisons[1].hulls[1].difference).toEqual(hulls[1].difference);
});

test('a bad file among others ends with status 1, and the only other with 2', () => {
  const { status, stdout, stderr } = sternflow('compare', ...paths, 'missing.stl', '--knots', '2', '--panels', '400');
  expect(status).toBe(1);
  expect(stdout).toContain(NAMES[1]);
  expect(stderr).toMatch(/hull-failed.*missing\.stl/);
  expectRefusal(['compare', paths[0], 'missing.stl', '--knots', '2'], /missing\.stl/);
});

test('the report names the hulls on its body plans, and sets their wakes by RANS side by side', async () => {
  const report = join(folder, 'compare.html');
  const rans = ['--model', 'rans', '--cells', '8000', '--panels', '400'];
  const { hulls } = sternflowJson('compare', ...paths, '--reynolds', '4.6e6', ...rans, '--report', report);
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(report).href);
    const keys = page.locator('figure', { hasText: 'Body plans' }).locator('.legend span');
    expect(await keys.allTextContents()).toEqual(NAMES);
    const wakes = page.locator('figure', { hasText: 'computed by RANS' }).locator('.wake');
    expect(await wakes.allTextContents()).toEqual(
      hulls.map(({ name, result }) => `${name}mean wake ${result.propulsion.nominalWake.toFixed(3)}`),
    );
    const [left, right] = [await wakes.nth(0).boundingBox(), await wakes.nth(1).boundingBox()];
    expect(right.y).toBe(left.y);
    expect(right.x).toBeGreaterThan(left.x + left.width);
    expect(await page.textContent('body')).not.toMatch(/NaN|undefined/);
  } finally {
    await browser.close();
  }
});
