import { spend, type Run } from '@lvalue/core';
import { BadCall } from '../calls/binding.js';
import { fold } from '../names.js';
import { asNumber } from '../types.js';
import { compareDigits, EXACT_LENGTH, spendOn } from '../values/text.js';
import { isList, type List, type Value, type ValueMap } from '../values/value.js';
import { named, numbered, type BuiltIn } from './built-in.js';

function equal(left: Value, right: Value | undefined): boolean {
  if (typeof left !== 'string') return typeof right === 'object' && equalContainers(left, right);
  spendOn(left);
  return typeof right === 'string' && left.length === right.length && left === right;
}

function equalContainers(left: List | ValueMap, right: List | ValueMap): boolean {
  if (left === right) return true;
  if (isList(left) || isList(right))
    return isList(left) && isList(right) && equalItems(left, right.length, (index) => right[index]);
  const { spellings } = left.names;
  return equalItems(left.values, right.values.length, (index) => right.get(fold(spellings[index])));
}

function equalItems(items: List, count: number, other: (index: number) => Value | undefined): boolean {
  if (items.length !== count) return false;
  spend(count);
  return items.every((item, index) => equal(item, other(index)));
}

function compareNumbers(run: Run, left: Value, right: Value): number {
  const difference = asNumber(left, run) - asNumber(right, run);
  const [first, second] = [left as string, right as string];
  const settled = difference !== 0 || (first.length <= EXACT_LENGTH && second.length <= EXACT_LENGTH);
  return settled ? difference : compareDigits(first, second);
}

function compareDates(run: Run, left: Value, right: Value): number {
  return (run.convert(left, 'date') as Date).getTime() - (run.convert(right, 'date') as Date).getTime();
}

function eq(run: Run, left: Value, right: Value, numbers: boolean, dates: boolean, guids: boolean): boolean {
  if (!numbers && !dates && !guids) return equal(left, right);
  if (Number(numbers) + Number(dates) + Number(guids) > 1)
    throw new BadCall({ message: 'eq takes only one of -num, -date and -guid' });
  if (guids) return run.convert(left, 'guid') === run.convert(right, 'guid');
  return (dates ? compareDates : compareNumbers)(run, left, right) === 0;
}

function gt(run: Run, base: Value, value: Value, dates: boolean): boolean {
  return (dates ? compareDates : compareNumbers)(run, base, value) < 0;
}

function lt(run: Run, base: Value, value: Value, dates: boolean): boolean {
  return (dates ? compareDates : compareNumbers)(run, base, value) > 0;
}

const DATES = named('date', 'flag', 'Compare them as ISO dates.');
const ORDERED = [
  numbered(1, 'base', 'text', 'The number to compare with.'),
  numbered(2, 'value', 'text', 'The number to test.'),
  DATES,
];
const TWO_CONDITIONS = [
  numbered(1, 'first', 'boolean', 'A condition.'),
  numbered(2, 'second', 'boolean', 'Another. In round brackets, it runs only if it is needed.'),
];

export const conditions: readonly BuiltIn[] = [
  {
    name: 'eq',
    description: 'Yields true if two values are equal.',
    parameters: [
      numbered(1, 'first', 'any', 'A value.'),
      numbered(2, 'second', 'any', 'Another.'),
      named('num', 'flag', 'Compare them as numbers.'),
      DATES,
      named('guid', 'flag', 'Compare them as GUIDs.'),
    ],
    run: eq,
  },
  {
    name: 'gt',
    description: 'Yields true if the value is greater than the base.',
    parameters: ORDERED,
    run: gt,
  },
  {
    name: 'lt',
    description: 'Yields true if the value is less than the base.',
    parameters: ORDERED,
    run: lt,
  },
  {
    name: 'not',
    description: 'Yields true if a condition is false.',
    parameters: [numbered(1, 'condition', 'boolean', 'true, false, or a command in round brackets.')],
  },
  { name: 'and', description: 'Yields true if both conditions are true.', parameters: TWO_CONDITIONS },
  { name: 'or', description: 'Yields true if either condition is true.', parameters: TWO_CONDITIONS },
].map((command) => ({ ...command, module: 'cond' }));
