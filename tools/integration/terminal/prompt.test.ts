import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../test/support/languages.js';
import { scratchFolder } from '../test/support/shell.js';
import { openTerminal } from './tmux.js';

const COLOUR = '\x1b[31m';

async function open({ name, command }, env = {}) {
  const terminal = openTerminal(command, {
    cwd: scratchFolder({ 'data.csv': 'price,first name\n2,b\n' }),
    env,
  });
  await terminal.shows();
  if (name === 'csvpath') await terminal.enter(':file data.csv');
  return terminal;
}

describe.each(LANGUAGES)('the prompt of $name', (language) => {
  test('keeps variables through an error, explains them, and goes back', async () => {
    const terminal = await open(language);
    const shown = [];
    for (const line of language.entries) shown.push(await terminal.enter(line));
    expect(shown[1]).toMatch(/\.\.\.$/);
    expect(shown.at(-1)).toContain('error: ');
    expect(await terminal.enter(':vars')).toMatch(/frame\n[^]*total = "?2"? {2}\(\w+, \w+/);
    expect(await terminal.enter(':why total')).toMatch(/declared at <entry 1>[^]*total = "?2"?, was "?1"?/);
    await terminal.enter(':undo');
    expect(await terminal.enter(':vars')).toMatch(/total = "?1"? /);
    expect(terminal.withColours()).not.toContain(COLOUR);
    expect(await terminal.close()).toBe(0);
  });

  test('completes names, recalls lines, and has colour', async () => {
    const terminal = await open(language, { NO_COLOR: '' });
    await terminal.enter(language.entries[0]);
    await terminal.press(language.name === 'chel' ? 'echo $tota' : 'tota', /tota$/);
    expect(await terminal.press('\t', /total/)).toContain('total');
    await terminal.press('\x03');
    expect(await terminal.press('\x1b[A', /1$/)).toContain(language.entries[0]);
    await terminal.press('\x03');
    await terminal.enter(language.entries.at(-1));
    expect(terminal.withColours()).toContain(COLOUR);
  });
});

const named = (name) => LANGUAGES.find((language) => language.name === name);

describe('Ctrl+C stops an entry, and keeps the variables', () => {
  test.each([
    ['langur', 'total = 5; writeln 6 * 7; for { }'],
    ['langur', 'total = 5; writeln 6 * 7; read()'],
    ['langur', 'total = 5; writeln 6 * 7; sleep(100000)'],
    ['qtawk', 'total = 5; print 6 * 7; while (1) { }'],
    ['chel', `foreach n << (range 42 43) (\rvar total 5\recho $n$\r${named('chel').endless})`],
    ['taskscript', 'if true\r  set total 5\r  debug 6 * 7\r  while true .. nop\r'],
    [
      'taskscript',
      'Wait promise\r  set total 5\r  debug 6 * 7\r  ~setTimeout Math.random, 100000\r\rpromising Wait()\rcatch\r  nop\r',
    ],
  ])('%s: %j', async (name, entry) => {
    const terminal = await open(named(name));
    await terminal.enter(named(name).entries[0]);
    await terminal.enter(entry, /42$/);
    expect(await terminal.press('\x03')).toContain('interrupted');
    expect(await terminal.enter(':vars')).toMatch(/total = "?1"? /);
    expect(await terminal.close()).toBe(0);
  });
});

describe('a paste means what it means in a file', () => {
  test('an else on its own line is an error in langur, and nothing runs', async () => {
    const terminal = await open(named('langur'));
    const shown = await terminal.paste('if true {\n\twriteln 6 * 7\n}\nelse {\n\twriteln 7 * 8\n}\n');
    expect(shown).toContain("<entry 1>:4:1: error: 'else' must follow");
    expect(shown).not.toMatch(/42|56/);
  });

  test('a task may have an empty line, and be called above its definition', async () => {
    const terminal = await open(named('taskscript'));
    const text = 'debug Twice(21)\n\nTwice task given n\n  set m n * 2\n\n\n  return m\n';
    expect(await terminal.paste(text)).toMatch(/\n42\ntaskscript>$/);
  });

  test('one that stops within a line waits for Enter, and may hold directives', async () => {
    const terminal = await open(named('langur'));
    await terminal.paste('var x = 6\nx *= 7\n:vars', /:vars$/);
    expect(await terminal.enter('', /x = 42[^]*>$/)).toContain('x = 42');
  });

  test('a tab is text, and completes nothing', async () => {
    const terminal = await open(named('langur'));
    expect(await terminal.paste('len(qs:any/writel\t/)\n')).toMatch(/\n7\n/);
  });
});

test('history is there next time, and private', async () => {
  const env = { XDG_STATE_HOME: scratchFolder() };
  const first = await open(named('langur'), env);
  await first.enter('6 * 7');
  await first.close();
  const file = join(env.XDG_STATE_HOME, 'lvalue/langur.history');
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['6 * 7\n', 0o600]);
  const second = await open(named('langur'), env);
  expect(await second.enter('\x1b[A')).toContain('\n42\n');
});

test('a prompt opens where history cannot be kept', async () => {
  const terminal = await open(named('langur'), { XDG_STATE_HOME: join(scratchFolder({ file: '' }), 'file') });
  expect(await terminal.enter('6 * 7')).toBe('langur> 6 * 7\n42\nlangur>');
});

test('CsvPath completes the names of headers', async () => {
  const terminal = await open(named('csvpath'));
  await terminal.press('@a = #pr', /pr$/);
  await terminal.press('\t', /#price$/);
  await terminal.press(' @b = #"f', /f$/);
  await terminal.press('\t', /#"first name"$/);
  await terminal.enter('');
  expect(await terminal.enter(':vars')).toMatch(/@b = "?b/);
});
