// The vote on one line. Each component votes once, from left to right, though `onmatch` may call on it early.
import type { Counts } from './counts.js';
import type { Course } from './course.js';

export type Voter = () => boolean;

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
  hold(): boolean {
    this.open();
    let last = this.voters.length - 1;
    while (this.goesOn) {
      last = this.next;
      this.takeVote();
    }
    // As in the reference, a stop costs the line its match even where `onmatch` has taken the later votes early.
    return this.outcome && !(this.course.stopped && last < this.voters.length - 1);
  }

  open(): void {
    this.next = 0;
    this.ruling = undefined;
    this.anyFor = this.anyAgainst = false;
  }

  /**
   * Takes the later components' votes now, as far as is needed to know whether the line matches. The component
   * that asks counts in favour, unless it gives a forecast for others that ask meanwhile.
   */
  restMatches(forecast?: () => boolean, confirms = true): boolean {
    if (forecast) this.waiting.push(forecast);
    while (this.goesOn && !(this.needsAll ? this.anyAgainst : this.anyFor)) this.takeVote();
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

  cast(index: number, voter: Voter): boolean {
    const { spoiled, current } = this;
    this.current = index;
    this.spoiled = false;
    // Under the policy `match`, which spoils nothing, a component that fails outright votes in favour.
    let vote = true;
    try {
      vote = voter();
    } catch (error) {
      this.recover(error);
    }
    vote &&= !this.spoiled;
    this.spoiled = spoiled;
    this.current = current;
    return vote;
  }

  private get goesOn(): boolean {
    return this.next < this.voters.length && this.ruling === undefined && !this.course.stopped;
  }

  private get outcome(): boolean {
    if (this.course.stopped && this.next < this.voters.length) return false;
    return this.ruling ?? (this.needsAll ? !this.anyAgainst : this.anyFor);
  }

  private takeVote(): void {
    const index = this.next++;
    this.votes[index] = null;
    if ((this.votes[index] = this.cast(index, this.voters[index]))) this.anyFor = true;
    else this.anyAgainst = true;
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
