import { describe, expect, test } from 'vitest';
import { LANGUAGES } from './support/languages.js';
import { scratchFolder } from './support/shell.js';
import { openTerminal } from './support/terminal.js';

const COLOUR = '\x1b[31m';

async function open({ name, command }, env = {}) {
  const terminal = openTerminal(command, { cwd: scratchFolder({ 'data.csv': 'a\nb\n' }), env });
  await terminal.press('', /> $/);
  if (name === 'csvpath') await terminal.enter(':file data.csv');
  return terminal;
}

describe.each(LANGUAGES)('the prompt of $name', (language) => {
  test('keeps variables through an error, explains them, and goes back', async () => {
    const terminal = await open(language);
    const shown = [];
    for (const line of language.entries) shown.push(await terminal.enter(line));
    expect(shown[1]).toMatch(/\.\.\. $/);
    expect(shown.at(-1)).toContain('error: ');
    expect(await terminal.enter(':vars')).toMatch(/frame\n[^]*total = "?2"? {2}\(\w+, \w+/);
    expect(await terminal.enter(':why total')).toMatch(/declared at <entry 1>[^]*total = "?2"?, was "?1"?/);
    await terminal.enter(':undo');
    expect(await terminal.enter(':vars')).toMatch(/total = "?1"? /);
    expect(terminal.raw()).not.toContain(COLOUR);
    expect(await terminal.close()).toBe(0);
  });

  test('completes names, recalls lines, and has colour', async () => {
    const terminal = await open(language, { NO_COLOR: '' });
    await terminal.enter(language.entries[0]);
    await terminal.press(language.name === 'chel' ? 'echo $tota' : 'tota', /tota$/);
    expect(await terminal.press('\t', /l/)).toMatch(/^(.*tota)?l/);
    await terminal.press('\x03');
    expect(await terminal.press('\x1b[A', /1/)).toContain(language.entries[0]);
    await terminal.press('\x03');
    await terminal.enter(language.entries.at(-1));
    expect(terminal.raw()).toContain(COLOUR);
  });
});
