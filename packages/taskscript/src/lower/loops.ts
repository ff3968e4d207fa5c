import { tree, type Node, type Temporary } from '@lvalue/core';
import { everyEntry, pull } from '../library/collections.js';
import { refuseStep } from '../library/operators.js';
import type { Clause } from '../parser/syntax.js';
import { requireElseLast } from './branches.js';
import { attribute, lowerCall } from './calls.js';
import { bindAll, isUndefined, refuse, type Context } from './context.js';
import { lowerAll, lowerBlock, lowerExpression } from './parts.js';
import { pronounFrame, providing, Provision } from './pronouns.js';

/** A value that changes from pass to pass. It is the variable itself if the block names it, so the block can steer. */
interface Cell {
  read(): Node;
  write(value: Node): Node;
}

const [ZERO, ONE] = [tree.constant(0), tree.constant(1)];

/** What all loops share: `break` and `continue`, `using`, the pronouns' frame and `else`. */
function looping(
  clauses: readonly Clause[],
  provisions: readonly Provision[],
  context: Context,
  assemble: (cells: Cell[], pass: Node) => Node,
): Node {
  const [{ names, body, using, at }, otherwise] = clauses;
  requireElseLast(clauses, context);
  const loop = (spares: Temporary[], onPass: Node): Node =>
    tree.block((exit) => {
      const cells = provisions.map((provision, index): Cell => ({
        read: () => provision.read(spares[index]),
        write: (value) => provision.write(value, spares[index]),
      }));
      const pass = using
        ? lowerCall(using, spares, context)
        : tree.block((next) =>
            providing(context, provisions, () => lowerBlock(body, { ...context, exit, next })),
          );
      return pronounFrame(
        provisions,
        assemble(cells, tree.sequence([onPass, pass])),
        at,
        names.slice(provisions.length),
      );
    });
  return bindAll(
    provisions.map(() => tree.nothing),
    (spares) => {
      if (!otherwise) return loop(spares, tree.nothing);
      return tree.bind(tree.constant(true), (isEmpty) =>
        tree.sequence([
          loop(spares, tree.set(isEmpty, tree.constant(false))),
          tree.when(isEmpty, lowerBlock(otherwise.body, context)),
        ]),
      );
    },
  );
}

/** `it`, `key` and, for a loop that has one to give, the collection. */
function visited({ names, at }: Clause, context: Context, hasCollection: boolean): Provision[] {
  const both = [
    new Provision(context, 'it', names[0], at, 'variable'),
    new Provision(context, 'key', names[1], at, 'loop name'),
  ];
  return hasCollection ? [...both, new Provision(context, undefined, names[2], at, 'loop name')] : both;
}

function orElse(value: Node, fallback: Node): Node {
  return tree.bind(value, (held) => tree.when(isUndefined(held), fallback, held));
}

function advance(cell: Cell, step: Node, at: number): Node {
  return cell.write(tree.binary('+', cell.read(), step, at));
}

export function lowerPly(clauses: readonly Clause[], context: Context): Node {
  const [{ values, at }] = clauses;
  const source = orElse(lowerExpression(values[0], context), tree.array([]));
  return looping(clauses, visited(clauses[0], context, true), context, ([it, key, list], pass) =>
    tree.bind(attribute(list.write(source), tree.constant('length'), values[0].at), (length) => {
      const item = it.write(attribute(list.read(), key.read(), at));
      const steps = tree.sequence([item, pass, advance(key, ONE, at)]);
      return tree.sequence([key.write(ZERO), tree.loop(tree.binary('<', key.read(), length, at), steps, at)]);
    }),
  );
}

export function lowerEach(clauses: readonly Clause[], context: Context): Node {
  const [{ values, at }] = clauses;
  const source = orElse(lowerExpression(values[0], context), tree.object([]));
  return looping(clauses, visited(clauses[0], context, true), context, ([it, key, traits], pass) => {
    const steps = (name: Node): Node =>
      tree.sequence([key.write(name), it.write(attribute(traits.read(), name, at)), pass]);
    return tree.each('keys', traits.write(source), steps, at);
  });
}

export function lowerEvery(clauses: readonly Clause[], context: Context): Node {
  const [{ values, at }] = clauses;
  const entries = tree.invoke(everyEntry, lowerAll(values, context), values[0].at);
  return looping(clauses, visited(clauses[0], context, false), context, ([it, key], pass) => {
    const steps = (entry: Node): Node =>
      tree.sequence([it.write(tree.member(entry, ONE)), key.write(tree.member(entry, ZERO)), pass]);
    return tree.each('values', entries, steps, at);
  });
}

export function lowerIterate(clauses: readonly Clause[], context: Context): Node {
  const [{ values, at }] = clauses;
  return tree.bind(tree.invoke(pull, lowerAll(values, context), values[0].at), (items) =>
    looping(clauses, visited(clauses[0], context, false), context, ([it, key], pass) => {
      const steps = (item: Node): Node => tree.sequence([it.write(item), pass, advance(key, ONE, at)]);
      return tree.sequence([key.write(ZERO), tree.each('values', items, steps, at)]);
    }),
  );
}

/** `index collection, keys` visits the items under those keys. */
export function lowerIndex(clauses: readonly Clause[], context: Context): Node {
  const [{ values, at }] = clauses;
  if (values.length !== 2) {
    return refuse(
      context,
      at,
      'arguments',
      "'index' takes two values: a collection, and the keys to visit in it",
    );
  }
  return bindAll(lowerAll(values, context), ([source, keys]) =>
    looping(clauses, visited(clauses[0], context, true), context, ([it, key, list], pass) => {
      const steps = (entry: Node): Node =>
        tree.sequence([
          key.write(tree.member(entry, ONE)),
          it.write(attribute(list.read(), key.read(), at)),
          pass,
        ]);
      return tree.sequence([
        list.write(source),
        tree.each('values', tree.invoke(everyEntry, [keys], values[1].at), steps, at),
      ]);
    }),
  );
}

/** The high end is left out, whichever way the count goes. */
export function lowerCount(clauses: readonly Clause[], context: Context): Node {
  const [{ word, values, names, at }] = clauses;
  const rises = word === 'count';
  if (values.length > 3)
    refuse(context, values[3].at, 'arguments', `'${word}' takes at most a start, an end and a step`);
  const given = lowerAll(values, context);
  const range = given.length > 1 ? given.slice(0, 2) : rises ? [ZERO, given[0]] : [given[0], ZERO];
  const withStep = (body: (step: Node) => Node): Node => {
    if (given.length < 3) return body(tree.constant(rises ? 1 : -1));
    return tree.bind(given[2], (step) => {
      const refusal = tree.invoke(refuseStep, [tree.constant(word), step], values[2].at);
      return tree.when(tree.binary(rises ? '>' : '<', step, ZERO, at), body(step), refusal);
    });
  };
  return bindAll(range, ([start, end]) =>
    withStep((step) =>
      looping(
        clauses,
        [new Provision(context, 'counter', names[0], at, 'loop name')],
        context,
        ([counter], pass) => {
          const first = counter.write(rises ? start : tree.binary('+', start, step, at));
          const test = tree.binary(rises ? '<' : '>=', counter.read(), end, at);
          return tree.sequence([
            first,
            tree.loop(test, tree.sequence([pass, advance(counter, step, at)]), at),
          ]);
        },
      ),
    ),
  );
}

export function lowerWhile(clauses: readonly Clause[], context: Context): Node {
  const [{ word, values, names, at }] = clauses;
  const pronouns = word === 'while' ? (['it', 'trial'] as const) : [undefined];
  const provisions = pronouns.map((pronoun) => new Provision(context, pronoun, names[0], at, 'loop name'));
  const source = lowerExpression(values[0], context);
  return looping(clauses, provisions, context, (_, pass) => {
    // An alias stands for both pronouns.
    const written = provisions[0].alias ? provisions.slice(0, 1) : provisions;
    const value = written.reduce((tested, provision) => provision.write(tested), source);
    const test = word.endsWith('until') ? tree.unary('!', value) : value;
    if (!word.startsWith('do')) return tree.loop(test, pass, at);
    return tree.bind(tree.constant(true), (isFirst) =>
      tree.loop(
        tree.binary('||', isFirst, test),
        tree.sequence([tree.set(isFirst, tree.constant(false)), pass]),
        at,
      ),
    );
  });
}
