import { LvalueError, type Run } from '@lvalue/core';
import { asFloat, isNone } from '../values/convert.js';
import { roundTo } from '../values/numbers.js';
import { isNumeric, type Value } from '../values/value.js';
import type { Family } from './builtin.js';

/** A cell with no value adds nothing. */
function amountOf(value: Value, run: Run): number {
  if (isNone(value)) return 0;
  return isNumeric(value) ? asFloat(value) : (run.convert(value, 'float') as number);
}

function modulo(value: number, divisor: number): number {
  if (divisor === 0) throw new LvalueError('arithmetic', 'mod() cannot divide by zero');
  const remainder = value % divisor;
  if (remainder === 0) return divisor < 0 ? -0 : 0;
  return roundTo(remainder < 0 === divisor < 0 ? remainder : remainder + divisor, 2);
}

export const numbers: Family = {
  title: 'Numbers',
  note: 'All but `int()` give a float, which prints with a point: `add(1, 2)` is `3.0`.',
  functions: [
    {
      names: 'int',
      takes: 'value:int?',
      about: 'The value as a whole number. Currency signs and the marks between thousands are dropped.',
      run: (value: bigint | null) => value,
    },
    {
      names: 'float',
      takes: 'value:number?',
      about: 'The value as a float, read as `int()` reads it. `3,50` is 3.5.',
      run: (value: number | null) => value,
    },
    {
      names: 'add',
      takes: 'number:any, number:any...',
      about: 'The sum. None and empty cells add nothing.',
      needs: 'adds-up',
      start:
        ({ scan }) =>
        (...values: Value[]) =>
          values.reduce<number>((sum, value) => sum + amountOf(value, scan.run), 0),
    },
    {
      names: 'subtract minus',
      takes: 'number:number...',
      about: 'The first number less the others. A single number is negated.',
      run: (...values: number[]) =>
        values.length === 1 ? -values[0] : values.reduce((rest, value) => rest - value),
    },
    {
      names: 'multiply',
      takes: 'number:number, number:number...',
      about: 'The product.',
      run: (...values: number[]) => values.reduce((product, value) => product * value),
    },
    {
      names: 'divide',
      takes: 'number:number, divisor:number...',
      about: 'The quotient, or `nan` for a divisor of zero.',
      run: (...values: number[]) =>
        values.reduce((quotient, value) => (value === 0 ? NaN : quotient / value)),
    },
    {
      names: 'mod',
      takes: 'number:number, divisor:number',
      about: "The remainder, with the divisor's sign, rounded to 2 places.",
      run: modulo,
    },
    {
      names: 'round',
      takes: 'number:number?, [places:int]',
      about: 'The number rounded to `places`, by default 2. A half goes to the even digit.',
      run: (value: number | null, places = 2n) => roundTo(value ?? 0, Number(places)),
    },
    {
      names: 'odd',
      takes: 'number:int?',
      about: 'Whether the number is odd.',
      vote: 'value',
      run: (value: bigint | null) => (value ?? 0n) % 2n !== 0n,
    },
    {
      names: 'even',
      takes: 'number:int?',
      about: 'Whether the number is even.',
      vote: 'value',
      run: (value: bigint | null) => (value ?? 0n) % 2n === 0n,
    },
  ],
};
