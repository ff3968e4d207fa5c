import type { Problem, Run } from '@lvalue/core';
import type { Layout } from '../input/layout.js';
import type { Line } from '../input/line.js';
import { sessionOf } from './session.js';

/** Of the whole file, from a first pass. */
export interface Totals {
  readonly lines: number;
  readonly lastNumber: number;
  readonly digest: string;
}

/** What one csvpath knows of its file, and where its messages say they are. */
export class DataFile {
  name = '';
  layout: Layout | undefined = undefined;
  /** Where the csvpath needs them. */
  totals: Totals | undefined = undefined;
  /** Whether the line at hand is the last. It is known in time only to a csvpath that looks ahead. */
  isAtEnd = false;

  constructor(
    private readonly run: Run,
    private readonly line: Line,
    /** Where the csvpath starts in its source. */
    private readonly at: number,
  ) {}

  get where(): string {
    return `line ${this.line.place} of ${this.name}`;
  }

  /** One warning of each kind is given in a run, unless `about` tells them apart. */
  warn(problem: Problem, place = this.line.place, about = '', at = this.at): void {
    const { warned } = this.run.state(sessionOf);
    const key = `${problem.code} ${this.name} ${about}`;
    if (warned.has(key)) return;
    warned.add(key);
    const where = place > 0 ? `line ${place} of ${this.name}:` : this.name;
    this.run.warn({ ...problem, message: `${where} ${problem.message}` }, at);
  }
}
