import { defineDialect, tree } from '@lvalue/core';
import { presets } from '@lvalue/core/presets';
import { createScope } from '@lvalue/core/scope';
import { describe, expect, test } from 'vitest';
import { assign, declare, failure, parser, read, SOURCE, types } from './support.js';

const show = (name) => tree.invoke((run, value) => run.write(`${value} `), [tree.run, read(name)]);
const bare = (name, kind) => tree.declare({ name, at: 0 }, kind);
const remove = (name) => tree.remove({ name, at: 0 });
const inside = (kind, ...body) => tree.frame(kind, tree.sequence(body));
const func = (...body) => tree.closure({ frame: 'function' }, tree.sequence(body));
const call = (name) => tree.call(read(name), []);
const now = (...body) => tree.call(func(...body), []);

/** What the program prints, and then how it fails. */
function outcome(rules, statements, options) {
  const lower = () => tree.sequence([...statements, tree.constant(0)]);
  const dialect = defineDialect(parser, { name: 'test', rules, types, lower });
  try {
    return dialect.run(SOURCE, options).output.trim();
  } catch ({ output, phase, code }) {
    return `${output}${phase} ${code}`;
  }
}

const CASES = {
  python: [
    [
      'an assignment makes a name local',
      [assign('x', 1), now(show('x'), assign('x', 2))],
      'run unknown-name',
    ],
    ['so does del', [assign('x', 1), now(show('x'), remove('x'))], 'run unknown-name'],
    [
      'a removed local is unbound',
      [now(assign('x', 1), show('x'), remove('x'), show('x'))],
      '1 run unknown-name',
    ],
    ['a global may come later', [assign('f', func(show('x'))), assign('x', 1), call('f')], '1'],
    [
      'global passes a function',
      [now(assign('x', 1), now(bare('x', 'global'), assign('x', 2)), show('x')), show('x')],
      '1 2',
    ],
    ['nonlocal', [now(assign('x', 1), now(bare('x', 'nonlocal'), assign('x', 2)), show('x'))], '2'],
    ['nonlocal needs a target', [assign('x', 1), now(bare('x', 'nonlocal'))], 'compile unknown-name'],
    [
      "a class's own name passes a nonlocal",
      [
        assign('x', 1),
        now(assign('x', 2), now(bare('x', 'nonlocal'), inside('class', show('x'), assign('x', 3)))),
      ],
      '1',
    ],
    ['global comes first', [now(show('x'), bare('x', 'global'))], 'compile used-before-declaration'],
    [
      'a class falls to the global',
      [
        assign('x', 1),
        now(assign('x', 2), inside('class', show('x'), assign('x', 3), show('x'), now(show('x')))),
      ],
      '1 3 2',
    ],
  ],
  javascript: [
    ['var hoists', [show('x'), inside('block', declare('x', 1, 'var')), show('x')], 'undefined 1'],
    [
      'the dead zone',
      [declare('x', 1, 'let'), show('x'), inside('block', show('x'), bare('x', 'let'))],
      '1 run used-before-declaration',
    ],
    [
      'a skipped declaration',
      [tree.when(tree.constant(false), bare('x', 'let')), show('x')],
      'run used-before-declaration',
    ],
    ['const fails when reached', [declare('x', 1, 'const'), show('x'), assign('x', 2)], '1 run read-only'],
    [
      'an unknown name fails when reached',
      [func(show('y')), declare('x', 1, 'var'), show('x'), assign('y', 1)],
      '1 run unknown-name',
    ],
    [
      'var clashes on its way',
      [inside('block', inside('block', bare('x', 'var')), bare('x', 'let'))],
      'compile already-declared',
    ],
  ],
  lua: [
    [
      'closures keep the first local',
      [
        declare('x', 1, 'local'),
        assign('f', func(show('x'))),
        declare('x', 2, 'local'),
        call('f'),
        show('x'),
      ],
      '1 2',
    ],
    [
      'any other name is global',
      [show('x'), now(assign('x', 1)), declare('x', read('x'), 'local'), assign('x', 2), show('x')],
      'undefined 2',
    ],
    [
      'a local function sees itself',
      [
        declare(
          'f',
          func(tree.invoke((run, f) => run.write(typeof f), [tree.run, read('f')])),
          'local function',
        ),
        call('f'),
      ],
      'function',
    ],
    [
      'but not in its own value',
      [declare('f', read('f'), 'local function')],
      'compile used-before-declaration',
    ],
  ],
  bash: [
    [
      "a function sees its caller's locals",
      [
        assign('x', 1),
        assign('f', func(show('x'), assign('x', 3))),
        now(declare('x', 2, 'local'), call('f'), show('x')),
        show('x'),
      ],
      '2 3 1',
    ],
    [
      'a function does not see the locals of the one that made it',
      [assign('x', 1), now(declare('x', 2, 'local'), assign('f', func(show('x')))), call('f')],
      '1',
    ],
    [
      'a bare local hides, and keeps',
      [assign('x', 1), now(bare('x', 'local'), show('x'), assign('x', 2), bare('x', 'local'), show('x'))],
      'undefined 2',
    ],
    [
      "unset uncovers only a caller's",
      [assign('x', 1), now(declare('x', 2, 'local'), remove('x'), show('x'), now(remove('x')), show('x'))],
      'undefined 1',
    ],
  ],
};

describe.each(Object.keys(CASES))('%s', (language) => {
  test.each(CASES[language])('%s', (_, statements, expected) => {
    for (const options of [{}, { trace: true }, { backEnd: 'closures' }])
      expect(outcome(presets[language], statements, options)).toBe(expected);
  });
});

test('a Scope alone follows the same rules', () => {
  const inFunction = createScope(presets.python).assign('x', 1).enter('function');
  expect(inFunction.assign('x', 2).exit().get('x')).toBe(1);
  expect(inFunction.declare('x', undefined, { kind: 'global' }).assign('x', 2).exit().get('x')).toBe(2);
  const twice = createScope(presets.lua)
    .declare('x', 1, { kind: 'local' })
    .declare('x', 2, { kind: 'local' });
  expect(twice.frames[1].variables.map(({ value, hidden }) => [value, hidden])).toEqual([
    [1, true],
    [2, false],
  ]);
});

test.each([
  ["unknown.write 'declare'", { defaultKind: 'local' }],
  [
    'kinds.strict.cannotMask',
    { kinds: { ...presets.lua.kinds, strict: { mutable: true, cannotMask: ['global'] } } },
  ],
])('%s is refused where it needs to know the variables of a late frame', (option, change) => {
  const rules = { ...presets.lua, ...change };
  expect(
    failure(() => defineDialect(parser, { name: 'test', rules, types, lower: () => tree.nothing })).message,
  ).toContain(`global.binding 'late' cannot go with rules.${option}`);
});

test('rules that cannot go together are refused by both their names', () => {
  const rules = { ...presets.bash, binding: 'early' };
  expect(
    failure(() => defineDialect(parser, { name: 'test', rules, types, lower: () => tree.nothing })).message,
  ).toBe("rules.frames.function.parent 'caller' cannot go with rules.binding 'early'");
});
