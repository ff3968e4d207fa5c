import { tree } from '@lvalue/core';
import { describe, expect, test } from 'vitest';
import {
  assign,
  block,
  call,
  closure,
  declare,
  dialectOf,
  failure,
  place,
  read,
  record,
  rules,
  run,
  SOURCE,
} from './support.js';

const kinds = (more) => ({ kinds: { ...rules.kinds, ...more } });
const code = (statements, changes) => failure(() => run(statements, changes)).code;

describe.each(['early', 'late'])('under %s binding', (binding) => {
  const value = (statements, changes) => run(statements, { binding, ...changes }).value;
  const error = (statements, changes) => failure(() => run(statements, { binding, ...changes }));

  test('an inner variable hides an outer one until its frame ends', () => {
    expect(value([declare('a', 1), block(declare('a', 2), read('a'))])).toBe(2);
    expect(value([declare('a', 1), block(declare('a', 2)), read('a')])).toBe(1);
  });

  test('an error comes when names are bound', () => {
    const phase = binding === 'early' ? 'compile' : 'run';
    const unknown = error([declare('total', 1), read('totl', { at: 3 })]);
    expect(unknown).toMatchObject({
      code: 'unknown-name',
      phase,
      hint: "did you mean 'total'?",
      location: { line: 4 },
    });
    expect(error([declare('a', 1, 'constant'), assign('a', 2)])).toMatchObject({ code: 'read-only', phase });
    expect(error([declare('a', 1), declare('a', 2)])).toMatchObject({ code: 'already-declared', phase });
  });

  test('names.ignoreCase folds names and keeps the first spelling', () => {
    const { scope } = run([declare('Ab', 1), assign('aB', 2)], { binding, names: { ignoreCase: true } });
    expect(scope.toObject()).toEqual({ Ab: 2 });
  });

  test('names.discard keeps nothing', () => {
    const { scope } = run([assign('_', 1), declare('_', 2)], { binding, names: { discard: '_' } });
    expect(scope.toObject()).toEqual({});
  });

  test('names.refuse rejects a declaration', () => {
    const names = { refuse: (name) => (name === 'no' ? 'reserved' : undefined) };
    expect(error([declare('no', 1)], { names })).toMatchObject({ code: 'invalid-name', message: 'reserved' });
  });

  test('a frame sees only what sees lists', () => {
    const frames = { ...rules.frames, block: { sees: [] } };
    expect(error([declare('a', 1), block(read('a'))], { frames }).code).toBe('unknown-name');
  });

  test('a frame that joins its parent cannot hide its names', () => {
    const frames = { ...rules.frames, block: { joinsParent: true } };
    expect(error([declare('a', 1), block(declare('a', 2))], { frames }).code).toBe('already-declared');
  });

  test('a declaration goes to its home', () => {
    const changes = kinds({ global: { mutable: true, home: ['script'] } });
    expect(value([block(declare('a', 1, 'global')), read('a')], changes)).toBe(1);
  });

  test('cannotMask forbids a name', () => {
    const changes = kinds({ local: { mutable: true, cannotMask: ['constant'] } });
    expect(error([declare('a', 1, 'constant'), block(declare('a', 2, 'local'))], changes).code).toBe(
      'name-collision',
    );
  });

  test('an unknown name reads as empty, or is declared by a write', () => {
    const unknown = { read: 'empty', write: 'declare' };
    expect(run([read('a'), assign('b', 1)], { binding, unknown }).scope.toObject()).toEqual({ b: 1 });
  });

  test('a first write counts as a declaration', () => {
    const unknown = { read: 'error', write: 'declare' };
    const frames = { ...rules.frames, block: { joinsParent: true } };
    expect(error([assign('a', 1), declare('a', 2)], { unknown }).code).toBe('already-declared');
    expect(error([assign('a', 1), block(declare('a', 2))], { unknown, frames }).code).toBe(
      'already-declared',
    );
  });

  test('an optional read finds nothing without an error', () => {
    expect(value([declare('a', 1), read('b', { optional: true })])).toBeUndefined();
  });

  test('containers are shared, copied or immutable', () => {
    const program = () => [declare('a', record()), declare('b', read('a')), assign('a.k', 1), read('b')];
    expect(value(program())).toEqual({ k: 1 });
    expect(value(program(), { containers: 'copied' })).toEqual({});
    expect(error(program(), { containers: 'immutable' }).code).toBe('read-only');
  });

  test('a predefined variable can react to writes', () => {
    let kept = 0;
    const accessor = () => ({ get: () => kept, set: (given) => void (kept = given * 2) });
    expect(
      value([assign('twice', 4), read('twice')], { predefined: { twice: { kind: 'variable', accessor } } }),
    ).toBe(8);
  });

  test('a name may be computed', () => {
    expect(
      value([declare('a', 1), tree.assign({ name: tree.constant('a'), at: 0 }, tree.constant(2)), read('a')]),
    ).toBe(2);
  });

  test('a handle obeys the rules', () => {
    const write = (name) => tree.invoke((handle) => handle.set(2), [tree.handle(place(name))]);
    expect(value([block(declare('a', 1), write('a'), read('a'))])).toBe(2);
    expect(error([block(declare('a', 1, 'constant'), write('a'))]).code).toBe('read-only');
  });
});

test('a closure captures variables, or values', () => {
  const program = () => [declare('a', 1), declare('f', closure(read('a'))), assign('a', 2), call('f')];
  const frames = { ...rules.frames, call: { captures: 'values' } };
  expect(run(program()).value).toBe(2);
  expect(run(program(), { frames }).value).toBe(1);
  expect(code([declare('a', 1), closure(assign('a', 2))], { frames })).toBe('read-only');
});

test('before its declaration a name means the outer variable, an empty one, or an error', () => {
  const program = () => [
    declare('a', 1),
    declare('b', 0),
    block(assign('b', read('a')), declare('a', 2, 'inner')),
    read('b'),
  ];
  const visible = (when) => kinds({ inner: { mutable: true, visible: when } });
  expect(run(program(), visible('after')).value).toBe(1);
  expect(run(program(), visible('hoisted')).value).toBeUndefined();
  expect(code(program(), visible('guarded'))).toBe('used-before-declaration');
});

test('a memberOf variable is a key of another', () => {
  const changes = kinds({ field: { mutable: true, memberOf: 'self' } });
  const { scope } = run([declare('self', record()), declare('size', 1, 'field'), assign('size', 2)], changes);
  expect(scope.toObject()).toEqual({ self: { size: 2 }, size: 2 });
});

test('a check reports every problem and warning in order', () => {
  const changes = kinds({ variable: { mutable: true, warn: ['never-read'] } });
  const statements = [read('x', { at: 2 }), declare('a', 1, 'variable', { at: 1 }), read('y', { at: 3 })];
  const found = dialectOf(statements, changes).check(SOURCE);
  expect(found.map(({ severity, code, location }) => [severity, code, location.line])).toEqual([
    ['warning', 'never-read', 2],
    ['error', 'unknown-name', 3],
    ['error', 'unknown-name', 4],
  ]);
});

test.each([false, true])('a kept frame has the same variables on each entry (traced: %s)', (trace) => {
  const pass = (item) =>
    block(
      declare('a', item),
      tree.when(tree.binary('===', item, tree.constant(1)), assign('f', closure(read('a')))),
    );
  const program = () => [declare('f', 0), tree.each('values', tree.constant([1, 2]), pass), call('f')];
  const frames = { ...rules.frames, block: { keptBy: ['call'] } };
  expect(run(program(), {}, { trace }).value).toBe(1);
  expect(run(program(), { frames }, { trace }).value).toBe(2);
});
