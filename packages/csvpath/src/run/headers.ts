// The names of a file's columns, and the csvpath's links to them.
import { checkSize, LvalueError, nearest, type Problem } from '@lvalue/core';
import { headerName, namesLike } from '../input/header-names.js';
import type { Line } from '../input/line.js';
import type { LayoutOptions } from '../input/reading.js';
import type { Value } from '../values/value.js';

/** One header that the csvpath names. It follows its column when the headers change. */
export class Column {
  /** -1 while the file has no such header. */
  index = -1;
  wasFound = false;

  constructor(
    readonly name: string,
    readonly at: number,
    private readonly line: Line,
  ) {}

  read(): Value {
    if (this.index >= 0) return this.line.cell(this.index);
    this.line.watcher?.lacksHeader(this.name);
    return null;
  }

  /** The cell's number, if that can be read where it stands. */
  simpleNumber(): number | undefined {
    const number = this.index >= 0 ? this.line.simpleNumber(this.index) : NaN;
    return Number.isNaN(number) ? undefined : number;
  }
}

export class Headers {
  names: readonly string[] = [];
  /** How many the file has, whatever the csvpath has added. */
  widthInFile = 0;
  private readonly columns = new Map<string, Column>();
  /** Where `insert()` has put a column into this line, which the next line lacks until it does so again. */
  private readonly inserted: number[] = [];

  constructor(
    private readonly line: Line,
    private readonly options: LayoutOptions,
  ) {}

  /** The names that the csvpath uses. A number fits any header, and so says nothing. */
  get wanted(): string[] {
    return [...this.columns.keys()].filter((name) => !/^\d+$/.test(name));
  }

  isNamed(index: number): boolean {
    return [...this.columns.values()].some((column) => column.index === index);
  }

  column(name: string, at: number): Column {
    const column = this.columns.get(name) ?? new Column(name, at, this.line);
    this.columns.set(name, column);
    return column;
  }

  /**
   * The index of a header, or -1. A number is an index, unless it is too high for one and is a header's name, as a
   * year may be. A name may differ in letter case, where just one header then fits.
   */
  find(name: string): number {
    const { asIs } = this.options;
    const exact = this.names.indexOf(name);
    if (/^\d+$/.test(name) && (asIs || exact < 0 || Number(name) < this.names.length)) return Number(name);
    if (exact >= 0 || asIs) return exact;
    const alike = namesLike(name, this.names);
    return alike.length === 1 ? this.names.indexOf(alike[0]) : -1;
  }

  /** The index of a column that must exist. */
  require(column: Column): number {
    if (column.index >= 0) return column.index;
    const { code, message, hint } = this.missing(column.name);
    throw new LvalueError(code, message, { hint });
  }

  takeFromLine(): void {
    this.replace(this.line.cells.map(headerName));
  }

  /** Takes the file's headers from here on. */
  replace(names: readonly string[]): void {
    this.inserted.length = 0;
    this.widthInFile = names.length;
    if (names !== this.names) this.set(names);
  }

  set(names: readonly string[]): void {
    checkSize('container', names.length);
    this.names = names;
    for (const column of this.columns.values()) {
      column.index = this.find(column.name);
      column.wasFound ||= column.index >= 0;
    }
  }

  insert(index: number, name: string): void {
    this.inserted.unshift(index);
    this.set(this.names.toSpliced(index, 0, name));
  }

  undoInserts(): void {
    if (this.inserted.length === 0) return;
    this.set(this.inserted.splice(0).reduce((names, index) => names.toSpliced(index, 1), this.names));
  }

  /** What is wrong with the headers that the csvpath names. */
  *doubts(): Generator<[Problem, Column]> {
    for (const column of this.columns.values()) {
      const { name, wasFound } = column;
      if (!wasFound) yield [this.missing(name), column];
      else if (this.names.indexOf(name) !== this.names.lastIndexOf(name)) {
        const message = `the header '${name}' stands twice, and #${name} is the first`;
        yield [{ code: 'repeated-header', message, hint: 'name the other by its number' }, column];
      }
    }
  }

  private missing(name: string): Problem {
    const alike = namesLike(name, this.names).map((header) => `'${header}'`);
    const likely = nearest(name, this.names);
    const listed = this.names.slice(0, 12).map((header) => header.slice(0, 40));
    const all = `the headers are: ${listed.join(', ')}${this.names.length > listed.length ? ', ...' : ''}`;
    const hint =
      alike.length > 1 ? `${alike.join(' and ')} both fit` : likely ? `did you mean '${likely}'?` : all;
    return { code: 'unknown-header', message: `there is no header '${name}'`, hint };
  }
}
