// Mutates the conformance programs. Whatever comes of one, it must be a result or an `LvalueError` of our own making.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optionsFor, outcomeOf, programsOf } from './support/corpus.js';
import { FIVE } from './support/languages.js';
import { builtInsAsText } from './support/realm.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? (import.meta.env.MODE === 'long' ? 100_000 : 1000));
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const LIMITS = {
  steps: 20_000,
  milliseconds: 2000,
  string: 100_000,
  container: 100_000,
  digits: 2000,
  output: 100_000,
};
const ODDITIES = [
  '__proto__',
  'constructor',
  '0',
  '-1',
  '1e309',
  '99999999999999999999',
  '0.5',
  '""',
  '\\',
  '\u2028',
  '\0',
  '😀',
  '\n',
];

const tokensOf = (source) => source.match(/\w+|\s+|[^]/gu) ?? [];
const kindOf = (token) => (/^\d/.test(token) ? 'number' : /^\w/.test(token) ? 'word' : 'other');

/** Each takes the tokens, a place among them, and a token from another program. */
const MUTATIONS = [
  (tokens, at) => tokens.toSpliced(at, 1),
  (tokens, at) => tokens.slice(0, at),
  (tokens, at, donated) => tokens.toSpliced(at, 0, donated),
  (tokens, at) => tokens.toSpliced(at, 0, ...tokens.slice(at, at + 5)),
  (tokens, at, donated) => tokens.toSpliced(at, 1, donated),
  // Like for like mostly still parses, and so reaches the run.
  ...Array(6).fill((tokens, at, donated) => {
    const like = tokens.findIndex((token, index) => index >= at && kindOf(token) === kindOf(donated));
    return like < 0 ? tokens : tokens.with(like, donated);
  }),
];

/** A JavaScript error that our own code let slip. In taskscript such errors are the language's own. */
function isSlip(name, { code, cause }) {
  return (
    code === 'plugin' ||
    (name !== 'taskscript' && code === 'uncaught' && cause instanceof Error && !cause.code)
  );
}

function faultOf(name, program, source) {
  try {
    const options = { ...optionsFor(program), limits: LIMITS };
    program.dialect.check(source, options);
    const outcome = outcomeOf(program.dialect, source, options);
    outcome.scope?.toObject();
    return isSlip(name, outcome) ? (outcome.cause?.stack ?? outcome.message) : undefined;
  } catch (error) {
    return error.stack ?? String(error);
  }
}

test.each(FIVE)('$name survives mutated programs', ({ name }) => {
  const programs = programsOf(name);
  const vocabulary = [...new Set(programs.flatMap(({ source }) => tokensOf(source)))];
  const donated = fc.oneof(
    { arbitrary: fc.constantFrom(...vocabulary), weight: 3 },
    { arbitrary: fc.constantFrom(...ODDITIES), weight: 1 },
  );
  const edits = fc.array(fc.tuple(fc.constantFrom(...MUTATIONS), fc.nat(), donated), {
    minLength: 1,
    maxLength: 3,
  });
  const samples = fc.sample(fc.tuple(fc.constantFrom(...programs), edits), {
    seed: SEED,
    numRuns: RUNS,
    unbiased: true,
  });
  const before = builtInsAsText();
  const faults = new Map();
  for (const [program, changes] of samples) {
    const edit = (tokens, [mutate, at, token]) => mutate(tokens, at % (tokens.length + 1), token);
    const source = changes.reduce(edit, tokensOf(program.source)).join('');
    const kind = faultOf(name, program, source)?.split('\n', 3).join('\n');
    // The shortest program for each kind of fault.
    if (kind && !(faults.get(kind)?.length < source.length)) faults.set(kind, source);
  }
  expect(Object.fromEntries(faults)).toEqual({});
  expect(builtInsAsText()).toBe(before);
});
