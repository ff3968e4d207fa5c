// Runs the generator through nx, in a small workspace that borrows this one's tools.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createTree } from '@nx/devkit/testing';
import { afterAll, expect, test } from 'vitest';
import { dialect } from '../dist/dialect.js';

const root = resolve(import.meta.dirname, '../../..');
const workspace = mkdtempSync(join(tmpdir(), 'lvalue-generator-'));
afterAll(() => rmSync(workspace, { recursive: true, force: true }));

// prettier-ignore
const BORROWED = [
  'package.json', 'package-lock.json', 'nx.json', 'tsconfig.base.json', 'vitest.config.ts', 'eslint.config.js',
  '.prettierrc.json', '.gitignore', 'scripts', 'examples/tiny/src', 'examples/tiny/cases', 'examples/tiny/test',
  'packages/core/package.json', 'tools/conformance/package.json',
];

function run(folder, line) {
  // When nx runs this test, its variables would lead the inner nx back to the real workspace.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:NX_|npm_|VITEST)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    NO_COLOR: '1',
    NX_DAEMON: 'false',
    NX_ISOLATE_PLUGINS: 'false',
  };
  const { status, stdout, stderr } = spawnSync(line, { cwd: folder, env, shell: true, encoding: 'utf8' });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

test('the package that it makes builds, is tidy, runs and passes its tests', () => {
  for (const path of BORROWED) cpSync(join(root, path), join(workspace, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(workspace, 'node_modules'), 'junction');
  run(workspace, 'npx --no -- nx generate @lvalue/generator:dialect blue-jay --skipInstall --no-interactive');

  const made = join(workspace, 'packages/blue-jay');
  for (const room of ['parser', 'lower', 'library']) expect(existsSync(join(made, 'src', room))).toBe(true);
  run(workspace, 'npx --no -- prettier --check packages/blue-jay');
  run(made, 'npm run build');
  expect(run(made, 'node bin/blue-jay.cjs --version')).toBe('blue-jay 0.1.0\n');
  run(made, 'npm test');
  const { numPassedTests, numFailedTests } = JSON.parse(
    readFileSync(join(made, '.reports/tests.json'), 'utf8'),
  );
  expect(numFailedTests).toBe(0);
  // The shared laws are most of them.
  expect(numPassedTests).toBeGreaterThan(30);
});

test.each([
  ['Blue', 'use lower-case letters'],
  ['../up', 'use lower-case letters'],
  ['3d', 'start with a letter'],
  ['class', 'could not export it'],
  ['parser', 'could not export it'],
  ['core', 'packages/core exists already'],
])('the name %s is refused, and nothing is written', async (name, message) => {
  const tree = createTree();
  tree.write('packages/core/package.json', '{}');
  const before = tree.listChanges();
  await expect(dialect(tree, { name })).rejects.toThrow(message);
  expect(tree.listChanges()).toEqual(before);
});
