import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { command, scratchFolder, valueOf } from './support.js';

const DEPTH = 'val depth = fn(n) { if(n == 0: 0; 1 + depth(n - 1)) }\n';

test('-e runs a program with its arguments, and with no path', () => {
  expect(command(['-e', 'writeln _args, [_file]', 'a', '-b'])).toMatchObject({
    stdout: '["a", "-b"][""]\n',
    status: 0,
  });
});

test('-c compiles, and runs nothing', () => {
  expect(command(['-c', '-e', 'writeln 1'])).toMatchObject({ stdout: '', stderr: '', status: 0 });
  expect(command(['-c', '-e', 'writeln x'])).toMatchObject({ stdout: '', status: 2 });
});

test('-w0123 allows leading zeros, and -w takes nothing else', () => {
  expect(command(['-e', 'writeln 012']).status).toBe(2);
  expect(command(['-w0123', '-e', 'writeln 012']).stdout).toBe('12\n');
  expect(command(['-wsurrogate', '-e', '1'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('surrogate'),
  });
});

test('exit gives its status and its message', () => {
  expect(command(['-e', 'exit 7, msg="stop"'])).toMatchObject({ stderr: 'stop', status: 7 });
});

test('cd starts from the working folder', () => {
  const cwd = scratchFolder();
  expect(command(['-e', 'write cd(), " ", cd(path="inner")'], { cwd }).stdout).toBe(`${cwd} ${cwd}/inner`);
});

test('recursion goes 5,000 deep in the library', () => {
  expect(valueOf(`${DEPTH}depth(5000)`)).toBe(5000);
});

test('recursion goes 100,000 deep through the command', () => {
  expect(command(['-e', `${DEPTH}writeln depth(100000)`])).toMatchObject({ stdout: '100000\n', status: 0 });
});

test.each([
  ['ends at once', 'writeln depth(2)', '2\n', 0],
  ['reads its input', 'writeln read()', 'typed\n', 0],
  ['catches a read of its input', '{ writeln read(); catch { writeln "caught" } }', 'typed\n', 0],
  ['sleeps', 'sleep 30; writeln 1', '1\n', 0],
  [
    'catches what a small stack would throw',
    '{ writeln depth(30000); catch { writeln "caught" } }',
    '30000\n',
    0,
  ],
  ['fails', 'writeln 1 / 0', '', 1],
  ['exits', 'exit 3', '', 3],
])('a program with a function is seen to run once when it %s', (_, rest, output, status) => {
  expect(command(['-e', `${DEPTH}writeln "first"\n${rest}`], { input: 'typed\n' })).toMatchObject({
    stdout: `first\n${output}`,
    status,
  });
});

test('- waits for a program on a slow input that does not block', () => {
  // Node makes a pipe non-blocking when `process.stdin` is first touched.
  const script = `(printf 'writeln '; sleep 1; echo 42) | "$0" --import 'data:text/javascript,process.stdin' "$1" -`;
  const bin = resolve(import.meta.dirname, '../bin/langur.cjs');
  expect(spawnSync('sh', ['-c', script, process.execPath, bin], { encoding: 'utf8' }).stdout).toBe('42\n');
});
