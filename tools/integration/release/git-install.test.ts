import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { FIVE } from '../test/support/languages.js';
import { outsideEnvironment, root, scratchFolder, spawn, writeIn } from '../test/support/shell.js';

test('installing the git URL in an empty folder gives the five commands', () => {
  const cwd = scratchFolder({ 'package.json': '{}' });
  const options = { cwd, env: outsideEnvironment, timeout: 1_000_000 };
  const installed = spawn(
    ['npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(root)}`],
    options,
  );
  expect(installed.status, installed.stderr).toBe(0);
  for (const { name, script, scriptFlags, counter, input } of FIVE) {
    writeIn(cwd, script, counter);
    const { stdout } = spawn([join(cwd, 'node_modules/.bin', name), '--vars', ...scriptFlags, script], {
      ...options,
      input,
    });
    expect(stdout, name).toMatch(/"total":"?2"?/);
  }
});
