// Every case and every shared law, for each of the five languages.
import { loadSuite, suiteNames } from '@lvalue/conformance';
import { checkLaws, spellings } from '@lvalue/conformance/laws';
import { testConformance } from '@lvalue/conformance/vitest';
import { expect, test } from 'vitest';
import { importDialect } from './support.js';

for (const cases of suiteNames()) testConformance({ cases });

/** A law is left out only where the language has no such thing. */
const INAPPLICABLE = {
  chel: [],
  // One frame, no functions, and nothing read-only.
  csvpath: [
    'read-only',
    'shadowing',
    'start-of-scope',
    'end-of-scope',
    'write-from-a-block',
    'closure-capture',
    'closure-write',
    'shadowing-in-a-function',
    'variables-of-the-caller',
  ],
  langur: [],
  qtawk: [],
  taskscript: [],
};

test.each(suiteNames())('%s: every law that can apply is tried', async (name) => {
  const skipped = checkLaws(await importDialect(name), spellings[name]).filter(
    ({ status }) => status === 'skipped',
  );
  expect(skipped.map(({ law }) => law)).toEqual(INAPPLICABLE[name]);
});

test.each(suiteNames())("%s: no case claims the word of the language's authors", (name) => {
  expect(loadSuite(name).cases.filter(({ basis }) => basis === 'author')).toEqual([]);
});
