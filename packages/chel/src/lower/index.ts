import { tree, type Lowering, type Node, type Run, type Temporary } from '@lvalue/core';
import type { Declared } from '../calls/arguments.js';
import { openSession } from '../library/index.js';
import type { Chain, Command, Expression } from '../parser/syntax.js';
import { asPrinted } from '../types.js';
import type { Value } from '../values/value.js';
import type { Body } from './body.js';
import { lowerCommand } from './commands.js';
import { isSomething, type Lowerer, type Unit } from './lowerer.js';
import { Review } from './review.js';
import { lowerValue } from './values.js';

export function lower(statements: readonly Chain[], context: Lowering): Node {
  const review = new Review(context);
  const script = (context.loaded ? calledScript : mainScript)(statements, {
    context,
    review,
    mapNames: new Map(),
  });
  review.finish();
  return script;
}

/** Its value is what it returns, which is printed as for any call, or else what its last statement yields. */
function mainScript(statements: readonly Chain[], unit: Unit): Node {
  return tree.bind(tree.method(tree.state(openSession), 'mainArguments', []), (given) => {
    const declared: Declared = { parameters: [], complete: true };
    const run = tree.block((end) => {
      const body: Body = { given, declared, leave: (value) => tree.leave(end, printing(value)) };
      return new BodyLowerer(unit, body, false).statements(statements);
    });
    return tree.sequence([expect(given, declared), finish(given, run)]);
  });
}

/** It is a function, so that it counts against the limit on depth as a subscript does. */
function calledScript(statements: readonly Chain[], unit: Unit): Node {
  const { node } = routine(unit, statements, 0, undefined);
  return tree.wait(tree.call(node, [tree.member(tree.state(openSession), 'starting')]));
}

function routine(
  unit: Unit,
  statements: readonly Chain[],
  at: number,
  frame: string | undefined,
): { node: Node; declared: Declared } {
  const given = tree.temporary();
  const declared: Declared = { parameters: [], complete: true };
  const body: Body = { given, declared, leave: (value) => tree.returns(finish(given, value)) };
  const run = new BodyLowerer(unit, body, false).statements(statements);
  const whole = tree.sequence([expect(given, declared), run, finish(given, tree.nothing)]);
  return { node: tree.closure({ frame, parameters: [given], at }, whole), declared };
}

function expect(given: Temporary, declared: Declared): Node {
  return tree.method(given, 'expect', [tree.constant(declared)]);
}

function finish(given: Temporary, result: Node): Node {
  return tree.method(given, 'finish', [result], 0);
}

function printing(value: Node, at?: number): Node {
  return isSilent(value) ? value : tree.invoke(print, [tree.run, value], at);
}

/** Whether the node can be seen to yield nothing. */
function isSilent(node: Node): boolean {
  if (node.type === 'let') return isSilent(node.body);
  if (node.type === 'sequence') return node.items.at(-1) === tree.nothing;
  return node === tree.nothing || node.type === 'return' || node.type === 'leave';
}

function print(run: Run, value: Value | undefined): Value | undefined {
  if (value !== undefined) run.write(`${asPrinted(value, run)}\n`);
  return value;
}

class BodyLowerer implements Lowerer {
  readonly context: Lowering;
  readonly review: Review;
  readonly mapNames: Unit['mapNames'];

  constructor(
    unit: Unit,
    readonly body: Body,
    readonly chained: boolean,
  ) {
    this.context = unit.context;
    this.review = unit.review;
    this.mapNames = unit.mapNames;
  }

  value(expression: Expression): Node {
    return lowerValue(this, expression);
  }

  statements(statements: readonly Chain[]): Node {
    return tree.sequence(statements.map((chain) => printing(this.chain(chain), chain[0].at)));
  }

  chain([first, ...rest]: Chain): Node {
    const start = lowerCommand(this, first);
    if (rest.length === 0) return start;
    return tree.bind(start, (result) =>
      tree.sequence(rest.map((command) => tree.set(result, this.link(command, result)))),
    );
  }

  subscript(statements: readonly Chain[], at: number): { node: Node; declared: Declared } {
    return routine(this, statements, at, 'call');
  }

  /** The command to the right of a `>>`. If the one before it yielded nothing, `~` is unset. */
  private link(command: Command, result: Temporary): Node {
    const { at } = command;
    const declare = tree.when(isSomething(result), tree.declare({ name: '~', at }, 'result', result));
    const run = lowerCommand(new BodyLowerer(this, this.body, true), command);
    return tree.frame('chain', tree.sequence([declare, run]), at);
  }
}
