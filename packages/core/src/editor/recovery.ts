// What can be read of a text that is being typed. Every name that is kept stays on its line and in its column.
import { offsetOfColumn } from '../base/culprit.js';
import type { Diagnostic } from '../base/error.js';
import { Reading } from './reading.js';

const MOST_ERRORS = 4;
/** Each attempt reads the whole text, so a long text gets fewer. */
const CHARACTERS_TO_READ = 300_000;
const [OPENERS, CLOSERS] = ['([{', ')]}'];
const BRACKET_OR_STRING = /"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|(?<!\w)'|["()[\]{}]/g;

export type Read = (text: string) => Reading | Diagnostic;

/** Finishes each line with an error or, failing that, leaves it out. */
export function recover(text: string, first: Diagnostic, read: Read): Reading | undefined {
  if (first.code.startsWith('limit-')) return undefined;
  let allowance = Math.max(2, CHARACTERS_TO_READ / text.length);
  let [lines, error]: [readonly string[], Diagnostic] = [text.split('\n'), first];
  for (let count = 0; count < MOST_ERRORS; count++) {
    const index = lastFilled(lines, error.location.line);
    if (index < 0) break;
    let next: [readonly string[], Diagnostic] | undefined;
    for (const attempt of repairs(lines, index, error)) {
      if (allowance-- < 1) break;
      const outcome = read(attempt.join('\n'));
      if (outcome instanceof Reading) return outcome;
      // An error some way further on is another one.
      if (outcome.location.line > index + 2 && outcome.location.line < lines.length)
        next ??= [attempt, outcome];
    }
    const without = lines.with(index, '');
    const outcome = next?.[1] ?? read(without.join('\n'));
    if (outcome instanceof Reading) return outcome;
    [lines, error] = next ?? [without, outcome];
  }
  return undefined;
}

function lastFilled(lines: readonly string[], end: number): number {
  return lines.slice(0, end).findLastIndex((line) => line.trim() !== '');
}

/** The likeliest first. */
function* repairs(lines: readonly string[], index: number, { location }: Diagnostic): Generator<string[]> {
  const line = lines[index];
  const kept = location.line > index + 1 ? line : line.slice(0, offsetOfColumn(line, location.column));
  const above = lastFilled(lines, index);
  const isAtOpener = OPENERS.includes(line[kept.length] ?? ' ');
  // A bracket that is never closed is reported where it opens, and the text may have stopped short far below.
  if (isAtOpener) yield* finished(lines, lastFilled(lines, lines.length));
  // A line that stops short is often found out only at the start of the next.
  const isAtStart = kept.trim() === '';
  if (isAtStart && above >= 0) yield* finished(lines, above);
  yield* finished(lines, index);
  if (isAtStart) return;
  const cut = line.slice(0, kept.length + Number(isAtOpener));
  if (cut !== line) yield* finished(lines.with(index, cut), index);
  if (above >= 0) yield* finished(lines, above);
}

/** With a value, closing brackets, a semicolon or a block after one line, in the ways that languages have. */
function* finished(lines: readonly string[], index: number): Generator<string[]> {
  const line = lines[index].trimEnd();
  const closers = closersOf(line, true);
  const [inner] = /["']/.test(closers)
    ? (/^.*["'][^}]*/.exec(closers) as RegExpExecArray)
    : closers.split('}');
  const values = /[\w"')\]};]$/.test(line) ? ['', ' 0'] : [' 0', ''];
  for (const value of values) {
    for (const end of ['', ';', ' {}']) {
      const attempt = lines.with(index, line + value + inner + end + closers.slice(inner.length));
      const open = closersOf(attempt.join('\n'), false);
      if (open !== '') yield [...attempt, open];
      if (attempt[index] !== line) yield attempt;
    }
  }
}

/** What would close the brackets that a text leaves open, the innermost first. */
function closersOf(text: string, closesQuotes: boolean): string {
  const open: string[] = [];
  for (const [mark] of text.matchAll(BRACKET_OR_STRING)) {
    if (mark.length > 1) continue;
    if (OPENERS.includes(mark)) open.push(CLOSERS[OPENERS.indexOf(mark)]);
    else if (CLOSERS.includes(mark)) open.pop();
    else if (closesQuotes) open.push(mark);
  }
  return open.reverse().join('');
}
