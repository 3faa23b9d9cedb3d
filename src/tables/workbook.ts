import { InputError, type Warning } from '../errors.js';
import { TABLE_LIMITS, tableTooLarge } from './limits.js';
import { numberStyleOf } from './numbers.js';
import { attribute, cellsSpanned, exposeFaults, formulasAreAllZero } from './sheet-xml.js';
import type { Grid } from './split.js';
import { storeZip, unzip } from './zip.js';

/** One sheet of a workbook. */
export interface Sheet extends Grid {
  name: string;
  hidden: boolean;
}

/** The archive as the reader needs it, and whether each of its sheets is hidden, by name. */
async function prepare(bytes: Uint8Array, file: string): Promise<{ archive: ArrayBuffer; hidden: Set<string> }> {
  const entries = new Map([...(await unzip(bytes, file))].filter(([name]) => /\.(xml|rels)$/i.test(name)));
  const book = new TextDecoder().decode(entries.get('xl/workbook.xml'));
  const asksToCalculate = /\sfullCalcOnLoad=["'](1|true)/.test(book);
  let cells = 0;
  for (const [name, entry] of entries) {
    const stored = new TextDecoder().decode(entry);
    if (!stored.includes('sheetData')) continue;
    const xml = exposeFaults(stored, asksToCalculate && formulasAreAllZero(stored));
    if ((cells += cellsSpanned(xml)) > TABLE_LIMITS.cells) throw tableTooLarge(file, 'cells');
    entries.set(name, new TextEncoder().encode(xml));
  }
  const hidden = [...book.matchAll(/<(?:\w+:)?sheet\s[^<]*/g)]
    .filter(([tag]) => /hidden/i.test(attribute(tag, 'state') ?? ''))
    .map(([tag]) => unescapeXml(attribute(tag, 'name') ?? ''));
  return { archive: storeZip(entries).buffer, hidden: new Set(hidden) };
}

function unescapeXml(text: string): string {
  const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (whole, code?: string, name: string = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (named[name] ?? whole),
  );
}

/** A stored number is never in doubt, so it is written in a way that no decimal mark makes ambiguous. */
function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '';
  const text = String(value ?? '').trim();
  return typeof value === 'number' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

/** The sheets of an XLSX workbook that are not empty, of which there is at least one. Hidden ones come last. */
export async function parseWorkbook(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  const { default: readWorkbook } = await import('read-excel-file/universal');
  let sheets: { sheet: string; data: unknown[][] }[];
  let hidden: Set<string>;
  try {
    const prepared = await prepare(bytes, file);
    hidden = prepared.hidden;
    sheets = await readWorkbook(prepared.archive);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = `this archive is not a sound XLSX workbook (${(error as Error).message})`;
    throw new InputError({ code: 'unknown-format', file, reason, remedy: 'Unpack it, or save it as XLSX or CSV' });
  }
  const filled = sheets.flatMap(({ sheet: name, data }): Sheet[] => {
    const all = data.map((row, index) => ({ line: index + 1, cells: row.map(cellText) }));
    const rows = all.filter(({ cells }) => cells.some(Boolean));
    if (rows.length === 0) return [];
    return [{ name, hidden: hidden.has(name), file, delimiter: '\t', ...numberStyleOf(rows), rows, warnings: [] }];
  });
  if (filled.length > 0) return filled.sort((a, b) => Number(a.hidden) - Number(b.hidden));
  throw new InputError({ code: 'empty-file', file, reason: 'the workbook is empty', remedy: 'Save it again' });
}

/** Says which sheet was read, if it is hidden or another could have been meant. */
export function sheetWarnings({ name, hidden, file }: Sheet, sheets: Sheet[], remedy: string): Warning[] {
  const visible = sheets.filter((sheet) => !sheet.hidden).length;
  if (!hidden && visible === 1) return [];
  const message = hidden
    ? `${file}: no visible sheet holds the table, so the hidden sheet "${name}" was read.`
    : `${file}: of the workbook's ${visible} visible sheets, "${name}" was read. To choose another, ${remedy}.`;
  return [{ code: 'sheet-chosen', message }];
}
