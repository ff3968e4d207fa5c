// The value types of the two languages, and their coercion tables.
import { LvalueError, setOwn, type Run, type Types, type ValueType, type Walk } from '@lvalue/core';
import { UserFunction } from './library/functions.js';
import { InputRecord } from './library/record.js';
import { runtimeOf } from './library/runtime.js';
import { AWK, QTAWK, type RuleSet } from './rule-set.js';
import { expectRawBytes } from './values/bytes.js';
import { members } from './values/members.js';
import { show } from './values/show.js';
import { keyOfText, Table, type Key } from './values/table.js';
import {
  Character,
  isInteger,
  NumericString,
  plainNumber,
  Regex,
  WholeFloat,
  type Numeric,
} from './values/values.js';

type Rows = Record<string, ValueType>;

/** Text as the regular expression that matches just that text. */
const literally = (text: string): string => text.replace(/[\\^$.[\]|()*+?{}@"]/g, '\\$&');

const floatText = (ruleSet: RuleSet, value: Numeric, run: Run): string =>
  run.state(runtimeOf(ruleSet)).numberText(plainNumber(value), 'CONVFMT');

function commonRows({ numerals }: RuleSet): Rows {
  return {
    'no value': { to: { number: () => 0, string: () => '', regex: () => '' } },
    string: { to: { number: (text: string) => numerals.leading(text), regex: (text: string) => text } },
    array: { toPlain: tableToPlain, copy: copyTable, save: saveTable, restore: restoreTable },
    record: {
      toPlain: (record: InputRecord, walk) => tableToPlain(record.toTable(), walk),
      copy: (record: InputRecord) => record.toTable(),
    },
    function: {},
  };
}

const numericString: ValueType = {
  to: {
    number: ({ number }: NumericString) => number,
    string: ({ text }: NumericString) => text,
    regex: ({ text }: NumericString) => text,
  },
  toPlain: ({ text }: NumericString) => text,
  save: ({ text, number }: NumericString, walk) => [text, walk.next(number)],
  restore: ([text, number], walk) => new NumericString(text as string, walk.next(number) as Numeric),
};

/** POSIX awk has one kind of number. A whole one is written as an integer, whatever CONVFMT says. */
export const awkTypes: Types = {
  empty: undefined,
  typeOf: awkType,
  table: {
    ...commonRows(AWK),
    number: {
      to: {
        string: (value: number, run) => floatText(AWK, value, run),
        regex: (value: number, run) => floatText(AWK, value, run),
      },
    },
    'numeric string': numericString,
  },
  fromPlain,
  show,
  members: members({ scalarsBecomeArrays: false }),
};

export const qtawkTypes: Types = {
  empty: undefined,
  typeOf: qtawkType,
  table: {
    ...commonRows(QTAWK),
    integer: { to: { number: (value: number) => value, string: String, regex: String } },
    // Its text depends on CONVFMT at the time of use.
    float: {
      to: {
        number: (value: Numeric) => value,
        string: (value: Numeric, run) => floatText(QTAWK, value, run),
        regex: (value: Numeric, run) => literally(floatText(QTAWK, value, run)),
      },
      toPlain: (value: Numeric) => plainNumber(value),
      save: ({ value }: WholeFloat) => [value],
      restore: ([value]) => new WholeFloat(value as number),
    },
    // Its text is its source, with the escapes as they were typed.
    regex: {
      to: {
        number: ({ source }: Regex) => QTAWK.numerals.leading(source),
        string: ({ source }: Regex) => source,
      },
      toPlain: ({ source }: Regex) => source,
      save: ({ source }: Regex) => [source],
      restore: ([source]) => new Regex(source as string),
    },
    character: {
      to: {
        number: ({ code }: Character) => code,
        string: ({ text }: Character) => text,
        regex: ({ text }: Character) => literally(text),
      },
      toPlain: ({ text }: Character) => text,
      save: ({ text }: Character) => [text],
      restore: ([text]) => new Character(text as string),
    },
    'integer string': numericString,
    'float string': numericString,
  },
  fromPlain: (plain, walk) => (plain instanceof RegExp ? new Regex(plain.source) : fromPlain(plain, walk)),
  show,
  members: members({ scalarsBecomeArrays: true }),
};

function awkType(value: unknown): string {
  if (typeof value === 'number') return 'number';
  return value instanceof NumericString ? 'numeric string' : commonType(value);
}

function qtawkType(value: unknown): string {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number' || value instanceof WholeFloat) return isInteger(value) ? 'integer' : 'float';
  if (value instanceof NumericString) return isInteger(value.number) ? 'integer string' : 'float string';
  if (value instanceof Character) return 'character';
  return value instanceof Regex ? 'regex' : commonType(value);
}

function commonType(value: unknown): string {
  if (typeof value === 'string') return 'string';
  if (value instanceof Table) return 'array';
  if (value instanceof InputRecord) return 'record';
  return value instanceof UserFunction ? 'function' : 'no value';
}

function tableToPlain(table: Table, walk: Walk): unknown {
  const object = walk.keep<Record<string, unknown>>({});
  for (const key of table.keys()) setOwn(object, String(key), walk.next(table.get(key)));
  return object;
}

function copyTable(table: Table, walk: Walk): Table {
  const copy = walk.keep(new Table());
  for (const key of table.keys()) copy.set(key, walk.next(table.get(key)));
  return copy;
}

function saveTable(table: Table, walk: Walk): unknown[] {
  return [...table.keys()].flatMap((key) => [key, walk.next(table.get(key))]);
}

function restoreTable(parts: readonly unknown[], walk: Walk): Table {
  const table = walk.keep(new Table());
  for (let index = 0; index < parts.length; index += 2)
    table.set(parts[index] as Key, walk.next(parts[index + 1]));
  return table;
}

function fromPlain(plain: unknown, walk: Walk): unknown {
  if (typeof plain === 'string') return expectRawBytes(plain);
  if (typeof plain === 'number' || typeof plain === 'boolean' || typeof plain === 'bigint')
    return Number(plain);
  if (plain === null || plain === undefined) return undefined;
  if (plain instanceof NumericString) return plain;
  const table = walk.keep(new Table());
  for (const [key, item] of entriesOf(plain)) table.set(keyOfText(String(key)), walk.next(item));
  return table;
}

/** A list is numbered from 1, as `split` does. */
function entriesOf(plain: unknown): Iterable<[unknown, unknown]> {
  if (Array.isArray(plain)) return Array.from(plain, (item, index) => [index + 1, item]);
  if (plain instanceof Map) return plain;
  const kind = Object.prototype.toString.call(plain).slice('[object '.length, -1);
  if (kind === 'Object') return Object.entries(plain as object);
  throw new LvalueError('type', `awk has no value for a JavaScript ${kind}`);
}
