// Runs the examples of the manual. CONTRIBUTING.md says what each kind of block means.
import { transformSync } from 'esbuild';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blocksOf, brokenLinksOf, pages, textOf } from './support/markdown.js';
import { root, scratchFolder, spawn, writeIn } from './support/shell.js';

const PROGRAMS = {
  langur: ['langur', 'main.langur'],
  chel: ['chel', 'main.chel'],
  taskscript: ['taskscript', 'Main.sai'],
  qtawk: ['qtawk', '-f', 'main.awk'],
  awk: ['qtawk', '--posix', '-f', 'main.awk'],
  csvpath: ['csvpath', '--json', '-f', 'main.csvpath'],
  js: ['node', 'example.mjs'],
  ts: ['node', 'example.mjs'],
};
const NOT_RUN = ['text', 'sh', 'output'];

function write(folder, { language, body }, name) {
  const code = language === 'ts' ? transformSync(body, { loader: 'ts', target: 'node20' }).code : body;
  if (name.endsWith('.ts')) writeIn(folder, name, body);
  writeIn(folder, name.replace(/\.ts$/, '.js'), code);
}

function runProgram(folder, block, next) {
  const command = PROGRAMS[block.language];
  write(folder, block, command.at(-1));
  const { status, stdout, stderr } = spawn(command, { cwd: folder });
  expect.soft(block.language === 'csvpath' ? [0, 3] : [0], `${block.where}\n${stderr}`).toContain(status);
  if (next?.language === 'output') expect.soft(stdout, block.where).toBe(next.body);
}

function runTranscript(folder, { body, where }) {
  expect(body, where).toMatch(/^\$ /);
  for (const exchange of body.split(/^\$ /m).slice(1)) {
    const [line] = /^(?:.*\\\n)*.*\n/.exec(exchange);
    const { stdout } = spawn(['bash', '-c', `exec 2>&1\n${line}`], { cwd: folder });
    expect.soft(stdout.trimEnd(), `${where}: ${line}`).toBe(exchange.slice(line.length).trimEnd());
  }
}

test('the index has every page of the manual', () => {
  const others = pages().filter((page) => page.startsWith('docs/') && page !== 'docs/README.md');
  const index = textOf('docs/README.md');
  expect(others.filter((page) => !index.includes(`(${page.slice('docs/'.length)})`))).toEqual([]);
});

describe.each(pages())('%s', (page) => {
  const blocks = blocksOf(page);

  test('links only to files and headings that exist', () => {
    expect(brokenLinksOf(page)).toEqual([]);
  });

  if (blocks.every(({ language }) => NOT_RUN.includes(language))) return;

  test('has examples that work', () => {
    const folder = scratchFolder({ 'package.json': '{"type": "module"}' });
    for (const name of ['node_modules', 'examples']) symlinkSync(join(root, name), join(folder, name));
    for (const [index, block] of blocks.entries()) {
      if (block.file) write(folder, block, block.file);
      else if (block.language === 'console') runTranscript(folder, block);
      else if (Object.hasOwn(PROGRAMS, block.language)) runProgram(folder, block, blocks[index + 1]);
      else expect.soft(NOT_RUN, `${block.where}: a block of an unknown kind`).toContain(block.language);
    }
  });
});
