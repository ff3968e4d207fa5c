import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/qtawk.cjs', import.meta.url));

/** A folder that lasts for one file of tests, with two ways to run the command there. */
export function workplace() {
  const cwd = mkdtempSync(join(tmpdir(), 'qtawk-'));
  afterAll(() => rmSync(cwd, { recursive: true }));
  const env = { ...process.env, NODE: process.execPath, BIN };
  const options = { cwd, env, encoding: 'utf8', timeout: 20_000 } as const;
  return {
    cwd,
    command: (words: string[], input = '') =>
      spawnSync(process.execPath, [BIN, ...words], { ...options, input }),
    shell: (line: string) => spawnSync('sh', ['-c', `qtawk() { "$NODE" "$BIN" "$@"; }; ${line}`], options),
  };
}
