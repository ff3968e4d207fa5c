// The commands that make a value from others.
import { checkSize, spend, type Run } from '@lvalue/core';
import { BadCall } from '../calls/binding.js';
import { asInteger, asList, asPrinted, asText } from '../types.js';
import { spendOn } from '../values/text.js';
import type { List, Value } from '../values/value.js';
import { named, numbered, optional, type BuiltIn } from './built-in.js';

function echo(run: Run, value: Value = '', upper: boolean): string {
  const text = asPrinted(value, run);
  spendOn(text);
  if (!upper) return text;
  const capitals = text.toUpperCase();
  checkSize('string', capitals.length);
  return capitals;
}

function range(run: Run, from: Value, to: Value, increment: Value = '1'): List {
  const [first, last, step] = [from, to, increment].map((value) => asInteger(value, run));
  if (step === 0) throw new BadCall({ message: 'the step of a range cannot be 0' });
  const count = Math.max(0, Math.floor((last - first) / step) + 1);
  checkSize('container', count);
  spend(count);
  const items: string[] = [];
  for (let number = first; items.length < count; number += step) items.push(String(number));
  return items;
}

function filter(run: Run, items: Value, wanted: Value, exact: boolean): List {
  const text = asText(wanted, run);
  return asList(items, run).filter((item) => {
    const candidate = asPrinted(item, run);
    spend(1);
    spendOn(candidate);
    return exact ? candidate === text : candidate.includes(text);
  });
}

function random(run: Run, min: Value | undefined, max: Value | undefined, options: Value | undefined): Value {
  const below = (count: number): number => Math.floor(Math.random() * count);
  if (options !== undefined) {
    if ((min ?? max) !== undefined) throw new BadCall({ message: 'random takes -options, or -min and -max' });
    const items = asList(options, run);
    if (items.length === 0) throw new BadCall({ message: 'random has no options to choose from' });
    return items[below(items.length)];
  }
  const [least, bound] = [min ?? '0', max ?? '100'].map((value) => asInteger(value, run));
  if (bound < least) throw new BadCall({ message: `the -min of ${least} is above the -max of ${bound}` });
  return String(least + below(bound - least));
}

export const values: readonly BuiltIn[] = [
  {
    name: 'echo',
    description: 'Yields a value as text.',
    parameters: [
      optional(numbered(1, 'value', 'any', 'The value. Without it, the text is empty.')),
      named('upper', 'flag', 'Use capital letters.'),
    ],
    run: echo,
  },
  {
    name: 'range',
    description: 'Yields a list of whole numbers.',
    parameters: [
      numbered(1, 'from', 'integer', 'The first number.'),
      numbered(2, 'to', 'integer', 'The last number, if a step lands on it.'),
      named('i', 'integer', 'The step: 1 by default, negative to count down.'),
    ],
    run: range,
  },
  {
    name: 'filter',
    description: 'Yields the items of a list that contain some text.',
    parameters: [
      numbered(1, 'items', 'list', 'A list, or text to split into words.'),
      numbered(2, 'text', 'text', 'What to look for. Letter case counts.'),
      named('exact', 'flag', 'The whole item must equal the text.'),
    ],
    run: filter,
  },
  {
    name: 'random',
    description: 'Yields a whole number or an item, chosen at random.',
    parameters: [
      named('min', 'integer', 'The least number: 0 by default.'),
      named('max', 'integer', 'The number to stay below: 100 by default.'),
      named('options', 'list', 'Items to choose from instead.'),
    ],
    run: random,
  },
];
