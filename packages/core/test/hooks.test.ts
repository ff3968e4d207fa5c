import { expect, test } from 'vitest';
import { assign, block, declare, dialectOf, read, record, rules, run, SOURCE } from './support.js';

const double = { name: 'double', before: ({ value }) => ({ value: value * 2 }) };
const increment = { name: 'increment', before: ({ value }) => ({ value: value + 1 }) };
const never = { name: 'never', before: () => ({ refuse: 'not today' }) };

const write = (qualifiers, hooks, changes) =>
  run([declare('a', 0), assign('a', 5, { qualifiers })], { hooks, ...changes });

test('hooks run in their declared order, whatever order a program names them in', () => {
  expect(write(['increment', 'double'], [double, increment]).scope.get('a')).toBe(11);
  expect(write(['increment', 'double'], [increment, double]).scope.get('a')).toBe(12);
});

test('a hook runs only where its qualifier is written', () => {
  expect(write([], [double]).scope.get('a')).toBe(5);
});

test('a refusal stops the write and later hooks', () => {
  const later = { name: 'later', before: () => expect.unreachable() };
  const { scope, value } = write(['never', 'later'], [never, later], { result: 'accepted' });
  expect([scope.get('a'), value]).toEqual([0, false]);
});

test('a hook may change the result alone', () => {
  const { scope, value } = write(['negate'], [{ name: 'negate', after: (_, result) => -result }]);
  expect([scope.get('a'), value]).toEqual([5, -5]);
});

test('a hook may redirect a write to another frame', () => {
  const kinds = { ...rules.kinds, global: { mutable: true, home: ['script'] } };
  const hooks = [{ name: 'g', before: () => ({ redirect: { kind: 'global' } }) }];
  const statements = [block(declare('a', 1, 'variable', { qualifiers: ['g'] })), read('a')];
  expect(run(statements, { binding: 'late', kinds, hooks }).value).toBe(1);
});

test("a host's hook sees plain copies, and the host's own variables too", () => {
  const seen = [];
  const spy = {
    name: 'spy',
    always: true,
    before: ({ name, path, value }) => void seen.push([name, path, value]),
  };
  dialectOf([declare('a', record()), assign('a.k', 1)])
    .withHooks(spy)
    .run(SOURCE, { variables: { given: 7 } });
  expect(seen).toEqual([
    ['given', [], 7],
    ['a', [], {}],
    ['a', ['k'], 1],
  ]);
});
