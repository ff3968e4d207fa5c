import { LvalueError, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Numeric } from '../values/decimal.js';
import { readNumber } from '../values/numerals.js';
import { Complex } from '../values/value.js';
import type { Expression } from './syntax.js';

const { fail, offset, token } = syntax;

/** An underscore that ends a line and one that starts the next continue a number. */
const CONTINUATION = /_[ \t]*(?:#.*)?\n[ \t]*_/g;

export function numberLiteral(): Parser<Expression> {
  const piece = String.raw`${CONTINUATION.source}|\w|\.(?!\.)`;
  const pattern = new RegExp(String.raw`(?!10x)\d+x(?:${piece})*|\d(?:[eE][+-]|${piece})*`);
  return Parsimmon.seqMap(offset, token(pattern, 'a value'), (at, text): Expression => {
    const digits = text.replace(CONTINUATION, '').replaceAll('_', '');
    const isImaginary = digits.endsWith('i') && !digits.includes('x');
    const number = text.endsWith('_') ? undefined : read(isImaginary ? digits.slice(0, -1) : digits, at);
    if (number === undefined) {
      const hint = /^[\d.]+[eE]\d/.test(digits) ? 'an exponent needs its sign, as in 1e+3' : undefined;
      return fail(at, `'${text.slice(0, 40)}' is not a number`, { hint });
    }
    const value = isImaginary ? new Complex(0, number) : number;
    return { type: 'literal', at, value, hasLeadingZero: /^0\d+$/.test(digits) };
  });
}

function read(text: string, at: number): Numeric | undefined {
  const [, base = '10', digits] = /^(?:(\d+)x)?(.*)$/.exec(text) as RegExpExecArray;
  if (base === '10' && /[eE]\d/.test(digits)) return undefined;
  try {
    return readNumber(digits, Number(base));
  } catch (error) {
    if (!(error instanceof LvalueError)) throw error;
    return fail(at, error.message, { code: error.code });
  }
}
