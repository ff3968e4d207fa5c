// Warns where a program that looks like everyday awk relies on a meaning that QTAwk changes.
import type { Lowering } from '@lvalue/core';
import { isVariable, nameOf, ungrouped, type Expression, type Syntax } from '../parser/syntax.js';
import { AWK_FUNCTIONS } from '../parser/tokens.js';
import { Divisions } from './divisions.js';
import { isComparison } from './operators.js';
import { BITWISE_LOGIC } from './regexes.js';
import { nodesOf } from './survey.js';

const POSIX = 'or run it with --posix';
const OWN_OPERATORS = ['~~', '&', '|', '@', '<<', '>>'];

/** What a regular expression may hold, with the meaning that QTAwk gives it. */
const REGEX_CHANGES: readonly (readonly [form: RegExp, meaning: string, hint?: string])[] = [
  [/^\\s/, '\\s is one space'],
  [/^\\[wWSyB]/, '\\w, \\W, \\S, \\y and \\B are only letters', 'write a list such as [[:alnum:]_]'],
  [/^\[!/, '[! starts a negated list'],
  [/^\[#[^\]]/, '[# starts a paired list'],
  [/^@/, '@ starts a look-ahead'],
  [/^"/, 'double quotes enclose literal text, and are not matched'],
  [/^\{[A-Za-z_]/, "{name} stands for a variable's value"],
];

/** What QTAwk does, and how to get what awk does. */
type Change = readonly [message: string, hint: string];

const ALWAYS_TRUE: Change = [
  'a regular expression matches the record only in a pattern, so this is always true',
  'write $0 ~ /.../',
];
const STORED: Change = [
  'this is the regular expression itself, not the result of a match',
  'write $0 ~ /.../',
];
const TRUNCATES: Change = [
  'one integer divided by another is an integer: 7 / 2 is 3',
  'make one side a float, as in x * 1.0 / y',
];
const GOES_ON: Change = [
  'a line without a semicolon goes on, so this is part of the statement above',
  "end that line with ';'",
];
const IS_A_CODE: Change = [
  'a substr of one character is a character, whose number is its code',
  'join it to "" first',
];

export function warnOfChangedMeanings(lowering: Lowering, nodes: readonly Syntax[]): void {
  const warn = (places: readonly Syntax[], [message, hint]: Change): void => {
    const problem = { code: 'differs-from-awk', message: `in QTAwk ${message}`, hint: `${hint}, ${POSIX}` };
    for (const { at } of places) lowering.warn(problem, at);
  };
  const patterns = new Set(nodesOf(nodes.flatMap(patternsOf)));
  const isNoPattern = (regex: Expression): boolean => !patterns.has(regex);
  const isOnNewLine = ({ at }: Expression): boolean => startsLine(lowering.text, at);
  warn(nodes.flatMap(conditionsOf).filter(isNoPattern), ALWAYS_TRUE);
  // The rest are features, for someone who knows that this is QTAwk.
  if (nodes.some(isOnlyQtawk)) return;
  const division = new Divisions(nodes);
  const matchedWith = new Set(nodes.flatMap(regexOperandsOf).flatMap(namesIn));
  for (const node of nodes) {
    const change = division.mayTruncate(node) ? TRUNCATES : changeInConstant(node);
    if (change) warn([node], change);
    warn(continuationsOf(node).filter(isOnNewLine), GOES_ON);
    warn(numbersOf(node).filter(isOneCharacter), IS_A_CODE);
    warn(storedRegexes(node, matchedWith).filter(isNoPattern), STORED);
  }
}

function changeInConstant(node: Syntax): Change | undefined {
  if (node.type === 'number' && /^0[0-7]{2,}$/.test(node.text) && Number(node.text) > 7)
    return [`${node.text} is octal`, 'leave out the leading zero'];
  return node.type === 'regex' ? changeInRegex(node.source) : undefined;
}

function isOnlyQtawk(node: Syntax): boolean {
  if (node.type === 'occasion') return node.occasion !== 'BEGIN' && node.occasion !== 'END';
  if (node.type === 'binary') return OWN_OPERATORS.includes(node.operator);
  if (node.type === 'call') return ['fgetline', 'fprintf', 'jdn'].includes(node.name);
  return ['local', 'switch', 'member', 'character', 'tag'].includes(node.type);
}

const literals = (expressions: readonly (Expression | undefined)[]): Expression[] =>
  expressions.flatMap((one) => (one && ungrouped(one).type === 'regex' ? [ungrouped(one)] : []));

/** The regular expressions that a node tests for their truth. */
function conditionsOf(node: Syntax): Expression[] {
  if (node.type === 'if') return literals(node.branches.map(({ test }) => test));
  if (node.type === 'unary' && node.operator === '!') return literals([node.operand]);
  if (node.type === 'binary' && ['&&', '||'].includes(node.operator))
    return literals([node.left, node.right]);
  return 'test' in node ? literals([node.test]) : [];
}

/** The operands that a pattern's logic ends in. */
function leavesOf(expression: Expression | undefined): Expression[] {
  const node = expression && ungrouped(expression);
  if (node?.type === 'unary' && node.operator === '!') return leavesOf(node.operand);
  if (node?.type === 'conditional') return [node.test, node.then, node.otherwise].flatMap(leavesOf);
  const isLogical = node?.type === 'binary' && ['&&', '||', ...BITWISE_LOGIC].includes(node.operator);
  return isLogical ? [node.left, node.right].flatMap(leavesOf) : node ? [node] : [];
}

function patternsOf(node: Syntax): Expression[] {
  if (node.type === 'member') return leavesOf(node.pattern);
  return node.type === 'rule' ? [node.pattern, node.until].flatMap(leavesOf) : [];
}

function regexOperandsOf(node: Syntax): (Expression | undefined)[] {
  if (node.type === 'binary' && node.operator.endsWith('~')) return [node.right];
  if (node.type !== 'call') return patternsOf(node);
  const position = { sub: 0, gsub: 0, gensub: 0, match: 1, split: 2 }[node.name];
  return typeof position === 'number' ? [node.values[position]] : [];
}

function namesIn(expression: Expression | undefined): string[] {
  const node = expression && ungrouped(expression);
  return node && isVariable(node) ? [nameOf(node).name] : [];
}

/** Regular expressions that are stored and never matched with, or are used as numbers, or printed. */
function storedRegexes(node: Syntax, matchedWith: ReadonlySet<string>): Expression[] {
  if (node.type === 'print') return literals(node.values);
  if (node.type === 'jump') return literals([node.value]);
  if (node.type === 'binary')
    return /^(?:[-+*]|[=!]=)$/.test(node.operator) ? literals([node.left, node.right]) : [];
  if (node.type !== 'assign') return [];
  const isUsed = namesIn(node.target).some((name) => matchedWith.has(name) || name === 'FS' || name === 'RS');
  return isUsed && !node.operator ? [] : literals([node.value]);
}

/** The parts of a node that could as well be statements of their own. */
function continuationsOf(node: Syntax): Expression[] {
  if (node.type !== 'concatenation' && node.type !== 'print') return [];
  const parts = node.type === 'print' ? node.values.slice(0, 1) : node.items.slice(1);
  const acts = (name: string): boolean =>
    !AWK_FUNCTIONS.includes(name) || ['sub', 'gsub', 'split', 'close'].includes(name);
  return parts.filter(
    (part) => part.type === 'step' || part.type === 'assign' || (part.type === 'call' && acts(part.name)),
  );
}

function startsLine(text: string, at: number): boolean {
  let before = at - 1;
  while (text[before] === ' ' || text[before] === '\t') before--;
  return text[before] === '\n' && text[before - 1] !== '\\';
}

/** The operands that a node evidently uses as numbers. */
function numbersOf(node: Syntax): Expression[] {
  if (node.type === 'assign') return node.operator ? [node.value] : [];
  if (node.type === 'call') return node.name === 'int' ? node.values : [];
  if (node.type !== 'binary') return [];
  const sides = [node.left, node.right];
  const withNumber = isComparison(node.operator) && sides.some(({ type }) => type === 'number');
  return withNumber || '+-*/%^'.includes(node.operator) ? sides : [];
}

function isOneCharacter(expression: Expression): boolean {
  const count = expression.type === 'call' && expression.name === 'substr' ? expression.values[2] : undefined;
  return count?.type === 'number' && count.text === '1';
}

function changeInRegex(source: string): Change | undefined {
  let depth = 0;
  for (const [piece] of source.matchAll(
    /\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]?|"[^"]*"|\{[A-Za-z_]\w*\}|[@()]/g,
  )) {
    depth += piece === '(' ? 1 : piece === ')' ? -1 : 0;
    const change = REGEX_CHANGES.find(([pattern]) => pattern.test(piece));
    if (!change || (piece === '@' && depth !== 0)) continue;
    const [, meaning, hint = 'put a backslash before the character to match it'] = change;
    return [`regular expressions, ${meaning}`, hint];
  }
  return undefined;
}
