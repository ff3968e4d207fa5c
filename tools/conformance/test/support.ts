import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { loadSuite } from '@lvalue/conformance';
import { onTestFinished } from 'vitest';

export const root = resolve(import.meta.dirname, '../../..');
export const TINY = join(root, 'examples/tiny/dist/index.js');
export const TINY_COMMAND = join(root, 'examples/tiny/dist/command.js');
export const BIN = resolve(import.meta.dirname, '../bin/lvalue-conformance.js');

/** By name at run time, as this package depends on no dialect. */
export const importDialect = async (name, exported = name) => (await import(`@lvalue/${name}`))[exported];

/** A folder that lasts for one test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'lvalue-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** JSON is YAML too. */
export const topicOf = (cases) => JSON.stringify({ format: 1, basis: 'model-labelled', cases });

export function suiteOf(testCase, settings = {}) {
  const topic = typeof testCase === 'string' ? testCase : topicOf({ only: testCase });
  return loadSuite(
    folderWith({ 'topic.yaml': topic, 'suite.yaml': JSON.stringify({ format: 1, ...settings }) }),
  );
}

export function command(cwd, ...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], { cwd, encoding: 'utf8' });
  return { status, stdout, stderr };
}
