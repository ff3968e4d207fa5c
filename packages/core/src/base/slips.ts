// Warnings about legal programs that follow another language's habits.
import { after } from './culprit.js';
import { diagnose, type Diagnostic } from './error.js';
import { blank, fillIn, isReadable, matchesOf, type Habits, type Slip } from './habits.js';
import type { Source } from './source.js';

/** One habit is usually repeated all through a program, and a few warnings teach it. */
const MOST_OF_ONE_SLIP = 3;
/** `when` may read the whole source, so it is not asked without end. */
const MOST_TRIES = 100;

/** `isGiven` knows the variables that the source does not make itself. */
export function findSlips(
  habits: Habits | undefined,
  source: Source,
  isGiven?: (name: string) => boolean,
): Diagnostic[] {
  if (!habits?.slips || !isReadable(source.text)) return [];
  const code = blank(habits, source.text);
  let declared: ReadonlySet<string> | undefined;
  const isVariable = (name: string): boolean =>
    (declared ??= declaredIn(habits, code)).has(name) || isGiven?.(name) === true;
  return habits.slips.flatMap((slip) =>
    occurrences(slip, source.text, code, isVariable).map((match) => warning(slip, match, source)),
  );
}

function declaredIn({ declaration }: Habits, code: string): Set<string> {
  const matches = declaration ? [...matchesOf(declaration, code)] : [];
  return new Set(matches.flatMap(([, names]) => names.split(/[\s,]+/)));
}

function occurrences(
  slip: Slip,
  text: string,
  code: string,
  isVariable: (name: string) => boolean,
): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  let tries = 0;
  for (const match of matchesOf(slip.form, slip.inString ? text : code)) {
    if (slip.inString && code[match.index] !== '_') continue;
    if (slip.namesVariable !== undefined && slip.namesVariable !== isVariable(match[1])) continue;
    if (slip.when?.(match, code, fillIn('$0', match, text)) !== false) found.push(match);
    if (found.length === MOST_OF_ONE_SLIP || ++tries === MOST_TRIES) break;
  }
  return found;
}

function warning(slip: Slip, match: RegExpExecArray, source: Source): Diagnostic {
  const fill = (template: string): string => fillIn(template, match, source.text);
  const replacement = slip.replacement && fill(slip.replacement);
  const problem = { code: 'habit', message: fill(slip.message), hint: fill(slip.hint), replacement };
  const diagnostic = diagnose('warning', problem, { source, at: match.index });
  return { ...diagnostic, end: after(diagnostic.location, fill('$0').split('\n')[0]) };
}

/** Where a slip explains a warning that is there already, that warning takes its hint. */
export function withSlips(diagnostics: readonly Diagnostic[], slips: readonly Diagnostic[]): Diagnostic[] {
  const placeOf = ({ location }: Diagnostic): string => `${location.line}:${location.column}`;
  const left = new Map(slips.map((slip) => [placeOf(slip), slip]));
  const explained = diagnostics.map((diagnostic) => {
    const slip = left.get(placeOf(diagnostic));
    if (!slip || !left.delete(placeOf(slip)) || diagnostic.severity === 'error') return diagnostic;
    return { ...diagnostic, hint: slip.hint, replacement: slip.replacement, end: slip.end };
  });
  return [...explained, ...left.values()];
}
