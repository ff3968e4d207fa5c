import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS, failure } from './support/dialects.js';

const { langur, awk, taskscript, tiny } = DIALECTS;
const causes = (dialect, source, variables, name, more) =>
  dialect.run(source, { variables, trace: true, ...more }).trace.causes(name);
const all = (cause) => [...cause.reads, ...cause.conditions].flatMap((one) => [one, ...all(one)]);
const namesIn = (cause) => [...new Set(all(cause).map(({ name }) => name))].sort();
const VARIABLES = { price: 4, qty: 25, other: 3 };

test('a write has the reads that fed it and the conditions that let it run', () => {
  const source = 'val net = price * qty\nval unused = other\nvar total = 0\nif qty > 3 { total = net + 1 }';
  const cause = causes(langur, source, VARIABLES, 'total');
  expect(cause).toMatchObject({
    value: 101,
    location: { line: 4 },
    reads: [
      {
        name: 'net',
        value: 100,
        location: { line: 1 },
        reads: [{ name: 'price', value: 4 }, { name: 'qty' }],
      },
    ],
    conditions: [{ name: 'qty', value: 25, isGiven: true }],
  });
  expect(JSON.parse(JSON.stringify(cause))).toEqual(cause);
});

test.each([
  [langur, 'val f = fn(a, b) { a + 1 }\nval total = f(price, other)'],
  [awk, 'function f(a, b) { return a + 1 }\nBEGIN { total = f(price, other) }'],
  [taskscript, 'set f to task given a, b\n  return a + 1\nset total to f(price, other)'],
  [tiny, 'const f = fn(a, b) { a + 1 }; let total = f(price, other)'],
  [awk, 'BEGIN { t["a"] = price; t["b"] = other; total = t["a"] }'],
  [taskscript, 'set t to blank\nset twin to t\nset twin.a to price\nset t.b to other\nset total to t.a'],
  [langur, 'var t = {:}\nt["a"] = price\nt["b"] = other\nval total = t["a"]'],
])('what had no part is absent: %#', (dialect, source) => {
  const names = namesIn(causes(dialect, source, VARIABLES, 'total'));
  expect([names.includes('price'), names.includes('other')]).toEqual([true, false]);
});

test('with no name, a false rule shows the operand that decided it', () => {
  expect(namesIn(causes(langur, 'price > 1 and qty < 5', VARIABLES))).toEqual(['qty']);
  expect(namesIn(causes(langur, 'price > 9 and qty < 5', VARIABLES))).toEqual(['price']);
  expect(namesIn(causes(langur, 'price > 1 and qty > 5', VARIABLES))).toEqual(['price', 'qty']);
});

test('a chain that repeats is folded, and a deep one is cut', () => {
  const sum = causes(awk, 'BEGIN { total = price } { total += $1 }', VARIABLES, 'total', {
    input: '1\n'.repeat(5000),
  });
  expect(sum).toMatchObject({ value: 5004, times: 5000, context: expect.stringContaining('5000') });
  expect(all(sum).length).toBeLessThan(6);
  const chain = Array.from({ length: 100 }, (_, at) => `val v${at + 1} = v${at} + 1`).join('\n');
  const deep = causes(langur, chain, { v0: 0 }, 'v100');
  expect([all(deep).some(({ isCut }) => isCut), namesIn(deep).includes('v0')]).toEqual([true, true]);
});

test('an unknown name gets the nearest spelling', () => {
  expect(failure(() => causes(langur, 'val total = 1', {}, 'totl')).hint).toBe("did you mean 'total'?");
});

test("a story says that a method of JavaScript's may have changed a list", () => {
  expect(taskscript.run('set items to empty\nitems.push 1', { trace: true }).trace.why('items')).toContain(
    'such as push',
  );
});

describe('generated programs', () => {
  const INPUTS = ['a', 'b', 'c', 'd', 'e'];
  const name = fc.constantFrom(...INPUTS, 'x', 'y', 'z');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      name,
      fc.tuple(tie('value'), fc.constantFrom('+', '-'), tie('value')).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('first', 'larger'), tie('value'), tie('value'))
        .map(([f, ...values]) => `${f}(${values})`),
    ),
  }));
  const variable = fc.constantFrom('x', 'y', 'z');
  // Both branches write the same variable, as a branch that is not taken explains nothing.
  const statement = fc.oneof(
    fc.tuple(variable, value).map(([target, one]) => `${target} = ${one}`),
    fc
      .tuple(variable, value, value, value)
      .map(
        ([target, test, one, other]) =>
          `if (${test} > 2) { ${target} = ${one} } else { ${target} = ${other} }`,
      ),
    fc
      .tuple(variable, value, variable, value)
      .map(([one, first, two, second]) => `LOOP { ${one} = ${one} + ${first}; ${two} = ${second} }`),
  );
  const programs = {
    langur: (body) =>
      `val first = fn(p, q) { p }\nval larger = fn(p, q) { if p > q { return p }; q }\nvar x, y, z = 0, 0, 0\n${body.replaceAll('LOOP', 'for of 3')}`,
    awk: (body) =>
      `function first(p, q) { return p }\nfunction larger(p, q) { if (p > q) return p; return q }\nBEGIN { x = y = z = 0\n${body.replaceAll('LOOP', 'for (i = 0; i < 3; i++)')} }`,
  };
  const inputs = fc.record(Object.fromEntries(INPUTS.map((input) => [input, fc.nat(5)])));
  const bodies = fc.array(statement, { minLength: 1, maxLength: 6 }).map((lines) => lines.join('\n'));

  test.each(Object.keys(programs))(
    '%s: an input that is not among the causes changes nothing',
    (language) => {
      const dialect = DIALECTS[language];
      const holds = (body, given, others) => {
        const source = programs[language](body);
        const cause = causes(dialect, source, given, 'x');
        const kept = Object.entries(given).filter(([input]) => namesIn(cause).includes(input));
        expect(
          dialect.run(source, { variables: { ...others, ...Object.fromEntries(kept) } }).scope.get('x'),
        ).toBe(cause.value);
      };
      fc.assert(fc.property(bodies, inputs, inputs, holds), { seed: 1, numRuns: 150 });
    },
  );

  test.each(Object.keys(programs))('%s: both back ends agree', (language) => {
    const agree = (body, variables) => {
      const [one, other] = ['javascript', 'closures'].map(
        (backEnd) => DIALECTS[language].run(programs[language](body), { variables, backEnd }).scope,
      );
      expect(['x', 'y', 'z'].map((name) => other.get(name))).toEqual(
        ['x', 'y', 'z'].map((name) => one.get(name)),
      );
    };
    fc.assert(fc.property(bodies, inputs, agree), { seed: 2, numRuns: 100 });
  });
});

test('causes can be asked for at a step, where a variable that is gone does not count', () => {
  const { trace } = DIALECTS.langur.run('val a = 1\nval b = 2\nvar n = a\n{ val n = 9 }\nval m = 0\nn = b', {
    trace: true,
  });
  const at = (name) => trace.steps.find((step) => step.name === name);
  expect(trace.causes('n', at('m'))).toMatchObject({ text: '1', reads: [{ name: 'a' }] });
  expect(trace.causes('n', trace.steps.at(-1))).toMatchObject({ text: '2', reads: [{ name: 'b' }] });
  expect(() => trace.causes('n', at('b'))).toThrow("writes 'n'");
});

test('a write through a qualifier has its causes', () => {
  const cause = causes(DIALECTS.csvpath, '$[1*][ @top.increase = int(#high) ]', undefined, 'top', {
    input: 'high\n3\n5\n4\n',
  });
  expect(cause).toMatchObject({ value: 5, reads: [{ name: '#high', value: '5' }] });
});
