import { nodeModule } from '../host.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

const LINE_FEED = 10;
/** Small enough for V8 to keep a piece's string among its young objects. */
const PIECE_BYTES = 32_768;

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
export function encodingOf(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && !second && third && !fourth) return 'utf-16le';
  if (!first && second && !third && fourth) return 'utf-16be';
  return (first === 0xef && second === 0xbb && third === 0xbf) || isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function decode(bytes: Uint8Array, encoding: Encoding, isStart: boolean): string {
  // Some releases of Node take windows-1252 for Latin-1 unless it is decoded as a stream.
  return new TextDecoder(encoding, { ignoreBOM: !isStart }).decode(bytes, { stream: encoding === 'windows-1252' });
}

/** The text of a file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes, encodingOf(bytes), true);
}

/** As `decodeText`, in pieces of whole lines. A large file's text in one string would lie long uncollected. */
export function* decodeInPieces(bytes: Uint8Array, pieceBytes = PIECE_BYTES): Generator<string, void> {
  const encoding = encodingOf(bytes);
  // In UTF-16 a line feed's byte may be half of another character.
  const step = encoding.startsWith('utf-16') ? bytes.length : pieceBytes;
  for (let start = 0; start < bytes.length;) {
    const lineFeed = bytes.indexOf(LINE_FEED, start + step);
    const end = lineFeed < 0 ? bytes.length : lineFeed + 1;
    yield decode(bytes.subarray(start, end), encoding, start === 0);
    start = end;
  }
}
