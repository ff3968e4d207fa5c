// The value types of the two languages, and their coercion tables. A condition has no target of its own: it tests a
// number against 0, or a string against "". `output` is the text that `print` gives a float where OFMT is not CONVFMT.
import { dropsDigits, setOwn, stockOf, type Run, type Types, type ValueType, type Walk } from '@lvalue/core';
import { UserFunction } from './library/functions.js';
import { InputRecord } from './library/record.js';
import { runtimeOf } from './library/runtime.js';
import { AWK, QTAWK, type RuleSet } from './rule-set.js';
import { fromPlain, losesFromPlain } from './values/from-plain.js';
import { members } from './values/members.js';
import { show } from './values/show.js';
import { Table, type Key } from './values/table.js';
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

const printedText = (ruleSet: RuleSet, value: Numeric, run: Run): string =>
  run.state(runtimeOf(ruleSet)).numberText(plainNumber(value), 'OFMT');

function lostDigits(text: string, result: Numeric): string | undefined {
  const number = plainNumber(result);
  // QTAwk also reads numerals in base 8 and 16, whose digits are not those of the result.
  const isDecimal = Number(text) === number && !/x/i.test(text);
  return isDecimal && dropsDigits(text, number) ? `loses digits as the number ${number}` : undefined;
}

/** A blank text, such as a field that is not there, has nothing to lose. */
function lostText({ numerals }: RuleSet, text: string, result: Numeric): string | undefined {
  if (text.trim() === '' || numerals.typed(text) instanceof NumericString) return lostDigits(text, result);
  return `is read as the number ${show(result)}`;
}

function commonRows(ruleSet: RuleSet): Rows {
  const { numerals } = ruleSet;
  return {
    'no value': { to: { number: () => 0, string: () => '', regex: () => '' } },
    string: {
      to: { number: (text: string) => numerals.leading(text), regex: (text: string) => text },
      loses: { number: (text: string, result: Numeric) => lostText(ruleSet, text, result) },
    },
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
  loses: { number: ({ text }: NumericString, result: Numeric) => lostDigits(text, result) },
  toPlain: ({ text }: NumericString) => text,
  save: ({ text, number }: NumericString, walk) => [text, walk.next(number)],
  restore: ([text, number], walk) => new NumericString(text as string, walk.next(number) as Numeric),
};

/** POSIX awk has one kind of number. A whole one is written as an integer, whatever CONVFMT says. */
const awkTable: Rows = {
  ...commonRows(AWK),
  number: {
    to: {
      string: (value: number, run) => floatText(AWK, value, run),
      regex: (value: number, run) => floatText(AWK, value, run),
      output: (value: number, run) => printedText(AWK, value, run),
    },
  },
  'numeric string': numericString,
};

export const awkTypes: Types = {
  empty: undefined,
  typeOf: awkType,
  table: awkTable,
  stock: stockOf(awkTable),
  fromPlain,
  losesFromPlain,
  show,
  members: members({ scalarsBecomeArrays: false }),
};

const qtawkTable: Rows = {
  ...commonRows(QTAWK),
  integer: { to: { number: (value: number) => value, string: String, regex: String } },
  // Its text depends on CONVFMT at the time of use.
  float: {
    to: {
      number: (value: Numeric) => value,
      string: (value: Numeric, run) => floatText(QTAWK, value, run),
      regex: (value: Numeric, run) => literally(floatText(QTAWK, value, run)),
      output: (value: Numeric, run) => printedText(QTAWK, value, run),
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
    loses: { number: ({ source }: Regex, result: Numeric) => lostText(QTAWK, source, result) },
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
};

export const qtawkTypes: Types = {
  empty: undefined,
  typeOf: qtawkType,
  table: qtawkTable,
  stock: stockOf(qtawkTable),
  losesFromPlain,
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
