import { expect, test } from 'vitest';
import { failure, match } from './helpers.js';

function found(pattern, text, group = 0) {
  const variables = { pattern: `/${pattern}/`, text };
  const { scope } = match(`@found.notnone = regex(@pattern, @text, ${group})`, { variables });
  return scope.toObject().found ?? null;
}

const r = String.raw;

test.each([
  [r`(\w+\s?)+\b`, 'café', 'café'],
  [r`(\d+\s?)+`, '٣\u00a0٤\x1c5', '٣\u00a0٤\x1c5'],
  [r`(\w\s+)+\w`, 'a\ufeffb\x85c', 'b\x85c'],
  [r`[^\W\d]+`, '1José2', 'José'],
  [r`([\W\d]+)+`, 'é1+é', '1+'],
  [r`(a.+)+b`, 'a\r\u2028b', 'a\r\u2028b'],
  [r`(?m)^(\w+)+$`, 'ab\r\ncd\n', 'cd'],
  [r`\101\0[\102]\U0001F600\a`, 'A\0B😀\x07', 'A\0B😀\x07'],
  [r`(\u00e9+)+`, 'aéé', 'éé'],
  [r`((?i:é)+b)+`, 'ÉBÉb', 'Éb'],
  [r`(?i)(?s)(i.x)+`, 'İ\nx', 'İ\nx'],
  [r`(?ai)(k+)+`, '\u212aK', 'K'],
  ['(?x) (a+)+ # [ not a class\n b', 'aab', 'aab'],
  [r`(?<!x)(a+)+(?=b)`, 'xab aab', 'aa'],
])('/%s/ finds the same in %j, alone and in a long text', (pattern, text, expected) => {
  expect(found(pattern, text)).toBe(expected);
  expect(found(pattern, text + '-'.repeat(3000))).toBe(expected);
});

test('$ also matches before a last newline, and \\Z does not', () => {
  expect([found('a$', 'a\n'), found(r`a\Z`, 'a\n'), found('a$', 'a\r\n')]).toEqual(['a', null, null]);
});

test('a back-reference fails where its group took no part', () => {
  expect(['abc', '"abc"'].map((text) => found(r`^(")?\w+\1$`, text))).toEqual([null, '"abc"']);
  expect(['b', 'aA'].map((text) => found('(?i)(?:(?P<x>a)|b)(?P=x)', text))).toEqual([null, 'aA']);
});

test('a group keeps what an earlier pass gave it', () => {
  expect(found('(?:(a)|b)+', 'ab', 1)).toBe('a');
});

test.each([
  ['(?>a)', 'atomic group'],
  ['a++', 'possessive repeat'],
  ['(a)(?(1)b)', 'conditional group'],
  [r`\N{DASH}`, 'by its name'],
])('/%s/ is refused by name', (pattern, name) => {
  expect(failure(() => match(`regex(/${pattern}/, #city)`)).message).toContain(name);
});
