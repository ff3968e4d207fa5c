// What every format is read into.
import type { Problem } from '@lvalue/core';
import type { Value } from '../values/value.js';

/** `separators` is a row such as `,,`, which has cells and nothing in them. */
export type Filling = 'content' | 'separators' | 'blank';

/** One line of the file. Without quotes it stays a span of its piece of text, to be divided if it is needed. */
export class Row {
  cells: readonly Value[] | undefined = undefined;
  /** The headers from this row on, in a format where each row brings its own. */
  names: readonly string[] | undefined = undefined;
  /** What to warn of, if the scan comes to this row. */
  doubt: Problem | undefined = undefined;
  /** What ends the run, if the scan comes to this row. */
  failure: Error | undefined = undefined;
  /** One empty row stands for those like it that follow, so that any number of them can be held back. */
  count = 1;

  constructor(
    /** Where it starts in the file, counted from 1 as an editor does. */
    public place: number,
    readonly filling: Filling,
    readonly text = '',
    readonly start = 0,
    readonly end = 0,
  ) {}
}

export function rowOf(place: number, cells: readonly Value[], filling: Filling = 'content'): Row {
  const row = new Row(place, filling);
  row.cells = cells;
  return row;
}

export function cellsOf(row: Row, delimiter: string): readonly Value[] {
  if (row.filling === 'blank') return [];
  return row.cells ?? row.text.slice(row.start, row.end).split(delimiter);
}
