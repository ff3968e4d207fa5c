// Takes a scan through the lines of its file, and holds the vote on each.
import type { Evidence } from '../input/conventions.js';
import type { RowQueue } from '../input/row-queue.js';
import { isBlank } from '../values/value.js';
import type { Voter } from './ballot.js';
import { FooterWatch } from './footer.js';
import { HeaderWatch } from './header-watch.js';
import type { Scan } from './scan.js';
import { afterwards, isPromise, type Eventually } from './waiting.js';

/** The csvpath's components, compiled. */
export interface Parts {
  readonly voters: readonly Voter[];
  /** For each, what runs on a blank last line: all of it, nothing, or only its calls of `last()`. */
  readonly closers: readonly (boolean | Voter)[];
  /** Clears the variables that have the `renew` qualifier. */
  readonly renew: (() => unknown) | undefined;
}

export class Scanner {
  private readonly headerWatch: HeaderWatch;
  private readonly footerWatch: FooterWatch;
  private readonly watchesEmptyRows: boolean;
  private hasBegun = false;

  constructor(
    private readonly scan: Scan,
    private readonly parts: Parts,
    private readonly queue: RowQueue,
    evidence: Evidence['file'],
  ) {
    scan.ballot.voters = parts.voters;
    this.headerWatch = new HeaderWatch(scan, queue);
    this.footerWatch = new FooterWatch(scan, evidence);
    this.watchesEmptyRows = scan.plan.needs.has('empty-rows');
  }

  /** Tries the lines that are ready, until the scan is over or the host asks it to wait. A promise is for one line. */
  work(delimiter: string): Eventually<void> {
    const { scan, queue } = this;
    const { line, outputs, run, course, counts, file, witness } = scan;
    while (course.goesOnAfter(counts.number) && !outputs.pending) {
      const row = queue.take();
      if (!row) return;
      run.spend(1);
      if (row.failure) throw row.failure;
      if (row.doubt) file.warn(row.doubt, row.place);
      line.moveTo(row, delimiter);
      counts.number++;
      file.isAtEnd = queue.isAtEnd;
      witness?.meet(row);
      const trying = !line.isBlank ? this.consider() : scan.isLast ? this.close() : undefined;
      if (trying) return afterwards(trying, this.leaveLine.bind(this));
      this.leaveLine();
    }
  }

  /** Gives the warnings that only the end of the scan can. */
  finish(): void {
    this.headerWatch.finish();
    if (this.queue.isAtEnd && !this.headerWatch.comeWithEachLine) this.footerWatch.finish(this.queue);
  }

  private leaveLine(): void {
    const { notes, line, witness } = this.scan;
    notes.followsBlank = line.isBlank || (this.watchesEmptyRows && line.cells.every(isBlank));
    witness?.passOver(line.isBlank ? 'it is blank, and so skipped' : 'it is outside the scan');
  }

  private consider(): Eventually<void> {
    const { counts, course, line, witness } = this.scan;
    if (counts.filled++ === 0 || line.names) this.headerWatch.read();
    else if (this.footerWatch.wantsLines) this.footerWatch.add(line);
    if (!course.includes(counts.number)) return this.deliver(undefined);
    counts.scans++;
    if (course.advancing <= 0) return this.tryLine();
    course.advancing--;
    witness?.passOver('it was skipped by advance()');
    this.deliver(false);
  }

  private tryLine(): Eventually<void> {
    const { headers, ballot, witness } = this.scan;
    if (this.hasBegun) this.parts.renew?.();
    else this.begin();
    headers.undoInserts();
    witness?.listen();
    const matches = ballot.hold();
    return isPromise(matches) ? afterwards(matches, this.conclude.bind(this)) : this.conclude(matches);
  }

  private conclude(matches: boolean): void {
    const { plan, counts, witness } = this.scan;
    counts.endLine(matches);
    if (plan.modes.explains) this.explain(matches);
    witness?.conclude(matches);
    this.deliver(matches);
  }

  /** A line outside the scan neither matches nor fails to. */
  private deliver(matches: boolean | undefined): void {
    const { plan, line, outputs } = this.scan;
    if (matches === plan.modes.returnsMatches) outputs.returnLine(line);
    else if (plan.modes.keepsUnmatched) outputs.keepUnmatched(line);
  }

  private begin(): void {
    this.hasBegun = true;
    for (const prepare of this.scan.notes.preparations) prepare();
  }

  private close(): Eventually<void> {
    const { ballot } = this.scan;
    ballot.open();
    // No other component has a vote on this line, so `onmatch` must not call on them.
    ballot.next = ballot.voters.length;
    return this.closeFrom(0);
  }

  private closeFrom(first: number): Eventually<void> {
    const { ballot } = this.scan;
    const { closers } = this.parts;
    for (let index = first; index < closers.length; index++) {
      const closer = closers[index];
      const vote = closer && ballot.cast(index, closer === true ? ballot.voters[index] : closer);
      if (isPromise(vote)) return afterwards(vote, () => this.closeFrom(index + 1));
    }
  }

  private explain(matches: boolean): void {
    const { ballot, run, file } = this.scan;
    const votes = ballot.votes.slice(0, ballot.next).map((vote) => (vote ? 'yes' : 'no'));
    run.writeError(`${file.where} ${matches ? 'matches' : 'does not match'}: ${votes.join(' ')}\n`);
  }
}
