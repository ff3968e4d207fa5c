// Which encoding a text has, and the characters of its bytes.

export type Decoding = InstanceType<typeof TextDecoder>;

const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What a byte-order mark says, or the zero bytes of UTF-16 without one. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start.startsWith('\xEF\xBB\xBF')) return 'utf-8';
  if (/^\xFF\xFE|^(?:[^\0]\0)+$/.test(start)) return 'utf-16le';
  return /^\xFE\xFF|^(?:\0[^\0])+$/.test(start) ? 'utf-16be' : undefined;
}

/** Some versions of Node read Windows-1252 as Latin-1, which has control characters at 0x80 to 0x9F. */
export function decodeWith(decoding: Decoding, bytes: Uint8Array, isEnd: boolean): string {
  if (decoding.encoding !== 'windows-1252') return decoding.decode(bytes, { stream: !isEnd });
  return decoding
    .decode(bytes, { stream: true })
    .replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
}

export function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The text of a whole file in UTF-16, UTF-8 or else Windows-1252, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes.subarray(0, 2));
  if (marked) return new TextDecoder(marked).decode(bytes);
  return strictUtf8(bytes) ?? decodeWith(new TextDecoder('windows-1252'), bytes, true);
}
