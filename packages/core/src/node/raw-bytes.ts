// File names, commands and arguments are bytes, and need not be UTF-8. In a string, a lone surrogate from U+DC80 to
// U+DCFF stands for such a byte. Node itself would turn each into U+FFFD.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

const RAW_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;
const LONGEST_CHARACTER = 4;

/** A path as the functions of `fs` need it. */
export function systemPath(path: string): string | Buffer {
  return RAW_BYTE.test(path) ? bytesOf(path) : path;
}

/** A line that makes the shell run exactly these bytes. */
export function shellLine(command: string): string {
  if (!RAW_BYTE.test(command) || process.platform === 'win32') return command;
  const escapes = Array.from(bytesOf(command), (byte) => `\\${byte.toString(8)}`);
  return `eval "$(printf '${escapes.join('')}')"`;
}

export function textOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  for (let start = 0; start < bytes.length;) {
    let length = 1;
    while (length <= LONGEST_CHARACTER && !isUtf8(bytes.subarray(start, start + length))) length++;
    const isRaw = length > LONGEST_CHARACTER;
    text += isRaw
      ? String.fromCharCode(RAW_BASE + bytes[start])
      : bytes.toString('utf8', start, start + length);
    start += isRaw ? 1 : length;
  }
  return text;
}

/** The words after the command's name. Only Linux keeps their bytes where they can be read again. */
export function commandWords(): string[] {
  const words = process.argv.slice(2);
  if (!words.some((word) => word.includes('\ufffd'))) return words;
  try {
    const exact = textOf(readFileSync('/proc/self/cmdline'))
      .split('\0')
      .slice(-words.length - 1, -1);
    return words.map((word, index) => (bytesOf(exact[index]).toString() === word ? exact[index] : word));
  } catch {
    return words;
  }
}

function bytesOf(text: string): Buffer {
  const pieces = text.split(RAW_BYTE);
  return Buffer.concat(
    pieces.map((piece, index) =>
      index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - RAW_BASE),
    ),
  );
}
