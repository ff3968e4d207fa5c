import { LvalueError, type Types } from '@lvalue/core';

function textToNumber(text: string): number {
  if (/^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new LvalueError('type', `cannot use "${text}" as a number`);
}

export const types: Types = {
  empty: undefined,
  typeOf: (value) => typeof value,
  table: { undefined: {}, number: {}, function: {}, string: { to: { number: textToNumber } } },
  fromPlain(plain) {
    if (Object.hasOwn(types.table, typeof plain)) return plain;
    throw new LvalueError('type', `tiny has no values of the type ${typeof plain}`);
  },
  show: (value) => (typeof value === 'function' ? 'fn' : (JSON.stringify(value) ?? 'nothing')),
};
