// Mistakes that people bring from other languages. Each line of a file in ./mistakes has three fields, between tabs:
// the program, with ⏎ for a new line; the text to underline; and the start of the hint, or else of the message.
// The cases are model-labelled.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './support/corpus.js';
import { DIALECTS } from './support/dialects.js';
import { FIVE } from './support/languages.js';
import { spawn } from './support/shell.js';

function mistakesOf(name) {
  const lines = readFileSync(new URL(`mistakes/${name}.tsv`, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');
  return lines.map((line) => line.replaceAll('⏎', '\n').split('\t'));
}

/** The error, or else the first warning that has advice. */
function problemIn(dialect, source) {
  const outcome = outcomeOf(dialect, source, { input: 'name,age\nAda,36\n', limits: { steps: 10_000 } });
  return outcome instanceof Error ? outcome : dialect.check(source).find(({ hint }) => hint);
}

function partsOf(source, { location, end }) {
  const lineStart = source.split('\n', location.line - 1).join('\n').length + (location.line > 1 ? 1 : 0);
  const [from, to] = [location, end].map(({ column }) => lineStart + column - 1);
  return { before: source.slice(0, from), culprit: source.slice(from, to), after: source.slice(to) };
}

describe.each(FIVE)('$name', ({ name, command }) => {
  const dialect = DIALECTS[name];

  test.each(mistakesOf(name))('%j', (source, expected, advice) => {
    const problem = problemIn(dialect, source);
    const { before, culprit, after } = partsOf(source, problem);
    expect([culprit, (problem.hint ?? problem.message).slice(0, advice.length)]).toEqual([expected, advice]);
    if (problem.replacement === undefined) return;
    // What is still wrong after the replacement is another mistake, with other advice or further on.
    // A program may also be meant to throw, or need a grant.
    const next = problemIn(dialect, before + problem.replacement + after);
    const place = ({ location }) => location.line * 1000 + location.column;
    const isMeant =
      ['uncaught', 'denied'].includes(next?.code) ||
      (next?.severity === 'warning' && next.hint !== problem.hint);
    if (!isMeant)
      expect(next ? place(next) : Infinity, next?.message).toBeGreaterThanOrEqual(
        place(problem) + problem.replacement.length,
      );
  });

  test('--help ends with two examples that run', () => {
    const examples = spawn([...command, '--help'])
      .stdout.split('\nExamples:\n')[1]
      .trimEnd()
      .split('\n');
    const ran = { status: 0, stdout: expect.stringMatching(/\w/), stderr: '' };
    expect(examples.map((example) => spawn(['sh', '-c', example]))).toEqual([ran, ran]);
  });
});

test('a command warns of a habit, and runs the program all the same', () => {
  expect(spawn(['langur', '-e', 'val n = 1; writeln "${n}"'])).toEqual({
    status: 0,
    stdout: '${n}\n',
    stderr: expect.stringMatching(/1:21: warning: .*\n.*\n {22}\^{4}\n {2}hint: write \{\{n\}\}/),
  });
});

test.each(['lem', 'ren', 'lettuce'])("'%s' is not offered the spelling of another word", (word) => {
  expect(DIALECTS.langur.check(`writeln ${word}`)).toMatchObject([{ code: 'unknown-name', hint: undefined }]);
});
