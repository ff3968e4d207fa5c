// User functions as values, and how arguments reach them.
import { LvalueError } from '@lvalue/core';
import type { Jump } from '../parser/syntax.js';
import { Table } from '../values/table.js';

export interface Signature {
  readonly name: string;
  /** For each parameter, whether the function may use it as an array. */
  readonly arrays: readonly boolean[];
  readonly variadic: boolean;
}

type Body = (...values: unknown[]) => unknown;

/** An argument that is no array yet. If the function indexes it, `open` makes it one in the caller. */
export class Reference {
  constructor(
    readonly value: unknown,
    readonly open: () => unknown,
  ) {}
}

export class UserFunction {
  constructor(
    readonly signature: Signature,
    private readonly body: Body,
  ) {}

  /**
   * What to call with `count` arguments. `expected` is the signature that they were prepared for: a later run may
   * have defined the function anew. `strict` is QTAwk's `_arg_chk`.
   */
  entry(expected: Signature | undefined, count: number, strict: boolean): Body {
    const { signature } = this;
    const fits = strict ? count === signature.arrays.length : count <= signature.arrays.length;
    return fits && signature === expected ? this.body : (...values) => this.checked(values, strict);
  }

  private checked(values: unknown[], strict: boolean): unknown {
    const { name, arrays, variadic } = this.signature;
    if (!variadic && (values.length > arrays.length || (strict && values.length < arrays.length))) {
      const wanted = `${arrays.length} argument${arrays.length === 1 ? '' : 's'}`;
      throw new LvalueError('arguments', `'${name}' takes ${wanted}, and was given ${values.length}`);
    }
    return this.body(...values.map((value, index) => (arrays[index] ? value : dereferenced(value))));
  }
}

export function dereferenced(value: unknown): unknown {
  return value instanceof Reference ? value.value : value;
}

/** `vargv` */
export function extraArguments(values: readonly unknown[], named: number): Table {
  return new Table(values.slice(named));
}

/** Thrown by `next`, `exit` and the like in a function, for the loop over the records to catch. */
export class Signal {
  constructor(readonly jump: Jump) {}
}
