// Each dialect as a new user gets it: from the tarballs, in an empty folder outside the repository.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FIVE } from './support/languages.js';
import { brokenLinksOf, textOf } from './support/markdown.js';
import { outsideEnvironment, root, scratchFolder, spawn } from './support/shell.js';

const packs = mkdtempSync(join(tmpdir(), 'lvalue-packs-'));
beforeAll(() => expect(spawn(['node', 'scripts/pack.mjs', packs], { cwd: root }).status).toBe(0));
afterAll(() => rmSync(packs, { recursive: true }));

const tarball = (name) =>
  join(
    packs,
    readdirSync(packs).find((file) => file.startsWith(`lvalue-${name}-`)),
  );

const application = ({ name, counter, input }) => `
import { ${name}, LvalueError, parser, plugin } from '@lvalue/${name}';

const total: unknown = ${name}.run(${JSON.stringify(counter)}, { input: ${JSON.stringify(input)} }).scope.get('total');
const code: string = new LvalueError('code', 'message').code;
// @ts-expect-error The types are there, and are not \`any\`.
const wrong: number = plugin.name;
console.log(String(total), code, wrong, typeof parser.parse);
`;

test.each(FIVE)('$name installs with the core alone', (language) => {
  const { name, script, scriptFlags, counter, input } = language;
  const cwd = scratchFolder({
    'package.json': '{"type": "module"}',
    [script]: counter,
    'main.ts': application(language),
  });
  const run = (...words) => {
    const { status, stdout, stderr } = spawn(words, { cwd, input, env: outsideEnvironment });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', tarball('core'), tarball(name));
  expect(readdirSync(join(cwd, 'node_modules/@lvalue')).sort()).toEqual(['core', name].sort());
  expect(run(join(cwd, 'node_modules/.bin', name), '--vars', ...scriptFlags, script)).toMatch(
    /"total":"?2"?/,
  );

  run(
    'node',
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'main.ts',
  );
  expect(run('node', 'main.js')).toBe(`2 code ${name} function\n`);
  if (process.features.require_module) {
    expect(run('node', '--input-type=commonjs', '-p', `require('@lvalue/${name}').${name}.name`)).toBe(
      `${name}\n`,
    );
  }
});

test.each([...FIVE.map(({ name }) => name), 'core', 'conformance'])(
  '%s carries the pages that its README names, and their links work',
  (name) => {
    const cwd = scratchFolder();
    expect(spawn(['tar', '-xzf', tarball(name), '--strip-components', '1'], { cwd }).status).toBe(0);
    const named = textOf(join(cwd, 'README.md')).match(/docs\/[\w/-]+\.md/g);
    expect(named.filter((page) => !existsSync(join(cwd, page)))).toEqual([]);
    const pages = readdirSync(cwd, { recursive: true }).filter((file) => file.endsWith('.md'));
    expect(pages.flatMap((page) => brokenLinksOf(join(cwd, page)))).toEqual([]);
  },
);

test('the conformance kit installs, and scores an installed dialect', () => {
  const options = { cwd: scratchFolder({ 'package.json': '{}' }), env: outsideEnvironment };
  const tarballs = ['core', 'langur', 'conformance'].map(tarball);
  const installed = spawn(
    ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs],
    options,
  );
  expect(installed.status, installed.stderr).toBe(0);
  const { stdout, stderr } = spawn(
    ['node_modules/.bin/lvalue-conformance', '--dialect', 'langur', '--topic', 'variables-page'],
    options,
  );
  expect(stdout + stderr).toMatch(/^[1-9]\d+ passed, 0 failed/m);
});
