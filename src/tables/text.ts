import { nodeModule } from '../host.js';

function decodesAsUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

const isUtf8 = nodeModule('buffer')?.isUtf8 ?? decodesAsUtf8;

/** Told from a byte-order mark or the pattern of zero bytes. Other legacy code pages cannot be told from the Western one. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && !second && third && !fourth) return 'utf-16le';
  if (!first && second && !third && fourth) return 'utf-16be';
  return (first === 0xef && second === 0xbb && third === 0xbf) || isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** The text of a file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  // Some releases of Node take windows-1252 for Latin-1 unless it is decoded as a stream.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
}
