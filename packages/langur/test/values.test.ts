import { Readable } from 'node:stream';
import { langur } from '@lvalue/langur';
import fc from 'fast-check';
import { RE2JS } from 're2js';
import { expect, test } from 'vitest';
import { failureOf, valueOf } from './support.js';

test.each([
  ['2.50 * 4', 10],
  ['0.1 + 0.2', 0.3],
  ['0 * -1', 0],
  ['2 ^ 64 + 1', 18446744073709551617n],
  ['1 / 3', '0.333333333333333333333333333333333'],
  ['{"a": [1, null]}', { a: [1, null] }],
  ['{1: "a", "1": "b"}', new Map().set(1, 'a').set('1', 'b')],
  ['1..2.5', { start: 1, end: 2.5 }],
  ['1+2i', { real: 1, imaginary: 2 }],
  ['dt/2024-03-01T01:30+01/', new Date('2024-03-01T00:30Z')],
  ['dt/2024-03-01T00:00:00.000000001Z/', '2024-03-01T00:00:00.000000001Z'],
  ['dr/1D/', 'P1D'],
])('%s reaches the host unrounded', (source, plain) => {
  expect(valueOf(source)).toEqual(plain);
});

test('a JavaScript number arrives as the decimal that it prints as, and goes back the same', () => {
  const program = langur.compile('[x, string(x)]', { variables: ['x'] });
  const amounts = fc.integer().map((cents) => cents / 100);
  const numbers = fc.oneof(amounts, fc.double({ noNaN: true, min: -1e15, max: 1e15 }));
  const roundTrips = (x) => {
    const [back, text] = program.run({ variables: { x } }).value;
    expect(back).toBe(x + 0);
    if (!String(x).includes('e')) expect(text).toBe(String(x));
  };
  fc.assert(fc.property(numbers, roundTrips), { seed: 1, numRuns: 500 });
});

test('integer arithmetic agrees with BigInt on both sides of the fast path', () => {
  const program = langur.compile('map([a + b, a - b, a * b, a \\ b, a rem b, a mod b, a // b], by=string)', {
    variables: ['a', 'b'],
  });
  const integers = fc.oneof(...[4n, 27n, 53n, 54n, 70n].map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits)));
  const agrees = (a, b) => {
    fc.pre(b !== 0n);
    const size = b < 0n ? -b : b;
    const floor = (a - (((a % b) + b) % b)) / b;
    const expected = [a + b, a - b, a * b, a / b, a % b, ((a % size) + size) % size, floor];
    expect(program.run({ variables: { a, b } }).value).toEqual(expected.map(String));
  };
  fc.assert(fc.property(integers, integers, agrees), { seed: 1, numRuns: 1000 });
});

test('lists and hashes behave as copies, whichever version is changed or read', () => {
  const slot = fc.nat(2);
  const step = fc.tuple(
    fc.constantFrom('copy', 'append', 'join', 'set', 'drop', 'put'),
    slot,
    slot,
    fc.nat(5),
  );
  const agrees = (steps) => {
    const lists = [[0], [0], [0]];
    const hashes = [{}, {}, {}];
    const lines = steps.map(([action, to, from, number]) => {
      const list = lists[from];
      if (action === 'copy') {
        [lists[to], hashes[to]] = [list, hashes[from]];
        return `l${to}, h${to} = l${from}, h${from}`;
      }
      if (action === 'put') {
        hashes[to] = { ...hashes[from], [`k${number}`]: to };
        return `h${to} = h${from}; h${to}'k${number} = ${to}`;
      }
      const [next, line] = {
        append: [[...list, number], `l${from} ~ [${number}]`],
        join: [[...list, ...lists[to]], `l${from} ~ l${to}`],
        set: [list.with(-1, number), `l${from}; l${to}[-1] = ${number}`],
        drop: list.length > 1 ? [list.slice(0, -1), `less(l${from})`] : [list, `l${from}`],
      }[action];
      lists[to] = next;
      return `l${to} = ${line}`;
    });
    const source = [
      'var l0, l1, l2, h0, h1, h2 = [0], [0], [0], {:}, {:}, {:}',
      ...lines,
      '[l0, l1, l2, h0, h1, h2]',
    ];
    expect(valueOf(source.join('\n'))).toEqual([...lists, ...hashes]);
  };
  fc.assert(fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), agrees), { seed: 1, numRuns: 150 });
});

test.each([
  'var rows = []\nfor n in size { rows ~= [n]; rows[n \\ 2 + 1] = n }',
  'var seen = {:}\nfor n in size { seen[n \\ 2; 0] += 1 }',
  'var stack = series(size)\nfor n in size { stack = more(less(stack), n) }',
])('the work of %j, copies included, is linear in steps', (source) => {
  const size = 20_000;
  expect(langur.run(source, { variables: { size }, limits: { steps: 3 * size } }).status).toBe(0);
});

test("a pattern that goes to JavaScript's engine finds what RE2 finds", () => {
  const atom = fc.constantFrom(
    'a',
    'b',
    'A',
    '.',
    '[ab]',
    '[^a]',
    '\\s',
    '\\S',
    '\\w',
    '\\n',
    '😀',
    '\\pL',
    '^',
    '$',
    '\\b',
    ...String.raw`\B \pL \P{Lu} \p{^Latin} [^\W\d] [[:^alpha:]b] \101 \Qa.\E`.split(' '),
  );
  const { pattern } = fc.letrec((tie) => ({
    piece: fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          atom,
          atom,
          fc
            .tuple(fc.constantFrom('(', '(?:', '(?i:', '(?ms:', '(?U:'), tie('pattern'))
            .map(([open, inner]) => `${open}${inner})`),
        ),
        fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{0,2}'),
      )
      .map((parts) => parts.join('')),
    pattern: fc
      .array(fc.array(tie('piece'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((choices) => choices.map((pieces) => pieces.join('')).join('|')),
  }));
  const texts = fc.string({ unit: fc.constantFrom('a', 'b', 'A', ' ', '\n', '\r', '😀'), maxLength: 8 });
  const program = langur.compile(
    '[index(text, by=reCompile(source)), submatch(text, by=reCompile(source))]',
    { variables: ['text', 'source'] },
  );
  const agrees = (source, text) => {
    const matcher = RE2JS.compile(source).matcher(text);
    const count = (end) => [...text.slice(0, end)].length;
    const groups = () =>
      Array.from({ length: matcher.groupCount() }, (_, group) => matcher.group(group + 1) ?? '');
    const expected = matcher.find()
      ? [{ start: count(matcher.start()) + 1, end: count(matcher.end()) }, groups()]
      : [null, []];
    expect(program.run({ variables: { text, source } }).value).toEqual(expected);
  };
  fc.assert(fc.property(pattern, texts, agrees), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) });
});

test("a run neither changes nor freezes the host's values", () => {
  const order = { lines: [{ qty: 1 }] };
  const { scope } = langur.run("order'lines[1]'qty = 5\norder'lines ~= [2]", { variables: { order } });
  expect(scope.get('order')).toEqual({ lines: [{ qty: 5 }, 2] });
  expect(order).toEqual({ lines: [{ qty: 1 }] });
  expect([order, order.lines, order.lines[0]].some(Object.isFrozen)).toBe(false);
});

test('a value that langur lacks is refused', () => {
  const cycle = [];
  cycle.push(cycle);
  for (const x of [NaN, Infinity, Symbol(), cycle, new Date(NaN), new Map([[true, 1]])]) {
    expect(failureOf('x', { variables: { x } }).code).toBe('type');
  }
});

test('functions cross in both directions', () => {
  const { scope } = langur.run('val twice = fn(n) { n * 2 }');
  expect(scope.get('twice')(1.25)).toBe(2.5);
  const fail = () => {
    throw new Error('from the host');
  };
  expect(valueOf('map([1, 2], by=half)', { variables: { half: (n) => n / 2 } })).toEqual([0.5, 1]);
  expect(valueOf("fail()\ncatch: _err'msg", { variables: { fail } })).toBe('from the host');
});

test('under runAsync, read takes lines from a stream', async () => {
  const input = Readable.from(['on', 'e\ntwo\n']);
  expect((await langur.runAsync('val ask = fn*() { read() }\n[ask(), ask()]', { input })).value).toEqual([
    'one',
    'two',
  ]);
});
