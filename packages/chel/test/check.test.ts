import { chel } from '@lvalue/chel';
import { folderFiles } from '@lvalue/core/node';
import { expect, test } from 'vitest';
import { folderWith } from './support.js';

const findings = (source, options) =>
  chel.check(source, options).map(({ severity, code, location }) => `${location.line} ${severity} ${code}`);

test('one pass finds every error, though a run meets only those that it reaches', () => {
  const source = `if false (
    echo a -lower
    var a:b 1
    sub f (
      param p -numbered 1
      var p $p$
    )
    f 1 2
    send -too x
  )`;
  const commands = { send: { parameters: { to: {} }, run() {} } };
  expect(findings(source, { commands })).toEqual([
    '2 error arguments',
    '3 error invalid-name',
    '6 error read-only',
    '8 error arguments',
    '9 error arguments',
  ]);
  expect(chel.run(source, { commands }).status).toBe(0);
});

test.each([
  ['var total 1\necho $totl$', ['1 warning never-read', '2 warning never-set']],
  ['var a 1\nsub f (echo $a$)', ['2 warning never-set']],
  ['echo $~$', ['1 warning never-set']],
  ['ecko a', ['1 warning unknown-function']],
  ['sub echo ()', ['1 warning name-collision']],
])('it warns of %j', (source, expected) => {
  expect(findings(source)).toEqual(expected);
});

test.each([
  'foreach i [1 2] (echo again)',
  'var a 1\nvar',
  'var a 1\nisdefined a',
  'var n a\nvar x-$n$ 1\necho $x-a$',
  'var x-a 1\nvar n a\nisdefined x-$n$',
  'var -g prompt (> )',
  'echo a >> echo $~$',
  'settings\necho $sender$',
  'sub f (\nparam p -numbered 1 -optional\nif (not (isdefined p)) (var p 0)\n)',
])('it finds nothing in %j', (source) => {
  expect(findings(source)).toEqual([]);
});

test('where it may look for scripts, it knows which commands are missing', () => {
  const host = { files: folderFiles(folderWith({ 'lg.chel': '' })) };
  expect(findings('lg\nglobal-from-lg', { host })).toEqual([]);
  expect(findings('deploy', { host })).toEqual(['1 warning unknown-function']);
});
