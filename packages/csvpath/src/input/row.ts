// What every format is read into.
import type { Problem } from '@lvalue/core';
import type { Value } from '../values/value.js';
import { beforeReturns, readQuoted } from './quoted.js';
import type { TidyQuotes } from './tidy-quotes.js';

/** `separators` is a row such as `,,`, which has cells and nothing in them. */
export type Filling = 'content' | 'separators' | 'blank';

/** One line of the file. Without quotes, or with tidy ones, it stays a span of its piece of text, to be divided if it is needed. */
export class Row {
  cells: readonly Value[] | undefined = undefined;
  /** The headers from this row on, in a format where each row brings its own. */
  names: readonly string[] | undefined = undefined;
  /** What to warn of, if the scan comes to this row. */
  doubt: Problem | undefined = undefined;
  /** What ends the run, if the scan comes to this row. */
  failure: Error | undefined = undefined;
  /**
   * The lines that it stands for, each in turn. An empty row stands for those like it that follow, so that any number
   * of them can be held back. A stretch stands for ordinary lines, so that none of them needs an object.
   */
  count = 1;
  /** For a stretch: where each of its lines starts, and then where the next does. */
  private starts: readonly number[] | undefined = undefined;
  private turn = 0;

  constructor(
    /** Where it starts in the file, counted from 1 as an editor does. */
    public place: number,
    readonly filling: Filling,
    readonly text = '',
    public start = 0,
    public end = 0,
    /** Only for a span that may have quotes in it. */
    readonly quotes: TidyQuotes | undefined = undefined,
  ) {}

  /** `count` lines with content, of those that `starts` has. */
  static stretch(
    place: number,
    text: string,
    starts: readonly number[],
    count: number,
    quotes?: TidyQuotes,
  ): Row {
    const row = lineOf(place, text, starts, 0, quotes);
    row.starts = starts;
    row.count = count;
    return row;
  }

  /** Becomes the next of the lines that it stands for. */
  moveOn(): void {
    const { starts } = this;
    this.place++;
    if (starts === undefined) return;
    this.start = starts[++this.turn];
    this.end = beforeReturns(this.text, this.start, starts[this.turn + 1] - 1);
  }

  /** A row for each line of a stretch. Any other row stays as it is. */
  separate(): Row[] {
    const { starts, text, quotes } = this;
    if (!starts) return [this];
    return Array.from({ length: this.count }, (_, index) =>
      lineOf(this.place - this.turn + index, text, starts, index, quotes),
    );
  }
}

export function lineOf(
  place: number,
  text: string,
  starts: readonly number[],
  index: number,
  quotes?: TidyQuotes,
): Row {
  const start = starts[index];
  return new Row(place, 'content', text, start, beforeReturns(text, start, starts[index + 1] - 1), quotes);
}

export function separated(rows: readonly Row[]): Row[] {
  return rows.flatMap((row) => row.separate());
}

export function rowOf(place: number, cells: readonly Value[], filling: Filling = 'content'): Row {
  const row = new Row(place, filling);
  row.cells = cells;
  return row;
}

/** A new array. */
export function cellsOf({ filling, cells, text, start, end, quotes }: Row, delimiter: string): Value[] {
  if (filling === 'blank') return [];
  if (cells) return cells.slice();
  return (
    (quotes && readQuoted(text, start, quotes.marks, true)?.cells) ?? text.slice(start, end).split(delimiter)
  );
}
