import { defineDialect } from '@lvalue/core';
import { createScope, restoreScope } from '@lvalue/core/scope';
import fc from 'fast-check';
import { applyPatches, enablePatches, produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { failure, parser, plugin, read, rules as shared, SOURCE, types } from './support.js';

enablePatches();

const copied = { ...shared, containers: 'copied' };
const SEEDED = { seed: 1, numRuns: 200 };

describe('with no types', () => {
  test('values are kept by reference, and never frozen', () => {
    const cart = { items: [] };
    const scope = createScope(shared).declare('cart', cart).declare('n', 1).assign('n', 2);
    expect(scope.get('cart')).toBe(cart);
    expect(Object.isFrozen(cart)).toBe(false);
  });

  test('a write through a path copies what is on the path, and shares the rest', () => {
    const order = { lines: [{ qty: 1 }], customer: {} };
    const after = createScope(copied)
      .declare('order', order)
      .assign('order', 2, { path: ['lines', 0, 'qty'] });
    expect([order.lines[0].qty, after.get('order').lines[0].qty]).toEqual([1, 2]);
    expect(after.get('order').customer).toBe(order.customer);
  });

  test('rules that contradict themselves are refused', () => {
    expect(failure(() => createScope({ ...shared, defaultKind: 'varible' })).hint).toContain('variable');
  });
});

test('a dialect runs from a scope that was made with its rules and types', () => {
  const own = plugin({}, () => read('n'));
  const scope = createScope(own.rules, types).declare('n', 7);
  expect(defineDialect(parser, own).run(SOURCE, { scope }).value).toBe(7);
});

test('variables keep their order, however many there are', () => {
  const names = Array.from({ length: 3000 }, (_, index) => `v${index}`);
  const scope = names.reduce((last, name) => last.declare(name, name), createScope(shared));
  const changed = scope.assign('v5', 0).remove('v0').declare('v0', 1);
  expect(Object.keys(changed.toObject())).toEqual([...names.slice(1), 'v0']);
  expect(Object.values(scope.toObject())).toEqual(names);
});

test('remove uncovers an outer variable, and spares a constant', () => {
  const scope = createScope(shared).declare('a', 1, { kind: 'constant' }).enter('block').declare('a', 2);
  expect(scope.remove('a').get('a')).toBe(1);
  expect(failure(() => scope.remove('a').remove('a')).code).toBe('read-only');
});

describe.each([
  ['shared containers', createScope(shared)],
  ['copied containers', createScope(copied)],
  ['immutable containers', createScope({ ...shared, containers: 'immutable' })],
])('update, under %s', (_, empty) => {
  const start = empty.declare('n', 1).declare('cart', { items: ['jam'], tags: new Set(['a']), note: '' });

  test('changes the new scope and not the old', () => {
    const next = start.update((draft) => {
      draft.n += 1;
      draft.cart.items.push('tea');
      draft.cart.tags.add('b');
      delete draft.cart.note;
    });
    expect(next.toObject()).toEqual({ n: 2, cart: { items: ['jam', 'tea'], tags: new Set(['a', 'b']) } });
    expect(start.toObject()).toEqual({ n: 1, cart: { items: ['jam'], tags: new Set(['a']), note: '' } });
  });

  test('meets the rules', () => {
    const fixed = start.declare('rate', 2, { kind: 'constant' });
    expect(failure(() => fixed.update((draft) => (draft.rate = 3))).code).toBe('read-only');
    expect(failure(() => fixed.update((draft) => (draft.other = 3))).code).toBe('unknown-name');
    expect(fixed.update((draft) => delete draft.n).has('n')).toBe(false);
  });

  test('and diff agree with immer on any two values', () => {
    const agree = (before, after) => {
      const [one, other] = [empty.declare('v', before), empty.declare('v', after)];
      const patches = one.diff(other);
      expect(applyPatches(structuredClone(one.toObject()), patches)).toEqual(other.toObject());
      expect(one.update((draft) => void applyPatches(draft, patches)).toObject()).toEqual(other.toObject());
    };
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.nat(2),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('a', 'b', '1'), tie('value'), { noNullPrototype: true }),
      ),
    }));
    fc.assert(fc.property(value, value, agree), SEEDED);
  });
});

test('update leaves out a write that a hook refuses, and keeps the others', () => {
  const positive = {
    name: 'positive',
    always: true,
    before: ({ value }) => (value < 0 ? { refuse: 'no' } : undefined),
  };
  const start = createScope({ ...shared, hooks: [positive] })
    .declare('a', 1)
    .declare('o', { x: 1, y: 1 });
  const next = start.update((draft) => Object.assign(draft, { a: -1 }).o.x-- && (draft.o.y = -5));
  expect(next.toObject()).toEqual({ a: 1, o: { x: 0, y: 1 } });
});

test("the host's immer keeps its settings", () => {
  createScope(shared)
    .declare('m', new Map())
    .update((draft) => draft.m.set(1, 2));
  expect(() => produce(new Map(), (draft) => void draft.set(1, 2))).toThrow(/MapSet/);
});

describe('saving', () => {
  const again = (scope, options) => restoreScope(scope.save(options), shared);
  const text = createScope(shared).declare('total', 100).save();

  test('keeps frames, kinds, aliases and cycles', () => {
    const ring = {};
    ring.self = ring;
    const scope = createScope(shared)
      .declare('a', ring, { kind: 'constant' })
      .enter('block')
      .declare('b', [ring]);
    const restored = again(scope);
    expect(restored.get('b')[0]).toBe(restored.get('a').self);
    expect(restored.exit().frames).toMatchObject([{ variables: [{ name: 'a', readOnly: true }] }]);
  });

  test("keeps any of JavaScript's data exactly", () => {
    const all = { withBigInt: true, withDate: true, withMap: true, withSet: true, withSparseArray: true };
    const keeps = (value) =>
      void expect(again(createScope(shared).declare('v', value)).get('v')).toStrictEqual(value);
    fc.assert(fc.property(fc.anything({ ...all, withTypedArray: true }), keeps), SEEDED);
  });

  test('refuses a live thing by name, or leaves it out', () => {
    const list = [1];
    const scope = createScope(shared)
      .declare('handlers', [list, () => 1])
      .declare('list', list);
    expect(failure(() => scope.save())).toMatchObject({
      code: 'unsavable',
      message: expect.stringContaining("'handlers'"),
    });
    expect(again(scope, { skipLive: true }).toObject()).toEqual({ list: [1] });
  });

  test.each([
    ['cut short', text.slice(0, -9)],
    ['damaged', text.replace('100', '900')],
    ['not a saved scope', '{"total":100}'],
    ['not a saved scope', 'null'],
    ['format version 2', text.replace('"version":1', '"version":2')],
    ['a scope of other', text.replace('"scope"', '"other"')],
    ['nested too deeply', '['.repeat(1_000_000)],
    ['longer than', ' '.repeat(100_000_001)],
  ])('refuses text that is %s', (reason, given) => {
    expect(failure(() => restoreScope(given, shared))).toMatchObject({
      code: 'unrestorable',
      message: expect.stringContaining(reason),
    });
  });

  test('opens text that an editor has laid out anew', () => {
    const laidOut = `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}`;
    expect(restoreScope(laidOut, shared).get('total')).toBe(100);
  });
});
