// Text and bytes. A byte that is not valid UTF-8 is held as a lone surrogate, U+DC80 to U+DCFF, which no valid text has.

const RAW_BASE = 0xdc00;
const RAW_BYTE = /[\udc80-\udcff]/u;

let decoder: InstanceType<typeof TextDecoder> | undefined;
/** Until some text has held a raw byte, output need not be searched for one. */
let rawBytesExist = false;

/** Call it on text that came from elsewhere than `decode`. */
export function expectRawBytes(text: string): string {
  rawBytesExist ||= RAW_BYTE.test(text);
  return text;
}

/** For text that may come from another process, as that of a restored scope does. */
export function assumeRawBytes(): void {
  rawBytesExist = true;
}

export function hasRawBytes(text: string): boolean {
  return rawBytesExist && RAW_BYTE.test(text);
}

export function decode(bytes: Uint8Array): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const text = decoder.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < bytes.length;) {
    const length = validLength(bytes, index);
    if (length === 0) {
      pieces.push(decoder.decode(bytes.subarray(start, index)), String.fromCharCode(RAW_BASE + bytes[index]));
      start = index + 1;
      rawBytesExist = true;
    }
    index += length || 1;
  }
  return pieces.join('') + decoder.decode(bytes.subarray(start));
}

export function encode(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (!hasRawBytes(text)) return encoder.encode(text);
  const pieces = text.split(new RegExp(`(${RAW_BYTE.source})`, 'u'));
  return joinBytes(
    pieces.map((piece, index) =>
      index % 2 === 0 ? encoder.encode(piece) : Uint8Array.of(piece.charCodeAt(0) - RAW_BASE),
    ),
  );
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

/** Where the bytes end, leaving out a character that the next chunk may complete. */
export function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= 0 && index >= bytes.length - 3; index--) {
    if (isContinuation(bytes[index])) continue;
    return index + announcedLength(bytes[index]) > bytes.length ? index : bytes.length;
  }
  return bytes.length;
}

const isContinuation = (byte: number): boolean => byte >= 0x80 && byte < 0xc0;

function announcedLength(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length of the character at `index`, or 0 if there is none. */
function validLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  const length = announcedLength(lead);
  if (length < 2) return length;
  for (let offset = 1; offset < length; offset++) if (!isContinuation(bytes[index + offset])) return 0;
  // These leads would also spell overlong forms, surrogates and code points beyond Unicode.
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[index + 1] >= lowest && bytes[index + 1] <= highest ? length : 0;
}
