import { parse, type CsvError } from '#csv-parse';
import { InputError, type Warning } from '../errors.js';
import { restoreText } from './csv-line.js';
import { looksNumeric, type NumberStyle } from './numbers.js';

/** One row of a file, as text. */
export interface GridRow {
  /** Where the row starts in the file, from 1. */
  line: number;
  /** Trimmed. */
  cells: string[];
}

/** A file's cells as text, with no header assumed. Empty rows are left out, and rows may differ in length. */
export interface Grid extends NumberStyle {
  file: string;
  /** A space stands for any run of white space. */
  delimiter: string;
  rows: GridRow[];
  warnings: Warning[];
}

/** In order of preference. A space stands for any run of white space. */
const DELIMITERS = ['\t', ';', ',', '|', ' '];
const SAMPLE = { lines: 200, characters: 1e5 };

/** The rows that are not empty, of a text whose lines end in line feeds. */
export function splitRows(text: string, delimiter: string, file: string): GridRow[] {
  const rows: GridRow[] = [];
  let line = 1;
  function keep(record: string[]): null {
    // The parser leaves the quotation marks on a cell that has spaces after them.
    const cells = record.map((cell) => restoreText(cell.replace(/^"([^"]*)" +$/, '$1').trim()));
    if (cells.some(Boolean)) rows.push({ line, cells });
    for (const cell of record) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    line++;
    return null;
  }
  const spaced = delimiter === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '') : text;
  const options = { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
  try {
    parse(spaced, { ...options, ltrim: delimiter !== ' ' && delimiter !== '\t', on_record: keep });
  } catch (error) {
    const { code, message } = error as CsvError;
    const reason =
      code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : `this is not CSV (${message})`;
    const remedy = 'Put the cell in quotation marks, and double those inside it';
    throw new InputError({ code: 'malformed-file', file, place: `line ${line}`, reason, remedy });
  }
  return rows;
}

/** Higher is better: first the digits that end up in numbers, then the rows that are split at all. */
function merit(sample: string, delimiter: string): number {
  // A cell such as "5;1" is what splitting at decimal commas leaves.
  const rows = splitRows(sample, delimiter, '').filter(
    ({ cells }) => cells.length > 1 && !cells.some((cell) => /^\d+[;\t][\s;+-]*\d+$/.test(cell)),
  );
  const cells = rows.flatMap((row) => row.cells);
  const numbers = cells.filter(looksNumeric);
  // Spaces also stand in names and titles, so they divide only a table that is largely numbers.
  if (delimiter === ' ' && numbers.length <= cells.length / 3) return 0;
  // Nor do the numbers in a title speak for them, against the tabs of the table below it.
  const counted = rows.filter(
    (row) => delimiter !== ' ' || row.cells.filter(looksNumeric).length > row.cells.length / 3,
  );
  return (
    counted
      .flatMap((row) => row.cells.filter(looksNumeric))
      .join('')
      .replace(/\D/g, '').length +
    counted.length / (SAMPLE.lines + 1)
  );
}

/** What separates the cells of a text. */
export function findDelimiter(text: string): string {
  // Quoted cells are masked, so that a sample cut off inside one still parses.
  const sample = text
    .slice(0, SAMPLE.characters)
    .replace(/"([^"]*)"?/g, (_, inside: string) => (looksNumeric(inside) ? inside.replace(/\D/g, '') : 'text'))
    .split('\n', SAMPLE.lines)
    .join('\n');
  const merits = DELIMITERS.map((delimiter) => merit(sample, delimiter));
  const best = Math.max(...merits);
  return best > 0 ? DELIMITERS[merits.indexOf(best)] : ',';
}
