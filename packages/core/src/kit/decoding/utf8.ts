// UTF-8 that need not be valid. A byte that is not is held as a lone surrogate, U+DC80 to U+DCFF, which no valid text has.

const RAW_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

export function holdsRawBytes(text: string): boolean {
  return RAW_BYTE.test(text);
}

export function decodeWithRawBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < bytes.length;) {
    const length = validLength(bytes, index);
    if (length === 0) {
      pieces.push(decoder.decode(bytes.subarray(start, index)), String.fromCharCode(RAW_BASE + bytes[index]));
      start = index + 1;
    }
    index += length || 1;
  }
  return pieces.join('') + decoder.decode(bytes.subarray(start));
}

export function encodeWithRawBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  text.split(RAW_BYTE).forEach((piece, index) => {
    if (index % 2 === 0) length += encoder.encodeInto(piece, bytes.subarray(length)).written;
    else bytes[length++] = piece.charCodeAt(0) - RAW_BASE;
  });
  return bytes.slice(0, length);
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
