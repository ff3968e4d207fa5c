import { folderFiles } from '@lvalue/core/node';
import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { failure, folderWith, match, ORDERS } from './helpers.js';

const MANY = `n\n${Array.from({ length: 200 }, (_, index) => index).join('\n')}\n`;

test.each([
  ['firstscan() -> @s = "ab" @s = concat(@s, @s)', 'string'],
  ['firstscan() -> @s = "ab" @s = alter(@s, "a", "aa")', 'string'],
  ['@s = format(1, "999999999999")', 'string'],
  ['@s = format(1.5, ".999999999f")', 'digits'],
  ['push("s", "long enough") print("$.variables.s")', 'string'],
  ['push("s", 1)', 'container'],
  ['tally(#n)', 'container'],
  ['has_dups(#n)', 'container'],
  ['shuffle(0, 999999999999)', 'container'],
  ['yes()', 'container'],
])('the limits hold inside %s', (components, limit) => {
  const limits = { string: 1000, container: 150 };
  expect(failure(() => match(components, { input: MANY, limits })).code).toBe(`limit-${limit}`);
});

test('steps bound an endless input, and the printouts that are collected count as output', () => {
  const input = (function* () {
    for (;;) yield 'a,b\n';
  })();
  expect(failure(() => match('no()', { input, limits: { steps: 1000 } })).code).toBe('limit-steps');
  expect(failure(() => match('print("ten letter")', { limits: { output: 20 } })).code).toBe('limit-output');
});

test('a limit on output holds for printouts that the host takes', () => {
  const options = { limits: { output: 20 }, onPrint: () => undefined };
  expect(failure(() => match('print("ten letter")', options)).code).toBe('limit-output');
});

test('neither or() nor the error policy swallows a limit', () => {
  const source = '~ validation-mode: no-raise, match ~ $[*][ or(format(1, "999999999999"), yes()) ]';
  expect(failure(() => csvpath.run(source, { input: ORDERS })).code).toBe('limit-string');
});

test('a regular expression cannot backtrack without end', () => {
  const input = `text\n${'a'.repeat(5000)}!\n${'a'.repeat(5000)}\n`;
  expect(match('regex(/^(a+)+$/, #text)', { input }).lines).toHaveLength(1);
  expect(failure(() => match('regex(/^(a+)+\\1$/, #text)', { input })).code).toBe('limit-pattern');
});

test('calls nest 100 deep, and 10,000 are refused', () => {
  const nested = (depth) => `${'not('.repeat(depth)}yes()${')'.repeat(depth)}`;
  expect(match(nested(100)).lines).toHaveLength(3);
  expect(failure(() => match(nested(10_000))).code).toBe('limit-nesting');
});

test('a file is read only where the host grants it', () => {
  const host = { files: folderFiles(folderWith({ 'orders.csv': ORDERS })) };
  expect(failure(() => csvpath.run('$orders.csv[*][]'))).toMatchObject({
    code: 'denied',
    message: expect.stringMatching(/'files'/),
  });
  expect(csvpath.run('$orders.csv[*][]', { host }).lines).toHaveLength(4);
  expect(csvpath.run('$other.csv[*][]', { host, data: 'orders.csv' }).lines).toHaveLength(4);
  expect(failure(() => csvpath.run('$../orders.csv[*][]', { host })).code).toBe('denied');
});

test('the environment is read only where the host grants it', () => {
  const source = '@a = env("STAGE") @b = env("constructor")';
  expect(failure(() => match(source)).code).toBe('denied');
  expect(match(source, { host: { environment: { STAGE: 'test' } } }).scope.toObject()).toEqual({
    a: 'test',
    b: null,
  });
});
