// Cuts a file's text into lines as it arrives, holding back only what the next piece could change.
import { checkSize, type Problem } from '@lvalue/core';
import { detectLayout, type Layout, type LayoutOptions } from './layout.js';
import type { Line } from './line.js';
import { QuotedReader, type Row } from './quoted.js';

const RETURN = 13;
const NEWLINE = 10;
const LINES_SEARCHED = 20;
/** Up to this much held text is looked through again for each new piece. */
const SHORT = 1 << 12;

export interface RecordOptions extends LayoutOptions {
  /** Hold each line back until it is known whether it is the last. */
  readonly looksAhead: boolean;
  warn(problem: Problem, line: number): void;
}

export class Records {
  layout: Layout | undefined;
  /** The part of the file that is at hand: the lines that are ready, and what is held back after them. */
  nearby = '';
  delimiter = ',';
  /** The lines that are ready, as text. */
  private text = '';
  private held = '';
  /** How long the held text must grow before it is worth another look. That keeps a huge cell linear. */
  private awaited = 0;
  private isFinal = false;
  private rows: Row[] | undefined = undefined;
  private nextRow = 0;
  private quoted: QuotedReader | undefined = undefined;
  /** The offset in `text` that has been reached, and its line in the file. */
  private at = 0;
  private place = 1;

  constructor(private readonly options: RecordOptions) {}

  /** Whether the line that `next` gave is the file's last. */
  get isAtEnd(): boolean {
    return this.isFinal && this.at >= this.text.length;
  }

  /** Takes more text, once the lines that were ready have been read. */
  add(piece: string, isFinal: boolean): void {
    this.held += this.layout?.usesReturns ? piece.replaceAll('\r', '\n') : piece;
    checkSize('string', this.held.length - piece.length);
    if (!isFinal && this.held.length < this.awaited) return;
    const layout = this.layout ?? this.begin(isFinal);
    if (layout) this.release(layout, isFinal);
    this.awaited = this.held.length > SHORT ? 2 * this.held.length : 0;
  }

  /** Moves to the next line, if one is ready. */
  next(line: Line): boolean {
    const { text, at } = this;
    if (at >= text.length) return false;
    line.place = this.place;
    if (this.rows) return this.nextQuoted(line, this.rows);
    let end = text.indexOf('\n', at);
    if (end < 0) end = text.length;
    this.at = end + 1;
    this.place++;
    while (end > at && text.charCodeAt(end - 1) === RETURN) end--;
    line.setSpan(text, at, end, this.delimiter);
    return true;
  }

  /** The number of one of the next few lines that seems to have this cell, whatever its delimiter. */
  lineWithCell(cell: string): number | undefined {
    const lines = this.text.slice(this.at).split('\n', LINES_SEARCHED);
    const index = lines.findIndex((line) => line.split(/[,;|\t"]/).some((part) => part.trim() === cell));
    return index < 0 ? undefined : this.place + index;
  }

  private nextQuoted(line: Line, rows: readonly Row[]): boolean {
    const { cells, fault } = rows[this.nextRow++];
    if (fault) this.options.warn(FAULTS[fault], this.place);
    const end = rows[this.nextRow]?.start ?? this.text.length;
    for (; this.at < end; this.place++) this.at = this.text.indexOf('\n', this.at) + 1 || end;
    line.setCells(cells);
    return true;
  }

  private begin(isFinal: boolean): Layout | undefined {
    const layout = (this.layout = detectLayout(this.held, isFinal, this.options));
    if (!layout) return undefined;
    const text = layout.usesReturns ? this.held.replaceAll('\r', '\n') : this.held;
    let start = 0;
    for (let line = 0; line < layout.skipped && start < text.length; line++)
      start = text.indexOf('\n', start) + 1 || text.length;
    this.held = text.slice(start);
    this.place += layout.skipped;
    this.delimiter = layout.delimiter;
    return layout;
  }

  private release(layout: Layout, isFinal: boolean): void {
    const { held } = this;
    let text = isFinal ? this.withoutEmptyRows(held) : held.slice(0, this.endOfSettled(held));
    this.rows = undefined;
    if (text.includes(layout.quote)) {
      const { rows, end } = (this.quoted ??= new QuotedReader(layout)).read(text, isFinal);
      this.rows = rows;
      text = text.slice(0, end);
    }
    this.text = text;
    this.nearby = isFinal ? `${held}\n` : held;
    this.held = held.slice(text.length);
    this.isFinal = isFinal;
    this.at = this.nextRow = 0;
  }

  /** After the last character that is neither a delimiter nor a line ending. */
  private endOfContent(text: string, from: number): number {
    const delimiter = this.delimiter.charCodeAt(0);
    let end = from;
    for (; end > 0; end--) {
      const code = text.charCodeAt(end - 1);
      if (code !== delimiter && code !== NEWLINE && code !== RETURN) break;
    }
    return end;
  }

  /** Rows of only delimiters wait for a row with content, since at the end of the file they are dropped. */
  private endOfSettled(text: string): number {
    const content = this.endOfContent(
      text,
      this.options.looksAhead ? text.length : text.lastIndexOf('\n') + 1,
    );
    if (content === 0) return 0;
    return (this.options.looksAhead ? text.lastIndexOf('\n', content - 1) : text.indexOf('\n', content)) + 1;
  }

  private withoutEmptyRows(text: string): string {
    const content = this.endOfContent(text, text.length);
    const end = content === 0 ? 0 : text.indexOf('\n', content) + 1 || text.length;
    return text.slice(0, end) + (/^\r*\n$/.test(lastLine(text.slice(end))) ? '\n' : '');
  }
}

/** With its ending. A blank last line is kept, because `last()` runs on it. */
function lastLine(text: string): string {
  return text.slice(text.length < 2 ? 0 : text.lastIndexOf('\n', text.length - 2) + 1);
}

const FAULTS: Readonly<Record<'unclosed' | 'stray', Problem>> = {
  unclosed: {
    code: 'unclosed-quote',
    message: 'a quote is never closed, so the rest of the file is read as one cell',
    hint: 'close the quote, or name another quote character with --quote',
  },
  stray: {
    code: 'stray-quote',
    message: 'a quoted cell goes on after its closing quote, so a quote may be unclosed',
    hint: 'close the quote, and write a quote inside a quoted cell twice',
  },
};
