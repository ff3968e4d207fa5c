// Cuts delimited text into rows.
import { afterSpaces, beforeReturns, readQuoted, type Marks } from './quoted.js';
import { Row, rowOf, type Filling } from './row.js';

const SPACE = 32;

export interface Cut {
  readonly rows: Row[];
  /** The offset and the place of the first row that is not complete. */
  readonly next: number;
  readonly place: number;
}

export function cutRows(text: string, place: number, marks: Marks, isFinal: boolean): Cut {
  const rows: Row[] = [];
  let at = 0;
  let nextQuote = -1;
  while (at < text.length) {
    const end = indexOrEnd(text, '\n', at);
    if (end === text.length && !isFinal) break;
    if (nextQuote < at) nextQuote = indexOrEnd(text, marks.quote, at);
    if (nextQuote >= end) {
      rows.push(spanOf(text, at, beforeReturns(text, at, end), place++, marks));
      at = end + 1;
      continue;
    }
    const quoted = readQuoted(text, at, marks, isFinal);
    if (!quoted) break;
    const row = rowOf(place++, quoted.cells);
    row.doubt = quoted.doubt;
    rows.push(row);
    for (at = end + 1; at < quoted.next; place++) at = indexOrEnd(text, '\n', at) + 1;
  }
  return { rows, next: at, place };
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
  const first = text.charCodeAt(start);
  if (first > SPACE && first !== delimiter) return 'content';
  if ((marks.ignoresSpaces ? afterSpaces(text, start, delimiter) : start) >= end) return 'blank';
  while (start < end && text.charCodeAt(start) === delimiter) start++;
  return start === end ? 'separators' : 'content';
}
