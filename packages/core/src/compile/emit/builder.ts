// Collects statements. A core tree may have a loop or a jump inside an expression, which JavaScript may not, so
// emitting an expression can add statements that must run before it.
import type { Argument, Node } from '../../model/tree/nodes.js';
import { js, lines, UNDEFINED, type Code } from './code.js';
import { Constants } from './constants.js';

/** Where the value of a node goes: nowhere, out of the function, or into a variable. */
export type Destination = 'discard' | 'return' | Code;

export interface FunctionState {
  readonly mode: 'plain' | 'generator' | 'async';
  /** How many positions its code has recorded so far. */
  marks: number;
  awaits: boolean;
}

export interface Captured<Result> {
  readonly statements: Code[];
  readonly result: Result;
}

export class Builder {
  readonly constants = new Constants();
  function: FunctionState = { mode: 'plain', marks: 0, awaits: false };
  private statements: Code[] = [];
  private count = 0;

  constructor(readonly value: (node: Node) => Code) {}

  constant(value: unknown): Code {
    return this.constants.code(value);
  }

  fresh(prefix: Code): Code {
    return js`${prefix}${++this.count}`;
  }

  add(statement: Code): void {
    this.statements.push(statement);
  }

  addAll(statements: readonly Code[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  capture<Result>(emit: () => Result): Captured<Result> {
    const outer = this.statements;
    const statements: Code[] = (this.statements = []);
    const result = emit();
    this.statements = outer;
    return { statements, result };
  }

  block(emit: () => void): Code {
    return js`{\n${lines(this.capture(emit).statements)}\n}`;
  }

  /** Evaluates the code now, and gives a name for its value. */
  hold(code: Code): Code {
    if (this.constants.isFixed(code)) return code;
    const name = this.constants.markFixed(this.fresh(js`t`));
    this.add(js`const ${name} = ${code};`);
    return name;
  }

  variable(initial: Code = UNDEFINED): Code {
    const name = this.fresh(js`t`);
    this.add(js`let ${name} = ${initial};`);
    return name;
  }

  deliver(code: Code, destination: Destination): void {
    if (destination === 'return') this.add(js`return ${code};`);
    else if (destination !== 'discard') this.add(js`${destination} = ${code};`);
    else if (!this.constants.isFixed(code)) this.add(js`${code};`);
  }

  /**
   * Records the position for an error in the code that follows. It goes in a local variable, which optimised code
   * never stores: the engine rebuilds it only when something is thrown.
   */
  markHere(at: number | undefined): void {
    if (at !== undefined) this.add(js`${this.mark(at)};`);
  }

  marked(at: number | undefined, code: Code): Code {
    return at === undefined ? code : js`(${this.mark(at)}, ${code})`;
  }

  /** An operation on operands that are evaluated in order. An error in the operation itself is placed at `at`. */
  operation(operands: readonly Argument[], at: number | undefined, build: (codes: Code[]) => Code): Code {
    let lastMarked = -1;
    const parts = operands.map((operand, index) => {
      const { marks } = this.function;
      const part = this.capture(() => this.value(operand.type === 'spread' ? operand.value : operand));
      if (this.function.marks > marks) lastMarked = index;
      return part;
    });
    const lastWithStatements = parts.findLastIndex((part) => part.statements.length > 0);
    const codes = parts.map(({ statements, result }, index) => {
      this.addAll(statements);
      let code = index < lastWithStatements ? this.hold(result) : result;
      if (at !== undefined && index === lastMarked) code = js`(last = ${code}, ${this.mark(at)}, last)`;
      return operands[index].type === 'spread' ? js`...${code}` : code;
    });
    return lastMarked < 0 ? this.marked(at, build(codes)) : build(codes);
  }

  private mark(at: number): Code {
    this.function.marks++;
    return js`at = ${at}`;
  }
}
