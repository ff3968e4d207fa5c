// `if` and its kin, `switch`, `with` and `try`.
import { tree, type Node } from '@lvalue/core';
import type { Clause } from '../parser/syntax.js';
import { refuse, type Context } from './context.js';
import { lowerBlock, lowerExpression } from './parts.js';
import { pronounFrame, providing, Provision } from './pronouns.js';

export function requireElseLast(clauses: readonly Clause[], context: Context): void {
  const index = clauses.findIndex(({ word }) => word === 'else');
  const late = index < 0 ? undefined : clauses[index + 1];
  if (late)
    refuse(
      context,
      late.at,
      'misplaced',
      `'${late.word}' cannot follow 'else'`,
      "'else' must be the last clause",
    );
}

/** Runs the clause's block if its test passes, and then `after`. */
function lowerTested({ word, values, names, body, at }: Clause, after: Node, context: Context): Node {
  const isExists = word.endsWith('exists');
  const tested = new Provision(context, isExists ? 'it' : 'trial', names[0], at, 'variable');
  const source = lowerExpression(values[0], context);
  const block = providing(context, [tested], () => lowerBlock(body, context));
  const value = tested.write(source);
  const test = isExists
    ? tree.binary('!==', value, tree.nothing)
    : word.endsWith('unless')
      ? tree.unary('!', value)
      : value;
  return pronounFrame([tested], tree.when(test, tree.sequence([block, after])), at, names.slice(1));
}

export function lowerConditional(clauses: readonly Clause[], context: Context): Node {
  requireElseLast(clauses, context);
  if (clauses.length === 1) return lowerTested(clauses[0], tree.nothing, context);
  // One clause after another, and not one inside another: each has its own pronoun, which the rest must not see.
  return tree.block((done) =>
    tree.sequence(
      clauses.map((clause) =>
        clause.word === 'else'
          ? lowerBlock(clause.body, context)
          : lowerTested(clause, tree.leave(done), context),
      ),
    ),
  );
}

export function lowerSwitch(clauses: readonly Clause[], context: Context): Node {
  const [{ values, names, at }, ...cases] = clauses;
  requireElseLast(clauses, context);
  if (!cases.some(({ word }) => word === 'else')) {
    refuse(
      context,
      at,
      'missing-clause',
      "a 'switch' needs an 'else'",
      "end it with 'else .. nop' if other values need nothing",
    );
  }
  const trial = new Provision(context, 'trial', names[0], at, 'variable');
  return tree.bind(lowerExpression(values[0], context), (value) =>
    tree.block((exit) => {
      const inner = { ...context, exit };
      const lowerCase = (clause: Clause): Node => {
        const tests = clause.values.map((candidate) =>
          tree.binary('===', value, lowerExpression(candidate, inner)),
        );
        const block = lowerBlock(clause.body, inner);
        if (clause.word === 'else') return block;
        return tree.when(
          tests.reduce((some, test) => tree.binary('||', some, test), tree.constant(false)),
          tree.sequence([block, tree.leave(exit)]),
        );
      };
      const branches = providing(context, [trial], () => tree.sequence(cases.map(lowerCase)));
      return pronounFrame([trial], tree.sequence([trial.write(value), branches]), at, names.slice(1));
    }),
  );
}

export function lowerWith({ values, names, body, at }: Clause, context: Context): Node {
  const it = new Provision(context, 'it', names[0], at, 'loop name');
  const value = lowerExpression(values[0], context);
  const block = providing(context, [it], () => lowerBlock(body, context));
  return pronounFrame([it], tree.sequence([it.write(value), block]), at, names.slice(1));
}

export function lowerTry([attempted, ...rest]: readonly Clause[], context: Context): Node {
  const handler = rest[0]?.word === 'catch' ? rest[0] : undefined;
  const finalizer = rest.find(({ word }) => word === 'finally');
  const extra = rest.find((clause) => clause !== handler && clause !== finalizer);
  const hint = "a 'try' takes a 'catch', a 'finally', or both in that order";
  if (extra) refuse(context, extra.at, 'misplaced', `this '${extra.word}' is out of place`, hint);
  if (rest.length === 0)
    refuse(context, attempted.at, 'missing-clause', "a 'try' needs a 'catch' or a 'finally'", hint);
  return tree.attempt(
    lowerBlock(attempted.body, context),
    handler && ((thrown) => lowerCatch(handler, thrown, context)),
    finalizer && lowerBlock(finalizer.body, context),
  );
}

function lowerCatch({ names, body, at }: Clause, thrown: Node, context: Context): Node {
  const error = new Provision(context, 'error', names[0], at);
  const block = providing(context, [error], () => lowerBlock(body, context));
  return tree.frame('block', tree.sequence([error.write(thrown), block]), at);
}
