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
  private shape: Shape | undefined = undefined;

  constructor(
    readonly name: string,
    readonly slots: readonly Slot[],
  ) {
    this.key = fold(name);
  }

  /** The call, as a script or a subscript reads it. */
  argumentsFor(values: List): Arguments {
    return this.shape === undefined ? this.match(values) : new Arguments(this.shape, values);
  }

  /** A call that spreads a map may have another shape each time. */
  private match(given: List): Arguments {
    const [slots, values] = expand(this.slots, given);
    const shape = new Shape(this.name, slots);
    if (!this.slots.some(({ type }) => type === 'spread')) this.shape = shape;
    return new Arguments(shape, values);
  }
}
