import { limitError, type Limits } from '../base/limits.js';

/** Steps between two looks at the clock. */
const STEPS_PER_CHECK = 1024;
/** With no clock to look at, a lot is the most that stays a small integer. A refill that never runs costs nothing. */
const LARGEST_LOT = 2 ** 30 - 1;

export function countsSteps({ steps, milliseconds }: Limits): boolean {
  return steps !== Infinity || milliseconds !== Infinity;
}

/** What is left of a run's steps and time. It hands out steps in small lots, which generated code counts down. */
export class Budget {
  private steps: number;
  private deadline: number;
  private pausedAt: number | undefined;

  constructor(private readonly limits: Limits) {
    this.steps = limits.steps;
    this.deadline = performance.now() + limits.milliseconds;
  }

  /** The next lot, once `overdrawn` steps are paid for. */
  draw(overdrawn: number): number {
    this.steps -= overdrawn;
    if (this.steps < 0) throw limitError('steps', this.limits.steps);
    if (this.timeLeft() < 0) throw limitError('milliseconds', this.limits.milliseconds);
    const lot = Math.min(this.deadline === Infinity ? LARGEST_LOT : STEPS_PER_CHECK, Math.floor(this.steps));
    this.steps -= lot;
    return lot;
  }

  timeLeft(): number {
    return this.deadline - performance.now();
  }

  pause(): void {
    this.pausedAt = performance.now();
  }

  resume(): void {
    if (this.pausedAt !== undefined) this.deadline += performance.now() - this.pausedAt;
    this.pausedAt = undefined;
  }
}
