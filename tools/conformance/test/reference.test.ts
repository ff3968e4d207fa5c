// The reference pages must name all that the core lets a plugin say or use.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { syntax, tree } from '@lvalue/core';
import { expect, test } from 'vitest';
import { root } from './support.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

/** The members of the interfaces in a file of the core, or of some of them. */
function membersIn(file, names = '\\w+') {
  const bodies = read(`packages/core/src/${file}`).matchAll(
    new RegExp(`^export interface (?:${names})\\b[^]*?^}`, 'gm'),
  );
  const members = [...bodies].flatMap(([body]) => body.match(/(?<=^ {2}(?:readonly )?)\w+(?=[?:(<])/gm));
  expect(members.length).toBeGreaterThan(0);
  return members;
}

const unnamed = (text, names) => names.filter((name) => !new RegExp(`\`(?:\\w+\\.)?${name}[\`(]`).test(text));

test('every rule option and hook has a section with an example', () => {
  const sections = read('docs/rules.md').split(/^(?=##)/m);
  const withExamples = sections.filter(
    (section) => section.includes('```output') || section.startsWith('## '),
  );
  const options = [...membersIn('model/rules.ts'), ...membersIn('model/hooks.ts')];
  expect(unnamed(withExamples.join(''), options)).toEqual([]);
});

test('the page on plugins names every field and helper', () => {
  const files = [
    'dialect/plugin.ts',
    'model/language.ts',
    'model/types.ts',
    'model/run.ts',
    'node/command/command.ts',
  ];
  const fields = [
    ...files.flatMap((file) => membersIn(file)),
    ...membersIn('model/tree/nodes.ts', 'NamedPlace|FunctionShape'),
  ];
  expect(unnamed(read('docs/plugin.md'), [...fields, ...Object.keys(tree), ...Object.keys(syntax)])).toEqual(
    [],
  );
});
