import { checkLaws } from '@lvalue/conformance/laws';
import { tree } from '@lvalue/core';
import { presets } from '@lvalue/core/presets';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BASE_RULES, define, item, print, probe, spelling, types } from './probe.js';

const failures = (dialect, spelled = spelling) =>
  checkLaws(dialect, spelled).filter(({ status }) => status === 'failed');
const brokenLaws = (dialect) => [...new Set(failures(dialect).map(({ law }) => law))];
const expected = (rules, law) =>
  checkLaws(probe(rules), spelling).find((trial) => trial.law === law).expected;
const withFunction = (rule) => ({ frames: { ...BASE_RULES.frames, function: rule } });
const withVariable = (rule) => ({ kinds: { ...BASE_RULES.kinds, variable: { mutable: true, ...rule } } });

describe('what a law expects follows from the rules', () => {
  test.each([
    ['shadowing', {}, 'prints 2, 1'],
    ['shadowing', withVariable({ cannotMask: ['variable'] }), 'fails with name-collision before it runs'],
    ['start-of-scope', {}, 'prints 1, 2'],
    ['start-of-scope', withVariable({ visible: 'hoisted' }), 'prints an empty value, 2'],
    ['start-of-scope', withVariable({ visible: 'guarded' }), 'fails with used-before-declaration as it runs'],
    ['end-of-scope', withVariable({ home: ['script'] }), 'prints 1, 1'],
    ['read-only', {}, 'fails with read-only before it runs'],
    ['read-only', { binding: 'late' }, 'prints 1, and then fails with read-only as it runs'],
    ['unknown-name', { unknown: { read: 'empty', write: 'declare' } }, 'prints 1, an empty value'],
    ['closure-capture', {}, 'prints 2'],
    ['closure-capture', withFunction({ captures: 'values' }), 'prints 1'],
    ['closure-capture', withFunction({ sees: [] }), 'fails with unknown-name before it runs'],
    ['aliasing', {}, 'prints 2'],
    ['aliasing', { containers: 'copied' }, 'prints 1'],
    ['aliasing', { containers: 'immutable' }, 'fails with read-only before it runs'],
    ['letter-case', { names: { ignoreCase: true } }, 'prints 1'],
    ['old-scope', {}, 'prints 2, 1'],
    ['hook-order', {}, 'prints 4'],
  ])('%s under %j', (law, rules, words) => expect(expected(rules, law)).toBe(words));
});

describe('a keyword and a kind need not go one to one', () => {
  const { declare: _, ...rest } = spelling;
  const declaring = (kind) => ({ variable: ({ place, value }) => tree.declare(place, kind, value) });

  test('two keywords declare one kind', () => {
    const keywords = { other: { text: 'constant <name> <value>', kind: 'variable' } };
    const spelled = { ...rest, declare: { variable: spelling.declare.variable }, keywords };
    const trials = checkLaws(probe({}, { faults: { constant: declaring('variable').variable } }), spelled);
    expect(trials.map(({ variant }) => variant)).toContain('other over variable');
    expect(trials.filter(({ status }) => status !== 'passed')).toEqual([]);
    expect(failures(probe(), spelled).map(({ law }) => law)).toContain('read-after-write');
  });

  test("one keyword's kind depends on its frame", () => {
    const kinds = { variable: { mutable: true }, global: { mutable: true, redeclare: 'replace' } };
    const keywords = {
      var: { text: 'variable <name> <value>', kind: 'variable', kindIn: { script: 'global' } },
    };
    const redeclares = (dialect) =>
      checkLaws(dialect, { ...rest, keywords }).find(({ law }) => law === 'redeclaration');
    expect(redeclares(probe({ kinds }, { faults: declaring('global') }))).toMatchObject({
      expected: 'prints 2',
      status: 'passed',
    });
    expect(redeclares(probe({ kinds })).status).toBe('failed');
  });
});

test.each([
  ['python', []],
  ['javascript', ['var', 'let', 'const']],
  ['lua', ['local']],
  ['bash', ['local', 'global']],
])('the preset %s keeps every law', (name, kinds) => {
  const rules = presets[name];
  const faults = Object.fromEntries(
    kinds.map((kind) => [kind, ({ place, value }) => tree.declare(place, kind, value)]),
  );
  const declare = Object.fromEntries(kinds.map((kind) => [kind, `${kind} <name> <value>`]));
  const block = rules.frames.block && spelling.block;
  const trials = checkLaws(probe(rules, { faults }), { ...spelling, declare, block });
  expect(trials.filter(({ status }) => status === 'failed')).toEqual([]);
  expect(trials.filter(({ status }) => status === 'passed').length).toBeGreaterThan(15);
});

test('an honest lowering keeps every law, whatever its rules', () => {
  const some = (...values) => fc.constantFrom(undefined, ...values);
  const rules = fc.constantFrom('early', 'late').chain((binding) => {
    const early = (...values) => (binding === 'early' ? some(...values) : some());
    const kind = (mutable) =>
      fc.record({
        mutable: fc.constant(mutable),
        home: some(['script'], ['function', 'script']),
        visible: early('hoisted', 'guarded'),
        redeclare: some('replace', 'in-later-run', 'same-kind', ...(binding === 'early' ? ['shadow'] : [])),
        cannotMask: some(undefined, ['constant']),
      });
    return fc.record({
      binding: fc.constant(binding),
      failsWhenReached: early(['read-only'], ['unknown-name', 'read-only']),
      names: fc.record({ ignoreCase: fc.boolean() }),
      frames: fc.record({
        script: fc.record({ redeclare: some(undefined, 'replace'), binding: early(undefined, 'late') }),
        block: fc.record({ joinsParent: some(undefined, true) }),
        function: fc.record({ sees: some([], ['script']), captures: early('values') }),
      }),
      kinds: fc.record({ variable: kind(true), constant: kind(false) }),
      unknown: fc.constantFrom(
        { read: 'error', write: 'error' },
        { read: 'error', write: 'declare' },
        { read: 'empty', write: 'declare' },
        { read: 'declare', write: 'declare' },
      ),
      containers: fc.constantFrom('shared', 'copied', 'immutable'),
    });
  });
  // A declaration must go to a frame whose variables it can see and change.
  const sensible = ({ frames, kinds }) =>
    !(frames.function.sees?.length === 0 || frames.function.captures) ||
    Object.values(kinds).every(({ home }) => home?.length !== 1);
  // The model makes a variable by its first use only when it gets there, so it cannot see one clash from below.
  // Nor does it know which of two variables in one frame a function was written under.
  const modelled = ({ frames, kinds, unknown }) =>
    Object.values(kinds).every(({ home, redeclare }) => !home || redeclare !== 'shadow') &&
    !(
      frames.block.joinsParent &&
      unknown.write === 'declare' &&
      (kinds.variable.visible || unknown.read === 'empty')
    );
  const accepted = (given) => {
    try {
      return probe(given) !== undefined;
    } catch (error) {
      if (error.code === 'plugin') return false;
      throw error;
    }
  };
  const property = fc.property(rules.filter(sensible).filter(modelled).filter(accepted), (given) => {
    expect(failures(probe(given)).map(({ law, reason }) => `${law}: ${reason}`)).toEqual([]);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

describe('a lowering that contradicts its rules fails', () => {
  const assignCopy = ({ place, value }) =>
    tree.assign(
      place,
      tree.invoke((list, last) => list.with(0, last), [tree.read(place), value]),
    );
  const mutateInPlace = ({ place, value }) =>
    tree.invoke((list, last) => (list[0] = last), [tree.read(place), value]);
  const oneAtATime = ({ place, value }) =>
    place.qualifiers.length === 0
      ? tree.assign(place, value)
      : tree.sequence([
          tree.assign({ ...place, qualifiers: place.qualifiers.slice(0, 1) }, value),
          tree.assign(
            { ...place, qualifiers: place.qualifiers.slice(1) },
            tree.read({ ...place, qualifiers: [] }),
          ),
        ]);
  const inBlock = ({ place, body }) =>
    define(place.name, tree.closure({ frame: 'block', parameters: [] }, body));
  const lenient = { unknown: { read: 'empty', write: 'declare' } };

  test.each([
    ['a write is dropped', 'read-after-write', {}, { faults: { set: ({ value }) => value } }],
    ['a block opens no frame', 'end-of-scope', {}, { faults: { block: ({ body }) => body } }],
    [
      'a declaration is a mere write',
      'shadowing',
      lenient,
      { faults: { variable: ({ place, value }) => tree.assign(place, value) } },
    ],
    [
      'a write declares',
      'write-from-a-block',
      {},
      { faults: { set: ({ place, value }) => tree.declare(place, 'variable', value) } },
    ],
    [
      'a constant is declared as a variable',
      'read-only',
      {},
      { faults: { constant: ({ place, value }) => tree.declare(place, 'variable', value) } },
    ],
    [
      'an unknown name is let through',
      'unknown-name',
      {},
      { faults: { print: ({ place }) => print(tree.read({ ...place, optional: true })) } },
    ],
    [
      'a function has the wrong frame, and captures variables',
      'closure-capture',
      withFunction({ captures: 'values' }),
      { faults: { define: inBlock } },
    ],
    ['a shared container is copied', 'aliasing', {}, { faults: { 'set-item': assignCopy } }],
    [
      'a copied container is changed in place',
      'aliasing',
      { containers: 'copied' },
      { faults: { 'set-item': mutateInPlace } },
    ],
    ['names are folded', 'letter-case', {}, { rename: (name) => name.toLowerCase() }],
    [
      'a container has no copy for a later run',
      'old-container',
      {},
      { types: { ...types, table: { other: {}, list: {} } } },
    ],
    ['qualifiers act in the order written', 'hook-order', {}, { faults: { set: oneAtATime } }],
    [
      'an item is read from the wrong place',
      'aliasing',
      {},
      { faults: { 'print-item': ({ place }) => print(tree.read(item({ ...place, name: 'ghost' }))) } },
    ],
  ])('%s: %s', (_, law, rules, fault) => {
    expect(brokenLaws(probe(rules))).toEqual([]);
    expect(brokenLaws(probe(rules, fault))).toContain(law);
  });

  test('variables are kept in a table of its own: old-scope, shadowing and hook-order', () => {
    const table = new Map();
    const store = ({ place, value }) => tree.invoke((held) => table.set(place.name, held), [value]);
    const faults = {
      variable: store,
      set: store,
      print: ({ place }) => print(tree.invoke(() => table.get(place.name), [])),
    };
    expect(brokenLaws(probe({}, { faults }))).toEqual(
      expect.arrayContaining(['old-scope', 'shadowing', 'hook-order']),
    );
  });

  test('the failure says what the rules want, what happened, and in which program', () => {
    const dialect = probe({}, { faults: { block: ({ body }) => body } });
    expect(failures(dialect).find(({ law }) => law === 'end-of-scope').reason).toBe(
      [
        'by the rules it fails with unknown-name before it runs',
        'but it prints 1, 1',
        '  block',
        '    variable price 1',
        '    print price',
        '  end',
        '  print price',
      ].join('\n'),
    );
  });

  test('a lowering that throws fails, and does not end the check', () => {
    const faults = { call: () => null.crash };
    expect(brokenLaws(probe({}, { faults }))).toContain('closure-write');
  });
});

describe('a spelling', () => {
  test('that leaves a thing out skips the laws that need it, by name', () => {
    const trials = checkLaws(probe(), { ...spelling, container: undefined });
    expect(trials.filter(({ status }) => status !== 'passed')).toMatchObject([
      { law: 'aliasing', status: 'skipped', reason: "the spelling has no 'container'" },
      { law: 'old-container', status: 'skipped' },
    ]);
  });

  test.each([
    [{ print: undefined }, 'spelling.print is missing'],
    [{ assign: 'set <name>' }, 'spelling.assign needs the slot <value>'],
    [{ blocks: {} }, 'spelling.blocks is not a field'],
    [{ block: '{ <body> }' }, 'spelling.block must be an object'],
    [{ declare: { varible: '<name> <value>' } }, 'spelling.declare.varible is not a kind of variable'],
    [{ declare: {} }, 'spelling.declare is needed where a write declares nothing'],
    [{ block: { text: '<body>', frames: ['loop'] } }, "spelling.block.frames: 'loop' is not a kind of frame"],
    [{ function: { outside: '<name> <body>', call: '<name>' } }, 'spelling.program.text is missing'],
    [{ container: { make: '<value>', print: '<name>' } }, 'spelling.container.write is missing'],
  ])('with %j is refused', (change, message) => {
    expect(() => checkLaws(probe(), { ...spelling, ...change })).toThrow(message);
  });
});
