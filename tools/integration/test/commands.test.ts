// What every command has from the core's runner.
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from './support/languages.js';
import { scratchFolder, spawn } from './support/shell.js';

describe.each(LANGUAGES)('$name', (language) => {
  const { command, script, scriptFlags, input, counter } = language;
  const run = (source, ...flags) =>
    spawn([...command, ...flags, ...scriptFlags, script], {
      cwd: scratchFolder({ [script]: source }),
      input,
    });
  const lastLine = ({ stdout }) => JSON.parse(stdout.trimEnd().split('\n').at(-1));

  const errors = [
    ['syntaxError', 2],
    ['scopeError', 2],
    ['runError', 1],
  ].filter(([kind]) => language[kind]);
  test.each(errors)('a %s gives one message with its place, and status %i', (kind, wanted) => {
    const { status, stderr } = run(language[kind]);
    expect(status).toBe(wanted);
    expect(stderr).toMatch(new RegExp(`^${script}:2:\\d+: error: .+\\n  .+\\n +\\^+\\n(  hint: .+\\n)?$`));
  });

  test('a missing script and a bad flag each give one message, and status 2', () => {
    expect(spawn([...command, ...scriptFlags, 'missing'], { cwd: scratchFolder() })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^\w+: error: cannot read 'missing': no such file\n$/),
    });
    expect(run(counter, '--chek')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('did you mean --check?'),
    });
  });

  test('--help and --version answer', () => {
    expect(spawn([...command, '--help']).stdout).toContain('--why NAME');
    expect(spawn([...command, '--version']).stdout).toMatch(/^\w+ \d+\.\d+\.\d+\n$/);
  });

  test('-e, --var and --vars carry a variable in and out', () => {
    const words = [...command, '--var', 'supplied=text', '--vars', '-e', language.copies];
    expect(lastLine(spawn(words, { input }))).toMatchObject({ supplied: 'text', twin: 'text' });
  });

  test('--check --json serves an editor', () => {
    const { status, stdout } = run(language.syntaxError, '--check', '--json');
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toMatchObject([
      { severity: 'error', code: 'syntax', location: { file: script, line: 2 } },
    ]);
    expect(run(counter, '--check').status).toBe(0);
  });

  test('--why tells the story, and --trace each step', () => {
    const story = run(counter, '--why', 'total').stderr;
    expect(story).toMatch(new RegExp(`^why total: last written as "?2"?\\n  declared at ${script}:1:`));
    expect(story).toContain(`2 | ${counter.split('\n')[1].trim()}`);
    expect(run(counter, '--trace').stderr).toMatch(
      /:1:\d+.*declare @?total = "?1"?\n[^]*:2:\d+.*total = "?2"?, was "?1"?/,
    );
  });

  if (language.runError) {
    test('--why speaks after a failed run too', () => {
      expect(run(language.runError, '--why', 'total').stderr).toMatch(/error: [^]*\nwhy total: /);
    });
  }

  test('--sandbox runs a program to the same result', () => {
    expect(String(lastLine(run(counter, '--sandbox', '--vars')).total)).toBe('2');
  });

  if (language.endless) {
    test.each([
      [['--max-steps', '1000'], 'steps'],
      [['--timeout', '50'], 'milliseconds'],
      [['--sandbox', '--timeout', '50', '--max-steps', '1e15'], 'milliseconds'],
    ])('%j stops an endless program', (flags, limit) => {
      expect(run(language.endless, ...flags)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`the '${limit}' limit`),
      });
    });
  }
});

test('an error in a program of several files names its own file and line', () => {
  const cwd = scratchFolder({
    'first.awk': 'BEGIN { zero = 0 }',
    'second.awk': '\nBEGIN { print 1 / zero }\n',
  });
  expect(spawn(['qtawk', '-f', 'first.awk', '-f', 'second.awk'], { cwd }).stderr).toMatch(
    /^second\.awk:2:17: error/,
  );
});
