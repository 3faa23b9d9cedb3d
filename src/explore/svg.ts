import { type Html, markup } from '../report/html/markup.js';

/** In a drawing's own units, with y down. */
export type Point = [x: number, y: number];

/** A path's data, with a stroke for each line. */
export function pathOf(lines: readonly (readonly Point[])[]): string {
  return lines
    .filter((line) => line.length > 1)
    .map((line) => `M${line.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ')}`)
    .join('');
}

/** Text at a point. */
export function label([x, y]: Point, text: string, anchor: 'start' | 'middle' | 'end' = 'middle'): Html {
  return markup`<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${text}</text>`;
}

/** Multiples of a round step from zero to `most`, of which there are no more than `count`. */
export function ticksTo(most: number, count: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / count));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= most / count)!;
  return Array.from({ length: Math.floor(most / step + 1e-6) + 1 }, (_, n) => Number((n * step).toPrecision(6)));
}
