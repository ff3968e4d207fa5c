// Carries values between a host and a language. What cannot cross is refused with its path.
import { active, checkSize } from '../base/active.js';
import { LvalueError } from '../base/error.js';
import type { HostWalk, PlainWalk, Types } from './types.js';
import { rowOf, setOwn, walkWhole, Walker } from './walk.js';

export type HostFunction = (...values: never[]) => unknown;

/** What an import needs of the run that it is for. */
export interface ImportingRun {
  lose(value: unknown, words: string, shown?: string): void;
  readonly isLossy: boolean;
}

export function hasPromises(types: Types): boolean {
  return types.promises ?? types.members?.native ?? false;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

export class Importer extends Walker implements HostWalk {
  /** The values that are being converted, one inside another. A failure leaves them here. */
  private readonly open: unknown[] = [];
  private name = '';

  constructor(
    private readonly types: Types,
    private readonly run: ImportingRun | undefined,
  ) {
    super((plain) => this.convert(plain));
  }

  /** `name` starts the path in a message. */
  import(plain: unknown, name = ''): unknown {
    this.name = name;
    try {
      // Most values hold no other, and need none of the bookkeeping.
      return typeof plain === 'object' || this.run?.isLossy
        ? walkWhole(this, plain)
        : this.types.fromPlain(plain, this);
    } catch (thrown) {
      const isOwn = thrown instanceof LvalueError;
      const path = this.path();
      this.open.length = 0;
      if (isOwn && (thrown.code === 'lossy' || thrown.code === 'limit-nesting' || path === '')) throw thrown;
      const message = `${path || 'the value'}: ${thrown instanceof Error ? thrown.message : String(thrown)}`;
      throw new LvalueError(
        isOwn ? thrown.code : 'type',
        message,
        isOwn ? { hint: thrown.hint } : { cause: thrown },
      );
    }
  }

  /** The function outlasts this run, so it asks which run is calling it. */
  callable(hostFunction: HostFunction): (...values: unknown[]) => unknown {
    const { types } = this;
    return (...values) => {
      if (active.run) return active.run.callFunction(hostFunction, values);
      return new Importer(types, undefined).import(
        hostFunction(...(values.map((one) => toPlain(types, one)) as never[])),
      );
    };
  }

  simplify(object: object): unknown {
    const { toJSON } = object as { toJSON?: () => unknown };
    if (typeof toJSON === 'function') return toJSON.call(object);
    const prototype: unknown = Object.getPrototypeOf(object);
    if (prototype === null || Object.getPrototypeOf(prototype) === null) return object;
    if ([Number, String, Boolean, BigInt].some((type) => object instanceof type)) return object.valueOf();
    if (Symbol.iterator in object) return itemsOf(object as Iterable<unknown>);
    const plain = propertiesOf(object);
    if (Object.keys(plain).length > 0 && !(object instanceof ArrayBuffer)) return plain;
    throw new LvalueError('type', `there is no value for this ${object.constructor?.name || 'object'}`, {
      hint: 'give it a toJSON method, or pass what the program needs of it',
    });
  }

  private convert(plain: unknown): unknown {
    const { open, types, run } = this;
    const isObject = typeof plain === 'object' && plain !== null;
    const holdsItself = isObject && open.includes(plain);
    open.push(plain);
    if (holdsItself) throw new LvalueError('type', 'there is no value for a container that holds itself');
    if (isObject && isThenable(plain) && !hasPromises(types)) {
      // Nothing else will see it fail.
      if (plain instanceof Promise) plain.catch(() => undefined);
      throw new LvalueError('type', 'a promise is not a value', { hint: 'await it first' });
    }
    const words = run?.isLossy ? types.losesFromPlain?.(plain) : undefined;
    if (words) run?.lose(plain, words, `${this.path() || 'the value'}, ${String(plain)},`);
    const value = types.fromPlain(plain, this);
    if (isObject) (this.seen ??= new Map()).set(plain, value);
    open.pop();
    return value;
  }

  private path(): string {
    return this.open
      .reduce<string>((path, item, index) => path + stepTo(item, this.open[index - 1]), this.name)
      .replace(/^\./, '');
  }
}

class Exporter extends Walker implements PlainWalk {
  constructor(private readonly types: Types) {
    super((value, walk) => {
      const type = rowOf(types, types.typeOf(value));
      if (type.toPlain) return type.toPlain(value, walk as Exporter);
      return type.copy ? type.copy(value, walk) : value;
    });
  }

  callable(ownFunction: (...values: unknown[]) => unknown): (...values: unknown[]) => unknown {
    const { types } = this;
    return (...plain) => {
      const importer = new Importer(types, undefined);
      const result = ownFunction(...plain.map((one) => importer.import(one)));
      return result instanceof Promise
        ? result.then((settled) => toPlain(types, settled))
        : toPlain(types, result);
    };
  }
}

export function exporter(types: Types): Walker {
  return new Exporter(types);
}

export function toPlain(types: Types, value: unknown): unknown {
  return walkWhole(exporter(types), value);
}

function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const item of iterable) checkSize('container', items.push(item));
  return items;
}

/** Its own, and the getters of its classes. */
function propertiesOf(object: object): Record<string, unknown> {
  const plain: Record<string, unknown> =
    object instanceof Error ? { name: object.name, message: object.message } : {};
  for (const [key, value] of Object.entries(object)) setOwn(plain, key, value);
  for (
    let type = Object.getPrototypeOf(object);
    Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type)))
      if (get && !Object.hasOwn(plain, key)) setOwn(plain, key, get.call(object));
  }
  return plain;
}

/** Nothing where the item is what its holder was simplified to. Getters are not run again. */
function stepTo(item: unknown, holder: unknown): string {
  if (typeof holder !== 'object' || holder === null) return '';
  const own = Object.entries(Object.getOwnPropertyDescriptors(holder)).map(([key, { value }]) => [
    key,
    value,
  ]);
  const key = (holder instanceof Map ? [...holder] : own).find(([, value]) => Object.is(value, item))?.[0];
  if (key === undefined) return '';
  if (Array.isArray(holder) || typeof key !== 'string') return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}
