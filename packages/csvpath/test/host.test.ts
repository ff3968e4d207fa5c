import { defineDialect } from '@lvalue/core';
import { csvpath } from '@lvalue/csvpath';
import { describe, expect, test } from 'vitest';
import { command, failure, match, ORDERS } from './helpers.js';

const functions = {
  big: (qty) => Number(qty) > 5,
  same: (value) => value,
  broken(id) {
    if (id === '2') throw new Error('no such order');
    return true;
  },
};

const waiting = Object.fromEntries(
  Object.entries(functions).map(([name, call]) => [
    name,
    async (...values) => {
      await new Promise((resolve) => setImmediate(resolve));
      return call(...values);
    },
  ]),
);

const outcome = ({ lines, printouts, errors, valid, scope }) => ({
  lines,
  printouts,
  errors,
  valid,
  variables: scope.toObject(),
});

describe("the host's functions", () => {
  test('give a vote or a value, and are known to a check', () => {
    const { lines, scope } = match('big(#qty) @last.onmatch = same(#id)', { functions });
    expect([lines.map(([id]) => id), scope.get('last')]).toEqual([['2', '3'], '3']);
    expect(csvpath.check('$[*][ big(#qty) ]', { functions: ['big'] })).toEqual([]);
    expect(failure(() => match('big(#qty)', { functions: waiting })).code).toBe('needs-async');
    expect(failure(() => match('broken(#id)', { functions })).cause.message).toBe('no such order');
  });

  test('end the run if they reject, whatever the policy', async () => {
    const running = csvpath.runAsync('$[*][ @a.onmatch = 1 or(broken(#id), yes()) ]', {
      input: ORDERS,
      functions: waiting,
    });
    await expect(running).rejects.toMatchObject({
      location: { column: 25 },
      cause: { message: 'no such order' },
    });
  });

  test.each([
    'and(big(#qty), same(yes()), push("seen", #id))',
    'or(int(same(#city)), big(#qty), print("$.headers.id"))',
    'not(big(#qty), push("small", same(#id)))',
    '@a.onmatch = #id @b.onmatch.increase = int(#qty) big(#qty) @c.onmatch = same(#id)',
    'push.onmatch("ids", same(#id)) @n = count() big(#qty)',
    'firstmatch(push("first", same(#id))) big(#qty)',
    '@m = matches() increment.i.onmatch(yes(), 2) @mean = average(#qty, "match") big(#qty)',
    'print("$.headers.id", push("after", same(#id))) reset_headers(push("reset", same(1)))',
    'line(integer(#id, same(2)), string(#city, same(4)), integer(#qty))',
    'big(#qty) -> @kept = same(#city) last() -> @end = same("end")',
  ])('may wait in %s', async (components) => {
    const source = `~ validation-mode: no-raise, no-stop, collect, print ~ $[1*][ ${components} ]`;
    for (const input of [ORDERS, `${ORDERS}\n`]) {
      const expected = outcome(csvpath.run(source, { input, functions }));
      expect(outcome(await csvpath.runAsync(source, { input, functions: waiting }))).toEqual(expected);
    }
  });
});

describe('the host', () => {
  test('has its options checked, and its values converted or refused', () => {
    expect(failure(() => match('yes()', { wanted: 1 })).message).toBe("unknown option 'wanted'");
    const variables = { link: new URL('https://example.com/a'), ids: new Set([1]) };
    expect(match('yes()', { variables }).scope.toObject()).toEqual({
      link: 'https://example.com/a',
      ids: [1],
    });
    expect(failure(() => match('yes()', { variables: { a: [new WeakMap()] } })).message).toMatch(/^a\[0]: /);
  });

  test('learns the inputs, and need not give only those', () => {
    expect(csvpath.inputs('$[*][ @price = get(@prices, #id) gt(@price, @least) ]')).toEqual([
      'prices',
      'least',
    ]);
    const lines = [];
    const program = csvpath.compile('$[1*][ gt(#qty, @least) ]', { variables: ['least'] });
    program.evaluate({ least: 9, unused: Symbol() }, { input: ORDERS, onLine: ([id]) => lines.push(id) });
    expect(lines).toEqual(['2']);
  });

  test('aborts an endless scan by a timer', async () => {
    function* input() {
      for (;;) yield 'a,b\n'.repeat(1000);
    }
    const options = { input: input(), signal: AbortSignal.timeout(5), limits: { milliseconds: 20_000 } };
    await expect(csvpath.runAsync('$[*][ no() ]', options)).rejects.toMatchObject({ code: 'aborted' });
  });
});

describe('conversions', () => {
  function replacing(type, target, entry) {
    const { types } = csvpath.plugin;
    const row = { ...types.table[type], to: { ...types.table[type].to, [target]: entry } };
    const table = { ...types.table, [type]: row };
    return defineDialect(csvpath.parser, { ...csvpath.plugin, types: { ...types, table } });
  }

  test.each([
    ['string', 'float', () => 7, 'gt(#qty, 6) equals(#city, 7) between(#id, 6, 8) equals(add(#id, 0), 7)'],
    ['int', 'float', () => 0, 'gt(#id, 50) equals(add(1, 2), 0.0)'],
    ['int', 'string', () => 'n', 'concat(1, 2) == "nn" int(3) == "n"'],
    ['string', 'bool', () => false, 'not(#city.asbool)'],
    ['string', 'present', () => false, 'not(#city) empty(#id)'],
  ])('follow a replaced entry from %s to %s', (type, target, entry, components) => {
    expect(match(components, {}, replacing(type, target, entry)).lines).toHaveLength(3);
    expect(match(components).lines).toHaveLength(0);
  });

  test.each([
    ['int("2.7")', '"2.7" loses its fraction as the int 2'],
    ['int(2.5)', '2.5 loses its fraction as the int 2'],
    ['float("9007199254740993")', '"9007199254740993" loses digits as the float 9007199254740992.0'],
    ['gt("N/A", 5)', '"N/A" is compared with 5 as text'],
    ['#qty == 4.0', '"4" is compared with 4.0 as text'],
    ['@most = "10" @most.increase = #qty', '"4" is compared with "10" as text'],
  ])('report the loss in %s', (components, words) => {
    const { code, message } = failure(() => match(components, { lossy: 'error' }));
    expect([code, message.split(' (line 2 of')[0]]).toEqual(['lossy', words]);
  });

  test('report nothing where nothing is lost', () => {
    const long = '"12345678901234567890123"';
    const components = `float(" 4.50 ") int("1e1") int("4.0") int(${long}) equals(${long}, ${long}) gt(#city, "M") #qty == 4`;
    expect(match(components, { lossy: 'warn' }).errorOutput).toBe('');
  });
});

describe('why a line matched', () => {
  const why = (source, whyLine, input = ORDERS) => csvpath.run(source, { input, whyLine }).errorOutput;

  test('gives each component, its vote, its cells and its refusals', () => {
    const source =
      '$orders.csv[1*][ @id.onmatch = #id @most.increase = int(#qty) skip(#city == "Lima") yes() ]';
    expect(command(['--why-line', '4', source]).stderr).toBe(
      'line 4 of orders.csv does not match, after skip()\n' +
        '  @id.onmatch = #id: false (#id is "3", onmatch refused the write to @id: the line does not match)\n' +
        '  @most.increase = int(#qty): false (#qty is "9", increase refused the write to @most: 9 is not greater than 10)\n' +
        '  skip(#city == "Lima"): true (#city is "Lima")\n  yes(): not tried\n',
    );
  });

  test.each([
    ['$[1*][ yes() ]', 1, 'outside the scan'],
    ['$[1][ yes() ]', 4, 'outside the scan'],
    ['$[*][ advance(1) ]', 2, 'skipped by advance()'],
    ['$[*][ stop() ]', 3, 'after stop()'],
    ['$[*][ yes() ]', 5, 'past the end'],
  ])('says why %s did not try line %i', (source, line, reason) => {
    expect(why(source, line)).toMatch(/^line \d of .* was not tried: /);
    expect(why(source, line)).toContain(reason);
  });

  test('counts the lines inside a quoted cell', () => {
    expect(why('$[1*][ #b ]', 3, 'a,b\n"x\ny",1\nz,2\n')).toContain('#b is "1"');
  });
});
