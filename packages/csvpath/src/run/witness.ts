// The option `whyLine`: watches the vote on one line of the file, and says how it went.
import { LvalueError, type Run } from '@lvalue/core';
import type { Line } from '../input/line.js';
import type { Row } from '../input/row.js';
import { identityIn } from '../parser/metadata.js';
import { describe } from '../values/text.js';
import type { Value } from '../values/value.js';
import type { Ballot } from './ballot.js';
import type { Counts } from './counts.js';
import type { Course } from './course.js';
import type { DataFile } from './data-file.js';
import type { Headers } from './headers.js';
import type { Plan } from './plan.js';
import type { Listener, Reason, Session } from './session.js';

const MOST_REMARKS = 12;

/** The parts of a scan that it watches. */
interface Surroundings {
  readonly run: Run;
  readonly plan: Plan;
  readonly session: Session;
  readonly file: DataFile;
  readonly line: Line;
  readonly headers: Headers;
  readonly course: Course;
  readonly counts: Counts;
  readonly ballot: Ballot;
}

export class Witness implements Listener {
  private stage: 'before' | 'met' | 'listening' | 'done' = 'before';
  /** What each component read, and what befell it. */
  private readonly remarks: Set<string>[];

  constructor(
    private readonly scan: Surroundings,
    private readonly place: number,
  ) {
    if (!Number.isInteger(place) || place < 1)
      throw new LvalueError('usage', 'whyLine must be the number of a line, from 1');
    this.remarks = scan.plan.path.components.map(() => new Set());
    scan.run.onEnd(() => {
      if (this.stage === 'listening') this.report('ended the run', this.votes());
      else this.dismiss('the run ended before it');
    });
  }

  meet(row: Row): void {
    if (this.stage !== 'before' || this.lastLineOf(row) < this.place) return;
    if (row.place <= this.place) this.stage = 'met';
    else this.dismiss(`it is outside the table, whose next row is line ${row.place}`);
  }

  /** The line at hand is not tried, unless it has been. */
  passOver(reason: string): void {
    if (this.stage === 'met') this.dismiss(reason);
  }

  /** The vote on the line at hand starts. */
  listen(): void {
    if (this.stage !== 'met') return;
    const { line, headers, session } = this.scan;
    this.stage = 'listening';
    session.listener = this;
    line.watcher = {
      readsCell: (index, value) => void this.reads(`#${headers.names[index] ?? index}`, value),
      lacksHeader: (name) => this.remark(`there is no header #${name}`),
      readsAll: () => this.remark('it used the whole line'),
    };
  }

  reads(name: string, value: Value): Value {
    if (this.stage === 'listening') this.remark(`${name} is ${describe(value)}`);
    return value;
  }

  refused(qualifier: string, variable: string, reason: Reason): void {
    const words = typeof reason === 'string' ? reason : reason();
    this.remarks[this.scan.ballot.current].add(`${qualifier} refused the write to @${variable}: ${words}`);
  }

  remark(words: string): void {
    if (this.stage !== 'listening') return;
    const remarks = this.remarks[this.scan.ballot.current];
    remarks.add(remarks.size < MOST_REMARKS || remarks.has(words) ? words : '...');
  }

  conclude(matches: boolean): void {
    if (this.stage !== 'listening') return;
    const cause = this.interruption;
    this.report(`${matches ? 'matches' : 'does not match'}${cause ? `, after ${cause}` : ''}`, this.votes());
  }

  /** The scan is over. */
  finish(): void {
    const { course, counts, line } = this.scan;
    if (course.stopped) this.dismiss(`it is after stop(), or an error that stops, on line ${line.place}`);
    else if (counts.number >= course.last)
      this.dismiss(`it is outside the scan, which ends at line ${line.place}`);
    else this.dismiss(`it is past the end of the table, at line ${line.place}`);
  }

  dismiss(reason: string): void {
    if (this.stage !== 'done') this.report(`was not tried: ${reason}`, []);
  }

  /** A quoted cell may go on over several lines. In JSON or a workbook, a cell's line breaks are not the file's. */
  private lastLineOf({ place, cells }: Row): number {
    if (!cells || !this.scan.file.layout) return place;
    for (const cell of cells as readonly string[])
      for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) place++;
    return place;
  }

  private get interruption(): string | undefined {
    const { ballot, course } = this.scan;
    if (ballot.ruling !== undefined) return ballot.ruling ? 'take()' : 'skip()';
    return course.stopped ? 'a stop' : undefined;
  }

  private votes(): string[] {
    const { ballot, plan } = this.scan;
    return plan.path.components.map(({ text }, index) => {
      const vote = index < ballot.next ? (ballot.votes[index] ?? 'did not finish') : 'not tried';
      const remarks = [...this.remarks[index]].join(', ');
      return `  ${text.replace(/\s*\n\s*/g, ' ')}: ${vote}${remarks && ` (${remarks})`}`;
    });
  }

  private report(outcome: string, votes: readonly string[]): void {
    const { run, file, line, session, plan } = this.scan;
    const identity = identityIn(plan.metadata);
    this.stage = 'done';
    line.watcher = session.listener = undefined;
    const subject = `${identity ? `${identity}: ` : ''}line ${this.place}${file.name && ` of ${file.name}`}`;
    run.writeError(`${[`${subject} ${outcome}`, ...votes].join('\n')}\n`);
  }
}
