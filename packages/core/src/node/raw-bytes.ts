// File names, commands and arguments are bytes, and need not be UTF-8. In a string, a lone surrogate from U+DC80 to
// U+DCFF stands for such a byte. Node itself would turn each into U+FFFD.
import { readFileSync } from 'node:fs';
import { decodeWithRawBytes, encodeWithRawBytes, holdsRawBytes } from '../kit/decoding/utf8.js';

/** A path as the functions of `fs` need it. */
export function systemPath(path: string): string | Buffer {
  return holdsRawBytes(path) ? bytesOf(path) : path;
}

/** A line that makes the shell run exactly these bytes. */
export function shellLine(command: string): string {
  if (!holdsRawBytes(command) || process.platform === 'win32') return command;
  const escapes = Array.from(bytesOf(command), (byte) => `\\${byte.toString(8)}`);
  return `eval "$(printf '${escapes.join('')}')"`;
}

/** The words after the command's name. Only Linux keeps their bytes where they can be read again. */
export function commandWords(): string[] {
  const words = process.argv.slice(2);
  if (!words.some((word) => word.includes('\ufffd'))) return words;
  try {
    const exact = decodeWithRawBytes(readFileSync('/proc/self/cmdline'))
      .split('\0')
      .slice(-words.length - 1, -1);
    return words.map((word, index) => (bytesOf(exact[index]).toString() === word ? exact[index] : word));
  } catch {
    return words;
  }
}

function bytesOf(text: string): Buffer {
  return Buffer.from(encodeWithRawBytes(text));
}
