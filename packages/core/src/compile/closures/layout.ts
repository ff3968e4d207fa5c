// Where the second back end keeps each local: in an array for each call, and in a box if an inner function shares it.
import type { Expression, FunctionCode, Local, Statement } from '../emit/code.js';

/** One call of a function. Its first few places have fixed uses, and its locals follow. */
export type Activation = unknown[];
export const CAPTURES = 0;
export const RECEIVER = 1;
export const RETURNED = 2;
const FIRST_LOCAL = 3;

export interface Box {
  value: unknown;
}

type Part = Expression | Statement;

export class Layout {
  /** The place of each local that the function defines. */
  readonly places = new Map<Local, number>();
  readonly boxed = new Set<Local>();
  /** The outer locals that it uses, each with its place among the boxes that it is given. */
  readonly captures = new Map<Local, number>();
  readonly inner = new Map<FunctionCode, Layout>();
  /** The statements that suspend, or hold one that does. */
  readonly suspending = new Set<Part>();

  constructor(
    { parameters, rest, self, body }: FunctionCode,
    private readonly outer: Layout | undefined,
    readonly isStrict: boolean,
  ) {
    for (const local of [...parameters, rest, self]) if (local) this.define(local);
    for (const statement of body) this.survey(statement);
  }

  get size(): number {
    return FIRST_LOCAL + this.places.size;
  }

  private define(local: Local): void {
    if (!this.places.has(local)) this.places.set(local, this.size);
  }

  private use(local: Local, fromInside: boolean): void {
    if (this.places.has(local)) {
      if (fromInside) this.boxed.add(local);
    } else if (!this.captures.has(local)) {
      this.captures.set(local, this.captures.size);
      this.outer?.use(local, true);
    }
  }

  /** Says whether the part suspends. */
  private survey(part: Part): boolean {
    if (part.op === 'local') this.use(part, false);
    if (part.op === 'function') this.inner.set(part, new Layout(part, this, this.isStrict));
    if (part.op === 'local' || part.op === 'function' || part.op === 'constant') return false;
    if ('local' in part && part.local) this.define(part.local);
    let suspends = part.op === 'suspend';
    for (const child of Object.values(part).flat() as (Part | undefined)[]) {
      if (child?.op && this.survey(child)) suspends = true;
    }
    if (suspends) this.suspending.add(part);
    return suspends;
  }
}
