import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, ORDERS } from './helpers.js';

const ERASE_LINE = '\r\x1B[K';
const hasTerminals = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

/** Runs a shell command on a terminal, and makes the file `seen` once the screen shows a count of lines. */
async function onTerminal(shellCommand) {
  const cwd = folderWith({ 'orders.csv': ORDERS });
  const env = { ...process.env, SHELL: '/bin/sh', NODE: process.execPath, CSVPATH: COMMAND };
  const child = spawn('script', ['-qec', shellCommand, '/dev/null'], { cwd, env });
  let screen = '';
  child.stdout.on('data', (text) => {
    screen += text;
    if (/\d lines/.test(screen)) writeFileSync(join(cwd, 'seen'), '');
  });
  const [status] = await once(child, 'close');
  return { status, screen };
}

/** Writes rows until progress has been seen, or for so many tenths of a second, and then a last one. */
function slowRows(tenths) {
  return `(for row in $(seq ${tenths}); do [ -e seen ] && break; echo a,b; sleep 0.1; done; echo end,b)`;
}

const RUN = `"$NODE" "$CSVPATH" '$[*][ #0 == "end" ]'`;

describe.runIf(hasTerminals)('progress', () => {
  test('is shown in a long run, and erased before a line is written', async () => {
    const { status, screen } = await onTerminal(`${slowRows(100)} | ${RUN}`);
    expect(status).toBe(0);
    expect(screen).toMatch(/standard input: \d+ lines/);
    expect(screen).toContain(`lines${ERASE_LINE}end,b\r\n`);
    expect(screen.split(ERASE_LINE).at(-1)).not.toContain('lines');
  });

  test('stays out of a standard error that is no terminal', async () => {
    const { screen } = await onTerminal(`${slowRows(16)} | ${RUN} 2>errors; cat errors`);
    expect(screen).toBe('end,b\r\n');
  });
});
