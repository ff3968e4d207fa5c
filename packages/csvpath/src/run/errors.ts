// The error policy: what `validation-mode` says to do when a component meets an error.
import { checkSize, LvalueError, type Run } from '@lvalue/core';
import type { Line } from '../input/line.js';
import { soleHeaderIn } from '../parser/parts.js';
import { toText } from '../values/text.js';
import { detached } from '../values/value.js';
import type { Ballot } from './ballot.js';
import type { Course } from './course.js';
import type { DataFile } from './data-file.js';
import type { Headers } from './headers.js';
import type { Notes } from './notes.js';
import { CONSOLE, type AllOptions, type LineError } from './options.js';
import type { Outputs } from './outputs.js';
import type { Plan } from './plan.js';

const MOST_COLLECTED = 1000;
/** These are about the run and not about a line, so no policy goes on from them. */
const ENDS_THE_RUN = ['denied', 'file', 'usage', 'unsupported', 'plugin', 'needs-async', 'uncaught'];
/** The code of `error()`, whose text is the csvpath's own. */
export const RAISED = 'raised';

/** A header as the csvpath writes it, or a column's index. `null` says that no one cell is at fault. */
export type Culprit = string | number | null;

/** Kept beside the errors, so that those which reach the host are like any other. */
const culprits = new WeakMap<object, Culprit>();

/** Says which cell an error is about, unless something nearer to its cause has done so. */
export function blame<Thrown>(error: Thrown, culprit: Culprit | undefined): Thrown {
  if (error instanceof LvalueError && culprit !== undefined && !culprits.has(error))
    culprits.set(error, culprit);
  return error;
}

/** The parts of a scan that an error reads or changes. */
interface Surroundings {
  readonly run: Run;
  readonly plan: Plan;
  readonly file: DataFile;
  readonly line: Line;
  readonly headers: Headers;
  readonly course: Course;
  readonly ballot: Ballot;
  readonly outputs: Outputs;
  readonly notes: Notes;
  readonly witness: { remark(words: string): void } | undefined;
}

export class Errors {
  count = 0;
  readonly collected: LineError[] = [];
  /** Inside `or()`, errors wait to see whether another alternative matches. */
  held: LvalueError[] | undefined = undefined;
  private raised: unknown = undefined;

  constructor(private readonly scan: Surroundings) {}

  /** Gives a failed function its value, if the policy lets the run go on. */
  recover(error: unknown, culprit?: Culprit): null {
    const { notes, plan } = this.scan;
    this.handle(blame(error, notes.schemaColumn >= 0 ? notes.schemaColumn : culprit));
    notes.verdict = plan.modes.policy.match;
    return null;
  }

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
    const { plan, file, course, ballot, outputs } = this.scan;
    const { policy, errorForm } = plan.modes;
    const { code, message } = error;
    this.scan.witness?.remark(`error: ${message}`);
    const placed = `${file.where}: ${message}`;
    if (this.raises(error)) throw (this.raised = Object.assign(error, { message: placed }));
    this.count++;
    if (policy.collect) this.collect(error);
    if (policy.fail) outputs.valid = false;
    if (policy.stop) course.stopped = true;
    if (!policy.match) ballot.spoil();
    const isBare = errorForm === 'bare' || (code === RAISED && errorForm === undefined);
    if (policy.print) outputs.print(isBare ? message : placed);
  }

  private collect(error: LvalueError): void {
    const { run, plan, line, ballot } = this.scan;
    if (this.collected.length >= MOST_COLLECTED && !(run.options as AllOptions)[CONSOLE]?.keepsAllErrors)
      return;
    checkSize('container', this.collected.length + 1);
    const component = plan.path.components[ballot.current];
    const { header, value } = this.cellOf(
      culprits.has(error) ? culprits.get(error) : soleHeaderIn(component),
    );
    const message = detached(error.message);
    this.collected.push({
      line: line.place,
      header,
      value,
      component: component.text,
      code: error.code,
      message,
    });
  }

  private cellOf(culprit: Culprit | undefined): Pick<LineError, 'header' | 'value'> {
    if (culprit === undefined || culprit === null) return { header: null, value: null };
    const { headers, line } = this.scan;
    const index = typeof culprit === 'number' ? culprit : headers.find(culprit);
    const cell = index < 0 ? null : line.cell(index);
    return {
      header: headers.names[index] ?? String(culprit),
      value: cell === null ? null : detached(toText(cell)),
    };
  }
}
