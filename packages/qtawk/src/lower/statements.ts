import { tree, type Node, type Run } from '@lvalue/core';
import { fitsLabel, isPattern, matchLength, matchStart } from '../library/matching.js';
import { writeOutput } from '../library/destinations.js';
import type { Expression, Jump, Statement, StatementOf } from '../parser/syntax.js';
import { isTrue } from '../values/convert.js';
import { Table } from '../values/table.js';
import { readBuiltIn, refuse, runtime, withJumps, writeBuiltIn, type Context } from './context.js';
import { effectOf, lowerExpression, numberOf, testOf, valueOf } from './operands.js';
import { lowerPrint } from './input-output.js';
import { arrayOf, placeOf, writing } from './places.js';
import { refill } from './text-functions.js';
import { asStored } from './typed.js';

const { bind, block, constant, invoke, leave, sequence, when } = tree;

const WHERE_ALLOWED: Readonly<Record<Jump, string>> = {
  break: 'in a loop or a switch',
  continue: 'in a loop',
  next: 'while a record is being matched',
  cycle: 'while a record is being matched',
  nextfile: 'while a file is being read',
  return: 'in a function',
  exit: 'in an action',
};

export function misplaced(jump: Jump): { code: string; message: string } {
  const name = jump === 'nextfile' ? "'nextfile' or 'endfile'" : `'${jump}'`;
  return { code: 'misplaced-jump', message: `${name} can be used only ${WHERE_ALLOWED[jump]}` };
}

export function lowerStatement(context: Context, statement: Statement): Node {
  const traces = !context.ruleSet.posix && statement.type !== 'block' && context.survey.names.has('TRACE');
  return traces
    ? sequence([announce(context, statement), untraced(context, statement)])
    : untraced(context, statement);
}

/** Prints the first line of the statement while TRACE is true. */
function announce(context: Context, { at, end }: Statement): Node {
  if (end === undefined) return tree.nothing;
  const [line] = context.lowering.text.slice(at, end).split('\n', 1);
  const tracing = invoke(isTrue, [readBuiltIn(context, 'TRACE', at), tree.run], at);
  return when(tracing, invoke(writeOutput, [tree.run, constant(`trace: ${line.trimEnd()}\n`)], at));
}

function untraced(context: Context, statement: Statement): Node {
  switch (statement.type) {
    case 'expression':
      return effectOf(context, statement.expression);
    case 'print':
      return lowerPrint(context, statement);
    case 'block':
      return inFrame(statement, statement.body, lowerAll(context, statement.body));
    case 'if':
      return lowerIf(context, statement);
    case 'for':
      return lowerFor(context, statement);
    case 'do':
      return lowerDo(context, statement);
    case 'each':
      return lowerEach(context, statement);
    case 'switch':
      return lowerSwitch(context, statement);
    case 'jump':
      return lowerJump(context, statement);
    case 'delete':
      if (statement.whole)
        return refill(context, statement.target, tree.construct(constant(Table), []), statement.at);
      return writing(context, statement.target, (place) => tree.remove(place));
    case 'local':
      return sequence(statement.declarators.map((declarator) => declareLocal(context, declarator)));
  }
}

function lowerAll(context: Context, statements: readonly Statement[]): Node {
  return sequence(statements.map((statement) => lowerStatement(context, statement)));
}

/** Whether it declares a `local` in the block that it stands in. */
function declares(statement: Statement | undefined): boolean {
  if (!statement || statement.type === 'block' || statement.type === 'switch') return false;
  if (statement.type === 'if')
    return statement.branches.some(({ body }) => declares(body)) || declares(statement.otherwise);
  return 'body' in statement ? declares(statement.body) : statement.type === 'local';
}

/** A block without a `local` needs no frame, and a trace is the clearer without it. */
function inFrame({ at }: Statement, body: readonly Statement[], lowered: Node): Node {
  return body.some(declares) ? tree.frame('block', lowered, at) : lowered;
}

function declareLocal(
  context: Context,
  { variable, value }: StatementOf<'local'>['declarators'][number],
): Node {
  // A second declaration resets the variable. To a check, though, that is no setting of it.
  const reset = context.lowering.checking ? undefined : tree.nothing;
  const first = value ? asStored(context, lowerExpression(context, value)) : reset;
  return tree.declare(placeOf(context, variable), 'local', first);
}

function lowerIf(context: Context, { branches, otherwise }: StatementOf<'if'>): Node {
  const lowered = branches.map(({ test, body }) => [testOf(context, test), lowerStatement(context, body)]);
  const last = otherwise ? lowerStatement(context, otherwise) : tree.nothing;
  if (lowered.length === 1) return when(lowered[0][0], lowered[0][1], last);
  return block((done) =>
    sequence([...lowered.map(([test, body]) => when(test, sequence([body, leave(done)]))), last]),
  );
}

/** Builds a loop round a body that `break` and `continue` can leave. */
function looping(context: Context, body: Statement, build: (pass: () => Node) => Node): Node {
  return block((done) =>
    build(() =>
      block((next) =>
        lowerStatement(withJumps(context, { break: () => leave(done), continue: () => leave(next) }), body),
      ),
    ),
  );
}

function lowerFor(context: Context, { start, test, step, body, at }: StatementOf<'for'>): Node {
  const optional = (statement: Statement | undefined): Node =>
    statement ? lowerStatement(context, statement) : tree.nothing;
  return sequence([
    optional(start),
    looping(context, body, (pass) =>
      tree.loop(test ? testOf(context, test) : constant(true), sequence([pass(), optional(step)]), at),
    ),
  ]);
}

function lowerDo(context: Context, { body, test, at }: StatementOf<'do'>): Node {
  return bind(constant(true), (goesOn) =>
    looping(context, body, (pass) =>
      tree.loop(goesOn, sequence([pass(), tree.set(goesOn, testOf(context, test))]), at),
    ),
  );
}

function lowerEach(context: Context, { variable, array, body, at }: StatementOf<'each'>): Node {
  // A loop that only counts has no use for its variable.
  const place = { ...placeOf(context, variable), quiet: true };
  const keys = tree.method(arrayOf(context, array), 'keys', [], at);
  return looping(context, body, (pass) =>
    tree.each('values', keys, (key) => sequence([tree.assign(place, invoke(String, [key])), pass()]), at),
  );
}

/** The subject is outside the block that the cases share. */
function lowerSwitch(context: Context, statement: StatementOf<'switch'>): Node {
  const statements = statement.cases.flatMap(({ body }) => body);
  return bind(valueOf(context, statement.subject), (subject) =>
    inFrame(statement, statements, lowerCases(context, statement, subject)),
  );
}

/** Finds the number of the case to start at, and runs every case from that one on. */
function lowerCases(context: Context, { cases }: StatementOf<'switch'>, subject: Node): Node {
  const fallback = cases.findIndex(({ label }) => !label);
  const chosen = block((found) =>
    sequence([
      ...cases.flatMap(({ label }, index) =>
        label ? [when(fits(context, subject, label), leave(found, constant(index)))] : [],
      ),
      constant(fallback < 0 ? cases.length : fallback),
    ]),
  );
  return bind(chosen, (start) =>
    block((done) => {
      const inner = withJumps(context, { break: () => leave(done) });
      return sequence(
        cases.map(({ body }, index) =>
          when(tree.binary('<=', start, constant(index)), lowerAll(inner, body)),
        ),
      );
    }),
  );
}

function fits(context: Context, subject: Node, label: Expression): Node {
  const { at } = label;
  return bind(valueOf(context, label), (value) => {
    const record = sequence([
      writeBuiltIn(context, 'CSTART', invoke(matchStart, [runtime(context)]), at),
      writeBuiltIn(context, 'CLENGTH', invoke(matchLength, [runtime(context)]), at),
    ]);
    const matched = sequence([when(invoke(isPattern, [value]), record), constant(true)]);
    return tree.binary(
      '&&',
      invoke(fitsLabel, [runtime(context), subject, value, constant(at)], at),
      matched,
    );
  });
}

function lowerJump(context: Context, { jump, value, at }: StatementOf<'jump'>): Node {
  const go = context.jumps[jump];
  if (!go) return refuse(context, at, misplaced(jump).code, misplaced(jump).message);
  if (!value) return go(at);
  if (jump === 'exit') return sequence([invoke(setStatus, [tree.run, numberOf(context, value)]), go(at)]);
  return tree.returns(valueOf(context, value));
}

function setStatus(run: Run, status: number): void {
  run.status = status & 0xff;
}
