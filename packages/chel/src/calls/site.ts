import type { Run } from '@lvalue/core';
import { fold } from '../names.js';
import type { List, Value } from '../values/value.js';
import { Arguments, Shape } from './arguments.js';
import { expand, type Slot } from './binding.js';

/** What a command gives. Under `runAsync` it may have to be waited for. */
export type Outcome = Value | undefined | Promise<Value | undefined>;

/** A command that is found as the program runs: a host's, a subscript or a script. */
export interface Callable {
  call(site: CallSite, values: List, run: Run): Outcome;
}

/** All that is known of one call before it runs. */
export class CallSite {
  readonly key: string;
  private readonly spreads: boolean;
  private shape: Shape | undefined = undefined;

  constructor(
    readonly name: string,
    readonly slots: readonly Slot[],
  ) {
    this.key = fold(name);
    this.spreads = slots.some(({ type }) => type === 'spread');
  }

  /** The call, as a script or a subscript reads it. */
  argumentsFor(values: List): Arguments {
    if (!this.spreads) return new Arguments((this.shape ??= new Shape(this.name, this.slots)), values);
    const [slots, expanded] = expand(this.slots, values);
    return new Arguments(new Shape(this.name, slots), expanded);
  }
}
