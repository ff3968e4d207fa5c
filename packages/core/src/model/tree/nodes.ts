// The core tree. Every node is an expression, and `at` is an offset in the source.
import type { Problem } from '../../base/error.js';
import type { Run } from '../run.js';

/** Where a read or a write goes. */
export type Place = NamedPlace | ValuePlace;

export interface NamedPlace {
  /** A name as written, or a node that computes one. */
  readonly name: string | Node;
  /** One of `names.namespaces`. A declaration has its kind's. */
  readonly namespace?: string;
  readonly path?: readonly Node[];
  readonly qualifiers?: readonly string[];
  readonly at: number;
  /** Better words than the core's, in case the name is unknown. */
  readonly whenUnknown?: Partial<Problem>;
  /** A read of a written name gives the empty value where no variable has it, whatever `rules.unknown` says. */
  readonly optional?: boolean;
  /** This use draws no warning, and stops any about its variable. */
  readonly quiet?: boolean;
  /** This write stores the container itself, whatever `rules.assignmentCopies` says. */
  readonly shares?: boolean;
  /** Why an editor must not rename this variable, where more than its own uses depend on the name. */
  readonly whyFixed?: string;
}

/** A path that starts from a value, as in `f().x`. */
export interface ValuePlace {
  readonly object: Node;
  readonly path: readonly Node[];
  readonly qualifiers?: readonly string[];
  readonly at: number;
}

/** Holds a value for the lowered code. It is no variable: no rule, hook or trace knows of it. */
export interface Temporary {
  readonly type: 'temporary';
}

/** Names a block, for `leave`. */
export interface Label {
  readonly type: 'label';
}

export interface Parameter {
  readonly place: NamedPlace;
  readonly kind: string;
}

export interface FunctionShape {
  /** The kind of frame that each call enters. Without one, the function is not a scope. */
  readonly frame?: string;
  readonly parameters?: readonly (Temporary | Parameter)[];
  /** Receives an array of all the arguments. */
  readonly arguments?: Temporary;
  /** Receives JavaScript's `this`. Code with native members is not strict, so there that may be the global object. */
  readonly receiver?: Temporary;
  readonly mode?: 'plain' | 'generator' | 'async';
  readonly at?: number;
}

export interface Spread {
  readonly type: 'spread';
  readonly value: Node;
}

export type Argument = Node | Spread;

export const UNARY_OPERATORS = ['!', '-', '+', '~', 'typeof'] as const;
// prettier-ignore
export const BINARY_OPERATORS = [
  '+', '-', '*', '/', '%', '**', '<<', '>>', '>>>', '&', '|', '^',
  '<', '<=', '>', '>=', '==', '!=', '===', '!==', 'in', 'instanceof', '&&', '||', '??',
] as const;

export type UnaryOperator = (typeof UNARY_OPERATORS)[number];
export type BinaryOperator = (typeof BINARY_OPERATORS)[number];

interface Variants {
  constant: { value: unknown };
  state: { create: (run: Run) => unknown };
  run: object;
  here: object;
  let: { temporary: Temporary; value: Node; body: Node };
  set: { temporary: Temporary; value: Node };
  sequence: { items: readonly Node[] };

  read: { place: Place };
  declare: { place: NamedPlace; kind: string; value: Node | undefined };
  assign: { place: Place; value: Node; old: Temporary | undefined };
  remove: { place: Place; kind: string | undefined };
  open: { place: Place };
  handle: { place: Place };
  alias: { place: NamedPlace; kind: string; original: NamedPlace };
  kind: { place: NamedPlace; kinds: readonly string[]; then: Node; otherwise: Node };
  named: { name: string; path: readonly Node[]; value: Node; at: number };
  frame: { kind: string; body: Node; at: number | undefined };

  function: FunctionShape & { body: Node };
  call: { callee: Node; arguments: readonly Argument[]; construct: boolean; at: number | undefined };
  method: { object: Node; key: Node; arguments: readonly Argument[]; at: number | undefined };
  member: { object: Node; key: Node; at: number | undefined };
  'set-member': { object: Node; key: Node; value: Node };
  unary: { operator: UnaryOperator; operand: Node; at: number | undefined };
  binary: { operator: BinaryOperator; left: Node; right: Node; at: number | undefined };
  array: { items: readonly Argument[] };
  object: { entries: readonly (readonly [Node, Node])[] };

  if: { test: Node; then: Node; otherwise: Node };
  loop: { test: Node; body: Node; at: number | undefined };
  each: { over: 'keys' | 'values'; item: Temporary; source: Node; body: Node; at: number | undefined };
  block: { label: Label; body: Node };
  leave: { label: Label; value: Node };
  return: { value: Node };
  throw: { value: Node; at: number | undefined };
  try: { body: Node; error: Temporary; handler: Node | undefined; finalizer: Node | undefined };
  yield: { value: Node; delegate: boolean };
  wait: { value: Node; at: number | undefined };
}

export type NodeOf<Type extends keyof Variants> = { readonly type: Type } & Readonly<Variants[Type]>;
export type Node = Temporary | { [Type in keyof Variants]: NodeOf<Type> }[keyof Variants];

export type PlaceNode = Extract<Node, { place: unknown }>;
