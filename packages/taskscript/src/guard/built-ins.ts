// The methods that a guarded program may use, and the frozen stand-ins through which it uses them.
import { checkSize, spend, type Run } from '@lvalue/core';
import { watch } from '../library/promises.js';
import { BoundedPattern, boundedPattern } from './patterns.js';

type Native = (...values: never[]) => unknown;
type Traits = Record<PropertyKey, unknown>;

/** Runs before a built-in. It may check a size, or replace the values that are passed. */
export type Preparation = (receiver: unknown, values: unknown[]) => void;
type Reader = (object: Traits, run: Run | undefined) => unknown;

const originals = new WeakMap<object, object>();
const hostMethods = new WeakMap<Native, Native>();

/** The built-in that a value stands in for. */
export function originalOf(value: unknown): object | undefined {
  return originals.get(value as object);
}

export function standIn<Shell extends object>(shell: Shell, original: object): Shell {
  originals.set(shell, original);
  return Object.freeze(shell);
}

const ITEMS_A_STEP = 64;

/** Holds a string or a collection to the limits, and counts the work of making it. */
export function measured<Value>(value: Value): Value {
  const size = sizeOf(value);
  checkSize(typeof value === 'string' ? 'string' : 'container', size);
  if (size > ITEMS_A_STEP) spend(Math.floor(size / ITEMS_A_STEP));
  return value;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return 0;
}

export function guardedFunction(native: Native, prepare?: Preparation): Native {
  const { method } = {
    method(this: unknown, ...values: unknown[]): unknown {
      // A bundle that is not strict would pass the global object for no receiver.
      const receiver = this === globalThis ? undefined : this;
      prepare?.(receiver, values);
      const result: unknown = Reflect.apply(native, receiver, values);
      return result === receiver ? result : measured(result);
    },
  };
  return standIn(Object.defineProperty(method, 'name', { value: native.name }), native);
}

export function guardedMethod(native: Native): Native {
  let guarded = hostMethods.get(native);
  if (!guarded) hostMethods.set(native, (guarded = guardedFunction(native)));
  return guarded;
}

/** A list method also works on traits that claim a `length`. */
export function checkLength(value: unknown, added = 0): void {
  checkSize('container', Number((value as Traits | undefined)?.length ?? 0) + added);
}

const onList: Preparation = (list) => {
  if (!Array.isArray(list) && typeof list !== 'string')
    throw new TypeError('a list method was called on what is no list');
};
const growing: Preparation = (list, values) => {
  onList(list, values);
  checkLength(list, values.length);
};
const scanning: Preparation = (list, values) => {
  onList(list, values);
  spend(Math.floor(sizeOf(list) / ITEMS_A_STEP));
};
const joining: Preparation = (list, values) => {
  onList(list, values);
  if (values[0] !== undefined)
    checkSize('string', (values[0] = String(values[0])).length * (sizeOf(list) - 1));
};
const concatenating: Preparation = (list, values) =>
  growing(list, {
    length: values.reduce((sum: number, one) => sum + (Array.isArray(one) ? one.length : 1), 0),
  } as unknown[]);
const flattening: Preparation = (list, values) => {
  onList(list, values);
  let size = 0;
  const count = (items: readonly unknown[], depth: number): void => {
    checkSize('container', (size += items.length));
    if (depth >= 1) for (const item of items) if (Array.isArray(item)) count(item, depth - 1);
  };
  count(list as unknown[], (values[0] = Number(values[0] ?? 1)));
};
const padding: Preparation = (_, values) => checkSize('string', (values[0] = Number(values[0])));
const repeating: Preparation = (text, values) =>
  checkSize('string', String(text).length * (values[0] = Number(values[0])));
const matching =
  (flags: string): Preparation =>
  (_, values) => {
    if (!(values[0] instanceof RegExp)) values[0] = boundedPattern(String(values[0] ?? ''), flags);
  };
const adding: Preparation = (collection) => checkSize('container', Number((collection as Traits).size) + 1);

function execute(this: unknown, text: string): unknown {
  return (this instanceof BoundedPattern ? BoundedPattern : RegExp).prototype.exec.call(this, text);
}

/** Names with spaces between them, and what runs before each. */
type Group = string | readonly [names: string, prepare: Preparation];

const SEARCHES =
  'every filter find findIndex findLast findLastIndex forEach includes indexOf lastIndexOf some';
const WALKS = `${SEARCHES} copyWithin fill map reduce reduceRight reverse slice sort toReversed toSorted with`;
const DATE_PARTS = ['Date', 'FullYear', 'Hours', 'Milliseconds', 'Minutes', 'Month', 'Seconds'];

function allowList(): (readonly [prototype: object, ...groups: Group[]])[] {
  const parent = (value: object): object => Object.getPrototypeOf(value) as object;
  const generator = parent(parent((function* (): Generator<never> {})()));
  const iterators = [
    [].keys(),
    new Map().keys(),
    new Set().keys(),
    ''[Symbol.iterator](),
    ''.matchAll(/(?:)/g),
  ];
  const errors = [
    Error,
    EvalError,
    RangeError,
    ReferenceError,
    SyntaxError,
    TypeError,
    URIError,
    AggregateError,
  ];
  return [
    [Object.prototype, 'hasOwnProperty toString toLocaleString valueOf'],
    [Function.prototype, 'apply bind call toString'],
    [Boolean.prototype, 'toString valueOf'],
    [Symbol.prototype, 'description toString'],
    [Number.prototype, 'toExponential toFixed toLocaleString toPrecision toString valueOf'],
    [
      String.prototype,
      'at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare normalize replace',
      'replaceAll slice split startsWith substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase toString',
      'toUpperCase trim trimEnd trimLeft trimRight trimStart valueOf @iterator',
      ['padEnd padStart', padding],
      ['repeat', repeating],
      ['match search', matching('')],
      ['matchAll', matching('g')],
    ],
    [
      Array.prototype,
      ['at entries keys pop shift toString values @iterator', onList],
      [`${WALKS} flatMap`, scanning],
      ['push splice toSpliced unshift', growing],
      ['concat', concatenating],
      ['flat', flattening],
      ['join', joining],
    ],
    [
      parent(Uint8Array.prototype),
      `${WALKS} at byteLength entries join keys length set subarray toString values @iterator`,
    ],
    [Map.prototype, 'clear delete entries forEach get has keys size values @iterator', ['set', adding]],
    [Set.prototype, 'clear delete entries forEach has keys size values @iterator', ['add', adding]],
    [WeakMap.prototype, 'delete get has set'],
    [WeakSet.prototype, 'add delete has'],
    [
      Date.prototype,
      DATE_PARTS.map((part) => `get${part} getUTC${part} set${part} setUTC${part}`).join(' '),
      'getDay getTime getTimezoneOffset getUTCDay setTime toDateString toISOString toJSON toLocaleDateString',
      'toLocaleString toLocaleTimeString toString toTimeString toUTCString valueOf',
    ],
    [RegExp.prototype, 'dotAll flags global ignoreCase multiline source sticky test toString unicode'],
    [generator, 'next return throw'],
    [parent(generator), '@iterator'],
    ...iterators.map((iterator) => [parent(iterator), 'next'] as const),
    ...errors.map(({ prototype }) => [prototype, 'message name toString'] as const),
  ];
}

let tables: Map<object, Map<PropertyKey, Reader>> | undefined;

function tableOf(prototype: object, groups: readonly Group[]): Map<PropertyKey, Reader> {
  const table = new Map<PropertyKey, Reader>();
  for (const group of groups) {
    const [names, prepare] = typeof group === 'string' ? [group] : group;
    for (const name of names.split(' ')) {
      const key = name === '@iterator' ? Symbol.iterator : name;
      const value: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value;
      let method: Native | undefined;
      table.set(key, (object) =>
        typeof value === 'function' ? (method ??= guardedFunction(value as Native, prepare)) : object[key],
      );
    }
  }
  return table;
}

/** A promise that a host made is watched from here on, as the program's own are. */
function promiseMethod(name: 'then' | 'catch' | 'finally'): [string, Reader] {
  const reader: Reader = (promise, run) =>
    run &&
    Object.freeze((...handlers: unknown[]): unknown => {
      const watched = watch(run, Promise.prototype.then.call(promise));
      return Reflect.apply(watched[name], watched, handlers);
    });
  return [name, reader];
}

function buildTables(): Map<object, Map<PropertyKey, Reader>> {
  const all = new Map(allowList().map(([prototype, ...groups]) => [prototype, tableOf(prototype, groups)]));
  const patterns = all.get(RegExp.prototype) as Map<PropertyKey, Reader>;
  const exec = guardedFunction(execute);
  all.set(
    BoundedPattern.prototype,
    patterns.set('exec', () => exec),
  );
  all.set(
    Promise.prototype,
    new Map([promiseMethod('then'), promiseMethod('catch'), promiseMethod('finally')]),
  );
  return all;
}

const withheld: Reader = () => undefined;

/** How to read a member of a built-in prototype. Nothing for a prototype that is not JavaScript's own. */
export function allowedMember(prototype: object, key: PropertyKey): Reader | undefined {
  const table = (tables ??= buildTables()).get(prototype);
  return table && (table.get(key) ?? withheld);
}
