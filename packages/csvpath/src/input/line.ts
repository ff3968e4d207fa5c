import { checkSize } from '@lvalue/core';
import { mayBeGrouped, readShortDecimal } from '../values/numbers.js';
import { trimmed, type Value } from '../values/value.js';
import { undoubled } from './quoted.js';
import { cellsOf, Row } from './row.js';

export interface LineWatcher {
  readsCell(index: number, value: Value): void;
  readsAll(): void;
  lacksHeader(name: string): void;
}

/**
 * The line being read. One object serves the whole file. A line that is a span of its chunk is divided only as far as
 * the last cell that the csvpath asks for.
 */
export class Line {
  /** Where the line starts in the file, counted from 1 as an editor does. */
  place = 0;
  isBlank = false;
  watcher: LineWatcher | undefined = undefined;
  private row = new Row(0, 'blank');
  private delimiter = '';
  /** Where each of the first `located` cells starts, and then where the next would. */
  private readonly starts = [0];
  private located = 0;
  /** The last delimiter found in the text. It may be lines ahead, and is not searched for again from each. */
  private found = -1;
  private divided: Value[] | undefined = undefined;
  /** The last cell read as a decimal. One that is added up is read twice: by the csvpath, and to spot a row of totals. */
  private decimalIndex = -1;
  private decimal = NaN;

  moveTo(row: Row, delimiter: string): void {
    const { start } = row;
    if (start <= this.starts[0] || row.text !== this.row.text) this.found = -1;
    if (row !== this.row) this.row = row;
    this.place = row.place;
    this.isBlank = row.filling === 'blank';
    this.starts[0] = start;
    this.delimiter = delimiter;
    this.decimalIndex = -1;
    this.located = 0;
    this.divided = undefined;
  }

  /** Its own headers, in a format where each line has them. */
  get names(): readonly string[] | undefined {
    return this.row.names;
  }

  /** The cells as the file has them. Changing the array changes the line. */
  get cells(): Value[] {
    this.watcher?.readsAll();
    if (this.divided) return this.divided;
    this.divided = cellsOf(this.row, this.delimiter);
    checkSize('container', this.divided.length);
    return this.divided;
  }

  /** The line's own text, where that is already its form as plain CSV. */
  get asWritten(): string | undefined {
    const { cells, quotes, text, start, end } = this.row;
    if (this.divided || cells || this.delimiter !== ',') return undefined;
    const written = text.slice(start, end);
    return quotes && written.includes(quotes.marks.quote) ? undefined : written;
  }

  /** A cell, trimmed, or None where the line has no such. */
  cell(index: number): Value {
    if (this.watcher !== undefined) return this.watchedCell(index, this.watcher);
    const { text, cells, quotes } = this.row;
    const divided = this.divided ?? cells;
    if (divided !== undefined) {
      const value = divided[index] ?? null;
      return typeof value === 'string' ? trimmed(value) : value;
    }
    if (index >= this.located && !this.locate(index)) return null;
    const start = this.starts[index];
    const end = this.starts[index + 1] - 1;
    if (quotes === undefined || this.marginOf(index) === 0) return trimmed(text.slice(start, end));
    return trimmed(undoubled(text.slice(start + 1, end - 1), quotes.marks.quote));
  }

  /** A cell that is only a few digits and a point, read where it stands. NaN for any other. */
  shortDecimal(index: number): number {
    if (this.divided !== undefined) return NaN;
    if (index !== this.decimalIndex) this.decimal = this.readDecimal(index);
    this.decimalIndex = index;
    return this.decimal;
  }

  /** The same, if it means one number in every style. */
  simpleNumber(index: number): number {
    if (this.watcher !== undefined || Number.isNaN(this.shortDecimal(index))) return NaN;
    const margin = this.marginOf(index);
    return mayBeGrouped(this.row.text, this.starts[index] + margin, this.starts[index + 1] - 1 - margin)
      ? NaN
      : this.decimal;
  }

  private readDecimal(index: number): number {
    if (this.row.cells !== undefined || (index >= this.located && !this.locate(index))) return NaN;
    const margin = this.marginOf(index);
    return (
      readShortDecimal(this.row.text, this.starts[index] + margin, this.starts[index + 1] - 1 - margin) ?? NaN
    );
  }

  /** The width of the quote on each side of a cell. */
  private marginOf(index: number): number {
    const { text, quotes } = this.row;
    return quotes !== undefined && text.charCodeAt(this.starts[index]) === quotes.code ? 1 : 0;
  }

  private watchedCell(index: number, watcher: LineWatcher): Value {
    this.watcher = undefined;
    const value = this.cell(index);
    this.watcher = watcher;
    watcher.readsCell(index, value);
    return value;
  }

  private locate(index: number): boolean {
    const { starts, delimiter } = this;
    const { text, end, quotes } = this.row;
    let { located, found } = this;
    let at = starts[located];
    while (located <= index && at <= end) {
      if (quotes !== undefined && text.charCodeAt(at) === quotes.code) found = quotes.endOfCell(text, at);
      else if (found < at) found = (text.indexOf(delimiter, at) + 1 || text.length + 1) - 1;
      starts[++located] = at = (found < end ? found : end) + 1;
    }
    this.located = located;
    this.found = found;
    return located > index && !this.isBlank;
  }
}
