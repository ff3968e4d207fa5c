import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const root = resolve(import.meta.dirname, '../../../..');

export const environment = {
  ...process.env,
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
};

/** An empty folder that lasts for one test. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lvalue-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeIn(folder, name, content);
  return folder;
}

export function writeIn(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

export function spawn([command, ...words], options = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    encoding: 'utf8',
    env: environment,
    input: '',
    timeout: 100_000,
    maxBuffer: 1 << 28,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { status, stdout, stderr };
}

/** As a user's shell would be: with nothing of this repository on the PATH, and none of npm's or nx's settings for it. */
export const outsideEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NX_|NODE_ENV$|npm_(?!config_(registry|userconfig|cache)))/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};
