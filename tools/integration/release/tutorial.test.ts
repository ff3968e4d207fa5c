// The tutorial to its last step, with the real npm: the tarball that it makes installs alone, and works.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf } from '../test/support/markdown.js';
import { outsideEnvironment, root, scratchFolder, spawn, writeIn } from '../test/support/shell.js';

function shell(cwd, script) {
  const options = { cwd, env: { ...outsideEnvironment, LVALUE: root }, timeout: 600_000 };
  const { status, stdout, stderr } = spawn(['bash', '-e', '-c', script], options);
  expect(status, `${script}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

test("the tutorial's language can be published", () => {
  const builder = scratchFolder();
  for (const { language, file, body } of blocksOf('docs/new-dialect.md')) {
    if (file) writeIn(builder, file, body);
    else if (language === 'sh' && !body.includes('nx generate')) shell(builder, body);
    else if (body.startsWith('$ npx tsc')) shell(builder, 'npx --no tsc');
  }
  const user = scratchFolder({ 'package.json': '{}' });
  shell(user, `npm install --no-audit --no-fund "${join(builder, 'tiny-0.1.0.tgz')}"`);
  expect(shell(user, `node_modules/.bin/tiny -e 'print 40 + 2'`)).toBe('42\n');
  expect(shell(user, `node -e "import('tiny').then(({ tiny }) => console.log(tiny.name))"`)).toBe('tiny\n');
});
