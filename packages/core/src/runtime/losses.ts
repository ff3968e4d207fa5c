// The option `lossy`: reports conversions that lose something.
import { diagnose, errorFrom, locate, type LvalueError } from '../base/error.js';
import { formatDiagnostic, formatLocation } from '../base/format.js';
import type { Position, Source } from '../base/source.js';

export type Lossy = 'warn' | 'error';

const SHOWN_FOR_EACH_POSITION = 3;

export class Losses {
  private readonly counts = new Map<Source, Map<number, number>>();

  constructor(
    private readonly mode: Lossy,
    private readonly writeError: (text: string) => void,
  ) {}

  /** Gives the error, if the loss is one. */
  report(position: Position, describe: () => string): LvalueError | undefined {
    if (this.mode === 'error')
      return locate(errorFrom({ code: 'lossy', message: describe() }), position, 'run');
    const counts = this.counts.get(position.source) ?? new Map<number, number>();
    const count = (counts.get(position.at) ?? 0) + 1;
    this.counts.set(position.source, counts.set(position.at, count));
    if (count <= SHOWN_FOR_EACH_POSITION)
      this.writeError(
        formatDiagnostic(diagnose('warning', { code: 'lossy', message: `${describe()} [lossy]` }, position)),
      );
    return undefined;
  }

  sumUp(): void {
    const places = [...this.counts].flatMap(([source, counts]) =>
      [...counts].map(([at, count]) => ({ count, text: `${count} at ${formatLocation(source.locate(at))}` })),
    );
    const total = places.reduce((sum, { count }) => sum + count, 0);
    if (total === 0) return;
    const subject = total === 1 ? '1 conversion' : `${total} conversions`;
    this.writeError(`lossy: ${subject} lost something: ${places.map(({ text }) => text).join(', ')}\n`);
  }
}
