import { LvalueError, type Run } from '@lvalue/core';
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Spool } from '../run/options.js';

const IN_MEMORY = 1 << 23;

/** Keeps the start of a stream in memory and the rest in a temporary file, so that memory stays flat. */
export function spoolToDisk(run: Run): Spool {
  const first: Uint8Array[] = [];
  let kept = 0;
  const offsets = [0];
  let descriptor: number | undefined;
  return {
    add(chunk) {
      if ((kept += chunk.length) <= IN_MEMORY) return void first.push(chunk);
      try {
        writeFileSync((descriptor ??= temporaryFile(run)), chunk);
      } catch (cause) {
        const message = 'cannot keep the input in a temporary file, to read it a second time';
        throw new LvalueError('file', message, {
          hint: 'name a file, or set TMPDIR to a folder with room',
          cause,
        });
      }
      offsets.push(offsets[offsets.length - 1] + chunk.length);
    },
    at(index) {
      const [start, end] =
        index < first.length ? [] : offsets.slice(index - first.length, index - first.length + 2);
      if (descriptor === undefined || end === undefined) return first[index];
      const chunk = new Uint8Array(end - start);
      readSync(descriptor, chunk, 0, chunk.length, start);
      return chunk;
    },
  };
}

function temporaryFile(run: Run): number {
  const { TMPDIR, TEMP } = process.env;
  const folder = mkdtempSync(join(TMPDIR || TEMP || '/tmp', 'csvpath-'));
  const descriptor = openSync(join(folder, 'input'), 'w+');
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // Where an open file can lose its name, nothing is left behind even if the process is killed.
  if (process.platform !== 'win32') remove();
  run.onEnd(() => {
    closeSync(descriptor);
    remove();
  });
  return descriptor;
}
