import { Matcher } from '@lvalue/core/patterns';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 3000) };
const ATOMS = String.raw`a b a b K é 😀 . \w \W \s \S \d [^a] [a-k] [^] \n \r \u00e9 \ud83d\ude00 \p{L} \101 \8 \c \k { ^ $ \b \B (?=a) (?!b) (?<=a|\n) (?<!\w) [[a-k]--b] (?:)`;

const { pattern } = fc.letrec((tie) => {
  const atom = fc.constantFrom(...ATOMS.split(' '));
  const group = fc
    .tuple(fc.constantFrom('(', '(', '(?:', '(?<n>'), tie('pattern'))
    .map(([opening, inner]) => `${opening}${inner})`);
  const quantifier = fc.constantFrom('', '', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{0,2}', '{2,}');
  const piece = fc.tuple(fc.oneof({ maxDepth: 2 }, atom, group), quantifier).map((parts) => parts.join(''));
  return {
    pattern: fc
      .array(fc.array(piece, { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((choices) => choices.map((pieces) => pieces.join('')).join('|')),
  };
});
const texts = fc.string({
  unit: fc.constantFrom(...'aaabbAk\u212aéÉ٣8 \u00a0\n\r\u2028😀\\c'),
  maxLength: 7,
});
const flags = fc
  .tuple(fc.subarray([...'dims']), fc.constantFrom('', 'u', 'v'))
  .map(([some, mode]) => some.join('') + mode);

function compiled(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

const whole = (match) => match && { ...match, names: match.indices?.groups };

test("the linear engine finds what JavaScript's finds, with every group", () => {
  const agrees = (source, flags, samples, from) => {
    const expression = compiled(source, flags);
    // With the flag v, the engine of Node 20 repeats [^] wrongly.
    fc.pre(expression !== undefined && !(flags.includes('v') && source.includes('[^')));
    // A sticky pattern is searched for by the linear engine.
    const [native, linear] = [new Matcher(expression), new Matcher(new RegExp(source, `${flags}y`))];
    for (const text of samples) {
      const start = [...text].slice(0, from).join('').length;
      expect(whole(linear.exec(text, start))).toEqual(whole(native.exec(text, start)));
    }
  };
  fc.assert(
    fc.property(pattern, flags, fc.array(texts, { minLength: 3, maxLength: 3 }), fc.nat(1), agrees),
    RUNS,
  );
}, 600_000);

test.each([
  ['javascript', /(?:(a)|b)+/, 'ab', ['ab', undefined]],
  ['python', /(?:(a)|b)+/, 'ab', ['ab', 'a']],
  ['re2', /(?:(a)|b)+/, 'ab', ['ab', 'a']],
  ['javascript', /(a*)+/, 'aa', ['aa', 'aa']],
  ['python', /(a*)+/, 'aa', ['aa', '']],
  ['javascript', /(|a)*/, 'aa', ['aa', 'a']],
  ['re2', /(|a)*/, 'aa', ['', '']],
])("by %s's rules %s on %s", (repeats, expression, text, groups) => {
  expect([...new Matcher(expression, { repeats }).exec(text)]).toEqual(groups);
});

test('the longest match is the longest of those that start first', () => {
  expect(new Matcher(/a|ab|bcd/, { longest: true }).spans('xabcd')).toEqual([1, 3]);
});

test("a text with more passes than JavaScript's engine can hold is matched all the same", () => {
  expect(new Matcher(/^(?:(a)|(b))*$/).exec('ab'.repeat(2_000_000))[2]).toBe('b');
}, 60_000);

test.each([
  [/^(a+)+\1$/, 'back-reference'],
  [/^(?=a*b)(a+)+$/, 'look-around that can read far'],
  [/^(?=(a))(a+)+$/, 'group inside a look-around'],
  [/^((a+){1000}){1000}$/, 'repeats too much'],
  [new RegExp('^[\\q{a|aa}]+$', 'v'), 'class of strings'],
])('%s is refused by name on a long text', (expression, reason) => {
  expect(() => new Matcher(expression).exec(`${'a'.repeat(200)}!`)).toThrow(
    expect.objectContaining({ code: 'limit-pattern', message: expect.stringContaining(reason) }),
  );
});
