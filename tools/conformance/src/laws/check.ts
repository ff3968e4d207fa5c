// Runs each law's programs, and compares what they do with what the rules say.
import { LvalueError, type Dialect, type Hook, type Result } from '@lvalue/core';
import { LAWS, type Language, type Law } from './laws.js';
import { predict } from './predict.js';
import { spell } from './spell.js';
import { keywordsOf, kindsOf, type Spelling } from './spelling.js';
import type { Behaviour, Scenario, Watcher, Way } from './steps.js';
import { validateSpelling } from './validate.js';

/** No law loops, so this stops only a lowering that is wrong. */
const LIMITS = { steps: 100_000 };

/** One scenario of one law, in one language. */
export interface Trial {
  readonly law: string;
  /** What sets it apart from the law's other trials, such as the kind of variable. */
  readonly variant: string;
  /** Its programs. Each after the first starts from the scope that the first left. */
  readonly sources: readonly string[];
  /** What the rules say must happen, in words. */
  readonly expected: string;
  readonly status: 'passed' | 'failed' | 'skipped';
  /** What went wrong, or why it was skipped. Empty where it passed. */
  readonly reason: string;
}

interface Seen {
  readonly lines: readonly string[];
  readonly error?: Pick<LvalueError, 'code' | 'phase' | 'message'> & Partial<LvalueError>;
}

/** Tries every shared law on a dialect. The first trial of a law is its most ordinary one. */
export function checkLaws(dialect: Dialect, spelling: Spelling): Trial[] {
  const { rules } = dialect.plugin;
  validateSpelling(spelling, rules);
  const declared = (isMutable: boolean): Way[] =>
    Object.entries(keywordsOf(spelling))
      .filter(([, form]) => kindsOf(form).every((kind) => rules.kinds[kind].mutable) === isMutable)
      .map(([keyword]) => ({ keyword }));
  const byWriting = rules.unknown.write === 'declare' && spelling.assign !== undefined ? [{}] : [];
  const language: Language = {
    rules,
    spelling,
    mutable: [...byWriting, ...declared(true)],
    readOnly: declared(false),
  };
  return LAWS.flatMap((law) => checkLaw(law, dialect, language));
}

function checkLaw(law: Law, dialect: Dialect, language: Language): Trial[] {
  const missing = law.needs?.find((part) => language.spelling[part] === undefined);
  const scenarios = missing ? [] : law.scenarios(language);
  if (scenarios.length > 0) return scenarios.map((scenario) => tryScenario(law, scenario, dialect, language));
  const reason = missing ? `the spelling has no '${missing}'` : (law.lacking ?? '');
  return [{ law: law.name, variant: '', sources: [], expected: '', status: 'skipped', reason }];
}

function tryScenario(law: Law, scenario: Scenario, dialect: Dialect, { spelling, rules }: Language): Trial {
  const sources = [scenario.steps, ...(scenario.later ?? [])].map((steps) => spell(steps, spelling, rules));
  const predicted = predict(scenario, spelling, rules);
  const seen = observe(dialect, scenario, sources, spelling);
  const expected = inWords(predicted);
  const trial = { law: law.name, variant: scenario.variant, sources, expected };
  // A program may have several static errors, and the rules do not say which is reported first.
  const also = seen.error?.diagnostics?.find(({ code }) => code === predicted.error?.code);
  const error = seen.error && { code: (also ?? seen.error).code, phase: seen.error.phase };
  if (inWords({ printed: seen.lines.map(digitOf), error }) === expected) {
    return { ...trial, status: 'passed', reason: '' };
  }
  const found =
    inWords({ printed: seen.lines, error: seen.error }) + (seen.error ? `: ${seen.error.message}` : '');
  const programs = sources.map((source) => source.trimEnd().replace(/^/gm, '  ')).join('\nand then\n');
  return { ...trial, status: 'failed', reason: `by the rules it ${expected}\nbut it ${found}\n${programs}` };
}

function observe(
  plain: Dialect,
  { given, hooks }: Scenario,
  sources: readonly string[],
  spelling: Spelling,
): Seen {
  const lines: string[] = [];
  try {
    const dialect = hooks ? plain.withHooks(...hooks.map(hookOf)) : plain;
    let scope = given && dialect.scope().declare(given.name, given.value, { kind: given.kind });
    for (const [index, source] of sources.entries()) {
      const result = dialect.run(source, { ...spelling.options, scope, limits: LIMITS });
      lines.push(...printedBy(result, spelling));
      if (index === 0) scope = result.scope;
    }
    return { lines };
  } catch (error) {
    if (error instanceof LvalueError) return { lines: [...lines, ...linesOf(error.output)], error };
    return { lines, error: { code: 'a crash', phase: 'run', message: String(error) } };
  }
}

function hookOf({ name, always, from, to }: Watcher): Hook {
  const verdict = to === undefined ? { refuse: 'the law refuses it' } : { value: to };
  // Some languages have text where others have numbers.
  return { name, always, before: ({ value }) => (Number(value) === from ? verdict : undefined) };
}

function printedBy(result: Result, { printsTo }: Spelling): readonly string[] {
  return printsTo ? (result as unknown as Record<string, string[]>)[printsTo] : linesOf(result.output);
}

function linesOf(output: string): string[] {
  return output === '' ? [] : output.replace(/\n$/, '').split('\n');
}

function digitOf(line: string): number | null {
  return /^[1-9]$/.test(line) ? Number(line) : null;
}

function inWords({ printed, error }: Omit<Behaviour, 'printed'> & { printed: readonly unknown[] }): string {
  const items = printed.map((item) => (item === '' ? 'an empty line' : (item ?? 'an empty value')));
  const prints = `prints ${items.join(', ') || 'nothing'}`;
  if (!error) return prints;
  const fails = `fails with ${error.code} ${error.phase === 'run' ? 'as it runs' : 'before it runs'}`;
  return printed.length > 0 ? `${prints}, and then ${fails}` : fails;
}
