// Rows whose quotes are tidy: each pair stands round a whole cell, and within one line. Most quoted rows are so, and
// can stay spans of their text as unquoted rows do.
import type { Marks } from './quoted.js';

/** A longer row could overflow the stack of the engine that matches it. */
const LONGEST = 1 << 14;

export class TidyQuotes {
  readonly code: number;
  private readonly row: RegExp;

  constructor(readonly marks: Marks) {
    const [quote, delimiter] = [marks.quote, marks.delimiter].map(escaped);
    const quoted = `${quote}[^${quote}\\n]*${quote}`;
    const cell = `(?:${quoted}(?:${quoted})*|[^${quote}${delimiter}\\r\\n]*)`;
    this.row = new RegExp(`${cell}(?:${delimiter}${cell})*\\r*\\n`, 'y');
    this.code = marks.quote.charCodeAt(0);
  }

  /** The offset after the newline of the row that starts here, or 0 if that is not tidy or not whole. */
  endOfRow(text: string, start: number): number {
    if (text.length - start > LONGEST && !text.slice(start, start + LONGEST).includes('\n')) return 0;
    this.row.lastIndex = start;
    return this.row.test(text) ? this.row.lastIndex : 0;
  }

  /** The offset after the closing quote of a tidy cell. */
  endOfCell(text: string, opening: number): number {
    const { code } = this;
    let at = opening;
    do {
      at++;
      while (text.charCodeAt(at++) !== code);
    } while (text.charCodeAt(at) === code);
    return at;
  }
}

function escaped(mark: string): string {
  return `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
