import { LvalueError } from '../base/error.js';
import type { Types, ValueType, Walk } from './types.js';

type Step = (value: unknown, walk: Walk) => unknown;

export class Walker implements Walk {
  /** What each container has become. */
  seen: Map<unknown, unknown> | undefined;
  private current: unknown;

  constructor(readonly step: Step) {}

  keep<Result>(result: Result): Result {
    (this.seen ??= new Map()).set(this.current, result);
    return result;
  }

  next(item: unknown): unknown {
    if (typeof item === 'object' && this.seen?.has(item)) return this.seen.get(item);
    this.current = item;
    return this.step(item, this);
  }
}

export function rowOf(types: Types, type: string): ValueType {
  const row = types.table[type] as ValueType | undefined;
  if (!row) throw new LvalueError('plugin', `types.table has no row '${type}', which types.typeOf gave`);
  return row;
}

export function copier(types: Types): Walker {
  return new Walker((value, walk) => {
    const type = rowOf(types, types.typeOf(value));
    return type.copy ? type.copy(value, walk) : value;
  });
}

export function snapshotOf(types: Types, value: unknown, walk: Walk): unknown {
  const type = rowOf(types, types.typeOf(value));
  if (type.snapshot) return type.snapshot(value, walk);
  return type.copy ? type.copy(value, walk) : value;
}

export function walkWhole(walker: Walker, value: unknown): unknown {
  try {
    return walker.next(value);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new LvalueError('limit-nesting', 'a value is nested too deeply to convert', { cause: error });
  }
}

/** An object from entries. `__proto__` is a key like any other. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

const LONGEST_TEXT = 200;

export function showBriefly({ types }: { readonly types: Types }, value: unknown): string {
  let text: string;
  try {
    text = types.show(value);
  } catch {
    // A value too deep or too large to show must not fail a run that would otherwise succeed.
    return `(a ${types.typeOf(value)})`;
  }
  const line = text.slice(0, 4 * LONGEST_TEXT).replace(/\s*\n\s*/g, ' ');
  return line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT)}…` : line;
}
