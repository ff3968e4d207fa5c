// Properties of every conformance program.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { optionsFor, outcomeOf, programsOf } from './support/corpus.js';
import { FIVE } from './support/languages.js';

/** Its result differs from run to run. */
const UNSTEADY = /rand|now\(|today\(|thisyear|thismonth|time|uuid|shuffle|ticks|Date|dt\/\/|run_/i;

const asText = (scope) =>
  scope.frames.flatMap(({ variables }) =>
    variables.filter(({ listed }) => listed).map(({ name, text }) => [name, text]),
  );

function summary(outcome) {
  const { output, code, message, location, status, lines, printouts, valid, scope } = outcome;
  return {
    output,
    code,
    message,
    location,
    status,
    lines,
    printouts,
    valid,
    variables: scope && asText(scope),
  };
}

describe.each(FIVE)('$name', ({ name }) => {
  const steady = programsOf(name).filter(({ source, via }) => !via && !UNSTEADY.test(source));
  // A traced call takes more of the stack, so the depth is limited before that ends.
  const limits = { steps: 50_000, depth: 200 };

  test('tracing changes no result, however many steps it keeps', () => {
    const unchanged = (program, keep) => {
      const options = { ...optionsFor(program), limits };
      const traced = outcomeOf(program.dialect, program.source, { ...options, trace: { keep } });
      expect(summary(traced)).toEqual(summary(outcomeOf(program.dialect, program.source, options)));
      for (const step of traced.trace?.steps.slice(-3) ?? [])
        expect(traced.trace.scopeAt(step).frames).not.toEqual([]);
    };
    // Each program once, and then some at random.
    const examples = steady.map((program) => [program, 1000]);
    const property = fc.property(fc.constantFrom(...steady), fc.integer({ min: 1, max: 20 }), unchanged);
    fc.assert(property, { seed: 1, examples, numRuns: examples.length + 100 });
  });

  test('no later run changes a scope', () => {
    const options = (program, scope) => ({ ...optionsFor(program), limits, scope });
    const stays = (program, other) => {
      const { scope } = outcomeOf(program.dialect, program.source, options(program));
      fc.pre(scope !== undefined && other.dialect === program.dialect);
      const before = asText(scope);
      for (const later of [program, other]) outcomeOf(later.dialect, later.source, options(later, scope));
      expect(asText(scope)).toEqual(before);
    };
    fc.assert(fc.property(fc.constantFrom(...steady), fc.constantFrom(...steady), stays), {
      seed: 1,
      numRuns: 200,
    });
  });

  test('a check finds no fault with a whole program', () => {
    const programs = programsOf(name).filter(
      ({ tier, error, args }) => tier === 'program' && !error && !args.includes('-v'),
    );
    const found = programs.flatMap((program) =>
      program.dialect
        .check(program.source, optionsFor(program))
        .map(({ code, message }) => [program.name, code, message]),
    );
    expect(programs).not.toEqual([]);
    expect(found).toEqual([]);
  });
});
