import { fromLatin1, hasSign, joinBytes, lastSign, viewOf } from '../bytes.js';
import { inflate } from './inflate.js';
import { TABLE_LIMITS, tableTooLarge } from './limits.js';

/** A field of the directory holds this when its value is in the ZIP64 records. */
const IN_ZIP64 = 0xffffffff;

/** Whether the bytes start as a zip archive does. */
export function isZip(bytes: Uint8Array): boolean {
  return hasSign(bytes, 'PK\x03\x04');
}

function findDirectory(bytes: Uint8Array): { start: number; count: number } {
  const zip = viewOf(bytes);
  const end = lastSign(bytes, 'PK\x05\x06');
  if (end < 0) throw new Error('its end is missing');
  const hasLocator = end >= 20 && hasSign(bytes, 'PK\x06\x07', end - 20);
  if (!hasLocator) return { start: zip.getUint32(end + 16, true), count: zip.getUint16(end + 8, true) };
  const record = Number(zip.getBigUint64(end - 12, true));
  return { start: Number(zip.getBigUint64(record + 48, true)), count: Number(zip.getBigUint64(record + 32, true)) };
}

/** An entry's unpacked size, packed size and offset (APPNOTE 4.3.12 and 4.5.3). */
function entryFields(zip: DataView, at: number): number[] {
  let extra = at + 46 + zip.getUint16(at + 28, true);
  const end = extra + zip.getUint16(at + 30, true);
  while (extra < end && zip.getUint16(extra, true) !== 1) extra += 4 + zip.getUint16(extra + 2, true);
  let wide = 0;
  return [24, 20, 42]
    .map((field) => zip.getUint32(at + field, true))
    .map((value) => (value === IN_ZIP64 ? Number(zip.getBigUint64(extra + 4 + 8 * wide++, true)) : value));
}

/** A file in an archive, as its directory describes it. */
export interface ZipEntry {
  size: number;
  /** CRC-32. */
  checksum: number;
  /** Throws rather than go beyond `size`, which may be false. */
  unpack(): Promise<Uint8Array>;
}

/** The entries by name, with nothing unpacked yet. Throws if the directory is damaged. */
export function listZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const zip = viewOf(bytes);
  const { start, count } = findDirectory(bytes);
  const entries = new Map<string, ZipEntry>();
  for (let at = start, left = count; left > 0; left--) {
    const [size, packed, local] = entryFields(zip, at);
    const isStored = zip.getUint16(at + 10, true) === 0;
    const unpack = async (): Promise<Uint8Array> => {
      const from = local + 30 + zip.getUint16(local + 26, true) + zip.getUint16(local + 28, true);
      const data = bytes.subarray(from, from + packed);
      const entry = isStored ? data : await inflate(data, 'deflate-raw', size + 1);
      if (entry?.length !== size) throw new Error('an entry is not of its stated size');
      return entry;
    };
    const nameEnd = at + 46 + zip.getUint16(at + 28, true);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    entries.set(name, { size, checksum: zip.getUint32(at + 16, true), unpack });
    at = nameEnd + zip.getUint16(at + 30, true) + zip.getUint16(at + 32, true);
  }
  return entries;
}

/** A workbook's files by name, unpacked within the limit for tables. */
export async function unzip(bytes: Uint8Array, file: string): Promise<Map<string, Uint8Array>> {
  const entries = [...listZip(bytes)];
  if (entries.reduce((sum, [, { size }]) => sum + size, 0) > TABLE_LIMITS.MB * 1e6) throw tableTooLarge(file, 'MB');
  const files = new Map<string, Uint8Array>();
  for (const [name, entry] of entries) files.set(name, await entry.unpack());
  return files;
}

/** An archive with neither compression nor checksums, fit only to hand to the workbook reader. */
export function storeZip(entries: Map<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  const bodies: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [path, data] of entries) {
    const name = new TextEncoder().encode(path);
    const fields = new Uint8Array(26);
    viewOf(fields).setUint32(14, data.length, true);
    viewOf(fields).setUint32(18, data.length, true);
    viewOf(fields).setUint16(22, name.length, true);
    const place = new Uint8Array(14);
    viewOf(place).setUint32(10, offset, true);
    bodies.push(fromLatin1('PK\x03\x04'), fields, name, data);
    directory.push(fromLatin1('PK\x01\x02\0\0'), fields, place, name);
    offset += 30 + name.length + data.length;
  }
  const listing = joinBytes(directory);
  const end = fromLatin1('PK\x05\x06'.padEnd(22, '\0'));
  for (const at of [8, 10]) viewOf(end).setUint16(at, entries.size, true);
  viewOf(end).setUint32(12, listing.length, true);
  viewOf(end).setUint32(16, offset, true);
  return joinBytes([...bodies, listing, end]);
}
