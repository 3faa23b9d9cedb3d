import { nodeModule } from './host.js';

/** Node's conversions are many times faster than the portable ones. */
const NodeBuffer = nodeModule('buffer')?.Buffer;
/** Few enough to be a call's arguments. */
const CHUNK = 8192;

/** For reading numbers from the bytes, or writing them there. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** One character for each byte. TextDecoder's "latin1" is Windows-1252, which is not that. */
export function latin1(bytes: Uint8Array): string {
  if (NodeBuffer) return NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

/** One byte for each character. */
export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Of either alphabet. Other characters are passed over. */
export function fromBase64(text: string): Uint8Array {
  if (NodeBuffer) return NodeBuffer.from(text, 'base64');
  const digits = text
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z\d+/]/g, '');
  return fromLatin1(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits));
}

/** Whether the bytes from `at` on are those of the characters of `sign`. */
export function hasSign(bytes: Uint8Array, sign: string, at: number = 0): boolean {
  for (let k = 0; k < sign.length; k++) if (bytes[at + k] !== sign.charCodeAt(k)) return false;
  return true;
}

/** Where `sign` last starts, or −1. */
export function lastSign(bytes: Uint8Array, sign: string): number {
  let at = bytes.length - sign.length;
  while (at >= 0 && !hasSign(bytes, sign, at)) at--;
  return Math.max(at, -1);
}

/** End to end. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
