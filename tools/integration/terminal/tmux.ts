import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { environment, scratchFolder, spawn } from '../test/support/shell.js';

const PROMPT = /(?:^|\n)(?:\w*>| *\.\.\.)$/;

/** Runs a command in a tmux server of its own, which reads no configuration. */
export function openTerminal(command, { cwd = scratchFolder(), env = {} } = {}) {
  const own = scratchFolder();
  function tmux(words, input = '') {
    const settings = { cwd, input, env: { ...environment, XDG_STATE_HOME: own, SHELL: '/bin/sh', ...env } };
    return spawn(['tmux', '-u', '-f', '/dev/null', '-S', join(own, 'socket'), ...words], settings).stdout;
  }
  const quoted = command.map((word) => `'${word}'`).join(' ');
  // The shell outlives the command, to show its status, and leaves Ctrl+C to it.
  tmux(['new-session', '-d', '-x', '120', '-y', '400', `trap : INT; ${quoted}; echo "status $?"; cat`]);
  onTestFinished(() => void tmux(['kill-server']));

  const screen = (...flags) => tmux(['capture-pane', '-p', ...flags]).trimEnd();

  /** Gives what the screen has gained, from the line that was its last, once that fits the pattern. */
  async function after(action, awaited) {
    const before = screen();
    action();
    return vi.waitFor(
      () => {
        const now = screen();
        const shown = now.slice(before.lastIndexOf('\n') + 1);
        if (now === before || !awaited.test(shown)) throw new Error(`the terminal shows:\n${now}`);
        return shown;
      },
      { timeout: 30_000, interval: 20 },
    );
  }

  const press = (keys, awaited = PROMPT) => after(() => tmux(['send-keys', '-l', '--', keys]), awaited);
  function paste(text) {
    tmux(['load-buffer', '-'], text);
    tmux(['paste-buffer', '-p']);
  }

  return {
    shows: (awaited = PROMPT) =>
      vi.waitFor(() => awaited.exec(screen()) ?? Promise.reject(new Error(screen())), 30_000),
    press,
    enter: (line, awaited) => press(`${line}\r`, awaited),
    paste: (text, awaited = /\n\w*>$/) => after(() => paste(text), awaited),
    withColours: () => screen('-e'),
    close: async () => Number(/status (\d+)/.exec(await press('\x04', /status \d+/))[1]),
  };
}
