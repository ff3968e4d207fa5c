// What programs do under a set of rules, with one node of the core's tree for each statement.
import {
  defineDialect,
  defineParser,
  LvalueError,
  tree,
  type Node,
  type Rules,
  type Run,
  type RunOptions,
  type Types,
} from '@lvalue/core';
import { START, type Behaviour, type Body, type Definition, type Statement, type Value } from './program.js';

/** Each takes another path through the core, and all must agree with the interpreter. */
const WAYS: Readonly<Record<string, RunOptions>> = {
  '': {},
  'on the closures back end': { backEnd: 'closures' },
  'when traced': { trace: true },
};

/** Errors of these codes come from the core's own faults, and never count as a language's. */
const CRASHES = ['uncaught', 'plugin', 'internal'];

type Functions = Map<number, (value: unknown) => unknown>;

const functionsOf = (): Functions => new Map();

/** Gives the behaviour of a program in each way of running it, by the words for that way. */
export function rulesRunner(rules: Rules, empty: string): (body: Body) => [way: string, Behaviour][] {
  const types: Types = {
    empty: null,
    typeOf: (value) => typeof value,
    table: { object: {}, number: {}, function: {} },
    fromPlain: (plain) => plain,
    show: (value) => (value === null ? empty : typeof value === 'function' ? 'function' : String(value)),
  };
  const print = (run: Run, value: unknown): void => run.write(`${types.show(value)}\n`);
  const parser = defineParser((text) => JSON.parse(text) as Body);
  const dialect = defineDialect(parser, {
    name: 'generated',
    rules,
    types,
    lower: (body) => lower(body, print),
  });
  return (body) =>
    Object.entries(WAYS).map(([way, options]) => [
      way,
      observe(() => dialect.run(JSON.stringify([START, ...body]), options).output),
    ]);
}

function observe(run: () => string): Behaviour {
  const linesOf = (output: string): string[] => output.split('\n').slice(0, -1);
  try {
    return { lines: linesOf(run()), failed: false };
  } catch (error) {
    if (!(error instanceof LvalueError) || CRASHES.includes(error.code))
      return { lines: ['a crash'], failed: true, message: String(error) };
    return { lines: linesOf(error.output), failed: true, message: error.message };
  }
}

function lower(program: Body, print: (run: Run, value: unknown) => void): Node {
  const place = (name: string): { name: string; at: number } => ({ name, at: 0 });
  const expression = (value: Value): Node =>
    typeof value === 'number' ? tree.constant(value) : tree.read(place(value));
  const all = (body: Body): Node => tree.sequence(body.map(one));

  function define({ form, label, name, parameter, body }: Definition): Node {
    const made = tree.closure(
      { frame: form.frame, parameters: [{ place: place(parameter), kind: form.parameter }] },
      all(body),
    );
    const keep = (value: Node): Node =>
      tree.method(tree.state(functionsOf), 'set', [tree.constant(label), value]);
    if (form.declares === undefined) return keep(made);
    return tree.sequence([tree.declare(place(name), form.declares, made), keep(expression(name))]);
  }

  function block({ form: { frames = [], runs = 'once' }, body }: Statement & { does: 'block' }): Node {
    const framed = frames.reduceRight((inner, kind) => tree.frame(kind, inner), all(body));
    if (runs === 'never') return tree.when(tree.constant(false), framed);
    if (runs === 'twice') return tree.each('values', tree.constant([1, 2]), () => framed);
    if (runs === 'once') return framed;
    return tree.attempt(framed, (error) => tree.invoke(caught, [tree.run, error]));
  }

  function one(statement: Statement): Node {
    switch (statement.does) {
      case 'print':
        return tree.invoke(print, [tree.run, expression(statement.value)]);
      case 'assign':
        return tree.assign(place(statement.name), expression(statement.value));
      case 'remove':
        return tree.remove(place(statement.name));
      case 'declare': {
        const { name, form, value } = statement;
        return tree.declare(place(name), form.kind, value === undefined ? undefined : expression(value));
      }
      case 'block':
        return block(statement);
      case 'define':
        return define(statement);
      case 'call':
        return tree.invoke(call, [
          tree.state(functionsOf),
          tree.constant(statement.label),
          expression(statement.value),
        ]);
    }
  }

  return tree.sequence([all(program), tree.constant(null)]);
}

/** A label that has no function yet does nothing. */
function call(functions: Functions, label: number, value: unknown): void {
  functions.get(label)?.(value);
}

function caught(run: Run, error: unknown): void {
  if (!(error instanceof LvalueError)) throw error;
  run.write('caught\n');
}
