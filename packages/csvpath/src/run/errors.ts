// The error policy: what `validation-mode` says to do when a component meets an error.
import { LvalueError } from '@lvalue/core';
import type { LineError } from './options.js';
import type { Scan } from './scan.js';

const MOST_COLLECTED = 1000;
/** These are about the run and not about a line, so no policy goes on from them. */
const ENDS_THE_RUN = ['denied', 'file', 'usage', 'unsupported', 'plugin', 'needs-async'];
/** The code of `error()`, whose text is the csvpath's own. */
export const RAISED = 'raised';

export class Errors {
  count = 0;
  readonly collected: LineError[] = [];
  /** Inside `or()`, errors wait to see whether another alternative matches. */
  held: LvalueError[] | undefined = undefined;
  private raised: unknown = undefined;

  constructor(private readonly scan: Scan) {}

  /** Rethrows what must end the run. */
  handle(error: unknown): void {
    this.scan.run.rethrowFatal(error);
    if (!(error instanceof LvalueError) || error === this.raised || ENDS_THE_RUN.includes(error.code))
      throw error;
    if (this.held && !this.raises(error)) this.held.push(error);
    else this.apply(error);
  }

  private raises({ code }: LvalueError): boolean {
    return this.scan.plan.modes.policy.raise && code !== RAISED;
  }

  private apply(error: LvalueError): void {
    const { scan } = this;
    const { policy, errorForm } = scan.plan.modes;
    const { code, message } = error;
    const placed = `${scan.where}: ${message}`;
    if (this.raises(error)) throw (this.raised = Object.assign(error, { message: placed }));
    this.count++;
    if (policy.collect && this.collected.length < MOST_COLLECTED)
      this.collected.push({ code, message, line: scan.line.place });
    if (policy.fail) scan.valid = false;
    if (policy.stop) scan.stopped = true;
    if (!policy.match) scan.ballot.spoil();
    const isBare = errorForm === 'bare' || (code === RAISED && errorForm === undefined);
    if (policy.print) scan.outputs.print(isBare ? message : placed);
  }
}
