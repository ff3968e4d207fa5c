import { checkSize } from '@lvalue/core';
import { readShortDecimal } from '../values/numbers.js';
import type { Value } from '../values/value.js';
import type { Row } from './row.js';

export interface LineWatcher {
  readsCell(index: number, value: Value): void;
  readsAll(): void;
  lacksHeader(name: string): void;
}

/**
 * The line being read. One object serves the whole file. A line without quotes stays a span of its chunk, and is
 * divided only as far as the last cell that the csvpath asks for.
 */
export class Line {
  /** Where the line starts in the file, counted from 1 as an editor does. */
  place = 0;
  isBlank = false;
  /** Its own headers, in a format where each line has them. */
  names: readonly string[] | undefined = undefined;
  watcher: LineWatcher | undefined = undefined;
  private text = '';
  private end = 0;
  private delimiter = '';
  /** Where each of the first `located` cells starts, and then where the next would. */
  private readonly starts = [0];
  private located = 0;
  /** The last delimiter found in the text. It may be lines ahead, and is not searched for again from each. */
  private found = -1;
  private given: readonly Value[] | undefined = undefined;
  private divided: Value[] | undefined = undefined;

  moveTo(row: Row, delimiter: string): void {
    const { text, start } = row;
    if (start <= this.end || text !== this.text) this.found = -1;
    this.place = row.place;
    this.isBlank = row.filling === 'blank';
    this.names = row.names;
    this.text = text;
    this.starts[0] = start;
    this.end = row.end;
    this.delimiter = delimiter;
    this.located = 0;
    this.given = row.cells;
    this.divided = undefined;
  }

  /** The cells as the file has them. Changing the array changes the line. */
  get cells(): Value[] {
    this.watcher?.readsAll();
    if (this.divided) return this.divided;
    this.divided =
      this.given?.slice() ??
      (this.isBlank ? [] : this.text.slice(this.starts[0], this.end).split(this.delimiter));
    checkSize('container', this.divided.length);
    return this.divided;
  }

  /** The line's own text, where that is already its form as plain CSV. */
  get asWritten(): string | undefined {
    return this.divided || this.given || this.delimiter !== ','
      ? undefined
      : this.text.slice(this.starts[0], this.end);
  }

  /** A cell, trimmed, or None where the line has no such. */
  cell(index: number): Value {
    if (this.watcher !== undefined) return this.watchedCell(index, this.watcher);
    const { text, starts } = this;
    const divided = this.divided ?? this.given;
    if (divided) {
      const value = divided[index] ?? null;
      return typeof value === 'string' ? value.trim() : value;
    }
    if (index >= this.located && !this.locate(index)) return null;
    const start = starts[index];
    const end = starts[index + 1] - 1;
    const cell = text.slice(start, end);
    return isVisibleAscii(text.charCodeAt(start)) && isVisibleAscii(text.charCodeAt(end - 1))
      ? cell
      : cell.trim();
  }

  /** A cell that is only a few digits and a point, read where it stands. Nothing for any other. */
  shortDecimal(index: number): number | undefined {
    if (this.divided || this.given || (index >= this.located && !this.locate(index))) return undefined;
    return readShortDecimal(this.text, this.starts[index], this.starts[index + 1] - 1);
  }

  private watchedCell(index: number, watcher: LineWatcher): Value {
    this.watcher = undefined;
    const value = this.cell(index);
    this.watcher = watcher;
    watcher.readsCell(index, value);
    return value;
  }

  private locate(index: number): boolean {
    const { text, end, starts, delimiter } = this;
    let { located, found } = this;
    let at = starts[located];
    while (located <= index && at <= end) {
      if (found < at) found = (text.indexOf(delimiter, at) + 1 || text.length + 1) - 1;
      starts[++located] = at = (found < end ? found : end) + 1;
    }
    this.located = located;
    this.found = found;
    return located > index && !this.isBlank;
  }
}

function isVisibleAscii(code: number): boolean {
  return code > 32 && code < 127;
}
