// Each operator has a closure of its own, so that the engine learns the types of each apart.
import type { BinaryOperator, UnaryOperator } from '../../model/tree/nodes.js';
import type { Activation } from './layout.js';

export type Evaluate<Value = unknown> = (call: Activation) => Value;

/** The operands may be anything. They are called numbers so that every operator can be written. */
type Operand = Evaluate<number>;

export const UNARY: Record<UnaryOperator, (operand: Operand) => Evaluate> = {
  '!': (operand) => (call) => !operand(call),
  '-': (operand) => (call) => -operand(call),
  '+': (operand) => (call) => +operand(call),
  '~': (operand) => (call) => ~operand(call),
  typeof: (operand) => (call) => typeof operand(call),
};

export const BINARY: Record<BinaryOperator, (left: Operand, right: Operand) => Evaluate> = {
  '+': (left, right) => (call) => left(call) + right(call),
  '-': (left, right) => (call) => left(call) - right(call),
  '*': (left, right) => (call) => left(call) * right(call),
  '/': (left, right) => (call) => left(call) / right(call),
  '%': (left, right) => (call) => left(call) % right(call),
  '**': (left, right) => (call) => left(call) ** right(call),
  '<<': (left, right) => (call) => left(call) << right(call),
  '>>': (left, right) => (call) => left(call) >> right(call),
  '>>>': (left, right) => (call) => left(call) >>> right(call),
  '&': (left, right) => (call) => left(call) & right(call),
  '|': (left, right) => (call) => left(call) | right(call),
  '^': (left, right) => (call) => left(call) ^ right(call),
  '<': (left, right) => (call) => left(call) < right(call),
  '<=': (left, right) => (call) => left(call) <= right(call),
  '>': (left, right) => (call) => left(call) > right(call),
  '>=': (left, right) => (call) => left(call) >= right(call),
  '==': (left, right) => (call) => left(call) == right(call),
  '!=': (left, right) => (call) => left(call) != right(call),
  '===': (left, right) => (call) => left(call) === right(call),
  '!==': (left, right) => (call) => left(call) !== right(call),
  '&&': (left, right) => (call) => left(call) && right(call),
  '||': (left, right) => (call) => left(call) || right(call),
  '??': (left, right) => (call) => left(call) ?? right(call),
  in: (left, right) => (call) => left(call) in (right(call) as never),
  instanceof: (left, right) => (call) => (left(call) as unknown) instanceof (right(call) as never),
};
