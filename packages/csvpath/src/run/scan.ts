// One csvpath's pass over its file, as its functions see it. Each part has a file of its own.
import type { Run, Variables } from '@lvalue/core';
import { Line } from '../input/line.js';
import type { Value } from '../values/value.js';
import { Ballot } from './ballot.js';
import { Counts } from './counts.js';
import { Course } from './course.js';
import { DataFile } from './data-file.js';
import { Errors } from './errors.js';
import { Headers } from './headers.js';
import { Notes } from './notes.js';
import type { CsvPathOptions } from './options.js';
import { Outputs } from './outputs.js';
import type { Plan } from './plan.js';
import { sessionOf, type Session } from './session.js';
import { Witness } from './witness.js';

export class Scan {
  readonly session: Session;
  readonly file: DataFile;
  readonly line = new Line();
  readonly headers: Headers;
  readonly course: Course;
  readonly counts = new Counts();
  readonly ballot: Ballot;
  readonly errors: Errors;
  readonly outputs: Outputs;
  readonly notes = new Notes();
  readonly metadata: Map<string, string | null>;
  readonly witness: Witness | undefined;
  readonly startedAt = Date.now();

  constructor(
    readonly run: Run,
    readonly plan: Plan,
    readonly variables: Variables,
  ) {
    this.session = run.state(sessionOf);
    this.file = new DataFile(run, this.line, plan.path.at);
    this.headers = new Headers(this.line, run.options);
    this.course = new Course(plan.path.ranges);
    this.ballot = new Ballot(this.course, this.counts, plan.modes.needsAll, (error) =>
      this.errors.recover(error),
    );
    this.outputs = new Outputs(run, plan);
    this.errors = new Errors(this);
    this.metadata = new Map(plan.metadata);
    const { whyLine } = run.options as CsvPathOptions;
    this.witness = whyLine === undefined ? undefined : new Witness(this, whyLine);
  }

  get isLast(): boolean {
    return this.counts.number === this.course.last || this.file.isAtEnd;
  }

  /** The host's variables and the csvpath's own. */
  allVariables(): Map<string, Value> {
    return new Map([...this.run.variables.own(), ...this.variables.own()] as [string, Value][]);
  }
}
