// Follows docs/new-dialect.md as a new user would, outside the repository, with the packed packages.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const example = resolve(import.meta.dirname, '..');
const root = resolve(example, '../..');
const read = (...parts) => fs.readFileSync(join(...parts), 'utf8');
const blocks = [
  ...read(root, 'docs/new-dialect.md').matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm),
].map(([, language, file, body]) => ({ language, file, body }));
const filesIn = (folder) => fs.readdirSync(join(example, folder)).map((name) => `${folder}/${name}`);

test("the page's files are this example's", () => {
  const shown = blocks
    .filter(({ file }) => /^(?:src|cases)\//.test(file))
    .map(({ file, body }) => [file, body]);
  const kept = [...filesIn('src'), ...filesIn('cases')].map((file) => [file, read(example, file)]);
  expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(kept));
});

test('the language has at most 200 lines', () => {
  expect(filesIn('src').flatMap((file) => read(example, file).match(/\n/g)).length).toBeLessThanOrEqual(200);
});

function shell(folder, line) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'));
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', LVALUE: root, npm_config_offline: 'true' };
  return spawnSync('bash', ['-c', `exec 2>&1\n${line}`], { cwd: folder, env, encoding: 'utf8', input: '' })
    .stdout;
}

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  if (!fs.existsSync(path)) fs.symlinkSync(target, path);
}

/** What `npm install` does, without a registry: other people's packages are borrowed from the repository. */
function install(folder, word, from = root) {
  const modules = join(folder, 'node_modules');
  const [, ours] = /^\.\/lvalue-(\w+)/.exec(word) ?? [];
  const name = ours ? `@lvalue/${ours}` : word.replace(/(?<=.)@.*/, '');
  if (ours)
    shell(
      folder,
      `mkdir -p node_modules/${name} && tar -xzf ${word} -C node_modules/${name} --strip-components 1`,
    );
  else
    link(
      [from, root].map((each) => join(each, 'node_modules', name)).find(fs.existsSync),
      join(modules, name),
    );
  const { bin = {}, dependencies = {} } = JSON.parse(read(modules, name, 'package.json'));
  for (const [command, script] of Object.entries(bin))
    link(join(modules, name, script), join(modules, '.bin', command));
  for (const dependency of ours ? Object.keys(dependencies) : []) {
    if (!dependency.startsWith('@lvalue/'))
      install(folder, dependency, fs.realpathSync(join(root, 'node_modules', name)));
  }
}

function setUp(folder, script) {
  for (const line of script.trim().split('\n')) {
    const [, verb, ...words] = line.split(' ');
    if (verb === 'pack') shell(folder, line);
    else for (const word of words.filter((each) => !each.startsWith('--'))) install(folder, word);
  }
}

test('the page leads to a language that runs and passes the shared laws', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'lvalue-tutorial-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  let last = '';
  for (const { language, file, body } of blocks) {
    if (file) {
      fs.mkdirSync(dirname(join(folder, file)), { recursive: true });
      fs.writeFileSync(join(folder, file), body);
    } else if (body.startsWith('npm pack ')) setUp(folder, body);
    else if (language === 'console') {
      for (const [, line, wanted] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        expect((last = shell(folder, line)), line).toBe(wanted);
      }
    }
  }
  expect(last).toMatch(/shared-laws +([1-9]\d+) of \1\b[^]* 0 failed/);
});
