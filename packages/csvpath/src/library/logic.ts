import { spend } from '@lvalue/core';
import type { Call, Expression } from '../parser/syntax.js';
import type { Need } from '../run/plan.js';
import { afterwards, type Eventually } from '../run/waiting.js';
import { isSame } from '../values/compare.js';
import { asFloat, asText, isEmpty, isNone } from '../values/convert.js';
import { readPlainNumber } from '../values/numbers.js';
import { toText } from '../values/text.js';
import { isBlank, type Value } from '../values/value.js';
import type { Action, Family, Site } from './builtin.js';

/** Whether an argument is `headers()` or `variables()`, which stand for all of them. */
export function isWhole(argument: Expression | undefined, name: 'headers' | 'variables'): boolean {
  return argument?.type === 'call' && argument.name === name && argument.arguments.length === 0;
}

/** Whether any test votes `decisive`. Once one has, the later ones that wait their turn are not run. */
function anyVotes(
  decisive: boolean,
  tests: readonly Action[],
  site: Site,
  from = 0,
  isDecided = false,
): Eventually<boolean> {
  for (let index = from; index < tests.length; index++) {
    if (isDecided && site.waits[index]) continue;
    const vote = tests[index]();
    if (vote instanceof Promise) return anyVotesLater(vote, decisive, tests, site, index + 1, isDecided);
    isDecided ||= vote === decisive;
  }
  return isDecided;
}

function anyVotesLater(
  voting: Promise<boolean>,
  ...[decisive, tests, site, from, isDecided]: Parameters<typeof anyVotes>
): Eventually<boolean> {
  return afterwards(voting, (vote) => anyVotes(decisive, tests, site, from, isDecided || vote === decisive));
}

/** An alternative may meet an error on its way to saying no. That counts only if no other says yes. */
function or(site: Site, alternatives: readonly Action[]): Eventually<boolean> {
  const { errors } = site.scan;
  const outer = errors.held;
  const held: NonNullable<typeof outer> = (errors.held = []);
  const conclude = (matches: boolean): boolean => {
    errors.held = outer;
    if (!matches) for (const error of held) errors.handle(error);
    return matches;
  };
  const fail = (error: unknown): never => {
    errors.held = outer;
    throw error;
  };
  try {
    return afterwards(anyVotes(true, alternatives, site), conclude, fail);
  } catch (error) {
    return fail(error);
  }
}

const opposite = (vote: boolean): boolean => !vote;

function startIn({ call }: Site): (value: Value, ...others: Value[]) => boolean {
  const literals = call.arguments
    .slice(1)
    .map((one) => (one.type === 'literal' ? toText(one.value) : undefined));
  const words = new Set(literals.flatMap((text) => text?.split('|').map((word) => word.trim()) ?? []));
  const numbers = new Set([...words].map(readPlainNumber));
  return (value, ...others) => {
    const isNumber = typeof value === 'bigint' || typeof value === 'number';
    if (typeof value === 'string' ? words.has(value) : isNumber && numbers.has(asFloat(value))) return true;
    return others.some((other, index) => literals[index] === undefined && holds(other, value));
  };
}

export function holds(other: Value, value: Value): boolean {
  if (typeof value === 'string' && other instanceof Map) return other.has(value);
  const items = other instanceof Map ? [...other.keys()] : Array.isArray(other) ? other : [other];
  spend(items.length >> 4);
  return typeof value === 'string' ? items.includes(value) : items.some((item) => isSame(item, value));
}

function startAll({ scan, call }: Site): (...values: Value[]) => boolean {
  const [first] = call.arguments;
  return (...values) => {
    if (isWhole(first, 'variables')) return ![...scan.allVariables().values()].some(isBlank);
    if (first && !isWhole(first, 'headers')) return !values.some(isBlank);
    return scan.line.cells.length === scan.headers.names.length && !scan.line.cells.some(isBlank);
  };
}

function needOfAll({ arguments: [first] }: Call): Need | undefined {
  return isWhole(first, 'variables') ? 'all-variables' : undefined;
}

function startAny({ scan, call }: Site): (first?: Value, second?: Value) => boolean {
  const [inHeaders, inVariables] = [
    isWhole(call.arguments[0], 'headers'),
    isWhole(call.arguments[0], 'variables'),
  ];
  return (first, second) => {
    const wanted = inHeaders || inVariables ? second : first;
    const fits = (value: Value): boolean =>
      wanted === undefined ? !isBlank(value) : asText(value) === asText(wanted);
    if (!inVariables && scan.line.cells.some(fits)) return true;
    const counts = (value: Value): boolean => fits(value) && (first !== undefined || !isNone(value));
    return !inHeaders && [...scan.allVariables().values()].some(counts);
  };
}

function checkAny({ arguments: [first, second] }: Call): string | undefined {
  if (!second || isWhole(first, 'headers') || isWhole(first, 'variables')) return undefined;
  return 'with two arguments, the first of any() is headers() or variables()';
}

function checkEmpty({ arguments: all }: Call): string | undefined {
  const isMixed = all.length > 1 && all.some((one) => isWhole(one, 'headers'));
  return isMixed ? 'headers() must be the only argument of empty()' : undefined;
}

export const logic: Family = {
  title: 'Logic',
  functions: [
    { names: 'yes true', about: 'True.', vote: 'value', run: () => true },
    { names: 'no false', about: 'False.', vote: 'value', run: () => false },
    {
      names: 'not',
      takes: 'test:test, [then:then]',
      about: 'Whether the test fails. If it does, `then` is run.',
      vote: 'value',
      run: (passed: boolean, then?: Action) => (passed || !then ? !passed : afterwards(then(), () => true)),
    },
    {
      names: 'and',
      takes: 'test:action, test:action...',
      about: 'Whether all of the tests pass. After the first that fails, no effect or `fail()` is run.',
      vote: 'value',
      start:
        (site) =>
        (...tests: Action[]) =>
          afterwards(anyVotes(false, tests, site), opposite),
    },
    {
      names: 'or',
      takes: 'test:action, test:action...',
      about:
        'Whether any test passes. After the first that does, no effect or `fail()` is run, and the errors of the others are dropped unless the policy raises them.',
      vote: 'value',
      start:
        (site) =>
        (...tests: Action[]) =>
          or(site, tests),
    },
    {
      names: 'in',
      takes: 'value:any, among:any...',
      about:
        'Whether the value is one of the others. A literal is split at each `|`; a stack gives its items, and a dictionary its keys.',
      vote: 'value',
      start: startIn,
    },
    {
      names: 'exists',
      takes: 'value:source',
      about: 'Whether there is a value: not None, blank, `none` or `nan`, and no empty stack or dictionary.',
      vote: 'value',
      run: (value: Value) => !isEmpty(value),
    },
    {
      names: 'empty',
      takes: 'value:source...',
      about: 'Whether none of the values exists. `headers()` stands for every cell.',
      vote: 'value',
      check: checkEmpty,
      start: ({ scan, call }) =>
        isWhole(call.arguments[0], 'headers')
          ? () => scan.line.cells.every(isEmpty)
          : (...values: Value[]) => values.every(isEmpty),
    },
    {
      names: 'all',
      takes: '[value:source...]',
      about:
        'Whether none of the values is None or blank. With no argument or `headers()` it asks for one such cell under each header, and with `variables()` it asks it of every variable.',
      vote: 'value',
      needs: needOfAll,
      start: startAll,
    },
    {
      names: 'missing',
      takes: '[value:source...]',
      about: 'The opposite of `all()`.',
      vote: 'value',
      needs: needOfAll,
      start(site) {
        const all = startAll(site);
        return (...values: Value[]) => !all(...values);
      },
    },
    {
      names: 'any',
      takes: '[where:any], [value:any]',
      about:
        'Whether any cell or variable has a value, or prints as the value given. `headers()` or `variables()` as the first argument looks only there.',
      vote: 'value',
      check: checkAny,
      needs: ({ arguments: [first] }) => (isWhole(first, 'headers') ? undefined : 'all-variables'),
      start: startAny,
    },
  ],
};
