// Profiles, --record and the HTML page, on a small implementation that the tests make.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSuite } from '@lvalue/conformance';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { command, folderWith, topicOf } from './support.js';

/** It prints its flags and its script in capitals. At a `!` it fails, with a message and a trace on standard output. */
const SHOUT = `const words = process.argv.slice(2);
  if (words[0] === '--version') console.log('shout, version 1.2.3'), process.exit();
  const [text, fault] = require('node:fs').readFileSync(words.pop(), 'utf8').split('!');
  process.stdout.write(words.join('') + (process.env.MARK ?? '') + text.toUpperCase());
  if (fault !== undefined) console.log('no shouting\\n    at main (shout.js:1:1)'), process.exit(1);`;

const PROFILE = {
  format: 1,
  suite: 'cases',
  command: 'node shout.cjs {flags} {}',
  versionCommand: 'node shout.cjs --version',
  errors: 'stdout',
  stackTraces: true,
};

function project(cases, profile = {}) {
  return folderWith({
    'shout.cjs': SHOUT,
    'shout.yaml': JSON.stringify({ ...PROFILE, ...profile }),
    'cases/words.yaml': typeof cases === 'string' ? cases : topicOf(cases),
  });
}
const run = (folder, ...words) => command(folder, '--profile', 'shout.yaml', ...words);
const totals = (cases, profile) => run(project(cases, profile)).stdout.split('\n').at(-2);

describe('a profile', () => {
  test.each([
    [{}, '1 passed, 1 failed'],
    [{ errors: 'stderr' }, '0 passed, 2 failed'],
    [{ stackTraces: false }, '0 passed, 2 failed'],
  ])('says where errors go: %j', (profile, wanted) => {
    const cases = {
      right: { source: 'a!', output: 'A', error: {} },
      wrong: { source: 'a!', output: 'B', error: {} },
    };
    expect(totals(cases, profile)).toBe(wanted);
  });

  test('translates flags, adds to the environment, and leaves out another variant', () => {
    const cases = {
      own: { source: 'a', flags: ['--soft', '-k'], output: '-s-k>A' },
      other: { source: 'a', output: '' },
    };
    const profile = { variant: '--soft', flags: { '--soft': ['-s'] }, environment: { MARK: '>' } };
    expect(totals(cases, profile)).toBe('1 passed, 0 failed, 1 skipped');
  });

  test('explains a known difference, and notes one that is gone', () => {
    const differences = [{ reason: 'It shouts.', cases: ['words/quiet', 'words/loud'] }];
    const folder = project(
      { quiet: { source: 'a', output: 'a' }, loud: { source: 'a', output: 'A' } },
      { differences },
    );
    expect(run(folder)).toMatchObject({
      status: 0,
      stdout: `cases by shout 1.2.3: 1 of 2, 1 known to differ
  words  1 of 2, 1 known to differ
  differs on quiet: It shouts.
  words/loud passes, though the profile lists it as a difference
1 passed, 0 failed, 1 known to differ
`,
    });
  });

  test.each([
    [{ differences: [{ reason: '', cases: ['words/quite'] }] }, "did you mean 'words/quiet'?"],
    [{ error: 'stdout' }, "did you mean 'errors'?"],
    [{ suite: undefined }, 'which cases should shout run?'],
    [{ versionCommand: 'no-such-program' }, "cannot start 'no-such-program'"],
  ])('%j is refused', (profile, message) => {
    const folder = project({ quiet: { source: 'a', output: 'a' } }, profile);
    expect(run(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  const bundled = join(import.meta.dirname, '../profiles');
  test.each(readdirSync(bundled))('%s excuses only cases that exist', (file) => {
    const { suite, differences = [] } = parse(readFileSync(join(bundled, file), 'utf8'));
    const names = loadSuite(suite).cases.map(({ topic, name }) => `${topic}/${name}`);
    expect(names).toEqual(expect.arrayContaining(differences.flatMap(({ cases }) => cases)));
  });
});

test('a failure shows a diff, the program, the basis, and a command that runs it alone', () => {
  const wrong = {
    source: 'a\nb \nc\n',
    output: 'A\nB\nC\n',
    basis: 'reference',
    recordedFrom: 'whisper 2.0',
  };
  const folder = project({ wrong, 'wrong-too': wrong });
  const failure = `FAIL cases words wrong (${join('cases', 'words.yaml')}:1)
  output (- wanted, + got)
    @ line 1
     A
    -B
    +"B "
     C
  program
    a
    b${' '}
    c
  basis: recorded from whisper 2.0
  again: lvalue-conformance cases --profile shout.yaml --only words/wrong
`;
  const { stdout } = run(folder);
  expect(stdout).toContain(failure);
  const again = command(folder, .../again: \S+ (.*)/.exec(stdout)[1].split(' '));
  expect(again.stdout).toBe(`${failure}cases by shout 1.2.3: 0 of 1\n  words  0 of 1\n0 passed, 1 failed\n`);
});

describe('--record', () => {
  const textIn = (folder) => readFileSync(join(folder, 'cases/words.yaml'), 'utf8');
  const TOPIC = `format: 1
basis: model-labelled

cases:
  # Only a program so far.
  new:
    source: |
      a
      b

  failing:
    source: a!

  stale:
    basis: reference
    source: c
    error: {}

  guessed:
    source: d
    output: d
`;

  test('writes new results, refreshes recorded ones, and leaves the rest', () => {
    const folder = project(TOPIC);
    expect(run(folder, 'cases', '--record').stdout).toBe(
      'wrote words/new\nwrote words/failing\nwrote words/stale\n3 recorded from shout 1.2.3\n',
    );
    const recorded = { basis: 'reference', recordedFrom: 'shout 1.2.3' };
    const { cases } = loadSuite(join(folder, 'cases'));
    expect(cases).toMatchObject([
      { ...recorded, output: 'A\nB\n' },
      { ...recorded, error: {} },
      { ...recorded, output: 'C' },
      { basis: 'model-labelled', output: 'd' },
    ]);
    expect([cases[2].error, cases[3].recordedFrom]).toEqual([undefined, undefined]);
    expect(textIn(folder)).toContain(
      '  # Only a program so far.\n  new:\n    source: |\n      a\n      b\n    basis: reference\n    output: |\n      A\n      B\n',
    );
    const once = textIn(folder);
    expect([run(folder, 'cases', '--record').stdout, textIn(folder)]).toEqual([
      '3 recorded from shout 1.2.3\n',
      once,
    ]);
  });

  test('takes another basis only where that is asked for, and never a known difference', () => {
    const differences = [{ reason: 'It shouts.', cases: ['words/quiet'] }];
    const folder = project(
      { guessed: { source: 'a', output: 'a' }, quiet: { source: 'b', output: 'b' } },
      { differences },
    );
    expect(run(folder, 'cases', '--record').status).toBe(2);
    run(folder, 'cases', '--record', '--basis', 'model-labelled');
    expect(loadSuite(join(folder, 'cases')).cases).toMatchObject([
      { basis: 'reference', output: 'A' },
      { basis: 'model-labelled', output: 'b' },
    ]);
  });

  test('changes nothing where an alias would carry the result to another case', () => {
    const topic =
      'format: 1\ncases:\n  one: { basis: reference, source: a, output: &same x }\n  two: { basis: author, source: a, output: *same }\n';
    const folder = project(topic);
    expect(run(folder, 'cases', '--record')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('aliases'),
    });
    expect(textIn(folder)).toBe(topic);
  });

  test('needs to know the version', () => {
    const folder = project(TOPIC, { versionCommand: undefined });
    expect([run(folder, 'cases', '--record').status, textIn(folder)]).toEqual([2, TOPIC]);
  });
});

test('the page has a column for each implementation, and keeps all text as text', () => {
  const markup = '</pre><script>alert("&")</script>';
  const folder = project({ [markup]: { source: markup, output: markup } }, { name: markup });
  const other = { ...PROFILE, differences: [{ reason: markup, cases: [`words/${markup}`] }] };
  writeFileSync(join(folder, 'other.yaml'), JSON.stringify(other));
  run(folder, '--profile', 'other.yaml', '--html', 'page.html');
  const page = readFileSync(join(folder, 'page.html'), 'utf8');
  expect(page).toContain('<td class="failed">failed</td><td class="differs">known to differ</td>');
  expect(page).toContain('program\n  &#60;/pre&#62;&#60;script&#62;alert(&#34;&#38;&#34;)');
  expect(page).not.toMatch(/<script|src=|href=|url\(/i);
});
