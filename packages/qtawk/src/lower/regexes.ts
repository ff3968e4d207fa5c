// Regular expressions: as operands, as values and as patterns.
import { LvalueError, tree, type Node, type Run } from '@lvalue/core';
import { LineSearch, matchedOrItself, search, selects } from '../library/matching.js';
import { runtimeOf } from '../library/runtime.js';
import { ungrouped, type Expression, type ExpressionOf } from '../parser/syntax.js';
import { isPredefinedName, parseRegex } from '../regex/parse.js';
import { Pattern } from '../regex/pattern.js';
import { Regex } from '../values/values.js';
import { ask, asOperands, runtime, type Context } from './context.js';
import { recordText } from './fields.js';
import { lowerExpression, valueOf } from './operands.js';
import { lowerArithmetic } from './operators.js';
import { embeddedNames } from './survey.js';
import type { Typed } from './shapes.js';
import { asTest } from './typed.js';

type Literal = ExpressionOf<'regex'>;

export const BITWISE_LOGIC = ['&', '|', '@'];

function isLogic(node: Expression): boolean {
  return (node.type === 'unary' || node.type === 'binary') && ['!', '&&', '||'].includes(node.operator);
}

/** Whether the expression depends on a variable, and so cannot be compiled before the run. */
function namesVariable({ ruleSet, survey }: Context, { source }: Literal): boolean {
  return (
    !ruleSet.posix && embeddedNames(source).some((name) => !isPredefinedName(name) || survey.names.has(name))
  );
}

function compile(context: Context, { source, at }: Literal, report: 'error' | 'warn'): Pattern | undefined {
  try {
    return new Pattern(parseRegex(source, { posix: context.ruleSet.posix, lookUp: () => undefined }));
  } catch (error) {
    if (!(error instanceof LvalueError)) throw error;
    context.lowering[report](error, at);
    return undefined;
  }
}

/** QTAwk's regex as a value. It is compiled at its first match, so until then a fault in it is only a warning. */
export function regexValue(context: Context, literal: Literal): Node {
  if (context.lowering.checking && !namesVariable(context, literal)) compile(context, literal, 'warn');
  const regex = tree.constant(new Regex(literal.source));
  const namesLocal = embeddedNames(literal.source).some((name) => context.survey.locals.has(name));
  return namesLocal ? ask(context, 'patterns', 'placed', [regex, tree.here()]) : regex;
}

/** A `Matcher`, for any expression that stands where a regular expression is wanted. */
export function matcherOf(context: Context, expression: Expression): Node {
  const node = ungrouped(expression);
  if (node.type === 'regex' && !namesVariable(context, node))
    return tree.constant(compile(context, node, 'error'));
  const value = node.type === 'regex' ? regexValue(context, node) : valueOf(asOperands(context), node);
  return ask(context, 'patterns', 'of', [value, tree.constant(node.at), visibleVariables(context)], node.at);
}

/** For a `{name}` in a string. Where none names a local, the globals are enough, and quicker. */
export function visibleVariables({ ruleSet, survey }: Context): Node {
  return !ruleSet.posix && survey.embedsLocal ? tree.here() : tree.nothing;
}

export function lowerMatch(context: Context, text: Node, matcher: Node, at: number): Node {
  if (context.survey.hasTags) return tree.invoke(search, [runtime(context), text, matcher], at);
  return tree.bind(text, (held) => tree.method(matcher, 'test', [held], at));
}

export function matchRecord(context: Context, matcher: Node, at: number): Node {
  return lowerMatch(context, recordText(context, at), matcher, at);
}

/** A pattern, in which a regular expression is matched with the record. `everyRecord` if it is always reached. */
export function lowerPattern(context: Context, pattern: Expression, everyRecord: boolean): Node {
  const node = ungrouped(pattern);
  if (node.type === 'regex') return literalPattern(context, node, everyRecord);
  if (node.type === 'unary' && node.operator === '!')
    return tree.unary('!', lowerPattern(context, node.operand, everyRecord));
  if (node.type === 'binary' && (node.operator === '&&' || node.operator === '||')) {
    return tree.binary(
      node.operator,
      lowerPattern(context, node.left, everyRecord),
      lowerPattern(context, node.right, false),
    );
  }
  if (node.type === 'binary' && BITWISE_LOGIC.includes(node.operator)) return bitwisePattern(context, node);
  if (node.type === 'conditional') {
    const [test, then, otherwise] = [node.test, node.then, node.otherwise].map((part) =>
      lowerPattern(context, part, false),
    );
    return tree.when(test, then, otherwise);
  }
  const typed = lowerExpression({ ...context, regexMatches: true }, node);
  if (context.ruleSet.posix || typed.shape !== 'any' || node.type === 'field') return asTest(context, typed);
  return withRecord(context, selects, typed);
}

function bitwisePattern(context: Context, pattern: Expression): Node {
  const operand = (expression: Expression): Typed => {
    const node = ungrouped(expression);
    if (node.type === 'binary' && BITWISE_LOGIC.includes(node.operator))
      return lowerArithmetic(context, node.operator, operand(node.left), operand(node.right), node.at);
    if (isLogic(node)) return { shape: 'boolean', node: lowerPattern(context, node, false), at: node.at };
    const typed = lowerExpression({ ...context, regexMatches: true }, node);
    return typed.shape === 'any' ? { ...typed, node: withRecord(context, matchedOrItself, typed) } : typed;
  };
  return asTest(context, operand(pattern));
}

/** For a value that may turn out to be a regular expression. */
function withRecord(context: Context, use: typeof matchedOrItself, { node, at }: Typed): Node {
  const facts = [context.survey.hasTags, at].map(tree.constant);
  return tree.invoke(use, [runtime(context), node, ...facts], at);
}

function literalPattern(context: Context, literal: Literal, everyRecord: boolean): Node {
  const matcher = matcherOf(context, literal);
  if (!everyRecord || !context.lowering.shortcuts || context.survey.hasTags || matcher.type !== 'constant')
    return matchRecord(context, matcher, literal.at);
  const { ruleSet } = context;
  const create = (run: Run): LineSearch =>
    new LineSearch(matcher.value as Pattern, run.state(runtimeOf(ruleSet)).record);
  return tree.method(tree.state(create), 'test', [], literal.at);
}
