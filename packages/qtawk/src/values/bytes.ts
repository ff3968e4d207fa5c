// Text and bytes, of which those that are not valid UTF-8 are kept.
import { decodeWithRawBytes, encodeWithRawBytes, holdsRawBytes } from '@lvalue/core/decoding';

let decoder: InstanceType<typeof TextDecoder> | undefined;
/** Until some text has held a raw byte, output need not be searched for one. */
let rawBytesExist = false;

/** Call it on text that came from elsewhere than `decode`. */
export function expectRawBytes(text: string): string {
  rawBytesExist ||= holdsRawBytes(text);
  return text;
}

/** For text that may come from another process, as that of a restored scope does. */
export function assumeRawBytes(): void {
  rawBytesExist = true;
}

export function hasRawBytes(text: string): boolean {
  return rawBytesExist && holdsRawBytes(text);
}

export function decode(bytes: Uint8Array): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const text = decoder.decode(bytes);
  return text.includes('\ufffd') ? expectRawBytes(decodeWithRawBytes(bytes)) : text;
}

export function encode(text: string): Uint8Array {
  return hasRawBytes(text) ? encodeWithRawBytes(text) : new TextEncoder().encode(text);
}

/** The core's counts the bytes against the limit on a string, which a chunk of many short records would pass. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
