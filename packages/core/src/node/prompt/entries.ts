// Where one entry ends and the next begins.
import { isBracketed } from '../../base/brackets.js';
import { blank } from '../../base/habits.js';
import { isUnfinished } from '../../kit/parse/session.js';
import type { Command, Prompt } from '../command/command.js';
import { CANCELLED, type Line, type Lines } from './lines.js';
import type { Session } from './session.js';
import { continuation } from './terminal.js';

export function isDirective(line: string): boolean {
  return /^\s*:[a-z]+(?:\s|$)/.test(line);
}

/** Nothing at the end of the input. */
export async function readEntry(
  { prompt = {}, dialect: { name } }: Command,
  session: Session,
  input: Lines,
): Promise<string | undefined> {
  const first = prompt.text?.(session.scope) ?? `${name}> `;
  const lines: string[] = [];
  for (;;) {
    const line = await input.read(lines.length === 0 ? first : continuation(first));
    if (line === CANCELLED) return '';
    if (line === undefined) return lines.length > 0 ? lines.join('\n') : undefined;
    lines.push(line.text);
    if (lines.length === 1 && (line.text.trim() === '' || isDirective(line.text))) return line.text;
    const ahead = codeAhead(input);
    if (line.pasted === 'within' && ahead.length > 0) continue;
    if (!goesOn(prompt, session, lines, line, ahead.join('\n'))) return lines.join('\n');
  }
}

function codeAhead(input: Lines): readonly string[] {
  const lines = input.ahead();
  const directive = lines.findIndex(isDirective);
  return directive < 0 ? lines : lines.slice(0, directive);
}

function goesOn(
  prompt: Prompt,
  session: Session,
  lines: readonly string[],
  last: Line,
  ahead: string,
): boolean {
  if (prompt.attaches?.(ahead)) return true;
  // Two empty lines give up on an entry that cannot be finished, and show its error.
  const givesUp = lines.length > 2 && lines.slice(-2).join('').trim() === '';
  if (givesUp && !/^\n*[ \t)\]}]/.test(ahead)) return false;
  const entry = lines.join('\n');
  const error = session.syntaxErrorIn(entry);
  if (error && isUnfinished(error)) return true;
  // After a syntax error inside a block, the rest of the block must not run by itself.
  const { habits = {} } = session.dialect.plugin;
  if (error && isBracketed(blank(habits, `${entry}\n${ahead}`), entry.length)) return true;
  // A paste ends as a file does, with no empty line.
  return !last.pasted && last.text.trim() !== '' && prompt.continues?.(entry) === true;
}
