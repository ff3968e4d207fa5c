import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCase } from '@lvalue/conformance';
import { defineDialect, defineParser, tree } from '@lvalue/core';
import { describe, expect, test, vi } from 'vitest';
import { folderWith, suiteOf, TINY, TINY_COMMAND } from './support.js';

const { tiny } = await import(TINY);
const NODE = `"${process.execPath}"`;
const WAYS = {
  library: { dialect: tiny },
  'own command': { bin: TINY_COMMAND },
  'outside command': { command: `${NODE} "${TINY_COMMAND}" {flags} {vars} {}` },
};

function run(testCase, implementation, settings) {
  const suite = suiteOf(testCase, settings);
  return runCase(suite.cases[0], suite, implementation);
}

const PASSED = { status: 'passed', reason: '' };
const failed = (reason) => ({ status: 'failed', reason: expect.stringContaining(reason) });
const READ_ONLY = 'const a = 1\na = 2';

describe.each(Object.entries(WAYS))('through the %s', (_, way) => {
  test.each([
    { source: 'let a = 1; print a', output: '1\n', variables: { a: 1 }, status: 0, errorOutput: '' },
    { source: 'print 1\nprint "a" + 1', output: '1\n', error: { phase: 'run', code: 'type', line: 2 } },
    { source: READ_ONLY, status: 2, error: { phase: 'compile', message: 'cannot change' } },
  ])('a right case passes: %#', async (testCase) => expect(await run(testCase, way)).toEqual(PASSED));

  test.each([
    [{ source: 'print 1', output: '1' }, 'output\n  want "1"\n  got  "1\\n"'],
    [{ source: 'let a = 1; let b = 2', variables: { a: 1 } }, 'variables'],
    [{ source: 'print 1', status: 4 }, 'status'],
    [{ source: 'print 1', errorOutput: 'x' }, 'errorOutput'],
    [{ source: 'print 1', error: {} }, 'should fail'],
    [{ source: READ_ONLY, output: '' }, 'cannot change'],
    [{ source: 'print 1; print "a" + 1', output: '', error: {} }, 'output'],
  ])('a wrong case fails: %#', async (testCase, reason) =>
    expect(await run(testCase, way)).toEqual(failed(reason)),
  );
});

test.each([
  [{ phase: 'run' }, ['library', 'own command']],
  [{ phase: 'parse' }, ['library']],
  [{ code: 'type' }, ['library']],
  [{ line: 1 }, ['library', 'own command']],
  [{ message: 'other words' }, ['library', 'own command']],
])('the wrong error %j is noticed by %j', async (error, wanted) => {
  const noticed = [];
  for (const [name, way] of Object.entries(WAYS)) {
    if ((await run({ source: READ_ONLY, error }, way)).status === 'failed') noticed.push(name);
  }
  expect(noticed).toEqual(wanted);
});

describe('through the library', () => {
  /** A language whose every program is this function of the run. */
  const doing = (action, more) => ({
    dialect: defineDialect(defineParser(String), {
      ...tiny.plugin,
      lower: () => tree.invoke(action, [tree.run]),
      ...more,
    }),
  });

  test('a program gets its arguments, input, environment, files and processes', async () => {
    const echo = (run) => {
      const [chunk] = run.grant('files', '').read('sub/a');
      const args = ['-p', 'fs.readFileSync("sub/a") + process.env.SHADE'];
      run.write(
        [
          run.file,
          run.args,
          run.input.readLine(),
          run.grant('environment', '').SHADE,
          Buffer.from(chunk),
          '',
        ].join(' '),
      );
      run.grant('processes', '').run({ command: process.execPath, args });
    };
    const given = { args: ['x', 'y'], input: 'in\n', environment: { SHADE: 'red' }, files: { 'sub/a': 'A' } };
    expect(await run({ source: '', ...given, output: 'main x,y in red A Ared\n' }, doing(echo))).toEqual(
      PASSED,
    );
  });

  test('bytes that are not UTF-8 are told apart', async () => {
    const topic = 'format: 1\nbasis: author\ncases: { a: { source: "", output: !!binary /w== } }';
    const writing = (byte) => doing((run) => run.writeBytes(Uint8Array.of(byte)));
    expect(await run(topic, writing(255))).toEqual(PASSED);
    expect(await run(topic, writing(254))).toEqual(failed('want "ff"\n  got  "fe"'));
  });

  test('fields of the result are compared, and one that is missing is not null', async () => {
    const way = doing(() => 0, { finish: () => ({ valid: true, seen: new Map([['a', 1n]]) }) });
    expect(await run({ source: '', result: { valid: true, seen: { a: 1 } } }, way)).toEqual(PASSED);
    expect(await run({ source: '', result: { valid: false } }, way)).toEqual(failed('valid'));
    expect(await run({ source: '', result: { other: null } }, way)).toEqual(failed('got  nothing'));
  });

  test("a program's own exit is a failure with no code", async () => {
    const way = doing((run) => (run.writeError('no'), run.exit(1)));
    expect(await run({ source: '', error: {} }, way)).toEqual(PASSED);
    expect(await run({ source: '', error: { code: 'type' } }, way)).toEqual(failed('error'));
    expect(
      await run(
        { source: '', error: {} },
        doing((run) => run.exit(1)),
      ),
    ).toEqual(failed('without a message'));
  });

  test('a crash is not the failure that a case expects', async () => {
    const dialect = { run: () => null.crash };
    expect(await run({ source: '', error: {} }, { dialect })).toEqual(failed('crashed: TypeError'));
  });

  test('nor is the time limit', async () => {
    const way = doing(undefined, { lower: () => tree.loop(tree.constant(true), tree.nothing, 0) });
    expect(await run({ source: '', error: {} }, { ...way, timeout: 20 })).toEqual(failed('within 20 ms'));
  });

  test('a case with flags goes through the command, or is skipped without one', async () => {
    const testCase = { source: 'print a', flags: ['--var', 'a=5'], output: '5\n' };
    expect(await run(testCase, { dialect: tiny, bin: TINY_COMMAND })).toEqual(PASSED);
    expect(await run(testCase, { dialect: tiny })).toMatchObject({ status: 'skipped' });
  });
});

describe('through an outside command', () => {
  const node = { command: `${NODE} {}` };

  test('a program gets its arguments as they are, its input, environment and files', async () => {
    const source = `const { readFileSync } = require('fs');
      console.log(process.argv.slice(2).join('|'), readFileSync(0) + readFileSync('a') + process.env.SHADE)`;
    const given = {
      args: ['a b', '$HOME', '{}'],
      input: 'in',
      environment: { SHADE: 'red' },
      files: { a: 'A' },
    };
    expect(await run({ source, ...given, output: 'a b|$HOME|{} inAred\n' }, node)).toEqual(PASSED);
  });

  test('a result is read from its JSON, and a status of the suite is no failure', async () => {
    const source = 'console.log(JSON.stringify({ valid: false, variables: { a: 1 } })); process.exitCode = 3';
    const testCase = { source, result: { valid: false }, variables: { a: 1 } };
    expect(await run(testCase, node, { statuses: [0, 3] })).toEqual(PASSED);
    expect(await run(testCase, node)).toEqual(failed('status 3'));
    expect(await run({ ...testCase, source: 'console.log("{")' }, node)).toEqual(failed('printed no JSON'));
  });

  test('the variables may follow output that ends no line', async () => {
    const testCase = { source: 'console.log("a\\n{}")', output: 'a', variables: {} };
    expect(await run(testCase, { command: `${NODE} {} {vars}` })).toEqual(PASSED);
  });

  test.each([
    ['throw new Error("x")', 'stack trace'],
    ['process.exit(1)', 'without a message'],
    ['process.kill(process.pid, "SIGKILL")', 'was ended by SIGKILL'],
  ])('%s is not a proper failure', async (source, reason) => {
    expect(await run({ source, error: {} }, node)).toEqual(failed(reason));
  });

  test('what the command has no slot for is skipped', async () => {
    expect((await run({ source: '', flags: ['-x'], status: 0 }, node)).reason).toContain('no {flags}');
    expect((await run({ source: '', variables: {} }, node)).reason).toContain('no {vars}');
  });

  test.skipIf(process.platform === 'win32')('the time limit ends the program and its children', async () => {
    const file = join(folderWith({}), 'beats');
    const source = `(while :; do echo >> '${file}'; sleep 0.02; done) & wait`;
    expect(await run({ source, status: 0 }, { command: 'sh {}', timeout: 1000 })).toEqual(
      failed('within 1000 ms'),
    );
    const beats = () => readFileSync(file).length;
    await vi.waitFor(async () => {
      const before = beats();
      await new Promise((resolve) => setTimeout(resolve, 300));
      expect(beats()).toBe(before);
    }, 3000);
  });

  test.each([
    ['no-such-program {}', "cannot start 'no-such-program': no such program"],
    ['gawk -f', 'the command has no {}'],
    ["gawk '{}", 'a quote that is not closed'],
  ])('%s is an error, and not a failed case', async (command, message) => {
    await expect(run({ source: '', status: 0 }, { command })).rejects.toThrow(message);
  });
});
