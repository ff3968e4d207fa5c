// The vote on one line. Each component votes once, from left to right, though `onmatch` may call on it early.
import type { Counts } from './counts.js';
import type { Course } from './course.js';
import { afterwards, isPromise, Postponed, type Eventually } from './waiting.js';

export type Voter = () => Eventually<boolean>;

export class Ballot {
  voters: readonly Voter[] = [];
  /** Those before `next` are of this line. */
  readonly votes: (boolean | null)[] = [];
  next = 0;
  /** The index of the component that is voting. */
  current = 0;
  /** What `skip()` or `take()` has decided for the line. */
  ruling: boolean | undefined = undefined;
  private anyFor = false;
  private anyAgainst = false;
  /** The component that is voting has met an error. */
  private spoiled = false;
  /** How the components that wait on `onmatch` will vote. */
  private readonly waiting: (() => boolean)[] = [];

  constructor(
    private readonly course: Course,
    private readonly counts: Counts,
    private readonly needsAll: boolean,
    private readonly recover: (error: unknown) => void,
  ) {}

  /** Whether the line matches. */
  hold(): Eventually<boolean> {
    this.open();
    return this.holdRest(this.voters.length - 1);
  }

  open(): void {
    this.next = 0;
    this.ruling = undefined;
    this.anyFor = this.anyAgainst = false;
  }

  /**
   * Takes the later components' votes now, as far as is needed to know whether the line matches. The component
   * that asks counts in favour, unless it gives a forecast for others that ask meanwhile. If a vote has to wait,
   * this throws `Postponed`.
   */
  restMatches(forecast?: () => boolean, confirms = true): boolean {
    if (forecast) this.waiting.push(forecast);
    while (this.goesOn && !(this.needsAll ? this.anyAgainst : this.anyFor)) {
      const voting = this.takeVote();
      if (voting) throw this.postponed(voting, forecast !== undefined);
    }
    if (forecast) this.waiting.pop();
    const isDecided = this.ruling !== undefined || !this.needsAll;
    const matches = this.outcome && (isDecided || this.waiting.length === 0 || this.waiting.every(willPass));
    if (matches && confirms) this.counts.confirmMatch();
    return matches;
  }

  /** An error costs the component its vote. */
  spoil(): void {
    this.spoiled = this.anyAgainst = true;
  }

  cast(index: number, voter: Voter): Eventually<boolean> {
    const { spoiled, current } = this;
    this.current = index;
    this.spoiled = false;
    let vote: Eventually<boolean>;
    try {
      vote = voter();
    } catch (error) {
      vote = this.voteAfter(error);
    }
    return isPromise(vote) ? this.endLater(vote, spoiled, current) : this.end(vote, spoiled, current);
  }

  /** Under the policy `match`, which spoils nothing, a component that fails outright votes in favour. */
  private voteAfter(error: unknown): true {
    this.recover(error);
    return true;
  }

  /** Goes back to the component that called on this one. */
  private end(vote: boolean, spoiled: boolean, current: number): boolean {
    const counts = vote && !this.spoiled;
    this.spoiled = spoiled;
    this.current = current;
    return counts;
  }

  private endLater(voting: Promise<boolean>, spoiled: boolean, current: number): Eventually<boolean> {
    return afterwards(
      voting,
      (vote) => this.end(vote, spoiled, current),
      (error) => this.end(this.voteAfter(error), spoiled, current),
    );
  }

  /** `last` is the last component that was called on in its turn. */
  private holdRest(last: number): Eventually<boolean> {
    while (this.goesOn) {
      last = this.next;
      const voting = this.takeVote();
      if (voting) return this.holdLater(voting, last);
    }
    // As in the reference, a stop costs the line its match even where `onmatch` has taken the later votes early.
    return this.outcome && !(this.course.stopped && last < this.voters.length - 1);
  }

  private holdLater(voting: Promise<void>, last: number): Eventually<boolean> {
    return afterwards(voting, () => this.holdRest(last));
  }

  /** Whoever asked will ask again, with the same forecast. */
  private postponed(voting: Promise<void>, hasForecast: boolean): Postponed {
    return new Postponed(afterwards(voting, () => hasForecast && this.waiting.pop()) as Promise<unknown>);
  }

  private get goesOn(): boolean {
    return this.next < this.voters.length && this.ruling === undefined && !this.course.stopped;
  }

  private get outcome(): boolean {
    if (this.course.stopped && this.next < this.voters.length) return false;
    return this.ruling ?? (this.needsAll ? !this.anyAgainst : this.anyFor);
  }

  private takeVote(): Eventually<void> {
    const index = this.next++;
    this.votes[index] = null;
    const vote = this.cast(index, this.voters[index]);
    return isPromise(vote) ? this.countLater(index, vote) : this.count(index, vote);
  }

  private count(index: number, vote: boolean): void {
    if ((this.votes[index] = vote)) this.anyFor = true;
    else this.anyAgainst = true;
  }

  private countLater(index: number, voting: Promise<boolean>): Eventually<void> {
    return afterwards(voting, (vote) => this.count(index, vote));
  }
}

/** A write that is going to be an error is a vote against. It reports the error itself. */
function willPass(forecast: () => boolean): boolean {
  try {
    return forecast();
  } catch {
    return false;
  }
}
