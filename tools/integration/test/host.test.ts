// What a host can give to, and ask of, every dialect.
import { runInWorker } from '@lvalue/core/node';
import { describe, expect, test } from 'vitest';
import { DIALECTS, failure } from './support/dialects.js';
import { environment, spawn } from './support/shell.js';

const { langur, taskscript, chel } = DIALECTS;
const soon = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

/** `calls` sets `total` to what the host's `twice` makes of `price`, from inside a function where there are any. */
const SPELLINGS = {
  langur: { calls: 'val f = fn(n) { twice(n) }\nval total = f(price)', endless: 'for { }' },
  awk: {
    calls: 'function f(n) { return twice(n) }\nBEGIN { total = f(price) }',
    endless: 'BEGIN { while (1) { } }',
  },
  qtawk: {
    calls: 'function f(n) { return twice(n) }\nBEGIN { total = f(price) }',
    endless: 'BEGIN { while (1) { } }',
  },
  csvpath: { calls: '$[*][\n@total = twice(@price) ]' },
  chel: { calls: 'sub f (param n -numbered 1\nreturn << (twice $n$))\nvar total << (f $price$)' },
  taskscript: {
    calls: 'set f to task given n\n  return twice(n)\nset total to f(price)',
    endless: 'while true\n  set a 1\n',
  },
};

describe.each(Object.keys(SPELLINGS))('%s', (name) => {
  const dialect = DIALECTS[name];
  const { calls, endless } = SPELLINGS[name];
  const given = (twice, more) => ({ variables: { price: 21 }, functions: { twice }, input: 'a\n', ...more });
  const totalOf = ({ scope }) => Number(scope.get('total'));

  test.each(['javascript', 'closures'])("calls the host's function, on %s", async (backEnd) => {
    expect(
      totalOf(
        dialect.run(
          calls,
          given((n) => n * 2, { backEnd }),
        ),
      ),
    ).toBe(42);
    if (name !== 'taskscript')
      expect(
        totalOf(
          await dialect.runAsync(
            calls,
            given((n) => soon(n * 2), { backEnd }),
          ),
        ),
      ).toBe(42);
  });

  test('places a failure of that function at the call, with its cause', () => {
    const cause = new RangeError('no');
    const error = failure(() =>
      dialect.run(
        calls,
        given(() => {
          throw cause;
        }),
      ),
    );
    expect(error).toMatchObject({ cause, sourceLine: expect.stringContaining('twice') });
  });

  test.skipIf(name === 'taskscript')('never takes a promise for a value', () => {
    expect(failure(() => dialect.run(calls, given(soon))).code).toBe('needs-async');
    expect(
      failure(() => dialect.run(calls, given(Number, { variables: { price: soon(1) } }))).message,
    ).toMatch(/^price: .*promise/);
  });

  test('says what it needs, and can be told of functions', () => {
    expect(dialect.inputs(calls, { functions: ['twice'] })).toEqual(['price']);
    const errors = dialect
      .check(calls, { variables: ['price'], functions: ['twice'] })
      .filter(({ code }) => code.startsWith('unknown'));
    expect(errors).toEqual([]);
  });

  test('refuses an unknown option', () => {
    expect(failure(() => dialect.run(calls, { limit: { steps: 10 } })).hint).toBe("did you mean 'limits'?");
    expect(failure(() => dialect.compile(calls, { colour: true })).code).toBe('usage');
  });

  test('ends when its signal is aborted', async () => {
    expect(failure(() => dialect.run(calls, given(Number, { signal: AbortSignal.abort() }))).code).toBe(
      'aborted',
    );
    const source = endless ?? calls;
    const never = () => new Promise(() => {});
    await expect(
      dialect.runAsync(source, given(never, { signal: AbortSignal.timeout(30) })),
    ).rejects.toMatchObject({ code: 'aborted' });
  });
});

test.each([
  ['map([1, 2], by=fn(n) { slow(n) + 1 })', [2, 3]],
  ['filter([1, 2, 3], by=fn(n) { slow(n) > 1 })', [2, 3]],
  ['fold([1, 2, 3], by=fn(a, b) { slow(a + b) })', 6],
  ['sort([2, 3, 1], by=fn(a, b) { slow(a < b) })', [1, 2, 3]],
  ['sort([2, 3, 1], by=fn(a) { slow(-a) })', [3, 2, 1]],
  ['all([1, 2], by=fn(n) { slow(n) < 2 })', false],
  ['replace("ab", by=re/./, with=slow)', 'ab'],
  ['if slow(true) { "keep out" } else { "let in" }', 'keep out'],
])('langur waits inside %s', async (source, value) => {
  for (const option of ['functions', 'variables'])
    expect((await langur.runAsync(source, { [option]: { slow: soon } })).value).toEqual(value);
});

describe.each(['langur', 'chel', 'awk', 'csvpath'])('a value given to %s', (name) => {
  const through = (value) => DIALECTS[name].scope().declare('v', value).get('v');
  const refusal = (order) =>
    failure(() =>
      DIALECTS[name].run(SPELLINGS[name].calls, {
        variables: { price: 1, order },
        functions: { twice: Number },
      }),
    ).message;

  test('has its toJSON and its getters honoured', () => {
    class Person {
      get name() {
        return 'Ada';
      }
    }
    expect([through(new URL('https://example.org/')), through(new Person())]).toEqual([
      'https://example.org/',
      { name: 'Ada' },
    ]);
  });

  test('is refused by its path', () => {
    expect(refusal({ lines: [1, 2, { link: new WeakMap() }] })).toMatch(/^order\.lines\[2\]\.link: /);
  });
});

test('a container that holds itself is refused where the language has none', () => {
  const ring = { list: [] };
  ring.list.push(ring);
  for (const dialect of [langur, chel, DIALECTS.awk])
    expect(failure(() => dialect.scope().declare('ring', ring)).message).toMatch(/list\[0\]: .*holds itself/);
});

test('evaluate converts only what the program reads', () => {
  const rule = langur.compile('order["total"] * qty', { variables: ['order', 'qty'] });
  expect(rule.evaluate({ order: { total: 2.5, rows: new WeakMap() }, qty: 4, 'not a name': Symbol() })).toBe(
    10,
  );
  expect(failure(() => rule.evaluate({ order: { totl: 1 }, qty: 1 })).hint).toContain('totl');
  expect(failure(() => rule.evaluate({ qty: 1 })).code).toBe('usage');
});

test('taskscript keeps a promise as a value', async () => {
  const { scope } = await taskscript.runAsync('set p to slow(1)', {
    functions: { slow: soon },
  });
  expect(await scope.get('p')).toBe(1);
});

test('a bound on memory that Node would not keep is refused', async () => {
  const env = { ...environment, NODE_OPTIONS: '--max-old-space-size=4000' };
  expect(spawn(['langur', '--sandbox', '-e', 'writeln 1'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('NODE_OPTIONS'),
  });
  const module = import.meta.resolve('@lvalue/langur');
  expect((await runInWorker({ module, name: 'langur' }, '1 + 1', { megabytes: 32 })).value).toBe(2);
});

test('a command works where Node forbids generated code', () => {
  const env = { ...environment, NODE_OPTIONS: '--disallow-code-generation-from-strings' };
  expect(spawn(['langur', '-e', 'val f = fn(n) { n * 2 }\nwriteln f(21)'], { env }).stdout).toBe('42\n');
});

test('a timer aborts a loop or a recursion inside a function', async () => {
  for (const body of ['for { }', 'if n > 0 { f(n - 1) + f(n - 1) } else { 0 }']) {
    const run = DIALECTS.langur.runAsync(`val f = fn(n) { ${body} }; f(60)`, {
      signal: AbortSignal.timeout(30),
    });
    await expect(run).rejects.toMatchObject({ code: 'aborted' });
  }
});

test('a function from a run that could pause serves a later run that cannot', async () => {
  const { signal } = new AbortController();
  const source = 'function sum(n,  i, total) { for (i = 1; i <= n; i++) total += i; return total }';
  const { scope } = await DIALECTS.awk.runAsync(source, { signal });
  for (const options of [{ scope }, { scope, signal }])
    expect(DIALECTS.awk.run('BEGIN { print sum(3000000) }', options).output).toBe('4500001500000\n');
});
