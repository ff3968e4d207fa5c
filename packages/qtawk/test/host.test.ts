import { defineDialect } from '@lvalue/core';
import { awk, qtawk } from '@lvalue/qtawk';
import { describe, expect, it } from 'vitest';
import { workplace } from './shell.js';

const { command } = workplace();

function replacing(dialect, type, target, entry) {
  const { types } = dialect.plugin;
  const row = { ...types.table[type], to: { ...types.table[type].to, [target]: entry } };
  return defineDialect(dialect.parser, {
    ...dialect.plugin,
    types: { ...types, table: { ...types.table, [type]: row } },
  });
}

describe.each([awk, qtawk])('$name and its host', (dialect) => {
  const CALLS =
    'function sum(n) { return n ? twice(n) + sum(n - 1) : 0 } big($1) { seen[twice($1)] = sum($1); print seen[2 * $1] }';

  it('calls functions, and waits for them under runAsync', async () => {
    const input = '1\n3\n';
    const functions = { twice: (n) => 2 * n, big: (n) => n > 2 };
    expect(dialect.run(CALLS, { input, functions }).output).toBe('12\n');
    const waiting = { twice: async (n) => 2 * n, big: async (n) => n > 2 };
    expect((await dialect.runAsync(CALLS, { input, functions: waiting })).output).toBe('12\n');
    expect(() => dialect.run(CALLS, { input, functions: waiting })).toThrow('cannot wait');
    expect(dialect.check(CALLS, { functions: ['twice', 'big'] })).toEqual([]);
  });

  it('refuses an unknown option, and by its path what it has no value for', () => {
    const order = { lines: [] };
    order.lines.push(order);
    expect(() => dialect.run('', { cvs: true })).toThrow("unknown option 'cvs'");
    expect(() => dialect.run('', { variables: { order } })).toThrow(/^order\.lines\[0\]: .*holds itself/);
    expect(() => dialect.run('', { variables: { a: { f() {} } } })).toThrow(/^a\.f: .*function/);
    const variables = { page: { link: new URL('https://example.com/a') } };
    expect(dialect.run('BEGIN { print page["link"] }', { variables }).output).toBe('https://example.com/a\n');
  });

  it('lists an array that is only read among its inputs', () => {
    expect(dialect.inputs('{ total += price[$1] * rate; seen[$1] = 1 }')).toEqual(['price', 'rate']);
  });

  it.each([
    'BEGIN { while (1) {} }',
    'function spin() { while (1) {} } BEGIN { spin() }',
    'function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) } BEGIN { fib(99) }',
  ])('is aborted by a timer in %s', async (source) => {
    for (const functions of [undefined, { unused() {} }]) {
      const options = { functions, signal: AbortSignal.timeout(5), limits: { milliseconds: 20_000 } };
      await expect(dialect.runAsync(source, options)).rejects.toMatchObject({ code: 'aborted' });
    }
  });

  it('follows a replaced entry in fields, subscripts, comparisons and output', () => {
    const [numeric, whole] = dialect === awk ? ['numeric string', 'number'] : ['integer string', 'integer'];
    const sevens = replacing(dialect, numeric, 'number', () => 7);
    expect(sevens.run('{ n += $1; print n, $1 * 2, ($1 > 5), !$2 }', { input: '1 0' }).output).toBe(
      '7 14 1 0\n',
    );
    const marked = replacing(dialect, whole, 'string', (n) => `#${n}`);
    const source = 'BEGIN { a[1]; for (k in a) print k, 2, 3 "", length(4); printf "%s\\n", 5 }';
    expect(marked.run(source).output).toBe('#1 #2 #3 #2\n#5\n');
  });

  it('names each loss with its position and its line, and changes no result', () => {
    const input = 'a 4.50\nb N/A\nc 1,200\nd\ne 1e1\n';
    const { output, errorOutput } = dialect.run('{ t += $2 } END { print int(t + unset) }', {
      input,
      lossy: 'warn',
    });
    expect(output).toBe('15\n');
    expect(errorOutput.match(/^.*\[lossy]/gm)).toEqual([
      '<script>:1:8: warning: "N/A" is read as the number 0 (line 2) [lossy]',
      '<script>:1:8: warning: "1,200" is read as the number 1 (line 3) [lossy]',
    ]);
    const csv = { input: '"a\nb",1\nc,x\n', csv: true, lossy: 'error' };
    expect(() => dialect.run('{ t += $2 }', csv)).toThrow('(line 3)');
    expect(() => dialect.run('', { variables: { id: 2n ** 53n + 1n }, lossy: 'error' })).toThrow(
      'is held as',
    );
  });
});

describe('why a line matched', () => {
  const why = (source, whyLine) => awk.run(source, { input: 'a 1\nb 2\nc 3\n', whyLine }).errorOutput;

  it('gives each pattern, its vote and what it read', () => {
    expect(why('BEGIN { least = 1 } $1 == "z" { print }\n$2 > least { next }\n/b/', 2)).toBe(
      'line 2 matches: "b 2"\n  $1 == "z": false ($1 is "b")\n  $2 > least: true ($2 is "2", least is 1)\n' +
        '  /b/: not tried, as an earlier rule ended the record or its group\n',
    );
  });

  it('says why a line was not tried', () => {
    expect(why('{ getline }', 2)).toContain('getline read it');
    expect(why('{ exit }', 2)).toContain('the program stopped');
    expect(why('/a/', 4)).toContain('past the end');
    expect(why('BEGIN {}', 1)).toContain('read no input');
  });

  it('is a flag, which needs a line', () => {
    const { stdout, stderr } = command(['--why-line', '1', '$1 > 1'], '1\n2\n');
    expect([stdout, stderr]).toEqual(['2\n', 'line 1 does not match: "1"\n  $1 > 1: false ($1 is "1")\n']);
    expect(command(['--why-line', '0', '1']).stderr).toContain('needs a line number');
    expect(() => why('1', 1.5)).toThrow('whyLine must be');
  });
});
