import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderFiles, trustingHost } from '@lvalue/core/node';
import { langur } from '@lvalue/langur';
import { describe, expect, test } from 'vitest';
import { failureOf, scratchFolder, valueOf } from './support.js';

const DOUBLING = 'var a, b = [], []\nfor of 100 { a, b = [a, a], [b, b] }\n';

describe('limits', () => {
  test.each([
    ['digits', '10 ^ 1000000000'],
    ['digits', 'var n = 2\nfor { n *= n }'],
    ['digits', 'var n = 0.1\nfor { n *= n }'],
    ['digits', '2 ^/ 1000000000'],
    ['digits', '2 ^ 1000000000.5'],
    ['digits', 'round(1, places=999999999)'],
    ['digits', 'number("1e+999999999")'],
    ['digits', 'mode divMaxScale = 2000000000\n1 / 3'],
    ['string', '"a" * 10 ^ 12'],
    ['string', 'var s = "a"\nfor { s ~= s }'],
    ['string', 'var s = "a"\nfor { s = "{{s}}{{s}}" }'],
    ['string', '"{{1:999999999999}}"'],
    ['string', 'join([""] * 100000, delim="b" * 100000)'],
    ['string', 'replace("a" * 100000, by="a", with="b" * 100000)'],
    ['container', '[1] * 10 ^ 12'],
    ['container', 'series(10 ^ 12)'],
    ['container', 'mapX(1..10000, 1..10000, by=fn{+})'],
    ['container', '{1: 1}[1..10 ^ 9; 0]'],
    ['depth', 'val f = fn() { f() }\nf()'],
  ])('the default on %s stops %j, and no catch sees it', (limit, source) => {
    const error = failureOf(`${source}\ncatch { writeln "caught" }`);
    expect([error.code, error.output]).toEqual([`limit-${limit}`, '']);
  });

  test.each([
    'for { 1 / 0; catch: 0 }',
    'series(1000000)',
    'sort(series(15000))',
    'sleep 1000000',
    'mode divMaxScale = 20000\nsin(1)',
    'read(validation=re/x/, maxattempts=-1)',
    `${DOUBLING}a == b`,
    `${DOUBLING}string(a)`,
    `${DOUBLING}cp2s(a)`,
    `${DOUBLING}[1][a; 0]`,
  ])('work in %j counts as steps', (source) => {
    const options = {
      limits: { steps: source.startsWith('sleep') ? 50 : 20_000 },
      input: '\n'.repeat(30_000),
    };
    expect(failureOf(`${source}\ncatch: 0`, options).code).toBe('limit-steps');
  });

  test('the limit on time ends a sleep', () => {
    expect(failureOf('sleep 1000000', { limits: { milliseconds: 30 } }).code).toBe('limit-milliseconds');
  });

  test('a list or a hash that grows meets a lowered limit', () => {
    const limits = { container: 10 };
    expect(failureOf('var a = []\nfor { a ~= [1] }', { limits }).code).toBe('limit-container');
    expect(failureOf('var h = {:}\nfor n in 99 { h[n] = 1 }', { limits }).code).toBe('limit-container');
  });

  test('no catch sees an exit', () => {
    expect(langur.run('exit 3\ncatch { writeln "caught" }')).toMatchObject({ status: 3, output: '' });
  });

  test('a pattern that would backtrack without end gives its answer', () => {
    expect(valueOf('"a" * 50000 ~ "!" -> re/^(a|aa)+$/')).toBe(false);
  });

  test('a list that holds one list 2 ** 100 times can reach the host and a message', () => {
    expect(valueOf(`${DOUBLING}a`).length).toBe(2);
    expect(failureOf(`${DOUBLING}a + 1`).message.length).toBeLessThan(200);
  });

  test.each([
    ['(', ')'],
    ['[', ']'],
    ['{1: ', '}'],
    ['abs(', ')'],
    ['[1][{ ', ' }]'],
    ['"{{', '}}"'],
    ['fn() { ', ' }'],
    ['if true { ', ' }'],
    ['switch 1 { case 1: ', ' }'],
  ])('%s nests 100 deep, and not 10,000', (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
    expect(langur.run(nested(100)).status).toBe(0);
    expect(failureOf(nested(10_000)).code).toBe('limit-nesting');
  });

  test('long chains are not nesting', () => {
    expect(valueOf(`0${' + 1'.repeat(3000)}`)).toBe(3000);
    expect(valueOf(`${'if false { 1 } else '.repeat(1000)}{ 2 }`)).toBe(2);
  });

  test('indices that are each lowered twice cannot multiply the work of compiling', () => {
    expect(failureOf(`var a = [1]\n${'{ a['.repeat(40)}1${'] += 0 }'.repeat(40)}`).code).toBe(
      'limit-nesting',
    );
  });
});

describe('capabilities', () => {
  test.each([
    ['files', 'readfile("a")'],
    ['files', 'writefile("a", "")'],
    ['files', 'appendfile("a", "")'],
    ['files', 'prop("a")'],
    ['files', 'cd()'],
    ['environment', '_env'],
    ['processes', 'execT("true")'],
    ['processes', 'execTH("true")'],
  ])('without %s, %s is denied', (grant, source) => {
    expect(failureOf(source)).toMatchObject({
      code: 'denied',
      message: expect.stringContaining(`'${grant}'`),
    });
  });

  test('a granted folder can be read and written, and cd does not lead out of it', () => {
    const folder = scratchFolder();
    const host = { files: folderFiles(folder, { write: true }) };
    const source = `cd path="inner"\nwritefile "new.txt", "é"\n[appendfile("new.txt", "!"), readfile("note.txt"), prop("new.txt")["size"]]`;
    expect(valueOf(source, { host })).toEqual([1, 'hello', 3]);
    expect(readFileSync(join(folder, 'inner/new.txt'), 'utf8')).toBe('é!');
    expect(failureOf('cd path="inner/../.."', { host }).code).toBe('denied');
  });

  test('a folder that is granted for reading cannot be written', () => {
    const folder = scratchFolder();
    expect(failureOf('writefile "new.txt", ""', { host: { files: folderFiles(folder) } }).message).toContain(
      'files.write',
    );
    expect(existsSync(join(folder, 'new.txt'))).toBe(false);
  });

  test('a granted environment keeps every equals sign', () => {
    expect(valueOf('_env', { host: { environment: { A: 'b=c', UNSET: undefined } } })).toEqual({ A: 'b=c' });
  });

  test('a granted process runs in the folder that cd chose', () => {
    const options = { host: trustingHost(), folder: scratchFolder() };
    expect(valueOf('cd path="inner"\nexecT("cat note.txt; echo ! >&2")', options)).toBe('hello!\n');
    expect(valueOf(`execT("exit 4")\ncatch: _err'status`, options)).toBe(4);
  });
});

describe('names are data', () => {
  test('as variables, keys, named arguments and groups', () => {
    const { value } = langur.run(`
      var constructor, toString = {"__proto__": 1}, fn(valueOf as __proto__=0) { valueOf }
      constructor'constructor = toString(__proto__=2)
      [constructor, submatchH("a", by=RE/(?P<__proto__>a)/)["__proto__"]]`);
    expect(Object.entries(value[0])).toEqual([
      ['__proto__', 1],
      ['constructor', 2],
    ]);
    expect(value[1]).toBe('a');
  });

  test.each([
    'constructor',
    '__proto__',
    'toString()',
    'mode constructor = 1',
    '"{{1:constructor}}"',
    'qs:constructor//',
  ])('%s is a static error', (source) => {
    expect(failureOf(source).phase).not.toBe('run');
  });

  test('text that would end a JavaScript string or comment is only text', () => {
    expect(valueOf('QS:any"`${a}*/\'\u2028\\"')).toBe("`${a}*/'\u2028\\");
  });
});
