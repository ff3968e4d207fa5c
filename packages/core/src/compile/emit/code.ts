// Code: a resolved tree with every rule applied, in a few plain operations. One back end prints it as JavaScript and
// the other builds closures from it, so neither knows anything of variables. Only a statement can suspend or jump.
import type { BinaryOperator, UnaryOperator } from '../../model/tree/nodes.js';

/** The members of the core's own objects that code names outright. */
// prettier-ignore
export const FIELDS = [
  'value', 'kind', 'cells', 'make', 'keep', 'run', 'meter', 'ending', 'transaction', 'position', 'state', 'create',
  'rethrowFatal', 'fatal', 'isPending', 'fuel', 'refuel', 'depth', 'descend', 'wantsPause', 'link', 'start', 'topFrame',
  'topCell', 'prepare', 'looseCell', 'enterFrame', 'leaveFrame', 'variables', 'handle', 'handleInValue', 'locate',
  'unwind', 'callFromOutside', 'adopt', 'settled', 'suspend', 'resume', 'takePending', 'pause', 'driven', 'hostFunction',
  'noteRead', 'capture', 'exists', 'get', 'set', 'pin', 'setPinned', 'declare', 'introduce', 'announce', 'remove', 'open',
] as const;

export type Field = (typeof FIELDS)[number];

/** Room for one value, in one call of the function that defines it. */
export interface Local {
  readonly op: 'local';
  /** It has the same value whenever it is read. */
  readonly isFixed: boolean;
}

export type Argument = Expression | { readonly op: 'spread'; readonly value: Expression };

export interface FunctionCode {
  readonly op: 'function';
  readonly mode: 'plain' | 'generator' | 'async';
  readonly parameters: readonly Local[];
  /** Takes all the arguments, in place of `parameters`. */
  readonly rest?: Local;
  readonly self?: Local;
  readonly body: readonly Statement[];
}

export type Expression =
  | Local
  | FunctionCode
  | { readonly op: 'constant'; readonly value: unknown }
  | { readonly op: 'receiver' }
  | { readonly op: 'member'; readonly object: Expression; readonly key: Expression | Field }
  | { readonly op: 'assign'; readonly target: Assignable; readonly value: Expression }
  /** A callee that is a `member` is called on its object where the call `isMethod`. */
  | {
      readonly op: 'call';
      readonly callee: Expression;
      readonly values: readonly Argument[];
      readonly isMethod: boolean;
    }
  | { readonly op: 'construct'; readonly callee: Expression; readonly values: readonly Argument[] }
  | { readonly op: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly op: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly op: 'choice';
      readonly test: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    }
  | { readonly op: 'then'; readonly first: Expression; readonly second: Expression }
  | { readonly op: 'array'; readonly items: readonly Argument[] }
  /** Keys and values take turns. */
  | { readonly op: 'object'; readonly parts: readonly Expression[] };

export type Member = Extract<Expression, { op: 'member' }>;
export type Assignable = Local | Member;
export type Block = readonly Statement[];

export type Statement =
  | { readonly op: 'do' | 'return' | 'throw'; readonly value: Expression }
  /** Each time it runs it makes a new local. One that `lasts` is made once, and is never read before that. */
  | { readonly op: 'define'; readonly local: Local; readonly value: Expression; readonly lasts?: boolean }
  | { readonly op: 'if'; readonly test: Expression; readonly then: Block; readonly otherwise: Block }
  | { readonly op: 'loop' | 'block'; readonly label: object; readonly body: Block }
  | { readonly op: 'leave'; readonly label: object }
  | {
      readonly op: 'each';
      readonly over: 'keys' | 'values';
      readonly local: Local;
      readonly source: Expression;
      readonly body: Block;
    }
  | {
      readonly op: 'try';
      readonly body: Block;
      readonly local?: Local;
      readonly handler?: Block;
      readonly finalizer?: Block;
    }
  | {
      readonly op: 'suspend';
      readonly how: 'await' | 'yield' | 'yield*';
      readonly value: Expression;
      readonly into: Local;
    };

export function local(isFixed = false): Local {
  return { op: 'local', isFixed };
}

export function constant(value: unknown): Expression {
  return { op: 'constant', value };
}

export const UNDEFINED = constant(undefined);

/** What each file's code is started with. A function that another run calls points these at that run. */
export const RUN = local(true);
export const FILE = local(true);
export const METER = local(true);

export function isFixed(code: Expression): boolean {
  return code.op === 'constant' || (code.op === 'local' && code.isFixed);
}

export function member(object: Expression, key: Expression | Field): Member {
  return { op: 'member', object, key };
}

export function assign(target: Assignable, value: Expression): Expression {
  return { op: 'assign', target, value };
}

export function call(callee: Expression, ...values: readonly Argument[]): Expression {
  return { op: 'call', callee, values, isMethod: false };
}

/** Calls a function of the core or of a dialect. */
export function invoke(callee: (...values: never[]) => unknown, ...values: readonly Argument[]): Expression {
  return { op: 'call', callee: constant(callee), values, isMethod: false };
}

export function method(
  object: Expression,
  key: Expression | Field,
  ...values: readonly Argument[]
): Expression {
  return { op: 'call', callee: member(object, key), values, isMethod: true };
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { op: 'binary', operator, left, right };
}

export function not(operand: Expression): Expression {
  return { op: 'unary', operator: '!', operand };
}

export function choice(test: Expression, then: Expression, otherwise: Expression): Expression {
  return { op: 'choice', test, then, otherwise };
}

/** Evaluates both, and gives the second. */
export function andThen(first: Expression, second: Expression): Expression {
  return { op: 'then', first, second };
}

export function array(items: readonly Argument[]): Expression {
  return { op: 'array', items };
}

export function perform(value: Expression): Statement {
  return { op: 'do', value };
}

export function when(test: Expression, then: Block, otherwise: Block = []): Statement {
  return { op: 'if', test, then, otherwise };
}
