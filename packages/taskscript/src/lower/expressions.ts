import { tree, type Node } from '@lvalue/core';
import { BoundedPattern, isRisky, TrustedPattern } from '../guard/patterns.js';
import { checkText, nameTask } from '../library/operators.js';
import { writtenKey, type Expression, type ExpressionOf } from '../parser/syntax.js';
import { attribute, lowerCall, lowerCreation, lowerSafe, lowerSuper } from './calls.js';
import { lowerChain } from './chains.js';
import { isGuarded, refuse, type Context } from './context.js';
import { lowerBareword, lowerGlobal, lowerPrefix } from './names.js';
import { lowerBinary, lowerUnary } from './operators.js';
import { lowerAll } from './parts.js';
import { lowerPipers } from './pipers.js';
import { pronounPlace, Provision } from './pronouns.js';
import { lowerTask } from './tasks.js';

export function lowerAnyExpression(node: Expression, context: Context): Node {
  const lower = (part: Expression): Node => lowerAnyExpression(part, context);
  switch (node.type) {
    case 'literal':
      return tree.constant(node.value);
    case 'text':
      return lowerText(node, context);
    case 'pattern':
      return lowerPattern(node, context);
    case 'name':
      return lowerBareword(node, context);
    case 'pronoun':
      return tree.read(pronounPlace(node, context));
    case 'prefix':
      return lowerPrefix(node, context);
    case 'global':
      return lowerGlobal(node.name, node.at, context);
    case 'super':
      return lowerSuper(node.at, context);
    case 'member':
      return attribute(lower(node.object), lower(node.key), node.at);
    case 'call':
      return lowerCall(node.callee, lowerAll(node.values, context), context);
    case 'safe':
      return lowerSafe(node.value, context);
    case 'unary':
      return lowerUnary(node, context);
    case 'binary':
      return lowerBinary(node, context);
    case 'conditional':
      return tree.when(lower(node.test), lower(node.then), lower(node.otherwise));
    case 'list':
      return tree.array(node.items.map((item) => lowerItem(item, '', context)));
    case 'traits':
      return tree.object(
        node.fields.map(({ key, value }) => [lower(key), lowerItem(value, writtenKey(key) ?? '', context)]),
      );
    case 'task':
      return lowerTask(node, context);
    case 'creation':
      return lowerCreation(node, context);
    case 'named':
      return new Provision(context, undefined, node.name, node.at, 'variable').write(lower(node.value));
    case 'pipe':
      return lowerPipers(lower(node.source), node.pipers, context);
    case 'chain':
      return lowerChain(node.source, node.links, context);
  }
}

/** `debug` shows the name of a task inside a collection, which JavaScript takes from the key. */
function lowerItem(item: Expression, key: string, context: Context): Node {
  const value = lowerAnyExpression(item, context);
  return item.type === 'task' ? tree.invoke(nameTask, [value, tree.constant(key)]) : value;
}

function lowerText({ parts, at }: ExpressionOf<'text'>, context: Context): Node {
  // One step for each part, as a here-document may have more of them than a tree can be deep.
  return tree.bind(tree.constant(''), (text) => {
    const steps = parts.map((part) =>
      tree.set(text, tree.binary('+', text, lowerAnyExpression(part, context), part.at)),
    );
    return tree.sequence([...steps, tree.invoke(checkText, [text], at)]);
  });
}

function lowerPattern({ source, flags, at }: ExpressionOf<'pattern'>, context: Context): Node {
  let model: RegExp;
  try {
    model = new RegExp(source, flags);
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1) as string;
    return refuse(context, at, 'pattern', `this regular expression is not valid: ${reason.toLowerCase()}`);
  }
  const type = !isRisky(model) ? RegExp : isGuarded(context) ? BoundedPattern : TrustedPattern;
  return tree.construct(tree.constant(type), [tree.constant(model)]);
}
