// `set`, `local`, `swap`, `inc`, `dec`, `delete` and `initialized`.
import { tree, type Node, type Place } from '@lvalue/core';
import type { Clause, Expression, Setting } from '../parser/syntax.js';
import { attribute } from './calls.js';
import { bindAll, isUndefined, refuse, warn, type Context } from './context.js';
import { chosenPlace, isMember, meansBuiltIn, warnIfHidden } from './names.js';
import { isNumeric, operate } from './operators.js';
import { lowerExpression } from './parts.js';
import { lowerPipers } from './pipers.js';
import { holding, placeOf } from './places.js';
import { providing, Provision } from './pronouns.js';

/** A value in which `self` is the old value of the target. It gives the node once told how to read that. */
function withSelf(value: Expression, context: Context): { usesSelf: boolean; given(old: Node): Node } {
  const self = new Provision(context, 'self', undefined, value.at);
  const node = providing(context, [self], () => lowerExpression(value, context));
  return {
    usesSelf: self.isUsed,
    given: (old) =>
      self.isUsed ? tree.frame('block', tree.sequence([self.write(old), node]), value.at) : node,
  };
}

/** The writes for `a, b to v`, which takes the items of `v` in turn. */
function unpack(
  { targets }: Setting,
  value: Expression,
  context: Context,
  write: (target: Expression, item: Node) => Node,
): Node {
  return tree.bind(lowerExpression(value, context), (items) =>
    tree.sequence(
      targets.map((target, index) => write(target, attribute(items, tree.constant(index), value.at))),
    ),
  );
}

/** Only this kind of write declares its name. */
function plainWrite(
  target: Expression,
  context: Context,
  quiet: boolean,
  write: (place: Place) => Node,
): Node {
  const place = placeOf(target, context);
  if (target.type !== 'name' || !('name' in place)) return write(place);
  context.method.sets.push(target);
  warnIfHidden(target, context);
  const variable = { ...place, quiet: quiet || meansBuiltIn(target.name, context) };
  if (!context.file.below.has(target.name)) return write(variable);
  return tree.sequence([tree.declare(variable, 'variable'), write(variable)]);
}

export function lowerSet(setting: Setting, context: Context): Node {
  const { targets, operator, value } = setting;
  if (operator !== undefined || !value) return lowerChange(setting, context);
  if (targets.length > 1) {
    return unpack(setting, value, context, (target, item) =>
      plainWrite(target, context, true, (place) => tree.assign(place, item)),
    );
  }
  return plainWrite(targets[0], context, false, (place) => {
    const { usesSelf, given } = withSelf(value, context);
    if (usesSelf && place.path?.length) return tree.update(place, given);
    return tree.assign(place, given(usesSelf ? tree.read(place) : tree.nothing));
  });
}

function lowerChange(setting: Setting, context: Context): Node {
  const { targets, operator, value, at } = setting;
  if (operator === '-' && value) {
    const hint = "write 'self - ...' to subtract, or 'to -...' to set a negative value";
    refuse(context, at, 'ambiguous-minus', "a '-' after the target of 'set' could subtract or negate", hint);
  }
  const write = (target: Expression, change: (old: Node) => Node): Node => {
    const place = placeOf(target, context);
    if (operator !== '?' && operator !== 'default') return tree.update(place, change);
    return holding(place, (held) => tree.when(isUndefined(tree.read(held)), tree.update(held, change)));
  };
  if (targets.length === 1) return write(targets[0], (old) => changed(old, setting, context));
  // The value is evaluated again for each target, but lowered once.
  const old = tree.temporary();
  return tree.bind(tree.closure({ parameters: [old], at }, changed(old, setting, context)), (change) =>
    tree.sequence(targets.map((target) => write(target, (held) => tree.call(change, [held])))),
  );
}

function changed(old: Node, { operator = '', value, pipers, at }: Setting, context: Context): Node {
  if (pipers) return lowerPipers(old, pipers, context);
  if (!value) return tree.unary(operator === 'not' ? '!' : operator === 'notb' ? '~' : '-', old, at);
  const operand = withSelf(value, context).given(old);
  // Here the least and the greatest are of numbers. Between two values, they are whichever `<` says.
  if (operator === '?<' || operator === '?>')
    return tree.invoke(operator === '?<' ? Math.min : Math.max, [old, operand], at);
  return operate(operator, old, operand, at, isNumeric(value));
}

export function lowerLocal(setting: Setting, context: Context): Node {
  const { targets, operator, value, at } = setting;
  if (operator !== undefined || !value) {
    const hint = "use 'set' to change a variable; put 'to' before a value that starts with a sign";
    return refuse(
      context,
      at,
      'local-with-operator',
      "'local' declares a variable, and cannot change one",
      hint,
    );
  }
  const declare = (target: Expression, item: Node): Node => {
    if (target.type === 'name')
      return tree.declare(chosenPlace(target, context, targets.length > 1), 'local', item);
    const message =
      target.type === 'pronoun'
        ? `'${target.name}' is a pronoun, and names no variable`
        : "'local' needs a plain name";
    return refuse(context, target.at, 'invalid-name', message, "choose another name, or use 'set'");
  };
  if (targets.length > 1) return unpack(setting, value, context, declare);
  const { usesSelf, given } = withSelf(value, context);
  return declare(targets[0], given(usesSelf ? lowerExpression(targets[0], context) : tree.nothing));
}

export function lowerSwap({ values: [first, second] }: Clause, context: Context): Node {
  return holding(placeOf(first, context), (left) =>
    holding(placeOf(second, context), (right) =>
      bindAll([tree.read(left), tree.read(right)], ([one, other]) =>
        tree.sequence([tree.assign(right, one), tree.assign(left, other)]),
      ),
    ),
  );
}

/** `inc` takes what is not true for 0, and adds as `+` does. `dec` subtracts as `-` does. */
export function lowerStep({ word, values: [target], at }: Clause, context: Context): Node {
  const one = tree.constant(1);
  return tree.update(placeOf(target, context), (old) =>
    word === 'inc'
      ? tree.binary('+', tree.binary('||', old, tree.constant(0)), one, at)
      : tree.binary('-', old, one, at),
  );
}

export function lowerDelete({ values: [target] }: Clause, context: Context): Node {
  const { at } = target;
  if (target.type === 'member') return tree.remove(placeOf(target, context));
  if (target.type === 'name' && isMember(target.name, context) && context.function.hasSelf) {
    return tree.remove({ name: '@', path: [tree.constant(target.name)], at });
  }
  warn(
    context,
    at,
    'no-effect',
    'only an attribute or an element can be deleted',
    'set the variable to undefined instead',
  );
  return lowerExpression(target, context);
}
