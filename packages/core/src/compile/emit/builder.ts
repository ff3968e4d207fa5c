// Collects statements. A core tree may have a loop or a jump inside an expression, which code may not, so emitting an
// expression can add statements that must run before it.
import type { Source } from '../../base/source.js';
import type { Argument as TreeArgument, Node } from '../../model/tree/nodes.js';
import { andThen, assign, constant, isFixed, local, member, perform, RUN, UNDEFINED } from './code.js';
import type { Argument, Expression, Local, Statement } from './code.js';

/** Where the value of a node goes: nowhere, out of the function, or into a local. */
export type Destination = 'discard' | 'return' | Local;

export class FunctionState {
  /** The position that it has reached. Optimised code never stores this, and rebuilds it when something is thrown. */
  readonly at = local();
  /** Holds a value for the length of one expression. */
  readonly last = local();
  /** How many positions its code has recorded so far. */
  marks = 0;
  awaits = false;

  /** A `driven` function is a generator to the core and a plain function to its callers. `main` is a whole file. */
  constructor(readonly mode: 'main' | 'plain' | 'driven' | 'generator' | 'async') {}
}

export interface Captured<Result> {
  readonly statements: Statement[];
  readonly result: Result;
}

export class Builder {
  function = new FunctionState('main');
  private statements: Statement[] = [];

  /** With a source, each position is also told to the run. */
  constructor(
    readonly value: (node: Node) => Expression,
    private readonly published: Source | undefined,
  ) {}

  add(statement: Statement): void {
    this.statements.push(statement);
  }

  capture<Result>(emit: () => Result): Captured<Result> {
    const outer = this.statements;
    const statements: Statement[] = (this.statements = []);
    const result = emit();
    this.statements = outer;
    return { statements, result };
  }

  block(emit: () => void): Statement[] {
    return this.capture(emit).statements;
  }

  define(name: Local, value: Expression): Local {
    this.add({ op: 'define', local: name, value });
    return name;
  }

  /** Evaluates the code now, and gives a name for its value. */
  hold(code: Expression): Expression {
    return isFixed(code) ? code : this.define(local(true), code);
  }

  variable(initial = UNDEFINED): Local {
    return this.define(local(), initial);
  }

  /** Evaluates the code once, for `use` to read at once and without evaluating anything else in between. */
  briefly(code: Expression, use: (first: Expression, again: Expression) => Expression): Expression {
    const { last } = this.function;
    return code.op === 'local' || code.op === 'constant' ? use(code, code) : use(assign(last, code), last);
  }

  deliver(value: Expression, destination: Destination): void {
    if (destination === 'return') this.add({ op: 'return', value });
    else if (destination !== 'discard') this.add(perform(assign(destination, value)));
    else if (value.op !== 'local' && value.op !== 'constant') this.add(perform(value));
  }

  /** Records the position for an error in the code that follows. */
  markHere(at: number | undefined): void {
    if (at !== undefined) this.add(perform(this.mark(at)));
  }

  marked(at: number | undefined, code: Expression): Expression {
    return at === undefined ? code : andThen(this.mark(at), code);
  }

  /** Evaluates the code, and then records the position. */
  markedAfter(at: number, code: Expression): Expression {
    const { last } = this.function;
    return andThen(assign(last, code), this.marked(at, last));
  }

  /** An operation on operands that are evaluated in order. An error in the operation itself is placed at `at`. */
  operation(
    operands: readonly TreeArgument[],
    at: number | undefined,
    build: (codes: Expression[]) => Expression,
  ): Expression {
    let lastMarked = -1;
    const parts = operands.map((operand, index) => {
      const { marks } = this.function;
      const part = this.capture(() => this.value(operand.type === 'spread' ? operand.value : operand));
      if (this.function.marks > marks) lastMarked = index;
      return part;
    });
    const lastWithStatements = parts.findLastIndex((part) => part.statements.length > 0);
    const codes = parts.map(({ statements, result }, index): Argument => {
      for (const statement of statements) this.add(statement);
      const code = index < lastWithStatements ? this.hold(result) : result;
      const value = at !== undefined && index === lastMarked ? this.markedAfter(at, code) : code;
      return operands[index].type === 'spread' ? { op: 'spread', value } : value;
    }) as Expression[];
    return lastMarked < 0 ? this.marked(at, build(codes)) : build(codes);
  }

  private mark(at: number): Expression {
    const { published: source } = this;
    const noted = assign(this.function.at, constant(at));
    this.function.marks++;
    return source ? andThen(noted, assign(member(RUN, 'position'), constant({ source, at }))) : noted;
  }
}
