// What can be read of a text that is being typed.
import type { Diagnostic } from '../base/error.js';
import { Reading } from './reading.js';

const MOST_BLANKED_LINES = 4;
const CLOSERS = ')]}';

export type Read = (text: string) => Reading | Diagnostic;

/** Leaves out the lines with errors. Every other name stays on its line and in its column. */
export function recover(text: string, error: Diagnostic, read: Read): Reading | undefined {
  if (error.code.startsWith('limit-')) return undefined;
  const lines = text.split('\n');
  let outcome: Reading | Diagnostic = error;
  for (let count = 0; count < MOST_BLANKED_LINES && !(outcome instanceof Reading); count++) {
    const index = lines.slice(0, outcome.location.line).findLastIndex((line) => line.trim() !== '');
    if (index < 0) break;
    const closed = count === 0 ? readClosed(lines, index, read) : undefined;
    if (closed) return closed;
    lines[index] = '';
    outcome = read(lines.join('\n'));
  }
  return outcome instanceof Reading ? outcome : undefined;
}

/** A bracket that is still open may be all that is wrong, and its line may be all of the program. */
function readClosed(lines: readonly string[], index: number, read: Read): Reading | undefined {
  const closers = closersOf(lines[index]);
  if (closers === '') return undefined;
  const isLast = lines.slice(index + 1).every((line) => line.trim() === '');
  const attempts = [
    lines.with(index, lines[index] + closers),
    ...(isLast ? [] : [[...lines, closersOf(lines.join('\n'))]]),
  ];
  for (const attempt of attempts) {
    const outcome = read(attempt.join('\n'));
    if (outcome instanceof Reading) return outcome;
  }
  return undefined;
}

/** What would close the brackets that a text leaves open, the innermost first. */
export function closersOf(text: string): string {
  const open: string[] = [];
  for (const [bracket] of text.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(bracket)) open.push(CLOSERS['([{'.indexOf(bracket)]);
    else open.pop();
  }
  return open.reverse().join('');
}

/** How the lines of an older text match those of a newer: alike from the start, and alike from the end. */
export class LineMap {
  private readonly head: number;
  private readonly tail: number;

  constructor(
    private readonly older: readonly string[],
    private readonly newer: readonly string[],
  ) {
    const shorter = Math.min(older.length, newer.length);
    let [head, tail] = [0, 0];
    while (head < shorter && older[head] === newer[head]) head++;
    while (head + tail < shorter && older.at(-1 - tail) === newer.at(-1 - tail)) tail++;
    [this.head, this.tail] = [head, tail];
  }

  toNewer(line: number): number | undefined {
    return this.move(line, this.older.length, this.newer.length);
  }

  toOlder(line: number): number | undefined {
    return this.move(line, this.newer.length, this.older.length);
  }

  /** The last line before the change. */
  get lastAlike(): number {
    return Math.max(0, this.head - 1);
  }

  private move(line: number, from: number, to: number): number | undefined {
    return line < this.head ? line : line >= from - this.tail ? line + to - from : undefined;
  }
}
