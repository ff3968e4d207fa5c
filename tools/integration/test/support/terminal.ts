import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { environment } from './shell.js';

/** Runs a command on a real pseudo-terminal, which the system's `script` provides. */
export function openTerminal(command, { cwd, env }) {
  const quoted = command.map((word) => `'${word}'`).join(' ');
  const words =
    process.platform === 'darwin' ? ['-q', '/dev/null', ...command] : ['-qefc', quoted, '/dev/null'];
  const child = spawn('script', words, {
    cwd,
    env: { ...environment, TERM: 'xterm', SHELL: '/bin/sh', ...env },
  });
  onTestFinished(() => void child.kill());
  let screen = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
  const ended = new Promise((resolve) => child.on('close', resolve));

  /** Types keys, and gives what appears up to the awaited text: by default, the next prompt. */
  async function press(keys, awaited = /\n(?:\w*>| *\.\.\.) $/) {
    const start = screen.length;
    const shown = () => stripVTControlCharacters(screen.slice(start)).replaceAll('\r', '');
    child.stdin.write(keys);
    await vi.waitFor(
      () => awaited.test(shown()) || Promise.reject(new Error(`the terminal shows: ${shown()}`)),
      { timeout: 30_000, interval: 5 },
    );
    return shown();
  }

  return {
    press,
    enter: (line) => press(`${line}\r`),
    raw: () => screen,
    close: () => (child.stdin.write('\x04'), ended),
  };
}
