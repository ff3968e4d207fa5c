import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { failure, match } from './helpers.js';

const found = (source) =>
  csvpath.check(source).map(({ severity, code, location }) => `${location.line} ${severity} ${code}`);

test('one check finds every problem', () => {
  const source = [
    '~ logic-mode: XOR ~ $data.csv[*][',
    'uper(#a)',
    'add(1)',
    'print(#a)',
    'regex(/(/, #a)',
    'line(upper(#a))',
    'wildcard()',
    '@total.onmach = @totl',
    'count_lines()',
    ']',
  ];
  expect(found(source.join('\n'))).toEqual([
    '1 error mode',
    '2 error unknown-function',
    ...[3, 4, 5, 6, 7].map((line) => `${line} error arguments`),
    '8 warning unknown-qualifier',
    '8 warning never-set',
    '9 warning never-matches',
  ]);
  expect(csvpath.check(source.join('\n'))[1].hint).toBe("did you mean 'upper'?");
});

test('variables that functions make, and those that are never read, draw no warning', () => {
  expect(
    found('$[*][ tally(#a) push("s", 1) @out = @tally_a.x @week.temp = @s print("$.variables.s") ]'),
  ).toEqual([]);
});

test.each([
  ['select("a", "b")', /database/],
  ['parquet(#a)', /Parquet/],
  ['jinja("a", "b")', /Jinja/],
  ['@a = $other.variables.a', /between runs/],
  ['print("$other.variables.a")', /between runs/],
])('%s is refused by name', (components, message) => {
  expect(failure(() => match(components))).toMatchObject({
    code: 'unsupported',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['s3://bucket/a.csv', /remote/],
  ['table.parquet', /Parquet/],
])('the file %s is refused by name', (file, message) => {
  expect(failure(() => csvpath.run(`$${file}[*][]`)).message).toMatch(message);
});

test('the function reference is what the table generates', () => {
  const generated = execFileSync(process.execPath, ['scripts/function-reference.mjs'], { encoding: 'utf8' });
  expect(readFileSync('../../docs/csvpath/functions.md', 'utf8')).toBe(generated);
});

test('a misspelt reference in a text draws a warning, and is an error where it is printed', () => {
  const { errorOutput, errors } = match('#id == 2 -> print("$.variable.a")');
  expect(errorOutput).toMatch(/there is no '\$.variable'/);
  expect(errors).toMatchObject([{ line: 3, code: 'unknown-name' }]);
});

test('a problem inside last() is found once', () => {
  expect(found('$[*][ yes() -> last(uper(#a)) empty(#a, headers()) ]')).toEqual([
    '1 error unknown-function',
    '1 error arguments',
  ]);
});

test('an effect gets a warning where a value is wanted', () => {
  expect(match('@x = push("s", #id)').errorOutput).toMatch(/push\(\) has no value/);
});
