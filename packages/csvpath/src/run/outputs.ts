// Where one csvpath's lines, printouts and verdict go: to the command, to the host's callbacks or into the result.
import { checkSize, LvalueError, type Run } from '@lvalue/core';
import { csvLine } from '../output/csv.js';
import type { Line } from '../input/line.js';
import { detached, type Value } from '../values/value.js';
import { CONSOLE, type AllOptions } from './options.js';
import type { Plan } from './plan.js';

export class Outputs {
  readonly lines: unknown[][] = [];
  readonly unmatched: unknown[][] = [];
  readonly printouts: string[] = [];
  valid = true;
  returned = 0;
  printed = 0;
  /** The bytes that the returned lines take as CSV, if the csvpath asks. */
  writtenSize = 0;
  /** The columns that `collect()` or `remove()` has chosen. */
  selection: readonly number[] | undefined = undefined;
  /** What the host has asked the run to wait for. */
  pending: Promise<unknown> | undefined = undefined;
  private printedSize = 0;
  private readonly options: AllOptions;
  private readonly countsSize: boolean;

  constructor(
    private readonly run: Run,
    private readonly plan: Plan,
  ) {
    this.options = run.options;
    this.countsSize = plan.needs.has('written-size');
  }

  returnLine(line: Line): void {
    const { options, run } = this;
    this.returned++;
    if (this.countsSize) this.writtenSize += new TextEncoder().encode(csvLine(this.selected(line))).length;
    const console = options[CONSOLE];
    if (console) return console.line((!this.selection && line.asWritten) || this.selected(line), run);
    if (!options.onLine) return this.collect(this.lines, line);
    const answer = options.onLine(this.plainCells(line));
    if (run.async && answer instanceof Promise) this.pending = answer;
  }

  keepUnmatched(line: Line): void {
    if (!this.options[CONSOLE]) this.collect(this.unmatched, line);
  }

  print(text: string): void {
    const { options, run } = this;
    this.printed++;
    const console = options[CONSOLE];
    if (console?.print) return this.plan.modes.printsToConsole ? console.print(text, run) : undefined;
    // As for other output, the default limit is only for what the run collects.
    const limit = options.onPrint ? (options.limits?.output ?? Infinity) : run.limits.output;
    this.printedSize += text.length + 1;
    if (this.printedSize > limit) {
      const message = `the printouts are longer than ${limit} characters (the 'output' limit)`;
      const hint = 'raise it with --limit output=N, or limits.output in the library';
      throw new LvalueError('limit-output', message, { hint });
    }
    if (options.onPrint) options.onPrint(text);
    else this.printouts.push(detached(text));
  }

  private selected({ cells }: Line): readonly Value[] {
    return this.selection?.map((index) => (index < cells.length ? cells[index] : '')) ?? cells;
  }

  private plainCells(line: Line): unknown[] {
    return this.selected(line).map((cell) =>
      typeof cell === 'string' ? detached(cell) : this.run.toPlain(cell),
    );
  }

  private collect(lines: unknown[][], line: Line): void {
    checkSize('container', lines.length + 1);
    lines.push(this.plainCells(line));
  }
}
