// Each quick way to a result is held to a slower one, which the same request takes when it is put another way.
import { awk, qtawk } from '@lvalue/qtawk';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const textOf = (maxLength, ...units) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const holds = (property) => fc.assert(property, { seed: 26, numRuns: 300 });

describe.each([
  ['awk', awk],
  ['qtawk', qtawk],
])('%s', (_, dialect) => {
  const outputOf = (source) => {
    const program = dialect.compile(source);
    return (variables, input = '') => program.run({ variables, input }).output;
  };

  it('finds the match that the matcher which never backtracks does', () => {
    const found = outputOf(
      'BEGIN { print match(text, pattern), RLENGTH; gsub(pattern, "<&>", text); print text; }',
    );
    const atom = fc.constantFrom(
      'a',
      'a',
      'b',
      'c',
      '[ab]',
      '[^a]',
      'é',
      '.',
      'b*',
      'a?',
      '(a|bc)',
      '(ab)?',
      '^',
      '$',
    );
    const branch = fc.array(atom, { minLength: 1, maxLength: 3 }).map((atoms) => atoms.join(''));
    const pattern = fc.array(branch, { minLength: 1, maxLength: 3 }).map((branches) => branches.join('|'));
    holds(
      fc.property(pattern, textOf(14, 'a', 'a', 'b', 'c', 'é', '😀'), (source, text) => {
        expect(found({ pattern: source, text })).toBe(found({ pattern: `${source}|((z*)*z*){30}q`, text }));
      }),
    );
  });

  it('puts in a plain replacement as it does one with a mark', () => {
    const replaced = outputOf(`BEGIN {
      once = text;
      print sub(pattern, put, once), gsub(pattern, put, text), once, text;
    }`);
    const pattern = fc.constantFrom('a', 'ab', '[ab]', 'b*', '^a', '$', 'a|ab', '😀');
    holds(
      fc.property(pattern, textOf(20, 'a', 'b', 'c', '😀'), (source, text) => {
        const marked = replaced({ pattern: source, text, put: '\\&' }).replaceAll('&', '+');
        expect(replaced({ pattern: source, text, put: '+' })).toBe(marked);
      }),
    );
  });

  const record = textOf(24, 'a', '7', '0', '.', '/', ' ', ' ', ',', '\t', 'é', '😀');
  const separator = fc.constantFrom(' ', ',', '/', '', 'é', '[ ,]+');

  it('joins an edited record as if every field had been assigned', () => {
    const edit =
      'BEGIN { FS = from; OFS = to; } { $n = "x"; ALL print; print $2, $3 + 1, NF; NF = 3; print; }';
    const some = outputOf(edit.replace('ALL', ''));
    const all = outputOf(edit.replace('ALL', 'for (i = 1; i <= NF; i++) $i = $i;'));
    const settings = fc.record({ from: separator, to: separator, n: fc.integer({ min: 1, max: 6 }) });
    holds(
      fc.property(settings, record, (variables, line) => {
        expect(some(variables, `${line}\n`)).toBe(all(variables, `${line}\n`));
      }),
    );
  });

  it('splits a field where it stands as it does a copy', () => {
    const pieces = (subject) =>
      outputOf(
        `{ count = split(${subject}, part, by); for (i = 1; i <= count; i++) print part[i], (part[i] < 10); }`,
      );
    const [inPlace, copied] = [pieces('$n'), pieces('$n ""')];
    holds(
      fc.property(fc.record({ by: separator, n: fc.nat(3) }), record, (variables, line) => {
        expect(inPlace(variables, `a b\n${line}\n`)).toBe(copied(variables, `a b\n${line}\n`));
      }),
    );
  });

  it('splits at blanks as a regular expression does', () => {
    const fields = outputOf('{ for (i = 1; i <= NF; i++) print $i; }');
    holds(
      fc.property(textOf(40, 'a', 'a', 'a', '!', ' ', '\t', '\r', '\x01', 'é'), (line) => {
        const words = line.match(/[^ \t]+/g) ?? [];
        expect(fields({}, `${line}\n${line}\n`)).toBe(
          words
            .map((word) => `${word}\n`)
            .join('')
            .repeat(2),
        );
      }),
    );
  });

  it('reads a few digits as it does with a blank before them', () => {
    const read = outputOf('{ print ($0 "") + 0, ($0 < 9), $0 / 2; }');
    holds(
      fc.property(textOf(17, '0', '0', '1', '7', '8'), (digits) => {
        fc.pre(digits !== '');
        expect(read({}, `${digits}\n`)).toBe(read({}, ` ${digits}\n`));
      }),
    );
  });

  it('counts characters, and not units, in short texts and long', () => {
    const cut = outputOf('BEGIN { print length(text), index(text, "b"), substr(text, from, count); }');
    const bound = fc.integer({ min: 1, max: 14 });
    holds(
      fc.property(textOf(24, 'a', 'a', 'a', 'b', '\uFF21', '😀'), bound, bound, (text, from, count) => {
        const characters = [...text];
        const piece = characters.slice(from - 1, from - 1 + count).join('');
        expect(cut({ text, from, count })).toBe(
          `${characters.length} ${characters.indexOf('b') + 1} ${piece}\n`,
        );
      }),
    );
  });
});
