// Takes a scan through the lines of its file, and holds the vote on each.
import type { Evidence } from '../input/conventions.js';
import type { RowQueue } from '../input/row-queue.js';
import { isBlank } from '../values/value.js';
import type { Voter } from './ballot.js';
import { FooterWatch } from './footer.js';
import { HeaderWatch } from './header-watch.js';
import type { Scan } from './scan.js';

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

  /** Tries the lines that are ready, until the scan is over or the host asks it to wait. */
  work(delimiter: string): void {
    const { scan, queue } = this;
    const { line, outputs, run, course, counts, file, notes } = scan;
    while (course.goesOnAfter(counts.number) && !outputs.pending) {
      const row = queue.take();
      if (!row) return;
      run.spend(1);
      if (row.failure) throw row.failure;
      if (row.doubt) file.warn(row.doubt, row.place);
      line.moveTo(row, delimiter);
      counts.number++;
      file.isAtEnd = queue.isAtEnd;
      if (!line.isBlank) this.consider();
      else if (scan.isLast) this.close();
      notes.followsBlank = line.isBlank || (this.watchesEmptyRows && line.cells.every(isBlank));
    }
  }

  /** Gives the warnings that only the end of the scan can. */
  finish(): void {
    this.headerWatch.finish();
    if (this.queue.isAtEnd && !this.headerWatch.comeWithEachLine) this.footerWatch.finish(this.queue);
  }

  private consider(): void {
    const { plan, counts, course, line, outputs } = this.scan;
    if (counts.filled++ === 0 || line.names) this.headerWatch.read();
    else if (this.footerWatch.wantsLines) this.footerWatch.add(line);
    const returned = course.includes(counts.number) && this.tryLine() === plan.modes.returnsMatches;
    if (returned) outputs.returnLine(line);
    else if (plan.modes.keepsUnmatched) outputs.keepUnmatched(line);
  }

  private tryLine(): boolean {
    const { plan, counts, course, headers, ballot } = this.scan;
    counts.scans++;
    if (course.advancing > 0) {
      course.advancing--;
      return false;
    }
    if (this.hasBegun) this.parts.renew?.();
    else this.begin();
    headers.undoInserts();
    const matches = ballot.hold();
    counts.endLine(matches);
    if (plan.modes.explains) this.explain(matches);
    return matches;
  }

  private begin(): void {
    this.hasBegun = true;
    for (const prepare of this.scan.notes.preparations) prepare();
  }

  private close(): void {
    const { ballot } = this.scan;
    ballot.open();
    // No other component has a vote on this line, so `onmatch` must not call on them.
    ballot.next = ballot.voters.length;
    this.parts.closers.forEach((closer, index) => {
      if (closer) ballot.cast(index, closer === true ? ballot.voters[index] : closer);
    });
  }

  private explain(matches: boolean): void {
    const { ballot, run, file } = this.scan;
    const votes = ballot.votes.slice(0, ballot.next).map((vote) => (vote ? 'yes' : 'no'));
    run.writeError(`${file.where} ${matches ? 'matches' : 'does not match'}: ${votes.join(' ')}\n`);
  }
}
