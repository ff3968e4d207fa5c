// `npm start` and `npm test` as a newcomer sees them, in a stand-in for the repository whose builds only talk.
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outsideEnvironment, root, scratchFolder, spawn } from './support/shell.js';

const nx = (failure) => `
const target = process.argv[2];
console.log(\`output of \${target}\\n\`.repeat(100));
console.error(\`errors of \${target}\`);
${failure}`;

function npm(script, failure = '') {
  const cwd = scratchFolder({
    'tools/.keep': '',
    'scripts/install.mjs': 'console.log("output of install")',
    'scripts/nx.mjs': nx(failure),
  });
  cpSync(join(root, 'scripts'), join(cwd, 'scripts'), { recursive: true, force: false });
  cpSync(join(root, 'package.json'), join(cwd, 'package.json'));
  // The tour needs the real commands. `npm test` must not have them, as it would clear their reports.
  for (const folder of ['packages', 'examples']) {
    if (script === 'start') symlinkSync(join(root, folder), join(cwd, folder));
    else cpSync(join(cwd, 'tools'), join(cwd, folder), { recursive: true });
  }
  const { status, stdout, stderr } = spawn(['npm', script], { cwd, env: outsideEnvironment });
  return { status, text: stdout + stderr };
}

test('npm start shows an example of each language in at most 60 lines', () => {
  const { status, text } = npm('start');
  expect(status, text).toBe(0);
  expect(text.match(/^examples\/\w+\$ /gm)).toHaveLength(5);
  expect(text.split('\n').length).toBeLessThanOrEqual(60);
});

test('npm test shows no log when it passes', () => {
  const { status, text } = npm('test');
  expect(status, text).toBe(0);
  expect(text).not.toMatch(/output of|errors of/);
  expect(text).toMatch(/^\d+ passed, 0 failed$/m);
});

test.each([
  ['start', 'build'],
  ['test', 'build'],
  ['test', 'test'],
])('npm %s fails with the log of a failed %s, and of nothing else', (script, target) => {
  const { status, text } = npm(script, `if (target === '${target}') process.exit(3);`);
  expect(status).toBe(3);
  expect([...new Set(text.match(/(?:output|errors) of \w+/g))]).toEqual([
    `output of ${target}`,
    `errors of ${target}`,
  ]);
  expect(text).not.toContain('examples/');
});

test('a step that a signal ends is a failure', () => {
  const { status, text } = npm('test', "process.kill(process.pid, 'SIGKILL');");
  expect(status).toBe(1);
  expect(text).toContain('ended by SIGKILL');
});
