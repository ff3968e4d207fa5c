// Cuts delimited text into rows.
import { afterSpaces, beforeReturns, readQuoted, type Marks } from './quoted.js';
import { lineOf, Row, rowOf, type Filling } from './row.js';
import type { TidyQuotes } from './tidy-quotes.js';

const SPACE = 32;

export interface Cut {
  /** Some of them may be stretches. */
  readonly rows: Row[];
  /** The offset and the place of the first row that is not complete. */
  readonly next: number;
  readonly place: number;
}

export function cutRows(text: string, place: number, quotes: TidyQuotes, isFinal: boolean): Cut {
  const { marks } = quotes;
  const rows: Row[] = [];
  let at = 0;
  let nextQuote = -1;
  while (at < text.length) {
    const end = indexOrEnd(text, '\n', at);
    if (end === text.length && !isFinal) break;
    if (nextQuote < at) nextQuote = indexOrEnd(text, marks.quote, at);
    const hasQuotes = nextQuote < end;
    const starts = hasQuotes ? tidyLines(text, at, quotes) : plainLines(text, at, nextQuote, marks);
    if (starts.length > 1) {
      addLines(rows, place, text, starts, hasQuotes ? quotes : undefined);
      place += starts.length - 1;
      at = starts[starts.length - 1];
    } else if (!hasQuotes) {
      rows.push(spanOf(text, at, beforeReturns(text, at, end), place++, marks));
      at = end + 1;
    } else {
      const quoted = readQuoted(text, at, marks, isFinal);
      if (!quoted) break;
      const row = rowOf(place++, quoted.cells);
      row.doubt = quoted.doubt;
      rows.push(row);
      for (at = end + 1; at < quoted.next; place++) at = indexOrEnd(text, '\n', at) + 1;
    }
  }
  return { rows, next: at, place };
}

/** The offset `at`, and that after each of the whole lines from there which start with content and have no quote. */
function plainLines(text: string, at: number, nextQuote: number, marks: Marks): number[] {
  const delimiter = marks.delimiter.charCodeAt(0);
  const starts = [at];
  while (at < nextQuote && isContent(text.charCodeAt(at), delimiter)) {
    at = text.indexOf('\n', at) + 1;
    if (at === 0 || at > nextQuote) break;
    starts.push(at);
  }
  return starts;
}

/** The same for lines whose quotes are tidy. A later one need have none. */
function tidyLines(text: string, at: number, quotes: TidyQuotes): number[] {
  const delimiter = quotes.marks.delimiter.charCodeAt(0);
  const starts = [at];
  while ((at = quotes.endOfRow(text, at)) > 0) {
    starts.push(at);
    if (at === text.length || !isContent(text.charCodeAt(at), delimiter)) break;
  }
  return starts;
}

/** The last line has a row of its own, as it may have to be held back. */
function addLines(rows: Row[], place: number, text: string, starts: number[], quotes?: TidyQuotes): void {
  const last = starts.length - 2;
  if (last > 0) rows.push(Row.stretch(place, text, starts, last, quotes));
  rows.push(lineOf(place + last, text, starts, last, quotes));
}

function isContent(code: number, delimiter: number): boolean {
  return code > SPACE && code !== delimiter;
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

function spanOf(text: string, start: number, end: number, place: number, marks: Marks): Row {
  const filling = fillingOf(text, start, end, marks);
  return new Row(place, filling, text, start, filling === 'blank' ? start : end);
}

function fillingOf(text: string, start: number, end: number, marks: Marks): Filling {
  const delimiter = marks.delimiter.charCodeAt(0);
  if (isContent(text.charCodeAt(start), delimiter)) return 'content';
  if ((marks.ignoresSpaces ? afterSpaces(text, start, delimiter) : start) >= end) return 'blank';
  while (start < end && text.charCodeAt(start) === delimiter) start++;
  return start === end ? 'separators' : 'content';
}
