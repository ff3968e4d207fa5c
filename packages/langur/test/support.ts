import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { langur, LvalueError } from '@lvalue/langur';
import { expect, onTestFinished } from 'vitest';

export const valueOf = (source, options = {}) => langur.run(source, options).value;

export function failureOf(source, options = {}, dialect = langur) {
  try {
    dialect.run(source, options);
  } catch (error) {
    expect(error).toBeInstanceOf(LvalueError);
    return error;
  }
  throw new Error(`this did not fail: ${source}`);
}

/** A folder for one test, with `inner/note.txt` in it. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'langur-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'inner'));
  writeFileSync(join(folder, 'inner/note.txt'), 'hello');
  return folder;
}

export function command(words, options = {}) {
  const bin = resolve(import.meta.dirname, '../bin/langur.cjs');
  return spawnSync(process.execPath, [bin, ...words], {
    encoding: 'utf8',
    input: '',
    timeout: 60_000,
    ...options,
  });
}
