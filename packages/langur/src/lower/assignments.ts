import { nearest, tree, type NamedPlace, type Node } from '@lvalue/core';
import { isBuiltin } from '../library/index.js';
import { checkMode, DEFAULT_MODES, MODES, refreshModes, type Modes } from '../library/modes.js';
import { index, itemsAfter, sizeOf } from '../operators/indexing.js';
import type { Expression, Syntax, Target } from '../parser/syntax.js';
import { lowerFunction, lowerSection } from './functions.js';
import { bindAll, NULL, type Lowerer } from './lowerer.js';

type Assignment = Syntax<'assignment'>;

/** With a `kind` it declares. */
export function lowerAssignment(
  lowerer: Lowerer,
  node: Assignment,
  kind: string | undefined = node.keyword,
): Node {
  const { targets, values } = node;
  checkShape(lowerer, node);
  if (targets.length > 1 && values.length === 1) return decouple(lowerer, node, kind);
  const lowered = targets.map((target, at) => (values[at] ? lowerValue(lowerer, values[at], target) : NULL));
  if (targets.length === 1) return store(lowerer, targets[0], kind, lowered[0]);
  // The values are evaluated from the right, and then stored from the left.
  return bindAll(lowered.reverse(), (held) =>
    tree.sequence(targets.map((target, at) => store(lowerer, target, kind, held[held.length - 1 - at]))),
  );
}

function checkShape(lowerer: Lowerer, { keyword, targets, values, at }: Assignment): void {
  const complain = (message: string, where: number): unknown => lowerer.error('assignment', message, where);
  const decouples = targets.length > 1 && values.length === 1;
  if (values.length === 0 && keyword === 'val') complain("a 'val' needs a value", at);
  if (values.length > 1 && values.length !== targets.length) {
    complain(
      `${values.length} values cannot be assigned to ${targets.length} target${targets.length > 1 ? 's' : ''}`,
      at,
    );
  }
  for (const [position, { name, path, expands }] of targets.entries()) {
    const discards = name.name === '_';
    if (path.length > 0 && (keyword || discards))
      complain(`an item of '${name.name}' cannot be the target here`, path[0].at);
    if (discards && keyword && !decouples)
      complain("'_' can stand in a declaration only to skip an item", name.at);
    if (expands && (!decouples || discards || position < targets.length - 1)) {
      complain('only the last name of a decoupling can take an expansion', name.at);
    }
    const alternate = path.find((step) => step.alternate);
    if (alternate) complain('a target can have an alternate only with a combination operator', alternate.at);
  }
}

/** A function takes the name that it is assigned to. */
function lowerValue(lowerer: Lowerer, value: Expression, { name, path }: Target): Node {
  const own = path.length === 0 ? name.name : '';
  if (value.type === 'function') return lowerFunction(lowerer, value, own, name.at);
  return value.type === 'section' ? lowerSection(lowerer, value, own) : lowerer.lower(value);
}

/** The value is evaluated before the target's indices. */
function store(
  lowerer: Lowerer,
  { name: { name, at }, path }: Target,
  kind: string | undefined,
  value: Node,
): Node {
  if (kind) return tree.declare({ name, at }, kind, value);
  const whenUnknown = isBuiltin(name)
    ? { code: 'read-only', message: `cannot change '${name}': it is a built-in function`, hint: undefined }
    : undefined;
  if (path.length === 0) return tree.assign({ name, at, whenUnknown }, value);
  const place: NamedPlace = { name, at, whenUnknown, path: path.map(({ key }) => lowerer.lower(key)) };
  lowerer.origins.names.set(at, lowerer.inside.function?.name ?? '');
  return bindAll([value], ([held]) => tree.assign(place, held));
}

/** With too few items, a declaration gives every name null, and an assignment changes nothing. */
function decouple(
  lowerer: Lowerer,
  { targets, values: [value] }: Assignment,
  kind: string | undefined,
): Node {
  const needed = targets.filter(({ expands }) => !expands).length;
  return tree.bind(lowerer.lower(value), (source) => {
    const hasEnough = tree.binary('>=', tree.invoke(sizeOf, [source], value.at), tree.constant(needed));
    const storeAll = (choose: (item: Node) => Node): Node[] =>
      targets.flatMap((target, at) => {
        if (target.name.name === '_') return [];
        const item = target.expands
          ? tree.invoke(itemsAfter, [source, tree.constant(at)], target.name.at)
          : tree.invoke(index, [source, tree.constant(at + 1)], target.name.at);
        return [store(lowerer, target, kind, choose(item))];
      });
    return tree.bind(hasEnough, (fits) => {
      const stores = kind
        ? storeAll((item) => tree.when(fits, item, NULL))
        : [tree.when(fits, tree.sequence(storeAll((item) => item)))];
      return tree.sequence([...stores, fits]);
    });
  });
}

/** `x op= e` is `x = x op (e)`, so each index is evaluated twice. */
export function lowerCombination(lowerer: Lowerer, { target, operator, value }: Syntax<'combination'>): Node {
  const early = target.path.slice(0, -1).find((step) => step.alternate);
  if (early) lowerer.error('assignment', 'only the last index of a target can have an alternate', early.at);
  const left = target.path.reduce<Expression>(
    (container, step) => ({ type: 'index', container, ...step }),
    target.name,
  );
  return store(
    lowerer,
    target,
    undefined,
    lowerer.lower({ type: 'binary', at: operator.at, operator, left, right: value }),
  );
}

export function lowerMode(lowerer: Lowerer, { name: { name, at }, value }: Syntax<'mode'>): Node {
  if (!lowerer.inside.isTop) return lowerer.error('misplaced', 'a mode can be set only at the top level', at);
  if (!Object.hasOwn(DEFAULT_MODES, name)) {
    const names = Object.keys(DEFAULT_MODES);
    const similar = nearest(name, names);
    const hint = similar ? `did you mean '${similar}'?` : `the modes are ${names.join(', ')}`;
    return lowerer.error('unknown-name', `unknown mode '${name}'`, at, hint);
  }
  const key = tree.constant(name);
  const setting = value
    ? tree.invoke(checkMode, [key, lowerer.lower(value)], at)
    : tree.constant(DEFAULT_MODES[name as keyof Modes]);
  return tree.invoke(refreshModes, [tree.run, tree.assign({ name: MODES, path: [key], at }, setting)]);
}
