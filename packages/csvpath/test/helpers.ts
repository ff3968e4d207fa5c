import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { csvpath } from '@lvalue/csvpath';
import { onTestFinished } from 'vitest';

export const ORDERS = 'id,city,qty\n1,Oslo,4\n2,Oslo,10\n3,Lima,9\n';
export const COMMAND = fileURLToPath(new URL('../bin/csvpath.cjs', import.meta.url));

/** Runs a match part on each line after the header. */
export function match(components, options = {}, dialect = csvpath) {
  return dialect.run(`$[1*][ ${components} ]`, { input: ORDERS, ...options });
}

/** Gives whole numbers below a count, the same ones for the same seed. */
export function randomFrom(seed) {
  return (count) => (seed = (seed * 48271) % 2147483647) % count;
}

export function cutUp(text, random) {
  const bytes = Buffer.from(text);
  const longest = [1, 5, 40][random(3)];
  const chunks = [];
  for (let at = 0; at < bytes.length;) chunks.push(bytes.subarray(at, (at += 1 + random(longest))));
  return chunks;
}

export function failure(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('it did not fail');
}

export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'csvpath-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function command(words, { files = { 'orders.csv': ORDERS }, ...options } = {}) {
  const settings = { cwd: folderWith(files), encoding: 'utf8', maxBuffer: Infinity, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], settings);
  return { status, stdout, stderr };
}
