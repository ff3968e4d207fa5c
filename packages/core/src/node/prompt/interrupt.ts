// Ctrl+C, for a run that never returns to the event loop as for one that waits there.
import { createContext, runInContext } from 'node:vm';
import { active } from '../../base/active.js';
import { LvalueError } from '../../base/error.js';
import type { Driver } from '../../dialect/options.js';
import { errorCode } from '../descriptors.js';

type Stoppable = Parameters<NonNullable<Driver['started']>>[0];

export class Interrupter {
  private readonly context: { action?: () => unknown } | undefined;
  private run: Stoppable | undefined;
  private reject: ((reason: Error) => void) | undefined;

  /** Away from a terminal, the signal ends the command as it always does. */
  constructor(atTerminal: boolean) {
    if (!atTerminal) return;
    this.context = createContext({});
    process.on('SIGINT', () => this.reject?.(interrupted()));
  }

  /** The run to stop, once the action has started one. */
  watch(run: Stoppable): void {
    this.run = run;
  }

  /** The engine itself stops the action, so it runs at full speed. */
  async perform<Outcome>(action: () => Outcome | Promise<Outcome>): Promise<Outcome> {
    const { context } = this;
    if (!context) return action();
    try {
      context.action = action;
      const outcome = runInContext('action()', context, {
        breakOnSigint: true,
        displayErrors: false,
      }) as Outcome;
      return await Promise.race([outcome, new Promise<never>((_, reject) => (this.reject = reject))]);
    } catch (thrown) {
      const error = errorCode(thrown) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' ? interrupted() : thrown;
      if (isInterruption(error)) this.abandon(error);
      throw error;
    } finally {
      this.run = this.reject = undefined;
    }
  }

  /** No `finally` has run on the way out, so this closes what the run had open. */
  private abandon(reason: Error): void {
    active.run = undefined;
    this.run?.stop(reason);
    try {
      this.run?.end();
    } catch {
      // A reader that was stopped in the middle of a read cannot be closed. All else has been.
    }
  }
}

function interrupted(): LvalueError {
  return new LvalueError('aborted', 'interrupted; the variables are as they were');
}

export function isInterruption(error: unknown): error is LvalueError {
  return error instanceof LvalueError && error.code === 'aborted';
}
