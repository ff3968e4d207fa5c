import { longestSafeText } from '@lvalue/core';
import { expect, test } from 'vitest';

test.each([/abc/, /[a-z]+/, /^\d+$/, /\d{4}-\d\d/, /one|two|three/, /^(?=.*\d).{8,}$/, /[ \t]+/g])(
  '%s is safe on any text',
  (pattern) => expect(longestSafeText(pattern)).toBe(Infinity),
);

test.each([/\s+$/, /(\w+)@\w+/, /a.*b.*c/, /(a+)\1b/])(
  '%s is safe on a line, but not on a book',
  (pattern) => {
    expect(longestSafeText(pattern)).toBeGreaterThan(200);
    expect(longestSafeText(pattern)).toBeLessThan(100_000);
  },
);

test.each([
  /(a+)+$/,
  /(a|a)*b/,
  /(a|aa)+$/,
  /^(\w+\s?)*$/,
  /(a*)*b/,
  /^(a?){30}a{30}$/,
  /((a+)+b)*/,
  /(?=(a+)+b)/,
  /(A|a)+$/i,
])('%s is safe only on a word', (pattern) => expect(longestSafeText(pattern)).toBeLessThan(32));
