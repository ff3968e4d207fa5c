import { tree } from '@lvalue/core';
import { expect, test } from 'vitest';
import {
  assign,
  block,
  call,
  closure,
  declare,
  failure,
  place,
  read,
  record,
  rules,
  run,
} from './support.js';

const traced = (statements, changes, options) => run(statements, changes, { trace: true, ...options }).trace;
const history = (trace) => trace.steps.map((step) => trace.scopeAt(step).toObject());

test('a trace has every declaration, write and frame', () => {
  const { steps } = traced([
    declare('a', 1),
    block(tree.declare(place('b'), 'variable'), assign('a', 2, { at: 3 })),
  ]);
  expect(steps).toMatchObject([
    { type: 'declare', name: 'a', value: 1, frame: 'script' },
    { type: 'enter', frame: 'block' },
    { type: 'declare', name: 'b', frame: 'block' },
    { type: 'assign', name: 'a', old: 1, value: 2, location: { line: 4 } },
    { type: 'leave', frame: 'block' },
  ]);
});

test('a step has its refusal and its coercions', () => {
  const hooks = [{ name: 'no', before: () => ({ refuse: () => 'never' }) }];
  const converted = tree.convert(tree.constant('7'), 'number');
  expect(
    traced([declare('a', 1), assign('a', converted, { qualifiers: ['no'] })], { hooks }).steps[1],
  ).toMatchObject({
    type: 'refuse',
    refusal: { hook: 'no', reason: 'never' },
    coercions: [{ from: 'string', to: 'number', value: '"7"', result: '7' }],
  });
});

const aliasing = () => [
  declare('a', record()),
  assign('a.inner.k', 1),
  declare('b', read('a.inner')),
  assign('a.inner.k', 2),
  tree.remove(place('b.k')),
];
const ALIASING = [
  { a: {} },
  { a: { inner: { k: 1 } } },
  { a: { inner: { k: 1 } }, b: { k: 1 } },
  { a: { inner: { k: 2 } }, b: { k: 2 } },
  { a: { inner: {} }, b: {} },
];

test('the scope at a step has containers as they were then', () => {
  const trace = traced(aliasing());
  expect(history(trace)).toEqual(ALIASING);
  expect([trace.steps[0].value, trace.steps[2].value]).toEqual([{}, { k: 1 }]);
});

test('a trace keeps the most recent steps, and says so', () => {
  const trace = traced(aliasing(), {}, { trace: { keep: 2 } });
  expect(trace.dropped).toBe(3);
  expect(history(trace)).toEqual(ALIASING.slice(3));
  expect(trace.why('a')).toContain('dropped its first 3 steps');
});

test("a trace starts from the run's scope, aliases included", () => {
  const { scope } = run([declare('a', record()), declare('b', read('a'))]);
  expect(history(traced([assign('a.k', 1), assign('a.k', 2)], {}, { scope })).map(({ b }) => b.k)).toEqual([
    1, 2,
  ]);
});

test('a failed run has its trace', () => {
  const { trace } = failure(() => traced([declare('a', 1), tree.raise(tree.constant('no'))]));
  expect(history(trace)).toEqual([{ a: 1 }]);
});

test('a story has what a variable hides, and the writes through its aliases', () => {
  const trace = traced([
    declare('a', record()),
    block(declare('b', read('a')), assign('b.k', 1), declare('a', 2, 'constant', { at: 2 })),
  ]);
  const story = trace.why('a');
  expect(story).toContain('declared at <script>:3:1: a read-only constant, in the block frame');
  expect(story).toContain('hides the outer variable declared at <script>:1:1');
  expect(story).toContain('b["k"] = 1');
  expect(trace.why('a', trace.steps[0])).not.toContain('hides');
});

test('inside a function that captures values, the scope has the captured one', () => {
  const frames = { ...rules.frames, call: { captures: 'values' } };
  const trace = traced([declare('a', 1), declare('f', closure(read('a'))), assign('a', 2), call('f')], {
    frames,
  });
  const scope = trace.scopeAt(trace.steps.find(({ type }) => type === 'enter'));
  expect(scope.frames.at(-1).variables).toMatchObject([{ name: 'a', value: 1, readOnly: true }]);
  expect(scope.frames[0].variables[0]).toMatchObject({ name: 'a', value: 2, hidden: true });
});
