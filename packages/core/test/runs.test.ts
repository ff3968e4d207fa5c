import { defineDialect, LvalueError, tree } from '@lvalue/core';
import { expect, test } from 'vitest';
import {
  assign,
  call,
  closure,
  declare,
  dialectOf,
  failure,
  forever,
  parser,
  plugin,
  read,
  record,
  run,
  SOURCE,
} from './support.js';

const fail = (error, at) =>
  tree.invoke(
    () => {
      throw error;
    },
    [],
    at,
  );
const print = (text) => tree.method(tree.run, 'write', [tree.constant(text)]);

test('a later run keeps aliases and cycles, and leaves the scope as it was', () => {
  const { scope } = run([declare('a', record()), declare('b', read('a')), assign('a.self', read('a'))]);
  const later = run([assign('a.k', 1)], {}, { scope }).scope.toObject();
  expect(later.b.k).toBe(1);
  expect(later.b.self).toBe(later.a);
  expect(Object.keys(scope.get('a'))).toEqual(['self']);
});

test('a function works on the top variables of the run that calls it', () => {
  const bump = closure(assign('n', tree.binary('+', read('n'), tree.constant(1))));
  const { scope } = run([declare('n', 0), declare('bump', bump)]);
  const twice = () => run([call('bump'), call('bump')], {}, { scope }).scope.get('n');
  expect([twice(), twice()]).toEqual([2, 2]);
  expect([scope.get('bump')(), scope.get('n')]).toEqual([1, 0]);
});

test('a compiled program needs the variables that it was promised', () => {
  const program = dialectOf([read('price')]).compile(SOURCE, { variables: ['price'] });
  expect([1, 2].map((price) => program.run({ variables: { price } }).value)).toEqual([1, 2]);
  expect(failure(() => program.run()).code).toBe('usage');
});

test('a failure has its position and the output so far', () => {
  const error = failure(() => run([print('so far'), fail(new LvalueError('own', 'no'), 4)]));
  expect(error).toMatchObject({ code: 'own', phase: 'run', location: { line: 5 }, output: 'so far' });
  expect(failure(() => run([fail(new TypeError('foreign'), 1)]))).toBeInstanceOf(LvalueError);
});

test('no script catches an exit or a limit, and no finalizer outlasts one', () => {
  const guarded = (body) => tree.attempt(body, () => print('caught'), print('finally'));
  expect(run([guarded(tree.method(tree.run, 'exit', [tree.constant(3)]))])).toMatchObject({
    status: 3,
    output: '',
  });
  expect(failure(() => run([guarded(forever())], {}, { limits: { steps: 9 } }))).toMatchObject({
    code: 'limit-steps',
    output: '',
  });
  expect(run([guarded(fail(new Error('ordinary')))]).output).toBe('caughtfinally');
});

test.each([
  ['milliseconds', () => [forever()]],
  ['output', () => [forever(print('x'))]],
  ['depth', () => [declare('f', 0), assign('f', closure(call('f'))), call('f')]],
])('the %s limit names itself and the way to raise it', (name, program) => {
  const error = failure(() => run(program(), {}, { limits: { [name]: 20 } }));
  expect(error).toMatchObject({ code: `limit-${name}`, hint: expect.stringContaining(`limits.${name}`) });
});

test('an unknown limit is refused', () => {
  expect(failure(() => run([], {}, { limits: { stepz: 1 } })).code).toBe('usage');
});

test('only runAsync waits', async () => {
  const dialect = dialectOf([tree.wait(tree.invoke(async () => 7, []))]);
  expect((await dialect.runAsync(SOURCE)).value).toBe(7);
  expect(failure(() => dialect.run(SOURCE)).code).toBe('needs-async');
});

test('the time limit ends a wait that never would', async () => {
  const dialect = dialectOf([tree.wait(tree.constant(new Promise(() => {})))]);
  await expect(dialect.runAsync(SOURCE, { limits: { milliseconds: 20 } })).rejects.toMatchObject({
    code: 'limit-milliseconds',
  });
});

test('a scope has no frame to exit, and serves only its own dialect', () => {
  const scope = dialectOf([]).scope();
  expect(failure(() => scope.exit()).code).toBe('usage');
  expect(failure(() => scope.enter('missing')).code).toBe('usage');
  expect(failure(() => run([], {}, { scope: {} })).message).toBe('this is not a Scope');
  const other = defineDialect(parser, { ...plugin(), name: 'other' });
  expect(failure(() => other.run(SOURCE, { scope })).message).toBe('a scope of test cannot be used by other');
});

test('a method of Scope is no later run', () => {
  expect(failure(() => dialectOf([]).scope().declare('a', 1).declare('a', 2)).code).toBe('already-declared');
});

test('frames mark hidden and read-only variables', () => {
  const scope = dialectOf([]).scope().declare('a', 1).enter('block').declare('a', 'x', { kind: 'constant' });
  expect(scope.frames).toMatchObject([
    { kind: 'script', variables: [{ name: 'a', type: 'number', hidden: true, readOnly: false, value: 1 }] },
    { kind: 'block', variables: [{ name: 'a', type: 'string', hidden: false, readOnly: true, text: '"x"' }] },
  ]);
});
