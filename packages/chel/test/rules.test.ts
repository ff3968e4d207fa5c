import { chel, parser, plugin } from '@lvalue/chel';
import { defineDialect } from '@lvalue/core';
import { expect, test } from 'vitest';
import { failure } from './support.js';

const withRules = (changes) => defineDialect(parser, { ...plugin, rules: { ...plugin.rules, ...changes } });

test("a call frame that sees all lets a subscript read its script's variables", () => {
  const program = 'var token abc\nsub peek (echo $token$)\npeek';
  expect(failure(() => chel.run(program)).code).toBe('unknown-name');
  expect(withRules({ frames: { ...plugin.rules.frames, call: {} } }).run(program).output).toBe('abc\n');
});

test('without its hook, -g writes a local', () => {
  const program = 'sub set (var -g unit cm)\nset\nisdefined unit';
  expect(chel.run(program).output).toBe('true\n');
  expect(withRules({ hooks: [] }).run(program).output).toBe('false\n');
});

test("a host's hook sees every kind of write", () => {
  const seen = [];
  const watched = chel.withHooks({
    name: 'watch',
    always: true,
    before: ({ operation, name, value }) => void seen.push([operation, name, value]),
  });
  const program = `
    var a [1]
    var -g b 2
    foreach c [3] ()
    sub d (param e -numbered 1)
    echo 4 >> d $~$
    var -clear a
    sub -d d`;
  watched.run(program, { variables: { given: 0 } });
  expect(seen).toEqual([
    ['declare', 'given', '0'],
    ['declare', 'a', ['1']],
    ['declare', 'b', '2'],
    ['declare', 'c', '3'],
    ['declare', 'd()', 'sub d <e>'],
    ['declare', '~', '4'],
    ['declare', 'e', '4'],
    ['remove', 'a', undefined],
    ['remove', 'd()', undefined],
  ]);
});

test("a host's hook is a flag of var, alone or with -g", () => {
  const loud = chel.withHooks({ name: 'loud', before: ({ value }) => ({ value: `${value}!` }) });
  const { scope } = loud.run('var -LOUD a x\nvar b y -loud -g\nvar c z');
  expect(scope.toObject()).toEqual({ a: 'x!', b: 'y!', c: 'z' });
  expect(scope.frames[0].variables.map(({ name }) => name)).toEqual(['b']);
  expect(failure(() => chel.run('var -loud a x')).code).toBe('arguments');
});

test('two runs from one scope do not see each other, and a subscript works on the globals of its caller', () => {
  const { scope } = chel.run('var -g log [a]\nsub add (\nparam x -numbered 1\nvar -g log [$log$ $x$]\n)');
  expect(chel.run('add b', { scope }).scope.get('log')).toEqual([['a'], 'b']);
  expect(chel.run('add c', { scope }).scope.get('LOG')).toEqual([['a'], 'c']);
  expect(scope.toObject()).toEqual({ log: ['a'] });
});

test('a Scope obeys the naming rules, and its containers cannot be changed', () => {
  const scope = chel.scope().declare('List', [1, 2]);
  expect(scope.get('list')).toEqual(['1', '2']);
  expect(failure(() => scope.declare('a b', 1)).code).toBe('invalid-name');
  expect(failure(() => scope.assign('list', 3, { path: [1] })).code).toBe('read-only');
});

test('tracing changes no result', () => {
  const program = 'sub f (\nparam p -numbered 1\nvar -g g $p$\n)\nrange 1 2 >> foreach n $~$ (f $n$)\nvar -g';
  const traced = chel.run(program, { trace: true });
  expect(traced.output).toBe('{ g: 2 }\n');
  expect(traced.scope.toObject()).toEqual(chel.run(program).scope.toObject());
});
