import type { Host, ProcessRequest } from '@lvalue/core';
import { awk, qtawk } from '@lvalue/qtawk';
import { describe, expect, it } from 'vitest';

const failure = (code: string, message = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });
const begin = (statements: string, options = {}) => qtawk.run(`BEGIN { ${statements} }`, options);

describe('limits', () => {
  const limits = { string: 1000, container: 100, steps: 5000 };

  it.each([
    ['s = "x"; while (1) s = s s', 'string'],
    ['printf("%999999999d", 1)', 'string'],
    ['printf("%0*d", 999999999, 1)', 'string'],
    ['printf("%.999999999f", 1)', 'string'],
    ['center("a", 1e9)', 'string'],
    ['s = sprintf("%100s", ""); gsub(/ /, s, s)', 'string'],
    ['s = sprintf("%100s", ""); t = s; gsub(/ /, "\\\\&", t); sub(/ +/, t, s)', 'string'],
    ['OFS = sprintf("%100s", ""); NF = 99; print', 'string'],
    ['$1e9 = 1', 'container'],
    ['NF = 1e9', 'container'],
    ['split(sprintf("%500s", ""), w, "")', 'container'],
    ['split(sprintf("%500s", ""), w, / /)', 'container'],
    ['a[0] = 1; while (1) a[++i] = a', 'container'],
    ['while (1) x = a[i++]', 'container'],
    ['do ; while (1)', 'steps'],
    ['ARGC = 1e15; getline', 'steps'],
  ])('stops %s', (statements, limit) => {
    expect(() => begin(statements, { limits })).toThrow(failure(`limit-${limit}`));
  });

  it.each([
    ['s = "x"; while (1) gsub(/x/, "xx", s)', 'string'],
    ['s = "ab"; while (1) s = gensub(/[a-z]+/, "& &", "g", s)', 'string'],
    ['a[1] = 1; while (1) { b = a; a[1] = b; a[2] = b; }', 'container'],
  ])('stops %s at the default limit', (statements, limit) => {
    expect(() => begin(statements)).toThrow(failure(`limit-${limit}`));
  });

  it('stops a line that never ends', () => {
    const input = { [Symbol.iterator]: () => ({ next: () => ({ value: 'xxxx' }) }) };
    expect(() => awk.run('1', { input, limits })).toThrow(failure('limit-string'));
  });

  it('runs no END action once a limit is passed', () => {
    const source = 'function spin() { while (1) if (0) next; } { spin(); } END { print "end"; }';
    expect(() => qtawk.run(source, { input: 'a\n', limits })).toThrow(
      expect.objectContaining({ code: 'limit-steps', output: '' }),
    );
  });

  it('does not let getline turn a limit into -1', () => {
    const files = { read: () => [new Uint8Array(2000), new Uint8Array(2000)] };
    expect(() => begin('getline x < "f"', { host: { files }, limits })).toThrow(failure('limit-string'));
  });

  it('matches a pattern that would backtrack without end', () => {
    const variables = { text: `${'a'.repeat(200)}b` };
    expect(begin('print text ~~ /^(a+)+$/, match(text, /(a|aa)+@b/), RLENGTH', { variables }).output).toBe(
      '0 1 200\n',
    );
  });

  it('refuses names that multiply a pattern', () => {
    const chain = [...'bcdefgh'].map((name, index) => `${name} = "${`{${'abcdefg'[index]}}`.repeat(9)}";`);
    expect(() => begin(`a = "x"; ${chain.join(' ')} "x" ~~ h`)).toThrow(failure('limit-pattern'));
  });

  it.each([
    ['(', ')'],
    ['a[', ']'],
    ['length(', ')'],
    ['$(', ')'],
  ])('takes 100 of %s, and refuses 10,000', (open, close) => {
    const nested = (depth: number) => begin(`print ${open.repeat(depth)}0${close.repeat(depth)}`);
    expect(nested(100).output).toMatch(/\n$/);
    expect(() => nested(10_000)).toThrow(failure('limit-nesting'));
  });
});

describe('grants', () => {
  it.each([
    ['getline x < "f"', 'files'],
    ['print > "f"', 'files'],
    ['ARGV[ARGC++] = "f"; getline', 'files'],
    ['print ENVIRON["HOME"]', 'environment'],
    ['system("true")', 'processes'],
    ['"true" | getline', 'processes'],
    ['print | "cat"', 'processes'],
  ])('denies %s by default', (statements, grant) => {
    expect(() => begin(statements)).toThrow(failure('denied', `'${grant}'`));
  });

  it('needs none for the standard streams', () => {
    const result = begin('getline x < "-"; print x > "/dev/stdout"; print x > "/dev/stderr"', {
      input: 'a\n',
    });
    expect([result.output, result.errorOutput]).toEqual(['a\n', 'a\n']);
  });

  it('reads and writes granted files, and closes them though the run fails', () => {
    const events: unknown[] = [];
    const files = {
      read: (path: string) => [new TextEncoder().encode(`from ${path}\n`)],
      write: (path: string) => ({
        write: (data: unknown) => events.push(data),
        close: () => events.push(`close ${path}`),
      }),
    };
    expect(() => begin('getline x < "in"; print x > "out"; x = 1 / 0', { host: { files } })).toThrow(
      failure('arithmetic'),
    );
    expect(events).toEqual(['from in\n', 'close out']);
    expect(() => begin('print > "out"', { host: { files: { read: files.read } } })).toThrow(
      failure('denied'),
    );
  });

  it('uses a granted environment and granted processes', () => {
    const run = ({ command, input }: ProcessRequest) => {
      return { status: 3, output: new TextEncoder().encode(`${command}:${new TextDecoder().decode(input)}`) };
    };
    const host: Host = { environment: { N: '0x10' }, processes: { run } };
    const source = '"a" | getline x; print x, ENVIRON["N"] + 1; print "in" | "b"; print close("b")';
    expect(begin(source, { host }).output).toBe('a: 17\nb:in\n3\n');
  });
});
