import { readFileSync } from 'node:fs';
import { defineDialect } from '@lvalue/core';
import { csvpath, parser, plugin } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { failure, match, ORDERS } from './helpers.js';

const withRules = (changes) => defineDialect(parser, { ...plugin, rules: { ...plugin.rules, ...changes } });

test('four years of weather give what the reference gives', () => {
  const { lines, scope } = match(
    '@sky.onchange = #weather @hottest.increase.nocontrib = float(#temp_max) @last_change.onmatch = #date tally(#weather)',
    { input: readFileSync(new URL('../../../examples/csvpath/seattle-weather.csv', import.meta.url)) },
  );
  expect(lines).toHaveLength(539);
  expect(scope.toObject()).toMatchObject({
    hottest: 35.6,
    last_change: '2015-12-30',
    tally_weather: { rain: 641 },
  });
});

test('a changed rule changes what a csvpath does', () => {
  const source = '@Last = #id @copy = @last';
  expect(match(source).scope.get('copy')).toBe(null);
  expect(match(source, {}, withRules({ names: { ignoreCase: true } })).scope.get('copy')).toBe('3');
});

test('a qualifier is nothing but its hook', () => {
  const without = withRules({ hooks: plugin.rules.hooks.filter(({ name }) => name !== 'latch') });
  expect(match('@v.latch = #id').scope.get('v')).toBe('1');
  expect(match('@v.latch = #id', {}, without).scope.get('v')).toEqual({ latch: '3' });
});

test("a host's qualifier refuses assignments and the writes of functions", () => {
  const small = csvpath.withHooks({
    name: 'small',
    before: ({ value }) => (value > 9 ? { refuse: 'large' } : undefined),
  });
  const { lines, scope } = match('@q.small = int(#qty) push.small("s", int(#qty))', {}, small);
  expect(lines.map(([id]) => id)).toEqual(['1', '3']);
  expect(scope.toObject()).toEqual({ q: 9, s: [4, 9] });
});

test.each([
  ['@a = 1', ['assign a']],
  ['@a.k = 1', ['assign a.k']],
  ['@a.k', ['assign a']],
  ['push("s", 2, 1) sort("s") pop("s")', ['assign s', 'assign s.0', 'assign s.1', 'assign s', 'remove s.1']],
  ['put(#city, "k", 1) clear("Oslo")', ['assign Oslo.k', 'remove Oslo']],
  ['tally(#city) count.n(#id) every.e(#id, 2)', ['assign tally_city.Oslo', 'assign n.1', 'assign e.1']],
  [
    'sum(#qty) subtotal(#city, #qty) min(#qty) max(#qty)',
    ['assign sum', 'assign subtotal.Oslo', 'assign min', 'assign max'],
  ],
  ['counter.n() first(#id) average(#qty)', ['assign n', 'assign n', 'assign first.1', 'assign average.1']],
  ['increment.n(yes(), 1) percent_unique.u(#id)', ['assign n', 'assign n_increment', 'assign u.1']],
  [
    'track(#city, #id, "collect") line_before.b(#id)',
    ['assign track.Oslo', 'assign track.Oslo.0', 'assign b'],
  ],
])("a host's hook sees each write of %s", (components, expected) => {
  const seen = [];
  const before = ({ operation, name, path }) => void seen.push(`${operation} ${[name, ...path].join('.')}`);
  csvpath.withHooks({ name: 'watch', always: true, before }).run(`$[1][ ${components} ]`, { input: ORDERS });
  expect(seen).toEqual(expected);
});

test('a trace names the line of the file, and why a write was refused', () => {
  const { trace } = match('@top.increase = #qty', { trace: true });
  expect(JSON.stringify(trace.steps[1])).toMatch(/line 3 of the input/);
  expect(trace.steps[1].refusal).toEqual({
    hook: 'increase',
    reason: '"10" is not greater than "4", compared as text',
  });
});

test('names, keys, headers and cells are data', () => {
  const input = '__proto__,constructor\n__proto__,`${x}`*/\u2028x\n';
  const { scope, lines } = match(
    '@__proto__.__proto__ = #constructor tally(#__proto__) put(#constructor, 1)',
    { input },
  );
  expect(JSON.stringify(scope.toObject())).toBe(
    '{"__proto__":{"__proto__":"`${x}`*/\u2028x"},"tally___proto__":{"__proto__":1},"`${x}`*/\u2028x":1}',
  );
  expect(lines).toHaveLength(1);
  expect(failure(() => match('constructor()')).code).toBe('unknown-function');
  expect(csvpath.run('~ __proto__: a ~ $[0][ print("$.metadata.__proto__") ]', { input }).printouts).toEqual([
    'a',
  ]);
});

test("a host's values are neither changed nor frozen", () => {
  const variables = { seen: ['0'], totals: { Oslo: 1 } };
  const { scope } = match('push("seen", #id) subtotal.totals(#city, #qty)', { variables });
  expect(scope.toObject()).toEqual({ seen: ['0', '1', '2', '3'], totals: { Oslo: 15, Lima: 9 } });
  expect(variables).toEqual({ seen: ['0'], totals: { Oslo: 1 } });
  expect(Object.isFrozen(variables.seen)).toBe(false);
});

test('two runs from one scope do not see each other', () => {
  const { scope } = match('push("s", #id) @alias = @s');
  const more = (value) =>
    csvpath.run(`$[1][ push("s", ${value}) ]`, { input: ORDERS, scope }).scope.get('alias');
  expect([more(7), more(8), scope.get('s')]).toEqual([
    ['1', '2', '3', 7],
    ['1', '2', '3', 8],
    ['1', '2', '3'],
  ]);
});

test('a compiled csvpath keeps nothing from run to run', () => {
  const program = csvpath.compile('$[1*][ print.once("once") @n = counter() not(has_dups(#id)) ]');
  for (const result of [program.run({ input: ORDERS }), program.run({ input: ORDERS })])
    expect([result.printouts, result.scope.get('n'), result.lines.length]).toEqual([['once'], 3, 3]);
});

test('each of several csvpaths has its own variables and verdict', () => {
  const source =
    '~ id: all ~ $[1*][ counter.n() ]\n---- CSVPATH ----\n~ id: one ~ $[3][ counter.n() fail() ]';
  const { csvpaths, lines, valid, scope } = csvpath.run(source, { input: [ORDERS].values() });
  expect(csvpaths).toMatchObject([
    { identity: 'all', variables: { n: 3 }, valid: true },
    { identity: 'one', variables: { n: 1 }, valid: false },
  ]);
  expect([lines.length, valid, scope.get('n')]).toEqual([4, false, 1]);
});

test('stop_all keeps the later csvpaths from running', () => {
  expect(csvpath.run('$[1*][ stop_all() ] $[*][ @a = 1 ]', { input: ORDERS }).scope.toObject()).toEqual({});
});

test('errors and unmatched lines are in the result', () => {
  const result = csvpath.run('~ unmatched-mode: keep ~ $[1*][ integer(#qty, 9) ]', { input: ORDERS });
  expect(result.errors).toEqual([
    {
      code: 'invalid',
      line: 3,
      header: 'qty',
      value: '10',
      component: 'integer(#qty, 9)',
      message: '#qty is "10", which is more than 9',
    },
  ]);
  expect(result.printouts).toEqual(['line 3 of the input: #qty is "10", which is more than 9']);
  expect(result.unmatched.map(([id]) => id)).toEqual(['id', '2']);
});
