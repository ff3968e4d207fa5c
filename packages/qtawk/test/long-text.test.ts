// Long texts and large arrays take other paths than short ones, and must come out the same.
import { awk, qtawk } from '@lvalue/qtawk';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const textOf = (maxLength: number, ...units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength });

describe('word boundaries', () => {
  const program = awk.compile('BEGIN { n = gsub(pattern, "<&>", text); print n, text }');
  const replaced = (pattern: string, text: string) => program.run({ variables: { pattern, text } }).output;

  it('match alike in the matcher that never backtracks', () => {
    const atom = fc.constantFrom(
      'a',
      'b?',
      '\\w+',
      '\\W',
      '\\s*',
      '(a|ab){1,2}',
      '(é|\\y)',
      '\\y',
      '\\B',
      '\\<',
      '\\>',
    );
    const pattern = fc.array(atom, { minLength: 1, maxLength: 4 }).map((atoms) => atoms.join(''));
    fc.assert(
      fc.property(pattern, textOf(12, 'a', 'b', ' ', 'é', '😀'), (source, text) => {
        // This branch never matches, and is too much for the engine that does backtrack.
        expect(replaced(`${source}|((z*)*z*){30}\\yq`, text)).toBe(replaced(source, text));
      }),
      { seed: 23, numRuns: 300 },
    );
  });

  it('never cut a character in two', () => {
    expect(replaced('\\B', '😀a')).toBe('1 <>😀a\n');
  });

  it('do not make a pattern backtrack without end', () => {
    expect(replaced('\\<(a+)+\\>', `${'a'.repeat(200)}b aa`)).toBe(`1 ${'a'.repeat(200)}b <aa>\n`);
  });
});

describe('gsub on text that repeats', () => {
  it.each([
    ['a', /a/gu],
    ['aba', /aba/gu],
    ['.', /./gu],
    ['[ab]+', /[ab]+/gu],
    ['a+c|a', /a+c|a/gu],
    ['^a|b|a$', /^a|b|a$/gu],
    ['\\<a|b\\>', /\ba|b\b/gu],
  ])('replaces each %s', (pattern, native) => {
    const program = awk.compile('BEGIN { n = gsub(pattern, "<&>", text) }');
    const run = fc.tuple(textOf(4, 'a', 'a', 'b', 'c', ' ', '😀'), fc.constantFrom(1, 840, 2520, 3361, 4199));
    fc.assert(
      fc.property(fc.array(run, { maxLength: 3 }), (runs) => {
        const text = runs.map(([unit, times]) => unit.repeat(times)).join('');
        expect(program.run({ variables: { pattern, text } }).scope.toObject()).toMatchObject({
          n: text.match(native)?.length ?? 0,
          text: text.replace(native, '<$&>'),
        });
      }),
      { seed: 840, numRuns: 25 },
    );
  });
});

describe('a copy of an array', () => {
  it('is apart from its original at every depth, whichever is changed first', () => {
    const source = `function change(inner) { c = a; inner["k"] = "alias"; }
      BEGIN { a[1]["k"] = "old"; a[2] = 2; b = a; d = b; e = b; change(a[1]); d[1]["k"] = "new"; delete e[1]; n = length(b); }`;
    const holding = (k: string) => ({ 1: { k }, 2: 2 });
    expect(qtawk.run(source).scope.toObject()).toEqual({
      a: holding('alias'),
      b: holding('old'),
      c: holding('old'),
      d: holding('new'),
      e: { 2: 2 },
      n: 2,
    });
  });
});
