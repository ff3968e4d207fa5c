// One csvpath's pass over its file: which lines are tried, and what is counted.
import type { Problem, Run, Variables } from '@lvalue/core';
import { Line } from '../input/line.js';
import type { Records } from '../input/records.js';
import type { Range } from '../parser/syntax.js';
import { isBlank, type Value } from '../values/value.js';
import { Ballot, type Voter } from './ballot.js';
import { Errors } from './errors.js';
import { Headers } from './headers.js';
import { Outputs } from './outputs.js';
import type { Plan } from './plan.js';
import { sessionOf, type Session } from './session.js';

/** The csvpath's components, compiled. */
export interface Parts {
  readonly voters: readonly Voter[];
  /** Those that run even on a blank last line. */
  readonly closers: readonly number[];
  /** Clears the variables that have the `renew` qualifier. */
  readonly renew: (() => unknown) | undefined;
}

export class Scan {
  readonly session: Session;
  readonly line = new Line();
  readonly headers = new Headers(this.line);
  readonly errors: Errors = new Errors(this);
  readonly ballot: Ballot;
  readonly outputs: Outputs;
  readonly metadata: Map<string, string | null>;
  readonly startedAt = Date.now();
  /** Work to do once, before the first line is tried. */
  readonly preparations: (() => void)[] = [];
  file = '';
  records: Records | undefined = undefined;
  /** Of the whole file, where the csvpath needs them. */
  totals: { lines: number; lastNumber: number; digest: string } | undefined = undefined;
  finalVariables: [string, unknown][] = [];

  /** The line's number, from 0. Blank lines have one too. */
  number = -1;
  /** The lines so far that are not blank. */
  filled = 0;
  scans = 0;
  /** It takes in this line as soon as that is sure to match. */
  matches = 0;
  earlierMatches = 0;
  followsBlank = false;
  valid = true;
  stopped = false;
  /** The scan has passed its last line. */
  ended = false;
  /** The lines that `advance()` has still to pass over. */
  advancing = 0;

  /** The vote of a function whose value does not tell it. */
  verdict = false;
  /** Inside `line()`: the column that is being checked, and why its type did not fit. */
  schemaColumn = -1;
  misfit: string | undefined = undefined;
  /** For each component with a `->`, the number of the last line on which its action ran. */
  readonly lastActions: number[] = [];
  logLevel = 'info';

  private parts: Parts = { voters: [], closers: [], renew: undefined };
  private readonly ranges: readonly Range[];
  private range = 0;
  private readonly lastScanned: number;
  private hasBegun = false;
  private headerPlace = 0;
  private readonly watchesEmptyRows: boolean;

  constructor(
    readonly run: Run,
    readonly plan: Plan,
    readonly variables: Variables,
  ) {
    this.session = run.state(sessionOf);
    this.ballot = new Ballot(this, plan.modes.needsAll);
    this.outputs = new Outputs(run, plan);
    this.metadata = new Map(plan.metadata);
    this.watchesEmptyRows = plan.needs.has('empty-rows');
    this.ranges = plan.path.ranges.toSorted(([left], [right]) => left - right);
    this.lastScanned = this.ranges.reduce((most, [, last]) => Math.max(most, last), 0);
  }

  get where(): string {
    return `line ${this.line.place} of ${this.file}`;
  }

  get isLast(): boolean {
    return this.number === this.lastScanned || this.records?.isAtEnd === true;
  }

  get identity(): string | undefined {
    const key = ['id', 'Id', 'ID', 'name', 'Name', 'NAME'].find((name) => this.metadata.has(name));
    return (key && this.metadata.get(key)) ?? undefined;
  }

  /** The host's variables and the csvpath's own. */
  allVariables(): Map<string, Value> {
    return new Map([...this.run.variables.own(), ...this.variables.own()] as [string, Value][]);
  }

  attach(parts: Parts): void {
    this.parts = parts;
    this.ballot.voters = parts.voters;
  }

  /** Tries the lines that are ready, until the scan is over or the host asks it to wait. */
  work(records: Records): void {
    const { line, outputs, run } = this;
    while (!this.stopped && !this.ended && !outputs.pending && records.next(line)) {
      run.spend(1);
      this.ended = ++this.number >= this.lastScanned;
      if (!line.isBlank) this.consider();
      else if (this.isLast) this.close();
      this.followsBlank = line.isBlank || (this.watchesEmptyRows && line.cells.every(isBlank));
    }
  }

  /** Gives a failed function its value, if the policy lets the run go on. */
  recover(error: unknown): null {
    this.errors.handle(error);
    this.verdict = this.plan.modes.policy.match;
    return null;
  }

  noteAction(component: number): void {
    this.lastActions[component] = this.number;
  }

  confirmMatch(): void {
    this.matches = this.earlierMatches + 1;
  }

  /** A warning about the data. One of each kind is given in a run, unless `about` tells them apart. */
  warn(problem: Problem, place = this.line.place, about = '', at = this.plan.path.at): void {
    const key = `${problem.code} ${this.file} ${about}`;
    if (this.session.warned.has(key)) return;
    this.session.warned.add(key);
    const where = place > 0 ? `line ${place} of ${this.file}:` : this.file;
    this.run.warn({ ...problem, message: `${where} ${problem.message}` }, at);
  }

  warnAboutHeaders(): void {
    for (const [problem, { name, at, wasFound }] of this.headers.doubts()) {
      const below = wasFound || this.filled > 1 ? undefined : this.records?.lineWithCell(name);
      const hint = below
        ? `line ${below} has it: if that is the header, ${passHeaderLine(below)}`
        : problem.hint;
      this.warn({ ...problem, hint }, this.headerPlace, name, at);
    }
  }

  private consider(): void {
    const { modes } = this.plan;
    if (this.filled++ === 0) this.readHeaders();
    const returned = this.isScanned() && this.tryLine() === modes.returnsMatches;
    if (returned) this.outputs.returnLine(this.line);
    else if (modes.keepsUnmatched) this.outputs.keepUnmatched(this.line);
  }

  private readHeaders(): void {
    this.headers.takeFromLine();
    this.headerPlace = this.line.place;
    // A csvpath that changes the headers may name some that come later, and expects what it finds above them.
    if (this.plan.needs.has('changes-headers')) return;
    const likely = this.records?.layout?.likelyHeaderLine;
    if (likely !== undefined) {
      const message = `this is read as the header, but looks like a title above the header on line ${likely}`;
      this.warn({
        code: 'title-line',
        message,
        hint: passHeaderLine(likely),
      });
    }
    this.warnAboutHeaders();
  }

  private isScanned(): boolean {
    const { ranges, number } = this;
    while (ranges[this.range][1] < number) this.range++;
    return ranges[this.range][0] <= number;
  }

  private tryLine(): boolean {
    this.scans++;
    if (this.advancing > 0) {
      this.advancing--;
      return false;
    }
    if (this.hasBegun) this.parts.renew?.();
    else this.begin();
    this.headers.undoInserts();
    const matches = this.ballot.hold();
    this.matches = this.earlierMatches += matches ? 1 : 0;
    if (this.plan.modes.explains) this.explain(matches);
    return matches;
  }

  private begin(): void {
    this.hasBegun = true;
    for (const prepare of this.preparations) prepare();
  }

  private close(): void {
    const { voters, closers } = this.parts;
    this.ballot.open();
    // No other component has a vote on this line, so `onmatch` must not call on them.
    this.ballot.next = voters.length;
    for (const index of closers) this.ballot.cast(voters[index]);
  }

  private explain(matches: boolean): void {
    const votes = this.ballot.votes.slice(0, this.ballot.next).map((vote) => (vote ? 'yes' : 'no'));
    this.run.writeError(`${this.where} ${matches ? 'matches' : 'does not match'}: ${votes.join(' ')}\n`);
  }
}

function passHeaderLine(line: number): string {
  return `pass --header-line ${line}, or headerLine in the library`;
}
