// Holds rows back until it is known that they are not at the end of the file, where some are passed over.
import { checkSize } from '@lvalue/core';
import type { Reading } from './reading.js';
import { separated, type Row } from './row.js';

/** How many of the rows that have been taken are kept, to look for a footer among. */
const REMEMBERED = 60;

export class RowQueue {
  /** The lines at the end of the file that are not given. */
  passedOver = 0;
  /** Those before `next` have been taken, and those from `ready` on are held back. */
  private rows: Row[] = [];
  private next = 0;
  private ready = 0;
  /** The index after the last row with content. */
  private filled = 0;
  /** How many of the lines that the next row stands for have been taken. */
  private repeated = 0;
  private isWhole = false;

  constructor(
    private readonly reading: Reading,
    /** Hold each row back until it is known whether it is the last. */
    private readonly looksAhead: boolean,
  ) {}

  /** Whether the row that was taken last is the file's last. */
  get isAtEnd(): boolean {
    return this.isWhole && this.next >= this.ready;
  }

  get latest(): Row[] {
    return separated(this.rows.slice(0, this.next).slice(-REMEMBERED)).slice(-REMEMBERED);
  }

  coming(count: number): Row[] {
    const rows = this.rows.slice(this.next, this.next + count);
    const taken = rows[0]?.filling === 'content' ? this.repeated : 0;
    return separated(rows).slice(taken, taken + count);
  }

  /** Takes more rows, once those that were ready have been taken. */
  add(rows: readonly Row[]): void {
    const { footerLines = 0, asIs } = this.reading;
    checkSize('container', this.rows.length - this.next);
    // A footer may start in the middle of a stretch.
    for (const row of footerLines > 0 ? separated(rows) : rows) this.append(row);
    const end = this.before(asIs ? this.rows.length : this.filled, footerLines);
    this.ready = (asIs ? end : this.beforeEmptyRows(end)) - (this.looksAhead ? 1 : 0);
    this.forget(Math.min(this.next, this.firstRemembered()));
  }

  /** There are no more rows. */
  finish(): void {
    const { footerLines = 0, asIs } = this.reading;
    const end = this.before(this.rows.length, footerLines);
    const held = linesIn(this.rows);
    if (asIs) this.rows.length = end;
    // Empty lines that nobody sees after a footer must not keep it in the table.
    else if (footerLines > 0) this.dropFooter(Math.max(this.next, Math.min(end, this.filled - 1)));
    else this.dropEmptyRows(this.rows.length);
    this.passedOver = held - linesIn(this.rows);
    this.ready = this.rows.length;
    this.isWhole = true;
  }

  take(): Row | undefined {
    if (this.next >= this.ready) return undefined;
    const row = this.rows[this.next];
    if (this.repeated > 0) row.moveOn();
    if (++this.repeated < row.count) return row;
    this.repeated = 0;
    this.next++;
    return row;
  }

  /** Once those that are ready have been taken. An earlier row would keep its piece of text alive for nothing. */
  private firstRemembered(): number {
    let index = Math.max(this.next, this.ready);
    for (let left = REMEMBERED; left > 0 && index > 0;) {
      const { filling, count } = this.rows[--index];
      left -= filling === 'content' ? count : 1;
    }
    return index;
  }

  private forget(count: number): void {
    if (count <= 0) return;
    this.rows = this.rows.slice(count);
    this.next -= count;
    this.ready -= count;
    this.filled -= count;
  }

  private append(row: Row): void {
    const { rows } = this;
    if (row.filling === 'content') this.filled = rows.push(row);
    else if (!this.reading.asIs && rows.length > this.next && isRepeat(rows[rows.length - 1], row))
      rows[rows.length - 1].count += row.count;
    else rows.push(row);
  }

  /** The index so many lines before another. */
  private before(index: number, lines: number): number {
    while (lines > 0 && index > this.next) lines -= this.rows[--index].count;
    return index;
  }

  private beforeEmptyRows(index: number): number {
    while (index > this.next && this.rows[index - 1].filling !== 'content') index--;
    return index;
  }

  private dropFooter(start: number): void {
    const end = this.beforeEmptyRows(start);
    this.dropEmptyRows(start);
    this.rows.length = end;
  }

  /** A blank last line is kept, because `last()` runs on it. */
  private dropEmptyRows(end: number): void {
    const start = this.beforeEmptyRows(end);
    const dropped = this.rows.slice(start, end).filter(({ filling }) => filling === 'separators');
    if (dropped.length === 0) return;
    const count = linesIn(dropped);
    const what =
      count === 1 ? 'a row of empty cells at the end is' : `${count} rows of empty cells at the end are`;
    const hint = 'to keep such rows, pass --as-is, or asIs in the library';
    this.reading.warn({ code: 'empty-rows', message: `${what} dropped`, hint }, dropped[0].place);
    this.rows.splice(start, end - start - (this.rows[end - 1].filling === 'blank' ? 1 : 0));
  }
}

function linesIn(rows: readonly Row[]): number {
  return rows.reduce((sum, { count }) => sum + count, 0);
}

function isRepeat(earlier: Row, row: Row): boolean {
  return earlier.filling === row.filling && widthOf(earlier) === widthOf(row);
}

function widthOf({ cells, start, end }: Row): number {
  return cells?.length ?? end - start;
}
