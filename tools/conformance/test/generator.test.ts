// These need no interpreter but Node. `npm run test:presets` tries the other three.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareRules } from '@lvalue/conformance';
import { presets } from '@lvalue/core/presets';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { command, folderWith } from './support.js';

const { javascript } = presets;
const withKind = (name, rule) => ({
  ...javascript,
  kinds: { ...javascript.kinds, [name]: { ...javascript.kinds[name], ...rule } },
});
const described = parse(readFileSync(join(import.meta.dirname, '../interpreters/javascript.yaml'), 'utf8'));
const folderDescribing = (change, files) =>
  folderWith({ 'mine.yaml': JSON.stringify({ ...described, ...change }), ...files });

test('the preset agrees with Node on programs that end in every way, and a seed chooses them', async () => {
  const compare = (seed) => compareRules(javascript, 'javascript', { programs: 60, seed });
  const first = await compare(1);
  expect(first).toMatchObject({ programs: 60, agreed: 60, disagreements: [] });
  expect(Math.min(...Object.values(first.endings))).toBeGreaterThan(0);
  expect(await compare(1)).toEqual(first);
  expect(await compare(2)).not.toEqual(first);
});

test('a wrong rule is found, and shrunk to the lines that show it', async () => {
  const { agreed, disagreements } = await compareRules(withKind('const', { mutable: true }), 'javascript', {
    programs: 20,
  });
  expect(agreed).toBeLessThan(20);
  expect(disagreements[0]).toEqual({
    source: expect.stringMatching(/^const (\w) = \d+;\n\1 = \d+;$/),
    byInterpreter: 'prints nothing, and then fails: Assignment to constant variable.',
    byRules: 'prints nothing',
  });
});

test('the command scores rules of your own, on an interpreter that has no batch', () => {
  const program = `const print = console.log;\n{ (function () {\n${described.program}\n})() }`;
  const files = { 'rules.mjs': `export const rules = ${JSON.stringify(javascript)};` };
  const folder = folderDescribing({ batch: undefined, preset: undefined, program }, files);
  expect(command(folder, '--generate', 'mine.yaml', '--rules', 'rules.mjs', '--programs', '5')).toMatchObject(
    {
      status: 0,
      stdout: expect.stringMatching(/^mine: 5 of 5 agree \([1-5] finish/),
    },
  );
});

test('a disagreement fails the command', () => {
  const folder = folderDescribing({ print: 'print(<value> + 1);' });
  expect(command(folder, '--generate', 'mine.yaml', '--programs', '1')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('mine: 0 of 1 agree'),
  });
});

test.each([
  [{ batch: 'throw "broken"' }, [], 'ran 0 of 500 programs'],
  [{ preset: 'lua' }, [], "mine uses 'var', which is not in rules.kinds"],
  [{ preset: undefined }, [], 'which rules should it score'],
  [{ assign: '<name> = 1' }, [], "'assign' needs the slot <value>"],
  [{}, ['--programs', 'many'], "'programs' must be a whole number"],
  [{}, ['--topic', 'names'], '--topic does not go with --generate'],
])('%j with %j is refused', (change, words, message) => {
  expect(command(folderDescribing(change), '--generate', 'mine.yaml', ...words)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
