import { LvalueError, spend, type Handle } from '@lvalue/core';
import type { Scan } from '../run/scan.js';
import { keyOf } from '../types.js';
import { isSame, order } from '../values/compare.js';
import { asFloat, dateIn, isEmpty, numberIn } from '../values/convert.js';
import { describe, joined } from '../values/text.js';
import { isContainer, isNumeric, sizeOf, type Stack, type Value } from '../values/value.js';
import { oneOf, ownVariable, type Builtin, type Family, type Site } from './builtin.js';
import { holds } from './logic.js';
import { pushOn, stackAt } from './state.js';

function get(place: Handle, key?: Value, otherwise: Value = null): Value {
  if (key === undefined) return place.get() as Value;
  const whole = typeof key === 'number' && Number.isInteger(key) ? place.getItem(BigInt(key)) : null;
  return ((place.getItem(keyOf(key)) ?? whole) as Value) ?? otherwise;
}

function put(place: Handle, first?: Value, second?: Value): void {
  if (second !== undefined) place.setItem(keyOf(first as Value), second);
  else place.set(first === undefined ? new Map() : first);
}

/** The value that a text spells: a Boolean, a number or a date. */
function typed(value: Value, { session: { conventions } }: Scan): Value {
  if (typeof value === 'bigint') return asFloat(value);
  if (typeof value !== 'string' || isEmpty(value)) return value;
  if (/^(?:true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  return numberIn(value, conventions) ?? dateIn(value, conventions) ?? value;
}

function added(old: Value, value: Value): Value {
  if (isEmpty(value) || old === null) return isEmpty(value) ? old : value;
  if (isNumeric(old) && isNumeric(value)) return asFloat(old) + asFloat(value);
  if (typeof old === 'string' && typeof value === 'string') return joined([old, value]);
  throw new LvalueError('type', `cannot add ${describe(value)} to ${describe(old)}`);
}

function tracker(
  names: string,
  about: string,
  ways: string[],
  convert: (value: Value, scan: Scan) => Value,
): Builtin {
  function start({ scan, variables: [tracked] }: Site): (key: string, given: Value, way?: string) => void {
    return (key, given, way) => {
      const place = tracked.at(key.trim());
      const value = convert(typeof given === 'string' ? given.trim() : given, scan);
      if (way !== 'collect')
        return void place.set(way === 'add' ? added(place.get() as Value, value) : value);
      if (place.get() === null) place.set([]);
      else wrapInStack(place);
      pushOn(place, value);
    };
  }
  return {
    names,
    takes: 'key:text, value:any, [way:literal]',
    about,
    vote: 'effect',
    makes: ownVariable,
    check: oneOf(2, ways),
    start,
  };
}

function wrapInStack(place: Handle): Stack {
  const value = place.get() as Value;
  if (!Array.isArray(value) && place.exists()) place.set([value]);
  return stackAt(place);
}

function startPush({ call, has }: Site): (place: Handle, ...values: Value[]) => void {
  const isDistinct = has('distinct') || call.name === 'push_distinct';
  const skipsNone = has('skipnone');
  return (place, ...values) => {
    const stack = stackAt(place);
    for (const value of values) {
      if (!(isDistinct && holds(stack, value)) && !(skipsNone && isEmpty(value))) pushOn(place, value);
    }
  };
}

export function pop(place: Handle): Value {
  const stack = stackAt(place);
  const top = stack.at(-1) ?? null;
  if (stack.length > 0) place.at(BigInt(stack.length - 1)).remove();
  return top;
}

function size(place: Handle | null): bigint {
  if (!place) return 0n;
  const value = place.get() as Value;
  return BigInt(sizeOf(isContainer(value) ? value : stackAt(place)));
}

function sort(place: Handle, way = 'asc'): void {
  if (place.get() === null) return;
  const direction = /^(?:desc|true)$/i.test(way.trim()) ? -1 : 1;
  spend(stackAt(place).length);
  place.refill(stackAt(place).toSorted((left, right) => order(left, right) * direction));
}

function slice(place: Handle, from: bigint, to?: bigint): Stack {
  if (!place.exists()) throw new LvalueError('unknown-name', 'slice() needs a stack that exists');
  const stack = stackAt(place);
  const last = to ?? BigInt(stack.length - 1);
  if (from < 0n || from > last || last >= stack.length)
    throw new LvalueError('index', `a stack of ${stack.length} items has no slice from ${from} to ${last}`);
  spend(Number(last - from) >> 4);
  return stack.slice(Number(from), Number(last) + 1);
}

function indexOf(place: Handle, value: Value): bigint {
  const stack = stackAt(place);
  spend(stack.length >> 4);
  return BigInt(stack.findIndex((item) => isSame(item, value)));
}

export const variables: Family = {
  title: 'Variables and stacks',
  note: 'A function that needs a stack makes an empty one where the variable is unset. One that was set to None stays so.',
  functions: [
    {
      names: 'get',
      onlyReads: true,
      takes: 'variable:variable, [key:any], [otherwise:any]',
      about: "The variable's value, or that of a key or an index in it. It matches if there is one.",
      vote: 'present',
      run: get,
    },
    {
      names: 'put',
      takes: 'variable:variable, [key:any], [value:any]',
      about:
        'Sets a key of the variable. With two arguments it sets the variable itself, and with one it makes it an empty dictionary.',
      run: put,
    },
    {
      names: 'clear',
      takes: 'variable:name',
      about: 'Removes the variable.',
      run: (place: Handle) => place.remove(),
    },
    tracker(
      'track',
      'Keeps the last value for each key in `@track`, or with "collect" a stack of them all.',
      ['collect'],
      (value) => value,
    ),
    tracker(
      'track_any',
      'The same as `track()`, but text that spells a Boolean, a number or a date becomes one, and "add" keeps a total.',
      ['collect', 'add'],
      typed,
    ),
    {
      names: 'push push_distinct',
      takes: 'stack:variable, [value:any...]',
      about:
        'Adds the values to the stack. `distinct`, or the second name, leaves out those that it has, and `skipnone` the empty ones.',
      vote: 'effect',
      qualifiers: 'distinct skipnone',
      start: startPush,
    },
    {
      names: 'pop',
      takes: 'stack:variable',
      about: 'Takes the last item off the stack, or gives None.',
      run: pop,
    },
    {
      names: 'peek',
      onlyReads: true,
      takes: 'stack:variable, index:int',
      about: 'The item at an index from 0, or None. A negative index counts from the end.',
      run: (place: Handle, index: bigint) => stackAt(place).at(Number(index)) ?? null,
    },
    {
      names: 'size peek_size',
      onlyReads: true,
      takes: 'stack:variable?',
      about: 'The number of items.',
      run: size,
    },
    {
      names: 'stack',
      takes: 'stack:variable',
      about: 'The stack. Another value is first made into a stack of one.',
      run: wrapInStack,
    },
    {
      names: 'sort',
      takes: 'stack:name, [way:literal]',
      about: 'Sorts the stack, downwards if `way` is "desc".',
      run: sort,
    },
    {
      names: 'slice',
      onlyReads: true,
      takes: 'stack:name, from:int, [to:int]',
      about: 'A new stack of the items between two indexes, both included.',
      run: slice,
    },
    {
      names: 'index_of',
      onlyReads: true,
      takes: 'stack:name, value:any',
      about: 'The index of the value in the stack, or -1.',
      vote: 'present',
      run: indexOf,
    },
    {
      names: 'variables',
      about: 'Stands for all variables in `any()`, `all()` and `missing()`.',
      run: () => null,
    },
  ],
};
