import { deflateRawSync } from 'node:zlib';

const wide = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);

function zip(files, { statedSize, zip64 }) {
  const bodies = [];
  const directory = [];
  for (const [name, contents] of Object.entries(files)) {
    const data = deflateRawSync(contents);
    const size = statedSize ?? Buffer.byteLength(contents);
    const offset = Buffer.concat(bodies).length;
    const extra = zip64 ? Buffer.concat([Buffer.of(1, 0, 24, 0), wide(size, data.length, offset)]) : Buffer.of();
    const fields = Buffer.alloc(26);
    fields.writeUInt16LE(8, 4);
    fields.writeUInt32LE(zip64 ? 0xffffffff : data.length, 14);
    fields.writeUInt32LE(zip64 ? 0xffffffff : size, 18);
    fields.writeUInt16LE(name.length, 22);
    fields.writeUInt16LE(extra.length, 24);
    const tail = Buffer.alloc(14);
    tail.writeUInt32LE(zip64 ? 0xffffffff : offset, 10);
    bodies.push(Buffer.from('PK\x03\x04'), fields, Buffer.from(name), extra, data);
    directory.push(Buffer.from('PK\x01\x02\0\0'), fields, tail, Buffer.from(name), extra);
  }
  const count = Object.keys(files).length;
  const start = Buffer.concat(bodies).length;
  const length = Buffer.concat(directory).length;
  const end = Buffer.from('PK\x05\x06'.padEnd(22, '\0'));
  for (const at of [8, 10]) end.writeUInt16LE(zip64 ? 0xffff : count, at);
  end.writeUInt32LE(length, 12);
  end.writeUInt32LE(zip64 ? 0xffffffff : start, 16);
  const record = [Buffer.from('PK\x06\x06'), wide(44), Buffer.alloc(12), wide(count, count, length, start)];
  const locator = [Buffer.from('PK\x06\x07\0\0\0\0'), wide(start + length), Buffer.of(1, 0, 0, 0)];
  return Buffer.concat([...bodies, ...directory, ...(zip64 ? [...record, ...locator] : []), end]);
}

function cell(value, place) {
  if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
  if (typeof value === 'string') return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (value.error) return `<c r="${place}" t="e"><v>${value.error}</v></c>`;
  const stored = value.result === undefined ? '' : `<v>${value.result}</v>`;
  return `<c r="${place}"${typeof value.result === 'string' ? ' t="str"' : ''}><f>${value.formula}</f>${stored}</c>`;
}

/** A workbook of sheets { name, state, rows, tail }, from column B. A cell may be { error } or { formula, result }. */
export function xlsx(sheets, { firstRow = 1, settings = '', ...packing } = {}) {
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => sheets.map(write).join('');
  const row = (cells, i) =>
    `<row r="${firstRow + i}">${cells.map((value, k) => cell(value, 'BCDEFGHIJKLMNOPQRSTUVWXYZ'[k] + (firstRow + i))).join('')}</row>`;
  const listed = each(({ name, state = 'visible' }, i) => `<sheet name="${name}" state="${state}" r:id="s${i}"/>`);
  const links = each((_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/sheet${i}.xml"/>`);
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${listed}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links}</Relationships>`,
  };
  sheets.forEach(({ rows, tail = '' }, i) => {
    files[`xl/worksheets/sheet${i}.xml`] =
      `<worksheet><sheetData>${rows.map(row).join('')}${tail}</sheetData></worksheet>`;
  });
  return zip(files, packing);
}
