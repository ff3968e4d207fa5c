import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { folderWith, root, TINY, topicOf } from './support.js';

test('the laws can be bundled for a browser', async () => {
  const stdin = { contents: "export * from '@lvalue/conformance/laws'", resolveDir: root };
  const { metafile } = await build({
    stdin,
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
  });
  expect(Object.values(metafile.outputs)[0]).toMatchObject({
    exports: ['checkLaws', 'spellings'],
    imports: [],
  });
});

test('in vitest, a wrong case and a broken law each fail a test of their own', () => {
  const folder = folderWith({
    'cases/sums.yaml': topicOf({
      right: { source: 'print 1', output: '1\n' },
      wrong: { source: 'print 1', output: '2\n' },
      flagged: { source: '', flags: ['--check'], status: 0 },
    }),
    'mine.test.mjs': `import { testConformance } from '@lvalue/conformance/vitest';
      import { tiny } from ${JSON.stringify(TINY)};
      const declare = { variable: 'let <name> = <value>', constant: 'let <name> = <value>' };
      const spelling = { declare, assign: '<name> = <value>', print: 'print <name>' };
      testConformance({ dialect: tiny, cases: 'cases', spelling });`,
  });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const words = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--no-cache'];
  const { stdout } = spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
  const results = JSON.parse(stdout).testResults[0].assertionResults;
  const titles = (wanted) => results.filter(({ status }) => status === wanted).map(({ title }) => title);
  expect(titles('failed')).toEqual(['wrong', 'read-only (constant)']);
  expect(titles('skipped')).toEqual(['flagged']);
  expect(titles('passed')).toEqual(expect.arrayContaining(['right', 'read-after-write (variable)']));
});
