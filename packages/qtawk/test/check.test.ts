import { awk, qtawk } from '@lvalue/qtawk';
import { describe, expect, it } from 'vitest';

const codes = (source: string, dialect = qtawk) => dialect.check(source).map(({ code }) => code);

describe('check', () => {
  it('reports every error in one pass', () => {
    const source = ['function f(a, a) { break; }', 'BEGIN { f = lenght("x"); }', '/(/ { print substr($0); }'];
    const errors = qtawk.check(source.join('\n')).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ code, location }) => [location.line, code])).toEqual([
      [1, 'already-declared'],
      [1, 'misplaced-jump'],
      [2, 'read-only'],
      [2, 'unknown-function'],
      [3, 'pattern'],
      [3, 'arguments'],
    ]);
  });

  it.each([
    ['BEGIN { total = 1; print totl; }', ['never-read', 'never-set']],
    ['{ count[$1]++; } END { print cuont["a"]; }', ['never-set']],
    ['BEGIN { local n; print n; }', ['never-set']],
    ['function f(a) { return a; } BEGIN { f(1, 2); }', ['arguments']],
    ['{ seen[$1]; } END { for (k in seen) n++; print n; }', []],
    ['BEGIN { digit = "[0-9]"; } $0 ~~ /{digit}/', []],
  ])('warns of %s with %j', (source, expected) => expect(codes(source)).toEqual(expected));

  it.each([
    '{ sum += $1 } END { print sum / NR }',
    '{ found = /a/; print found }',
    '{ if (/a/) print }',
    'BEGIN { print 010 }',
    '{ x = 1\n  n++; print x, n; }',
    '/a@b/',
    '/a\\sb/',
    '/"a"/',
    '{ print substr($0, 1, 1) + 1 }',
  ])('warns that QTAwk changes the meaning of %s', (source) => {
    expect(codes(source)).toEqual(['differs-from-awk']);
    expect(codes(source, awk)).toEqual([]);
  });

  it.each([
    '{ print int($1 / 2), $1 / 2.0, 8 / 2; printf "%d", $1 / 3 }',
    'function half(x) { return x / 2 } { print half(sqrt($1)) }',
    'BEGIN { re = /a/ } $0 ~ re && !/b/',
    '/(a@b)["@]/',
    '{ local half = $1 / 2; print half; }',
  ])('is silent on %s', (source) => expect(codes(source)).toEqual([]));

  it.each([
    ['BEGIN { x = 1 + }', "expected a value, but found '}'", 17],
    ['BEGIN { default = 1 }', "'default' is a keyword, and cannot be a variable", 9],
    ['BEGIN { a + b = 1 }', "only a variable, an element or a field can stand before '='", 15],
    [`BEGIN { x = /${'[]'.repeat(100)} }`, 'this regular expression has no closing slash', 13],
  ])('explains the syntax error in %s', (source, message, column) => {
    expect(qtawk.check(source)).toMatchObject([{ code: 'syntax', message, location: { column } }]);
  });
});
