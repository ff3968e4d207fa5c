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

/** Reads of the first parameters are marked in the bits of a number, so that a call allocates nothing for them. */
const BITS = 30;

/** Which parameters a call gives. Every call from one place shares it. */
export class Shape {
  readonly given: readonly Given[];
  readonly indexes: ReadonlyMap<Key, number>;
  /** The marks of a call that has read them all, or -1 where they do not fit. */
  readonly allRead: number;
  /** The last callee that was found to take them all. */
  acceptedBy: Declared | undefined = undefined;

  constructor(
    readonly name: string,
    readonly slots: readonly Slot[],
  ) {
    this.given = pair(slots);
    this.indexes = new Map(this.given.map(({ key, index }) => [key, index]));
    const fits = slots.length <= BITS;
    this.allRead = fits ? this.given.reduce((marks, { index }) => marks | (1 << index), 0) : -1;
  }
}

/** The parameter that one `param` asks for. It remembers where the last call had it. */
export class Request {
  shape: Shape | undefined = undefined;
  index = 0;

  constructor(readonly key: Key) {}
}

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
    if (this.shape.acceptedBy !== declared) this.refuseStrays(declared);
  }

  take(request: Request): Value | undefined {
    if (request.shape !== this.shape) return this.search(request);
    this.marks |= 1 << request.index;
    return this.values[request.index];
  }

  missing({ key }: Request, declared: Declared): never {
    const hint = declared.complete ? usage(this.signature(declared)) : undefined;
    return this.fail({ message: `${this.shape.name} needs ${describe(key)}`, hint });
  }

  /** Passes on the result of the body, unless it left a parameter unread. */
  finish(result: Value | undefined): Value | undefined {
    if (this.marks !== this.shape.allRead) this.refuseUnread();
    return result;
  }

  /** A fault in the parameters is the caller's, so it gets a new error, which takes the caller's position. */
  blame(error: unknown): unknown {
    return this.fault && error instanceof LvalueError ? new BadCall(this.fault) : error;
  }

  private search(request: Request): Value | undefined {
    const index = this.shape.indexes.get(request.key);
    if (index === undefined) return undefined;
    if (index < BITS) {
      request.shape = this.shape;
      request.index = index;
      return this.take(request);
    }
    (this.laterMarks ??= new Set()).add(index);
    return this.values[index];
  }

  private refuseStrays(declared: Declared): void {
    const { shape } = this;
    const signature = this.signature(declared);
    const stray = declared.complete && shape.given.find(({ key }) => !findParameter(signature, key));
    if (stray) this.fail(strayProblem(signature, stray.key, shape.slots));
    shape.acceptedBy = declared;
  }

  private refuseUnread(): void {
    const { given, name } = this.shape;
    const unread = given.find(
      ({ index }) => !(index < BITS ? this.marks & (1 << index) : this.laterMarks?.has(index)),
    );
    if (unread) this.fail({ message: `${name} did not read ${describe(unread.key)}` });
  }

  private signature({ parameters }: Declared): Signature {
    return { name: this.shape.name, parameters };
  }

  private fail(problem: Omit<Problem, 'code'>): never {
    throw new BadCall((this.fault = problem));
  }
}
