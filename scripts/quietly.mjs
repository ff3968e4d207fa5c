import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Runs Node with each list of words in turn, behind one line of progress. The first to fail ends the work, and
 * its log goes to standard error. Gives the status to exit with.
 */
export function quietly(activity, steps) {
  const started = Date.now();
  process.stdout.write(`${activity} ... `);
  for (const words of steps) {
    const { status, log } = logged(words);
    if (status === 0) continue;
    console.log('failed');
    process.stderr.write(log);
    return status;
  }
  console.log(`done in ${Math.round((Date.now() - started) / 1000)} s`);
  return 0;
}

/** One file for both streams keeps their order, and has no limit on its length. */
function logged(words) {
  const folder = mkdtempSync(join(tmpdir(), 'lvalue-log-'));
  const path = join(folder, 'log');
  const file = openSync(path, 'a');
  try {
    const { status, signal, error } = spawnSync(process.execPath, words, { stdio: ['ignore', file, file] });
    const ending = status === null ? `${error ?? `ended by ${signal}`}\n` : '';
    return { status: status ?? 1, log: readFileSync(path, 'utf8') + ending };
  } finally {
    closeSync(file);
    rmSync(folder, { recursive: true });
  }
}
