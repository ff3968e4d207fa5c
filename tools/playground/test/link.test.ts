import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstProgram, languageNames } from '../src/languages/index.js';
import { fromFragment, toFragment } from '../src/link.js';

test('a link gives back the language, the code and the input', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }));
  const programs = fc.record({ language: fc.constantFrom(...languageNames), code: text, input: text });
  fc.assert(
    fc.property(programs, (program) => {
      const { hash } = new URL(`http://localhost/${toFragment(program)}`);
      expect(fromFragment(hash)).toEqual(program);
    }),
    { seed: 1 },
  );
});

test('a link does not end in punctuation', () => {
  expect(toFragment({ language: 'chel', code: 'echo done.', input: '' })).toBe(
    '#language=chel&code=echo+done%2e',
  );
});

test('a link with only a language opens its first example', () => {
  expect(fromFragment('#language=csvpath')).toEqual(firstProgram('csvpath'));
});

test('a link can name a law', () => {
  expect(fromFragment(toFragment({ law: 'aliasing' }))).toEqual({ law: 'aliasing' });
});

test.each(['#language=cobol&code=1', '#language=constructor', '#code=1', '#%'])(
  '%s is refused',
  (fragment) => {
    expect(() => fromFragment(fragment)).toThrow('names none of the languages');
  },
);
