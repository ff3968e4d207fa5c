// Gathers the rows of one sheet that have values.
import type { Problem } from '@lvalue/core';
import { damaged } from './archive.js';
import { StringGatherer, type Book } from './book.js';
import { isoText, numberText, stringText } from './cells.js';
import type { Attributes, Visitor } from './xml.js';

export interface SheetRow {
  /** From 1, as the spreadsheet shows it. */
  readonly number: number;
  /** It has holes where the sheet has no value. */
  readonly cells: (string | undefined)[];
  doubt: Problem | undefined;
}

const MOST_COLUMNS = 16_384;
const MOST_ROWS = 1_048_576;

const NOT_COMPUTED: Problem = {
  code: 'no-stored-value',
  message: 'a formula has no stored value, and is read as an empty cell',
  hint: 'open the workbook in a spreadsheet program and save it, which computes the formulas',
};

export class SheetVisitor implements Visitor {
  readonly rows: SheetRow[] = [];
  private row: SheetRow = { number: 0, cells: [], doubt: undefined };
  private column = -1;
  private cell: Attributes = {};
  private hasFormula = false;
  private readonly gatherer = new StringGatherer();

  constructor(
    private readonly book: Book,
    private readonly name: string,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    this.gatherer.open(name);
    if (name === 'c') this.openCell(attributes());
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'row') this.openRow(Number(attributes().r ?? this.row.number + 1));
  }

  text(text: string): void {
    this.gatherer.text(text);
  }

  close(name: string): void {
    this.gatherer.close(name);
    if (name === 'c') this.closeCell(this.gatherer.take());
    else if (name === 'row' && (this.row.cells.length > 0 || this.row.doubt)) this.rows.push(this.row);
  }

  private openRow(number: number): void {
    if (!(Number.isInteger(number) && number > this.row.number && number <= MOST_ROWS))
      throw damaged(this.name);
    this.row = { number, cells: [], doubt: undefined };
    this.column = -1;
  }

  private openCell(attributes: Attributes): void {
    this.cell = attributes;
    this.hasFormula = false;
    this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
    if (this.column < 0 || this.column >= MOST_COLUMNS) throw damaged(this.name);
  }

  private closeCell(stored: string): void {
    if (this.hasFormula && stored === '' && this.cell.t !== 'str') this.row.doubt = NOT_COMPUTED;
    const text = stored === '' ? '' : this.textOf(stored);
    if (text === undefined) throw damaged(this.name);
    if (text !== '') this.row.cells[this.column] = text;
  }

  private textOf(stored: string): string | undefined {
    const { t: type = 'n', s: style = '0' } = this.cell;
    const { strings, meanings, startsIn1904 } = this.book;
    if (type === 'n') return numberText(stored, meanings[Number(style)] ?? 'number', startsIn1904);
    if (type === 's') return strings[Number(stored)];
    if (type === 'b') return stored === '1' || stored === 'true' ? 'True' : 'False';
    return type === 'd' ? isoText(stored) : stringText(stored);
  }
}

/** From 0, for a name such as `AB12`. */
function columnOf(name: string): number {
  let column = 0;
  for (let at = 0; name.charCodeAt(at) >= 65; at++) column = column * 26 + (name.charCodeAt(at) & 31);
  return column - 1;
}
