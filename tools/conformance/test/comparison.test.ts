import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { comparison } from './comparison.js';
import { importDialect, root } from './support.js';

test('docs/comparison.md says what the plugins say', async () => {
  const page = join(root, 'docs/comparison.md');
  const names = ['csvpath', 'langur', 'qtawk', 'chel', 'taskscript'];
  const text = comparison(await Promise.all(names.map((name) => importDialect(name))));
  await expect(await format(text, { ...(await resolveConfig(page)), filepath: page })).toMatchFileSnapshot(
    page,
  );
});
