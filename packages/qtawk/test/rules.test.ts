import { defineDialect, type Rules, type Write } from '@lvalue/core';
import { awk, parser, plugin, qtawk } from '@lvalue/qtawk';
import { describe, expect, it } from 'vitest';

const withRules = (rules: Partial<Rules>) =>
  defineDialect(parser, { ...plugin, rules: { ...plugin.rules, ...rules } });

describe('declared rules', () => {
  it('lets a local outlive its block once its home is the function', () => {
    const source = 'function f() { { local x = 1; } return x; } BEGIN { print "<" f() ">"; }';
    const local = { ...plugin.rules.kinds.local, home: ['function'] };
    expect(qtawk.run(source).output).toBe('<>\n');
    expect(withRules({ kinds: { ...plugin.rules.kinds, local } }).run(source).output).toBe('<1>\n');
  });

  it('refuses a name that nothing sets once unknown names are errors', () => {
    const strict = withRules({ unknown: { read: 'error', write: 'declare' } });
    expect(strict.run('BEGIN { total = 1; print total; }').output).toBe('1\n');
    expect(() => strict.run('BEGIN { total = 1; print totl; }')).toThrow("unknown name 'totl'");
  });

  it('converts by the coercion table', () => {
    const { types } = plugin;
    const string = { to: { ...types.table.string.to, number: (text: string) => text.length } };
    const changed = defineDialect(parser, {
      ...plugin,
      types: { ...types, table: { ...types.table, string } },
    });
    expect(changed.run('BEGIN { print "abc" + 1; }').output).toBe('4\n');
  });
});

describe('hooks', () => {
  function writesOf(source: string, options = {}) {
    const writes: string[] = [];
    const before = ({ operation, name, path, value }: Write) =>
      void writes.push(`${operation} ${[name, ...path].join('.')} ${JSON.stringify(value) ?? ''}`.trim());
    qtawk.withHooks({ name: 'watch', always: true, before }).run(source, options);
    return writes;
  }

  it.each([
    ['x = 1; x += 2; x++', ['assign x 1', 'assign x 3', 'assign x 4']],
    ['local y = 1', ['declare y 1']],
    ['a[1][2] = 3; delete a[1]; deletea a', ['assign a.1.2 3', 'remove a.1', 'assign a {}']],
    ['$2 = "b"; NF = 1', ['assign $.2 "b"', 'assign NF 1']],
    ['split("p q", w); for (k in w) ;', ['assign w {"1":"p","2":"q"}', 'assign k "1"', 'assign k "2"']],
    ['s = "aa"; sub(/a/, "b", s); gsub(/./, "c", s)', ['assign s "aa"', 'assign s "ba"', 'assign s "cc"']],
    ['getline; getline(line)', ['assign $.0 "one"', 'assign line "two"']],
    ['match("ab", /b/)', ['assign RSTART 2', 'assign RLENGTH 1']],
    ['switch ("ab") { case /b/: }', ['assign CSTART 2', 'assign CLENGTH 1']],
    ['p["k"] = "b"; "b" ~~ p', ['assign p.k "b"', 'assign MATCH_INDEX "k"']],
  ])('sees the writes of %s', (statements, writes) => {
    expect(writesOf(`BEGIN { ${statements} }`, { input: 'one\ntwo\n' })).toEqual(writes);
  });

  it('sees parameters, and assignments among the operands', () => {
    const writes = writesOf('function f(n, t) { t[n] = 1; } END { f(7, a); }', { args: ['v=5'] });
    expect(writes).toEqual(
      expect.arrayContaining(['assign v "5"', 'declare n 7', 'assign a {}', 'assign t.7 1']),
    );
  });

  it('can refuse a write to a field', () => {
    const before = ({ name }: Write) => (name === '$' ? { refuse: 'the input is read-only' } : undefined);
    const guarded = awk.withHooks({ name: 'guard', always: true, before });
    expect(guarded.run('{ $1 = "x"; gsub(/b/, "y"); print }', { input: 'a b\n' }).output).toBe('a b\n');
  });
});

describe('scopes', () => {
  it('keeps two runs from one scope apart', () => {
    const { scope } = qtawk.run('BEGIN { seen["a"] = 1; }');
    const after = (key: string) => qtawk.run(`BEGIN { seen["${key}"]++; }`, { scope }).scope.get('seen');
    expect([after('a'), after('b'), scope.get('seen')]).toEqual([{ a: 2 }, { a: 1, b: 1 }, { a: 1 }]);
  });

  it("runs an earlier run's function on this run's variables and records", () => {
    const { scope } = qtawk.run('function note(t) { if ($0 == "skip") next; t[++n] = $0; }');
    const result = qtawk.run('{ note(kept); print; }', { scope, input: 'a\nskip\nb\n' });
    expect(result.output).toBe('a\nb\n');
    expect(result.scope.toObject()).toEqual({ n: 2, kept: { 1: 'a', 2: 'b' } });
  });

  it('lets a later run define a function anew, for earlier callers too', () => {
    const { scope } = qtawk.run('function inner(t) { t[1] = 1; } function outer() { return inner(x); }');
    const source = 'function inner(n) { return n + 1; } BEGIN { x = 4; print outer(); }';
    expect(qtawk.run(source, { scope }).output).toBe('5\n');
  });

  it('keeps FS and CONVFMT for a run that does not name them, but not NR', () => {
    const { scope } = qtawk.run('BEGIN { FS = ":"; CONVFMT = "%.2f"; } END {}', { input: 'x\ny\n' });
    expect(qtawk.run('{ print NR, $2, 0.5 ""; }', { scope, input: 'a:b\n' }).output).toBe('1 b 0.50\n');
  });

  it('fixes the names in a regex for one run only', () => {
    const program = qtawk.compile('BEGIN { print "a" ~~ /{part}/; }', { variables: ['part'] });
    expect(['a', 'b'].map((part) => program.run({ variables: { part } }).output)).toEqual(['1\n', '0\n']);
  });

  it("neither changes nor freezes a host's values", () => {
    const prices = { tea: 2, sizes: [5, 6] };
    const { scope } = qtawk.run('BEGIN { prices["tea"] *= prices["sizes"][2]; }', { variables: { prices } });
    expect(scope.get('prices')).toEqual({ tea: 12, sizes: { 1: 5, 2: 6 } });
    expect(prices).toEqual({ tea: 2, sizes: [5, 6] });
    expect(Object.isFrozen(prices) || Object.isFrozen(prices.sizes)).toBe(false);
  });

  it("treats JavaScript's own names as data", () => {
    const source =
      'function toString(this) { return this; } { __proto__[$1] = toString($1); constructor++; }';
    const { scope } = qtawk.run(source, { input: '__proto__\n`${x}`*/\n' });
    expect(Object.entries(scope.get('__proto__') as object)).toEqual([
      ['__proto__', '__proto__'],
      ['`${x}`*/', '`${x}`*/'],
    ]);
    expect(scope.get('constructor')).toBe(2);
  });

  it('names the record and the coercion in a trace', () => {
    const { trace } = qtawk.run('{ label = "v" $1 * 0.5; }', { input: '1\n3\n', trace: true });
    expect(trace?.steps.at(-1)).toMatchObject({
      name: 'label',
      context: 'record 2',
      coercions: [
        { from: 'integer string', to: 'number', result: '3' },
        { from: 'float', to: 'string', result: '"1.5"' },
      ],
    });
  });
});
