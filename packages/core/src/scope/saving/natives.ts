// How JavaScript's own kinds of data are saved.
import type { ValueType, Walk } from '../../model/types.js';
import { setOwn } from '../../model/walk.js';

type Codec = Required<Pick<ValueType<never>, 'save'>> & {
  readonly prototype: unknown;
  restore(parts: readonly unknown[], walk: Walk): unknown;
};

/** Parts that alternate between a key and its item. */
function eachPair(parts: readonly unknown[], walk: Walk, add: (key: unknown, item: unknown) => void): void {
  for (let index = 0; index < parts.length; index += 2)
    add(walk.next(parts[index]), walk.next(parts[index + 1]));
}

function properties(object: object, walk: Walk): unknown[] {
  return Object.entries(object).flatMap(([key, item]) => [key, walk.next(item)]);
}

function withProperties(object: object, parts: readonly unknown[], walk: Walk): object {
  walk.keep(object);
  eachPair(parts, walk, (key, item) => setOwn(object as Record<string, unknown>, key as string, item));
  return object;
}

function isDense(list: unknown[]): boolean {
  const keys = Object.keys(list);
  return keys.length === list.length && (keys.length === 0 || keys.at(-1) === String(list.length - 1));
}

// prettier-ignore
const TYPED_ARRAYS = [
  Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array,
];

export const NATIVES = new Map<string, Codec>([
  [
    'Object',
    {
      prototype: Object.prototype,
      save: properties,
      restore: (parts, walk) => withProperties({}, parts, walk),
    },
  ],
  [
    'Dictionary',
    {
      prototype: null,
      save: properties,
      restore: (parts, walk) => withProperties(Object.create(null), parts, walk),
    },
  ],
  [
    'Array',
    {
      prototype: Array.prototype,
      save: (list: unknown[], walk) => list.map((item) => walk.next(item)),
      restore(parts, walk) {
        const list = walk.keep<unknown[]>([]);
        for (const part of parts) list.push(walk.next(part));
        return list;
      },
    },
  ],
  [
    'SparseArray',
    {
      prototype: undefined,
      save: (list: unknown[], walk) => ['length', list.length, ...properties(list, walk)],
      restore: (parts, walk) => withProperties([], parts, walk),
    },
  ],
  [
    'Map',
    {
      prototype: Map.prototype,
      save: (map: Map<unknown, unknown>, walk) =>
        [...map].flatMap((pair) => pair.map((one) => walk.next(one))),
      restore(parts, walk) {
        const map = walk.keep(new Map());
        eachPair(parts, walk, (key, item) => map.set(key, item));
        return map;
      },
    },
  ],
  [
    'Set',
    {
      prototype: Set.prototype,
      save: (set: Set<unknown>, walk) => [...set].map((item) => walk.next(item)),
      restore(parts, walk) {
        const set = walk.keep(new Set());
        for (const part of parts) set.add(walk.next(part));
        return set;
      },
    },
  ],
  [
    'Date',
    {
      prototype: Date.prototype,
      save: (date: Date) => [date.getTime()],
      restore: ([time]) => new Date(Number(time)),
    },
  ],
  [
    'RegExp',
    {
      prototype: RegExp.prototype,
      save: ({ source, flags }: RegExp) => [source, flags],
      restore: ([source, flags]) => new RegExp(String(source), String(flags)),
    },
  ],
  ...TYPED_ARRAYS.map((type): [string, Codec] => [
    type.name,
    {
      prototype: type.prototype,
      save: (numbers: Uint8Array) => [...numbers],
      restore: (parts) => new type(parts as number[]),
    },
  ]),
]);

/** Nothing for an instance of any other class. */
export function nativeClassOf(value: object): string | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Array.prototype && !isDense(value as unknown[])) return 'SparseArray';
  for (const [name, codec] of NATIVES) if (codec.prototype === prototype) return name;
  return undefined;
}
