import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { lines } from './support.js';

const BIN = fileURLToPath(new URL('../bin/taskscript.cjs', import.meta.url));
const command = (args, input = '') =>
  spawnSync(process.execPath, [BIN, ...args], { input, encoding: 'utf8' });

describe('the command', () => {
  it('grants JavaScript, and waits for its timers', () => {
    const source = '~setTimeout (task; debug(~process.argv | last)), 1';
    expect(command(['-e', source, 'word'])).toMatchObject({ status: 0, stdout: 'word\n' });
  });

  it('guards the program under --sandbox', () => {
    const source = lines(
      'debug (array 1, 2).map(task; $ * 2)',
      'debug typeof (empty).valueOf.call(undefined)',
    );
    const { status, stdout } = command(['--sandbox', '-e', source]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '[ 2, 4 ]\n' });
    expect(command(['--sandbox', '-e', '~process.pid']).stderr).toContain('has not granted');
  });

  it('prints an error without its stack', () => {
    expect(command(['-e', "debug new Error 'plain'"]).stdout).toBe('Error: plain\n');
  });

  it('keeps variables and methods from one entry at the prompt to the next', () => {
    const entries = lines(
      'set n 20',
      'Twice task',
      '  return $ * 2',
      '',
      'nowhere',
      'if n',
      '  inc n',
      'else',
      '  nop',
      '',
      'Twice(n)',
      '',
    );
    const { stdout, stderr } = command(['--repl'], entries);
    expect(stdout).toContain('42');
    expect(stderr).toContain("unknown name 'nowhere'");
  });
});
