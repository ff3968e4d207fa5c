// Improves a problem once it has been found, from the source and the dialect's table of habits.
import { closerOf, unclosedAround } from './brackets.js';
import { after, culpritOf, offsetOfColumn } from './culprit.js';
import { isLocated, toDiagnostic, type Diagnostic, type LvalueError } from './error.js';
import { blank, fillIn, isReadable, matchesOf, type ForeignForm, type Habits } from './habits.js';
import type { Source } from './source.js';
import { spellingIn } from './suggest.js';

const UNKNOWN = ['unknown-name', 'unknown-function'];

type Lesson = Partial<Diagnostic>;

/** Without the source, only the diagnostic's own line is read. Its code never changes. */
export function teach(habits: Habits | undefined, diagnostic: Diagnostic, source?: Source): Diagnostic {
  const lesson = habits && lessonFor(habits, diagnostic, source);
  return { ...diagnostic, ...(lesson ?? fromSpelling(diagnostic)) };
}

export function teachError(habits: Habits | undefined, error: LvalueError, source?: Source): LvalueError {
  if (!isLocated(error)) return error;
  const { message, hint, replacement, location, end, sourceLine } = teach(
    habits,
    toDiagnostic(error),
    source,
  );
  return Object.assign(error, { message, hint, replacement, location, end, sourceLine });
}

function lessonFor(habits: Habits, diagnostic: Diagnostic, source: Source | undefined): Lesson | undefined {
  // Whoever found the problem knew the cure.
  if (diagnostic.replacement !== undefined) return undefined;
  const at = offsetOfColumn(diagnostic.sourceLine ?? '', diagnostic.location.column);
  const isMisspelt = fromSpelling(diagnostic).replacement !== undefined;
  const here = (start: number, end: number): boolean => start <= at && at <= end;
  const lesson =
    (isMisspelt ? undefined : fromForms(habits, diagnostic, here)) ?? fromWords(habits, diagnostic, at);
  if (isMisspelt) return lesson;
  // The argument that is blamed is often only the one that a mistake pushed out of place.
  if (diagnostic.code === 'arguments') return lesson ?? fromForms(habits, diagnostic, () => true);
  if (lesson || diagnostic.code !== 'syntax' || !source) return lesson;
  // A parser often stops some way after the mistake.
  return (
    fromBrackets(habits, diagnostic, source, at) ??
    fromForms(habits, diagnostic, (start) => start < at) ??
    fromLineAbove(habits, diagnostic, source)
  );
}

function fromForms(
  habits: Habits,
  diagnostic: Diagnostic,
  fits: (start: number, end: number) => boolean,
): Lesson | undefined {
  const { sourceLine = '' } = diagnostic;
  const forms = listedUnder(habits.forms, diagnostic.code).flat();
  if (forms.length === 0 || !isReadable(sourceLine)) return undefined;
  const code = blank(habits, sourceLine);
  for (const form of forms) {
    const match = [...matchesOf(form[0], code)].find(({ 0: text, index }) =>
      fits(index, index + text.length),
    );
    if (match) return lessonOf(form, match, diagnostic);
  }
  return undefined;
}

function lessonOf(
  [, hint, replacement]: ForeignForm,
  match: RegExpExecArray,
  diagnostic: Diagnostic,
): Lesson {
  const { sourceLine = '' } = diagnostic;
  const fill = (template: string): string => fillIn(template, match, sourceLine);
  const location = after({ ...diagnostic.location, column: 1 }, sourceLine.slice(0, match.index));
  // What the parser expected there is of no use to someone who wrote another language.
  const message =
    diagnostic.code === 'syntax' ? `unexpected ${quoted(fill('$0').trim())}` : withoutAdvice(diagnostic);
  return {
    message,
    hint: fill(hint),
    replacement: replacement && fill(replacement),
    location,
    end: after(location, fill('$0')),
    sourceLine,
  };
}

function quoted(text: string): string {
  return /^['"`]/.test(text) ? text : `'${text}'`;
}

function fromWords({ words }: Habits, diagnostic: Diagnostic, at: number): Lesson | undefined {
  const { code, location, sourceLine = '' } = diagnostic;
  if (!UNKNOWN.includes(code)) return undefined;
  const word = culpritOf(diagnostic, location, sourceLine);
  const spellings = sourceLine[at + word.length] === '(' ? [`${word}(`, word] : [word];
  const [advice] = spellings.flatMap((spelling) => listedUnder(words, spelling));
  if (advice === undefined) return undefined;
  const [hint, replacement] = typeof advice === 'string' ? [advice] : advice;
  return { message: withoutAdvice(diagnostic), hint, replacement };
}

function listedUnder<Entry>(table: Readonly<Record<string, Entry>> = {}, word: string): Entry[] {
  return Object.keys(table)
    .filter((key) => key.includes(word) && key.split(' ').includes(word))
    .map((key) => table[key]);
}

/** The message for an unknown name may go on to say how to declare it, which would mislead here. */
function withoutAdvice({ code, message }: Diagnostic): string {
  return UNKNOWN.includes(code) ? message.split(': ')[0] : message;
}

function fromBrackets(
  habits: Habits,
  { location, message, sourceLine = '' }: Diagnostic,
  source: Source,
  at: number,
): Lesson | undefined {
  if (!isReadable(source.text)) return undefined;
  const code = blank(habits, source.text);
  const offset = source.startOfLine(location.line) + at;
  const opener = unclosedAround(code, offset);
  if (opener === undefined) return undefined;
  const wantsCloser =
    /^[ \t]*(?:[)\]};\n]|$)/.test(code.slice(offset)) || (code[offset] === '{' && code[opener] === '(');
  const startsLine =
    code[opener] !== '{' && /^\s*$/.test(sourceLine.slice(0, at)) && /\w/.test(code[offset] ?? '');
  if (!wantsCloser && !startsLine) return undefined;
  const start = source.locate(opener);
  return {
    message: `this '${code[opener]}' is never closed`,
    hint: `add its '${closerOf(code[opener])}' (at line ${location.line}, column ${location.column}: ${message})`,
    location: start,
    end: after(start, code[opener]),
    sourceLine: source.line(start.line),
  };
}

/** An error in the first line of a block may come from the line that was meant to open it. */
function fromLineAbove(habits: Habits, diagnostic: Diagnostic, source: Source): Lesson | undefined {
  const { location, sourceLine = '' } = diagnostic;
  const above = location.line > 1 ? source.line(location.line - 1) : '';
  if (above.search(/\S|$/) >= sourceLine.search(/\S|$/) && !above.trimEnd().endsWith('{')) return undefined;
  const moved = { ...diagnostic, location: { ...location, line: location.line - 1 }, sourceLine: above };
  return fromForms(habits, moved, () => true);
}

function fromSpelling(diagnostic: Diagnostic): Lesson {
  const { hint, replacement, location, sourceLine } = diagnostic;
  if (replacement !== undefined || hint === undefined) return {};
  return { replacement: spellingIn(hint, culpritOf(diagnostic, location, sourceLine)) };
}
