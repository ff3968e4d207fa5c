// Matches what a call gives to what a command takes. It looks at no value, so the lowering can use it too.
import { LvalueError, nearest, spend, type Problem } from '@lvalue/core';
import { fold } from '../names.js';
import { shown } from '../values/print.js';
import { ValueMap, type List, type Value } from '../values/value.js';
import {
  findParameter,
  isRequired,
  keyOf,
  spelling,
  synopsis,
  type Key,
  type Signature,
} from './signature.js';

/** One thing that a call gives. Each slot has a value at the same index: for a `name` that is `true`. */
export type Slot =
  | { readonly type: 'value'; readonly literal?: string }
  | { readonly type: 'spread' }
  /** `-name` as written, or a name from a map that has been spread. */
  | { readonly type: 'name' | 'entry'; readonly name: string };

/** A parameter as given: which one it is, where its value is, and where it starts. */
export interface Given {
  readonly key: Key;
  readonly index: number;
  readonly start: number;
}

/** A fault in a call. `index` is the slot to blame, if one is. */
export class BadCall extends LvalueError {
  constructor(
    { message, hint }: Omit<Problem, 'code'>,
    readonly index?: number,
  ) {
    super('arguments', message, { hint });
  }
}

/** Puts the entries of each `$*map$` in its place. */
export function expand(slots: readonly Slot[], values: List): [Slot[], Value[]] {
  const pairs = slots.flatMap((slot, index): [Slot, Value][] => {
    const value = values[index];
    if (slot.type !== 'spread') return [[slot, value]];
    if (!(value instanceof ValueMap))
      throw new LvalueError(
        'type',
        `only a map can be spread into parameters, but the value is ${shown(value)}`,
      );
    spend(value.values.length);
    return value.entries().map(([name, item]) => [{ type: 'entry', name }, item]);
  });
  return [pairs.map(([slot]) => slot), pairs.map(([, value]) => value)];
}

/** Gives each name its value, and each other value the first number that no map has claimed. */
export function pair(slots: readonly Slot[], signature?: Signature): Given[] {
  const claimed = new Set(slots.map((slot) => (slot.type === 'entry' ? keyOfEntry(slot.name) : undefined)));
  const given = new Map<Key, Given>();
  let position = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const start = index;
    let key: Key;
    if (slot.type === 'name') {
      key = fold(slot.name);
      if (takesValue(slots, index, slot.name, signature)) index++;
    } else if (slot.type === 'entry') {
      key = keyOfEntry(slot.name);
    } else {
      do position++;
      while (claimed.has(position));
      key = position;
    }
    if (given.has(key)) throw new BadCall({ message: `${describe(key)} is given twice` }, start);
    given.set(key, { key, index, start });
  }
  return [...given.values()];
}

function keyOfEntry(name: string): Key {
  return /^\d+$/.test(name) ? Number(name) : fold(name);
}

/** With no parameter to say otherwise, a name is a flag only if no value follows it. */
function takesValue(slots: readonly Slot[], index: number, name: string, signature?: Signature): boolean {
  const parameter = signature && findParameter(signature, fold(name));
  if (!parameter && /^(?:\d*|\d*\.\d+)$/.test(name)) {
    const hint = `to give it as a value, write \\-${name} or (-${name})`;
    throw new BadCall({ message: `'-${name}' is not the name of a parameter`, hint }, index);
  }
  const follows = slots[index + 1]?.type === 'value';
  if (!parameter) return follows;
  if (parameter.type === 'flag' || follows) return parameter.type !== 'flag';
  throw new BadCall({ message: `-${name} needs a value`, hint: signature && usage(signature) }, index);
}

/** What the call gives for each parameter, in the order of the signature. */
export function bind(signature: Signature, slots: readonly Slot[]): (Given | undefined)[] {
  const given = pair(slots, signature);
  const stray = given.find(({ key }) => !findParameter(signature, key));
  if (stray) throw new BadCall(strayProblem(signature, stray.key, slots), stray.start);
  return signature.parameters.map((parameter) => {
    const found = given.find(({ key }) => key === keyOf(parameter));
    if (found || !isRequired(parameter)) return found;
    throw new BadCall({ message: `${signature.name} needs ${spelling(parameter)}`, hint: usage(signature) });
  });
}

/** The value of each parameter, in the order of the signature. */
export function bindValues(
  signature: Signature,
  written: readonly Slot[],
  given: List,
): (Value | undefined)[] {
  const [slots, values] = expand(written, given);
  return bind(signature, slots).map((found) => found && values[found.index]);
}

export function strayProblem(signature: Signature, key: Key, slots: readonly Slot[]): Omit<Problem, 'code'> {
  if (typeof key === 'number') {
    return {
      message: `${signature.name} does not take ${describe(key)}`,
      hint: surplusHint(signature, slots),
    };
  }
  const names = signature.parameters.filter(({ position }) => position === undefined).map(({ name }) => name);
  const similar = nearest(key, names);
  const hint = similar ? `did you mean -${similar}?` : usage(signature);
  return { message: `${signature.name} has no parameter -${key}`, hint };
}

const GROUPING = 'put a value with spaces in round brackets';

/** Quotes and long dashes are ordinary text, so their first sign is a value too many. */
function surplusHint(signature: Signature, slots: readonly Slot[]): string {
  const starts = slots.map((slot) => (slot.type === 'value' ? (slot.literal?.[0] ?? '') : '')).join('');
  if (/[\u2018\u201C\u201E]/.test(starts)) return `a typographic quote groups nothing: ${GROUPING}`;
  if (/["']/.test(starts)) return `Chel has no quotes: ${GROUPING}`;
  if (/[\u2013\u2014\u2212]/.test(starts))
    return "a typographic dash starts no parameter: replace it with '-'";
  if (signature.parameters.length === 0)
    return `${usage(signature)}; a subscript reads a parameter with param NAME -numbered 1`;
  return `${usage(signature)}; ${GROUPING}`;
}

export function describe(key: Key): string {
  return typeof key === 'number' ? `numbered parameter ${key}` : `the parameter -${key}`;
}

export function usage(signature: Signature): string {
  return `usage: ${synopsis(signature)}`;
}
