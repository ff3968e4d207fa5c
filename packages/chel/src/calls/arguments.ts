// The parameters of one run of a script or a subscript, which its `param` commands read.
import { LvalueError, type Problem } from '@lvalue/core';
import { isName } from '../names.js';
import type { List, Value } from '../values/value.js';
import { BadCall, describe, pair, strayProblem, usage, type Given, type Slot } from './binding.js';
import { findParameter, type Key, type Parameter, type Signature } from './signature.js';

/** What the `param` commands of a script or a subscript say, as far as its text shows. */
export interface Declared {
  readonly parameters: Parameter[];
  /** No `param` computes its number or its name. */
  complete: boolean;
}

/** Which parameters a call gives. Every call from one place shares it. */
export class Shape {
  readonly given: readonly Given[];
  /** The last callee that was found to take them all. */
  acceptedBy: Declared | undefined = undefined;

  constructor(
    readonly name: string,
    readonly slots: readonly Slot[],
  ) {
    this.given = pair(slots);
  }
}

/** The first reads are marked in the bits of a number, so that a call allocates nothing for them. */
const BITS = 30;

export class Arguments {
  private marks = 0;
  private laterMarks: Set<number> | undefined = undefined;
  private fault: Omit<Problem, 'code'> | undefined = undefined;

  constructor(
    private readonly shape: Shape,
    private readonly values: List,
  ) {}

  /** From a command line, where one word is one value and `-3` is a number. */
  static fromWords(name: string, words: readonly string[]): Arguments {
    const isParameterName = (word: string): boolean => /^-[^\d.]/.test(word) && isName(word.slice(1));
    const slots = words.map((word): Slot => {
      return isParameterName(word) ? { type: 'name', name: word.slice(1) } : { type: 'value' };
    });
    const values = words.map((word) => (isParameterName(word) ? 'true' : word));
    return new Arguments(new Shape(name, slots), values);
  }

  /** Refuses a misspelt parameter before the body has done anything. */
  expect(declared: Declared): void {
    const { shape } = this;
    if (shape.acceptedBy === declared || !declared.complete) return;
    const signature = this.signature(declared);
    const stray = shape.given.find(({ key }) => !findParameter(signature, key));
    if (stray) this.fail(strayProblem(signature, stray.key, shape.slots));
    shape.acceptedBy = declared;
  }

  optional(key: Key): Value | undefined {
    const { given } = this.shape;
    for (let index = 0; index < given.length; index++) {
      if (given[index].key !== key) continue;
      if (index < BITS) this.marks |= 1 << index;
      else (this.laterMarks ??= new Set()).add(index);
      return this.values[given[index].index];
    }
    return undefined;
  }

  required(key: Key, declared: Declared): Value {
    return this.optional(key) ?? this.missing(key, declared);
  }

  /** Passes on the result of the body, unless it left a parameter unread. */
  finish(result: Value | undefined): Value | undefined {
    const { given, name } = this.shape;
    for (let index = 0; index < given.length; index++) {
      if (index < BITS ? this.marks & (1 << index) : this.laterMarks?.has(index)) continue;
      this.fail({ message: `${name} did not read ${describe(given[index].key)}` });
    }
    return result;
  }

  /** A fault in the parameters is the caller's, so it gets a new error, which takes the caller's position. */
  blame(error: unknown): unknown {
    return this.fault && error instanceof LvalueError ? new BadCall(this.fault) : error;
  }

  private missing(key: Key, declared: Declared): never {
    const hint = declared.complete ? usage(this.signature(declared)) : undefined;
    return this.fail({ message: `${this.shape.name} needs ${describe(key)}`, hint });
  }

  private signature({ parameters }: Declared): Signature {
    return { name: this.shape.name, parameters };
  }

  private fail(problem: Omit<Problem, 'code'>): never {
    throw new BadCall((this.fault = problem));
  }
}
