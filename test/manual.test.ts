import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { trustOfWarning } from '../src/trust.js';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const firstGroups = (text, pattern) => [...text.matchAll(pattern)].map(([, group]) => group);
const proseOf = (page) => read(page).replace(/^```.*?^```$/gms, '');

const MANUAL = filesIn('docs', '.md');
const PROBLEMS = read('docs/problems.md');

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  return firstGroups(proseOf(page), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(link, from) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(from), file) : from;
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test.each(['README.md', 'ARCHITECTURE.md', ...MANUAL])('the links and anchors of %s resolve', (page) => {
  const links = firstGroups(proseOf(page), /\]\((?!https?:)([^)\s]+)\)/g);
  expect(links.filter((link) => !resolves(link, page))).toEqual([]);
});

test('every page that the source names exists', () => {
  const sources = ['ARCHITECTURE.md', ...filesIn('src', '.ts')];
  const named = sources.flatMap((file) => firstGroups(read(file), /\b(docs\/[\w-]+\.\w+(?:#[\w-]+)?)/g));
  expect(named).toContain('docs/optimisation.md');
  expect(named.filter((link) => !resolves(link, 'README.md'))).toEqual([]);
});

test('the manual names every remark under Remarks, and every fault in bold', () => {
  const codes = firstGroups(read('src/trust.ts'), /^ {2}'([a-z-]+)',$/gm);
  expect(codes).toEqual(expect.arrayContaining(['search-restarted', 'fewer-workers', 'net-force']));
  const at = (level) => new Set(codes.filter((code) => trustOfWarning({ code }) === level));
  const [, remarks] = PROBLEMS.split('## Remarks');
  expect([...at('good')].filter((code) => !remarks.includes(`\`${code}\``))).toEqual([]);
  expect(new Set(firstGroups(PROBLEMS, /\*\*`([a-z-]+)`\*\*/g))).toEqual(at('unreliable'));
});

test('every code among the common problems is one that the source gives', () => {
  const source = filesIn('src', '.ts').map(read).join('\n');
  const codes = firstGroups(PROBLEMS, /`([a-z]+(?:-[a-z]+)+)`/g);
  expect(codes).toContain('waterline-needed');
  expect(codes.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
