// Warns, on every run, of what gawk would give a meaning and is legal here without one.
import { tree, type Node, type Problem } from '@lvalue/core';
import { GAWK_VARIABLES, gawkVariableWarning, type GawkUse } from '../library/gawk-variables.js';
import { UNKNOWN_VARIABLES } from '../library/variables.js';
import type { Expression, Item, Syntax } from '../parser/syntax.js';
import type { Context } from './context.js';
import { gawkFunction } from './gawk-functions.js';
import { usageOf } from './usage.js';

type Warning = readonly [problem: Problem, at: number];

export function warnOfGawk(context: Context, items: readonly Item[], nodes: readonly Syntax[]): Node {
  const warnings = [
    ...ofVariables(context, items),
    ...nodes.flatMap((node) => (node.type === 'concatenation' ? ofJoins(context, items, node.items) : [])),
    ...nodes.flatMap(ofFormat),
    ...nodes.flatMap((node) => (node.type === 'regex' ? ofDigitEscape(node.source, node.at) : [])),
  ];
  for (const [problem, at] of warnings) context.lowering.warn(problem, at);
  return tree.sequence(warnings.map((warning) => tree.method(tree.run, 'warn', warning.map(tree.constant))));
}

function ofVariables(context: Context, items: readonly Item[]): Warning[] {
  return [...GAWK_VARIABLES].flatMap(([name, [use]]): Warning[] => {
    const isRefused = !context.ruleSet.posix && UNKNOWN_VARIABLES.includes(name);
    const at = isRefused ? undefined : placeOfUse(context, items, name, use);
    return at === undefined ? [] : [[gawkVariableWarning(name), at]];
  });
}

/** Where the program first uses the variable as gawk's. One that uses it in another way has a variable of its own. */
function placeOfUse(
  context: Context,
  items: readonly Item[],
  name: string,
  use: GawkUse,
): number | undefined {
  const { first, isAssigned, isArray } = usageOf(context, items, name);
  const isGiven = context.lowering.inherited(name) === 'global';
  if (use === 'setting') return isArray ? undefined : (first ?? (isGiven ? 0 : undefined));
  if (isAssigned || isGiven || isArray !== (use === 'array')) return undefined;
  if (use !== 'pattern') return first;
  return items.find(
    (item) => item.type === 'rule' && item.pattern?.type === 'name' && item.pattern.name === name,
  )?.at;
}

/** `0x1F` and `systime ()` are one thing to gawk, and two values side by side to POSIX awk. */
function ofJoins(context: Context, items: readonly Item[], parts: readonly Expression[]): Warning[] {
  return parts.flatMap((part, index): Warning[] => {
    if (part.type !== 'name') return [];
    const problem = parts[index + 1]?.type === 'group' ? gawkFunction(part.name) : undefined;
    if (!problem) return ofHexadecimal(context, part.name, part.at);
    const { first, isAssigned } = usageOf(context, items, part.name);
    const isOwn = first === undefined || isAssigned || context.lowering.inherited(part.name);
    return isOwn ? [] : [[{ code: 'gawk-only', ...problem }, part.at]];
  });
}

function ofHexadecimal({ lowering }: Context, name: string, at: number): Warning[] {
  if (lowering.text[at - 1] !== '0' || !/^x[\da-f]+$/i.test(name)) return [];
  const message = `a hexadecimal constant is gawk's: here it is 0 joined to the variable ${name}`;
  return [
    [{ code: 'gawk-only', message, hint: `write ${Number(`0${name}`)}, or leave out --posix` }, at - 1],
  ];
}

function ofFormat(node: Syntax): Warning[] {
  const formats =
    (node.type === 'print' && node.formatted) || (node.type === 'call' && node.name === 'sprintf');
  const format = formats ? node.values[0] : undefined;
  if (format?.type !== 'string' || !/%\d+\$/.test(format.value.replaceAll('%%', ''))) return [];
  const message = "a numbered argument in a format is gawk's: here it is printed as it stands";
  return [[{ code: 'gawk-only', message, hint: 'give the arguments in the order of their use' }, format.at]];
}

/** No awk has it, and gawk warns too. */
function ofDigitEscape(source: string, at: number): Warning[] {
  const escape = source.match(/\\[^]/g)?.find((one) => one === '\\d' || one === '\\D');
  if (!escape) return [];
  const hint = `for ${escape === '\\d' ? 'a digit write [0-9]' : 'anything but a digit write [^0-9]'}`;
  return [[{ code: 'unknown-escape', message: `in awk ${escape} is the letter ${escape[1]}`, hint }, at]];
}
