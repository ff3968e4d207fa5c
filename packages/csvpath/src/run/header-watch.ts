// Takes a scan's headers from its file, and warns where they are not what the csvpath expects.
import type { RowQueue } from '../input/row-queue.js';
import { cellsOf } from '../input/row.js';
import { toText } from '../values/text.js';
import type { AllOptions } from './options.js';
import type { Scan } from './scan.js';

const LINES_SEARCHED = 20;

export class HeaderWatch {
  /** As in JSON Lines, where no line is the header. */
  comeWithEachLine = false;
  private place = 0;

  constructor(
    private readonly scan: Scan,
    private readonly queue: RowQueue,
  ) {}

  /** On the first line that is not blank, and on each that has headers of its own. */
  read(): void {
    const { headers, line, counts } = this.scan;
    if (line.names) {
      if (counts.filled === 1) this.warnOfFirstRecord();
      this.comeWithEachLine = true;
      return headers.replace(line.names);
    }
    headers.takeFromLine();
    this.place = line.place;
    if (this.expectsChanges) return;
    this.warnOfTitle();
    this.warnOfDoubts();
  }

  finish(): void {
    if (this.expectsChanges && this.scan.counts.filled > 0) this.warnOfDoubts();
  }

  /** Then the csvpath may name headers that come later, and expects what it finds above them. */
  private get expectsChanges(): boolean {
    return this.comeWithEachLine || this.scan.plan.needs.has('changes-headers');
  }

  private warnOfFirstRecord(): void {
    const { course, counts, file, run } = this.scan;
    if (counts.number > 0 || course.first !== 1 || course.last === 1 || (run.options as AllOptions).asIs)
      return;
    const message = 'this is a record and no header, but the scan starts after it';
    file.warn({ code: 'first-record', message, hint: 'to try every line of JSON Lines, scan [*]' });
  }

  private warnOfTitle(): void {
    const { file } = this.scan;
    const likely = file.layout?.likelyHeaderLine;
    if (likely === undefined) return;
    const message = `this is read as the header, but looks like a title above the header on line ${likely}`;
    file.warn({ code: 'title-line', message, hint: passHeaderLine(likely) });
  }

  private warnOfDoubts(): void {
    const { headers, counts, file } = this.scan;
    for (const [problem, { name, at, wasFound }] of headers.doubts()) {
      const below = wasFound || counts.filled > 1 ? undefined : this.lineWithCell(name);
      const hint = below
        ? `line ${below} has it: if that is the header, ${passHeaderLine(below)}`
        : problem.hint;
      const message = this.place > 0 ? problem.message : `has no line with the header '${name}'`;
      file.warn({ ...problem, message, hint }, this.place, name, at);
    }
  }

  /** The place of one of the next few lines that seems to have this cell, whatever its delimiter. */
  private lineWithCell(cell: string): number | undefined {
    const holdsIt = (text: string): boolean => text.split(/[,;|\t"]/).some((part) => part.trim() === cell);
    return this.queue.coming(LINES_SEARCHED).find((row) => cellsOf(row, ',').map(toText).some(holdsIt))
      ?.place;
  }
}

function passHeaderLine(line: number): string {
  return `pass --header-line ${line}, or headerLine in the library`;
}
