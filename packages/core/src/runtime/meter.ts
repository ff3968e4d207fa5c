import { limitError, type Limits } from '../base/limits.js';

/** Steps between two looks at the clock. */
const STEPS_PER_CHECK = 1024;
/** With no clock to look at, a lot is the most that stays a small integer. A refill that never runs costs nothing. */
const LARGEST_LOT = 2 ** 30 - 1;
const MILLISECONDS_BETWEEN_PAUSES = 20;

export function countsSteps({ steps, milliseconds }: Limits): boolean {
  return steps !== Infinity || milliseconds !== Infinity;
}

/** Counts a run's steps, time and depth of calls. It hands out steps in small lots, which a program counts down. */
export class Meter {
  /** Steps that the program may take before it calls `refuel`. */
  fuel = 0;
  depth = 0;
  /** The program has kept the event loop waiting for long enough. */
  wantsPause = false;
  readonly isCounting: boolean;
  private nextPause: number;
  private steps = Infinity;
  private deadline = Infinity;
  private pausedAt: number | undefined = undefined;
  private stoppedBy: Error | undefined = undefined;

  constructor(
    private readonly limits: Limits,
    hasSignal: boolean,
    canPause: boolean,
  ) {
    this.isCounting = hasSignal || countsSteps(limits);
    this.nextPause = hasSignal && canPause ? performance.now() + MILLISECONDS_BETWEEN_PAUSES : Infinity;
    this.restart();
  }

  restart(): void {
    const { limits } = this;
    if (!this.isCounting) return;
    this.fuel = 0;
    this.steps = limits.steps;
    this.deadline = limits.milliseconds === Infinity ? Infinity : performance.now() + limits.milliseconds;
    if (this.deadline === Infinity) this.refuel();
  }

  spend(steps: number): void {
    if (this.isCounting && (this.fuel -= steps) < 0) this.refuel();
  }

  /** Pays for the steps that were overdrawn, and takes the next lot. */
  refuel(): void {
    if (this.stoppedBy) throw this.stoppedBy;
    this.steps += this.fuel;
    this.fuel = 0;
    if (this.steps < 0) throw limitError('steps', this.limits.steps);
    if (this.timeLeft() < 0) throw limitError('milliseconds', this.limits.milliseconds);
    this.fuel =
      Math.min(
        this.deadline === Infinity && this.nextPause === Infinity ? LARGEST_LOT : STEPS_PER_CHECK,
        Math.floor(this.steps),
      ) | 0;
    this.steps -= this.fuel;
    this.wantsPause = this.nextPause !== Infinity && performance.now() > this.nextPause;
  }

  notePause(): void {
    this.wantsPause = false;
    this.nextPause = performance.now() + MILLISECONDS_BETWEEN_PAUSES;
  }

  descend(): void {
    if (this.depth >= this.limits.depth) throw limitError('depth', this.limits.depth);
    this.depth++;
  }

  /** The program's next step throws this. */
  stop(reason: Error): void {
    this.fuel = -1;
    this.stoppedBy = reason;
  }

  timeLeft(): number {
    return this.deadline === Infinity ? Infinity : this.deadline - performance.now();
  }

  stopClock(): void {
    this.pausedAt = performance.now();
  }

  startClock(): void {
    if (this.pausedAt !== undefined) this.deadline += performance.now() - this.pausedAt;
    this.pausedAt = undefined;
  }
}
