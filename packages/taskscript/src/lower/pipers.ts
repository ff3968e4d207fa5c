import { tree, type Node } from '@lvalue/core';
import { collect } from '../library/collections.js';
import * as convert from '../library/convert.js';
import * as edit from '../library/edit.js';
import { compare, mismatches } from '../library/operators.js';
import * as query from '../library/query.js';
import * as transform from '../library/transform.js';
import type { Clause, Expression, Name, Piper } from '../parser/syntax.js';
import type { Pronoun } from '../rules.js';
import { lowerCall } from './calls.js';
import { bindAll, isUndefined, refuse, type Context } from './context.js';
import { selfOf } from './names.js';
import { add } from './operators.js';
import { lowerAll, lowerBlock, lowerExpression } from './parts.js';
import { providing, Provision } from './pronouns.js';
import { enterFunction, receiverIfUsed } from './tasks.js';

type Operation = (...values: never[]) => unknown;

/** Pipers that are given their source, and then whatever values follow their word. */
const PLAIN: Readonly<Record<string, Operation>> = {
  ...convert,
  collect,
  and: query.and,
  or: query.or,
  any: query.any,
  all: query.all,
  first: query.firstItem,
  last: query.lastItem,
  select: edit.select,
  update: edit.update,
  delete: edit.without,
  expects: mismatches,
};

/** Pipers that are given their source, and a function of `it` and `key`. */
const VISITING: Readonly<Record<string, Operation>> = {
  thru: transform.thru,
  has: transform.has,
  set: transform.replace,
  audit: transform.audit,
  observe: transform.observe,
  first: transform.first,
  last: transform.last,
  enkey: transform.enkey,
};

export function lowerPipers(source: Node, pipers: readonly Piper[], context: Context): Node {
  return pipers.reduce((value, piper) => lowerPiper(value, piper, context), source);
}

function lowerPiper(source: Node, piper: Piper, context: Context): Node {
  const [clause] = piper;
  const { word, values, at } = clause;
  const call = (operation: Operation, ...rest: Node[]): Node => tree.invoke(operation, [source, ...rest], at);
  const hasWork = values.length > 0 || clause.body !== undefined || clause.using !== undefined;
  switch (word) {
    case 'into':
      return call(
        transform.into,
        lowerExpression(values[0], context),
        folding({ ...clause, values: values.slice(1) }, context),
      );
    case 'reduce':
      return call(transform.reduce, folding(clause, context));
    case 'total':
      return call(transform.into, tree.nothing, totalling(clause, context));
    case 'limit':
      if (values.length > 2)
        return refuse(context, values[2].at, 'arguments', "'limit' takes a count, or a start and a count");
      return call(query.limit, ...(values.length === 1 ? [tree.nothing] : []), ...lowerAll(values, context));
    case 'by':
      return lowerSort(source, piper, context);
    case 'highest':
    case 'lowest':
      return call(transform.best, beating(clause, context));
    case 'enkey':
      return call(transform.enkey, hasWork ? visiting(clause, context) : tree.constant(() => true));
    default:
      if (hasWork && word in VISITING) return call(VISITING[word], visiting(clause, context));
      return call(PLAIN[word], ...lowerAll(values, context));
  }
}

/** The piper's expression or block as a function. A block that does not `return` gives the pronoun `result`. */
function work(
  { values, body, at }: Clause,
  provisions: readonly Provision[],
  result: Pronoun | undefined,
  context: Context,
): Node {
  const inner = enterFunction(context, false);
  const ending: Expression = result
    ? { type: 'pronoun', name: result, at }
    : { type: 'literal', value: undefined, at };
  const steps = providing(inner, provisions, () =>
    tree.sequence(body ? [lowerBlock(body, inner), lowerExpression(ending, inner)] : lowerAll(values, inner)),
  );
  const parameters = provisions.map((provision) => provision.parameter());
  return tree.closure({ frame: 'task', parameters, receiver: receiverIfUsed(inner), at }, steps);
}

/** One for each pronoun, and for each further name after `as`. */
function provisionsOf({ names, at }: Clause, pronouns: readonly Pronoun[], context: Context): Provision[] {
  const length = Math.max(names.length, pronouns.length);
  return Array.from({ length }, (_, index) => new Provision(context, pronouns[index], names[index], at));
}

function visiting(clause: Clause, context: Context): Node {
  if (clause.using) return lowerExpression(clause.using, context);
  return work(clause, provisionsOf(clause, ['it', 'key'], context), 'it', context);
}

function folding(clause: Clause, context: Context): Node {
  if (clause.using) return lowerExpression(clause.using, context);
  if (clause.word === 'reduce' && clause.names.length === 2) {
    // Two names are the two operands: the sum so far, and the next item.
    return work(clause, provisionsOf(clause, ['sum', 'it', 'key'], context), 'sum', context);
  }
  const [it, key, sum, ...others] = provisionsOf(clause, ['it', 'key', 'sum'], context);
  return work(clause, [sum, it, key, ...others], 'sum', context);
}

/** A function of temporaries. */
function lambda(count: number, at: number, body: (...values: Node[]) => Node): Node {
  const parameters = Array.from({ length: count }, () => tree.temporary());
  return tree.closure({ parameters, at }, body(...parameters));
}

function totalling(clause: Clause, context: Context): Node {
  const { values, using, at } = clause;
  const added = (sum: Node, term: Node): Node =>
    tree.bind(term, (held) => tree.when(isUndefined(sum), held, add(sum, held, at)));
  if (using) {
    return lambda(3, at, (sum, item, key) =>
      added(
        sum,
        tree.method(lowerExpression(using, context), 'call', [selfOf(at, context), item, key], using.at),
      ),
    );
  }
  if (values.length === 0) return lambda(2, at, added);
  const [it, key, sum] = provisionsOf(clause, ['it', 'key', 'sum'], context);
  return tree.bind(work(clause, [sum, it, key], undefined, context), (term) =>
    lambda(3, at, (total, ...visited) => added(total, tree.call(term, [total, ...visited]))),
  );
}

/** A block that compares two items, which are `a` and `b` unless it names them. */
function comparingBlock(clause: Clause, context: Context): Node {
  const { at } = clause;
  const standard = ['a', 'b'].map((name): Name => ({ type: 'name', name, at }));
  const names = [
    ...clause.names,
    ...standard
      .slice(clause.names.length)
      .filter(({ name }) => !clause.names.some((own) => own.name === name)),
  ];
  return work(clause, provisionsOf({ ...clause, names }, [], context), undefined, context);
}

/** Whether the item held so far loses to the next. */
function beating(clause: Clause, context: Context): Node {
  const { word, values, using, body, at } = clause;
  const loses = (order: Node): Node => tree.binary(word === 'lowest' ? '>' : '<=', order, tree.constant(0));
  const differs = (held: Node, next: Node): Node =>
    tree.binary(word === 'lowest' ? '>' : '<', held, next, at);
  if (using) return lambda(2, at, (...pair) => loses(lowerCall(using, pair, context)));
  if (body)
    return tree.bind(comparingBlock(clause, context), (order) =>
      lambda(2, at, (...pair) => loses(tree.call(order, pair))),
    );
  if (values.length === 0) return lambda(2, at, differs);
  return tree.bind(work(clause, provisionsOf(clause, ['it'], context), undefined, context), (measure) =>
    lambda(2, at, (held, next) => differs(tree.call(measure, [held]), tree.call(measure, [next]))),
  );
}

function lowerSort(source: Node, [clause, ...rest]: Piper, context: Context): Node {
  const { values, using, body, at } = clause;
  if (values.length > 0) return sortByKeys(source, [clause, ...rest], context);
  if (rest.length > 0) {
    return refuse(
      context,
      rest[0].at,
      'misplaced',
      `'${rest[0].word}' can follow only a 'by' with an expression`,
      "write 'by it desc'",
    );
  }
  const order = using
    ? lowerExpression(using, context)
    : body
      ? comparingBlock(clause, context)
      : tree.constant(compare);
  return tree.invoke(query.sort, [source, order], at);
}

function sortByKeys(source: Node, clauses: Piper, context: Context): Node {
  const measures: Node[] = [];
  const directions: number[] = [];
  let usesKey = false;
  for (const clause of clauses) {
    if (clause.word === 'by') {
      const provisions = provisionsOf(clause, ['it', 'key'], context);
      measures.push(work(clause, provisions, undefined, context));
      usesKey ||= provisions[1].isUsed;
    }
    directions[measures.length - 1] = clause.word === 'desc' ? -1 : 1;
  }
  const { at } = clauses[0];
  const parts = (item: Node): Node[] =>
    usesKey ? [1, 0].map((index) => tree.member(item, tree.constant(index))) : [item];
  const decide = (measure: Node, direction: number, pair: Node[]): Node =>
    bindAll(
      pair.map((item) => tree.call(measure, parts(item))),
      ([left, right]) =>
        tree.sequence([
          tree.when(tree.binary('<', left, right, at), tree.returns(tree.constant(-direction))),
          tree.when(tree.binary('>', left, right, at), tree.returns(tree.constant(direction))),
        ]),
    );
  const order = bindAll(measures, (held) =>
    lambda(2, at, (...pair) =>
      tree.sequence([
        ...held.map((measure, index) => decide(measure, directions[index], pair)),
        tree.constant(0),
      ]),
    ),
  );
  return tree.invoke(usesKey ? query.sortEntries : query.sort, [source, order], at);
}
