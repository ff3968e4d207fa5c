// The pure globals that a guarded program may use: stand-ins with the listed functions, and no reflection.
import { checkSize, type Run } from '@lvalue/core';
import { collect, iteratorOf, pull } from '../library/collections.js';
import { combine, promiseOf, started, watch } from '../library/promises.js';
import { checkLength, guardedFunction, measured, standIn, type Preparation } from './built-ins.js';
import { getMember, setMember } from './members.js';
import { boundedPattern } from './patterns.js';

type Traits = Record<string, unknown>;
type Native = (...values: unknown[]) => unknown;

interface Allowance {
  /** The functions and constants to keep, with spaces between their names. */
  readonly keeps?: string;
  /** Members that take the place of the original's. */
  readonly replaces?: Traits;
  /** Runs before the global itself is called. */
  readonly prepare?: Preparation;
  /** Takes the place of calling the global, with `new` or without. */
  readonly make?: Native;
}

function facade(original: object, { keeps, replaces = {}, prepare, make }: Allowance): object {
  function callable(...values: unknown[]): unknown {
    prepare?.(undefined, values);
    if (make) return make(...values);
    const native = original as Native;
    return measured<unknown>(new.target ? Reflect.construct(native, values) : native(...values));
  }
  const shell =
    typeof original === 'function' ? Object.defineProperty(callable, 'name', { value: original.name }) : {};
  const kept = (keeps?.split(' ') ?? []).map((name) => [name, (original as Traits)[name]] as const);
  for (const [name, member] of [...kept, ...Object.entries(replaces)]) {
    const value = typeof member === 'function' ? guardedFunction((member as Native).bind(original)) : member;
    Object.defineProperty(shell, name, { value });
  }
  return standIn(shell, original);
}

/** An iterator may never end, and traits may claim any length. */
const fromItems: Preparation = (_, values) => {
  const [source] = values;
  if (typeof source === 'number') checkSize('container', source);
  else if (typeof source !== 'object' || source === null) checkLength(source);
  else if (Symbol.iterator in source) values[0] = collect(iteratorOf(source));
  else values[0] = listOfLength(source);
};

function listOfLength(source: object): unknown[] {
  const length = Number(getMember(source, 'length') ?? 0);
  checkSize('container', length);
  return Array.from({ length }, (_, index) => getMember(source, index));
}

function listFrom(...values: unknown[]): unknown {
  fromItems(undefined, values);
  return Reflect.apply(Array.from, Array, values);
}

function assign(target: unknown, ...sources: unknown[]): unknown {
  for (const source of sources) {
    for (const [key, value] of Object.entries(source ?? {})) setMember(target, key, value);
  }
  return target;
}

// JavaScript's own reviver and replacer read a key even after the script has deleted it, and so would hand over
// what a prototype has under that name.
function parse(text: unknown, reviver?: unknown): unknown {
  const parsed: unknown = JSON.parse(text as string);
  return typeof reviver === 'function' ? revive({ '': parsed }, '', reviver as Native) : parsed;
}

function revive(holder: object, key: string, reviver: Native): unknown {
  const value = getMember(holder, key);
  if (typeof value === 'object' && value !== null) {
    for (const inner of Object.keys(value)) {
      const revived = revive(value, inner, reviver);
      if (revived === undefined) Reflect.deleteProperty(value, inner);
      else setMember(value, inner, revived);
    }
  }
  return reviver.call(holder, key, value);
}

function stringify(value: unknown, replacer?: unknown, indentation?: unknown): unknown {
  if (Array.isArray(replacer)) return JSON.stringify(value, replacer as string[], indentation as string);
  let size = 0;
  function visit(this: object, key: string, item: unknown): unknown {
    if (!Object.hasOwn(this, key)) return undefined;
    const replaced = typeof replacer === 'function' ? (replacer as Native).call(this, key, item) : item;
    // Shared items are written out each time, so a small value can have a huge text.
    checkSize(
      'string',
      (size += typeof replaced === 'string' ? replaced.length + 1 : replaced === undefined ? 0 : 1),
    );
    return replaced;
  }
  return JSON.stringify(value, visit, indentation as string);
}

function makePattern(source: unknown = '', flags?: unknown): RegExp {
  const model = source instanceof RegExp ? source : { source: String(source), flags: '' };
  return boundedPattern(String(model.source), String(flags ?? model.flags));
}

const NUMBER_MEMBERS =
  'EPSILON MAX_SAFE_INTEGER MAX_VALUE MIN_SAFE_INTEGER MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY ' +
  'isFinite isInteger isNaN isSafeInteger parseFloat parseInt';

function allowanceFor(name: string): Allowance | undefined {
  if (/^(?:Eval|Range|Reference|Syntax|Type|URI)?Error$|^(?:de|en)codeURI(?:Component)?$/.test(name))
    return {};
  if (/^(?:Boolean|parseFloat|parseInt|isNaN|isFinite)$/.test(name)) return {};
  if (/^(?:Weak)?(?:Map|Set)$/.test(name)) return { prepare: fromItems };
  if (/^(?:(?:Int|Uint)(?:8|16|32)|Uint8Clamped|Float(?:32|64))Array$/.test(name)) {
    return { keeps: 'BYTES_PER_ELEMENT of', prepare: numbersFrom };
  }
  switch (name) {
    case 'Math':
      return { keeps: Object.getOwnPropertyNames(Math).join(' ') };
    case 'JSON':
      return { replaces: { parse, stringify } };
    case 'Number':
      return { keeps: NUMBER_MEMBERS };
    case 'String':
      return { keeps: 'fromCharCode fromCodePoint' };
    case 'Symbol':
      return { keeps: 'iterator' };
    case 'Date':
      return { keeps: 'now parse UTC' };
    case 'RegExp':
      return { make: makePattern };
    case 'Array':
      return { keeps: 'isArray of', replaces: { from: listFrom }, prepare: listOfSize };
    case 'Object':
      return { keeps: 'entries freeze hasOwn is isFrozen keys values', replaces: { assign, fromEntries } };
    default:
      return undefined;
  }
}

const listOfSize: Preparation = (_, values) => {
  if (values.length === 1 && typeof values[0] === 'number') checkSize('container', values[0]);
};

const numbersFrom: Preparation = (receiver, values) => {
  if (typeof values[0] !== 'object') values[0] = Number(values[0] ?? 0);
  fromItems(receiver, values);
};

function fromEntries(entries: unknown): unknown {
  return Object.fromEntries(collect(iteratorOf(entries)) as [string, unknown][]);
}

const facades = new Map<string, object>();

/** The stand-in for a global, if it is on the allow-list. */
export function pureGlobal(name: string): object | undefined {
  if (!facades.has(name)) {
    const allowance = allowanceFor(name);
    if (allowance) facades.set(name, facade((globalThis as Traits)[name] as object, allowance));
  }
  return facades.get(name);
}

/** `~Promise`, whose promises belong to the run. */
export function guardedPromise(run: Run): object {
  const combinations = (['all', 'allSettled', 'any', 'race'] as const).map((name) => [
    name,
    (items: unknown) => combine(run, name, pull(items)),
  ]);
  return facade(Promise, {
    make: (body) => promiseOf(run, body as Native),
    replaces: {
      ...(Object.fromEntries(combinations) as Traits),
      resolve: (value: unknown) => started(run, value),
      reject: (reason: unknown) => watch(run, Promise.reject(reason)),
    },
  });
}
