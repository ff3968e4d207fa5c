import { defineDialect, tree } from '@lvalue/core';
import { expect, test } from 'vitest';
import {
  assign,
  block,
  call,
  closure,
  declare,
  failure,
  parser,
  place,
  plugin,
  read,
  record,
  rules,
  run,
  SOURCE,
  types,
} from './support.js';

const kinds = (more) => ({ kinds: { ...rules.kinds, ...more } });

test('a read above the write that declares its name finds that variable', () => {
  const changes = { unknown: { read: 'empty', write: 'declare' } };
  expect(run([declare('f', closure(read('x'))), assign('x', 1), call('f')], changes).value).toBe(1);
  const { scope } = run([declare('f', closure(read('x')))], changes);
  expect(run([assign('x', 2), call('f')], changes, { scope }).value).toBe(2);
});

test.each([[{}], [{ trace: true }]])(
  'an assignment finds its container before its value, with %j',
  (options) => {
    const start = [
      declare('a', record()),
      assign('a.in', record()),
      declare('old', read('a')),
      declare('b', record()),
    ];
    const { scope } = run(
      [...start, assign('a.in.y', assign('a.in', 2)), assign('a.x', assign('a', read('b')))],
      {},
      options,
    );
    expect(scope.toObject()).toEqual({ a: {}, b: {}, old: { in: 2, x: {} } });
  },
);

test('loops and empty sequences give the empty value', () => {
  const own = { ...types, empty: false };
  for (const node of [
    tree.sequence([]),
    tree.loop(tree.constant(false), tree.nothing),
    tree.each('values', tree.array([]), (item) => item),
  ])
    expect(defineDialect(parser, { ...plugin({}, () => node), types: own }).run(SOURCE).value).toBe(false);
});

test('a read can start from a value', () => {
  expect(run([tree.read({ object: tree.constant({ k: 1 }), path: [tree.constant('k')], at: 0 })]).value).toBe(
    1,
  );
});

test('a namespace keeps its names apart', () => {
  const changes = {
    names: { namespaces: { labels: { suffix: ':' } } },
    ...kinds({ label: { mutable: false, namespace: 'labels' } }),
  };
  const { scope, value } = run(
    [declare('a', 1), declare('a', 2, 'label'), read('a', { namespace: 'labels' })],
    changes,
  );
  expect([value, scope.toObject()]).toEqual([2, { a: 1, 'a:': 2 }]);
});

test('a hook sees the kind, and can foresee the result', () => {
  const seen = [];
  const first = {
    name: 'first',
    always: true,
    before: (write) => void seen.push([write.kind, write.foresee()]),
  };
  const double = { name: 'double', always: true, before: ({ value }) => ({ value: value * 2 }) };
  run([declare('a', 1, 'constant'), declare('b', 0), assign('b', 3)], { hooks: [first, double] });
  expect(seen).toEqual([
    ['constant', 2],
    ['variable', 0],
    ['variable', 6],
  ]);
});

test('a variable on demand exists only if it is used', () => {
  const changes = kinds({ spare: { mutable: false, onDemand: true } });
  const program = [declare('a', 1, 'spare'), declare('b', 2, 'spare'), read('b')];
  expect(run(program, changes).scope.toObject()).toEqual({ b: 2 });
});

test('an alias is the same variable, under the rules of its own kind', () => {
  const changes = kinds({ pronoun: { mutable: false, updatable: true } });
  const through = (use) => [
    declare('a', 1),
    block(tree.alias(place('it'), 'pronoun', place('a')), use),
    read('a'),
  ];
  const increment = tree.update(place('it'), (old) => tree.binary('+', old, tree.constant(1)));
  expect(run(through(increment), changes).value).toBe(2);
  expect(failure(() => run(through(assign('it', 5)), changes)).code).toBe('read-only');
});

test('whenKind chooses by what the name means there', () => {
  const ask = () =>
    tree.whenKind(place('a'), ['constant'], tree.constant('constant'), tree.constant('other'));
  expect(
    run(
      [declare('a', 1), tree.array([ask(), block(declare('a', 2, 'constant'), ask())])].map((node, index) =>
        index ? tree.method(node, 'join', []) : node,
      ),
    ).value,
  ).toBe('other,constant');
});

test('assignmentCopies stores a copy, unless the place shares', () => {
  const members = { ...types.members, copy: (value) => ({ ...value }) };
  const program = [
    declare('a', record()),
    declare('b', read('a')),
    declare('c', read('a'), 'variable', { shares: true }),
    assign('a.k', 1),
  ];
  const own = {
    ...plugin({ assignmentCopies: true }, () => tree.sequence(program)),
    types: { ...types, members },
  };
  expect(defineDialect(parser, own).run(SOURCE).scope.toObject()).toEqual({
    a: { k: 1 },
    b: {},
    c: { k: 1 },
  });
});

test('an error inside functions lists the calls that led there, with recursion folded', () => {
  const fail = tree.raise(tree.constant('no'), 1);
  const again = tree.sequence([
    assign('n', tree.binary('+', read('n'), tree.constant(1))),
    tree.call(read('f'), [], 2),
  ]);
  const body = tree.when(tree.binary('<', read('n'), tree.constant(3)), again, fail);
  const error = failure(() =>
    run([declare('n', 0), declare('f', 0), assign('f', closure(body)), tree.call(read('f'), [], 5)]),
  );
  expect([error.location.line, ...error.calls.map(({ location, times }) => [location.line, times])]).toEqual([
    2,
    [3, 3],
    [6, 1],
  ]);
});
