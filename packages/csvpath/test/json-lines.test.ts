import { gzipSync } from 'node:zlib';
import { csvpath } from '@lvalue/csvpath';
import { expect, test } from 'vitest';
import { command, failure } from './helpers.js';

const run = (components, input) => csvpath.run(`$data.jsonl[*][ ${components} ]`, { input });

test('keys are headers, in any order, and a key that a line lacks is None', () => {
  const { scope, errorOutput } = run('push("s", #b)', '{"a":1}\n{"b":"x","a":2}\n{"a":3,"b":"y"}\n');
  expect([scope.get('s'), errorOutput]).toEqual([[null, 'x', 'y'], '']);
});

test('numbers keep all their digits', () => {
  const input = '{"a":12345678901234567890,"b":0.12345678901234567890,"c":{"d":9007199254740993}}';
  const { scope } = run('@a = int(#a) @b = #b @d = jsonpath(#c, "$.d")', input);
  expect(scope.toObject()).toEqual({
    a: 12345678901234567890n,
    b: '0.12345678901234567890',
    d: 9007199254740993n,
  });
});

test('of arrays, the first is the header', () => {
  expect(run('push("s", #b)', '["a","b"]\n[1,2]\n').scope.get('s')).toEqual(['b', '2']);
});

test.each(['{"a":', '5', "{'a':1}"])('the line %s is an error with its number', (line) => {
  expect(failure(() => run('', `{"a":1}\n\n${line}\n`))).toMatchObject({
    code: 'file',
    message: expect.stringMatching(/^line 3 of data.jsonl/),
  });
});

test('lines are tried as they come', () => {
  function* endless() {
    for (let n = 1; ; n++) yield `{"n":${n}}\n`;
  }
  expect(run('#n == 3 -> stop()', endless()).lines).toEqual([['3']]);
});

test('they are known on standard input, and inside gzip', () => {
  const input = '{"a":1}\n{"a":2}\n';
  expect(command(['$[*][ #a == 2 ]'], { input }).stdout).toBe('2\n');
  expect(command(['$a.ndjson.gz[*][ #a == 2 ]'], { files: { 'a.ndjson.gz': gzipSync(input) } }).stdout).toBe(
    '2\n',
  );
});

test('a scan that would miss the first record draws a warning', () => {
  expect(csvpath.run('$[1*][]', { input: '{"a":1}\n{"a":2}\n' }).errorOutput).toMatch(/scan \[\*\]/);
});
