import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { VERSION } from '../src/version.js';

/** The least version that a range such as "^18 || >= 20.12" admits, as a number that sorts. */
function floorOf(range) {
  const [major = 0, minor = 0, patch = 0] = (range.match(/\d+(\.\d+)*/)?.[0] ?? '0').split('.').map(Number);
  return 1e6 * major + 1e3 * minor + patch;
}

it('asks for the Node that its dependencies need', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const { engines, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const floors = Object.entries(packages)
    .filter(([path, { dev }]) => path !== '' && (!dev || path.replace('node_modules/', '') in peerDependencies))
    .map(([, dependency]) => floorOf(dependency.engines?.node ?? '*'));
  expect(floorOf(engines.node)).toBeGreaterThanOrEqual(Math.max(...floors));
});

it('states one version', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')));
}

function cyclesIn(imports) {
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) return [[...path.slice(path.indexOf(file)), file].join(' → ')];
    if (done.has(file)) return [];
    done.add(file);
    return (imports[file] ?? []).flatMap((next) => visit(next, [...path, file]));
  };
  return Object.keys(imports).flatMap((file) => visit(file, []));
}

it('has no source files that import each other in a circle', () => {
  expect(cyclesIn({ a: ['b', 'd'], b: ['c', 'd'], c: ['b'] })).toEqual(['b → c → b']);
  const files = readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('src', name));
  const imports = Object.fromEntries(files.map((file) => [file, importsOf(file)]));
  expect(imports[join('src', 'index.ts')]).toContain(join('src', 'errors.ts'));
  expect(imports[join('src', 'trust.ts')], 'an import of types alone').toContain(join('src', 'errors.ts'));
  expect(cyclesIn(imports)).toEqual([]);
});
