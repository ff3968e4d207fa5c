// How far the text that a problem is about reaches. A tree keeps only where each part starts, so the line is read.
import type { Location } from './source.js';

const LONGEST_CULPRIT = 200;

const STRING = /(["'`])(?:\\.|(?!\1)[^\\])*\1?/uy;
/** With a sigil before it or round it, if it has one. */
const NAME = /\$[^\s$()[\]{}"']+\$|\d+\.\d\w*|[@#$~]?[\p{L}\p{N}_]+|--?\p{L}[\w-]*/uy;
const OPERATOR = /[-+*/%^<>=!&|~?.\\]+/y;

/** For these the name is at fault, and not the call that it starts. */
const ABOUT_A_NAME = /^(?:unknown-|never-|syntax$|invalid-name$|read-only$)/;

/** The offset in a line of a column, which counts code points. */
export function offsetOfColumn(line: string, column: number): number {
  const before = line.slice(0, 2 * column);
  return /[\uD800-\uDBFF]/.test(before) ? [...before].slice(0, column - 1).join('').length : column - 1;
}

/** The place just after `text`, which stands at `start` and has no line end. */
export function after(start: Location, text: string): Location {
  return { ...start, column: start.column + [...text].length };
}

/** The text at the problem's location: a name, a call, a literal, an operator or a pair of brackets. */
export function culpritOf(
  { code, message }: { code: string; message: string },
  { column }: Location,
  line = '',
): string {
  const start = offsetOfColumn(line, column);
  const rest = line.slice(start, start + LONGEST_CULPRIT);
  const name = longer(startOf(rest, NAME), quotedAtStart(message, rest));
  if (name === '' && code !== 'syntax' && /^[([{]/.test(rest)) return bracketed(rest);
  if (!/[\p{L}\p{N}_$]/u.test(name))
    return startOf(rest, STRING) || startOf(rest, OPERATOR) || ([...rest][0] ?? '');
  const isCall = rest[name.length] === '(' && !ABOUT_A_NAME.test(code);
  return isCall ? name + bracketed(rest.slice(name.length)) : name;
}

function startOf(text: string, sticky: RegExp): string {
  sticky.lastIndex = 0;
  return sticky.exec(text)?.[0] ?? '';
}

function longer(one: string, other: string): string {
  return other.length > one.length ? other : one;
}

/** Languages differ on what a name may hold, and a message that quotes one settles it. */
function quotedAtStart(message: string, rest: string): string {
  return [...message.matchAll(/'([^'\s]+)'/g)].find(([, text]) => rest.startsWith(text))?.[1] ?? '';
}

/** Up to the bracket that closes the first, or else only that one. */
function bracketed(text: string): string {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/"(?:\\.|[^"\\])*"|[()[\]{}]/g)) {
    if (mark.length === 1 && (depth += '([{'.includes(mark) ? 1 : -1) === 0) return text.slice(0, index + 1);
  }
  return text[0];
}
