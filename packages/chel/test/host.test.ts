import { chel, defineCommand, LvalueError } from '@lvalue/chel';
import { folderFiles } from '@lvalue/core/node';
import { describe, expect, test } from 'vitest';
import { failure, folderWith } from './support.js';

function received(parameters, call) {
  let values;
  chel.run(`probe ${call}`, { commands: { probe: { parameters, run: (given) => void (values = given) } } });
  return values;
}

describe('parameters', () => {
  test.each([
    ['text', '007', '007'],
    ['number', '(-1.5e1)', -15],
    ['integer', '007', 7],
    ['boolean', 'FALSE', false],
    ['date', '2024-01-31T08:00', new Date(Date.UTC(2024, 0, 31, 8))],
    ['list', '(a b)', ['a', 'b']],
    ['list', '[a {k: v}]', ['a', { k: 'v' }]],
    ['map', '{K: [v]}', { K: ['v'] }],
    ['any', '[a]', ['a']],
  ])('%s converts %s', (type, written, value) => {
    expect(received({ value: { position: 1, type } }, written)).toEqual({ value });
  });

  test.each([
    ['text', '[a]'],
    ['number', '4x'],
    ['integer', '1.5'],
    ['boolean', 'yes'],
    ['date', 'Friday'],
    ['list', '{}'],
    ['map', 'a'],
  ])('%s refuses %s, and names the parameter', (type, written) => {
    const error = failure(() => received({ size: { type } }, `-size ${written}`));
    expect(error).toMatchObject({ code: 'type', message: expect.stringContaining('-size of probe') });
  });

  const parameters = {
    who: { position: 1 },
    dryRun: { type: 'flag' },
    times: { type: 'integer', default: 1 },
    note: { optional: true },
  };

  test('a flag takes no value, and what is left out has its default', () => {
    expect(received(parameters, '-DRYRUN Ada')).toEqual({
      who: 'Ada',
      dryRun: true,
      times: 1,
      note: undefined,
    });
    expect(received(parameters, 'Bo -times 3')).toMatchObject({ dryRun: false, times: 3 });
  });

  test('a missing one is named, and a misspelt one gets a suggestion', () => {
    expect(failure(() => received(parameters, '')).message).toBe('probe needs <who>');
    expect(failure(() => received(parameters, 'Ada -tiems 2')).hint).toBe('did you mean -times?');
  });
});

describe('commands', () => {
  const later = defineCommand({
    description: 'Waits.',
    parameters: { value: { position: 1, description: 'What to yield.' } },
    run: async ({ value }) => {
      await new Promise((resolve) => setTimeout(resolve));
      if (value === 'bad') throw new Error('no good');
      return [value, 1];
    },
  });
  const commands = { 'Time:Later': later };

  test('one that waits works inside subscripts, scripts, loops and chains', async () => {
    const files = folderFiles(folderWith({ 'tool.chel': 'param x -numbered 1\nreturn << (time:later $x$)' }));
    const program =
      'sub f (\nparam x -numbered 1\nreturn << (tool $x$)\n)\nforeach x [a b] (f $x$ >> echo $~:1$)';
    expect((await chel.runAsync(program, { commands, host: { files } })).output).toBe('a\nb\n');
  });

  test('one that waits is refused by run', () => {
    expect(failure(() => chel.run('time:later a', { commands })).code).toBe('needs-async');
  });

  test('a failure is placed at the call, waited for or not', async () => {
    await expect(chel.runAsync('echo a\ntime:later bad', { commands })).rejects.toMatchObject({
      code: 'command-failed',
      message: 'Time:Later: no good',
      location: { line: 2 },
      output: 'a\n',
    });
    const refuse = {
      run() {
        throw new LvalueError('mine', 'no');
      },
    };
    expect(failure(() => chel.run('\nrefuse', { commands: { refuse } }))).toMatchObject({
      code: 'mine',
      location: { line: 2 },
    });
  });

  test("a bad call of a subscript that waits is still the caller's fault", async () => {
    const program = 'sub f (\ntime:later a\nparam x -numbered 1\n)\nf';
    await expect(chel.runAsync(program, { commands })).rejects.toMatchObject({
      code: 'arguments',
      location: { line: 5 },
    });
  });

  test('help, isdefined and suggestions know it', () => {
    const output = (program) => chel.run(program, { commands }).output;
    expect(output('help time:later')).toBe('usage: Time:Later <value>\nWaits.\n  <value>  What to yield.\n');
    expect(output('help time:')).toBe('Time:Later  Waits.\n');
    expect(output('help')).toMatch(/^Time:Later +Waits\.$/m);
    expect(output('isdefined time:later')).toBe('true\n');
    expect(failure(() => output('time:latr')).hint).toBe("did you mean 'time:later'?");
  });

  test('it wins over a subscript, and can write output of its own', () => {
    const say = { run: (_, { write }) => write('host\n') };
    expect(chel.run('sub say (echo mine)\nsay', { commands: { say } }).output).toBe('host\n');
  });

  test('a subscript from an earlier run has only the commands of the run that calls it', () => {
    const { scope } = chel.run('sub f (secret)', { commands: { secret: { run: () => 1 } } });
    expect(failure(() => chel.run('f', { scope })).code).toBe('unknown-function');
  });

  test.each([
    [{ echo: later }],
    [{ 'a b': later }],
    [{ a: later, A: later }],
    [{ a: {} }],
    [{ a: { ...later, parameters: { x: { type: 'colour' } } } }],
    [{ a: { ...later, parameters: { x: { position: 1 }, y: { position: 1 } } } }],
    [{ a: { ...later, parameters: { x: { position: 0 } } } }],
  ])('a faulty definition is a usage error: %#', (faulty) => {
    expect(failure(() => chel.run('', { commands: faulty })).code).toBe('usage');
  });
});

describe('values', () => {
  test("a host's values are converted, and neither changed nor frozen", () => {
    const given = {
      n: 1.5,
      ok: true,
      none: null,
      when: new Date(0),
      set: new Set([2n]),
      map: new Map([[1, 'a']]),
    };
    const before = structuredClone(given);
    expect(chel.run('return $given$', { variables: { given } }).value).toEqual({
      ...{ n: '1.5', ok: 'true', none: '', when: '1970-01-01T00:00:00.000Z' },
      ...{ set: ['2'], map: { 1: 'a' } },
    });
    expect(given).toEqual(before);
    expect(Object.isFrozen(given)).toBe(false);
  });

  test('what Chel cannot hold is refused', () => {
    const cycle = [];
    cycle.push({ cycle });
    for (const given of [cycle, () => 1, { a: 1, A: 2 }])
      expect(failure(() => chel.run('', { variables: { given } })).code).toBe('type');
  });

  test('a compiled program runs with new variables', () => {
    const rule = chel.compile('gt 100 $order:total$', { variables: ['order'] });
    expect([99, 101].map((total) => rule.run({ variables: { order: { total } } }).value)).toEqual([
      'false',
      'true',
    ]);
  });
});
