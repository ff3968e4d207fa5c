// Backslash escapes, which strings, characters and regular expressions share.
import { decode, expectRawBytes } from './bytes.js';

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const BYTE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2}))/y;

export interface Escape {
  readonly text: string;
  readonly end: number;
}

/** Reads the escape whose backslash is at `at`. Bytes that spell one UTF-8 character are read together. */
export function readEscape(source: string, at: number, posix: boolean): Escape {
  const bytes: number[] = [];
  const ends: number[] = [];
  BYTE.lastIndex = at;
  for (let match; bytes.length < 4 && (match = BYTE.exec(source)); ends.push(BYTE.lastIndex)) {
    bytes.push(match[1] ? parseInt(match[1], 8) & 0xff : parseInt(match[2], 16));
  }
  if (bytes.length > 0) {
    const [text] = decode(Uint8Array.from(bytes));
    const count = ends.findIndex((_, index) => decode(Uint8Array.from(bytes.slice(0, index + 1))) === text);
    return { text, end: ends[count] };
  }
  const code = source.codePointAt(at + 1);
  if (code === undefined) return { text: '\\', end: at + 1 };
  const character = String.fromCodePoint(code);
  const text = character === 's' && !posix ? ' ' : (CONTROLS[character] ?? character);
  return { text, end: at + 1 + character.length };
}

/** The value of a string as it is written in a program or on the command line. */
export function unescape(source: string, posix: boolean): string {
  let text = '';
  let start = 0;
  for (let at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', start)) {
    const escape = readEscape(source, at, posix);
    text += source.slice(start, at) + (source[at + 1] === '\n' ? '' : escape.text);
    start = escape.end;
  }
  return expectRawBytes(text + source.slice(start));
}
