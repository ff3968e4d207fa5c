// What a dialect's lowering builds the core tree with. An `at` is where an error in that node is reported.
import type { Run } from '../run.js';
import type {
  Argument,
  BinaryOperator,
  FunctionShape,
  Label,
  NamedPlace,
  Node,
  Place,
  Spread,
  Temporary,
  UnaryOperator,
} from './nodes.js';

/** Any value at all. It reaches the generated code through a table, never as text. */
export function constant(value: unknown): Node {
  return { type: 'constant', value };
}

/** JavaScript's `undefined`. */
export const nothing: Node = constant(undefined);

/** The `Run` that is executing. */
export const run: Node = { type: 'run' };

/** What `run.state(create)` gives: one object a run, made when the program starts. */
export function state(create: (run: Run) => unknown): Node {
  return { type: 'state', create };
}

/** The `Variables` that are visible at this point, by name. */
export function here(): Node {
  return { type: 'here' };
}

export function temporary(): Temporary {
  return { type: 'temporary' };
}

/** Evaluates `value` once, for `body` to use and to `set`. */
export function bind(value: Node, body: (held: Temporary) => Node): Node {
  const held = temporary();
  return { type: 'let', temporary: held, value, body: body(held) };
}

export function set(held: Temporary, value: Node): Node {
  return { type: 'set', temporary: held, value };
}

/** Its value is that of the last item, or the empty value. */
export function sequence(items: readonly Node[]): Node {
  return { type: 'sequence', items };
}

/** Reads a variable or a value, and then each key of the path with `members.get`. */
export function read(place: Place): Node {
  return { type: 'read', place };
}

/** The name exists once `value` has been evaluated. With no value, nothing is written. */
export function declare(place: NamedPlace, kind: string, value?: Node): Node {
  return { type: 'declare', place, kind, value };
}

/** Evaluates the keys, then the value, then writes. */
export function assign(place: Place, value: Node): Node {
  return { type: 'assign', place, value, old: undefined };
}

/** Reads and writes one place, evaluating its keys once. An unknown name is treated as for a read. */
export function update(place: Place, change: (old: Temporary) => Node): Node {
  const old = temporary();
  return { type: 'assign', place, value: change(old), old };
}

/** Removes a key, or under late binding a variable. A `kind` looks only in that kind's home frame. */
export function remove(place: Place, kind?: string): Node {
  return { type: 'remove', place, kind };
}

/** The container at a place. `members.open` makes one there if need be. */
export function open(place: Place): Node {
  return { type: 'open', place };
}

/** A `Handle` on a place, for a built-in function that writes. */
export function handle(place: Place): Node {
  return { type: 'handle', place };
}

/** Declares another name for a visible variable. The `kind` says whether that name may change it. It needs early binding. */
export function alias(place: NamedPlace, kind: string, original: NamedPlace): Node {
  return { type: 'alias', place, kind, original };
}

/** Chooses by the kind of the variable that the name means here. It needs early binding. */
export function whenKind(
  place: NamedPlace,
  kinds: readonly string[],
  then: Node,
  otherwise: Node = nothing,
): Node {
  return { type: 'kind', place, kinds, then, otherwise };
}

/** Names a value that is no variable's, such as a cell of the input, so that it shows among the causes of a write. */
export function named(name: string, value: Node, at: number, path: readonly Node[] = []): Node {
  return { type: 'named', name, path, value, at };
}

export function frame(kind: string, body: Node, at?: number): Node {
  return { type: 'frame', kind, body, at };
}

/** A JavaScript function. It returns the value of its body. */
export function closure(shape: FunctionShape, body: Node): Node {
  return { ...shape, type: 'function', body };
}

/** A variable whose kind has `memberOf` is called with its holder as the receiver. */
export function call(callee: Node, values: readonly Argument[], at?: number): Node {
  return { type: 'call', callee, arguments: values, construct: false, at };
}

/** Calls one of the dialect's own TypeScript functions. */
export function invoke(
  callee: (...values: never[]) => unknown,
  values: readonly Argument[],
  at?: number,
): Node {
  return call(constant(callee), values, at);
}

/** Calls one of the host's `functions`, for a language that has a syntax of its own for that. */
export function callHost(name: string, values: readonly Argument[], at?: number): Node {
  return method(run, 'callHost', [constant(name), array(values)], at);
}

export function construct(callee: Node, values: readonly Argument[], at?: number): Node {
  return { type: 'call', callee, arguments: values, construct: true, at };
}

export function method(object: Node, key: Node | string, values: readonly Argument[], at?: number): Node {
  return {
    type: 'method',
    object,
    key: typeof key === 'string' ? constant(key) : key,
    arguments: values,
    at,
  };
}

/** A JavaScript property, read in line. */
export function member(object: Node, key: Node | string, at?: number): Node {
  return { type: 'member', object, key: typeof key === 'string' ? constant(key) : key, at };
}

/** Writes a JavaScript property in line. No rule, hook or trace knows of it. */
export function setMember(object: Node, key: Node, value: Node): Node {
  return { type: 'set-member', object, key, value };
}

export function spread(value: Node): Spread {
  return { type: 'spread', value };
}

/** Converts through the coercion table. */
export function convert(value: Node, target: string, at?: number): Node {
  return method(run, 'convert', [value, constant(target)], at);
}

export function unary(operator: UnaryOperator, operand: Node, at?: number): Node {
  return { type: 'unary', operator, operand, at };
}

export function binary(operator: BinaryOperator, left: Node, right: Node, at?: number): Node {
  return { type: 'binary', operator, left, right, at };
}

export function array(items: readonly Argument[]): Node {
  return { type: 'array', items };
}

export function object(entries: readonly (readonly [Node, Node])[]): Node {
  return { type: 'object', entries };
}

/** Tests by JavaScript's truth, as `loop` does. */
export function when(test: Node, then: Node, otherwise: Node = nothing): Node {
  return { type: 'if', test, then, otherwise };
}

/** Each pass is a step. For `break`, put a `block` round the loop; for `continue`, one inside it. */
export function loop(test: Node, body: Node, at?: number): Node {
  return { type: 'loop', test, body, at };
}

/** JavaScript's `for...in` (keys) or `for...of` (values). */
export function each(
  over: 'keys' | 'values',
  source: Node,
  body: (item: Temporary) => Node,
  at?: number,
): Node {
  const item = temporary();
  return { type: 'each', over, item, source, body: body(item), at };
}

/** A body that `leave` can end early, from within the same function. */
export function block(body: (label: Label) => Node): Node {
  const label: Label = { type: 'label' };
  return { type: 'block', label, body: body(label) };
}

export function leave(label: Label, value: Node = nothing): Node {
  return { type: 'leave', label, value };
}

/** Returns from the nearest function, or ends the program with this value. */
export function returns(value: Node = nothing): Node {
  return { type: 'return', value };
}

export function raise(value: Node, at?: number): Node {
  return { type: 'throw', value, at };
}

/** Neither the handler nor the finalizer runs once a limit is passed or the program exits. */
export function attempt(body: Node, handle?: (error: Temporary) => Node, finalizer?: Node): Node {
  const error = temporary();
  return { type: 'try', body, error, handler: handle?.(error), finalizer };
}

export function yields(value: Node, delegate = false): Node {
  return { type: 'yield', value, delegate };
}

/**
 * The value, or what it settles to if it is a promise. Under `runAsync` the enclosing function becomes async,
 * so calls of it need `wait` too. Under `run` a promise is an error.
 */
export function wait(value: Node, at?: number): Node {
  return { type: 'wait', value, at };
}
