import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConversions, loadSuite } from '@lvalue/conformance';
import { defineDialect } from '@lvalue/core';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { importDialect, root } from './support.js';

const DIALECTS = [['csvpath'], ['langur'], ['qtawk'], ['qtawk', 'awk', '--posix'], ['chel'], ['taskscript']];
const reasons = (outcomes) =>
  outcomes.filter(({ status }) => status === 'failed').map(({ reason }) => reason);

test.each(DIALECTS.slice(0, -1))(
  '%s %s: each entry of the table changes some case',
  async (name, exported, flag) => {
    const outcomes = await checkConversions(await importDialect(name, exported), loadSuite(name), flag);
    expect(outcomes.length).toBeGreaterThan(0);
    expect(reasons(outcomes)).toEqual([]);
  },
);

test('an entry that nothing reaches fails the law', async () => {
  const { parser, plugin } = await importDialect('chel');
  const table = { ...plugin.types.table, nothing: { to: { text: String } } };
  const decorated = defineDialect(parser, { ...plugin, types: { ...plugin.types, table } });
  expect(reasons(await checkConversions(decorated, loadSuite('chel')))).toEqual([
    'no case changes when the conversion from nothing to text is replaced',
  ]);
});

function tableOf({ name, plugin }) {
  const rows = Object.entries(plugin.types.table).filter(([, { to }]) => to);
  if (rows.length === 0)
    return `### ${name}\n\nIts values are JavaScript's own, and convert as those do. Its table has no entries.`;
  const targets = [...new Set(rows.flatMap(([, { to }]) => Object.keys(to)))];
  const cell = ({ to, loses }, target) => (!to[target] ? '' : loses?.[target] ? 'may lose' : 'yes');
  const lines = [
    ['From \\ to', ...targets],
    ['-', ...targets.map(() => '-')],
    ...rows.map(([from, row]) => [from, ...targets.map((target) => cell(row, target))]),
  ];
  return `### ${name}\n\n${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}`;
}

// `vitest -u` writes them anew.
test("the tables in the manual are the code's", async () => {
  const path = join(root, 'docs/coercion.md');
  const [text] = readFileSync(path, 'utf8').split(/^### /m);
  const dialects = await Promise.all(DIALECTS.map(([name, exported]) => importDialect(name, exported)));
  await expect(
    await format([text, ...dialects.map(tableOf)].join('\n\n'), { parser: 'markdown' }),
  ).toMatchFileSnapshot(path);
});
