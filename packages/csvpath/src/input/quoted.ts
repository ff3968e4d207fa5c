// One row that has quotes in it. It reads the same however much text follows, so chunks may be cut anywhere.
import type { Problem } from '@lvalue/core';

export interface Marks {
  readonly delimiter: string;
  readonly quote: string;
  /** Spaces mean nothing before an opening quote, or on a line of their own. */
  readonly ignoresSpaces: boolean;
}

export interface QuotedRow {
  readonly cells: string[];
  /** The offset of the next row. */
  readonly next: number;
  readonly doubt: Problem | undefined;
}

const NEWLINE = 10;
const RETURN = 13;
const SPACE = 32;
const TAB = 9;
/** How far a quote after spaces may be from its closing one. Any further, and it is only a character. */
const LONGEST_PADDED = 1 << 16;

const UNCLOSED: Problem = {
  code: 'unclosed-quote',
  message: 'a quote is never closed, so the rest of the file is read as one cell',
  hint: 'close the quote, or name another quote character with --quote',
};

const STRAY: Problem = {
  code: 'stray-quote',
  message: 'a quoted cell goes on after its closing quote, so a quote may be unclosed',
  hint: 'close the quote, and write a quote inside a quoted cell twice',
};

/** Nothing if the row may go on in text that has yet to come. What follows a closing quote joins its cell. */
export function readQuoted(
  text: string,
  start: number,
  marks: Marks,
  isFinal: boolean,
): QuotedRow | undefined {
  const { quote } = marks;
  const delimiter = marks.delimiter.charCodeAt(0);
  const cells: string[] = [];
  let doubt: Problem | undefined;
  let at = start;
  do {
    const opening = text[at] === quote ? at : paddedOpening(text, at, marks, isFinal);
    const closing = opening < 0 ? at - 1 : closingQuote(text, opening, quote);
    at = endOfCell(text, closing + 1, delimiter);
    if (at >= text.length && !isFinal) return undefined;
    const end = text.charCodeAt(at) === delimiter ? at : beforeReturns(text, closing + 1, at);
    const rest = text.slice(closing + 1, end);
    if (closing === text.length) doubt = UNCLOSED;
    else if (opening >= 0 && rest !== '' && rest.trim() !== '') doubt = STRAY;
    cells.push(opening < 0 ? rest : undoubled(text.slice(opening + 1, closing), quote) + rest);
  } while (text.charCodeAt(at++) === delimiter);
  return { cells, next: Math.min(at, text.length), doubt };
}

/** Where a line ends, without the carriage returns before its newline. */
export function beforeReturns(text: string, start: number, end: number): number {
  while (end > start && text.charCodeAt(end - 1) === RETURN) end--;
  return end;
}

export function afterSpaces(text: string, at: number, delimiter: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || (code !== SPACE && code !== TAB)) break;
  }
  return at;
}

/** A quote after spaces opens the cell only if its closing quote ends the cell. Otherwise -1. */
function paddedOpening(text: string, start: number, marks: Marks, isFinal: boolean): number {
  if (!marks.ignoresSpaces || text.charCodeAt(start) > SPACE) return -1;
  const delimiter = marks.delimiter.charCodeAt(0);
  const opening = afterSpaces(text, start, delimiter);
  if (text[opening] !== marks.quote) return -1;
  const closing = closingQuote(text, opening, marks.quote);
  if (closing - opening > LONGEST_PADDED) return -1;
  // Taken for an opening, a quote that has yet to close makes the row wait.
  if (closing === text.length) return isFinal ? -1 : opening;
  return text.slice(closing + 1, endOfCell(text, closing + 1, delimiter)).trim() === '' ? opening : -1;
}

/** The end of the text if there is none. */
function closingQuote(text: string, opening: number, quote: string): number {
  let at = text.indexOf(quote, opening + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at < 0 ? text.length : at;
}

function endOfCell(text: string, at: number, delimiter: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === NEWLINE) break;
  }
  return at;
}

export function undoubled(inside: string, quote: string): string {
  return inside.includes(quote) ? inside.replaceAll(quote + quote, quote) : inside;
}
