import { tree, type Lowering, type Node } from '@lvalue/core';
import { readAhead } from '../library/console.js';
import type { Body, Statement, Syntax } from '../parser/syntax.js';
import { lowerAssignment } from './assignments.js';
import type { Lowerer } from './lowerer.js';
import { StatementLowerer } from './statements.js';

const MAIN = '_main';

export function lower(statements: Body, context: Lowering): Node {
  const lowerer = new StatementLowerer(context);
  const [first] = statements;
  const program =
    first?.type === 'module' ? lowerModule(lowerer, first, statements.slice(1)) : lowerer.body(statements);
  if (!context.async || !lowerer.reads) return program;
  return tree.sequence([tree.wait(tree.invoke(readAhead, [tree.run])), program]);
}

/** Modes, and then values from the bottom up, so that a function can stand above those that it calls. */
function lowerModule(lowerer: Lowerer, { impure, at }: Syntax<'module'>, statements: Body): Node {
  const modes: Syntax<'mode'>[] = [];
  const declarations: Syntax<'assignment'>[] = [];
  for (const statement of statements) {
    const problem = problemInModule(statement, modes, declarations.length > 0);
    if (problem) lowerer.error('misplaced', problem, statement.at);
    else if (statement.type === 'mode') modes.push(statement);
    else declarations.push(...singly(statement as Syntax<'assignment'>));
  }
  if (!declarations.some(isMain))
    return lowerer.error('misplaced', `a module needs a function named '${MAIN}'`, at);
  const pure = impure ? undefined : "the module is not declared with 'module*'";
  return lowerer.within({ pure }, () => {
    return tree.sequence([
      ...modes.map((mode) => lowerer.lower(mode)),
      ...declarations
        .reverse()
        .map((one) => lowerAssignment(lowerer, one, isMain(one) ? 'entry point' : 'val')),
      lowerer.lower({ type: 'call', at, callee: { type: 'name', at, name: MAIN }, values: [] }),
    ]);
  });
}

function problemInModule(
  statement: Statement,
  modes: readonly Syntax<'mode'>[],
  hasValues: boolean,
): string | undefined {
  if (statement.type === 'mode') {
    if (modes.some(({ name }) => name.name === statement.name.name))
      return 'a module sets each mode only once';
    return hasValues ? 'the modes of a module come before its values' : undefined;
  }
  if (statement.type !== 'assignment' || statement.keyword !== 'val')
    return "a module holds only modes and 'val' declarations";
  const [value] = statement.values;
  const fits = !isMain(statement) || (value?.type === 'function' && value.parameters.length === 0);
  return fits ? undefined : `'${MAIN}' must be a function with no parameters`;
}

function singly(declaration: Syntax<'assignment'>): Syntax<'assignment'>[] {
  const { targets, values } = declaration;
  if (targets.length !== values.length) return [declaration];
  return targets.map((target, at) => ({ ...declaration, targets: [target], values: [values[at]] }));
}

function isMain({ targets }: Syntax<'assignment'>): boolean {
  return targets.length === 1 && targets[0].name.name === MAIN;
}
