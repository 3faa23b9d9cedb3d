import { dirname, resolve } from 'node:path';
import { OPTIONS } from '../../options/schema.js';
import type { Series } from '../series-file.js';

/** The files that a case's options, a command's flags or a row's cells name. */
export function filesOfOptions(options: object = {}): string[] {
  return Object.entries(OPTIONS)
    .filter(([, { type }]) => type === 'path')
    .map(([name]): unknown => Object(options)[name])
    .filter((value): value is string => typeof value === 'string' && value !== '');
}

/**
 * A series file and every file that it names. They are taken from the cells, because a row that has a fault, or that
 * varies a definition's keys, keeps no path.
 */
export function filesOfSeries({ file, rows }: Series): string[] {
  const named = new Set(rows.flatMap(({ cells }) => [cells.hull, ...filesOfOptions(cells)]).filter(Boolean));
  return [file, ...[...named].map((text) => resolve(dirname(file), text.replaceAll('\\', '/')))];
}
