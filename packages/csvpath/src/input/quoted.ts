// Text that has quotes in it is read by Papa Parse.
import Papa from 'papaparse';
import type { Layout } from './layout.js';

export interface Row {
  readonly cells: string[];
  /** The offset at which the row starts. */
  readonly start: number;
  readonly fault?: 'unclosed' | 'stray';
}

export interface Rows {
  readonly rows: Row[];
  /** The offset of the first row that is not complete. */
  end: number;
}

/** One serves a whole file: a parser made for each piece keeps that piece's rows from being collected young. */
export class QuotedReader {
  private parser: Papa.Parser | undefined;
  private text = '';
  private result: Rows = { rows: [], end: 0 };

  constructor(private readonly layout: Layout) {}

  /** Unless the text is the last of the file, a row that is still in quotes at its end is left for the next. */
  read(text: string, isLast: boolean): Rows {
    const { layout } = this;
    const result: Rows = (this.result = { rows: [], end: 0 });
    this.text = text;
    (this.parser ??= this.newParser()).parse(text, 0, true);
    while (result.end < text.length && readLeniently(text, result, layout, isLast));
    return result;
  }

  private newParser(): Papa.Parser {
    const { delimiter, quote } = this.layout;
    const step = (row: Papa.ParseStepResult<string[][]>): void => this.accept(row);
    return new Papa.Parser({ delimiter, quoteChar: quote, newline: '\n', step });
  }

  private accept({ data, errors, meta }: Papa.ParseStepResult<string[][]>): void {
    const { result } = this;
    if (errors.length > 0) {
      // A parser that has been stopped stays so.
      this.parser?.abort();
      this.parser = undefined;
      return;
    }
    const start = result.end;
    result.end = meta.cursor;
    result.rows.push({ cells: withoutEnding(data[0], this.text, start, result.end, this.layout), start });
  }
}

function withoutEnding(
  cells: string[],
  text: string,
  start: number,
  next: number,
  { quote }: Layout,
): string[] {
  let end = next - 1;
  while (end > start && text[end - 1] === '\r') end--;
  if (end === start) return [];
  const last = cells[cells.length - 1];
  const isQuoted = text[end - 1] === quote && !text.endsWith(last, next - 1);
  if (end < next - 1 && !isQuoted && last.endsWith('\r'))
    cells[cells.length - 1] = last.slice(0, end - next + 1);
  return cells;
}

/**
 * Reads one row that Papa Parse left. After a stray quote it would swallow the lines that follow, where the
 * reference implementation only joins the rest of that cell to the quoted part.
 */
function readLeniently(text: string, result: Rows, { delimiter, quote }: Layout, isLast: boolean): boolean {
  const cells: string[] = [];
  let fault: Row['fault'];
  let at = result.end;
  do {
    const closing = text[at] === quote ? closingQuote(text, at, quote) : undefined;
    if (closing === text.length && !isLast) return false;
    const inside = closing === undefined ? '' : text.slice(at + 1, closing).replaceAll(quote + quote, quote);
    const start = closing === undefined ? at : closing + 1;
    for (at = start; at < text.length && text[at] !== delimiter && text[at] !== '\n';) at++;
    const rest = text.slice(start, at).replace(/\r{1,2}$/, '');
    if (closing === text.length) fault = 'unclosed';
    else if (closing !== undefined && rest.trim() !== '') fault = 'stray';
    if (closing !== undefined || rest !== '' || cells.length > 0 || text[at] === delimiter)
      cells.push(inside + rest);
  } while (text[at++] === delimiter);
  result.rows.push({ cells, start: result.end, fault });
  result.end = Math.min(at, text.length);
  return true;
}

/** The end of the text if there is none. */
function closingQuote(text: string, opening: number, quote: string): number {
  let at = text.indexOf(quote, opening + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at < 0 ? text.length : at;
}
