// From awk's command line to a run.
import { defineDialect, LvalueError, type Dialect } from '@lvalue/core';
import type { Invocation, Preparation } from '@lvalue/core/node';
import { awk, qtawk } from '../index.js';
import { ASSIGNMENT } from '../library/input.js';
import { surveyOf } from '../lower/survey.js';
import type { AwkOptions } from '../options.js';
import { entryParser } from '../parser/index.js';
import type { Program } from '../parser/syntax.js';
import { AWK, QTAWK, type RuleSet } from '../rule-set.js';
import { unescape } from '../values/escapes.js';

export function prepare(invocation: Invocation): Preparation<AwkOptions> {
  const { operands, interactive } = invocation;
  const ruleSet = invocation.has('posix') ? AWK : QTAWK;
  const dialect = ruleSet.posix ? awk : qtawk;
  const options = {
    variables: variablesOf(invocation, ruleSet),
    csv: invocation.has('csv'),
    whyLine: lineOf(invocation),
  };
  return {
    dialect: interactive ? defineDialect(entryParser(ruleSet.posix), dialect.plugin) : dialect,
    options: interactive ? { ...options, input: noFileNamed() } : options,
    readable: operands.filter((operand) => !ASSIGNMENT.test(operand)),
    warnings: !ruleSet.posix && invocation.isTerminal('error') ? ['differs-from-awk'] : [],
    deep: !interactive && recurses(dialect, invocation.source),
  };
}

function lineOf({ values }: Invocation): number | undefined {
  const text = values('why-line').at(-1);
  if (text === undefined) return undefined;
  if (/^0*[1-9]\d*$/.test(text)) return Number(text);
  throw new LvalueError('usage', `--why-line needs a line number, from 1, not '${text}'`);
}

function variablesOf(invocation: Invocation, ruleSet: RuleSet): Record<string, unknown> {
  // A check cannot see what the operands will assign, unless it is told.
  const later = invocation.has('check')
    ? invocation.operands.filter((operand) => ASSIGNMENT.test(operand))
    : [];
  const assigned = [...invocation.values('var'), ...later].map((pair) => {
    const [, name, text] = ASSIGNMENT.exec(pair) ?? [];
    if (name) return [name, readValue(text, ruleSet)];
    throw new LvalueError(
      'usage',
      `-v and --var need NAME=VALUE, with the name of a variable, not '${pair}'`,
    );
  });
  const separators = invocation
    .values('field-separator')
    .map((text) => ['FS', unescape(text, ruleSet.posix)]);
  return Object.fromEntries([...separators, ...assigned]) as Record<string, unknown>;
}

/** A value is typed as a field is. A plain integer behaves as its numeric string would, and shows as a number. */
function readValue(text: string, { numerals, posix }: RuleSet): unknown {
  return /^(?:0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : numerals.typed(unescape(text, posix));
}

/** The terminal belongs to the prompt. */
function noFileNamed(): Iterable<string> {
  const next = (): never => {
    throw new LvalueError('usage', 'this entry reads records, and there is no file', {
      hint: 'name one with :file NAME',
    });
  };
  return { [Symbol.iterator]: () => ({ next }) };
}

/** Other awks recurse as deep as memory allows, which takes a larger stack than Node starts with. */
function recurses(dialect: Dialect, source: string): boolean {
  if (!/\bfunc/.test(source)) return false;
  try {
    return hasCycle(surveyOf(dialect.parser.parse(source) as Program, []).calls);
  } catch {
    // The run reports it, with the name of the file and the limits that were asked for.
    return false;
  }
}

function hasCycle(calls: ReadonlyMap<string, readonly { name: string }[]>): boolean {
  const finished = new Map<string, boolean>();
  const loops = (name: string): boolean => {
    if (finished.has(name)) return !finished.get(name);
    finished.set(name, false);
    if (calls.get(name)?.some((call) => loops(call.name))) return true;
    finished.set(name, true);
    return false;
  };
  return [...calls.keys()].some(loops);
}
