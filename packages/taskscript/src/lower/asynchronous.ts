// `promising`, `resolve` and `reject`, and state machines.
import { tree, type Node } from '@lvalue/core';
import { delegated } from '../library/collections.js';
import { refuseSettling } from '../library/operators.js';
import { awaitChain, combine, follow, Machine, started } from '../library/promises.js';
import { writtenKey, type Clause } from '../parser/syntax.js';
import { refuse, warn, type Context } from './context.js';
import { chosenPlace, lowerPrefix, selfOf } from './names.js';
import { lowerBlock, lowerExpression, lowerLast } from './parts.js';
import { lowerFunction, lowerPromise } from './tasks.js';

export function lowerSettle(
  action: 'resolve' | 'reject',
  value: Node,
  { word, at }: Clause,
  context: Context,
): Node {
  const settle = context.settlers?.[action];
  if (!settle) {
    warn(
      context,
      at,
      'no-promise',
      `there is no promise here for '${word}' to settle`,
      "define the task with 'promise' in place of 'task'",
    );
    return tree.sequence([value, tree.invoke(refuseSettling, [tree.constant(word)], at)]);
  }
  if (action === 'resolve') return tree.call(settle, [value]);
  // Throwing the reason records this position, for the message if nothing handles the rejection.
  return tree.bind(value, (reason) =>
    tree.attempt(tree.raise(reason, at), () => tree.call(settle, [reason])),
  );
}

const HANDS_OVER = ['resolved', 'rejected', 'finalized'];

function checkClauses(clauses: readonly Clause[], context: Context): void {
  const last = clauses[clauses.length - 1];
  if (!['catch', 'finally', 'rejected', 'finalized'].includes(last.word)) {
    const hint = "end it with 'catch', 'finally', 'rejected' or 'finalized'";
    refuse(
      context,
      last.at,
      'missing-clause',
      "this 'promising' does not say what to do with a rejection",
      hint,
    );
  }
  const handover = clauses.findIndex(({ word }) => HANDS_OVER.includes(word));
  const late = clauses.find(
    ({ word }, index) => handover >= 0 && index > handover && !HANDS_OVER.includes(word),
  );
  if (late)
    refuse(
      context,
      late.at,
      'misplaced',
      `'${late.word}' cannot follow '${clauses[handover].word}'`,
      'move it up',
    );
}

export function lowerPromising(clauses: readonly Clause[], context: Context): Node {
  checkClauses(clauses, context);
  const [first, ...rest] = clauses;
  const start = first.body ? tree.call(handlerOf(first, context), []) : promiseOfValue(first, context);
  return tree.bind(start, (chain) => {
    const steps = rest.flatMap((clause) => stepsOf(clause, context));
    const links = steps.map(([method, handler]) =>
      tree.set(chain, tree.invoke(follow, [tree.run, chain, tree.constant(method), handler])),
    );
    return tree.sequence([...links, tree.invoke(awaitChain, [tree.run, chain])]);
  });
}

function promiseOfValue({ values, at }: Clause, context: Context): Node {
  return tree.invoke(started, [tree.run, lowerLast(values, context)], at);
}

/** A block is the body of a promise, which resolves when the block ends. That of `finally` is a plain task. */
function handlerOf(clause: Clause, context: Context): Node {
  const { word, body, at } = clause;
  return lowerFunction(clause, context, (inner) => {
    if (!body) return promiseOfValue(clause, inner);
    if (word === 'finally') return tree.sequence([lowerBlock(body, inner), tree.nothing]);
    return lowerPromise(at, inner, (settling) =>
      tree.sequence([lowerBlock(body, settling), lowerSettle('resolve', tree.nothing, clause, settling)]),
    );
  });
}

/** The promise's methods that a clause calls, each with its handler. */
function stepsOf(clause: Clause, context: Context): [method: string, handler: Node][] {
  const { word, values, at } = clause;
  const handler = (use: (value: Node, inner: Context) => Node): Node =>
    lowerFunction(clause, context, (inner) =>
      use(
        values.length > 0 ? lowerLast(values, inner) : lowerPrefix({ type: 'prefix', sign: '$', at }, inner),
        inner,
      ),
    );
  const settling = (action: 'resolve' | 'reject'): [string, Node] => [
    action === 'resolve' ? 'then' : 'catch',
    handler((value, inner) => lowerSettle(action, value, clause, inner)),
  ];
  switch (word) {
    case 'resolved':
      return [settling('resolve')];
    case 'rejected':
      return [settling('reject')];
    case 'finalized':
      return [settling('resolve'), settling('reject')];
    case 'all':
    case 'any':
      return [
        [
          'then',
          handler((value) =>
            tree.invoke(combine, [tree.run, tree.constant(word), tree.invoke(delegated, [value], at)], at),
          ),
        ],
      ];
    default:
      return [[word, handlerOf(clause, context)]];
  }
}

export function lowerStates(clauses: readonly Clause[], context: Context): Node {
  const { at } = clauses[0];
  const seen = new Set<string | undefined>();
  return tree.bind(tree.construct(tree.constant(Machine), [tree.run, selfOf(at, context)]), (machine) => {
    const verb = (name: string, method: string): Node =>
      tree.declare(
        chosenPlace({ type: 'name', name, at }, context, true),
        'parameter',
        tree.member(machine, method),
      );
    const states = clauses.map((clause) => {
      const [label] = clause.values;
      const name = writtenKey(label);
      if (name !== undefined && seen.has(name))
        refuse(
          context,
          label.at,
          'already-declared',
          `there is a state '${name}' already`,
          'give this one another name',
        );
      seen.add(name);
      const state = lowerFunction(clause, context, (inner) =>
        tree.sequence([lowerBlock(clause.body, inner), tree.nothing]),
      );
      return tree.method(machine, 'add', [lowerExpression(label, context), state], label.at);
    });
    return tree.frame(
      'block',
      tree.sequence([
        verb('goto', 'goto'),
        verb('then', 'callback'),
        ...states,
        tree.method(machine, 'start', []),
      ]),
      at,
    );
  });
}
