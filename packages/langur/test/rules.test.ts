import { defineDialect } from '@lvalue/core';
import { langur, parser, plugin } from '@lvalue/langur';
import { expect, test } from 'vitest';
import { failureOf } from './support.js';

const changed = (rules) => defineDialect(parser, { ...plugin, rules: { ...plugin.rules, ...rules } });
const problemsOf = (source, options = {}) =>
  langur.check(source, options).map(({ severity, code, location }) => `${severity} ${code} ${location.line}`);

test('closures see later writes once function frames capture variables', () => {
  const source = 'var level = 1\nval peek = fn() { level }\nlevel = 2\npeek()';
  const frames = { ...plugin.rules.frames, function: { captures: 'variables' } };
  expect(langur.run(source).value).toBe(1);
  expect(changed({ frames }).run(source).value).toBe(2);
});

test('parameters can be assigned once their kind is mutable', () => {
  const source = 'val next1 = fn(n) { n += 1; n }\nnext1(1)';
  const kinds = { ...plugin.rules.kinds, parameter: { mutable: true } };
  expect(failureOf(source).code).toBe('read-only');
  expect(changed({ kinds }).run(source).value).toBe(2);
});

test("a host's hook sees every kind of write", () => {
  const seen = [];
  const before = ({ operation, name, path, value }) =>
    void seen.push(
      `${operation} ${[name, ...path].join('.')} ${typeof value === 'function' ? 'fn' : JSON.stringify(value)}`,
    );
  langur.withHooks({ name: 'watch', always: true, before }).run(`
    var a, b = 1, {:}
    a += 1
    b'k = 3
    a, b... = [4, 5]
    if c = 6 { c }
    for[=0] d in [7] { _for = d }
    val f = fn(p, q=9) { p }
    f(8)
    throw "x"
    catch[e]: 0
    mode divMaxScale = 2`);
  expect(seen).toEqual([
    'declare a 1',
    'declare b {}',
    'assign a 2',
    'assign b.k 3',
    'assign a 4',
    'assign b [5]',
    'declare c 6',
    'declare _for 0',
    'declare d 7',
    'assign _for 7',
    'declare f fn',
    'declare p 8',
    'declare q 9',
    'declare e {"cat":"custom","src":"","msg":"x","hst":null}',
    'assign (modes).divMaxScale 2',
  ]);
});

test("a host's hook can refuse a write or change its value", () => {
  const before = ({ value }) => (value < 0 ? { refuse: 'negative' } : { value: Math.min(value, 10) });
  const { scope } = langur
    .withHooks({ name: 'clamp', always: true, before })
    .run('var a, b = 1, 2\na, b = -1, 99');
  expect(scope.toObject()).toEqual({ a: 1, b: 10 });
});

test('a later run goes on from a scope, and leaves it as it was', () => {
  const first = langur.run('var x, y = 1, 2\nx, y = y, x\nwriteln x');
  const second = langur.run('x += 40', { scope: first.scope });
  expect([first.output, first.scope.get('x'), second.scope.get('x')]).toEqual(['2\n', 2, 42]);
});

test('two runs from one scope do not see each other', () => {
  const { scope } = langur.run('var rows, seen = series(100), {"a": [1]}');
  const write = (mark) => `rows[1] = ${mark}\nrows ~= [${mark}]\nseen'a[1] = ${mark}\nseen[${mark}] = 0`;
  const runs = [7, 8].map((mark) => langur.run(write(mark), { scope }).scope);
  const summary = (from) => langur.run("[rows[1], rows[-1], seen'a, len(seen)]", { scope: from }).value;
  expect([scope, ...runs].map(summary)).toEqual([
    [1, 100, [1], 1],
    [7, 7, [7], 2],
    [8, 8, [8], 2],
  ]);
});

test('a function from an earlier run keeps the values that it captured', () => {
  const { scope } = langur.run('var rate = 2\nval scale = fn(n) { n * rate }');
  expect(langur.run('rate = 100\nscale(3)', { scope }).value).toBe(6);
});

test('a later run may declare a name again, but may not assign a val', () => {
  const { scope } = langur.run('val limit = 1');
  expect(langur.run('val limit = limit + 1', { scope }).scope.get('limit')).toBe(2);
  expect(failureOf('limit = 2', { scope }).code).toBe('read-only');
});

test('modes last from run to run, and arguments do not', () => {
  const { scope } = langur.run('mode divMaxScale = 2\n_args', { args: ['old'] });
  expect(langur.run('[1 / 3, _args]', { scope, args: ['new'] }).value).toEqual([0.33, ['new']]);
  expect(scope.toObject()).toEqual({});
});

test("a host's variable must have a name that a program could declare", () => {
  for (const name of ['mode', 'count', 'list', '_x', 'two words']) {
    expect(failureOf('1 / 3', { variables: { [name]: 1 } }).code).toBe('invalid-name');
  }
});

test('a check finds every static error in one pass', () => {
  const source =
    'val a = 1\na = 2\nwriteln b\nval len = 3\nbreak\nfn() { writeln 1 }\n"{{1:zz}}"\nre/(/\nvar c, d = 1, 2, 3\nwriteln c, d, len';
  expect(problemsOf(source).filter((problem) => problem.startsWith('error'))).toEqual([
    'error read-only 2',
    'error unknown-name 3',
    'error invalid-name 4',
    'error misplaced 5',
    'error impure 6',
    'error syntax 7',
    'error pattern 8',
    'error assignment 9',
  ]);
});

test('a check warns of a variable that is never read, and not of a parameter or a loop variable', () => {
  expect(problemsOf('val idle = 1\nval f = fn(unused) { 1 }\nfor n in 2 { f(1) }\ncatch[e]: 0')).toEqual([
    'warning never-read 1',
  ]);
});

test('an unknown name gets the nearest variable or built-in function', () => {
  expect(failureOf('val total = 1\ntotl').hint).toContain("'total'");
  expect(failureOf('writln 1').hint).toContain("'writeln'");
});
