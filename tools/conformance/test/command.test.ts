import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suiteNames } from '@lvalue/conformance';
import { expect, test } from 'vitest';
import { command, folderWith, root, TINY, TINY_COMMAND, topicOf } from './support.js';

const FILES = {
  'cases/suite.yaml': 'format: 1\npackage: ../tiny.mjs',
  'cases/names.yaml': topicOf({ unknown: { source: 'a', error: {}, tier: 'variables', basis: 'reference' } }),
  'cases/sums.yaml': topicOf({
    right: { source: 'print 1 + 1', output: '2\n' },
    'wrong <&"\u0001': { source: 'print 1 + 1', output: '<3>\n' },
    flagged: { source: 'print a', flags: ['--var', 'a=1'], output: '1\n' },
  }),
  'tiny.mjs': `export * from ${JSON.stringify(TINY)};`,
  'run.mjs': `import ${JSON.stringify(TINY_COMMAND)};`,
};

test('reports each failure, each topic and the totals', () => {
  const { status, stdout } = command(folderWith(FILES), 'cases');
  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    `FAIL cases sums wrong <&"\u0001 (${join('cases', 'sums.yaml')}:1)`,
    '  output',
    '    want "<3>\\n"',
    '    got  "2\\n"',
    '  program',
    '    print 1 + 1',
    '  basis: model-labelled, from documents',
    `  again: lvalue-conformance cases --only 'sums/wrong <&"\u0001'`,
    'cases: 2 of 3, 1 skipped',
    '  names  1 of 1',
    '  sums   1 of 2, 1 skipped',
    "  skipped flagged: the dialect's command is not known, and it has the flag --var",
    '2 passed, 1 failed, 1 skipped',
    '',
  ]);
});

test('writes JUnit XML, with a suite for each topic', () => {
  const folder = folderWith(FILES);
  command(folder, 'cases', '--junit', 'out.xml');
  const xml = readFileSync(join(folder, 'out.xml'), 'utf8').replace(/ time="\d+\.\d{3}"/g, '');
  expect(xml).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="lvalue-conformance" tests="4" failures="1" errors="0" skipped="1">
  <testsuite name="cases.names" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="cases.names" name="unknown"/>
  </testsuite>
  <testsuite name="cases.sums" tests="3" failures="1" errors="0" skipped="1">
    <testcase classname="cases.sums" name="right"/>
    <testcase classname="cases.sums" name="wrong &#60;&#38;&#34;\uFFFD"><failure message="output">output
  want &#34;&#60;3&#62;\\n&#34;
  got  &#34;2\\n&#34;</failure></testcase>
    <testcase classname="cases.sums" name="flagged"><skipped message="the dialect's command is not known, and it has the flag --var"/></testcase>
  </testsuite>
</testsuites>
`);
});

test('scores an outside command, whose paths start from the current folder', () => {
  const { stdout } = command(folderWith(FILES), 'cases', '--brief', '--command', 'node run.mjs {flags} {}');
  expect(stdout).toBe('cases: 3 of 4\n  names  1 of 1\n  sums   2 of 3\n3 passed, 1 failed\n');
});

test.each([
  ['--topic', 'names'],
  ['--tier', 'variables'],
  ['--basis', 'reference'],
  ['--case', 'righ'],
])('%s %s chooses cases', (...words) => {
  const { status, stdout } = command(folderWith(FILES), 'cases', ...words);
  expect([status, stdout.split('\n').at(-2)]).toEqual([0, '1 passed, 0 failed']);
});

test('--package runs the shared laws on another dialect, and a broken one fails', () => {
  const broken = `import { defineDialect } from ${JSON.stringify(join(root, 'packages/core/dist/index.js'))};
    import { tiny } from ${JSON.stringify(TINY)};
    const lower = (statements, context) =>
      tiny.plugin.lower(statements.flatMap((each) => (each.type === 'block' ? each.body : each)), context);
    export const flat = defineDialect(tiny.parser, { ...tiny.plugin, lower });`;
  const folder = folderWith({ ...FILES, 'broken.mjs': broken });
  const run = (module) => command(folder, join(root, 'examples/tiny/cases'), '--package', module);
  expect(run('./tiny.mjs').status).toBe(0);
  expect(run('./broken.mjs')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('shared-laws shadowing'),
  });
});

test('with no arguments it takes every language that is installed', () => {
  const { status, stdout } = command(root, '--case', 'read-after-write');
  expect([status, stdout.match(/^\w+(?=: \d)/gm)]).toEqual([0, suiteNames()]);
});

test.each([
  [['--dialect', 'qtak'], "--dialect cannot be 'qtak'\n  hint: did you mean 'qtawk'?"],
  [['--comand', 'x'], "unknown flag '--comand'\n  hint: did you mean '--command'?"],
  [['--command'], '--command needs a value'],
  [['--command', 'gawk -f {}'], 'which cases should it run?'],
  [['cases', '--timeout', 'soon'], '--timeout needs a whole number'],
  [['cases', '--topic', 'sum'], "did you mean 'sums'?"],
  [['cases', '--case', 'nothing'], 'no case fits'],
  [['cases', '--case', 'flagged'], 'every case was skipped'],
  [['cases', '--package', 'absent'], "cannot find 'absent'"],
  [['cases', '--junit', 'no/such.xml'], "cannot write 'no/such.xml'"],
  [['missing.yaml'], "there is no suite, folder or file 'missing.yaml'"],
  [['tiny.mjs'], 'tiny.mjs:1:1: error: '],
])('%j ends with status 2 and a message', (words, message) => {
  expect(command(folderWith(FILES), ...words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
