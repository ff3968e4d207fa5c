// Adds up a file's columns as its lines go by, to tell whether the last one holds their sums.
import type { Line } from '../input/line.js';
import { readNumber, type NumberStyle } from '../values/numbers.js';
import type { Value } from '../values/value.js';

export interface ColumnSum {
  readonly index: number;
  sum: number;
  /** The cells that were numbers. */
  count: number;
}

/** For so many lines every column is added up. After that it would cost a long file most of its time. */
const WHOLE_LINES = 1000;
const MOST_COLUMNS = 100;
/** Never a number, which `readNumber` would be slow to find. */
const DATE_OR_TIME = /\d[-/:]\d/;

export class ColumnSums {
  columns: ColumnSum[] = [];
  private lines = 0;
  /** Once that is settled, most cells can be read where they stand. */
  private hasDecimalPoints = false;

  constructor(
    private readonly style: NumberStyle,
    /** Whether a column is still worth adding up in a long file. */
    private readonly matters: (index: number) => boolean,
  ) {}

  add(line: Line, width: number): void {
    if (this.lines <= WHOLE_LINES) this.choose(width);
    const { columns, hasDecimalPoints } = this;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const decimal = hasDecimalPoints ? line.shortDecimal(column.index) : NaN;
      const amount = Number.isNaN(decimal) ? this.amountIn(line.cell(column.index)) : decimal;
      if (amount === undefined) continue;
      column.sum += amount;
      column.count++;
    }
  }

  private choose(width: number): void {
    if (this.lines === 0)
      this.columns = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => ({
        index,
        sum: 0,
        count: 0,
      }));
    if (this.lines++ < WHOLE_LINES) return;
    this.columns = this.columns.filter(({ index, count }) => count > 0 && this.matters(index));
    this.hasDecimalPoints = !this.style.hasDecimalCommas;
  }

  amountIn(cell: Value | undefined): number | undefined {
    // No number starts with a letter, and most text can be told by that alone.
    if (typeof cell !== 'string' || cell === '' || isLetter(cell.charCodeAt(0))) return undefined;
    if (DATE_OR_TIME.test(cell)) return undefined;
    const amount = readNumber(cell, this.style);
    return Number.isFinite(amount) ? amount : undefined;
  }
}

function isLetter(code: number): boolean {
  return code >= 65 && code <= 122;
}
