import { stockOf, type Run, type Types } from '@lvalue/core';
import { synopsis } from './calls/signature.js';
import { Subscript } from './calls/subscript.js';
import { fromPlain, listToPlain, mapToPlain } from './values/plain.js';
import { printed, shown } from './values/print.js';
import { Subreference } from './values/subreference.js';
import { plainDigits, toBoolean, toDate, toGuid, toInteger, toNumber, toWords } from './values/text.js';
import { isList, ValueMap, type List, type Value } from './values/value.js';

/** A list or a map is no text where a parameter asks for that. It is `printed` in output and among other text. */
const table: Types['table'] = {
  // Text stays text in its variable. It is read as something else only where a parameter asks for that.
  text: {
    to: {
      list: toWords,
      boolean: toBoolean,
      number: toNumber,
      integer: toInteger,
      date: toDate,
      guid: toGuid,
    },
  },
  list: { to: { printed }, toPlain: listToPlain },
  map: {
    to: { printed },
    toPlain: mapToPlain,
    save: (map: ValueMap, walk) => map.entries().flatMap(([name, value]) => [name, walk.next(value)]),
    restore: (parts, walk) =>
      ValueMap.of(
        parts.flatMap((name, at) => (at % 2 ? [] : [[name as string, walk.next(parts[at + 1]) as Value]])),
      ),
  },
  subscript: { toPlain: show },
  nothing: {},
};

export const types: Types = {
  // What a command gives when it yields no value. No variable can hold it.
  empty: undefined,
  typeOf(value) {
    if (typeof value === 'string') return 'text';
    if (value instanceof ValueMap) return 'map';
    return isList(value) ? 'list' : value instanceof Subscript ? 'subscript' : 'nothing';
  },
  table,
  stock: stockOf(table),
  fromPlain,
  show,
  members: { get: (value, key, run) => new Subreference(String(key)).select(value as Value, run) },
};

function show(value: unknown): string {
  if (value instanceof Subscript) return `sub ${synopsis(value.signature)}`;
  return value === undefined ? 'nothing' : shown(value as Value);
}

export function asBoolean(value: Value, run: Run): boolean {
  const isPlain = run.shortcuts && (value === 'true' || value === 'false');
  return isPlain ? value === 'true' : (run.convert(value, 'boolean') as boolean);
}

export function asText(value: Value, run: Run): string {
  return typeof value === 'string' ? value : (run.convert(value, 'text') as string);
}

export function asPrinted(value: Value, run: Run): string {
  return typeof value === 'string' ? value : (run.convert(value, 'printed') as string);
}

export function asNumber(value: Value, run: Run): number {
  const plain = typeof value === 'string' && run.shortcuts ? plainDigits(value) : undefined;
  return plain ?? (run.convert(value, 'number') as number);
}

export function asInteger(value: Value, run: Run): number {
  return run.convert(value, 'integer') as number;
}

export function asList(value: Value, run: Run): List {
  return run.convert(value, 'list') as List;
}
