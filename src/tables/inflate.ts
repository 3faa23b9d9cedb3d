import { joinBytes, viewOf } from '../bytes.js';
import { nodeModule } from '../host.js';

type Packing = 'gzip' | 'deflate-raw';

async function inflateAsStream(bytes: Uint8Array, packing: Packing, limit: number): Promise<Uint8Array | undefined> {
  const packed = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream(packing)).getReader();
  const parts: Uint8Array[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > limit) return reader.cancel().then(() => undefined);
    parts.push(part.value);
  }
  return joinBytes(parts);
}

/** The trailer states the unpacked size; as one chunk of it, unpacking needs no copy. Deflate packs 1032:1 at most. */
function gzipChunkSize(bytes: Uint8Array): number {
  const stated = bytes.length < 18 ? 0 : viewOf(bytes).getUint32(bytes.length - 4, true);
  return Math.max(1 << 16, Math.min(stated + 1, 1032 * bytes.length, 1 << 26));
}

/** The bytes unpacked, or undefined if they would be more than `limit`. Throws if they are damaged. */
export async function inflate(bytes: Uint8Array, packing: Packing, limit: number): Promise<Uint8Array | undefined> {
  const zlib = nodeModule('zlib');
  if (!zlib) return inflateAsStream(bytes, packing, limit);
  try {
    return packing === 'gzip'
      ? zlib.gunzipSync(bytes, { maxOutputLength: limit, chunkSize: gzipChunkSize(bytes) })
      : zlib.inflateRawSync(bytes, { maxOutputLength: limit });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

/** The checksum of gzip and zip (RFC 1952, section 8). */
export function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}
