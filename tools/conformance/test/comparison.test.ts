import { join } from 'node:path';
import { spellings } from '@lvalue/conformance/laws';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { comparison } from './comparison.js';
import { presetLanguages } from './preset-dialects.js';
import { importDialect, root } from './support.js';

test('docs/comparison.md says what the rules of the nine languages say', async () => {
  const page = join(root, 'docs/comparison.md');
  const five = await Promise.all(
    ['csvpath', 'langur', 'qtawk', 'chel', 'taskscript'].map(async (name) => ({
      dialect: await importDialect(name),
      spelling: spellings[name],
    })),
  );
  const text = comparison([...five, ...presetLanguages]);
  await expect(await format(text, { ...(await resolveConfig(page)), filepath: page })).toMatchFileSnapshot(
    page,
  );
});
