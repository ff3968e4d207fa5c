import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { LvalueError } from '@lvalue/chel';
import { expect, onTestFinished } from 'vitest';

export const bin = resolve(import.meta.dirname, '../bin/chel.cjs');

export function failure(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(LvalueError);
    return error;
  }
  throw new Error('it did not fail');
}

/** A folder with these files, for one test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'chel-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function node(words, options = {}) {
  const env = { ...process.env, NO_COLOR: '1' };
  return spawnSync(process.execPath, words, {
    encoding: 'utf8',
    input: '',
    timeout: 60_000,
    env,
    ...options,
  });
}
